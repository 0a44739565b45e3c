; Parameter lists, of functions and of macros. Each parameter becomes a variable and a binding, whose kind is the
; instruction that takes a macro's argument for it.

NO_MORE = OP_END_ARGUMENTS      ; the kind after a rest parameter
.assert OP_NEXT_ARGUMENT < OP_OPTIONAL_ARGUMENT && OP_OPTIONAL_ARGUMENT < OP_REST_ARGUMENTS
.assert OP_REST_ARGUMENTS < NO_MORE && BY_VALUE < OP_NEXT_ARGUMENT, "kinds may only rise along a parameter list"

map_variable = tree_part

keywords:
        .byte <sym_optional, <sym_rest, <sym_body, <sym_ampersand, <sym_form_parameter, <sym_env_parameter
; The heads of the patterns that start a clause of defmacro.
clause_heads:
        .byte <sym_list, <sym_cons, <sym_list_star, <sym_quote, <sym_quasiquote
keyword_kinds:
        .byte OP_OPTIONAL_ARGUMENT, OP_REST_ARGUMENTS, OP_REST_ARGUMENTS, OP_REST_ARGUMENTS, OP_MACRO_FORM, BY_VALUE
.assert * - keyword_kinds == clause_heads - keywords

; find_word: look a name up among the keywords and the heads of clauses.
; in: acc   out: X = its index from keywords, or $FF; keeps acc   clobbers: A Y   may collect: no
find_word:
.if PAGED
        ldx #$FF
        lda acc+1
        cmp #SYMBOL_PAGE
        beq .search
        jsr is_alias
        beq .search
        rts
.search:
.endif
        jsr push_then_plain
        ldx #keyword_kinds - keywords - 1
.try:   lda keywords,x
        jsr is_symbol
        beq .found
        dex
        bpl .try
.found: jmp pop

; keyword_kind: test for a keyword of parameter lists.
; in: acc   out: carry set if so, with A = its kind; keeps acc   clobbers: X Y   may collect: no
keyword_kind:
        jsr find_word
        txa
        eor #$FF
        cmp #$100 - (clause_heads - keywords)
        lda keyword_kinds,x
        rts

need_macro_mode:
        lda expand_mode
        and #MODE_MACRO
        jeq malformed
        rts

; The stack holds the parameters' type, the kind of the next one, the copy so far, and the cursor.
; bind_parameters: bind a parameter list.
; in: acc   out: acc = the same with variables for names, and defaults expanded   clobbers: all   may collect: yes
.if PAGED
bind_parameters_generally:
.else
bind_parameters:
.endif
        jsr enter
        jsr open_sequence
        lda #OP_NEXT_ARGUMENT
        jsr push_byte
        jsr start_mapping
.item:  jsr next_item
        bcc .tail
        jsr keyword_kind
        bcs .keyword
        jsr .kind
        cmp #OP_OPTIONAL_ARGUMENT
        beq .optional
        cmp #OP_REST_ARGUMENTS
        bcs .rest
        jsr bind_required
        jmp .add
.optional:
        jsr bind_optional
        jmp .add
.rest:  bne .bad
        lda #NO_MORE
        sta (sp),y
        lda #OP_REST_ARGUMENTS
        jsr bind_parameter
.add:   jsr add_item
        jmp .item
.keyword:
        cmp #BY_VALUE
        beq .env
        cmp #OP_MACRO_FORM
        beq .whole
        ldy #5
        cmp (sp),y
        beq .bad
        bcc .bad
        sta (sp),y
        bcs .add
.env:   jsr need_macro_mode
        jsr make_variable
        jsr push
        lda #<sym_env
        jsr load_symbol
        lda #BY_VALUE
        jsr bind_pushed
        jmp .add
.whole: jsr need_macro_mode
        lda #OP_MACRO_FORM
        jsr bind_parameter
        jmp .add
.bad:   jmp malformed
.tail:  jsr .kind
        cmp #OP_REST_ARGUMENTS
        beq .bad
        php
        jsr is_nil
        beq .proper
        plp
        bcs .bad
        lda #OP_REST_ARGUMENTS
        jsr bind_parameter
        php
.proper:
        plp
        jsr end_mapping
        jsr drop
        lda expand_mode
        and #MODE_MACRO
        beq .closed
        lda #OP_END_ARGUMENTS
        jsr add_step
.closed:
        jsr pop_byte
        jsr close_if_vector
        jmp leave
.kind:  ldy #5
        lda (sp),y
        rts

; open_sequence: push the type of a list or vector as a byte, and give its items.
; in: acc   out: acc   clobbers: A X Y arg ptr2 tmp   may collect: yes
open_sequence:
        jsr type_of
        jsr push_byte
.if PAGED
        jmp vector_items
.else
; vector_items: replace a vector by a list of its items.
; in: acc any value   out: acc   clobbers: A X Y arg ptr2 tmp   may collect: yes
vector_items:
        jsr is_vector
        jeq open_vector
        rts
.endif

; close_if_vector: make a vector of a list, if a type says so.
; in: A the type, acc   out: acc   clobbers: A X Y ptr ptr2 count tmp   may collect: yes
close_if_vector:
        cmp #TYPE_VECTOR
        jeq close_brackets
        rts

; add_step: add a binding with no variable.
; in: A its kind   out: keeps acc   clobbers: A X Y   may collect: yes
add_step:
        pha
        jsr push
        jsr push_nil
        jsr load_nil
        pla
        jsr add_binding
        jmp pop

; acc = a variable for the name in acc, bound with kind A.
bind_parameter:
        pha
        jsr make_variable
        jsr push_then_nil
        pla
; bind_pushed: add a binding.
; in: the variable, which is popped; A the kind; acc the code   out: acc = the variable   clobbers: A X Y
; may collect: yes
bind_pushed:
        jsr add_binding
        jsr take_car
        jmp take_car

bind_required:
        jsr is_identifier
        bne .pattern
        lda #OP_NEXT_ARGUMENT
        bne bind_parameter
.pattern:
        jsr need_macro_mode
        jsr type_of
        cmp #TYPE_MAP
        beq bind_keys
        cmp #TYPE_VECTOR
        beq .open
        cmp #TYPE_NIL
        beq .open
        cmp #TYPE_PAIR
        jne malformed
.open:  lda #OP_OPEN_ARGUMENT
        jsr add_step
        jmp bind_parameters

; {width height}: a hidden variable takes the map, and each name its key's value.
bind_keys:
        jsr push_nil
        jsr bracketed_items
        jsr push
        lda #<sym_arguments
        jsr load_symbol
        lda #OP_NEXT_ARGUMENT
        jsr bind_parameter
        PUT map_variable
.key:   jsr next_item
        bcc .end
        jsr push_then_bare
        jsr make_variable
        lda #KEEPS_NAME
        jsr set_flag
        jsr swap_top
        jsr symbol_as_data
        jsr make_quote
        SAVE map_variable
        jsr list_of_two
        lda #<sym_map_key
        jsr cons_library_function
        lda #BY_VALUE
        jsr bind_pushed
        jsr add_item
        jmp .key
.end:   jsr end_mapping
        lda #TYPE_MAP
        jmp close_brackets

; name, or (name default). The default cannot see its own parameter.
bind_optional:
        jsr vector_items
        jsr is_pair
        beq .with_default
        lda #OP_OPTIONAL_ARGUMENT
        jmp bind_parameter
.with_default:
        jsr enter
        SAVE expand_mode
        jsr name_and_value
        jsr leave_macro_mode
        jsr expand
        jsr swap_top
        jsr pop_arg
        RESTORE expand_mode
        jsr push_arg
        lda #OP_OPTIONAL_ARGUMENT
        jsr bind_with_code
        jmp leave

; leave_macro_mode: take MODE_MACRO out of the mode.
; in: nothing   out: expand_mode   clobbers: A   may collect: no
leave_macro_mode:
        lda expand_mode
        and #$FF - MODE_MACRO
        sta expand_mode
        rts

; name_and_value: take (name [value]) apart.
; in: acc   out: acc = the value or nil, and the name pushed   clobbers: A X Y arg   may collect: no
name_and_value:
        jsr push
        jsr need_item
        jsr acc_to_arg
        jsr next_item
        jsr need_end
        jsr swap_registers
        jsr store_slot0
        jmp arg_to_acc

; bind_with_code: bind a name.
; in: acc the name, A the kind; the code, which is popped   out: acc = (variable code)   clobbers: all
; may collect: yes
bind_with_code:
        pha
        jsr make_variable
        jsr push_then_slot1
        pla
        jsr bind_pushed
        jsr swap_top
        jmp list_of_two
