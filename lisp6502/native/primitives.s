; What the module native needs.

; (%translate function): the range of its native code as a pair of offsets in the page, or nil if it can have none.
prim_translate:
        ldy #FUNCTION_MARK
        lda (acc),y
        sta tmp
        ldy #FUNCTION_CODE
        LOAD_WORD callee, acc
        jsr find_function
        bcc .translate
        lda arities,y
        cmp #REFUSED
        jeq load_nil
        bcc .range
        cmp #VARIADIC
        beq .range
.translate:
        lda #CROWDED - 1        ; this one is asked for, so it may flush the others
        cmp full_flushes
        bcs .ready
        sta full_flushes
.ready:
        jsr translate
        jcc load_nil
.range: lda entry_low,y
        sec
        sbc #BEFORE_END
        sta ptr
        lda entry_high,y
        sbc #0
        sta ptr+1
        lda entry_high,y
        tax
        lda entry_low,y
        jsr .offset
        jsr push
        ldy #1
        lda (ptr),y
        tax
        dey
        lda (ptr),y
        jsr .offset
        jmp cons_popped
.offset:
        asl
        sta acc
        txa
        rol
        and #$7F
        sta acc+1
        rts

; (%is-translated function)
prim_is_translated:
        ldy #FUNCTION_MARK
        lda (acc),y
        sta tmp
        ldy #FUNCTION_CODE
        LOAD_WORD callee, acc
        jsr find_function
        jcc load_nil
        lda arities,y
        cmp #VARIADIC
        jeq load_true
        cmp #REFUSED
        jcc load_true
        jmp load_nil
.assert REFUSED < LEFT_OUT && LEFT_OUT < UNTRANSLATED && UNTRANSLATED < VARIADIC
