; Setting native code up at reset.

; start_native: fill the native page.
; in: nothing   out: nothing   clobbers: A X Y scratch fn   may collect: no
start_native:
        lda #NATIVE_HOT
        sta native_mode
        jsr copy_runtime
        jmp flush_native

; choose_native_mode: take the host's choice, if it has made one. An image otherwise keeps its own.
; in: nothing   out: nothing   clobbers: A X   may collect: no
choose_native_mode:
        lda #0
        sta native_running
        bit host_present
        bpl .keep
        GET_NATIVE_CHOICE
        tax
        dex
        cpx #NATIVE_ALWAYS + 1
        bcs .keep
        stx native_mode
.keep:  lda #SAMPLE_PERIOD
        ldx native_mode
        cpx #NATIVE_ALWAYS
        bne .period
        lda #1
.period:
        sta tick_period
        sta ticks
        rts
