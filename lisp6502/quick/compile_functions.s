; The compiler's quick paths for functions and bindings.

; The state of the function around the one being compiled. Each word on the stack starts with a byte that is even.
.macro EACH_OUTER_BYTE DO
        @DO frame_depth, code_at
        @DO context, code_at+1
        @DO last_opcode, last_op_at
        @DO link_depth, last_op_at+1
        @DO context, frame_depth+1
        @DO context, sense
.endm
.define OUTER_BYTES 12
.macro SAVE_OUTER EVEN, OTHER
        iny
        lda @EVEN
        and #$FE                ; outside any function it may be anything
        sta (sp),y
        iny
        lda @OTHER
        sta (sp),y
.endm
.macro RESTORE_OUTER EVEN, OTHER
        iny
        lda (sp),y
        sta @EVEN
        iny
        lda (sp),y
        sta @OTHER
.endm

; The stack comes to hold that state, each capture with its outer slot, and (bindings . body).
compile_code:
TRACE_CODE_START = *
        ENTER_WITH code, acc_variable, label
        stx is_procedure
        GROW_STACK OUTER_BYTES + 4
        ldy #PAIR_CDR
        lda #NIL
        sta (sp),y
        iny
        lda #0
        sta (sp),y
        EACH_OUTER_BYTE SAVE_OUTER
        ldy #0
        STORE_WORD sp, acc
        jsr start_code
TRACE_CODE_BEGUN = *
        TAKE_FIRST_LEAVING_REST
        lda acc+1
        beq .remembered
        LDAX remember_slot
        jsr map_list
        ldy #2
        STORE_WORD sp, acc
.remembered:
        lda is_procedure
        beq .function
        lda #2
        jsr set_arity
        jsr .captures
        ldx #1
        jsr compile_bindings
        jmp .body
.captures:
        ldy #3
        lda (sp),y
        beq .placed
        jsr place_captures
.placed:
        jmp next_item
.function:
        jsr top_car
        jsr place_plain_parameters
        bcs .plain
        jsr place_parameters
        jsr track_variable
        jsr .captures
        jsr compile_parameters
        jmp .body
.plain: jsr track_variable
        jsr .captures
.body:
TRACE_CODE_BODY = *
        lda #IN_TAIL
        sta context
        ldy #0
        LOAD_WORD acc, sp
        DROP_WORD
        jsr compile_sequence
.capture:
        ldy #1
        lda (sp),y
        beq .restored
        jsr next_item
        ldy #PAIR_CAR
        LOAD_WORD arg, acc
        jsr take_cdr
        ldy #VARIABLE_SLOT
        STORE_WORD arg, acc
        jmp .capture
.restored:
        SHRINK_STACK 2
        jsr finish_code
TRACE_CODE_FINISHED = *
        ldy #$FF
        EACH_OUTER_BYTE RESTORE_OUTER
        iny
        LOAD_WORD label, sp
        iny
        LOAD_WORD acc_variable, sp
        iny
        LOAD_WORD code, sp
        LEAVE_UNDER OUTER_BYTES / 2 + 3

; What place_parameters does, if every one is required and needs no box. out: carry set if so; otherwise keeps acc
place_plain_parameters:
        lda #0
        sta parameter_total
        ldx acc
        lda acc+1
        beq .plain
.check: stx ptr
        sta ptr+1
        ldy #PAIR_CAR
        LOAD_WORD ptr2, ptr
        dey
        LOAD_WORD tmp, ptr2
        iny
        FOLLOW ptr2
        ldy #PAIR_CAR
        lda (ptr2),y
        cmp #OP_OPTIONAL_ARGUMENT
        bcs .other
        ldy #VARIABLE_FLAGS
        lda (tmp),y
        cmp #MUTATED | CAPTURED
        bcs .other
        inc parameter_total
        lda parameter_total
        cmp #MOST_VARIABLES + 1
        bcs .other
        ldy #PAIR_CDR
        X_A_FROM ptr
        bne .check
.plain: sta frame_depth
        sta frame_depth+1
        ldx acc
        lda acc+1
        beq .placed
.place: stx ptr
        sta ptr+1
        ldy #PAIR_CAR
        LOAD_WORD ptr2, ptr
        dey
        LOAD_WORD acc, ptr2
        inc frame_depth
        inc frame_depth
        jsr place_variable
        ldy #PAIR_CDR
        X_A_FROM ptr
        bne .place
.placed:
        lda parameter_total
        jsr set_arity
        sec
        rts
.other: clc
        rts
.assert 2 * MOST_VARIABLES < 256

; The stack holds X, the cursor over the bindings, and the one in hand.
compile_bindings:
        lda acc+1
        bne .some
        rts
.some:  stx tmp+1
        lda #0
        sta tmp
        ENTER_WITH tmp, acc, acc
.binding:
        ldy #PAIR_CDR
        lda (acc),y
        sta (sp),y
        iny
        lda (acc),y
        sta (sp),y
        ldy #PAIR_CAR
        FOLLOW acc
        sta (sp),y
        dey
        txa
        sta (sp),y
        ldy #PAIR_CDR
        LOAD_WORD ptr, acc
        ldy #PAIR_CAR
        lda (ptr),y
        beq .by_value
        cmp #OP_OPTIONAL_ARGUMENT
        beq .optional
        jsr emit
        jmp .valued
.optional:
        jsr emit
        jsr compile_default
        jmp .valued
.by_value:
        ldy #PAIR_CDR
        LOAD_WORD acc, ptr
        jsr compile_value
.valued:
        jsr top_car
        beq .next
        ldy #VARIABLE_FLAGS
        lda (acc),y
        cmp #MUTATED | CAPTURED
        bcc .push
        ldy #5
        lda (sp),y
        beq .push
        lda #OP_BOX
        jsr emit
.push:  jsr emit_push
        jsr place_variable
        jsr track_variable
.next:  ldy #2
        LOAD_WORD acc, sp
        jne .binding
        LEAVE_UNDER 3
