; The serial console's line editor: backspace, Ctrl-U, and CR, LF or both to end a line.

PROMPT_NONE = 0
PROMPT_NEW  = 1
PROMPT_MORE = 2
BACKSPACE = 8
TAB    = 9
LF     = 10
CR     = 13
CTRL_U = 21
ESCAPE = 27
DELETE = 127
FULL_LINE = 255

; edit_line: fill line_buffer. A line that does not fit is handed over in pieces, so only its last piece can be edited.
; in: prompt   out: line_at, line_end   clobbers: A X Y ptr2 vector token_length gc_y   may collect: no
edit_line:
        lda line_end
        cmp #FULL_LINE
        bne .whole
        lda line_buffer + FULL_LINE - 1
        cmp #LF
        bne .start
.whole: lda prompt
        beq .start
        jsr fresh_line
        lda prompt
        lsr
        bcs .new
        PRINT ".. "
        jmp .start
.new:   PRINT "> "
.start: ldx #0
        stx line_at
        stx line_end
.key:   jsr read_key
        ldy last_key
        sta last_key
        cmp #DELETE
        beq .erase
        cmp #' '
        bcs .store
        cmp #TAB
        beq .store
        cmp #BACKSPACE
        beq .erase
        cmp #CTRL_U
        beq .kill
        cmp #ESCAPE
        beq .escape
        cmp #CR
        beq .end
        cmp #LF
        bne .key
        cpy #CR
        beq .key
.end:   lda #LF
        jsr .append
        lda input_lost
        bne .lost
.done:  stx line_end
TRACE_LINE = *
        rts
.lost:  jsr discard_typing
        jmp error_input_lost
.store: jsr .append
        cpx #FULL_LINE
        bne .key
        beq .done
.erase: jsr erase_character
        jmp .key
.kill:  jsr erase_character
        txa
        bne .kill
        beq .key
.escape:                        ; skip what a cursor key sends
        jsr read_key
        cmp #'O'
        beq .final
        cmp #'['
        bne .key
.final: jsr read_key
        cmp #'@'
        bcc .final
        bcs .key
.append:
        sta line_buffer,x
        inx
        jmp put_char
.assert PROMPT_NONE == 0 && PROMPT_NEW % 2 == 1 && PROMPT_MORE % 2 == 0, "prompts are told apart by their flags"

; Take the last character, with all its UTF-8 bytes, off a line of X bytes.
erase_character:
        txa
        beq .done
        dex
        lda line_buffer,x
        and #$C0
        cmp #$80
        beq erase_character
        lda #BACKSPACE
        jsr send_byte
        lda #' '
        jsr send_byte
        lda #BACKSPACE
        jsr send_byte
.done:  rts
