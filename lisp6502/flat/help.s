; help, whose text is with the host.

; prim_help: the primitive help.
; in: X = 0, or 1 with acc the name   out: acc = nil   clobbers: A X Y vector text text_length token_length gc_y
; may collect: no
prim_help:
        lda #COMMAND_HELP
        dex
        beq .named
        jsr tell_host
        jmp .reply
.named: jsr tell_host_about
.reply: jsr print_host_reply
        jsr fresh_line
        jmp load_nil
