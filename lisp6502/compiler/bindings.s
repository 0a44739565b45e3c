; Compiling let, and the named let that is a loop.

compile_let:
        jsr next_item
        jsr push_depth
        ldx #1
        jsr compile_bindings
compile_let_body:
TRACE_LET_BODY = *
        jsr slot1
        jsr compile_sequence
        jsr pop
        lda acc
        ldx acc+1
        jsr emit_drop_to
        PUT frame_depth
        jmp drop_leave

; The label's slot gets (position depth . bindings). Boxes are made after it, afresh for each turn.
compile_loop:
        jsr next_item
        jsr acc_to_arg
        jsr next_item
        jsr push_depth
        jsr push_arg
        jsr push
        ldx #0
        jsr compile_bindings
TRACE_LOOP = *
        jsr no_fusing
        jsr load_nil
        jsr track_variable
        jsr slot0
        jsr push_depth
        jsr cons_popped
        lda code_at
        asl
        pha
        lda code_at+1
        rol
        tax
        pla
        jsr cons_ax
        ldy #2
        jsr load_slot_to_arg
        ldy #VARIABLE_SLOT
        jsr store_field
        jsr pop
        jsr drop
        jsr compile_parameters
        jmp compile_let_body

.if !PAGED
; compile_bindings: push the value of each binding, and give its variable that slot.
; in: acc the bindings, X non-zero to box those that must be   out: nothing   clobbers: all   may collect: yes
compile_bindings:
        jsr enter
        txa
        jsr push_byte_and_acc
.binding:
        jsr next_item
        jcc drop2_leave
        jsr push_then_cadr
        lda acc
        beq .by_value
        jsr emit
        jsr slot0
        jsr compile_default
        jmp .valued
.by_value:
        jsr slot0
        jsr take_cddr
        jsr compile_value
.valued:
        jsr pop_car
        beq .binding
        ldy #3
        lda (sp),y
        beq .push
        jsr box_if_needed
.push:  jsr emit_push
        jsr place_variable
        jsr track_variable
        jmp .binding
.endif

; box_if_needed: emit BOX if a variable lives in a pair.
; in: acc the variable   out: keeps acc   clobbers: A X Y opcode scratch   may collect: yes
box_if_needed:
        jsr is_boxed
        bne placed
        lda #OP_BOX
        jmp emit

; place_variable: give a variable the slot just pushed.
; in: acc the variable, frame_depth   out: nothing   clobbers: A Y   may collect: no
place_variable:
TRACE_VARIABLE = *
        ldy #VARIABLE_SLOT
        STORE_WORD acc, frame_depth
placed: rts

; is_optional: test whether a binding is an optional parameter's.
; in: acc the binding   out: Z set if so   clobbers: A X Y ptr   may collect: no
is_optional:
        jsr binding_kind
        cmp #OP_OPTIONAL_ARGUMENT
        rts

; binding_kind: give a binding's kind.
; in: acc the binding   out: A   clobbers: X Y ptr   may collect: no
binding_kind:
        ldy #PAIR_CDR
        jsr field_to_ptr
        ldy #PAIR_CAR
        lda (ptr),y
        rts

; compile_default: if a binding is optional, emit code that replaces a missing argument with its default.
; in: acc the binding   out: nothing   clobbers: all   may collect: yes
compile_default:
        jsr is_optional
        bne placed
        jsr enter
        jsr push_new_label
        lda #OP_JUMP_GIVEN
        jsr emit_jump
        jsr take_cddr
        jsr compile_value
        jsr place_popped_label
        jmp leave

; compile_turn: compile a call of a loop's label: assign the variables that change, and jump back. Jump here.
; in: acc the label, the cursor over the arguments   out: pops the cursor, and leaves   clobbers: all   may collect: yes
compile_turn:
        FIELD VARIABLE_SLOT
        jsr swap_top
        jsr acc_to_arg
        jsr slot0
        jsr take_cddr
        ldx #0
        jsr assign_loop_variables
        jsr top_cadr
        lda acc
        ldx acc+1
        jsr emit_drop_to
        jsr pop_car
        lsr acc+1
        lda acc
        ror
        sec
        sbc code_at
        sta instruction+1
        lda acc+1
        sbc code_at+1
        tax
        jsr load_nil
        lda #OP_LOOP
        jsr emit_with_byte
        jmp leave

; acc = bindings, arg = their new values. All are computed before any is stored. X is non-zero if acc holds one already.
; out: carry set if that one was pushed
assign_loop_variables:
        jsr enter
        stx saved_x
.binding:
        jsr is_pair
        clc
        jne leave
        ldy #PAIR_CDR
        jsr field_to_ptr
        jsr prim_caar
        ldy #PAIR_CAR
        LOAD_WORD ptr2, arg
        iny
        FOLLOW arg
        ldx #ptr2
        jsr is_register
        bne .changed
        lda #MUTATED
        jsr has_flag
        bne .changed
        jsr ptr_to_acc
        jmp .binding
.changed:
        jsr push
        SAVE ptr
        jsr push_arg
        GET ptr2
        lda saved_x
        beq .value
        jsr emit_push
.value: jsr compile_value
        jsr pop_arg
        jsr pop
        ldx #1
        jsr assign_loop_variables
        bcc .store
        lda #OP_POP
        jsr emit
        jsr shallow
.store: jsr pop
        jsr emit_store_slot
        sec
        jmp leave

; push_depth: push frame_depth.
; in: nothing   out: nothing   clobbers: A X Y   may collect: no
push_depth:
        ldx #frame_depth
        jmp push_register
