; The tokenizer. It never allocates, and counts open brackets, so that the rest of a bad form can be skipped.

TOK_END       = $00
TOK_OPEN      = $01             ; bracket = the byte that will close it, plus HASH_BRACKET for #{ and #(
TOK_CLOSE     = $02             ; bracket = the byte
TOK_ATOM      = $03             ; in token_buffer; a token_length over LONGEST_NAME means it was cut short
TOK_QUOTE     = $04             ; from here on, a token needs a form after it
TOK_BACKQUOTE = $05
TOK_COMMA     = $06
TOK_COMMA_AT  = $07
TOK_FUNCTION  = $08             ; #'
TOK_TILDE_AT  = $09             ; outside a template
TOK_STRING    = $0A             ; only the opening quote: string_char takes the rest
TOK_NAME      = $0B             ; the same for #", a symbol
QUOTE_INDEX_BACKQUOTE = TOK_BACKQUOTE - TOK_QUOTE
QUOTE_INDEX_COMMA     = TOK_COMMA - TOK_QUOTE
HASH_BRACKET  = $80
NO_BREAK_LEAD = $C2             ; the two bytes of a no-break space
NO_BREAK_TAIL = $A0
HOPELESS_DEPTH = $0400
.assert TOK_END == 0 && TOK_OPEN == 1 && TOK_CLOSE == 2 && TOK_ATOM < TOK_QUOTE && TOK_BACKQUOTE == TOK_QUOTE + 1
.assert TOK_COMMA == TOK_QUOTE + 2 && TOK_COMMA_AT == TOK_QUOTE + 3, "the order of quote_symbols and quote_marks"
.assert TOK_COMMA_AT < TOK_FUNCTION && TOK_FUNCTION < TOK_TILDE_AT
.assert TOK_TILDE_AT < TOK_STRING && TOK_STRING < TOK_NAME

tokens_on_line = count

; Bytes that end an atom, then those that make a token with a # before them. A bracket's closer is three bytes on.
delimiters:
        .byte "([\{)]}'`,\";"
delimiters_end:
        .byte "'\"(\{"
hash_tokens_end:
        .byte 0, ')' + HASH_BRACKET, '}' + HASH_BRACKET
delimiter_tokens:
        .byte TOK_OPEN, TOK_OPEN, TOK_OPEN, TOK_CLOSE, TOK_CLOSE, TOK_CLOSE
        .byte TOK_QUOTE, TOK_BACKQUOTE, TOK_COMMA, TOK_STRING, 0
        .byte TOK_FUNCTION, TOK_NAME, TOK_OPEN, TOK_OPEN
closers = delimiters + 3
.assert * - delimiter_tokens == hash_tokens_end - delimiters

; find_delimiter: test for a byte that ends an atom.
; in: A   out: Z set if it does, with X = its index; keeps A   clobbers: nothing   may collect: no
find_delimiter:
        ldx #delimiters_end - delimiters - 1
; The same from index X down.
find_delimiter_from = *
.try:   cmp delimiters,x
        beq .done
        dex
        bpl .try
.done:  rts

; next_token: take the next token.
; in: nothing   out: A = token, with Z set at the end; keeps acc   clobbers: all   may collect: yes
.if PAGED
next_token_generally:
.else
next_token:
.endif
        jsr skip_blanks
        ldx #TOK_END
        stx token_length
        bcs set_token
        ldy held_byte
        bne after_held_byte
        jsr skip_char
.if PAGED
        jsr round_bracket
.endif
        jsr find_delimiter
        jeq delimiter_token
.if PAGED
        bit reader_switches
        jvs standard_atom
.endif
        cmp #'~'
        bne read_atom
        jsr take_at_sign
        ldy read_quasi
        bne set_token
        ldx #TOK_TILDE_AT
        cmp #'@'
        beq set_token
        lda #'~'
; read_atom: take an atom, or the rest of one.
; in: A its first byte, already taken   out: A = X = token, token_buffer, token_length   clobbers: Y ptr2 vector gc_y
; may collect: no
read_atom:
        jsr add_to_token
; go_on_with_atom: take the rest of the atom in token_buffer.
; in: nothing   out: A = X = token, token_buffer, token_length   clobbers: Y ptr2 vector gc_y   may collect: no
go_on_with_atom = *
        jsr peek_char
        bcs end_atom
        cmp #' ' + 1
        bcc end_atom
        cmp #'a'
        bcc .maybe_delimiter
        cmp #'z' + 1
        bcc .more
.maybe_delimiter:
        jsr find_delimiter
        beq end_atom
        cmp #NO_BREAK_TAIL
        bne .more
        ldy token_length
        ldx token_buffer - 1,y
        cpx #NO_BREAK_LEAD
        beq .no_break
.more:  jsr skip_char
        bcc read_atom
.no_break:
        jsr skip_char
        dec token_length
; end_atom: make what is in token_buffer the token.
; in: nothing   out: A = X = token   clobbers: nothing   may collect: no
end_atom:
        ldx #TOK_ATOM
; set_token: end next_token.
; in: X the kind   out: A = token, with Z set at the end   clobbers: nothing   may collect: no
set_token:
        stx token
TRACE_TOKEN = *
        txa
        rts

after_held_byte:
        stx held_byte
        tya
        bmi read_atom           ; it started no no-break space
        jsr add_to_token
        jsr peek_char
        bcs end_atom
        cmp #'\\'
        beq .character
        ldx #hash_tokens_end - delimiters - 1
        jsr find_delimiter_from
        bne go_on_with_atom
        cpx #delimiters_end - delimiters
        bcc end_atom
        jsr skip_char
        dec token_length
        beq delimiter_token
.character:
        jsr skip_char
        jsr add_to_token
        jsr read_char           ; whatever it is
        bcc read_atom
        bcs end_atom

; delimiter_token: end next_token with a delimiter that has been taken. Jump here.
; in: A the byte, X its index   out: A = token   clobbers: X Y ptr2 vector gc_y token_length   may collect: no
delimiter_token:
        sta bracket
        ldy delimiter_tokens,x
        lda closers,x
        sty token
        ldx token
        dey
        beq .open
        dey
        beq .close
        cpx #TOK_COMMA
        beq .comma
        cpx #TOK_STRING
        bcc set_token
        stx in_string
        bcs set_token
.comma: jsr take_at_sign
        jmp set_token
.open:  sta bracket
        INC_WORD open_brackets
        jmp set_token
.close: lda open_brackets
        ora open_brackets+1
        beq set_token
        DEC_WORD open_brackets
        jmp set_token

; After a comma or tilde. out: X = TOK_COMMA, or TOK_COMMA_AT with A = "@"
take_at_sign:
        ldx #TOK_COMMA
        jsr peek_char
        bcs .plain
        cmp #'@'
        bne .plain
        inx
        jmp skip_char
.plain: lda #0
        rts

; add_to_token: add a byte to the token. token_length stops one past LONGEST_NAME.
; in: A   out: token_length; keeps A   clobbers: Y   may collect: no
add_to_token:
        ldy token_length
        bmi .full
        sta token_buffer,y
        inc token_length
.full:  rts

; end_failed_read: after an error, leave a string or a file where it is; the console's form will be skipped.
; in: nothing   out: nothing   clobbers: A   may collect: no
end_failed_read:
        lda text_in+1
        bne abandon_form
        jsr is_file
        beq keep_form
; abandon_form: forget the form being read.
; in: nothing   out: nothing   clobbers: A   may collect: no
abandon_form:
        lda #0
        sta open_brackets
        sta open_brackets+1
        sta in_string
        sta token
        sta held_byte
keep_form:
        rts

; Two kinds of form are given up at the end of a line, since nothing is likely to finish them: a run of quotes, and a
; long line of opening brackets, far deeper than anyone writes.
; skip_failed_form: skip what is left of a form that could not be read.
; in: nothing   out: nothing   clobbers: all   may collect: yes
skip_failed_form:
        lda #0
        sta tokens_on_line      ; up to 128
.next:  jsr skip_string
        lda token
        cmp #TOK_QUOTE
        bcs .unfinished
        lda open_brackets
        ora open_brackets+1
        beq keep_form
.unfinished:
        jsr peek_char
        bcs abandon_form
        cmp #LF
        bne .skip
        lda open_brackets
        ora open_brackets+1
        beq abandon_form
        asl tokens_on_line
        lda #0
        sta tokens_on_line
        bcc .skip
        lda open_brackets+1
        cmp #>HOPELESS_DEPTH
        bcc .skip
        lda token
        cmp #TOK_OPEN
        beq abandon_form
.skip:  bit tokens_on_line
        bmi .counted
        inc tokens_on_line
.counted:
        jsr next_token
        beq abandon_form
        bne .next
