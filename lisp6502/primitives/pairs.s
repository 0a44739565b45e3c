; Primitives for pairs and lists.

prim_caddr:
        jsr prim_cdr
; prim_cadr: the primitive cadr, which checks for lists.
; in: acc   out: acc   clobbers: A X Y   may collect: no
prim_cadr:
        jsr prim_cdr
; prim_car: the primitive car, which checks for a list.
; in: acc   out: acc   clobbers: A X Y   may collect: no
prim_car:
        ldy #PAIR_CAR
        SKIP_TWO
; prim_cdr: the primitive cdr, which checks for a list.
; in: acc   out: acc   clobbers: A X Y   may collect: no
prim_cdr:
        ldy #PAIR_CDR
        jsr is_pair
        jeq load_field
        jmp need_nil

prim_cadar:
        jsr prim_car
        jmp prim_cadr
; prim_caar: the primitive caar, which checks for lists.
; in: acc   out: acc   clobbers: A X Y   may collect: no
prim_caar:
        jsr prim_car
        jmp prim_car
prim_cdar:
        jsr prim_car
        jmp prim_cdr
prim_cdddr:
        jsr prim_cdr
prim_cddr:
        jsr prim_cdr
        jmp prim_cdr

prim_cons = cons_popped
prim_vector_to_list = open_vector

prim_set_car:
        ldx #PAIR_CAR
        SKIP_TWO
prim_set_cdr:
        ldx #PAIR_CDR
        jsr pop_arg
        lda arg
        and #TAG_MASK
        cmp #TAG_PAIR
        bne .wrong
        txa
        tay
        jmp store_field
.wrong: jsr arg_to_acc
        jmp error_not_pair

prim_list_star:
        dex
        jmp pop_onto_list

; prim_length: the primitive length, of a list, string, vector, map or set.
; in: acc   out: acc   clobbers: A X Y ptr count tmp num   may collect: yes
prim_length:
        jsr type_of
        ldx #0
        cmp #TYPE_VECTOR
        beq .vector
        cmp #TYPE_STRING
        beq .string
        cmp #TYPE_MAP
        beq .map
        cmp #TYPE_SET
        bne .list
        jsr load_data
.list:  jsr count_list
load_count = *
        lda count
        ldx count+1
        jmp load_unsigned
.map:   jsr load_data
        jsr count_list
        lsr count+1
        ror count
        jmp load_count
.string:
        ldy #OBJECT_LENGTH
        X_A_FROM acc
        stx count
        sta count+1
        jmp load_count
.vector:
        FIELD OBJECT_LENGTH
        txa
        and #1                  ; a literal vector's is one short
        ldx #acc
        jmp add_to_register

prim_reverse:
.if PAGED
        jsr count_pairs
        jne reverse_other
.else
        jsr count_list
.endif
; reversed_copy: copy a proper list, in reverse.
; in: acc   out: acc   clobbers: A X Y arg   may collect: yes
reversed_copy:
        jsr acc_to_arg
        jsr load_nil
.item:  lda arg+1
        beq .done
        ldy #PAIR_CAR + 1
        lda (arg),y
        tax
        dey
        lda (arg),y
        jsr push_ax
        iny
        FOLLOW arg
        jsr cons_popped
        jmp .item
.done:  rts

prim_append:
        txa
        jeq load_nil
.list:  dex
        beq .done
        txa
        pha
        jsr swap_top
.if PAGED
        jsr count_pairs
        beq .proper
        jsr append_vector
.proper:
.else
        jsr count_list
.endif
        jsr prepend_copy
        pla
        tax
        bne .list
.done:  rts

; prepend_copy: copy a proper list onto a tail.
; in: acc, the tail to pop   out: acc   clobbers: A X Y arg   may collect: yes
prepend_copy:
        jsr reversed_copy
        jsr pop_arg
        jmp reverse_onto_arg

; (%splice items rest): what ,@ does. In last place, the items may be any tail.
prim_splice:
        jsr swap_top
        jsr is_vector
        bne .list
        jsr open_vector
.list:  jsr is_at_end
        jeq drop
        jsr count_pairs
        beq prepend_copy
        jmp error_bad_unquote
