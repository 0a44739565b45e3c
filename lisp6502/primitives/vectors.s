; Vectors, and the lists inside maps and sets.

; start_vector: start a loop over a vector: push it, and an offset.
; in: acc   out: nothing   clobbers: A X Y   may collect: no
start_vector:
        jsr push
        lda #0
        jmp push_byte

; next_element: step that loop.
; in: nothing   out: carry set and acc = the element, or carry clear; keeps ptr   clobbers: A X Y ptr2 tmp
; may collect: no
next_element:
        jsr slot1
        ldy #0
        ldx #tmp
        jsr slot_to_register
        ADD_WORDS ptr2, acc, tmp
        ldy #OBJECT_LENGTH
        lda tmp
        cmp (acc),y
        iny
        lda tmp+1
        sbc (acc),y
        bcs .end
        ldy #0
        lda tmp
        adc #2
        sta (sp),y
        iny
        lda tmp+1
        adc #0
        sta (sp),y
        ldy #OBJECT_DATA
        LOAD_WORD acc, ptr2
        sec
        rts
.end:   clc
        rts

; Pop a vector, and point at its element number acc. out: (ptr2),y
pop_vector_element:
        ldx #TYPE_VECTOR
        lda acc
        ldy acc+1
; pop_element: pop an object that must have a given type, and find a place in its data, which must be there.
; in: X the type, acc the index, A (low) and Y (high) its offset   out: ptr2 and Y, which address it   clobbers: A ptr
; may collect: no
pop_element:
        sta ptr2
        sty ptr2+1
        ldy #0
        LOAD_WORD ptr, sp
        lda ptr
        and #TAG_MASK
        cmp #TAG_OBJECT
        bne .wrong_type
        iny
        txa
        cmp (ptr),y
        bne .wrong_type
        lda acc
        lsr
        bcs .out
        ldy #OBJECT_LENGTH
        lda ptr2
        cmp (ptr),y
        iny
        lda ptr2+1
        sbc (ptr),y
        bcs .out
        iny
        ADD_WORDS ptr2, ptr2, ptr
        jmp drop
.out:   jmp error_range
.wrong_type:
        jsr pop
        jmp error_wrong_type
.assert OBJECT_TYPE == 2 && OBJECT_DATA == OBJECT_LENGTH + 2, "Y steps on to each"

prim_vector_ref:
        jsr pop_vector_element
        LOAD_WORD acc, ptr2
        rts

prim_vector_set:
        MOVE tmp, acc
        jsr pop
        jsr pop_vector_element
        STORE_WORD ptr2, tmp
        ldx #tmp
        jmp load_register

prim_make_vector:
        dex
        bne .filled
        jsr push_then_nil
.filled:
        jsr swap_top
        jsr load_num
        lda num+3
        jmi error_range
        lda acc
        lsr
        jcs error_out_of_memory
        PUT count
        lda #TYPE_VECTOR
        jsr allocate
        jsr pop
        jsr fill_object
        jmp ptr_to_acc

prim_empty_array:
prim_vector:
.if PAGED
        txa
        beq .listed
        cpx #MOST_POPPED + 1
        bcs .listed
        jsr push
        txa
        tay
        lda #TYPE_VECTOR
        jmp pop_object
.listed:
.endif
        jsr prim_list
; prim_list_to_vector: the primitive list->vector.
; in: acc   out: acc   clobbers: A X Y ptr ptr2 count tmp   may collect: yes
prim_list_to_vector:
        lda #TYPE_VECTOR
        bne close_brackets

; (%close type list)
prim_close:
        ldy #0
        lda (sp),y
        lsr
        jsr drop
; close_brackets: make a vector, map or set of a list.
; in: A the type, or KIND_LITERAL; acc   out: acc   clobbers: A X Y ptr ptr2 count tmp   may collect: yes
close_brackets:
        pha
        cmp #TYPE_MAP
        bcc .vector
        jsr push
        pla
        ldy #1
        jmp pop_object
.vector:
        jsr count_list
        asl count
        rol count+1
        pla
        lsr
        bcs .sized              ; not KIND_LITERAL
        jsr is_nil
        beq .sized
        DEC_WORD count
.sized: lda #TYPE_VECTOR
        jsr allocate
        jsr point_at_data
.item:  jsr is_pair
        jne ptr_to_acc
        ldy #0
        lda (acc),y
        sta (ptr2),y
        iny
        lda (acc),y
        sta (ptr2),y
        lda #2
        ldx #ptr2
        jsr add_to_register
        jsr take_cdr
        jmp .item

; bracket_kind: give a value's type, or KIND_LITERAL for a vector that was written #(...).
; in: acc   out: A   clobbers: Y   may collect: no
bracket_kind:
        jsr is_vector
        bne .done
        ldy #OBJECT_LENGTH
        lda (acc),y
        and #1
        eor #TYPE_VECTOR
.done:  rts
.assert KIND_LITERAL == (TYPE_VECTOR ^ 1)

; is_bracketed: test for a vector, map or set.
; in: acc   out: carry set if so, A = its type   clobbers: Y   may collect: no
is_bracketed:
        jsr type_of
        cmp #TYPE_MACRO
        bcs .no
        cmp #TYPE_VECTOR
        rts
.no:    clc
        rts
        IN_ORDER TYPE_, 2, VECTOR, MAP, SET, MACRO

; acc = the items of the vector, map or set in acc; anything else stays as it is.
prim_items:
; bracketed_items: list the items of a vector, map or set. Anything else stays as it is.
; in: acc   out: acc   clobbers: A X Y arg ptr2 tmp   may collect: yes
bracketed_items:
        jsr is_bracketed
        bcc .done
        beq open_vector
        jsr load_data
.done:  rts

; open_vector: list the elements of a value that must be a vector.
; in: acc   out: acc   clobbers: A X Y arg ptr2 tmp   may collect: yes
open_vector:
        lda #TYPE_VECTOR
        jsr need_type
        TRY_FIRST open_short_vector
        jsr push_nil
        jsr start_vector
.item:  jsr next_element
        bcc .end
        jsr push
        jsr slot3
        jsr cons_popped
        ldy #4
        jsr store_slot
        jmp .item
.end:   jsr drop2
        jsr pop
        jmp reverse_in_place

; (%set-items! table list)
prim_set_items:
        jsr pop_arg
        ldy #OBJECT_DATA
        jmp store_field
