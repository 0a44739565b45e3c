; Bodies. Definitions in one may refer to each other, and may come from macros, so the heads of all its forms are
; expanded first. Each form then waits, as (chain . form), until every name is bound.
;
; A body's first definition stays at the head of env, and the later ones go in behind it. So a macro that holds that
; environment, and every alias that it has made, sees the whole body.

expand_begin:
        jsr slot0
        jsr is_in_function
        beq .spliced
        jsr expand_body
        jmp expanded_operands
.spliced:
        jsr count_form
.if PAGED
        jsr claim_own_globals
.endif
        CLEAR form              ; so its forms stand where it does
        jmp expand_operands

; The whole of a form that a macro has asked to see does not count: what it defines belongs to the body around the call.
; is_in_function: test whether a special form stands inside a function or let.
; in: its cursor, its object and the form around it on the stack   out: Z clear if so   clobbers: A Y   may collect: no
is_in_function:
        lda expand_mode
        and #MODE_LOCAL
        beq .done
        ldy #5
        lda (sp),y
.done:  rts

; expand_sequence: expand the forms in a scope of local macros. Inside a function they are a body.
; in: acc the forms   out: acc   clobbers: all   may collect: yes
expand_sequence:
        lda expand_mode
        and #MODE_LOCAL
        jeq expand_each
; expand_body: expand forms among which there may be definitions.
; in: acc the forms   out: acc, carry set if there were any   clobbers: all   may collect: yes
.if PAGED
expand_body_generally:
.else
expand_body:
.endif
        jsr enter
        ldx #0
        jsr open_scope
        jsr scan_forms
        jsr expand_waiting_forms
        lda bindings+1
        cmp #1
        bcc .done
        bit expand_mode
        bmi .done
        jsr with_bindings
        lda #<special_let
        jsr cons_special
        jsr list_of_one
        sec
.done:  jmp close_scope_leave

; define_in_scope: bind a name in the open scope. The caller must then add to bindings, which says that it has begun.
; in: acc the name   out: acc = the name's variable, env   clobbers: all   may collect: yes
define_in_scope:
        jsr push
        jsr make_variable
        lda bindings+1
        beq .placed
        ldy #VARIABLE_NEXT
        ldx #env
        jsr field_to_register
.byte:  lda (env),y
        sta (acc),y
        lda acc - VARIABLE_NEXT,y
        sta (env),y
        dey
        cpy #VARIABLE_NEXT
        bcs .byte
.placed:
        jsr pop
        jmp resolve             ; which finds the head, if that is being defined again

        SHARED TRACE_SCANNED
scan_forms:
        LDAX scan_form
        jmp map_list

scan_form:
        jsr enter
        SAVE chain
        jsr expand_head
        lda #<special_begin
        jsr means_special
        beq .begin
        lda #<special_define
        jsr means_special
        beq .define
        lda #<special_define_syntax
        jsr means_special
        beq .syntax
        lda #<special_eval_when_compile
        jsr means_special
        bne .wait
        jsr expand
.wait:  SAVE chain
        jsr cons_popped
        jmp leave_expansion
.begin: jsr .operands
        jsr scan_forms
        lda #<special_scanned_begin
.headed:
        jsr cons_special
        jmp .wait
.syntax:
        jsr .operands
        jsr bind_macro_function
        jsr load_nil
        jsr make_quote
        jmp .wait
.define:
        jsr .operands
        jsr push
        jsr defined_name
        jsr define_in_scope
        jsr bind_to_nil
        jsr pop
        lda #<special_local_define
        jmp .headed
.operands:
TRACE_SCANNED = *
        PUT form
        jmp take_cdr

expand_waiting_forms:
        LDAX .form
        jmp map_list
.form:  ldy #PAIR_CAR
        ldx #chain
        jsr field_to_register
        jsr count_depth
        jsr take_cdr
        jmp expand

expand_scanned_begin:
        jsr slot0
        jsr expand_waiting_forms
        lda #<special_begin
        jmp expanded_special
