; The tokenizer's quick path, for blanks, round brackets, quote marks and plain atoms from the host or the console.

PLAIN_BYTE = 0                  ; may start an atom or go on with one, in every dialect
OTHER_BYTE = 1
BRACKET_BYTE = 2
MARK_BYTE = 4
BLANK_BYTE = $80

.define IS_PLAIN(b) (b > ' ' && b < $7B && b != '"' && b != '#' && b != ',' && b != ';' && b != '[' && b != ']' \
                     && b != '`' && (b < $27 || b > ')'))

        .align 256
byte_classes:
.for BYTE, 0, 256
    .if BYTE == 0               ; what the host shows when it has nothing
        .byte OTHER_BYTE
    .elif BYTE <= ' '
        .byte BLANK_BYTE
    .elif BYTE == '(' || BYTE == ')'
        .byte BRACKET_BYTE
    .elif BYTE == $27 || BYTE == '`' || BYTE == ',' || BYTE == '"'
        .byte MARK_BYTE
    .elif IS_PLAIN(BYTE)
        .byte PLAIN_BYTE
    .else
        .byte OTHER_BYTE
    .endif
.endf
; Each plain byte that is no capital; and for the others 0.
small_bytes:
.for BYTE, 0, 256
        .byte {BYTE * (IS_PLAIN(BYTE) && (BYTE < 'A' || BYTE > 'Z'))}
.endf

; Go on in the console's own code, or with what follows for the host's, unless the bytes need GENERAL.
.macro BY_SOURCE GENERAL, CONSOLE
        lda held_byte
        ora text_in+1
        jne @GENERAL
        bit host_flags
        bvs .host
        jsr is_file
        jeq @CONSOLE
.host:
.endm

; Y = the next byte; or, if there is none yet, 0 or go to NOT_READY. Keeps X.
.macro PEEK_host NOT_READY
        PEEK_INPUT_IN_Y
.endm
.macro SKIP_host
        SKIP_INPUT
.endm
.macro PEEK_console NOT_READY
        ldy line_at
        cpy line_end
        bcs @NOT_READY
        lda line_buffer,y
        tay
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
        lda byte_classes,y
        bmi .blank
        ldx #0
        lsr
        bcs .general
        beq .atom
        SKIP_{@SOURCE}
        lsr
        jcs round_token
        jmp mark_token
.atom:  tya
        sta token_buffer,x
        SKIP_{@SOURCE}
        inx
        bmi .rest
        PEEK_{@SOURCE} .rest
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
        dec ticks
        bne .polled
        jsr poll
.polled:
        ldx #0
        BY_SOURCE next_token_generally, console_token
host_token:
        TOKEN_FROM host
console_token:
        TOKEN_FROM console

; mark_token: make the token of a quote mark that has been taken.
; in: Y the mark   out: A = token   clobbers: X Y ptr2 vector gc_y token_length   may collect: no
mark_token:
        lda #0
        sta token_length
        tya
        jsr find_delimiter
        jmp delimiter_token

; round_token: make the token of a round bracket.
; in: Y the bracket, X = 0   out: A = token   clobbers: nothing   may collect: no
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

.macro SKIP_LINE_FROM SOURCE
.byte:  PEEK_{@SOURCE} .general
        tya
        beq .general
        SKIP_{@SOURCE}
        cmp #LF
        bne .byte
        rts
.general:
        jmp skip_line_generally
.endm
skip_line:
        BY_SOURCE skip_line_generally, .console
        SKIP_LINE_FROM host
.console:
        SKIP_LINE_FROM console

.macro STRING_BYTES_FROM SOURCE
.byte:  PEEK_{@SOURCE} .done
        tya
        beq .done
        cmp #'"'
        beq .done
        cmp #'\\'
        beq .done
        cmp #'|'
        beq .done
        sta token_buffer,x
        SKIP_{@SOURCE}
        inx
        cpx #LONGEST_NAME
        bne .byte
.done:  stx token_length
        rts
.endm
; take_string_bytes: add to the token those of a string's next bytes that stand for themselves, short of filling it.
; in: token_length   out: token_length   clobbers: A X Y   may collect: no
take_string_bytes:
        ldx token_length
        cpx #LONGEST_NAME
        bcs .none
        BY_SOURCE .none, .console
        STRING_BYTES_FROM host
.none:  rts
.console:
        STRING_BYTES_FROM console
