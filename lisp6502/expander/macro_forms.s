; The special forms that define macros, globally and locally.

seen_pattern   = argc
binder_routine = count

need_defmacro_item:
        jsr next_item
        bcs have_item
bad_defmacro:
        jsr load_form
        jmp error_bad_defmacro
have_item:
        rts

global_macro_name:
        jsr name_nil
        jsr push
        jsr need_macro_name
        jsr pop
        jmp global_name

expand_defmacro:
        jsr need_defmacro_item
defmacro_named:
        jsr global_macro_name
.if PAGED
        jsr acc_to_arg
.endif
        jsr swap_top
.if PAGED
        jsr note_definition
.endif
        jsr rewrite_clauses
.if PAGED
        lda #ADVISE_MACRO_PARAMETERS
        jsr simplify_parameters
.endif
        jsr push
        jsr expand_macro_function
        bit expand_mode
        bmi .plain
        lda #<special_macro_lambda
        jsr cons_special
        jsr swap_top
; The stack holds the name and code for the procedure, and acc is the source.
define_macro_code = *
        jsr make_quote
        jsr list_of_two
        jsr swap_top
        jsr make_quote
        jsr cons_onto_popped
        LDAX builtin_define_macro
        jsr cons_ax
        jsr drop
        jmp expanded
.plain: jsr drop
        jsr cons_popped
        jmp expanded_onto_popped

; (define-macro name function), or (define-macro (name . parameters) . body) as a defmacro.
expand_define_macro:
        jsr need_defmacro_item
        jsr is_pair
        bne .function
        jsr push
        lda #<special_defmacro  ; in the same page as the object that it replaces
        ldy #4
        sta (sp),y
        jsr top_cdr
        jsr push_then_slot2
        jsr cons_popped
        ldy #2
        jsr store_slot
        jsr pop_car
        jmp defmacro_named
.function:
        jsr global_macro_name
        jsr push_under
        jsr need_defmacro_item
        jsr has_items
        jeq bad_defmacro
        jsr drop
        jsr expand
        bit expand_mode
        bmi .plain
        jsr push_then_nil
        jmp define_macro_code
.plain: jsr list_of_two
        jmp expanded_onto_popped

; (macro-lambda parameters . body) gives a local macro's procedure.
expand_macro_lambda:
        jsr slot0
        jsr expand_macro_function
        jmp expanded_operands

; If acc, which follows a macro's name, is clauses, make it (%arguments (%clauses . clauses)).
rewrite_clauses:
        jsr push
        jsr push
        lda #0
        sta seen_pattern
.clause:
        jsr next_item
        bcc .all_clauses
        jsr is_pair
        bne .no
        jsr take_car
        jsr is_nil
        beq .pattern
        jsr is_pair
        beq .compound
        jsr plain_symbol
        lda #<sym_anything
        jsr is_symbol
        bne .no
        lda seen_pattern
        bne .clause
.no:    jsr drop
        jmp pop
.compound:
        jsr take_car
        jsr find_word
        txa
        bmi .no
        cmp #clause_heads - keywords
        bcc .no
.pattern:
        lda #1
        sta seen_pattern
        bne .clause
.all_clauses:
        lda seen_pattern
        beq .no
        jsr .no
        lda #<sym_clauses
        jsr cons_symbol
        jsr list_of_one
        lda #<sym_arguments
        jmp cons_symbol

; The macros of a macrolet or let-macro see each other and themselves; those of a let-syntax do not.
expand_macrolet:
        LDAX bind_macro_definition
        bne bind_seeing_each_other
expand_let_macro:
        LDAX bind_macro_function
bind_seeing_each_other:
        jsr bind_local_macros
        jmp expand_macro_scope
expand_let_syntax:
        LDAX bind_macro_function
        jsr bind_local_macros
        jsr push
.macro: jsr next_item
        bcc .bound
        jsr acc_to_arg
        jsr slot3               ; the env outside the scope
.if PAGED
        lda acc+1
        bne .has_env
        jsr dialect_env
        sta acc
.has_env:
.endif
        ldy #MACRO_ENV
        jsr store_field
        jmp .macro
.bound: jsr drop
expand_macro_scope:
        jsr slot3
.if PAGED
        jsr forget_source
.endif
        jsr expand_sequence
        jsr close_scope
        bcc .no_definitions
        lda expand_mode
        and #MODE_PLAIN | MODE_LOCAL
        cmp #MODE_PLAIN | MODE_LOCAL
        bne .no_definitions
        jsr cons_nil            ; a begin would spill them into the body around it
        lda #<special_let
        bne .headed
.no_definitions:
        jsr is_pair
        bne .begin
        ldy #PAIR_CDR + 1
        lda (acc),y
        bne .begin
        jsr take_car
        jmp expanded_whole
.begin: lda #<special_begin
.headed:
        jmp expanded_special

; Open a scope, and bind each definition of the form's first operand with routine A,X. out: acc = the macros
bind_local_macros:
        sta binder_routine
        stx binder_routine+1
        jsr need_item
        ldx #0
        jsr open_scope
        lda binder_routine
        ldx binder_routine+1
        jmp map_list

; (name parameters . body)
bind_macro_definition:
        jsr enter
        jsr push
        jsr need_defmacro_item
        jsr swap_top
        jsr rewrite_clauses
.if PAGED
        lda #ADVISE_MACRO_PARAMETERS
        jsr simplify_parameters
.endif
        jsr push
        lda #<special_macro_lambda
        jsr cons_special
        jmp bind_local_macro

; bind_macro_function: bind a local macro in the open scope.
; in: acc (name function)   out: acc = the macro, env, bindings   clobbers: all   may collect: yes
bind_macro_function:
        jsr enter
        jsr vector_items
        jsr name_and_value
        jsr push_nil
; The stack holds the name and the source, and acc is a form that gives the procedure.
bind_local_macro:
        MOVE arg, env
        jsr prepare_in_env
        jsr call_prepared
        jsr swap_top
        jsr push_then_slot2
        jsr need_macro_name
        jsr slot2
        jsr define_in_scope
        lda #BY_VALUE
        jsr add_step
        lda #MODE_THOROUGH
        jsr add_mode
        MOVE arg, env
        lda #TYPE_MACRO
        jsr make_macro
TRACE_LOCAL_MACRO = *
        jsr drop2
        jsr swap_top
        jsr resolve
        lda #LOCAL_MACRO
        jsr set_flag
        jsr pop_after_arg
        ldy #VARIABLE_SLOT
        jsr store_field
        jmp leave

expand_eval_when_compile:
        bit expand_mode
        bvs .done
        jsr slot0
        LDAX evaluate
        jsr map_list
.done:  jsr load_nil
        jmp quote_expanded

.if PAGED
; Let go of a scope's text, whose body is in acc, so that its macros' rules can be frozen. Macros that pass their
; continuations through let-syntax nest dozens of large ones.
forget_source:
        jsr count_form
        jsr acc_to_arg
        jsr load_nil
        ldy #6
        jsr store_slot
        jsr load_form
        jsr take_car
        PUT form
        jmp arg_to_acc
.endif
