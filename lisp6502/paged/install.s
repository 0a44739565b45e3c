; Writing a block for quick/install.s, whose page must leave the window meanwhile.

; The table of references that are to be written: each operand's offset in the code, and the room for its record.
MOST_REFERENCES = 32
reference_low   = token_buffer
reference_high  = reference_low + MOST_REFERENCES
room_low        = reference_high + MOST_REFERENCES
room_high       = room_low + MOST_REFERENCES
reference_count = argc
next_free       = operand       ; in the block
installed_code  = operand + 2
.assert 4 * MOST_REFERENCES <= LONGEST_NAME + 1

; fill_block: copy a code object into a new block, and point a function at it.
; in: arg the code, acc the function, count the size of the block, installing   out: next_free, installed_code
; clobbers: A X Y ptr ptr2 count text text_length   may collect: yes
fill_block:
        jsr allocate_block
        ldy #FUNCTION_MARK
        lda window_mark
        sta (acc),y
        lda ptr
        ora #BLOCK_CODE
        sta ptr
        ldy #FUNCTION_CODE
        STORE_WORD acc, ptr
        MOVE installed_code, ptr
        ldy #OBJECT_DATA - 1
.header:
        lda (arg),y
        sta (ptr),y
        dey
        cpy #OBJECT_TYPE
        bcs .header
        jsr swap_registers
        lda #OBJECT_DATA
        jsr object_text
        jsr swap_registers
        jsr point_at_data
        ADD_WORDS next_free, ptr2, text_length
        jsr copy_text
        lda next_free
        ora #1
        sta next_free
        ldy #BLOCK_REFERENCES - BLOCK_CODE
        STORE_WORD ptr, next_free
        jmp open_compiler

; write_references: add the table's references to that block, and end them.
; in: acc the function, next_free, installed_code   out: next_free   clobbers: A X Y tmp   may collect: no
write_references:
        ldy #FUNCTION_MARK
        lda (acc),y
        jsr map_page
        ldx #0
.entry: ldy #REFERENCE_SLOT
        cpx reference_count
        beq .end
        lda reference_low,x
        adc installed_code      ; the carry is clear
        sta (next_free),y
        iny
        lda reference_high,x
        adc installed_code+1
        sta (next_free),y
        iny
        lda room_low,x
        sta (next_free),y
        sec
        adc #REFERENCE_RECORD - 1
        sta tmp
        iny
        lda room_high,x
        sta (next_free),y
        adc #0
        sta tmp+1
        ADD_WORDS next_free, next_free, tmp
        inx
        bne .entry
.end:   tya
        iny
        sta (next_free),y
        jmp open_compiler
.assert REFERENCE_SLOT == 0
