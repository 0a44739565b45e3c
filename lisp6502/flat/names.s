; The tables that intern symbols. Built-in names are packed in the ROM, and all others lie in their symbols.

name_bucket = saved_y

; start_symbols: give the built-in symbols their types, values and buckets.
; in: nothing   out: nothing   clobbers: A X Y acc meaning scratch   may collect: no
start_symbols:
        ldx #2 * SYMBOL_BUCKETS
        lda #0
.bucket:
        sta symbol_buckets - 1,x
        dex
        bne .bucket
        SET_WORD acc, FIRST_BUILTIN
        SET_WORD ptr, packed_names
.symbol:
        LDAX builtin_names
        jsr index_builtin_table
        STORE_WORD vector, ptr
        jsr builtin_symbol_name
        tya
        ldx #ptr
        jsr add_to_register
        jsr type_for_name
        ldy #OBJECT_TYPE
        sta (acc),y
        jsr hash_name
        lda acc
        sec
        sbc builtin_buckets,x
        sta tmp
        lda acc+1
        sbc builtin_buckets+1,x
        ldy builtin_buckets+1,x
        bne .linked
        tya
        sta tmp
.linked:
        lsr
        ror tmp
        lsr
        ror tmp
        lda tmp
        ldy #BUILTIN_LINK
        sta (acc),y
        lda acc
        sta builtin_buckets,x
        lda acc+1
        sta builtin_buckets+1,x
        jsr give_boot_value
        bcc .symbol
        lda #TYPE_KEYWORD
        sta sym_t + OBJECT_TYPE
        rts

; symbol_name: find a symbol's name, which is good until the next collection or name.
; in: acc   out: text, text_length   clobbers: A X Y vector   may collect: no
symbol_name:
        jsr is_builtin
        jcs inline_name
; Also leaves the packed length in Y.
builtin_symbol_name:
        jsr find_packed_name
        jmp unpack_text

; text = the packed name of the built-in symbol in acc. out: Y = 0
find_packed_name:
        LDAX builtin_names
        jsr index_builtin_table
        LOAD_WORD text, vector
        dey
        rts

; X = the bucket for the name in text.
hash_name:
        ldy text_length
        tya
        beq .done
        dey
        clc
        adc (text),y
        ldy #0
        adc (text),y
        adc (text),y
.done:  and #SYMBOL_BUCKETS - 1
        asl
        tax
        rts

; find_symbol: find the symbol that the token names.
; in: token_buffer, token_length   out: carry set and acc; or carry clear, with its bucket in name_bucket
; clobbers: A X Y tmp vector text text_length   may collect: no
find_symbol:
        jsr token_text
        jsr hash_name
        stx name_bucket
        lda builtin_buckets,x
        ldy builtin_buckets+1,x
        beq .heap
        jsr load_ay
.builtin:
        jsr find_packed_name
        jsr first_packed_character
        cpx token_buffer
        bne .other
        jsr unpack_text
        jsr is_token
        beq .found
.other: ldy #BUILTIN_LINK
        lda (acc),y
        beq .heap
        ldy #0                  ; acc -= 4 * A
        sty tmp+1
        asl
        rol tmp+1
        asl
        rol tmp+1
        eor #$FF
        sec
        adc acc
        sta acc
        lda acc+1
        sbc tmp+1
        sta acc+1
        jmp .builtin
.heap:  lda name_bucket
        jsr first_in_bucket
.symbol:
        clc
        beq .done
        jsr symbol_name
        jsr is_token
        beq .found
        FIELD SYMBOL_NEXT
        jmp .symbol
.found: sec
.done:  rts

; intern: find the symbol that the token names, or make it. The name nil gives nil.
; in: token_buffer, token_length   out: acc   clobbers: A X Y scratch   may collect: yes
intern: jsr find_symbol
        bcc .new
        lda #<sym_nil
        jsr is_symbol
        jeq load_nil
        rts
.new:   jsr load_nil
        jsr token_text
        jsr type_for_name
        jsr make_symbol
        ldx name_bucket
        ldy #SYMBOL_NEXT
        lda symbol_buckets,x
        sta (acc),y
        iny
        lda symbol_buckets+1,x
        sta (acc),y
        lda acc
        sta symbol_buckets,x
        lda acc+1
        sta symbol_buckets+1,x
        rts

SYMBOL_GROUPS = 1
; (%symbols group): a list of every interned symbol.
prim_symbols:
        jsr push_nil
        jsr push_nil
        SET_WORD acc, FIRST_BUILTIN
.builtin:
        jsr .add
        jsr next_builtin
        bcc .builtin
        lda #2 * SYMBOL_BUCKETS - 2
.bucket:
        pha
        jsr first_in_bucket
.symbol:
        beq .next_bucket
        jsr .add
        FIELD SYMBOL_NEXT
        jmp .symbol
.next_bucket:
        pla
        sec
        sbc #2
        bpl .bucket
        jsr drop
        jmp pop
.add:   jsr add_item
        jmp take_car

; acc = the first heap symbol of bucket A. out: Z set if there is none
first_in_bucket:
        tax
        lda symbol_buckets,x
        ldy symbol_buckets+1,x
        jmp load_ay
