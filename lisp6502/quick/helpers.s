; The most used routines of runtime/, with the calls that they make put in line. The expander's, the compiler's and the
; console's page each hold a copy, which hides the fixed routine of the same name and keeps its contract.

push_register:
        GROW_STACK 2
        ldy #0
        lda 0,x
        sta (sp),y
        iny
        lda 1,x
        sta (sp),y
        rts

push_byte:
        tax
        GROW_STACK 2
        lda #0
        tay
        sta (sp),y
        iny
        txa
        sta (sp),y
        rts

pop_byte:
        ldy #1
        lda (sp),y
        DROP_WORD
        ora #0
        rts

drop2:  DROP_WORD
        DROP_WORD
        rts

enter:  GROW_STACK 2
        pla
        sta vector
        pla
        sta vector+1
        ldy #0
        pla
        sta (sp),y
        iny
        pla
        sta (sp),y
        INC_WORD vector
        dec ticks
        beq .poll
        jmp (vector)
.poll:  lda vector+1
        pha
        lda vector
        pha
        jsr poll
        pla
        sta vector
        pla
        sta vector+1
        jmp (vector)

drop2_leave:
        DROP_WORD
drop_leave:
        DROP_WORD
leave:  ldy #1
        lda (sp),y
        pha
        dey
        lda (sp),y
        pha
        DROP_WORD
        rts

acc_to_arg:
        MOVE arg, acc
        rts
arg_to_acc:
        MOVE acc, arg
        rts
ptr_to_acc:
        MOVE acc, ptr
        rts

pop_register:
        ldy #0
        lda (sp),y
        sta 0,x
        iny
        lda (sp),y
        sta 1,x
        DROP_WORD
        rts

take_cddr:
        ldy #PAIR_CDR
        FOLLOW acc
take_cdr:
        ldy #PAIR_CDR
        FOLLOW acc
        rts
push_then_cadr:
        PUSH_REGISTER acc
take_cadr:
        ldy #PAIR_CDR
        FOLLOW acc
take_car:
        ldy #PAIR_CAR
        FOLLOW acc
        rts
push_then_car:
        PUSH_REGISTER acc
        dey
        FOLLOW acc
        rts
top_car:
        ldy #0
        LOAD_WORD acc, sp
        dey
        FOLLOW acc
        rts
top_cdr:
        ldy #0
        LOAD_WORD acc, sp
        iny
        FOLLOW acc
        rts

; Z set if acc has the type, which is in A.
.macro HAS_TYPE TYPE
        OBJECT_TYPE_OF acc, .other
        bmi .function
        cmp #@TYPE
        rts
.other: and #TAG_PAIR
        cmp #@TYPE
        rts
.function:
        lda #TYPE_CODE
        cmp #@TYPE
        rts
.endm
is_variable:
        HAS_TYPE TYPE_VARIABLE
is_alias:
        HAS_TYPE TYPE_ALIAS
is_vector:
        HAS_TYPE TYPE_VECTOR

is_identifier:
        OBJECT_TYPE_OF acc, .other
        bmi .function
        cmp #TYPE_SYMBOL
        bne .compare
        rts
.other: and #TAG_PAIR
        SKIP_TWO
.function:
        lda #TYPE_CODE
.compare:
        cmp #TYPE_ALIAS
        rts

cons_nil:
        LDAX NIL
        beq cons_ax
cons_special:
        ldx #SPECIAL_PAGE
cons_ax:
        ldy #PAIR_CAR
        sta (hp),y
        iny
        txa
        sta (hp),y
        NEXT_FIELD acc, acc+1
        TAKE_PAIR
        jcs enter_new_page
        rts

list_of_one:
        ldy #PAIR_CAR
        STORE_WORD hp, acc
        NEXT_FIELD #NIL, #0
        TAKE_PAIR
        jcs enter_new_page
        rts

list_of_two:
        jsr list_of_one
        CONS_POPPED
        jcs enter_new_page
        rts

cons_onto_popped:
        ldy #PAIR_CAR
        STORE_WORD hp, acc
        lda (sp),y
        ldy #PAIR_CDR + 1
        sta (hp),y
        ldy #0
        lda (sp),y
        ldy #PAIR_CDR
        sta (hp),y
        DROP_WORD
        TAKE_PAIR
        jcs enter_new_page
        rts

cons_onto_register:
        ldy #PAIR_CAR
        STORE_WORD hp, acc
        iny
        lda 0,x
        sta (hp),y
        iny
        lda 1,x
        sta (hp),y
        TAKE_PAIR
        lda acc
        sta 0,x
        lda acc+1
        sta 1,x
        jcs enter_new_page
        rts

count_pairs:
        ldx #0
        stx count+1
        ldy #PAIR_CDR
        lda acc+1
        sta ptr+1
        lda acc
.pair:  sta ptr
        and #TAG_MASK
        cmp #TAG_PAIR
        bne .end
        lda (ptr),y
        sta count
        iny
        lda (ptr),y
        sta ptr+1
        dey
        lda count
        inx
        bne .pair
        jmp count_many_pairs
.end:   stx count
        lda ptr
        eor #NIL
        ora ptr+1
        beq .done
        lda #1
.done:  rts

first_item:
        PUSH_REGISTER acc
next_item:
        NEXT_ITEM .end
        rts
.end:   clc
        rts

add_item:
        ldy #PAIR_CAR
        ADD_ITEM
        jcs enter_new_page
        rts

reverse_in_place:
        SET_WORD arg, NIL
        beq reverse_onto_arg
end_mapping:
        MOVE arg, acc
        ldy #2
        LOAD_WORD acc, sp
        SHRINK_STACK 4
; The three registers take turns, so that no pair's address is copied.
.macro TURN_ROUND PAIR, BEFORE, AFTER
        ldy #PAIR_CDR
        lda (@PAIR),y
        sta @AFTER
        lda @BEFORE
        sta (@PAIR),y
        iny
        lda (@PAIR),y
        tax
        lda @BEFORE+1
        sta (@PAIR),y
        stx @AFTER+1
        txa
.endm
reverse_onto_arg:
        lda acc+1
        beq .in_arg
.pairs: TURN_ROUND acc, arg, vector
        beq .in_acc
        TURN_ROUND vector, acc, arg
        beq .in_vector
        TURN_ROUND arg, vector, acc
        bne .pairs
.in_arg:
        MOVE acc, arg
        rts
.in_vector:
        MOVE acc, vector
.in_acc:
        MOVE arg, acc
        rts

map_list:
        sta routine
        stx routine+1
        lda acc
        eor #NIL
        ora acc+1
        bne .start
        rts
.start: SET_WORD vector, NIL
        ENTER_WITH routine, vector, acc
.item:  NEXT_ITEM .end
        ldy #4
        LOAD_WORD routine, sp
        jsr call_routine
        jsr add_item
        jmp .item
.end:   cpx #NIL
        jne malformed
        lda acc+1
        jne malformed
        ldy #2
        LOAD_WORD acc, sp
        jsr reverse_in_place
        LEAVE_UNDER 3

; may_enter_page: test whether hp can go into its next page with no collection.
; in: nothing   out: carry set if so   clobbers: A gc_tmp   may collect: no
may_enter_page:
        lda #0
        cmp gc_stress
        bcc .done
        lda reserve
        adc #0                  ; and one for that page
        jmp has_pages
.done:  rts
