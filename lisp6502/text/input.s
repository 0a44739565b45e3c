; Where the reader's bytes come from: a string, the host, or the serial console.

; peek_char: see the next byte, which stays there.
; in: nothing   out: A, carry set at the end; keeps X   clobbers: Y ptr2 vector gc_y token_length   may collect: no
peek_char:
        lda text_in+1
        bne .string
        jsr is_console
        beq .console
.host:  GET_INPUT_STATE
        bmi .wait
        lsr
        PEEK_INPUT
        rts
.wait:  jsr check_interrupt
        jmp .host
.console:
        ldy line_at
        cpy line_end
        bcs .refill
        lda line_buffer,y
        rts
.refill:
        txa
        pha
        jsr edit_line
        pla
        tax
        jmp .console
.string:
        ldy #OBJECT_LENGTH
        lda text_in_at
        cmp (text_in),y
        iny
        lda text_in_at+1
        sbc (text_in),y
        bcs .done
        ADD_WORDS vector, text_in, text_in_at
        iny
        lda (vector),y
.done:  rts

; read_char: take the next byte.
; in: nothing   out: A, carry set at the end; keeps X   clobbers: Y ptr2 vector gc_y token_length   may collect: no
read_char:
        jsr peek_char
        bcs no_char
; skip_char: take the byte just seen.
; in: nothing   out: carry clear; keeps A   clobbers: nothing   may collect: no
skip_char:
        pha
        lda text_in+1
        bne .string
        jsr is_console
        beq .console
        SKIP_INPUT
        bne .taken
.console:
        inc line_at
        jmp .taken
.string:
        INC_WORD text_in_at
.taken: pla
        clc
no_char:
        rts

; Z set if the chosen stream is the serial console.
is_console:
        lda host_flags
        and #HOST_BATCH
        bne .done
; is_file: test whether the chosen stream is a file being loaded.
; in: nothing   out: Z clear if so   clobbers: A   may collect: no
is_file = *                     ; Z clear if it is a file being loaded
        lda input_stream
        eor #STREAM_STDIN
        beq .done
        lda open_files
.done:  rts

; skip_line: take bytes up to and including a newline.
; in: nothing   out: keeps X   clobbers: A Y ptr2 vector gc_y token_length   may collect: no
.if PAGED
skip_line_generally:
.else
skip_line:
.endif
.char:  jsr read_char
        bcs .done
        cmp #LF
        bne .char
.done:  rts

; skip_line_end: take what is left of the line if that is blank, so that read-line starts on the next.
; in: nothing   out: keeps X   clobbers: A Y ptr2 vector gc_y token_length   may collect: no
skip_line_end:
        jsr peek_char
        bcs .done
        cmp #' ' + 1
        bcs .done
        jsr skip_char
        cmp #LF
        bne skip_line_end
.done:  rts

; select_stdin: read from standard input, with no prompt.
; in: nothing   out: nothing   clobbers: A   may collect: no
select_stdin:
        lda #PROMPT_NONE
        sta prompt
        lda #STREAM_STDIN
        jmp select_stream

prim_read_line:
        jsr select_stdin
        jsr peek_char
        jcs load_nil
        jsr start_string
.char:  jsr read_char
        bcs .end
        cmp #LF
        beq .end
        jsr add_to_string
        jmp .char
.end:   jmp end_string
