; Calls and returns. A call of a plain function goes straight to its code, unless it makes a rest list.

LONGEST_CONSED = 6              ; a call of list or append with no more arguments is made of steps

depth_before = last_op_at       ; depth at the start of the instruction
first_argument = last_op_at + 1 ; the slot of the call's first

translate_RETURN:
        jsr hold_in_registers
; emit_return: emit a return, whose value is in the registers already.
; in: nothing   out: nothing   clobbers: A X Y word tmp vector saved_x   may collect: no
emit_return:
        lda #0
        jsr move_x
        lda #DO_RTS
        jmp emit

; Take a call's count. out: first_argument
take_count:
        jsr take_operand
        sta the_count
        tax
        beq .none
        dex
.none:  txa
        eor #$FF
        sec
        adc depth
        jcc refuse
        jsr slot_of_word
        sta first_argument
        rts

; Put the last argument with the others, and X at the first.
pass_arguments:
        jsr push_held
point_at_arguments:
        jsr hold_nil
        lda first_argument
        jmp move_x

; The call has returned: its arguments are gone.
called: lda depth_before
        ldx the_count
        beq .popped
        sec
        sbc the_count
        clc
        adc #1
.popped:
        sta depth
        jmp helper_gave

; Before the first call on each way through a function.
check_once:
        bit done
        bmi .done
        lda #DONE_CHECK
        ora done
        sta done
        bit has_room
        bmi .in_line
        jsr emit_count
        CALL_AT_SITE count_call
        rts
.in_line:
        EMIT DO_CPX_NUMBER, DEEPEST_SLOT, DO_BCS, 4, DO_DEC_MEMORY, ticks, DO_BNE, 5
        jsr emit_count
        CALL_AT_SITE check_call
.done:  rts

translate_TAIL_GLOBAL:
        lda #SITE_TAIL
        sta site_extra
translate_CALL_GLOBAL:
        jsr take_symbol
        php
        jsr take_count
        plp
        beq call_in_bytecode
        MOVE plane, word
        jsr find_row
        lda NATIVE(row_flags),y
        and #ROW_VOLATILE
        bne .unknown
        MOVE word, ref
        jsr is_direct
        bcc .not_direct
        MOVE word, plane
        jsr rely_on_row
        jmp call_direct
.not_direct:
        jsr is_leaf
        bcc .unknown
        tya
        pha
        MOVE word, plane
        jsr rely_on_row
        MOVE word, ref
        pla
        tay
        jmp call_primitive
.unknown:
        jsr pass_arguments
        jsr check_once
        MOVE word, plane
        jsr load_global
        EMIT DO_STY_MEMORY, closure, DO_STA | IN_MEMORY, closure + 1
        jmp call_fn

call_in_bytecode:
        jsr leave_to_bytecode
        jmp called

translate_TAIL_LOCAL:
        lda #SITE_TAIL
        sta site_extra
translate_CALL_LOCAL:
        jsr take_far_slot
        jsr other_slot
        jsr take_count
call_other:
        jsr pass_arguments
        jsr check_once
        lda #closure
        jsr other_to_memory
call_fn:
        jsr emit_count
        lda site_extra
        bne .tail
        CALL_AT_SITE call_function
        jmp called
.tail:  lda #DO_LDA | IN_CODE
        ldy x_offset
        jsr emit_two
        CALL_AT_SITE tail_call
        jsr hold_registers
        jmp emit_return

; other_to_memory: emit a copy of the second operand to a word of zero page.
; in: A its address   out: target   clobbers: A X Y word tmp saved_x   may collect: no
other_to_memory:
        jsr target_memory
        ldx #other
        jmp copy_to_target

translate_TAIL_CONSTANT:
        lda #SITE_TAIL
        sta site_extra
translate_CALL_CONSTANT:
        jsr take_word
        jsr take_count
        jsr is_direct
        jcs call_direct
        jsr is_leaf
        jcs call_primitive
        bit word+1
        bpl .value
        bvs .value
        jsr is_direct
        jsr add_cell            ; it lies in the bytecode's page, so it needs a copy here
        SUBTRACT word, OBJECT_TYPE - CELL_FUNCTION
.value: ldx #other
        jsr set_value
        jmp call_other

; Carry set if the value in word is a function with a named parameter for each of the_count arguments, which are enough.
; out: for any function, callee = its code, and tmp its mark; passed and named
is_direct:
        jsr type_of_word
        cmp #FIRST_MARK
        bcc .done
        sta tmp
        ldy #FUNCTION_CODE
        jsr peek_word
        pha
        iny
        jsr peek_word
        sta callee+1
        pla
        sta callee
        lda #$FF
        sta named
        lda the_count
        sta passed
        ldy #CODE_ARITY
        jsr .code_byte
        cmp passed
        beq .done
        cmp #VARIADIC
        bne .no
        ldy #CODE_START + 2
        jsr .code_byte
        lsr
        cmp #LONGEST_FRAME
        bcs .no
        cmp passed
        bcc .done
        sta named
        ldy #CODE_START + 1
        jsr .code_byte
        lsr
        cmp passed
        beq .done
        bcs .no
        sec
        rts
.no:    clc
.done:  rts
.code_byte:
        lda tmp
        jmp read_far_byte
.assert callee == ptr2

translate_PRIMITIVE:
        jsr take_word
        jsr take_count
        jsr find_in_line
        jcs call_routine
        jsr find_guard
        jcs call_guard
        MOVE ref, word
        SET_WORD word, builtin_objects - OBJECT_TYPE
.record:
        ldy #PRIMITIVE_ENTRY
        lda (word),y
        cmp ref
        bne .other
        iny
        lda (word),y
        cmp ref+1
        beq .found
.other: lda #CELL_SIZE
        ADD_A word
        jmp .record
.found: jsr primitive_way
        jcc call_in_bytecode
; Call the primitive in word, whose way is in Y.
call_primitive:
        lda the_count
        beq .whole
        cmp #LONGEST_CONSED + 1
        bcs .whole
        ldx #STEPWISE_BYTES
.stepwise:
        lda stepwise - 4,x
        cmp word
        bne .other
        lda stepwise - 3,x
        cmp word+1
        bne .other
        lda stepwise - 2,x
        sta routine
        lda stepwise - 1,x
        sta routine+1
        jsr call_routine
        lda site_extra
        jne translate_RETURN
        rts
.other: dex
        dex
        dex
        dex
        bne .stepwise
.whole: lda shortcut_counts - PRIMITIVE_LEAF,y
        cmp the_count
        bne .several
        cpy #native::way_null
        bcc .shortcut
        cpy #native::way_function + 1
        bcc .test
.shortcut:
        jsr call_shortcut
        jmp .called
.test:  tya                     ; these need only acc, and cannot fail
        pha
        jsr hold_in_acc
        pla
        jsr find_shortcut
        lda #DO_JSR
        jsr emit_with_word
        jsr hold_registers
        jmp .gave
.several:
        lda several_high - PRIMITIVE_LEAF,y
        beq .leaf
        pha
        lda several_low - PRIMITIVE_LEAF,y
        pha
        jsr pass_arguments
        lda the_count
        jsr emit_call_count
        pla
        sta word
        pla
        sta word+1
        jsr emit_call
        jmp .called
.leaf:  ldx #other
        jsr set_value
        jsr pass_arguments
        lda #fn
        jsr other_to_memory
        jsr emit_count
        CALL_AT_SITE call_leaf
.called:
        jsr called
.gave:  lda site_extra
        jne emit_return
        rts

; Carry set if the primitive's routine in word is that of %try or %catch. out: plane = what calls its function
find_guard:
        ldx #4
.guard: lda .guards,x
        cmp word
        bne .other
        lda .guards + 1,x
        cmp word+1
        bne .other
        lda .guards + 2,x
        sta plane
        lda .guards + 3,x
        sta plane+1
        rts
.other: txa
        ldx #0
        cmp #4
        beq .guard
        rts
.guards:
        .word prim_try, unpaged(native::call_try), prim_catch, unpaged(native::call_catch)

call_guard:
        lda first_argument
        cmp #LONGEST_FRAME - 2 - GUARD_SLOTS
        jcs call_in_bytecode
        jsr pass_arguments
        jsr check_once
        lda depth
        clc
        adc #GUARD_SLOTS
        sta depth
        jsr move_x_to_top
        lda #SITE_GUARD
        sta site_extra
        MOVE word, plane
        jsr emit_call
        jmp called

; Call the shortcut of way Y.
call_shortcut:
        tya
        pha
        jsr hold_in_acc
        lda first_argument
        clc
        adc the_count
        cmp #LONGEST_FRAME
        jcs refuse
        jsr empty_pad
        jsr point_at_arguments
        pla
        jsr find_shortcut
; Emit a call, with its site, of the address in word.
emit_call:
        lda #DO_JSR
        jsr emit_with_word
        jmp add_call_site

; word = the shortcut of way A.
find_shortcut:
        tay
        lda shortcut_low - PRIMITIVE_LEAF,y
        sta word
        lda shortcut_high - PRIMITIVE_LEAF,y
        sta word+1
        rts

; Emit what sets call_count to A.
emit_call_count:
        tay
        lda #DO_LDA | IN_CODE
        jsr emit_two
        EMIT DO_STA | IN_TABLE, <native::call_count, >native::call_count
        rts

        SHORTCUT_TABLES

; Primitives that are made of smaller steps, and the routines that translate them.
stepwise:
        .word builtin_list, list_in_steps
        .word builtin_list_star, conses_in_steps
        .word builtin_append, append_in_steps
        .word builtin_cdddr, cdddr_in_steps
        .word builtin_cadar, cadar_in_steps
STEPWISE_BYTES = * - stepwise

list_in_steps:
        jsr push_held
        jsr hold_nil
.item:  jsr translate_CONS
conses_in_steps = *
        dec the_count
        bne .item
        rts

; From the right, as the primitive does.
append_in_steps:
        lda the_count
.list:  sec
        sbc #1
        beq .done
        pha
        lda #2
        sta the_count
        lda depth
        sbc #1                  ; the carry is set
        jsr slot_of_word
        sta first_argument
        ldy #native::way_append
        jsr call_shortcut
        dec depth
        jsr helper_gave
        pla
        bne .list
.done:  rts

cdddr_in_steps:
        jsr translate_CDR
        jsr translate_CDR
        jmp translate_CDR
cadar_in_steps:
        jsr translate_CAR
        jsr translate_CDR
        jmp translate_CAR

; The same as primitive_way, for any value.
is_leaf:
        jsr type_of_word
        cmp #TYPE_PRIMITIVE
        clc
        bne not_leaf
        bit word+1
        bpl not_leaf
; Carry set if native code can call the primitive in word with the_count arguments. out: Y = its way
primitive_way:
        MOVE fn, word
        ldx the_count
        lda arguments
        pha
        jsr primitive_fits
        pla
        sta arguments
        bcc .done
        PRIMITIVE_PLACE
        lda NATIVE(primitive_ways),y
        tay
        cmp #PRIMITIVE_LEAF
.done:
not_leaf:
        rts

; Call the function whose code is in callee and whose mark is in tmp.
call_direct:
        jsr find_in_table
        bcs .listed
        jsr add_function
.listed:
        cpy the_function
        beq .known
        lda NATIVE(entry_high),y
        bne .known
        tya
        pha
        jsr add_cell
        pla
        tay
        lda word
        ora #CELL_JUMP
        sta NATIVE(entry_low),y
        lda word+1
        sta NATIVE(entry_high),y
.known: lda NATIVE(entry_low),y
        sta plane
        lda NATIVE(entry_high),y
        sta plane+1
        cpy the_function
        bne .placed
        MOVE plane, entry
.placed:
        lda site_extra
        bne tail_direct
        jsr pass_arguments
        jsr check_once
        jsr fill_parameters
        MOVE word, plane
        jsr emit_call
        jmp called

; Do for a variadic callee what call_variadic would. The count is for its cell, in case it has no code yet.
fill_parameters:
        bit named
        bmi .done
        lda passed
        jsr emit_call_count
.missing:
        lda passed
        cmp named
        beq .rest
        lda #UNBOUND
        jsr .store
        inc passed
        bne .missing
.rest:  lda #NIL
.store: ldx #0
        jsr hold_number
        lda passed
        clc
        adc x_offset
        jmp store_in_slot
.done:  rts

; count_towards_poll: emit what counts a turn of a loop.
; in: has_room   out: nothing   clobbers: A Y word ptr tmp vector saved_x   may collect: no
count_towards_poll:
        bit has_room
        bmi .in_line
        CALL_AT_SITE count_turn
        rts
.in_line:
        EMIT DO_DEC_MEMORY, ticks, DO_BNE, 3
        CALL_AT_SITE poll_native
        rts

; The arguments move down to the frame's first slots. The last goes first, unless it would land on another.
tail_direct:
        bit done
        bmi .counted
        jsr count_towards_poll
.counted:
        ldx the_count
        beq .last
        dex
.last:  stx the_count           ; now the last one's slot, and how many others there are
        cpx first_argument
        bcc .clear
        jsr hold_in_acc
        jsr .others
        jsr .store_last
        jmp .jump
.clear: jsr .store_last
        jsr .others
.jump:  jsr hold_nil
        lda #0
        jsr move_x
        jsr fill_parameters
        MOVE word, plane
        lda #DO_JMP
        jmp emit_with_word
.store_last:
        lda the_count
        jmp store_in_slot
.others:
        lda #0
.move:  cmp the_count
        beq .moved
        pha
        ldx #target
        jsr set_slot
        clc
        adc first_argument
        jsr other_slot
        tay
        lda copy_of,y
        cmp target + PLACE_LOW
        beq .unchanged
        jsr copy_to_target
.unchanged:
        pla
        clc
        adc #1
        bne .move
.moved: rts
