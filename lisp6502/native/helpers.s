; The parts of instructions that are too long or too rare to be in line.

pointer = ptr2                  ; the pair whose fields native code is reading

; Code that must be short calls these in place of what is otherwise in line.

; read_field: load a field.
; in: pointer, Y the offset   out: Y and A   clobbers: tmp   may collect: no
read_field:
        lda (pointer),y
        sta tmp
        iny
        lda (pointer),y
        ldy tmp
        rts

; test_false: test for nil or 0.
; in: Y and A   out: Z set if so   clobbers: nothing   may collect: no
test_false:
        cmp #0
        bne .done
        cpy #NIL
        beq .done
        cpy #0
.done:  rts

; follow_field: the same as point_at_pair, for a field's value.
; in: pointer, Y the offset   out: pointer   clobbers: A Y acc tmp   may collect: no
follow_field:
        lda (pointer),y
        sta tmp
        iny
        lda (pointer),y
        ldy tmp
; point_at_pair: get ready to read the car or the cdr of a value.
; in: Y and A   out: pointer   clobbers: A Y acc   may collect: no
point_at_pair:
        sta pointer+1
        sty pointer
        tya
        and #TAG_MASK
        cmp #TAG_PAIR
        bne not_pair
        rts

; not_pair: pointer is no pair. If it is nil, make it a pair of nils.
; in: pointer   out: pointer   clobbers: A Y acc   may collect: no
not_pair:
        lda pointer
        eor #NIL
        ora pointer+1
        bne .wrong
        SET_WORD pointer, .nils
        rts
.wrong: lda #error_number_not_list
        bne blame_pointer
.nils:  .word NIL, NIL

; unsettable: raise the error of set-car! for what is no pair.
; in: pointer   out: does not return   clobbers: all   may collect: yes
unsettable:
        lda #error_number_not_pair
        SKIP_TWO
; wrong_sequence: raise the error for what is not the vector or string that it must be.
; in: pointer   out: does not return   clobbers: all   may collect: yes
wrong_sequence:
        lda #error_number_wrong_type
blame_pointer:
        ldy pointer
        sty acc
        ldy pointer+1
blame:  sty acc+1
        tay
        BEGIN_HELPER
        tya
        jmp raise_number

bad_index:
        lda #error_number_range
        ldy tmp
        sty acc
        ldy tmp+1
        jmp blame

; find_element: find an element of a vector, at any index.
; in: pointer the vector, Y and A the index   out: pointer and Y, which address it   clobbers: A tmp   may collect: no
find_element:
        sty tmp
        sta tmp+1
        tya
        lsr
        bcs bad_index
        lda tmp+1
        ldy #OBJECT_LENGTH + 1
        cmp (pointer),y
        bcc .inside
        bne bad_index
        dey
        lda tmp
        cmp (pointer),y
        bcs bad_index
        lda tmp+1
.inside:
        adc pointer+1
        sta pointer+1
        lda tmp
        adc #OBJECT_DATA
        tay
        bcs .next_page
        rts
.next_page:
        inc pointer+1
        rts

; find_byte: the same for a string, as if its index were 0.
; in: pointer the string, Y and A the index   out: pointer, A = 0, carry clear   clobbers: Y tmp count   may collect: no
find_byte:
        sty tmp
        sta tmp+1
        cmp #$80
        ror
        sta count+1
        tya
        ror
        sta count
        bcs bad_index
        ldy #OBJECT_LENGTH
        cmp (pointer),y
        iny
        lda count+1
        sbc (pointer),y
        bcs bad_index
        ADD_WORDS pointer, pointer, count
        lda #0
        rts

; Make a pair of the slot at X + OFFSET and the value in Y and A.
.macro CONS_FROM OFFSET
        sty tmp
        ldy #PAIR_CDR + 1
        sta (hp),y
        dey
        lda tmp
        sta (hp),y
        dey
        lda slot_high + @OFFSET,x
        sta (hp),y
        dey
        lda slot_low + @OFFSET,x
        sta (hp),y
        lda hp
        tay
        clc
        adc #CELL_SIZE
        sta hp
        lda hp+1
        bcs .new_page
        rts
.new_page:
        sty acc
        sta acc+1
        txa
        adc #@OFFSET - 1        ; with the carry
        jmp cons_entered_page
.endm
cons_below:
        CONS_FROM -1
; cons_at: make a pair of the slot at X and a value. cons_below takes the slot before it.
; in: X, Y and A   out: Y and A   clobbers: tmp   may collect: yes
cons_at:
        CONS_FROM 0
cons_entered_page:
        BEGIN_HELPER
        jsr enter_new_page
        jmp return_acc

not_alias = sign

; note_alias: take a value that is about to be compared with symbols.
; in: Y and A   out: acc, not_alias = 0 if it is an alias   clobbers: A Y   may collect: no
note_alias:
        sty acc
        sta acc+1
        tya
        and #TAG_MASK
        eor #TAG_OBJECT
        bne .known
        ldy #OBJECT_TYPE
        lda (acc),y
        eor #TYPE_ALIAS
.known: sta not_alias
        rts

; is_same: eq.
; in: acc, Y and A   out: Z set if they are the same   clobbers: A Y ptr tmp   may collect: no
is_same:
        cpy acc
        bne .differ
        cmp acc+1
        beq .done
.differ:
        sta ptr+1
        tya
        and acc
        and #TAG_MASK
        cmp #TAG_OBJECT
        bne .done
        sty ptr
        ldy #OBJECT_TYPE
        lda (acc),y
        cmp (ptr),y
        bne .unlike_types
        cmp #TYPE_SYMBOL
        beq .unlike
        cmp #TYPE_KEYWORD
        bne .closely
.unlike:
        tya
.done:  rts
.unlike_types:
        cmp #TYPE_ALIAS
        beq .closely
        lda (ptr),y
        cmp #TYPE_ALIAS
        bne .done
.closely:
        stx helper_x
        lda pointer
        pha
        lda pointer+1
        pha
        ldx ptr
        lda ptr+1
        jsr is_same_as_xa
        beq .kept
        lda #1
        SKIP_TWO
.kept:  lda #0
        tay
        pla
        sta pointer+1
        pla
        sta pointer
        ldx helper_x
        tya
        rts

; far_constant: load a constant that may be frozen, by its bytecode instruction. If that is in RAM, the table of constants
; keeps the value until the next collection, which may freeze it again.
; in: Y its number in the table, A the instruction's mark, X the first free slot   out: Y and A   clobbers: scratch
; may collect: yes
far_constant:
        sta ip_mark
        sty call_count
        lda patch_low,y
        sta ip
        lda patch_high,y
        eor #FAR_CONSTANT
        sta ip+1
        txa
        BEGIN_HELPER
        jsr constant_for_native
        lda ip_mark
        cmp #MARK(FIRST_CODE_PAGE)
        jcc return_acc
        ldy call_count
        lda acc
        sta constant_low,y
        lda acc+1
        sta constant_high,y
        jmp return_acc

; fill_symbol: the instruction TEMPLATE_SYMBOL.
; in: acc, X the first free slot   out: Y and A   clobbers: scratch   may collect: yes
fill_symbol:
        txa
        BEGIN_HELPER
        jsr is_alias
        beq .alias
        bit EXPAND_FLAG
        jpl return_acc
.alias: jsr template_symbol
        jmp return_acc

; make_closure: the instruction CLOSURE.
; in: acc the function, X the values, Y their count   out: Y and A   clobbers: scratch   may collect: yes
make_closure:
        sty tmp
        txa
        clc
        adc tmp
        BEGIN_HELPER
        tya
        asl
        adc #CLOSURE_VALUES - OBJECT_DATA
        tax
        adc #CELL_SIZE + 3
        and #-CELL_SIZE
        adc hp
        bcc .in_page
        txa
        tay
        lda #TYPE_CLOSURE
        jsr allocate_small
        jmp .fill
.in_page:                       ; where it needs none of allocate's checks
        tay
        lda hp
        sty hp
        sbc #OBJECT_TYPE - 1    ; the carry is clear
        sta ptr
        lda hp+1
        sbc #0
        sta ptr+1
        ldy #OBJECT_TYPE
        lda #TYPE_CLOSURE
        sta (ptr),y
        iny
        lda #HEADER_MARK
        sta (ptr),y
        iny
        txa
        sta (ptr),y
        iny
        lda #0
        sta (ptr),y
.fill:  ldy #CLOSURE_CODE
        STORE_WORD ptr, acc
        ldx live_top
.value: dex
        iny
        lda slot_low,x
        sta (ptr),y
        iny
        lda slot_high,x
        sta (ptr),y
        cpx helper_x
        bne .value
        ldy ptr
        lda ptr+1
        rts
.assert CLOSURE_VALUES == CLOSURE_CODE + 2

; set_global: the instruction SET_GLOBAL, for a symbol that has a value. If native code relies on that, bytecode does it.
; in: acc, Y and A the symbol   out: nothing   clobbers: A Y ptr tmp vector   may collect: no
set_global:
        sty ptr
        sta ptr+1
        ldy #SYMBOL_VALUE
        lda (ptr),y
        lsr
        bcc .store
        jsr is_relied_on
        jmi resume_bytecode
        ldy #SYMBOL_VALUE
.store: STORE_WORD ptr, acc
        rts
