; The longer shortcuts for strings and vectors.

LONGEST_CUT = 240               ; bytes of a substring
source = text_length
cut_start = text                ; the second argument

long_substring:
        NEED_OBJECT first, TYPE_STRING, .other
        lda acc+1
        ora cut_start+1
        bmi .other
        lsr cut_start+1
        ror cut_start
        bcs .other
        lda acc+1
        lsr
        sta count+1
        lda acc
        ror
        sta count
        bcs .other
        ldy #OBJECT_LENGTH
        lda (first),y
        cmp count
        iny
        lda (first),y
        sbc count+1
        bcc .other
        lda count
        sbc cut_start
        sta count
        lda count+1
        sbc cut_start+1
        bne .other
        lda count
        cmp #LONGEST_CUT
        bcc .sized
.other: jmp not_mine
.sized: adc #CELL_SIZE + 3
        and #-CELL_SIZE
        adc hp
        sta fresh
        ldx hp+1
        bcc .fits
        txa
        inx
        jsr is_page_free
        bcc .other
.fits:  stx fresh+1
        ADD_WORDS source, first, cut_start
        lda #OBJECT_TYPE        ; so that one index serves both
        ADD_A source
        WRITE_HEADER TYPE_STRING, count, #0
        ldx count
        beq give_fresh_object
.byte:  iny
        lda (source),y
        sta (hp),y
        dex
        bne .byte
; End with the object that starts at hp. fresh is the cell after it.
give_fresh_object:
        OBJECT_AT_HP
        MOVE hp, fresh
        jmp give_long_acc

; Two items fill a cell.
long_list_to_vector:
        MOVE first, acc
        MOVE fresh, hp
        lda #0
        sta count
        sta count+1
.cell:  NEXT_FRESH_CELL
        ldx #0
.item:  lda first
        and #TAG_MASK
        cmp #TAG_PAIR
        bne .end
        ldy #PAIR_CAR + 1
        lda (first),y
        pha
        dey
        lda (first),y
        pha
        txa
        tay
        pla
        sta (fresh),y
        iny
        pla
        sta (fresh),y
        ldy #PAIR_CDR
        lda (first),y
        pha
        iny
        lda (first),y
        sta first+1
        pla
        sta first
        lda #2
        ADD_A count
        inx
        inx
        cpx #CELL_SIZE
        bne .item
        beq .cell
.end:   lda first
        eor #NIL
        ora first+1
        jne not_mine
        txa
        beq .whole
        NEXT_FRESH_CELL
.whole: WRITE_HEADER TYPE_VECTOR, count, count+1
        jmp give_fresh_object

long_items:
long_vector_to_list:
        MOVE first, acc
        NEED_OBJECT first, TYPE_VECTOR, .other
        ldy #OBJECT_LENGTH
        LOAD_WORD count, first
        ora count
        bne .some
        jmp give_long_nil
.other: jmp not_mine
.some:  DEC_WORD count          ; a literal's length is one short
        lsr count+1
        ror count               ; the items after this one
        lda #OBJECT_DATA
        ADD_A first
        MOVE fresh, hp
.item:  ldy #PAIR_CAR
        lda (first),y
        sta (fresh),y
        iny
        lda (first),y
        sta (fresh),y
        iny
        lda count
        bne .more
        dec count+1
        bmi .last
.more:  dec count
        lda fresh
        clc
        adc #CELL_SIZE
        sta (fresh),y
        iny
        lda fresh+1
        adc #0
        sta (fresh),y
        lda #2
        ADD_A first
        NEXT_FRESH_CELL
        jmp .item
.last:  lda #NIL
        sta (fresh),y
        iny
        lda #0
        sta (fresh),y
        NEXT_FRESH_CELL
        jmp give_fresh_list
