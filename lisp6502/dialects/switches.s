; Choosing a dialect, and the switches that are small enough to need no file of their own.

; For each dialect, its switches and its reader's.
dialect_table:
        .byte 0, 0
        .byte NIL_ONLY | TWO_NAMESPACES | UNHYGIENIC, STANDARD_TEXT | FUNCTION_QUOTE
        .byte NIL_ONLY | TAIL_STEPS | BINDABLE_CORE | BOUND_LITERALS | OWN_DEFINITIONS | BOXED_ASSIGNMENTS
        .byte ROUND_BRACKETS | STANDARD_TEXT | T_IS_NAME | NIL_IS_NAME
        .byte 0, T_IS_NAME | HQL_MARKS
        .byte UNHYGIENIC, STANDARD_TEXT | T_IS_NAME
.assert * - dialect_table == LFE_DIALECT + 2

; start_dialect: enter a dialect, with its hygiene as it starts.
; in: A the dialect   out: nothing   clobbers: A X   may collect: no
start_dialect:
        tax
        beq set_dialect
        lda dialect_table,x
        lsr
        lda #0
        bcs .hygiene
        lda #ALIASING
.hygiene:
        sta dialect_hygiene - CL_DIALECT,x
        lda #$80
        sta dialects_used
        txa
.assert UNHYGIENIC == 1
; set_dialect: go back to a dialect.
; in: A the dialect   out: nothing   clobbers: A X   may collect: no
set_dialect:
        sta dialect
        ldx open_files
        bne .in_file
        sta prompt_dialect
.in_file:
        tax
        lda dialect_table,x
        sta switches
        lda dialect_table + 1,x
        sta reader_switches
        rts

; reset_dialect: forget the dialects of the files that were being loaded. After a boot, take the one that the host asks for.
; in: nothing   out: nothing   clobbers: A X   may collect: no
reset_dialect:
        lda #0
        sta at_head
        lda host_flags
        and #HOST_DIALECT
        beq .as_it_was
        lsr
        sta first_dialect
        lda host_flags
        and #$FF - HOST_DIALECT
        sta host_flags
; leave_file_dialect: go back to the dialect that the session started in.
; in: first_dialect   out: nothing   clobbers: A X   may collect: no
leave_file_dialect = *
        lda first_dialect
        jmp start_dialect
.as_it_was:
        lda prompt_dialect
        jmp set_dialect
.assert HOST_DIALECT == 2 * DIALECT_MASK

; context_switches: give the switches of a context's dialect.
; in: A the context   out: A, X = the dialect   clobbers: nothing   may collect: no
context_switches:
        and #DIALECT_MASK
        tax
        lda dialect_table,x
        rts

; dialect_env: give the environment of a macro that is defined now, outside any scope.
; in: nothing   out: A its low byte; the high one is 0   clobbers: nothing   may collect: no
dialect_env:
        lda dialect
        beq .default
        ora #USER_CONTEXT
        rts
.default:
        lda #NIL
        rts

; macro_hygiene: give ALIASING if the macro being expanded is hygienic.
; in: macro_object   out: A   clobbers: X Y ptr   may collect: no
macro_hygiene:
        jsr macro_context
        cmp #USER_CONTEXT
        bcs .users
        lda #ALIASING
        rts
.users: and #DIALECT_MASK
        tax
        beq .default
        lda dialect_hygiene - CL_DIALECT,x
        rts
.default:
        lda hygiene_on
        rts

; dialect_prim_hygiene: the primitive (hygiene [on]), in a dialect.
; in: X arguments, acc   out: acc   clobbers: A Y   may collect: no
dialect_prim_hygiene:
        ldy dialect
        txa
        beq .answer
        jsr is_false
        beq .store
        lda #ALIASING
.store: sta dialect_hygiene - CL_DIALECT,y
.answer:
        lda dialect_hygiene - CL_DIALECT,y
        cmp #1
        jmp load_if_carry

; has_foreign_truth: test whether a form was written where truth is not what it is in the current dialect.
; in: acc the form   out: carry set if so; keeps acc   clobbers: A X Y ptr   may collect: no
has_foreign_truth:
        clc
        bit dialects_used
        bpl .done
        jsr push
        jsr is_pair
        bne .name
        jsr take_car
.name:  jsr find_context
        and #USER_CONTEXT
        bne .users
        lda name_context
        cmp #FOREIGN_TRUTH
        jmp pop
.users: lda name_context
        jsr context_switches
        eor switches
        asl
        jmp pop
.done:  rts
.assert NIL_ONLY == $80

; The compiler knows only the current dialect's truth, so such a test becomes (not (null test)) or (null (not test)).
; keep_truth: give an if the truth of the dialect that it was written in.
; in: form; its cursor on the stack   out: the cursor   clobbers: all   may collect: yes
keep_truth:
        bit expand_mode
        bmi .done
        jsr load_form
        jsr has_foreign_truth
        bcc .done
        jsr next_item
        lda switches
        jsr .wrap
        lda switches
        eor #NIL_ONLY
        jsr .wrap
        jsr cons_onto_popped
        jmp push
.wrap:  pha
        jsr list_of_one
        pla
        asl
        LDAX builtin_null
        bcc .call
        LDAX builtin_not
.call:  jmp cons_ax
.done:  rts

; expand_tail_steps: go on with expand_head after its first step, each step taking the place in chain of the one before.
; Jump here.
; in: acc   out: as from expand_head   clobbers: all   may collect: yes
expand_tail_steps:
        LDAX 2 * (MOST_TAIL_STEPS - 1)
        jsr push_ax
.step:  jsr find_macro
        bcc .done
        jsr is_worth_expanding
        bcc .done
        jsr use_compiled_logic
        beq .done
        lda #1
        jsr .spend
TRACE_TAIL_STEP = *
        jsr push
        GET chain
        jsr take_cddr
        PUT chain
        dec MACRO_DEPTH
        jsr slot0
        jsr expand_step
        jsr pop_arg
        jsr push
        jsr push_arg
        jsr list_of_two
        SET_WORD fn, builtin_equal
        jsr call_with_list
        jsr is_nil
        jsr pop_keeping_flags
        beq .step
        lda #IDLE_STEP_COST
        jsr .spend
        jmp .step
.done:  jmp drop_leave
.spend: asl
        sta tmp
        ldy #0
        lda (sp),y
        sec
        sbc tmp
        sta (sp),y
        iny
        lda (sp),y
        sbc #0
        sta (sp),y
        jcc error_macro_depth
        rts
