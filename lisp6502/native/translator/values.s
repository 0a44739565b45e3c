; Loads, stores, pairs and closures.

; take_operand: take the instruction's next byte.
; in: at, next_operand   out: A, with its flags   clobbers: Y   may collect: no
take_operand:
        ldy next_operand
        inc next_operand
        lda (at),y
        rts

; take_word: take its next two.
; in: at, next_operand   out: word   clobbers: A Y   may collect: no
take_word:
        jsr take_operand
        sta word
        jsr take_operand
        sta word+1
        rts

; take_far_slot: take a two-byte offset from sp, whose first byte in a frame this small is 0.
; in: at, next_operand   out: A = the slot that it names   clobbers: Y   may collect: no
take_far_slot:
        inc next_operand
        jmp take_slot_operand

; type_of_word: give a value's type, or a function's mark.
; in: word   out: A   clobbers: Y ptr2   may collect: no
type_of_word:
        lda word
        and #TAG_MASK
        cmp #TAG_OBJECT
        beq .object
        and #TAG_PAIR
        rts
.object:
        ldy #OBJECT_TYPE
; peek_word: read a byte of an object in the heap, the fixed page, or the page of the bytecode.
; in: word the object, Y the offset   out: A; keeps Y   clobbers: ptr2   may collect: no
peek_word:
        lda word+1
        cmp #>WINDOW
        bcc .near
        cmp #>FIXED_START
        bcs .near
        MOVE ptr2, word
        lda source_mark
        jmp read_far_byte
.near:  jsr show_heap
        lda (word),y
        jmp show_native_page

translate_NIL = hold_nil
translate_TRUE:
        LDAX sym_t
        jmp hold_number
translate_SMALL:
        jsr take_operand
        ldx #0
        jmp hold_number

; Lists and strings are left to the bytecode's operand, so that they can still be frozen.
translate_CONSTANT:
        jsr take_word
        lda word
        lsr
        bcc .value
        bit word+1
        bpl .not_frozen
        bvc .far
.not_frozen:
        jsr type_of_word
        cmp #TYPE_PAIR
        beq .far
        cmp #TYPE_STRING
        beq .far
.value: ldx #held
        jmp set_value
.far:   jsr hold_nil
        jsr move_x_to_top
        ADD_WORDS word, at, source_shift
        jsr add_constant
        lda word
        sta NATIVE(patch_low),y
        lda word+1
        eor #FAR_CONSTANT
        sta NATIVE(patch_high),y
        lda #0
        sta NATIVE(constant_high),y
        tya
        ldx #held
        ldy #IN_TABLE
        jsr set_place
        jsr load_registers
        EMIT DO_BNE, 7, DO_LDY_NUMBER
        lda held + PLACE_LOW
        jsr emit
        lda #DO_LDA | IN_CODE
        ldy source_mark
        jsr emit_two
        CALL_AT_SITE far_constant
; helper_gave: note that the routine just called has given a value.
; in: nothing   out: held, in_pointer   clobbers: A Y   may collect: no
helper_gave:
        jsr forget_pointer
        jmp hold_registers

translate_TEMPLATE_SYMBOL:
        jsr translate_CONSTANT
        jsr hold_in_acc
        jsr move_x_to_top
        CALL_AT_SITE fill_symbol
        jmp helper_gave

translate_LOCAL:
        jsr take_slot_operand
        jmp hold_slot

translate_POP:
        jsr pop_slot
        jmp hold_slot

translate_DROP:
        jsr take_operand
        lsr
        eor #$FF
        sec
        adc depth
        sta depth
translate_CHECK_STACK:
        rts

translate_SET_LOCAL:
        jsr take_slot_operand
        jsr forget_pointer_to
        jsr forget_copies
        jmp store_in_slot

translate_SET_BOX:
        jsr settle
        jsr take_far_slot
        cmp in_pointer
        beq .pointed
        sta in_pointer
        jsr other_slot
        lda #native::pointer
        jsr other_to_memory
.pointed:
        lda #PAIR_CAR
; store_in_field: emit a copy of acc's value, which must be settled, to a field of what native::pointer has.
; in: A the offset   out: target   clobbers: A X Y word tmp saved_x   may collect: no
store_in_field:
        ldx #target
        ldy #IN_FIELD
        jsr set_place
        ldx #held
        jmp copy_to_target

; take_symbol: take an operand that is a symbol, and say that its row is relied on if it has no value yet.
; in: at, next_operand   out: word, ref = its value, Z set if it has none   clobbers: A Y ptr ptr2   may collect: no
take_symbol:
        jsr take_word
        jsr symbol_value
        bne .done
        jsr rely_on_row
        lda #0
.done:  rts

; symbol_value: find a symbol's value.
; in: word   out: ref, Z set if it has none   clobbers: A Y ptr2   may collect: no
symbol_value:
        ldy #SYMBOL_VALUE + 1
        jsr peek_word
        sta ref+1
        dey
        jsr peek_word
        sta ref
        eor #UNBOUND
        ora ref+1
        rts

; find_row: find a symbol's row.
; in: word   out: Y   clobbers: A ptr   may collect: no
find_row:
        MOVE ptr, word
        jsr show_heap
        jsr symbol_row
        tay
        jmp show_native_page

; rely_on_row: note that native code relies on the values of the symbols in a symbol's row.
; in: word the symbol   out: Y = the row   clobbers: A ptr   may collect: no
rely_on_row:
        jsr find_row
        lda NATIVE(row_flags),y
        ora #ROW_LINKED
        sta NATIVE(row_flags),y
        rts

; load_global: emit a load of a symbol's value into Y and A. The collector keeps its two addresses right.
; in: word the symbol   out: nothing   clobbers: A X Y word saved_x   may collect: no
load_global:
        lda word+1
        cmp #>HEAP_START
        bcc .fixed
        jsr add_constant
        lda out
        sta NATIVE(patch_low),y
        lda out+1
        clc
        adc #>SPARE_WINDOW_BELOW
        sta NATIVE(patch_high),y
.fixed: lda #SYMBOL_VALUE
        ADD_A word
        lda #DO_LDY | IN_TABLE
        jsr emit_with_word
        INC_WORD word
        lda #DO_LDA | IN_TABLE
        jmp emit_with_word

translate_GLOBAL:
        jsr take_symbol
        beq leave_to_bytecode
        jsr load_global
        jmp hold_registers

translate_SET_GLOBAL:
        jsr hold_in_acc
        jsr take_symbol
        beq leave_to_bytecode
        ldx #other
        jsr set_value
        jsr load_registers
        CALL_AT_SITE set_global
        rts

translate_DEFINE:
; leave_to_bytecode: let the interpreter run this instruction. What follows it is still translated, for the sake of its
; labels.
; in: depth_before   out: nothing   clobbers: A X Y word ptr tmp vector saved_x   may collect: no
leave_to_bytecode:
        lda depth
        pha
        lda depth_before        ; of a fused instruction, the first half may have been done
        sta depth
        jsr hold_in_acc
        CALL_AT_SITE resume_bytecode
        pla
        sta depth
        rts

; translate_CAR: translate the instruction CAR.
; in: nothing   out: held, in_pointer   clobbers: A X Y word ptr tmp vector saved_x   may collect: no
translate_CAR:
        lda #PAIR_CAR
        SKIP_TWO
; translate_CDR: the same for CDR.
; in: nothing   out: held, in_pointer   clobbers: A X Y word ptr tmp vector saved_x   may collect: no
translate_CDR:
        lda #PAIR_CDR
        pha
        ldx held + PLACE_LOW
        lda held
        cmp #IN_SLOT
        bne .unknown
        cpx in_pointer
        beq .checked
        SKIP_TWO
.unknown:
        ldx #$FF
        stx in_pointer
        bit has_room
        bpl .short
        cmp #IN_FIELD
        bne .loaded
        jsr hold_in_registers
.loaded:
        ldx #held
        jsr load_pointer
        EMIT DO_AND | IN_CODE, TAG_MASK, DO_CMP | IN_CODE, TAG_PAIR, DO_BEQ, 3
        CALL_AT_SITE not_pair
.checked:
        pla
        ldx #held
        ldy #IN_FIELD
        jmp set_place
.short: cmp #IN_FIELD
        beq .follow
        jsr hold_in_registers
        CALL_AT_SITE point_at_pair
        jmp .checked
.follow:
        ldx #held
        jsr emit_field_offset
        CALL_AT_SITE follow_field
        jmp .checked

; load_pointer: emit a load of native::pointer, which leaves its low byte in A.
; in: X a place, but not a field   out: nothing   clobbers: A Y word tmp vector saved_x   may collect: no
load_pointer:
        lda PLACE_KIND,x
        bne .operand
        EMIT DO_STA | IN_MEMORY, native::pointer + 1, DO_TYA
        jmp .low
.operand:
        cmp #IN_MEMORY
        bne .elsewhere
        lda PLACE_LOW,x
        cmp #native::pointer
        bne .elsewhere
        lda #DO_LDA
        jmp emit_low
.elsewhere:
        lda #DO_LDA
        jsr emit_high
        EMIT DO_STA | IN_MEMORY, native::pointer + 1
        lda #DO_LDA
        jsr emit_low
.low:   EMIT DO_STA | IN_MEMORY, native::pointer
        rts

translate_BOX:
        jsr push_held
        jsr hold_nil
; translate_CONS: translate the instruction CONS.
; in: nothing   out: held, depth   clobbers: A X Y word ptr tmp vector saved_x   may collect: no
translate_CONS:
        jsr hold_in_registers
        jsr pop_slot
        tax
        inx
        cpx x_offset
        beq .below
        jsr move_x
        CALL_AT_SITE cons_at
        jmp helper_gave
.below: CALL_AT_SITE cons_below
        jmp helper_gave

translate_CLOSURE:
        jsr translate_CONSTANT
        jsr hold_in_acc
        jsr take_operand
        sta the_count
        eor #$FF
        sec
        adc depth
        sta depth
        jsr slot_of_word
        jsr move_x
        jsr emit_count
        CALL_AT_SITE make_closure
        jmp helper_gave

; emit_count: emit a load of a call's count into Y.
; in: the_count   out: nothing   clobbers: A X Y saved_x   may collect: no
emit_count:
        lda #DO_LDY_NUMBER
        ldy the_count
        jmp emit_two

; The closure's last value goes deepest.
translate_UNPACK:
        jsr take_operand
        sta the_count
.value: lda the_count
        asl
        adc #CLOSURE_VALUES - 2
        tay
        lda #DO_LDY_NUMBER
        jsr emit_two
        lda depth
        inc depth
        jsr slot_of_word
        cmp #LONGEST_FRAME
        jcs refuse
        ldx #target
        jsr set_slot
        EMIT DO_LDA | IN_FIELD, closure
        ON_LOW DO_STA, target
        EMIT DO_INY, DO_LDA | IN_FIELD, closure
        ON_HIGH DO_STA, target
        dec the_count
        bne .value
        EMIT DO_STY_MEMORY, closure + 1 ; below the heap, so that the register keeps nothing alive
        jsr hold_nil
        jmp empty_pad
