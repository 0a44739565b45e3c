; The tokenizer's quick path, for blanks, round brackets and plain atoms from the host or the console.

PLAIN_BYTE = 0                  ; may start an atom or go on with one, in every dialect
OTHER_BYTE = 1
BRACKET_BYTE = 2
BLANK_BYTE = $80

        .align 256
byte_classes:
.for BYTE, 0, 256
    .if BYTE <= ' '
        .byte BLANK_BYTE
    .elif BYTE == '(' || BYTE == ')'
        .byte BRACKET_BYTE
    .elif BYTE >= $7B || BYTE == '"' || BYTE == '#' || BYTE == $27 || BYTE == ',' || BYTE == ';'
        .byte OTHER_BYTE
    .elif BYTE == '[' || BYTE == ']' || BYTE == '`'
        .byte OTHER_BYTE
    .else
        .byte PLAIN_BYTE
    .endif
.endf

; A = the next byte, or go to NOT_READY. Keeps X.
.macro PEEK_host NOT_READY
        GET_INPUT_STATE
        bmi @NOT_READY
        lsr
        bcs @NOT_READY
        PEEK_INPUT
.endm
.macro SKIP_host
        SKIP_INPUT
.endm
.macro PEEK_console NOT_READY
        ldy line_at
        cpy line_end
        bcs @NOT_READY
        lda line_buffer,y
.endm
.macro SKIP_console
        inc line_at
.endm

.macro TOKEN_FROM SOURCE
        jmp .start
.general:
        jmp next_token_generally
.blank: SKIP_{@SOURCE}
        dex
        beq .general            ; which looks for Ctrl-C
.start: PEEK_{@SOURCE} .general
        tay
        lda byte_classes,y
        bmi .blank
        ldx #0
        lsr
        bcs .general
        beq .atom
        SKIP_{@SOURCE}
        jmp round_token
.atom:  tya
        sta token_buffer,x
        SKIP_{@SOURCE}
        inx
        bmi .rest
        PEEK_{@SOURCE} .rest
        tay
        lda byte_classes,y
        beq .atom
        lsr
        bcs .rest
        stx token_length
        jmp end_atom
.rest:  stx token_length
        jmp go_on_with_atom
.endm

; next_token: take the next token.
; in: nothing   out: A = token, with Z set at the end; keeps acc   clobbers: all   may collect: yes
next_token:
        lda held_byte
        ora text_in+1
        jne next_token_generally
        dec ticks
        bne .polled
        jsr poll
.polled:
        ldx #0
        lda host_flags
        and #HOST_BATCH
        bne host_token
        jsr is_file
        jeq console_token
host_token:
        TOKEN_FROM host
console_token:
        TOKEN_FROM console

; The token of the round bracket in Y. X is 0.
round_token:
        stx token_length
        lda #')'
        sta bracket
        cpy bracket
        beq .close
        INC_WORD open_brackets
        lda #TOK_OPEN
        sta token
TRACE_TOKEN_OPEN = *
        rts
.close: lda open_brackets
        ora open_brackets+1
        beq .closed
        DEC_WORD open_brackets
.closed:
        lda #TOK_CLOSE
        sta token
TRACE_TOKEN_CLOSE = *
        rts

; parse_atom: make the number, character code or symbol that the token spells.
; in: token_buffer, token_length   out: acc   clobbers: all   may collect: yes
parse_atom:
        lda reader_switches
        bne .general
        ldx token_length
        bmi .general
        lda token_buffer
        cmp #'9' + 1
        bcc .maybe_digit
        cmp #'t'
        beq .maybe_true
        cmp #'f'
        bne .letter
        cpx #{strlen("false")}
        beq .general
.letter:
        lda token_buffer - 1,x
        cmp #'Z' + 1
        bcc .maybe_capital
.next:  dex
        bne .letter
        jmp intern
.maybe_capital:
        cmp #'A'
        bcc .next
.general:
        jmp parse_atom_generally
.maybe_true:
        cpx #{strlen("true")}
        bne .letter
        beq .general
.maybe_digit:
        dex
        bne .general
        sbc #'0' - 1            ; the carry is clear
        bcc .general
        jmp load_byte
