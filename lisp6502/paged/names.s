; The tables that intern symbols: rows of names in pages. The directory, in ROM, has every built-in name. One that the
; kernel does not hold becomes a heap symbol when it is first used, and is collected again unless it has been changed.

name_entry = vector

; symbol_name: find a symbol's name.
; in: acc the symbol   out: text, text_length, good until the next collection or name   clobbers: A X Y vector
; may collect: no
symbol_name:
        jsr is_builtin
        ldx #MARK(DIRECTORY_PAGE)
        ldy #BUILTIN_ROW
        bcc .in_row
        ldy #SYMBOL_KIND
        lda (acc),y
        jeq inline_name
        ldx #MARK(NAMES_PAGE)
        iny
.assert UNINTERNED_SYMBOL == 0 && SYMBOL_ROW == SYMBOL_KIND + 1
.in_row:
        SAVE_PAGE
        lda (acc),y
        tay
        txa
        jsr open_row
.entry: ldy #NAME_VALUE
        lda (name_entry),y
        cmp acc
        bne .other
        iny
        lda (name_entry),y
        cmp acc+1
        beq .found
.other: jsr next_entry
        bne .entry
.found: jsr copy_name
        SET_WORD text, name_buffer
        pla
        jmp map_page

; name_buffer and text_length = the name in name_entry.
copy_name:
        ldy #NAME_SIZE
        sty text_length+1
        lda (name_entry),y
        tay
        sec
        sbc #NAME_TEXT
        sta text_length
        beq .done
.char:  dey
        lda (name_entry),y
        sta name_buffer - NAME_TEXT,y
        cpy #NAME_TEXT
        bne .char
.done:  rts

; Bring row Y of the table that starts in page A into the window, with name_entry at its first entry. Keeps X.
.macro OPEN_ROW
        sta name_entry
        tya
        lsr
        lsr
        ora #>WINDOW
        sta name_entry+1
        tya
        and #ROW_PAGES - 1
        asl
        adc name_entry
        ldy #ROW_ENTRIES
        sty name_entry
.endm
open_row:
        OPEN_ROW
        jmp map_page
.assert ROW_PAGES == 4

; Step name_entry. out: Z set if the row has ended; Y = NAME_SIZE
next_entry:
        ldy #NAME_SIZE
        lda (name_entry),y
        clc
        adc name_entry
        sta name_entry
        lda (name_entry),y
        rts

; Look for the token in row Y of the table in page A. out: carry set, and acc and N from its entry's value. Keeps X.
search_row:
        OPEN_ROW
        MAP_PAGE
        dey
        lda (name_entry),y
        beq .absent
.entry: cmp name_size
        bne .step
        tay
.char:  dey
        cpy #NAME_TEXT
        bcc .found
        lda (name_entry),y
        cmp token_buffer - NAME_TEXT,y
        beq .char
.other: ldy #NAME_SIZE
        lda (name_entry),y
.step:  clc
        adc name_entry
        sta name_entry
        lda (name_entry),y
        bne .entry
.absent:
        clc
        rts
.found: ldy #NAME_VALUE
        LOAD_WORD acc, name_entry
        sec
        rts
.assert NAME_SIZE == ROW_ENTRIES - 1

; find_symbol: look the token up, and make its symbol only if it is built in.
; in: the token   out: carry set and acc = the symbol; or carry clear   clobbers: A X Y scratch   may collect: yes
find_symbol:
        SAVE_PAGE
        lda token_length
        tay
        clc
        adc #NAME_TEXT
        sta name_size
        lda #0                  ; the linker has the same hash
        cpy #0
        beq .hashed
.char:  asl
        adc token_buffer - 1,y
        dey
        bne .char
.hashed:
        sta name_row
        tax
.row:   tay                     ; these rows come first, since they are short
        lda #MARK(NAMES_PAGE)
        jsr search_row
        bcs .found
        sty name_entry
        lda (name_entry),y
        beq .directory
        inx
        txa
        cmp name_row
        bne .row
.directory:
        ldy name_row
        lda #MARK(DIRECTORY_PAGE)
        jsr search_row
        bcc .absent
        bpl .found
        jsr make_builtin
.found: pla
        MAP_PAGE
        sec
        rts
.absent:
        pla
        jsr map_page
        clc
        rts
.assert ROW_OVERFLOWED == NAME_SIZE

; acc = a symbol for the token, whose value has its record at acc. A macro's record leaves its name to this.
make_builtin:
        lda #MARK(VALUES_PAGE)
        jsr map_page
        jsr thaw
        lda #DIRECTORY_SYMBOL
        jsr add_symbol
        ldy #SYMBOL_VALUE
        jsr field_to_ptr
        ldx #ptr
        jsr type_of_register
        cmp #TYPE_MACRO
        beq .macro
        cmp #TYPE_IMMEDIATE
        bne .done
.macro: ldy #MACRO_NAME + 1
        lda (ptr),y
        bne .done
        dey
        STORE_WORD ptr, acc
.done:  rts

; intern: find or make the symbol that the token names.
; in: the token   out: acc   clobbers: A X Y scratch   may collect: yes
intern: jsr find_symbol
        bcc .new
        lda #<sym_nil
        cmp acc
        bne .done
        jsr is_symbol
        jeq load_nil
.done:  rts
.new:   SAVE_PAGE
        jsr load_unbound
        lda #INTERNED_SYMBOL
        jsr add_symbol
        pla
        jmp map_page

; acc = a new symbol of kind A for the token, whose value is acc. It enters its row last, so an error leaves no trace.
add_symbol:
        pha
        jsr token_text
        jsr type_for_name
        tax
        pla
        pha
        clc
        adc #2
.assert INTERNED_SYMBOL + 2 == SYMBOL_NAME - OBJECT_DATA && DIRECTORY_SYMBOL == INTERNED_SYMBOL + 2
        tay
        txa
        jsr allocate_small
        ldy #SYMBOL_VALUE
        STORE_WORD ptr, acc
        pla
        ldy #SYMBOL_KIND
        sta (ptr),y
        cmp #DIRECTORY_SYMBOL
        bne .filled
        ldy #SYMBOL_ORIGINAL
        STORE_WORD ptr, acc
.filled:
        jsr ptr_to_acc
        jsr find_room
        bcc .enter
        lda #0
        jsr collect_for
        jsr find_room
        jcs error_out_of_memory
.enter: txa
        ldy #SYMBOL_ROW
        sta (acc),y
        ldy name_size
        lda #0
.byte:  sta (name_entry),y
        dey
        lda token_buffer - NAME_TEXT,y
        cpy #NAME_TEXT
        bcs .byte
        ldy #NAME_SIZE
        lda name_size
        sta (name_entry),y
        iny
        STORE_WORD name_entry, acc
        rts

; out: carry clear, with name_entry at the end of row X, which has room for the token
find_room:
        ldx name_row
.row:   txa
        tay
        lda #MARK(NAMES_PAGE)
        jsr open_row
.entry: jsr next_entry
        bne .entry
        lda name_entry
        clc
        adc name_size
        bcc .done
        sty name_entry
        lda #1
        sta (name_entry),y
.assert NAME_SIZE == ROW_OVERFLOWED
        inx
        cpx name_row
        bne .row
.done:  rts

; find_directory_value: the end of find_original, for a heap symbol.
; in: acc the symbol   out: meaning   clobbers: A Y   may collect: no
find_directory_value:
        ldy #SYMBOL_KIND
        lda (acc),y
        cmp #DIRECTORY_SYMBOL
        jne find_value
        ldy #SYMBOL_ORIGINAL
        LOAD_WORD meaning, acc
        rts

; clear_rows: forget every heap symbol.
; in: nothing   out: nothing   clobbers: A X Y vector   may collect: no
clear_rows:
        SAVE_PAGE
        ldx #0
.row:   txa
        tay
        lda #MARK(NAMES_PAGE)
        jsr open_row
        dec name_entry
        lda #0
        sta (name_entry),y
        dey
        sta (name_entry),y
        inx
        bne .row
        jmp restore_page

SYMBOL_GROUPS = 256
; (%symbols group): a list of the interned symbols whose names are in that row, built in or not.
prim_symbols:
        jsr need_byte
        pha
        tay
        lda #MARK(DIRECTORY_PAGE)
        jsr open_row
        jsr push_nil
        ldy #NAME_SIZE
        lda (name_entry),y
        beq .heap
.builtin:
        lda name_entry
        pha
        lda name_entry+1
        pha
        jsr copy_name
        SET_WORD text, name_buffer
        jsr copy_to_token
        jsr find_symbol
        jsr cons_onto_popped
        jsr push
        pla
        sta name_entry+1
        pla
        sta name_entry
        jsr next_entry
        bne .builtin
.heap:  pla
        tay
        lda #MARK(NAMES_PAGE)
        jsr open_row
        ldx #0
        ldy #NAME_SIZE
        lda (name_entry),y
        beq .gathered
.entry: iny                     ; only pushed, since a collection would move the entries
        LOAD_WORD acc, name_entry
        ldy #SYMBOL_KIND
        lda (acc),y
        cmp #DIRECTORY_SYMBOL
        beq .next
        stx tmp
        jsr swap_top
        jsr push
        ldx tmp
        inx
.next:  jsr next_entry
        bne .entry
.gathered:
        jsr pop
        jmp pop_onto_list
