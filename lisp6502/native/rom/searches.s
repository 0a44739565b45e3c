; Passing over the items of a list that surely are not equal to a value, for member and assoc. There is a loop for each
; kind of value.

wanted = first
item   = text
steps  = count

long_skip_items:
        jsr skip_items
        jmp give_long_acc
long_skip_keys:
        jsr skip_keys
        jmp give_long_acc

; (%skip-items x list)
prim_skip_items:
        jsr pop_wanted
        jmp skip_items
; (%skip-keys key list)
prim_skip_keys:
        jsr pop_wanted
        jmp skip_keys

pop_wanted:
        ldx #wanted
        jmp pop_register

; Step acc along, comparing each item, or if KEYS its car. A list too long for memory is left to the caller.
.macro SKIP_LOOP KEYS, TYPE
        lda acc
        and #TAG_MASK
        cmp #TAG_PAIR
        bne .done
.item:
    .if @KEYS
        ldy #PAIR_CAR + 1
        lda (acc),y
        sta item+1
        dey
        lda (acc),y
        sta item
        and #TAG_MASK
        cmp #TAG_PAIR
        bne .done
        .define HOLDER item
    .else
        ldy #PAIR_CAR
        .define HOLDER acc
    .endif
        lda (HOLDER),y
    .if "{@TYPE}" == "TYPE_FIXNUM"
        cmp wanted
        bne .next
        iny
        lda (HOLDER),y
        cmp wanted+1
        beq .done
    .else
        tax
        and #TAG_MASK
        cmp #TAG_OBJECT
        bne .next
        iny
        lda (HOLDER),y
        sta item+1
        stx item
        iny
        .if "{@TYPE}" == "TYPE_SYMBOL"
        cpx wanted
        bne .other
        cmp wanted+1
        beq .done
.other: lda (item),y
        cmp #TYPE_ALIAS
        beq .done
        .else
        lda (item),y
        cmp #TYPE_STRING
        bne .next
        ldy #OBJECT_LENGTH
        lda (item),y
        cmp (wanted),y
        bne .next
        adc #OBJECT_DATA - 1    ; with the carry
        bcs .done
        tay
.byte:  dey
        cpy #OBJECT_DATA
        bcc .done
        lda (item),y
        cmp (wanted),y
        beq .byte
        .endif
    .endif
.next:  ldy #PAIR_CDR + 1
        lda (acc),y
        tax
        dey
        lda (acc),y
        stx acc+1
        sta acc
        and #TAG_MASK
        cmp #TAG_PAIR
        bne .done
        dec steps
        bne .item
        jsr poll_soon
        dec steps+1
        bne .item
.done:  rts
.endm
.assert OBJECT_TYPE == PAIR_CAR + 2

.macro SKIP KEYS
        SET_WORD steps, (STACK_TOP - HEAP_START) / CELL_SIZE & $FF00
        lda wanted
        lsr
        bcc .number
        lsr
        bcc .any
        ldy #OBJECT_TYPE
        lda (wanted),y
        cmp #TYPE_SYMBOL
        beq .symbol
        cmp #TYPE_STRING
        jeq .string
.any:   rts
.number:
        SKIP_LOOP @KEYS, TYPE_FIXNUM
.symbol:
        SKIP_LOOP @KEYS, TYPE_SYMBOL
.string:
        SKIP_LOOP @KEYS, TYPE_STRING
.endm
skip_items:
        SKIP 0
skip_keys:
        SKIP 1
