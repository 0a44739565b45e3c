; What the module native needs.

; (%translate function): the range of its native code as a pair of offsets in the page, or nil if it can have none.
prim_translate:
        jsr find_translation
        bcs .range
        cmp #REFUSED
        beq .refused
        lda #CROWDED - 1        ; this one is asked for, so it may flush the others
        cmp full_flushes
        bcs .ready
        sta full_flushes
.ready: jsr translate
        bcs .range
.refused:
        jmp load_nil
.range: jsr show_native_page
        lda NATIVE(entry_low),y
        pha
        sec
        sbc #BEFORE_END
        sta ptr
        lda NATIVE(entry_high),y
        tax
        sbc #>SPARE_WINDOW_BELOW
        sta ptr+1
        ldy #0
        LOAD_WORD tmp, ptr
        jsr show_heap
        pla
        jsr .offset
        jsr push
        lda tmp
        ldx tmp+1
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
        jsr find_translation
        jmp load_if_carry

; Look the function in acc up. out: callee, tmp, Y its place; carry set if it has code, or else A = why not
find_translation:
        ldy #FUNCTION_MARK
        lda (acc),y
        sta tmp
        ldy #FUNCTION_CODE
        LOAD_WORD callee, acc
        jsr show_native_page
        jsr find_in_table
        lda #UNTRANSLATED
        bcc .found
        lda NATIVE(arities),y
.found: jsr show_heap
        cmp #VARIADIC
        beq .done
        eor #$FF
        cmp #$FF - REFUSED + 1
        eor #$FF
.done:  rts
.assert REFUSED < LEFT_OUT && LEFT_OUT < UNTRANSLATED && UNTRANSLATED < VARIADIC
