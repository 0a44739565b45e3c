; The longer shortcut for equal.

left  = first
right = text_length
waiting_low  = marks
waiting_high = marks + 256

; Lists, strings, symbols and fixnums. The cdrs that wait are in the collector's tables.
long_equal:
        MOVE right, acc
        ldx #0
        stx count               ; pairs seen, so that a long or circular list falls back
.part:  lda left
        cmp right
        bne .unlike
        ldy left+1
        cpy right+1
        beq .same
.unlike:
        and right
        lsr
        bcc .no                 ; one is a fixnum
        lsr
        bcs .objects
        lda left
        ora right
        and #2
        bne .no                 ; a pair and an object
        dec count
        beq .other
        cpx #256 - 4
        bcs .other
        ldy #PAIR_CDR
        lda (left),y
        sta waiting_low,x
        lda (right),y
        sta waiting_low + 1,x
        iny
        lda (left),y
        sta waiting_high,x
        lda (right),y
        sta waiting_high + 1,x
        inx
        inx
        ldy #PAIR_CAR + 1
        lda (left),y
        pha
        lda (right),y
        sta tmp
        dey
        lda (left),y
        sta left
        lda (right),y
        sta right
        pla
        sta left+1
        lda tmp
        sta right+1
        jmp .part
.no:    jmp give_long_nil
.other: jmp not_mine
.same:  txa
        beq .yes
        dex
        dex
        lda waiting_low,x
        sta left
        lda waiting_high,x
        sta left+1
        lda waiting_low + 1,x
        sta right
        lda waiting_high + 1,x
        sta right+1
        jmp .part
.yes:   lda #>sym_t
        sta acc+1
        ldy #<sym_t
        jmp give_long
.objects:
        ldy #OBJECT_TYPE
        lda (right),y
        cmp #TYPE_ALIAS
        beq .other
        lda (left),y
        cmp #TYPE_SYMBOL
        beq .no
        cmp #TYPE_KEYWORD
        beq .no
        cmp #TYPE_NIL
        beq .no
        cmp #TYPE_STRING
        bne .other
        cmp (right),y
        bne .no
        ldy #OBJECT_LENGTH + 1
        lda (left),y
        ora (right),y
        bne .other
        dey
        lda (left),y
        cmp (right),y
        bne .no
        adc #OBJECT_DATA - 2    ; with the carry: the last byte
        bcs .other
        tay
.byte:  cpy #OBJECT_DATA
        bcc .same
        lda (left),y
        cmp (right),y
        bne .no
        dey
        bne .byte
