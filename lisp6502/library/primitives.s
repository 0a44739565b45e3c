; The library's machine code that can lie in a page.

LONGEST_HASHED = 32
FIRST_BUCKET   = 2

; (%object field... type)
prim_object:
        dex
        txa
        tay
        lda acc
        lsr
        jmp pop_object

; (%index x): the index of a map or set, or nil. modules/library/index.lisp describes it.
prim_index:
        jsr type_of
        cmp #TYPE_MAP
        beq .table
        cmp #TYPE_SET
        bne .none
.table: ldy #OBJECT_LENGTH
        lda (acc),y
        ldy #OBJECT_DATA + 2
        cmp #4
        jeq load_field
.none:  jmp load_nil

; (%quick-key table key): the list of a small map or set from that key on, or nil. It gives 0 if more is needed than
; comparing addresses: for a table with an index, and for a key or an item that may be equal to another object.
prim_quick_key:
        jsr pop_arg
        lda acc
        lsr
        bcc .plain
        OBJECT_TYPE_OF acc, .harder
        cmp #TYPE_SYMBOL
        beq .plain
        cmp #TYPE_KEYWORD
        bne .harder
.plain: OBJECT_TYPE_OF arg, .harder
        cmp #TYPE_SET
        beq .table
        cmp #TYPE_MAP
        beq .table
.harder:
        SET_WORD acc, 0
        rts
.table: sta tmp
        ldy #OBJECT_LENGTH
        lda (arg),y
        cmp #4
        bne .small
        ldy #OBJECT_DATA + 3
        lda (arg),y
        bne .harder
.small: ldy #OBJECT_DATA
        LOAD_WORD ptr, arg
.entry: IS_PAIR ptr
        jne load_nil
        ldy #PAIR_CAR
        LOAD_WORD ptr2, ptr
        cmp acc+1
        bne .other
        lda ptr2
        cmp acc
        beq .found
.other: OBJECT_TYPE_OF ptr2, .next
        cmp #TYPE_ALIAS
        bcs .harder
.next:  ldy #PAIR_CDR
        FOLLOW ptr
        lda tmp
        cmp #TYPE_MAP
        bne .entry
        IS_PAIR ptr
        jne .harder
        ldy #PAIR_CDR
        FOLLOW ptr
        jmp .entry
.found: MOVE acc, ptr
        rts

; (%bucket index key): the place of the key's bucket, or nil for a pair or vector. With no index, the key's hash.
prim_bucket:
        jsr type_of
        cmp #TYPE_PAIR
        beq .compound
        cmp #TYPE_VECTOR
        beq .compound
        jsr hash_atom
        sta tmp
        jsr pop
        jsr is_nil
        beq .whole
        ldy #OBJECT_LENGTH + 1
        lda (acc),y
        lsr
        dey
        lda (acc),y
        ror
        sec
        sbc #FIRST_BUCKET + 1   ; the buckets are a power of two, so this is their mask
        and tmp
        sta tmp
.whole: lda tmp
        ldx #0
        clc
        adc #FIRST_BUCKET
        bcc .place
        inx
.place: jmp load_unsigned
.compound:
        jsr drop
        jmp load_nil

; A = a byte that is the same for atoms equal to acc, wherever the collector moves them.
hash_atom:
        lda acc
        lsr
        bcs .not_fixnum
        eor acc+1
.mix:   sta tmp
        lsr
        lsr
        lsr
        lsr
        eor tmp
        rts
.not_fixnum:
        jsr plain_symbol
        jsr type_of
        cmp #TYPE_STRING
        beq .text
        ldy #OBJECT_DATA
        cmp #TYPE_INTEGER
        beq .byte
        cmp #TYPE_KEYWORD
        beq .symbol
        cmp #TYPE_SYMBOL
        beq .symbol
        lda #0
        beq .mix
.symbol:
        jsr is_builtin
        ldy #BUILTIN_ROW
        bcc .byte
        ldy #SYMBOL_KIND
        lda (acc),y
        beq .text
        iny
.byte:  lda (acc),y
        jmp .mix
.text:  jsr need_text
        ldx #LONGEST_HASHED
        stx tmp
.char:  jsr next_text_byte
        bcc .hashed
        asl tmp
        adc tmp
        sta tmp
        dex
        bne .char
.hashed:
        lda tmp
        jmp .mix
.assert UNINTERNED_SYMBOL == 0 && SYMBOL_ROW == SYMBOL_KIND + 1

; (%string-order a b): -1, 0 or 1, as the string a comes before the string b, is the same, or comes after it.
prim_string_order:
        jsr pop_arg
        MOVE ptr, arg
        MOVE ptr2, acc
        ldy #OBJECT_LENGTH
        LOAD_WORD count, ptr
        dey
        LOAD_WORD tmp, ptr2
.byte:  lda count
        ora count+1
        beq .first_ended
        lda tmp
        ora tmp+1
        beq .after
        iny
        bne .compare
        inc ptr+1
        inc ptr2+1
.compare:
        DEC_WORD count
        DEC_WORD tmp
        lda (ptr),y
        cmp (ptr2),y
        beq .byte
        bcs .after
.before:
        SET_WORD acc, -2 & $FFFF
        rts
.first_ended:
        lda tmp
        ora tmp+1
        bne .before
        SKIP_TWO
.after: lda #1
        ldx #0
        jmp load_unsigned
.assert OBJECT_DATA == OBJECT_LENGTH + 2

; first_of_vector: take a vector's first element, or nil if it is empty.
; in: acc   out: acc   clobbers: A X Y   may collect: no   switches pages: yes
first_of_vector:
        ldy #OBJECT_LENGTH
        lda (acc),y
        iny
        ora (acc),y
        jeq load_nil
        ldy #OBJECT_DATA
        jmp load_field

; reverse_other: the primitive reverse, given no proper list. It must then be a vector.
; in: acc   out: acc   clobbers: A X Y arg scratch   may collect: yes   switches pages: yes
reverse_other:
        jsr is_vector
        jne error_not_list
        jsr open_vector
        jsr reverse_in_place
        jmp prim_list_to_vector

; append_vector: make a list of an argument of append that is no proper list, and then of a vector after it too.
; in: acc the argument, and what follows it on the stack   out: the same   clobbers: all   may collect: yes
append_vector:
        jsr vector_items
        jsr count_list
        jsr swap_top
        jsr vector_items
        jmp swap_top

; macro_as_function: turn a call of a macro with one argument into a call of %call-macro.
; in: fn, X, acc as for a call   out: carry set and the same, if it is such a call   clobbers: all   may collect: no
macro_as_function:
        cpx #1
        bne .no
        ldx #fn
        jsr type_of_register
        cmp #TYPE_MACRO
        bne .no
        jsr push
        jsr load_fn
        lda #<sym_call_macro
        jsr library_function
        ldx #2
        sec
        rts
.no:    clc
        rts

; (%holds tree atom): whether the atom is anywhere in the tree, inside brackets too.
prim_holds:
        jsr acc_to_fn
        jsr pop
        jsr .search
        jmp load_if_carry
.search:
        IS_PAIR acc
        beq .list
        ldx fn
        cpx acc
        beq .other
        OBJECT_TYPE_OF acc, .absent
        cmp #TYPE_SYMBOL
        bne .other
        OBJECT_TYPE_OF fn, .absent
        cmp #TYPE_ALIAS
        beq .compare
.absent:
        clc
        rts
.other: jsr bracketed_items
        IS_PAIR acc
        beq .list
        ldx fn
.compare:
        lda fn+1
        jsr is_same_as_xa
        bne .absent
        sec
        rts
.list:  ENTER_WITH acc
.item:  TAKE_FIRST_LEAVING_REST
        jsr .search
        bcs .done
        dec ticks
        bne .polled
        jsr poll
.polled:
        ldy #0
        LOAD_WORD acc, sp
        beq .tail
        IS_PAIR acc
        beq .item
.tail:  jsr .search
.done:  jmp drop_leave
