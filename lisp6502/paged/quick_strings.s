; The usual cases of the primitives that make strings, without the printer. Each gives the string with the carry set,
; or leaves the arguments as they were.

string_count = argc
slot_offset  = saved_y
last_page    = sign             ; that the heap may reach without a collection
joined_end   = ptr2

; join_strings: str, where every argument is a string, a symbol or a number. The bytes go straight past the heap's end,
; which moves only if all of them fit.
; in: X arguments   out: carry set and acc; or carry clear   clobbers: A Y scratch, and X if done   may collect: no
join_strings:
        txa
        beq .no
        cpx #$40
        bcs .no
        ldy gc_stress
        bne .no
        stx string_count
        asl
        sta slot_offset
        jsr push
        lda sp+1
        sec
        sbc reserve
        sta last_page
        lda hp
        clc
        adc #CELL_SIZE
        sta joined_end
        lda hp+1
        adc #0
        sta joined_end+1
        bne .argument
.other: jsr pop
        ldx string_count
.no:    clc
        rts
.number:
        jsr load_num
        jsr spell_num
        sty text_length
        lda #0
        sta text_length+1
        SET_WORD text, digit_buffer
        jmp .text
.symbol:
        cmp #TYPE_INTEGER
        beq .number
        cmp #TYPE_SYMBOL
        beq .named
        cmp #TYPE_KEYWORD
        bne .other
.named: jsr symbol_name
        jmp .text
.argument:
        ldy slot_offset
        dey
        lda (sp),y
        sta acc+1
        dey
        sty slot_offset
        lda (sp),y
        sta acc
        lsr
        bcc .number
        lsr
        bcc .other
        ldy #OBJECT_TYPE
        lda (acc),y
        cmp #TYPE_STRING
        bne .symbol
        lda acc
        adc #OBJECT_DATA - 1    ; with the carry
        sta text
        lda acc+1
        adc #0
        sta text+1
        ldy #OBJECT_LENGTH
        LOAD_WORD text_length, acc
.text:  lda joined_end
        clc
        adc text_length
        sta tmp
        lda joined_end+1
        adc text_length+1
        cmp last_page
        beq .fits
        jcs .other
.fits:  sta tmp+1
        jsr join_text
        MOVE joined_end, tmp
        lda slot_offset
        bne .argument
        lda joined_end          ; cells start one past a multiple of four
        clc
        adc #CELL_SIZE - 2
        and #-CELL_SIZE
        ora #TAG_PAIR
        sta tmp
        lda joined_end+1
        adc #0
        cmp last_page
        beq .room
        jcs .other
.room:  sta tmp+1
        ldy #0
        lda #TYPE_STRING
        sta (hp),y
        iny
        lda #HEADER_MARK
        sta (hp),y
        SUBTRACT joined_end, CELL_SIZE
        ldy #OBJECT_LENGTH - OBJECT_TYPE
        lda joined_end
        sec
        sbc hp
        sta (hp),y
        iny
        lda joined_end+1
        sbc hp+1
        sta (hp),y
        lda hp
        sbc #OBJECT_TYPE        ; the carry is set
        sta acc
        lda hp+1
        sbc #0
        sta acc+1
        MOVE hp, tmp
        lda string_count
        asl
        ADD_A sp
        sec
        rts

; The same as copy_text, but quicker for less than a page.
join_text:
        lda text_length+1
        jne copy_text
        lda text_length
        tay
        beq .done
        lsr
        bcs .odd
.two:   dey
        lda (text),y
        sta (joined_end),y
.odd:   dey
        lda (text),y
        sta (joined_end),y
        tya
        bne .two
.done:  rts

; string_of_bytes: list->string, for a list of numbers from 0 to 255.
; in: acc   out: carry set and acc; or carry clear   clobbers: A X Y scratch   may collect: yes
string_of_bytes:
        jsr count_pairs
        bne .no
        lda #TYPE_STRING
        jsr allocate
        jsr point_at_data
        MOVE text, acc
        ldx #0
.item:  lda text+1
        beq .done
        ldy #PAIR_CAR + 1
        lda (text),y
        lsr
        bne .no
        dey
        lda (text),y
        ror
        bcs .no
        sta (ptr2,x)
        INC_WORD ptr2
        ldy #PAIR_CDR
        lda (text),y
        sta tmp
        iny
        lda (text),y
        sta text+1
        lda tmp
        sta text
        jmp .item
.done:  jsr ptr_to_acc
        sec
        rts
.no:    clc
        rts

; cut_string: substring, where the bounds are right.
; in: X arguments   out: carry set and acc; or carry clear   clobbers: A Y scratch, and X if done   may collect: yes
cut_string:
        ldy #0
        cpx #3
        beq .has_end
        MOVE num, acc
        jmp .string
.has_end:
        LOAD_WORD num, sp
        iny
.string:
        sty slot_offset
        LOAD_WORD ptr, sp
        lda ptr
        and #TAG_MASK
        cmp #TAG_OBJECT
        bne .no
        ldy #OBJECT_TYPE
        lda (ptr),y
        cmp #TYPE_STRING
        bne .no
        lda num+1
        ora acc+1
        bmi .no
        lsr num+1
        ror num
        bcs .no
        ldy #OBJECT_LENGTH
        LOAD_WORD count, ptr
        cpx #3
        bne .bounded
        lda acc+1
        lsr
        sta tmp+1
        lda acc
        ror
        sta tmp
        bcs .no
        COMPARE_WORDS count, tmp
        bcc .no
        MOVE count, tmp
.bounded:
        lda count
        sec
        sbc num
        sta count
        lda count+1
        sbc num+1
        sta count+1
        bcs .cut
.no:    clc
        rts
.cut:   lda #TYPE_STRING
        jsr allocate
        lda slot_offset
        ADD_A sp
        jsr pop
        lda #OBJECT_DATA
        jsr object_text
        ADD_WORDS text, text, num
        MOVE text_length, count
        jsr point_at_data
        jsr copy_text
        jsr ptr_to_acc
        sec
        rts
