; The compiler's quick paths for calls.

TRACE_COMPILE_CALL:
        rts

compile_call:
        OBJECT_TYPE_OF acc, .general
        bmi .function
        cmp #TYPE_SYMBOL
        beq .function
        cmp #TYPE_PRIMITIVE
        bne .not_primitive
        jsr find_inline
        bcc .function
        cpy #FIRST_TEST
        jcc compile_inline
        cpy #AS_SAME + 1
        bcs .function
.general:
        jmp compile_call_generally
.not_primitive:
        cmp #TYPE_VARIABLE
        bne .general
        ldy #VARIABLE_FLAGS
        lda (acc),y
        and #LOOP_LABEL | MUTATED
        bne .general
; The stack comes to hold the context with the count of arguments, the function, and the cursor.
.function:
        jsr TRACE_COMPILE_CALL
        GROW_STACK 4
        ldy #2
        STORE_WORD sp, acc
        iny
        lda (sp),y
        sta acc
        lda context
        sta (sp),y
        iny
        lda (sp),y
        tax
        lda #FOR_VALUE
        sta context
        sta (sp),y
        stx acc+1
        txa
        bne .argument
        tay
        sta (sp),y
        jsr compile             ; nil stands in
        jmp .call
.push:  jsr emit_push
        ldy #0
        LOAD_WORD acc, sp
        ldy #5
.argument:
        lda (sp),y
        clc
        adc #1
        jcs error_too_many_arguments
        sta (sp),y
        TAKE_FIRST_LEAVING_REST
        jsr compile
        ldy #1
        lda (sp),y
        bne .push
.call:  ldy #2
        LOAD_WORD acc, sp
        iny
        lda (sp),y
        sta context
        iny
        lda (sp),y
        sta instruction+2
        jsr emit_function_call
        ldy #5
        lda (sp),y
        tax
        beq .popped
.pop:   dex
        beq .popped
        SUBTRACT frame_depth, 2
        jmp .pop
.popped:
        SHRINK_STACK 4
        jmp compiled

; For each primitive, where its entry in inlines ends, or 0.
inline_ends:
.for PRIMITIVE_INDEX, 0, 256
    .define ENTRY_END 0
    .for ENTRY, 0, INLINE_COUNT
        .define ENTRY_END ENTRY_END + {5 * ENTRY + 5} * (inline_{ENTRY} == FIRST_PRIMITIVE + {4 * PRIMITIVE_INDEX})
    .endf
        .byte ENTRY_END
.endf
FIRST_PRIMITIVE = builtin_objects - OBJECT_TYPE
.assert builtin_objects_end - builtin_objects <= 256 * CELL_SIZE

; Most such calls have just as many arguments as their instruction takes.
find_inline:
        lda acc
        sec
        sbc #<FIRST_PRIMITIVE
        sta ptr
        lda acc+1
        sbc #>FIRST_PRIMITIVE
        cmp #CELL_SIZE
        bcs .no
        lsr
        ror ptr
        bcs .no
        lsr
        lda ptr
        ror
        bcs .no
        tay
        lda inline_ends,y
        bne .entry
.no:    clc
        rts
.entry: tax
        ldy #0
        LOAD_WORD ptr, sp
        beq .general
        ldy #PAIR_CDR
        lda inlines - 5 + 2,x
        lsr
        bcs .last
        LOAD_WORD count, ptr
        beq .general
        lda (count),y
        beq .inline
.general:
        jmp find_inline_generally
.last:  iny
        lda (ptr),y
        bne .general
.inline:
        ldy inlines - 5 + 3,x
        lda inlines - 5 + 4,x
        tax
        sec
        rts

compile_inline:
TRACE_COMPILE_INLINE = *
        lda inline_routines,y
        sta routine
        lda inline_routines + 1,y
        sta routine+1
        ldy #0
        lda (sp),y
        sta acc
        tya
        sta (sp),y
        iny
        lda (sp),y
        sta acc+1
        txa
        sta (sp),y
        jmp (routine)

inline_cons:
        TAKE_FIRST_LEAVING_REST
        jsr compile_value
        jsr emit_push
        ldy #0
        LOAD_WORD acc, sp
        jsr compile_first
        SUBTRACT frame_depth, 2
        lda #OP_CONS
        jsr emit
        jmp compiled
