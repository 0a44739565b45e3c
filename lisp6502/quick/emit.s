; The paged ROM's emit, and the instructions that it emits most.

last_opcode = operands_at       ; which emit_jump works out for itself

; Two tables with their bytes in turn, since opcodes are even: the bytes of operands, and what becomes of acc_variable,
; or 0 if it stays. The second says what track_acc does.
.define ACC_EFFECT(op) (NIL * (op != OP_PUSH && op != OP_DROP && (op < OP_TAIL_GLOBAL || op >= OP_ADD_STACK)) \
                        + UNBOUND * (op >= OP_TAIL_GLOBAL && op < OP_JUMP_GIVEN))
operand_lengths:
        OPCODE_TABLE_OF "emitting"
acc_effects = operand_lengths + 1

; Go to DEAD if no way leads to the next instruction.
.macro NEED_LIVE DEAD
        lda acc_variable
        eor #UNBOUND
        ora acc_variable+1
        beq @DEAD
.endm

; ptr = the place of the next instruction, which is then the last.
.macro START_INSTRUCTION
        lda code_at
        sta last_op_at
        clc
        adc code
        sta ptr
        lda code_at+1
        sta last_op_at+1
        adc code+1
        sta ptr+1
.endm

; The fusions of one FIRST follow each other. X is the last opcode, and A the next.
.define LAST_FIRST ""
.define FIRSTS 0
.macro TRY_FUSION FIRST, SECOND
    .if LAST_FIRST != "{@FIRST}"
        .define LAST_FIRST "{@FIRST}"
        .if FIRSTS > 0
        jmp emit_alone
        .endif
fusions_{FIRSTS} = *
        .define FIRSTS {FIRSTS + 1}
        cpx #OP_{@FIRST}
        bne fusions_{FIRSTS}
    .endif
        cmp #OP_{@SECOND}
        bne .other
        lda #OP_{@FIRST}_{@SECOND}
        jmp emit_fused
.other:
.endm

emit_fused:
        ldy last_op_at+1
        bmi .jumped_to
        sta last_opcode
        tax
        lda code
        clc
        adc last_op_at
        sta ptr
        tya
        adc code+1
        sta ptr+1
        txa
        ldy #0
        sta (ptr),y
        lda code_at
        sec
        sbc last_op_at
        tay
        ldx opcode
        jmp emit_operands
.jumped_to:
        lda opcode
        jmp emit_alone

not_emitted:
        rts
emit_with_value:
        ldx acc+1
        stx instruction+1
        ldx acc
emit_with_byte:
        stx instruction
emit:   tax
        NEED_LIVE not_emitted
        stx opcode
        lda acc_effects,x
        beq .kept
        sta acc_variable
        lda #0
        sta acc_variable+1
.kept:  txa
        ldx last_opcode
        OPCODE_TABLE_OF "fusion_tests"
fusions_{FIRSTS} = *
emit_alone:
        sta last_opcode
        tax
        START_INSTRUCTION
        txa
        ldy #0
        sta (ptr),y
        iny
; X is the opcode, and Y the offset for its operands from ptr, which is at last_op_at.
emit_operands:
        lda operand_lengths,x
        beq .written
        tax
.for OPERAND, 0, 4
        lda instruction + {OPERAND}
        sta (ptr),y
        iny
        dex
        beq .written
.endf
        lda instruction + 4
        sta (ptr),y
        iny
.written:
        tya
        clc
        adc last_op_at
        sta code_at
        lda last_op_at+1
        adc #0
        sta code_at+1
; Room is made now, so that an operand is never waiting outside the heap when the collector runs.
make_room:
TRACE_EMITTED = *
        ldy #OBJECT_LENGTH
        lda code_at
        cmp (code),y
        iny
        lda code_at+1
        sbc (code),y
        bcs grow_code
        rts
.assert LONGEST_INSTRUCTION - OBJECT_DATA == 1

; It grows a little each time, since the old buffer and the new must both fit.
grow_code:
        ldy #OBJECT_LENGTH
        lda (code),y
        clc
        adc #CODE_GROWTH
        sta count
        iny
        lda (code),y
        adc #0
        sta count+1
        lda #TYPE_CODE
        jsr allocate
        ldy #OBJECT_LENGTH
        LOAD_WORD text_length, code
        MOVE text, code
        lda #OBJECT_DATA
        ADD_A text
        jsr point_at_data
        jsr copy_bytes
        tya
        ADD_A ptr2
        ldy #CODE_GROWTH - 1
        jsr clear_bytes
        MOVE code, ptr
        rts
CODE_GROWTH = 128

; The collector reads these zeros as instructions. Y + 1 of them, a multiple of 16, go to ptr2.
clear_bytes:
        lda #0
.run:
.rept 16
        sta (ptr2),y
        dey
.endr
        bpl .run
        rts

; What copy_text does, for a multiple of 16 bytes. out: Y = how many are in the last page, where ptr2 is
copy_bytes:
        ldy #0
        ldx text_length+1
        bne .run
.rest:  cpy text_length
        beq .done
.run:
.rept 8
        lda (text),y
        sta (ptr2),y
        iny
.endr
        bne .more
        inc text+1
        inc ptr2+1
        dex
.more:  txa
        bne .run
        beq .rest
.done:  rts
.assert FIRST_CODE_SIZE % 16 == 0 && CODE_GROWTH % 16 == 0 && CODE_GROWTH <= 128

start_code:
        NEED_ROOM CELL_SIZE + FIRST_CODE_SIZE, .new_page
        START_OBJECT TYPE_CODE, (FIRST_CODE_SIZE / 2)
        lda hp
        sec
        sbc #OBJECT_TYPE
        sta ptr
        lda hp+1
        sbc #0
        sta ptr+1
        lda #CELL_SIZE + FIRST_CODE_SIZE
        ADD_A hp
        jmp .allocated
.new_page:
        lda #TYPE_CODE
        ldy #FIRST_CODE_SIZE
        jsr allocate_small
.allocated:
        jsr point_at_data
        ldy #FIRST_CODE_SIZE - 1
        jsr clear_bytes
        MOVE code, ptr
        ldy #CODE_NAME
        STORE_WORD code, code_name
        lda #NIL
        sta code_name
        sta acc_variable
        lda #0
        sta code_name+1
        sta acc_variable+1
        sta code_at+1
        lda #CODE_START
        sta code_at
        jmp no_fusing

; No fusion ends with a push.
emit_push:
        NEED_LIVE .counted
        START_INSTRUCTION
        lda #OP_PUSH
        sta last_opcode
        ldy #0
        sta (ptr),y
        INC_WORD code_at
        jsr make_room
.counted:
        lda #2
        ADD_A frame_depth
        and #$3F                ; no long run of pushes goes without a safe point
        beq .check
        rts
.check: lda #OP_CHECK_STACK
        jmp emit

emit_load_slot:
        lda acc
        cmp acc_variable
        bne .load
        lda acc+1
        cmp acc_variable+1
        beq tracked
.load:  ldy #VARIABLE_SLOT
        lda frame_depth
        sec
        sbc (acc),y
        tax
        iny
        lda frame_depth+1
        sbc (acc),y
        bne .far
        txa
        lsr
        bcs .far                ; it has no slot here
        lda #OP_LOCAL
        jsr emit_with_byte
track_variable = *
        NEED_LIVE tracked
        MOVE acc_variable, acc
tracked = *
        rts
.far:   lda #OP_LOCAL
        jsr emit_for_variable
        jmp track_variable
emitted = tracked
