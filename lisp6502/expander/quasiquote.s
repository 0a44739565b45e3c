; Templates. For the compiler a template becomes code that conses; in plain code it stays a template.
; QUASI_DEPTH is how many templates enclose the part in hand, less the unquotes. Only an unquote at depth one is code.

RAW_TEMPLATE = $80              ; in template_mode: symbols get no aliases
.assert template_mode == expand_mode + 1, "saved as one word"

expand_raw_quasiquote:
        lda #RAW_TEMPLATE
        SKIP_TWO
expand_quasiquote:
        lda #0
        pha
        jsr quoted_operand
        SAVE expand_mode        ; with template_mode
        SAVE auto_names
        lda QUASI_DEPTH
        jsr push_byte
        pla
        sta template_mode
        CLEAR auto_names
        lda #1
        sta QUASI_DEPTH
        jsr is_pair
        bne .template
        jsr head_kind
        bcc .template
        cpx #QUOTE_INDEX_COMMA
        bcc .template
        jsr quote_kind
        jcc error_bad_unquote
.template:
TRACE_TEMPLATE = *
        jsr expand_template
TRACE_TEMPLATE_END = *
        lda auto_names+1
        beq .done
        jsr list_of_one
        SAVE auto_names
        jsr cons_popped
        lda #<special_let
        jsr cons_special
.done:  jsr pop_byte
        sta QUASI_DEPTH
        RESTORE auto_names
        RESTORE expand_mode
        bit expand_mode
        jpl expanded_whole
        jmp expanded_operand

expand_template:
        jsr is_pair
        beq template_list
        jsr is_bracketed
        bcs template_brackets
        lda #NOTE_PLAIN | NOTE_COPIED
        bit expand_mode
        jmi add_note
.if PAGED
        jsr is_identifier
        bne .constant
.else
        jsr needs_alias
        bcc .constant
.endif
        lda QUASI_DEPTH
        cmp #1
        bne .symbol
        jsr is_auto_name
        jeq auto_name_variable
.symbol:
        bit template_mode
        bmi .raw
        lda #<special_template_symbol
        jmp cons_special
.raw:   jsr symbol_as_data
.constant:
        jmp make_constant

template_brackets:
        jsr enter
        jsr open_bracketed
        jsr expand_template
        jsr pop_byte
        bit expand_mode
        bmi close_brackets_leave
        jsr closing_code
        jmp leave
; close_brackets_leave: close_brackets, then leave. Jump here.
; in: A the kind, acc the items   out: acc   clobbers: A X Y ptr ptr2 count tmp   may collect: yes
close_brackets_leave:
        jsr close_brackets
        jmp leave

; A list or what is left of one, so that (a . ,b) is (a unquote b).
template_list:
.if PAGED
        lda #0
        sta tmp
        lda QUASI_DEPTH
        sta tmp+1
        ENTER_WITH tmp
        ldy #PAIR_CAR + 1
        lda (acc),y
        cmp #SYMBOL_PAGE
        bne .element
.else
        jsr enter
        lda QUASI_DEPTH
        jsr push_byte
.endif
        jsr quote_kind
.if PAGED
        jsr unless_unquote_bound
.endif
        bcc .element
        cpx #QUOTE_INDEX_BACKQUOTE
        bcc .element
        beq .deeper
        dec QUASI_DEPTH
        bne .plain_element
        inc QUASI_DEPTH
        cpx #QUOTE_INDEX_COMMA
        jne error_bad_unquote   ; a splice with no list to go into
TRACE_TAIL_HOLE = *
        jsr take_cadr
        jsr expand
TRACE_TAIL_HOLE_END = *
        bit expand_mode
        bpl .done
        jsr list_of_one
        lda #<sym_unquote
        jsr cons_symbol
        jmp .done
.deeper:
        inc QUASI_DEPTH
        jeq error_stack_overflow
.plain_element:
TRACE_TEMPLATE_LEVEL = *
        jsr first_item
        jmp .ordinary
.element:
.if PAGED
        GROW_STACK 2
        TAKE_FIRST_LEAVING_REST
.else
        jsr first_item
.endif
        ldx QUASI_DEPTH
        dex
        bne .ordinary
        jsr is_pair
        bne .ordinary
        jsr head_kind
.if PAGED
        jsr unless_unquote_bound
.endif
        bcc .ordinary
        cpx #QUOTE_INDEX_COMMA
        bcs .unquoted
.ordinary:
        jsr expand_template
.rest:  jsr swap_top
        jsr expand_template
        bit expand_mode
        bmi .join
        jsr list_of_two
TRACE_TEMPLATE_PAIR = *
        LDAX builtin_cons
.if PAGED
        jsr cons_ax
.done:  ldy #1
        lda (sp),y
        sta QUASI_DEPTH
        LEAVE_UNDER 1
.join:  jsr cons_popped
        jmp .done
.else
        jsr push_ax
.join:  jsr cons_popped
.done:  jsr pop_byte
        sta QUASI_DEPTH
        jmp leave
.endif
; An unquote or splice in a list may have any number of operands.
.unquoted:
TRACE_HOLE = *
        txa
        sbc #QUOTE_INDEX_COMMA
        sta SPLICE_FLAG
        jsr push_byte
        jsr take_cdr
        jsr expand_each
        lda #0
        sta SPLICE_FLAG
        bit expand_mode
        bpl .code
        jsr pop_byte
        tax
        lda quote_symbols + QUOTE_INDEX_COMMA,x
        jsr cons_symbol
        jmp .rest
.code:  jsr push_then_slot2
        jsr expand_template
        jsr pop_after_arg
        jsr pop_byte
        bne .splice
        LDAX builtin_cons
        bne .prepend
.splice:
        LDAX builtin_splice
.prepend:
        jsr prepend_code
TRACE_HOLE_END = *
        jsr drop
        jmp .done

; is_auto_name: test for a symbol like name#.
; in: acc   out: Z set if so; keeps acc   clobbers: all   may collect: yes
is_auto_name:
        jsr is_identifier
        bne .done
.if PAGED
        jsr is_builtin          ; none of which is spelt so
        ldy #0
        bcc .no
.endif
        jsr push_then_plain
        jsr symbol_name
        jsr pop
        ldy text_length
        dey
        beq .no
        bmi .done
        lda (text),y
        cmp #'#'
.done:  rts
.no:    dey
        rts

; acc = the variable that holds this template's gensym for the name in acc.
auto_name_variable:
        jsr bare_name
        jsr acc_to_arg
        SAVE auto_names
.binding:
        jsr next_item
        bcc .new
        jsr take_car
        jsr push
        jsr load_variable_name
        jsr is_arg
        jsr pop_keeping_flags
        bne .binding
        jmp drop
.new:   jsr drop
        jsr push_env
        jsr arg_to_acc
        jsr make_variable
        RESTORE env
        jsr push_then_nil
        LDAX builtin_gensym
        jsr cons_ax
        LDAX BY_VALUE
        jsr cons_ax
        jsr cons_popped
        ldx #auto_names
        jsr cons_onto_register
        jmp prim_caar
