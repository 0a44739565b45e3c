; The opcodes' numbers and tables, all made from bytecodes.inc.

FORMAT_LENGTH     = $07         ; bytes of operands
FORMAT_VALUE_AT_1 = $80         ; where a value operand is, for the collector and the linker
FORMAT_VALUE_AT_4 = $40

.macro OPCODE NAME, OPERANDS
    .if OPCODE_TABLE == "handlers"
OP_{@NAME} = * - handlers
        .word op_{@NAME}
    .elif OPCODE_TABLE == "formats"
        .byte {strlen(@OPERANDS)} | FORMAT_VALUE_AT_1 * {indexof(@OPERANDS, "vv") == 0} \
                                  | FORMAT_VALUE_AT_4 * {indexof(@OPERANDS, "vv") == 3}
    .elif OPCODE_TABLE == "emitting"
        .byte {strlen(@OPERANDS)}, ACC_EFFECT(OP_{@NAME})
    .elif OPCODE_TABLE == "names"
        .byte "{@NAME} ", @OPERANDS, 0
    .endif
.endm
.macro BYTECODE NAME, OPERANDS
    .assert !AFTER_FUSED, "every BYTECODE must come before the first FUSED, since the translator tells them apart so"
    OPCODE @NAME, @OPERANDS
.endm
.macro FUSED FIRST, SECOND, OPERANDS
    .define AFTER_FUSED 1
    OPCODE {@FIRST}_{@SECOND}, @OPERANDS
    .if OPCODE_TABLE == "fusions"
        .byte OP_{@FIRST}, OP_{@SECOND}, OP_{@FIRST}_{@SECOND}
    .elif OPCODE_TABLE == "fusion_tests"
        TRY_FUSION @FIRST, @SECOND
    .endif
.endm

.macro OPCODE_TABLE_OF WHAT
    .define OPCODE_TABLE {@WHAT}
    .define AFTER_FUSED 0
    .include "lisp6502/bytecodes.inc"
.endm

handlers:
        OPCODE_TABLE_OF "handlers"
.assert <handlers == 0 && * - handlers <= 256, "an opcode is the low byte of its handler's slot"
opcode_formats:                 ; indexed by half the opcode
        OPCODE_TABLE_OF "formats"
fusions:
        OPCODE_TABLE_OF "fusions"
fusions_end:

; What runs at advance. The branches are relative, so they hold in zero page.
dispatcher_image:
        clc
        adc ip
        sta ip
        bcs .carry
.fetch: lda resume_code
        sta dispatch + 1
        jmp (handlers)
        inc ip
        bne .fetch
.carry: inc ip+1
        jmp fetch
.assert * - dispatcher_image == dispatcher_end - advance
