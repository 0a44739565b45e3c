; Shortcuts for the usual cases of primitives. A shortcut takes X at the arguments' slots with the last of them in acc,
; and gives its value in Y and A. If the case is not its own, it falls back.

.macro FALL_BACK ID
        ldy #way_{@ID}
        jmp fall_back
.endm

; POINTER = the slot OFFSET from X. out: Z set if its tag is TAG
.macro SLOT_HAS_TAG POINTER, OFFSET, TAG
        lda slot_high + @OFFSET,x
        sta @POINTER+1
        lda slot_low + @OFFSET,x
        sta @POINTER
        and #TAG_MASK
        cmp #@TAG
.endm

give_if_zero:
        beq give_true
; give_nil: give nil, as native code takes a value.
; in: nothing   out: Y low, A high   clobbers: nothing   may collect: no
give_nil:
        ldy #NIL
        lda #0
        rts
; give_true: give t in the same way.
; in: nothing   out: Y low, A high   clobbers: nothing   may collect: no
give_true:
        ldy #<sym_t
        lda #>sym_t
        rts

; Point (ptr),y at the element of the object in slot X whose offset is in LOW and HIGH. Otherwise go to OTHER.
.macro POINT_AT_ELEMENT TYPE, LOW, HIGH, OTHER
        SLOT_HAS_TAG ptr, 0, TAG_OBJECT
        bne @OTHER
        ldy #OBJECT_TYPE
        lda (ptr),y
        cmp #@TYPE
        bne @OTHER
        ldy #OBJECT_LENGTH
        lda @HIGH
        bne .far
        lda @LOW
        cmp (ptr),y
        bcs .far
        adc #OBJECT_DATA
        bcc .placed
.far:   lda @LOW
        cmp (ptr),y
        iny
        lda @HIGH
        sbc (ptr),y
        bcs @OTHER
        lda @LOW
        adc #OBJECT_DATA
        tay
        lda @HIGH
        adc ptr+1
        sta ptr+1
        tya
.placed:
        tay
.endm

; Give the value at (POINTER),y.
.macro GIVE_FIELD POINTER
        lda (@POINTER),y
        sta tmp
        iny
        lda (@POINTER),y
        ldy tmp
        rts
.endm

quick_vector_ref:
        lda acc
        lsr
        bcs .other
        POINT_AT_ELEMENT TYPE_VECTOR, acc, acc+1, .other
        GIVE_FIELD ptr
.other: FALL_BACK vector_ref

.macro QUICK_FIELD ID, OFFSET
quick_{@ID}:
        lda #way_{@ID}
        ldy #@OFFSET
        bpl take_field
.endm
        QUICK_FIELD first, PAIR_CAR
        QUICK_FIELD rest, PAIR_CDR
        QUICK_FIELD cdr, PAIR_CDR
        QUICK_FIELD car, PAIR_CAR
take_field:
        sta long_way
        lda acc
        and #TAG_MASK
        cmp #TAG_PAIR
        bne .other
give_field = *
        GIVE_FIELD acc
.other: jsr is_nil
end_of_path = *
        jeq give_nil
        ldy long_way
        jmp fall_back

; A path's bits, from the lowest, are 0 for car and 1 for cdr, up to the highest 1.
.macro QUICK_PATH ID, PATH
quick_{@ID}:
        ldy #way_{@ID}
        lda #@PATH
        bne follow_path
.endm
        QUICK_PATH caar, %100
        QUICK_PATH cdar, %110
        QUICK_PATH cddr, %111
        QUICK_PATH caddr, %1011
        QUICK_PATH cadr, %101
follow_path:
        sty long_way
        lsr
        sta count
        ldy acc
        lda acc+1
.step:  sta ptr+1
        sty ptr
        tya
        and #TAG_MASK
        eor #TAG_PAIR
        bne .other
        rol
        asl
        tay
        lda (ptr),y
        sta tmp
        iny
        lda (ptr),y
        ldy tmp
        lsr count
        bne .step
        rts
.other: tya
        eor #NIL
        ora ptr+1
        jmp end_of_path
.assert PAIR_CAR == 0 && PAIR_CDR == 2

quick_vector_set:
        lda slot_high + 1,x
        sta tmp+1
        lda slot_low + 1,x
        sta tmp
        lsr
        bcs .other
        POINT_AT_ELEMENT TYPE_VECTOR, tmp, tmp+1, .other
        STORE_WORD ptr, acc
        ldy acc
        rts
.other: FALL_BACK vector_set

quick_set_car:
        ldy #PAIR_CAR
        SKIP_TWO
quick_set_cdr:
        ldy #PAIR_CDR
        SLOT_HAS_TAG ptr, 0, TAG_PAIR
        bne .other
        STORE_WORD ptr, acc
        ldy acc
        rts
.other: FALL_BACK set_cdr       ; which raises the same error

quick_string_ref:
        lda acc+1
        bmi .other
        lsr
        sta tmp+1
        lda acc
        ror
        sta tmp
        bcs .other
        POINT_AT_ELEMENT TYPE_STRING, tmp, tmp+1, .other
        lda (ptr),y
        asl
        tay
        lda #0
        rol
        rts
.other: FALL_BACK string_ref

quick_length:
        lda acc
        lsr
        bcc .other
        lsr
        bcc .list
        ldy #OBJECT_TYPE
        lda (acc),y
        ldy #OBJECT_LENGTH
        cmp #TYPE_STRING
        beq .string
        cmp #TYPE_VECTOR
        beq .vector
        cmp #TYPE_NIL
        bne .other
        lda #0
        tay
        rts
.string:
        lda (acc),y
        asl
        sta tmp
        iny
        lda (acc),y
        rol
        bmi .other
        ldy tmp
        rts
.vector:
        lda (acc),y
        lsr
        jcc give_field          ; a literal's is one short
.other: FALL_BACK length
.list:  GO_BESIDE length

quick_items:
        lda acc
        tay
        and #TAG_MASK
        cmp #TAG_OBJECT
        beq .object
        lda acc+1
        rts
.object:
        jsr is_bracketed
        jcc acc_to_registers
        GO_BESIDE items

quick_cons:
        ldy acc
        lda acc+1
        jmp cons_at

quick_not:
        lda acc
        ora acc+1
        beq .known
quick_null = *
        lda acc
        eor #NIL
        ora acc+1
.known: jmp give_if_zero

quick_zero:
        lda acc
        lsr
        bcs .other
        ora acc+1
        jmp give_if_zero
.other: FALL_BACK zero

quick_pair:
        lda acc
        and #TAG_MASK
        cmp #TAG_PAIR
        jmp give_if_zero
quick_atom:
        lda acc
        and #TAG_MASK
        cmp #TAG_PAIR
        jeq give_nil
        jmp give_true

; Go to OTHER unless acc is an object. out: A = its type, or a function's mark
.macro OBJECT_TYPE_OR OTHER
        lda acc
        and #TAG_MASK
        cmp #TAG_OBJECT
        bne @OTHER
        ldy #OBJECT_TYPE
        lda (acc),y
.endm

quick_number:
        lda acc
        lsr
        bcc is_so
        lsr
        bcc is_not_so
        ldy #OBJECT_TYPE
        lda (acc),y
        cmp #TYPE_INTEGER
        beq is_so
is_not_so:
        ldy #NIL
        lda #0
        rts
quick_symbol:
        OBJECT_TYPE_OR is_not_so
        sbc #TYPE_KEYWORD       ; the carry is set
        cmp #TYPE_ALIAS + 1 - TYPE_KEYWORD
        bcs is_not_so
is_so:  ldy #<sym_t
        lda #>sym_t
        rts
quick_string:
        OBJECT_TYPE_OR is_not_so
        cmp #TYPE_STRING
        beq is_so
        bne is_not_so
quick_is_vector:
        OBJECT_TYPE_OR is_not_so
        cmp #TYPE_VECTOR
        beq is_so
        bne is_not_so
quick_function:
        OBJECT_TYPE_OR is_not_so
        bmi is_so
        cmp #TYPE_AUTOLOAD + 1
        bcc is_so
        bcs is_not_so
        IN_ORDER TYPE_, 2, KEYWORD, SYMBOL, ALIAS
        IN_ORDER TYPE_, 2, PAIR, CODE, CLOSURE, PRIMITIVE, AUTOLOAD

quick_eq:
        ldy slot_low,x
        lda slot_high,x
        jsr is_same
        jmp give_if_zero

; What needs no walk is settled here.
quick_equal:
        lda slot_low,x
        ldy slot_high,x
        cmp acc
        bne .unlike
        cpy acc+1
        jeq give_true
.unlike:
        sta ptr
        eor acc
        and #TAG_MASK
        bne .no
        lda ptr
        lsr
        bcc .no                 ; fixnums
        lsr
        bcc .walk
        sty ptr+1
        ldy #OBJECT_TYPE
        lda (ptr),y
        cmp #TYPE_SYMBOL
        bne .walk
        cmp (acc),y
        bne .walk
.no:    ldy #NIL
        lda #0
        rts
.walk:  GO_BESIDE equal

quick_substring:
        lda slot_low + 1,x
        sta native_rom::cut_start
        lda slot_high + 1,x
        sta native_rom::cut_start + 1
        GO_BESIDE substring

.macro ALL_BESIDE
    .while @argc > 0
quick_{@1}:
        GO_BESIDE @1
        .shift
    .endw
.endm
        ALL_BESIDE skip_items, skip_keys, reverse, append, splice, vector_to_list, list_to_vector, random
