; The compiler's quick paths.

; compile_first: compile the first code of a list, for its value.
; in: acc   out: nothing   clobbers: all   may collect: yes
compile_first:
        ldy #PAIR_CAR
        FOLLOW acc
compile_value:
        ldx #FOR_VALUE
        SKIP_TWO
compile_effect:
        ldx #FOR_EFFECT
; Compile acc in context X, keeping context, sense and label. An atom changes only the first, and does not recurse.
        IS_PAIR acc
        beq .form
        lda context
        pha
        stx context
        jsr compile_atom
        pla
        sta context
        rts
.form:  ENTER_WITH context, label
        stx context
        jsr compile_form
        ldy #0
        LOAD_WORD label, sp
        iny
        LOAD_WORD context, sp
        LEAVE_UNDER 2

compile:
        IS_PAIR acc
        beq compile_form
compile_atom:
TRACE_COMPILE_ATOM = *
        OBJECT_TYPE_OF acc, .constant
        cmp #TYPE_VARIABLE
        jeq compile_variable
        cmp #TYPE_SYMBOL
        jeq compile_global
.constant:
        jmp compile_constant

compile_form:
TRACE_COMPILE_FORM = *
        ldy #PAIR_CDR
        LOAD_WORD arg, acc
        ldy #PAIR_CAR
        FOLLOW acc
        cmp #>special_quote
        bne .enter
        cpx #<special_quote
        bne .enter
        ldy #PAIR_CAR
        LOAD_WORD acc, arg
        jmp compile_constant
.enter: ENTER_WITH arg
        OBJECT_TYPE_OF acc, .call
        cmp #TYPE_SPECIAL
        bne .call
        ldy #SPECIAL_COMPILE
        LOAD_WORD vector, acc
        jmp (vector)
.call:  jmp compile_call

; clear_code: fill a new code object with zeros, to the end of its last cell.
; in: ptr, count its length, which is not 0   out: nothing   clobbers: A X Y ptr2   may collect: no
clear_code:
        jsr point_at_data
        lda #0
        tay
        ldx count+1
        beq .rest
.page:
.rept 4
        sta (ptr2),y
        iny
.endr
        bne .page
        inc ptr2+1
        dex
        bne .page
.rest:  cpy count
        bcs .done
.rept 4
        sta (ptr2),y
        iny
.endr
        bne .rest
.done:  rts

; The fusions of one FIRST follow each other.
.define LAST_FIRST ""
.define FIRSTS 0
.macro TRY_FUSION FIRST, SECOND
    .if LAST_FIRST != "{@FIRST}"
        .define LAST_FIRST "{@FIRST}"
fusions_{FIRSTS} = *
        .define FIRSTS {FIRSTS + 1}
        cpx #OP_{@FIRST}
        bne fusions_{FIRSTS}
    .endif
        cmp #OP_{@SECOND}
        bne .other
        lda #OP_{@FIRST}_{@SECOND}
        rts
.other:
.endm

; fuse: find the one instruction that does what two do.
; in: X the first opcode, A the second   out: carry set and A = its opcode, if any   clobbers: nothing   may collect: no
fuse:   OPCODE_TABLE_OF "fusion_tests"
fusions_{FIRSTS} = *
        clc
        rts
