; The reader. read_quasi counts the templates around the form being read, less the unquotes.

; find_source_form: show a prompt if need be, and find the source's next form.
; in: A the prompt   out: carry set at the end, else A = the host's job   clobbers: all   may collect: yes
find_source_form:
        pha
        lda #STREAM_SOURCE
        jsr select_stream
        lda #PROMPT_MORE
        sta prompt
        jsr skip_failed_form
        pla
        sta prompt
        jsr skip_blanks
        bcs .done
        lda #COMMAND_FORM
        jmp tell_host
.done:  rts

; read_source_form: read that form, and tell the host that it will run.
; in: nothing   out: acc   clobbers: all   may collect: yes
read_source_form:
TRACE_READ_START = *
        lda #PROMPT_MORE
        sta prompt
        jsr read_whole_form
TRACE_FORM_READ = *
        jsr skip_line_end
        lda #COMMAND_RUN
        jmp tell_host

prim_read:
        jsr select_stdin
        jsr skip_failed_form
        jsr skip_blanks
        jcs load_nil
        jsr read_whole_form
        jmp skip_line_end

prim_read_from_string:
        lda #TYPE_STRING
        jsr need_type
        PUT text_in
        lda #0
        sta text_in_at
        sta text_in_at+1
        jsr read_whole_form
        ldx #text_in
        jmp clear_register

read_name:
        jsr read_string
        jmp prim_intern

read_whole_form:
        lda #0
        sta read_quasi
; read_form: read a form, which may be part of another.
; in: read_quasi   out: acc   clobbers: all   may collect: yes
read_form:
        jsr next_token
; acc = the form that starts with the current token.
read_from_token:
        lda token
        cmp #TOK_ATOM
        bne .compound
        jsr is_dot
        jeq error_bad_dot
.if PAGED
        lda reader_switches
        and #HQL_MARKS
        jne read_hql_atom
.endif
        jmp parse_atom
read_string = *
        jsr start_string
.char:
.if PAGED
        jsr take_string_bytes
.endif
        jsr string_char
        jcs end_string
        jsr add_to_string
        jmp .char
.compound:
; read_compound: read the form that starts with the current token, which is no atom.
; in: A = token   out: acc   clobbers: all   may collect: yes
read_compound = *
        cmp #TOK_STRING
        beq read_string
        bcs read_name
        jsr enter
        ldx token
        jeq error_unexpected_end
        cpx #TOK_CLOSE
        jcc read_list
        beq unexpected_bracket
        cpx #TOK_FUNCTION
        beq .function
        bcs .tilde_at
TRACE_READ_QUOTE = *
        lda quote_symbols - TOK_QUOTE,x
        ldx #SYMBOL_PAGE
        jsr push_ax
        lda token
        jsr pass_quote
        jsr read_form
        jsr pop_byte
        sta read_quasi
        jsr list_of_two
TRACE_READ_QUOTED = *
        jmp leave
.function:
        jsr read_form
.if PAGED
        jmp read_function_quote
.else
        jmp leave
.endif
.tilde_at:
        lda #'~'
        jsr add_to_token
        lda #'@'
        bne unexpected_text
; unexpected_bracket: raise $01 for the bracket just read.
; in: bracket   out: does not return   clobbers: A X Y acc ptr ptr2 count tmp text text_length token_length
; may collect: yes
unexpected_bracket:
        lda bracket
unexpected_text:
        jsr add_to_token
        jsr token_to_string
        jmp error_unexpected

; pass_quote: push read_quasi as a byte, and change it for the form after a quote or its like.
; in: A the token   out: read_quasi   clobbers: A X Y   may collect: no
pass_quote:
        pha
        lda read_quasi
        jsr push_byte
        pla
        cmp #TOK_BACKQUOTE
        bcc .done
        beq .deeper
        lda read_quasi
        beq .done
        dec read_quasi
.done:  rts
.deeper:
        inc read_quasi
        jeq error_stack_overflow
        rts

; The stack holds the closing bracket, the items so far, and a slot in place of a cursor.
.if PAGED
; list_item_generally: go on with read_list at any token. Jump here.
; in: its stack   out: acc = the list   clobbers: all   may collect: yes
list_item_generally:
.else
read_list:
TRACE_READ_OPEN = *
        lda bracket
        jsr push_byte
        jsr push_nil
        jsr push_nil
.endif
.item:  jsr next_token
; item_from_token: the same, once the token has been taken.
; in: A = token   out: acc = the list   clobbers: all   may collect: yes
item_from_token = *
        cmp #TOK_CLOSE
        beq .proper
        jsr expected_bracket
        cmp #')'
        beq .in_list
        lda token
        eor #TOK_COMMA
        ora read_quasi
        beq .item               ; in a vector or map, outside a template, a comma is a space
        bne .form
.in_list:
        jsr is_dot
        beq .dotted
.form:  jsr read_from_token
.if PAGED
        jmp item_read
.else
TRACE_READ_ITEM = *
TRACE_READ_ATOM = *
        jsr add_item
        jmp .item
.endif
.dotted:
        jsr slot1
        jsr is_nil
        beq .bad_dot
        jsr read_form
        jsr next_token
        jeq error_unexpected_end
        cmp #TOK_CLOSE
        beq .close
.bad_dot:
        jmp error_bad_dot
.proper:
; list_ended: the same at a closing bracket.
; in: bracket   out: acc = the list   clobbers: all   may collect: yes
list_ended = *
        jsr load_nil
.close: jsr expected_bracket
        and #$FF - HASH_BRACKET
        cmp bracket
        jne unexpected_bracket
        jsr end_mapping
        jsr pop_byte
        cmp #')'
        beq .closed
        ldx #closer_kinds - kind_closers
.kind:  dex
        cmp kind_closers,x
        bne .kind
        lda closer_kinds,x
        jsr close_brackets
.closed:
; list_closed: end read_list, once it has dropped its three words.
; in: acc the list   out: keeps acc   clobbers: A Y   may collect: no
list_closed = *
TRACE_READ_CLOSE = *
        jmp leave

kind_closers:
        .byte ']', '}', '}' + HASH_BRACKET, ')' + HASH_BRACKET
closer_kinds:
        .byte TYPE_VECTOR, TYPE_MAP, TYPE_SET, KIND_LITERAL

expected_bracket:
        ldy #5
        lda (sp),y
        rts

is_dot: lda token
        cmp #TOK_ATOM
        bne dot_known
; is_token_dot: test whether the token's text is a dot alone.
; in: token_buffer, token_length   out: Z set if so   clobbers: A X   may collect: no
is_token_dot:
        ldx token_length
        dex
        bne dot_known
        lda token_buffer
        cmp #'.'
dot_known:
        rts

; Its bytes are gathered in token_buffer, and joined to acc each time that fills.
; start_string: start a string of unknown length.
; in: nothing   out: acc, token_length   clobbers: A Y   may collect: no
start_string:
        jsr load_nil
        lda #0
        sta token_length
        rts

; add_to_string: add a byte to that string.
; in: A, acc   out: acc, token_length   clobbers: all   may collect: yes
add_to_string:
        jsr add_to_token
        lda token_length
        bmi end_string
        rts

; end_string: finish that string.
; in: acc   out: acc   clobbers: all   may collect: yes
end_string:
        jsr is_nil
        beq token_to_string
        jsr push
        jsr token_to_string
        ldx #2
        jmp prim_str

; token_to_string: make a string of the token, which is emptied.
; in: token_buffer, token_length   out: acc   clobbers: A X Y ptr ptr2 count tmp text text_length token_length
; may collect: yes
token_to_string:
        ldy token_length
        lda #TYPE_STRING
        jsr allocate_small
        jsr ptr_to_acc
        jsr point_at_data
        jsr token_text
        sta token_length
        jmp copy_text
