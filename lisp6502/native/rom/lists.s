; The longer shortcuts for lists. A copy's pairs lie side by side.

; Put the car of first in the pair at fresh, and step first. out: Z and the carry set if that is a pair too; Y at the
; last byte of the cdr
.macro COPY_CAR
        ldy #PAIR_CAR
        lda (first),y
        sta (fresh),y
        iny
        lda (first),y
        sta (fresh),y
        iny
        lda (first),y
        tax
        iny
        lda (first),y
        stx first
        sta first+1
        txa
        and #TAG_MASK
        cmp #TAG_PAIR
.endm

; Go to EMPTY if first is nil, and give up unless it is a pair. Otherwise start fresh.
.macro START_COPY EMPTY
        lda first
        and #TAG_MASK
        cmp #TAG_PAIR
        beq .pair
        jsr is_first_nil
        jeq @EMPTY
        jmp not_mine
.pair:  MOVE fresh, hp
.endm

is_first_nil:
        lda first
        eor #NIL
        ora first+1
        rts

; enter_fresh_page: step fresh into the next page. If the heap may not grow so far, the caller ends as not_mine does.
; in: fresh   out: fresh+1   clobbers: A   may collect: no
enter_fresh_page:
        jsr poll_soon
        lda fresh+1
        jsr is_page_free
        inc fresh+1
        bcc .full
        rts
.full:  pla
        pla
        jmp not_mine

.macro NEXT_FRESH_CELL
        lda fresh
        clc
        adc #CELL_SIZE
        sta fresh
        bcc .same_page
        jsr enter_fresh_page
.same_page:
.endm

; Of a pair. Every 256th time round it looks whether the list is longer than memory.
long_length:
        ldx #1
        lda #0
        sta count+1
        lda acc+1
        sta first+1
        lda acc
.pair:  sta first
        ldy #PAIR_CDR
        lda (first),y
        sta tmp
        and #TAG_MASK
        cmp #TAG_PAIR
        bne .end
        iny
        lda (first),y
        sta first+1
        lda tmp
        inx
        bne .pair
        jsr poll_soon
        inc count+1
        lda tmp
        ldy count+1
        cpy #>((STACK_TOP - HEAP_START) / CELL_SIZE) + 1
        bcc .pair
.other: jmp not_mine
.end:   iny
        lda tmp
        eor #NIL
        ora (first),y
        bne .other
        txa
        asl
        tay
        lda count+1
        rol
        sta acc+1
        jmp give_long

last_made = operand

long_reverse:
        MOVE first, acc
        START_COPY give_long_acc
        SET_WORD last_made, NIL
.item:  ldy #PAIR_CDR
        STORE_WORD fresh, last_made
        COPY_CAR
        bne .last
        MOVE last_made, fresh
        NEXT_FRESH_CELL
        jmp .item
.last:  jsr is_first_nil
        jne not_mine
        MOVE last_made, fresh
        NEXT_FRESH_CELL
        MOVE hp, fresh
        MOVE acc, last_made
        jmp give_long_acc

; In last place the items are not copied.
long_splice:
        jsr is_nil
        bne long_append
        lda first
        and #TAG_MASK
        cmp #TAG_PAIR
        jne not_mine
        lda first+1
        sta acc+1
        ldy first
        jmp give_long

long_append:
        START_COPY give_long_acc
.item:  COPY_CAR
        bne .last
        lda fresh
        adc #CELL_SIZE - 1      ; with the carry
        tax
        lda fresh+1
        adc #0
        sta (fresh),y
        dey
        txa
        sta (fresh),y
        sta fresh
        cpx #TAG_PAIR
        bne .item
        jsr enter_fresh_page
        jmp .item
.last:  jsr is_first_nil
        jne not_mine
        dey
        STORE_WORD fresh, acc
        NEXT_FRESH_CELL
; give_fresh_list: end a longer shortcut with the list that starts at hp. Jump here.
; in: fresh the cell after it   out: as from give_long   clobbers: acc   may collect: no   switches pages: yes
give_fresh_list:
        MOVE acc, hp
        MOVE hp, fresh
        jmp give_long_acc
