; The part of the library's machine code that must be in the fixed page.

prim_first:
        jsr is_vector
        jeq first_of_vector
        jmp prim_car
prim_rest:
        jsr vector_items
        jmp prim_cdr

; vector_items: replace a vector by a list of its items.
; in: acc any value   out: acc   clobbers: A X Y arg ptr2 tmp   may collect: yes
vector_items:
        jsr is_vector
        jeq open_vector
        rts

; (%field object offset)
prim_field:
        jsr pop_under_byte
        jmp load_field

; (%set-field object offset x)
prim_set_field:
        jsr pop_after_arg
        jsr pop_under_byte
        STORE_WORD acc, arg
        jmp arg_to_acc

; (%raise culprit number)
prim_raise:
        jsr pop_under_byte
        tya
        jmp raise_number

prim_break:
        jsr prim_list
TRACE_BREAK = *
        jmp load_nil

; Y = the small number in acc, and pop.
pop_under_byte:
        lda acc
        lsr
        pha
        jsr pop
        pla
        tay
        rts

        FAR_CALL console, macro_as_function, append_vector
        FAR_JUMP console, prim_object, prim_index, prim_bucket, prim_text_operation, reverse_other, first_of_vector
        FAR_JUMP console, prim_string_order, prim_quick_key
        FAR_JUMP expander, explain_error

; open_short_vector: what open_vector does, if the list fits in the rest of the heap's page.
; in: acc   out: carry set if so, with acc = the list   clobbers: A X Y ptr2 tmp   may collect: no
open_short_vector:
        ldy #OBJECT_LENGTH + 1
        lda (acc),y
        bne .no
        dey
        lda (acc),y
        beq .no
        cmp #$7F
        bcs .no
        adc #1                  ; an odd length is one short
        and #$FE
        asl
        adc hp
        bcs .no
        sta tmp
        MOVE ptr2, acc
        MOVE acc, hp
        ldx #OBJECT_DATA
.item:  txa
        tay
        lda (ptr2),y
        pha
        iny
        lda (ptr2),y
        ldy #PAIR_CAR + 1
        sta (hp),y
        dey
        pla
        sta (hp),y
        inx
        inx
        ldy #PAIR_CDR + 1
        lda hp
        clc
        adc #CELL_SIZE
        cmp tmp
        beq .last
        pha
        lda hp+1
        sta (hp),y
        dey
        pla
        sta (hp),y
        sta hp
        bne .item
.last:  lda #0
        sta (hp),y
        dey
        lda #NIL
        sta (hp),y
        lda tmp
        sta hp
        rts
.no:    clc
        rts
