; Sums, comparisons and eq. Fixnums are dealt with in line, and all else by the runtime's slow_binary.

left_place  = slot              ; the addresses of the two places, held and other, in the order of the operands
right_place = slot + 1
operation   = plane
pushed_to   = plane + 1
first_place = root              ; of a subtraction that compares
second_place = root + 1

take_other_slot:
        jsr take_slot_operand
        jmp other_slot
pop_other:
        jsr pop_slot
; other_slot: make the second operand a slot.
; in: A the slot   out: other   clobbers: X Y   may collect: no
other_slot:
        ldx #other
        jmp set_slot

take_other_value:
        jsr take_word
        ldx #other
        jmp set_value

held_first:
        LDAX held + 256 * other
        bne order_operands
other_first:
        LDAX other + 256 * held
order_operands:
        sta left_place
        stx right_place
        lda held                ; slow_binary has room for one constant, and does not know the table
        cmp #IN_TABLE
        jeq hold_in_acc
        cmp #IN_CODE
        jne settle
        lda other
        cmp #IN_CODE
        jeq hold_in_acc
        rts

; Emit a test that the operands are fixnums. out: A for close_branch
; Z set if the right one is a constant: then A has the left one's low byte, halved, with the carry clear.
test_fixnums:
        lda #DO_LDA
        ldx left_place
        jsr emit_low
        jsr right_is_fixnum
        php
        beq .shift
        lda #DO_ORA
        jsr emit_low
.shift: EMIT DO_LSR
        lda #DO_BCS
        jsr open_branch
        plp
        rts

; out: X = right_place
right_is_fixnum:
        ldx right_place
        lda PLACE_KIND,x
        cmp #IN_CODE
        bne .done
        lda PLACE_LOW,x
        and #1
.done:  rts

; Emit the case of anything but fixnums.
emit_slow_case:
        CALL_AT_SITE slow_binary
        lda operation
        ldx in_pointer
        bmi .operation
        ora #BINARY_KEEPS_POINTER
.operation:
        jsr emit
        ldx left_place
        jsr .operand
        ldx right_place
        jsr .operand
        jsr slots_in_use
        sec
        sbc x_offset
        jsr emit
        ldx #held
        lda held
        cmp #IN_CODE
        beq .constant
        ldx #other
.constant:
        lda PLACE_LOW,x
        ldy PLACE_HIGH,x
        jmp emit_two
.operand:
        lda #FROM_CODE
        ldy PLACE_KIND,x
        cpy #IN_CODE
        jeq emit
        lda #FROM_ACC
        jcc emit
        lda PLACE_LOW,x
        adc #SLOT_BIAS - 1      ; with the carry
        sec
        sbc x_offset
        jmp emit

translate_ADD_STACK:
        jsr pop_other
        jsr other_first
        jmp add_operands
translate_ADD_LOCAL:
        jsr take_other_slot
        jmp add_to_held
translate_ADD_CONSTANT:
        jsr take_other_value
add_to_held:
        jsr held_first
add_operands:
        lda #BINARY_ADD
        sta operation
        jsr test_fixnums
        pha
        beq .constant
        lda #DO_LDA
        ldx left_place
        jsr emit_low
        jmp .add
.constant:
        EMIT DO_ASL
.add:   lda #DO_ADC
        bne finish_sum

translate_SUBTRACT_STACK:
        jsr pop_other
        jsr other_first
        jmp subtract_operands
translate_SUBTRACT_LOCAL:
        jsr take_other_slot
        jsr held_first
subtract_operands:
        lda #BINARY_SUBTRACT
        sta operation
        jsr test_fixnums
        pha
        EMIT DO_SEC
        lda #DO_LDA
        ldx left_place
        jsr emit_low
        lda #DO_SBC
finish_sum:
        pha
        ldx right_place
        jsr emit_low
        jsr find_pushed_slot
        sta pushed_to
        bmi .in_y
        ON_LOW DO_STA, target
        jmp .high
.in_y:  EMIT DO_TAY
.high:  lda #DO_LDA
        ldx left_place
        jsr emit_high
        pla
        ldx right_place
        jsr emit_high
        lda #DO_BVC
        jsr open_branch
        tax
        pla
        jsr close_branch
        txa
        pha
        jsr emit_slow_case
        lda #IN_REGISTERS
        bit pushed_to
        bmi .placed
        EMIT DO_PHA, DO_TYA
        ON_LOW DO_STA, target
        EMIT DO_PLA
        lda #HALF_PUSHED
.placed:
        sta held
        pla
        jmp close_branch

; find_pushed_slot: find the slot that the next instruction pushes this one's value to.
; in: held and other, its operands   out: A and N = that slot, which is then target; or $FF if there is none, or if an
; operand is there   clobbers: X Y word ref ptr ptr2 tmp   may collect: no
find_pushed_slot:
        ldy next_operand
        tya
        clc
        adc at
        sta ptr
        lda at+1
        adc #0
        sta ptr+1
        lda (at),y
        cmp #OP_CALL_LOCAL
        beq .pushes
        cmp #OP_CALL_GLOBAL
        bne .first
        iny
        LOAD_WORD word, at
        jsr has_plain_function
        bcc .no
        bcs .pushes
.first: jsr split_opcode
        bcs .first
        cmp #OP_PUSH
        bne .no
.pushes:
        jsr find_label
        bne .no
        lda depth
        jsr slot_of_word
        cmp #LONGEST_FRAME
        bcs .no
        ldx #target
        jsr set_slot
        ldx #held
        jsr is_target
        beq .no
        ldx #other
        jsr is_target
        beq .no
        lda target + PLACE_LOW
        rts
.no:    lda #$FF
        rts

; Carry set if the value of the symbol in word is a function with code, so that a call of it pushes every argument.
has_plain_function:
        jsr symbol_value
        MOVE word, ref
        jsr type_of_word
        cmp #FIRST_MARK
        rts

; Take a comparison's label and mask, and leave the mask in the_count.
start_comparison:
        jsr take_label
        jsr take_operand
        sta the_count
        rts

translate_COMPARE_STACK:
        jsr start_comparison
        jsr pop_other
        jmp compare_operands
translate_COMPARE_LOCAL:
        jsr start_comparison
        jsr take_other_slot
        jmp compare_operands
translate_COMPARE_CONSTANT:
        jsr start_comparison
        jsr take_other_value
compare_operands:
        jsr conform
        jsr held_first
        lda the_count
        lsr
        tax
        lda .branches,x
        pha
        lda .operations,x
        sta operation
        cmp #BINARY_EQUAL
        beq .equal
        jsr test_fixnums
        pha
        bne .variable
        lda other + PLACE_LOW
        ldx operation
        cpx #BINARY_LESS
        bne .variable
        lsr
        tay
        lda #DO_CMP | IN_CODE
        jsr emit_two
        ldx #held
        ldy #other
        bne .high
.variable:
        ldx #held
        ldy #other
        lda operation
        cmp #BINARY_LESS
        beq .ordered
        ldx #other
        ldy #held
.ordered:
        sty second_place
        stx first_place
        lda #DO_LDA
        jsr emit_low
        lda #DO_CMP
        ldx second_place
        jsr emit_low
        ldx first_place
        ldy second_place
.high:  sty second_place
        lda #DO_LDA
        jsr emit_high
        lda #DO_SBC
        ldx second_place
        jsr emit_high
        lda #DO_BVS
        jsr open_branch
; The 6502's stack has the branch that jumps, and what closes the test of the tags; A closes that of overflow.
.decide:
        sta first_place
        pla
        sta second_place
        pla
        pha
        eor #OPPOSITE_BRANCH
        jsr open_branch
        sta pushed_to
        jsr emit_jump
        lda first_place
        jsr close_branch
        lda second_place
        jsr close_branch
        jsr emit_slow_case
        pla
        ldy pushed_to           ; where the jump is
        jsr branch_back
        lda pushed_to
        jmp close_branch
.equal: jsr test_fixnums
        pha
        bne .both_bytes
        lda other + PLACE_LOW
        lsr
        beq .low_compared       ; by halving it
        tay
        lda #DO_CMP | IN_CODE
        jsr emit_two
.low_compared:
        jsr compare_high_bytes
        jmp .compared
.both_bytes:
        jsr compare_halves
.compared:
        pla
        pha
        jmp .decide
; By half the mask: 1 is less, 2 equal and 4 greater.
.branches:
        .byte 0, DO_BMI, DO_BEQ, DO_BPL, DO_BMI, DO_BNE, DO_BPL
.operations:
        .byte 0, BINARY_LESS, BINARY_EQUAL, BINARY_GREATER, BINARY_GREATER, BINARY_EQUAL, BINARY_LESS
.assert LESS == 2 && EQUAL == 4 && GREATER == 8

; Emit what sets Z if held and other have the same bits.
compare_halves:
        ON_LOW DO_LDA, held
        ON_LOW DO_CMP, other
compare_high_bytes:
        lda #DO_BNE
        jsr open_branch
        pha
        ON_HIGH DO_LDA, held
        ON_HIGH DO_CMP, other
        pla
        jmp close_branch

translate_SAME_STACK:
        jsr start_comparison
        jsr pop_other
        jmp same_operands
translate_SAME_LOCAL:
        jsr start_comparison
        jsr take_other_slot
        jmp same_operands
translate_SAME_CONSTANT:
        jsr start_comparison
        jsr take_other_value
        lda word
        lsr
        bcs .no_fixnum
        jsr conform
        jsr free_registers
        jsr compare_halves
        jmp same_decided
.no_fixnum:
        jsr type_of_word
        cmp #TYPE_SYMBOL
        beq same_as_symbol
        cmp #TYPE_KEYWORD
        beq same_as_symbol
same_operands:
        jsr conform
        jsr hold_in_acc
        ldx #other
        jsr load_registers
        CALL is_same
same_decided:
        lda the_count
        and #EQUAL
        beq .unlike
        lda #DO_BEQ
        SKIP_TWO
.unlike:
        lda #DO_BNE
        jmp emit_branch

; Only the symbol itself will do, unless acc is an alias. A run of such tests, as case makes, looks for that once.
same_as_symbol:
        bit has_room
        bpl same_operands
        jsr conform
        lda done
        lsr
        bcs .tested
.assert DONE_ALIAS == 1
        inc done
        jsr hold_in_registers
        CALL note_alias
        jsr held_in_acc
.tested:
        jsr compare_halves
        lda #DO_BEQ
        jsr open_branch
        pha
        EMIT DO_LDA | IN_MEMORY, native::not_alias
        lda #DO_BNE
        jsr open_branch
        pha
        ldx #other
        jsr load_registers
        CALL is_same
        pla
        jsr close_branch
        pla
        jsr close_branch
        jmp same_decided
