; The longer shortcut for equal.

left  = first
right = text_length
waiting_low  = marks
waiting_high = marks + 256

; Lists, strings, symbols and fixnums, and vectors of the same values. The cdrs that wait are in the collector's tables.
long_equal:
        MOVE right, acc
        ldx #0
        stx count               ; pairs left, so that a circular list falls back
        lda #>((STACK_TOP - HEAP_START) / CELL_SIZE) + 1
        sta count+1
        bne .part
.many:  jsr poll_soon
        dec count+1
        bne .cars
        jmp not_mine
.cdrs:  iny
        lda (left),y
        sta tmp
        lda (right),y
        sta tmp+1
        iny
        lda (left),y
        sta left+1
        lda (right),y
        sta right+1
        lda tmp+1
        sta right
        lda tmp
        sta left
.part:  lda left
        cmp right
        bne .unlike
        ldy left+1
        cpy right+1
        jeq .same
.unlike:
        and right
        lsr
        bcc .no                 ; one is a fixnum
        lsr
        jcs .objects
        lda left
        ora right
        and #2
        bne .no                 ; a pair and an object
        dec count
        beq .many
.cars:  ldy #PAIR_CAR
        lda (left),y
        cmp (right),y
        bne .descend
        iny
        lda (left),y
        cmp (right),y
        beq .cdrs
        dey
        lda (left),y
.descend:
        and (right),y
        lsr
        bcc .no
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
        cmp #TYPE_VECTOR
        beq .vectors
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
.vectors:
        cmp (right),y
        jne .no
        ldy #OBJECT_LENGTH
        lda (left),y
        cmp (right),y
        bne .unsure
        sta tmp
        iny
        lda (left),y
        cmp (right),y
        bne .unsure
        sta tmp+1
        lda tmp
        clc
        adc #OBJECT_DATA + 1    ; a literal's length is one short
        and #$FE
        sta tmp                 ; the offset of the end
        bcc .next
        inc tmp+1
.next:  iny
        bne .same_page
        inc left+1
        inc right+1
        dec tmp+1
.same_page:
        cpy tmp
        bne .element
        lda tmp+1
        jeq .same
.element:
        lda (left),y
        cmp (right),y
        beq .next
        tya
        and #$FE
        tay
        lda (left),y
        and (right),y
        lsr
        jcc .no                 ; one is a fixnum
.unsure:
        jmp not_mine
