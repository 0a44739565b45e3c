; Compiling functions and closures.

is_procedure = saved_y          ; non-zero: the function is a macro's
parameter_total = argc

MOST_VARIABLES = 100
MOST_CAPTURES  = 120

; compile_top_level: make a function of no arguments.
; in: acc the code of its body   out: acc   clobbers: all   may collect: yes
compile_top_level:
        jsr list_of_one
        jsr cons_nil
        jsr cons_nil
        ldx #0
.if PAGED
        jsr compile_code
        lda #TOP_LEVEL_CODE
        jmp install_code
.else
; compile_code: compile a function.
; in: acc (captures bindings . body), X non-zero for a macro's procedure   out: acc = its code object; keeps context
; clobbers: all   may collect: yes
compile_code:
TRACE_CODE_START = *
        jsr enter
        stx is_procedure
        SAVE code
        SAVE acc_variable
        SAVE label
        ldx #0
.save:  stx saved_x
        lda code_at,x
        jsr push_byte
        ldx saved_x
        inx
        cpx #opcode - code_at
        bne .save
        lda is_procedure
        jsr push_byte_and_acc
        jsr start_code
TRACE_CODE_BEGUN = *
        jsr next_item
        LDAX remember_slot
        jsr map_list
        jsr swap_top
        jsr push                ; the stack holds the flag, each capture with its outer slot, and (bindings . body)
        ldy #5
        lda (sp),y
        beq .function
        lda #2
        jsr set_arity
        jsr place_captures
        jsr next_item
        ldx #1
        jsr compile_bindings
        jmp .body
.function:
        jsr take_car
        jsr place_parameters
        jsr track_variable
        jsr place_captures
        jsr next_item
        jsr compile_parameters
.body:
TRACE_CODE_BODY = *
        lda #IN_TAIL
        sta context
        jsr pop
        jsr compile_sequence
.capture:
        jsr next_item
        bcc .restored
        ldy #PAIR_CAR
        jsr field_to_arg
        jsr take_cdr
        ldy #VARIABLE_SLOT
        jsr store_field
        jmp .capture
.restored:
        jsr drop2
        jsr finish_code
TRACE_CODE_FINISHED = *
        ldx #opcode - code_at - 1
.restore:
        jsr pop_byte
        sta code_at,x
        dex
        bpl .restore
        RESTORE label
        RESTORE acc_variable
        RESTORE code
        jmp leave
.assert last_op_at == code_at + 2 && operands_at == code_at + 4 && frame_depth == code_at + 6
.assert link_depth == code_at + 8 && context == code_at + 9 && opcode == sense + 1, "saved as one run of bytes"
.endif

remember_slot:
        jsr push
        FIELD VARIABLE_SLOT
        jmp cons_popped

; set_arity: start the frame, with the arguments and the link.
; in: A how many arguments   out: link_depth, frame_depth   clobbers: A Y   may collect: no
set_arity:
        ldy #CODE_ARITY
        sta (code),y
        asl
        bne .slots
        lda #2
.slots: adc #4
        sta link_depth
        sta frame_depth
        lda #0
        sta frame_depth+1
        rts

; place_parameters: give a function's bindings their slots, and the function its arity.
; in: acc the bindings   out: acc = the last variable, or nil   clobbers: all   may collect: yes
place_parameters:
        jsr count_pairs
        lda count+1
        bne .too_many
        lda count
        cmp #MOST_VARIABLES + 1
        bcs .too_many
        sta parameter_total
        lda #0
        sta frame_depth
        sta frame_depth+1
        sta instruction
        sta instruction+1
        jsr push
        jsr clear_arg
.binding:
        jsr next_item
        bcc .placed
        jsr binding_kind
        cmp #OP_REST_ARGUMENTS
        beq .rest
        inc instruction+1
        inc instruction+1
        cmp #OP_OPTIONAL_ARGUMENT
        beq .variable
        inc instruction
.rest:  inc instruction
.variable:
        jsr take_car
        jsr deepen
        jsr place_variable
        jsr acc_to_arg
        jmp .binding
.placed:
        jsr drop
        lda parameter_total
        jsr set_arity
        lda instruction
        cmp instruction+1
        jeq arg_to_acc
        lda #VARIADIC
        ldy #CODE_ARITY
        sta (code),y
        lda #OP_ARGUMENTS
        jsr emit
        jmp arg_to_acc
.too_many:
        jmp error_too_many_variables

; place_captures: make locals of what a function captures.
; in: the captures in stack slot 1   out: nothing   clobbers: all   may collect: yes
place_captures:
        jsr slot1
        jsr count_pairs
        lda count+1
        bne .too_many
        lda count
        beq .done
        cmp #MOST_CAPTURES + 1
        bcs .too_many
        pha
        tax
        lda #OP_UNPACK
        jsr emit_with_byte
        pla
        cmp #16
        bcc .place
        lda #OP_CHECK_STACK
        jsr emit
.place: jsr push
.capture:
        jsr next_item
        jcc drop
        jsr take_car
TRACE_CAPTURE = *
        jsr deepen
        jsr place_variable
        jmp .capture
.too_many:
        jmp error_too_many_variables
.done:  rts

; compile_parameters: fill in defaults and make boxes for bindings whose slots hold their arguments.
; in: acc the bindings   out: nothing   clobbers: all   may collect: yes
compile_parameters:
        jsr enter
        jsr push
.binding:
        jsr next_item
        jcc drop_leave
        jsr push
        jsr is_optional
        beq .rewrite
        jsr take_car
        jsr is_boxed
        beq .rewrite
        jsr drop
        jmp .binding
.rewrite:
        jsr top_car
        jsr emit_load_slot
        jsr slot0
        jsr compile_default
        jsr pop_car
        jsr box_if_needed
        jsr emit_store_slot
        jmp .binding

compile_macro_lambda:
        ldx #1
        SKIP_TWO
compile_lambda:
        ldx #0
        jsr slot0
        jsr compile_code
.if PAGED
        lda #LASTING_CODE
        jsr install_code
.endif
        jsr swap_for_car
        bne .closure
        jsr slot0
        jsr emit_constant
        jmp compiled
.closure:
        jsr push_depth
        jsr push
.capture:
        jsr next_item
        bcc .close
        jsr emit_load_slot
        jsr emit_push
        jmp .capture
.close: jsr drop
        jsr pop_depth
        sta instruction+2
        jsr slot0
        lda #OP_CLOSURE
        jmp compiled_with_value

; Pop a depth into frame_depth. out: A = how many words that takes off
pop_depth:
        jsr pop
        lda acc
        ldx acc+1
        jsr depth_above
        PUT frame_depth
        lsr count+1
        lda count
        ror
        rts
