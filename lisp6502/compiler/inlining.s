; Primitives that have instructions of their own.

inline_entry = argc             ; an offset in inlines
allowed_sources = argc

; How each is compiled. Those from FIRST_TEST on are inline only as tests.
.macro INLINE_ROUTINE HOW, ROUTINE
AS_{@HOW} = * - inline_routines
        .word @ROUTINE
.endm
inline_routines:
        INLINE_ROUTINE PATH, inline_path
        INLINE_ROUTINE CONS, inline_cons
        INLINE_ROUTINE ADD, inline_add
        INLINE_ROUTINE SUBTRACT, inline_subtract
FIRST_TEST = * - inline_routines
        INLINE_ROUTINE COMPARE, test_compare
        INLINE_ROUTINE SAME, test_same
        INLINE_ROUTINE UNARY, test_unary
        INLINE_ROUTINE NOT, test_not
        INLINE_ROUTINE ZERO, test_zero
OPPOSITE = 1                    ; added to a jump's opcode

.define INLINE_COUNT 0
.macro INLINE ID, ARGUMENTS, HOW, DATA
    .if PAGED
inline_{INLINE_COUNT} = builtin_{@ID}
    .endif
    .assert @ARGUMENTS == 1 || @ARGUMENTS == 2
    .define INLINE_COUNT {INLINE_COUNT + 1}
        .word builtin_{@ID}
        .byte @ARGUMENTS, @HOW, @DATA
.endm
; A path's bits, from the lowest, are 0 for car and 1 for cdr, up to the highest 1.
inlines:
        INLINE car, 1, AS_PATH, %10
        INLINE cdr, 1, AS_PATH, %11
        INLINE caar, 1, AS_PATH, %100
        INLINE cadr, 1, AS_PATH, %101
        INLINE cdar, 1, AS_PATH, %110
        INLINE cddr, 1, AS_PATH, %111
        INLINE caddr, 1, AS_PATH, %1011
        INLINE cons, 2, AS_CONS, 0
        INLINE add, 2, AS_ADD, 0
        INLINE subtract, 2, AS_SUBTRACT, 0
        INLINE less, 2, AS_COMPARE, LESS
        INLINE greater, 2, AS_COMPARE, GREATER
        INLINE at_most, 2, AS_COMPARE, LESS | EQUAL
        INLINE at_least, 2, AS_COMPARE, GREATER | EQUAL
        INLINE number_equal, 2, AS_COMPARE, EQUAL
        INLINE eq, 2, AS_SAME, EQUAL
        INLINE null, 1, AS_UNARY, OP_JUMP_NOT_NULL
        INLINE pair, 1, AS_UNARY, OP_JUMP_ATOM
        INLINE atom, 1, AS_UNARY, OP_JUMP_ATOM + OPPOSITE
        INLINE not, 1, AS_NOT, 0
        INLINE zero, 1, AS_ZERO, 0
inlines_end:

; find_inline: test whether a call has an instruction of its own. A sum of more than two becomes sums of two.
; in: acc the function, the cursor over its arguments   out: carry set if so, with Y = how, X = its data; keeps acc
; clobbers: A arg fn ptr count argc   may collect: yes
.if PAGED
find_inline_generally:
.else
find_inline:
.endif
        ldx #inlines_end - inlines - 5
.entry: lda inlines,x
        cmp acc
        bne .other
        lda inlines + 1,x
        cmp acc+1
        beq .found
.other: txa
        sec
        sbc #5
        tax
        bcs .entry
        rts
.found: stx inline_entry
        jsr acc_to_fn
.count: jsr slot0
        jsr count_pairs
        ldx inline_entry
        ldy inlines + 3,x
        lda count+1
        clc
        bne .done
        lda count
        cmp inlines + 2,x
        beq .inline
        bcc .done
        cpy #AS_ADD
        beq .regroup
        cpy #AS_SUBTRACT
        clc
        bne .done
.regroup:
        jsr next_item
        jsr acc_to_arg
        jsr next_item
        jsr push_arg
        jsr list_of_two
        SAVE fn
        jsr cons_popped
        jsr cons_onto_popped
        jsr push
        jmp .count
.inline:
        lda inlines + 4,x
        tax
.done:  MOVE acc, fn
        rts

.if !PAGED
; compile_inline: go to such a call's routine, with acc = the arguments and the data on the stack. Jump here.
; in: X and Y from find_inline, the cursor   out: pops the cursor, and leaves   clobbers: all   may collect: yes
compile_inline:
TRACE_COMPILE_INLINE = *
        lda inline_routines,y
        sta routine
        lda inline_routines + 1,y
        sta routine+1
        jsr pop
        txa
        jsr push_byte
        jmp (routine)
.endif

inline_path:
        jsr compile_first
        jsr pop_byte
.step:  lsr
        beq .done
        pha
        lda #OP_CAR
        bcc .emit
        lda #OP_CDR
.emit:  jsr emit
        pla
        bne .step
.done:
TRACE_COMPILED_PATH = *
        jsr return_if_tail
        jmp leave

.if !PAGED
inline_cons:
        ldx #0
        jsr compile_operands
        lda #OP_CONS
        bne emit_inline
.endif

inline_subtract:
        jsr push_then_cadr
        lda acc
        lsr
        bcs .variable
        lda acc+1
        cmp #$80
        beq .variable
        lda #0                  ; add its negation
        sec
        sbc acc
        sta acc
        lda #0
        sbc acc+1
        sta acc+1
        jsr swap_for_car
        jsr swap_top
        jsr list_of_two
        jmp inline_add
.variable:
        jsr pop
        ldx #ALLOW_LOCAL
        jsr compile_operands
        ldy #OP_SUBTRACT_STACK
        bne emit_arithmetic
inline_add:
        ldx #ALLOW_LOCAL | ALLOW_FIXNUM | ALLOW_SWAP
        jsr compile_operands
        ldy #OP_ADD_STACK
emit_arithmetic:
        ldx #0
        jsr choose_instruction
emit_inline:
        jsr emit
        jmp compiled

ALLOW_SWAP     = $80
ALLOW_CONSTANT = $40
ALLOW_FIXNUM   = $20
ALLOW_LOCAL    = $10
FROM_STACK    = 0               ; added to the opcode
FROM_LOCAL    = 2
FROM_CONSTANT = 4
.assert ALLOW_SWAP == $80 && FROM_STACK == 0, "tested by their flags"

; compile_operands: compile two operands so that one is in acc at run time, and the other where some rules allow.
; in: acc the operands, X the ALLOW_ bits
; out: operand_source, arg = the other's code, carry set if acc holds the second   clobbers: all   may collect: yes
compile_operands:
        jsr enter
        txa
        jsr push_byte
        jsr push_then_cadr
        jsr find_source
        bne .direct
        ldy #3
        lda (sp),y
        bpl .stacked
        jsr top_car
        jsr is_variable
        bne .unchanging
        lda #MUTATED
        jsr has_flag
        bne .stacked
.unchanging:
        jsr find_source
        beq .stacked
        jsr .keep_source
        jsr take_cadr
        jsr compile_value
        jsr top_car
        sec
        bcs .done
.direct:
        jsr .keep_source
        jsr compile_first
        jsr top_cadr
        clc
        bcc .done
.stacked:
        lda #FROM_STACK
        jsr .keep_source
        jsr compile_first
        jsr emit_push
        jsr top_cadr
        jsr compile_value
        jsr shallow
        sec
.done:  jsr acc_to_arg
        jsr drop
        jsr pop_byte
        sta operand_source
        jmp leave
.keep_source:
        ldy #3
        sta (sp),y
        jmp slot0

; A and Z = where an instruction can take the code in acc from, by the rules in stack slot 1.
find_source:
        ldy #3
        lda (sp),y
        sta allowed_sources
        jsr is_variable
        beq .variable
        jsr constant_value
        bcc .stack
.if PAGED
        lda acc+1               ; in the ROM such a constant is frozen, and only a load thaws it
        cmp #>HEAP_START
        bcc .usable
        bit system_mode
        bmi .stack
.usable:
.endif
        lda acc
        lsr
        lda #ALLOW_CONSTANT
        bcs .allowed
        lda #ALLOW_CONSTANT | ALLOW_FIXNUM
.allowed:
        and allowed_sources
        beq .done
        lda #FROM_CONSTANT
        rts
.variable:
        jsr is_boxed
        beq .stack
        jsr locate_variable
        bne .stack
        lda #ALLOW_LOCAL
        and allowed_sources
        beq .done
        lda #FROM_LOCAL
        rts
.stack: lda #FROM_STACK
.done:  rts

; choose_instruction: put that other operand in instruction, and choose the opcode that takes it from there.
; in: arg, operand_source, X its offset in instruction, Y the _STACK opcode   out: A
; clobbers: X Y acc count tmp saved_x instruction   may collect: no
choose_instruction:
        tya
        clc
        adc operand_source
        pha
        stx saved_x
        jsr arg_to_acc
        lda operand_source
        beq .done
        cmp #FROM_LOCAL
        bne .constant
        jsr locate_variable
        lda count
        ldx saved_x
        sta instruction,x
.done:  pla
        rts
.constant:
        jsr constant_value
        ldx saved_x
        lda acc
        sta instruction,x
        lda acc+1
        sta instruction+1,x
        pla
        rts
        IN_ORDER OP_ADD_, 2, STACK, LOCAL, CONSTANT
        IN_ORDER OP_COMPARE_, 2, STACK, LOCAL, CONSTANT
        IN_ORDER OP_SAME_, 2, STACK, LOCAL, CONSTANT
        IN_ORDER OP_SUBTRACT_, 2, STACK, LOCAL
        IN_ORDER FROM_, 2, STACK, LOCAL, CONSTANT
