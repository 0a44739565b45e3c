; Conditions, which compile to jumps and leave no truth value.

settling_truth = argc

; compile_test: compile code as a jump to label, taken if its truth is sense.
; in: acc, label, sense   out: keeps label sense   clobbers: all   may collect: yes
compile_test:
TRACE_COMPILE_TEST = *
.if PAGED
        IS_PAIR acc
        beq .form
        jsr enter
        jmp .value
.form:  ENTER_FORM
        lda acc+1
        cmp #SPECIAL_PAGE
        bne .call
.else
        jsr enter
        jsr is_pair
        bne .value
        jsr first_item
.endif
        ldy #0
        lda #<special_and
        jsr is_special
        beq .logic
        iny
        lda #<special_or
        jsr is_special
        beq .logic
.call:  jsr find_inline
        bcc .other
        cpy #FIRST_TEST
        jcs compile_inline
.other: jsr cons_onto_popped
.value: jsr compile_value
        lda #OP_JUMP_FALSE
        clc
        adc sense
        adc sense
.if PAGED
        jsr truth_jump
.endif
        jmp emit_jump_leave
; Y is the truth that settles it early. If that is not the one to jump on, it skips the remaining tests.
.logic: sty settling_truth
        jsr has_items
        bne .other
        jsr pop
        SAVE context
        SAVE label
        lda settling_truth
        cmp sense
        sta sense
        bne .skipping
        SAVE label
        lda #0
        beq .operands
.skipping:
        jsr push_new_label
        lda #1
.operands:
        jsr push_byte_and_acc
.operand:
        jsr next_item
        jsr has_items
        bne .last
        jsr compile_test
        jmp .operand
.last:  ldy #6
        ldx #label
        jsr slot_to_register
        ldy #9
        lda (sp),y
        sta sense
        jsr compile_test
        jsr drop
        jsr pop_byte
        beq .unplaced
        jsr place_popped_label
        jsr push
.unplaced:
        jsr drop
        RESTORE label
        jmp drop_leave
        IN_ORDER OP_JUMP_, 2, FALSE, TRUE

test_not:
        jsr take_car
        jsr flip_sense
        jsr compile_test
        jsr flip_sense
        jmp drop_leave

flip_sense:
        lda sense
        eor #1
        sta sense
        rts

test_unary:
        jsr compile_first
        jsr pop_byte
        eor sense
        lsr
        adc #0
        asl
        jmp emit_jump_leave
        IN_ORDER OP_JUMP_, 2, NOT_NULL, NULL
        IN_ORDER OP_JUMP_, 2, ATOM, PAIR

test_zero:
        jsr take_car
        jsr push
        lda #0
        jsr load_low
        jsr list_of_two
        lda #EQUAL
        ldy #1
        sta (sp),y
test_compare:
        ldx #ALLOW_LOCAL | ALLOW_FIXNUM | ALLOW_SWAP
        jsr compile_operands
        ldy #OP_COMPARE_STACK
        bne emit_comparison
test_same:
        ldx #ALLOW_LOCAL | ALLOW_CONSTANT | ALLOW_SWAP
        jsr compile_operands
        ldy #OP_SAME_STACK
emit_comparison:
        sty opcode
        jsr pop_byte
        bcc .in_order
        cmp #EQUAL
        beq .in_order
        eor #LESS | GREATER
.in_order:
        ldx sense
        bne .masked
        eor #LESS | EQUAL | GREATER
.masked:
        sta instruction+2
        ldy opcode
        ldx #3
        jsr choose_instruction
emit_jump_leave:
        jsr emit_jump
TRACE_COMPILED_TEST = *
        jmp leave

.if PAGED
; truth_jump: give the dialect's jump for a truth.
; in: A = OP_JUMP_FALSE or OP_JUMP_TRUE   out: A   clobbers: nothing   may collect: no
truth_jump:
        bit switches
        bpl .done
        cmp #OP_JUMP_TRUE
        lda #OP_JUMP_NULL
        bcc .done
        lda #OP_JUMP_NOT_NULL
.done:  rts
.assert NIL_ONLY == $80 && OP_JUMP_FALSE < OP_JUMP_TRUE
.endif
