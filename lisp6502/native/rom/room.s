; What the longer shortcuts share. native/beside.s says how they are called.

first    = native::first
long_way = native::long_way
not_mine = native::not_mine
give_long = native::give_long
give_long_acc = native::give_long_acc
fresh = num                     ; the cell being filled. The heap grows only when all is made, so giving up costs nothing

; is_page_free: test whether the heap may grow into the page after a given one without a collection.
; in: A that page   out: carry set if so   clobbers: A   may collect: no
is_page_free:
        eor #$FF
        clc
        adc sp+1
        bcc .done
        cmp reserve
        lda gc_stress
        beq .done
        clc
.done:  rts

; Go to OTHER unless POINTER is an object of TYPE. Leaves Y at the type.
.macro NEED_OBJECT POINTER, TYPE, OTHER
        lda @POINTER
        and #TAG_MASK
        cmp #TAG_OBJECT
        bne @OTHER
        ldy #OBJECT_TYPE
        lda (@POINTER),y
        cmp #@TYPE
        bne @OTHER
.endm

; Write the header of an object of TYPE at hp, with LOW and HIGH for its length. Leaves Y at the header's last byte.
.macro WRITE_HEADER TYPE, LOW, HIGH
        ldy #0
        lda #@TYPE
        sta (hp),y
        iny
        tya
        sta (hp),y
        iny
        lda @LOW
        sta (hp),y
        iny
        lda @HIGH
        sta (hp),y
.endm
.assert HEADER_MARK == 1

; acc = the object whose first cell is at hp.
.macro OBJECT_AT_HP
        lda hp
        sec
        sbc #OBJECT_TYPE
        sta acc
        lda hp+1
        sbc #0
        sta acc+1
.endm

; give_long_nil: end a longer shortcut with nil. Jump here.
; in: nothing   out: as from give_long   clobbers: acc   may collect: no   switches pages: yes
give_long_nil:
        ldy #NIL
        lda #0
        sta acc+1
        jmp give_long
