; The compiler, from expanded code to bytecode. Code leaves its value in acc; context says what becomes of it.
; A special form's routine finds a cursor over its operands on the stack.

FOR_VALUE  = $00
FOR_EFFECT = $40
IN_TAIL    = $80
.assert IN_TAIL == $80 && FOR_EFFECT == $40, "tested with bit"
.assert sense == context + 1, "saved as one word"

.if !PAGED
; compile_first: compile the first code of a list, for its value.
; in: acc   out: nothing   clobbers: all   may collect: yes
compile_first:
        jsr take_car
; compile_value: compile code for its value.
; in: acc   out: keeps context sense label   clobbers: all   may collect: yes
compile_value:
        ldx #FOR_VALUE
        beq compile_in_context  ; on eater, a BIT would read where nothing answers
compile_effect:
        ldx #FOR_EFFECT
; Compile acc in context X, keeping context, sense and label.
compile_in_context:
        jsr enter
        stx saved_x
        SAVE context
        SAVE label
        lda saved_x
        sta context
        jsr compile
        RESTORE label
        RESTORE context
        jmp leave

; compile: compile code in the current context.
; in: acc, context   out: nothing   clobbers: all   may collect: yes
compile:
TRACE_COMPILE_FORM = *
TRACE_COMPILE_ATOM = *
        jsr constant_value
        bcs compile_constant
        jsr type_of
        cmp #TYPE_PAIR
        beq .form
        cmp #TYPE_SYMBOL
        beq compile_global
; compile_variable: compile a reference to a local variable.
; in: acc, context   out: nothing   clobbers: A X Y acc opcode instruction scratch   may collect: yes
compile_variable = *
        jsr emit_load_slot
        jsr is_boxed
        bne return_if_tail
        lda #OP_CAR
        SKIP_TWO
.endif
; compile_global: compile a reference to a global variable.
; in: acc the symbol, context   out: nothing   clobbers: A X Y acc opcode instruction scratch   may collect: yes
compile_global = *
        lda #OP_GLOBAL
        jsr emit_with_value
        jmp return_if_tail
.if !PAGED
.form:  jsr enter
        jsr first_item
        jsr type_of
        cmp #TYPE_SPECIAL
        jne compile_call
        ldy #SPECIAL_COMPILE
        ldx #vector
        jsr field_to_register
        jmp (vector)
.endif

; compile_constant: compile a constant, unless only its effect is wanted.
; in: acc the value, context   out: nothing   clobbers: A X Y acc opcode instruction scratch   may collect: yes
compile_constant:
        bit context
        bvs compiled_atom
        jsr emit_constant
; return_if_tail: emit a return if the code is in tail position.
; in: context   out: keeps acc   clobbers: A X Y opcode instruction scratch   may collect: yes
return_if_tail:
        bit context
        jmi emit_return
compiled_atom:
        rts

; compiled: end a form's routine whose value is in acc at run time. Jump here.
; in: context   out: pops the cursor, and leaves   clobbers: A X Y opcode instruction scratch   may collect: yes
compiled:
TRACE_COMPILED_FORM = *
.if PAGED
        bit context
        bpl .leave
        jsr emit_return
.leave: LEAVE_UNDER 1
.else
        jsr return_if_tail
        jmp drop_leave
.endif

compile_template_symbol:
        jsr slot0
        lda #OP_TEMPLATE_SYMBOL
; compiled_with_value: end a form's routine with an instruction that has a value. Jump here.
; in: A the opcode, acc the value   out: nothing   clobbers: all   may collect: yes
compiled_with_value:
        jsr emit_with_value
        jmp compiled

compile_begin:
        jsr pop
        jsr compile_sequence
        jmp leave

.if !PAGED
; compile_sequence: compile a list of code, the last in the current context.
; in: acc, context   out: nothing   clobbers: all   may collect: yes
compile_sequence:
        jsr enter
        jsr first_item          ; nil if there is none
.form:  jsr has_items
        bne .last
        jsr compile_effect
        jsr next_item
        jmp .form
.last:  jsr drop
        jsr compile
        jmp leave
.endif

; compile_if: the routine of if. Jump here.
; in: the cursor over its operands   out: pops the cursor, and leaves   clobbers: all   may collect: yes
compile_if:
.if PAGED
        jsr save_label
.endif
        jsr next_item
        jsr push_new_label
        lda #0
        sta sense
        jsr compile_test
        jsr slot1
        jsr take_car
        jsr compile
        jsr slot1
        jsr take_cdr
        jsr is_pair
        beq .else
        bit context
        bvs .done
.else:  jsr prim_car
        ldy #2
        jsr store_slot
        jsr push_new_label
        lda #OP_JUMP
        jsr emit_jump
        jsr pop
        jsr push_under
        jsr place_popped_label
        jsr slot1
        jsr compile
.done:  jsr place_popped_label
.if PAGED
        jsr drop
        jmp leave_with_label
.else
        jmp drop_leave
.endif

compile_and:
        jsr load_true
        lda #OP_JUMP_FALSE
        bne compile_logic
compile_or:
        jsr load_nil
        lda #OP_JUMP_TRUE
compile_logic:
.if PAGED
        jsr truth_jump
.endif
        pha
        jsr has_items
        beq .operands
        pla
        jmp compiled_constant
.operands:
.if PAGED
        jsr save_label
.endif
        jsr pop
        jsr push_new_label
        pla
        jsr push_byte_and_acc
.operand:
        jsr next_item
        jsr has_items
        bne .last
        jsr compile_value
        ldy #3
        lda (sp),y
        jsr emit_jump
        jmp .operand
.last:  jsr drop2
        jsr compile
        jsr place_popped_label
        jsr return_if_tail
.if PAGED
        jmp leave_with_label
.else
        jmp leave
.endif

compile_set:
        jsr compile_assignment
        bcc compiled_here
        lda #OP_SET_GLOBAL
        jsr emit_with_value
compiled_here:
        jmp compiled

compile_define:
        jsr compile_assignment
        bcc .local
        lda #OP_DEFINE
        jmp compiled_with_value
.local: jsr variable_symbol
compiled_constant:
        jsr compile_constant
        jmp drop_leave

; If acc is a variable, acc = its plain name.
variable_symbol:
        jsr is_variable
        bne is_symbol_already
        jsr load_variable_name
        jmp plain_symbol
is_symbol_already:
        rts

; Compile the value of (target value) on the stack, and store it if the target is local.
; out: acc = the target; carry set if it is global
compile_assignment:
        jsr slot0
        jsr enter
        jsr push_then_cadr
        jsr car_if_pair
        lda #<special_lambda
        jsr is_special
        bne .value
        jsr top_car
        jsr variable_symbol
        PUT code_name
.value: jsr top_cadr
        jsr compile_value
        jsr pop_car
        jsr is_variable
        sec
        jne leave
        jsr is_boxed
        beq .boxed
        jsr emit_store_slot
        clc
        jmp leave
.boxed: jsr locate_variable
        lda #OP_SET_BOX
        jsr emit_for_far_variable
        clc
        jmp leave

car_if_pair:
        jsr is_pair
        jeq take_car
        rts
