; Compiling calls.

; compile_call: compile a call. Jump here.
; in: acc the function's code, the cursor over the arguments   out: pops the cursor, and leaves   clobbers: all
; may collect: yes
.if PAGED
compile_call_generally:
.else
compile_call:
.endif
        jsr is_variable
        bne .not_loop
        lda #LOOP_LABEL
        jsr has_flag
        jne compile_turn
.not_loop:
        jsr find_inline
        bcc .general
        cpy #FIRST_TEST
        jcc compile_inline
        cpy #AS_SAME + 1        ; as a value, a comparison is quickest as (if comparison t)
        bcs .general
        jsr cons_onto_popped
        jsr push
        jsr load_true
        jsr list_of_two
        jsr push
        jmp compile_if
.general:
.if PAGED
        jsr TRACE_COMPILE_CALL
.else
TRACE_COMPILE_CALL = *
.endif
        jsr acc_to_arg
        jsr slot0
        jsr count_pairs
        lda count+1
        jne error_too_many_arguments
        lda count
        jsr drop
        jsr push_byte
        jsr push_depth
        jsr swap_registers
        jsr push_arg            ; the stack holds the count, the depth and the arguments
        jsr type_of
        cmp #TYPE_SYMBOL
        beq .callee
        cmp #TYPE_VARIABLE
        beq .variable
        cmp #TYPE_CODE
        bcc .computed
        cmp #TYPE_STRING
        bcc .callee
        bcs .computed
.variable:
        lda #MUTATED
        jsr has_flag
        beq .callee
.computed:
        jsr compile_value
        jsr emit_push
        GET frame_depth         ; a fixnum, which stands for that slot
.callee:
        jsr swap_top
        jsr first_item          ; nil stands in if there is none
.argument:
        jsr compile_value
        jsr has_items
        bne .call
        jsr emit_push
        jsr next_item
        jmp .argument
.call:  jsr drop
        jsr pop
        ldy #3
        lda (sp),y
        sta instruction+2
        jsr emit_function_call
        jsr type_of
        pha
        RESTORE frame_depth
        pla
        bne .done
        ldx #2
        lda #OP_DROP
        jsr emit_with_byte
.done:  jmp compiled
        IN_ORDER TYPE_, 2, PAIR, CODE, CLOSURE, PRIMITIVE, AUTOLOAD, STRING
.assert AS_COMPARE == FIRST_TEST && AS_SAME == AS_COMPARE + 2, "the comparisons are the first tests"

; emit_function_call: emit a call of a symbol, a function, a variable, or the slot at some depth.
; in: acc, instruction+2 the count of arguments, context   out: keeps acc   clobbers: A X Y fn opcode instruction scratch
; may collect: yes
emit_function_call:
        PUT instruction
        jsr type_of
        beq .slot
        ldx #OP_CALL_GLOBAL
        cmp #TYPE_SYMBOL
        beq .emit
        bcs .variable
        cmp #TYPE_PRIMITIVE
        bne .constant
        ldy #PRIMITIVE_ARITY
        lda (acc),y
        cmp #TAIL
        bcs .constant
        jsr acc_to_fn
        ldx instruction+2
        jsr primitive_fits
        bcc .constant
        ldy #PRIMITIVE_ENTRY
        LOAD_WORD instruction, fn
        lda #OP_PRIMITIVE
        jmp emit
.constant:
        ldx #OP_CALL_CONSTANT
        bne .emit
.slot:  lda acc
        ldx acc+1
        jsr depth_above
        jmp .local
.variable:
        jsr locate_variable
.local: lda count+1
        sta instruction
        lda count
        sta instruction+1
        ldx #OP_CALL_LOCAL
.emit:  txa
        bit context
        jpl emit
        pha
        lda link_depth
        ldx #0
        jsr depth_above
        lda link_depth
        sec
        sbc #4
        ldx count
        ldy count+1
        beq .near
        ldx #FAR_LINK
        ora #1                  ; which no count of arguments matches, so the call takes the slow way
.near:  stx instruction+3
        sta instruction+4
        pla
        clc
        adc #OP_TAIL_GLOBAL - OP_CALL_GLOBAL
        jmp emit
        IN_ORDER OP_CALL_, 2, GLOBAL, CONSTANT, LOCAL
        IN_ORDER OP_TAIL_, 2, GLOBAL, CONSTANT, LOCAL
.assert TYPE_AUTOLOAD < TYPE_SYMBOL && TYPE_SYMBOL < TYPE_VARIABLE, "functions lie below symbols, and variables above"
