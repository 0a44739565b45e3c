; The collector's work on the table of interned symbols, which keeps only those with a value alive.

bucket_at = destination

; mark_bound_symbols: mark each symbol that has a global value, and all that it reaches.
; in: nothing   out: nothing   clobbers: A X Y the collector's own   may collect: no
mark_bound_symbols:
        ldx #2 * SYMBOL_BUCKETS - 2
.bucket:
        stx bucket_at
        lda symbol_buckets,x
        sta scan
        lda symbol_buckets+1,x
        sta scan+1
.symbol:
        beq .next_bucket
        ldy #SYMBOL_VALUE
        lda (scan),y
        eor #UNBOUND
        iny
        ora (scan),y
        beq .next
        SET_WORD root, scan
        jsr visit_root
.next:  ldy #SYMBOL_NEXT
        FOLLOW scan
        jmp .symbol
.next_bucket:
        ldx bucket_at
        dex
        dex
        bpl .bucket
        rts

; update_symbol_table: unlink the symbols that have died, and point the buckets at where the others are going.
; in: nothing   out: nothing   clobbers: A X Y the collector's own   may collect: no
update_symbol_table:
        lda #2 * SYMBOL_BUCKETS - 2
.bucket:
        pha
        clc
        adc #<(symbol_buckets - SYMBOL_NEXT)
        sta scan                ; the bucket, as if it were a symbol
        lda #>(symbol_buckets - SYMBOL_NEXT)
        sta scan+1
.assert >(symbol_buckets - SYMBOL_NEXT) == >(symbol_buckets + 2 * SYMBOL_BUCKETS - 2 - SYMBOL_NEXT), "no carry"
.link:  ldy #SYMBOL_NEXT
        LOAD_WORD cell, scan
        beq .next_bucket
        MOVE ref, cell
        jsr is_live
        beq .dead
        MOVE scan, cell
        bne .link
.dead:  ldy #SYMBOL_NEXT
        lda (cell),y
        sta (scan),y
        iny
        lda (cell),y
        sta (scan),y
        jmp .link
.next_bucket:
        pla
        sec
        sbc #2
        bpl .bucket
        VISIT_RANGE symbol_buckets, SYMBOL_BUCKETS, 2
        rts
