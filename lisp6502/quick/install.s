; Moving newly compiled code from the heap into a block. This part measures it, and paged/install.s writes the block.

LONGEST_RECORD = PAGE_SIZE - $100
MOST_OPEN_LISTS = 12            ; on the 6502's stack, as a constant is measured

without_records = sign          ; bit 7
instruction_at  = num           ; the offset in the code of the next to be looked at
all_rooms       = remainder

; install_code: copy a code object into a page, with its references and room for their records.
; in: acc the code, A = LASTING_CODE or TOP_LEVEL_CODE   out: acc = a function   clobbers: all   may collect: yes
install_code:
        sta installing
        cmp #TOP_LEVEL_CODE     ; which is soon gone, and so needs no records; nor does the library, in system_mode
        lda system_mode
        bcc .mode
        lda #$80
.mode:  sta without_records
        MOVE arg, acc
; The function comes first, since a block that none points at would not survive a collection.
        NEED_ROOM CELL_SIZE, .new_page
        START_OBJECT MARK(FIXED_PAGE), 0
        TAKE_OBJECT 0
        jmp .measure
.new_page:
        lda #MARK(FIXED_PAGE)
        jsr make_function
.measure:
        ldy #OBJECT_LENGTH
        lda (arg),y
        clc
        adc #BLOCK_CODE + OBJECT_DATA + 3       ; with a byte to make the references odd, and their end
        sta count
        iny
        lda (arg),y
        adc #0
        sta count+1
        jsr first_references
        php
.sum:   lda reference_count
        asl
        asl
        ADD_A count
        ADD_WORDS count, count, all_rooms
        bcs .too_big
        cmp #>PAGE_SIZE
        bcs .too_big
        lda instruction_at+1
        bmi .fits
        jsr more_references
        jmp .sum
.too_big:
        plp
        bit without_records
        jmi error_out_of_pages
        dec without_records
        bmi .measure
.fits:  jsr fill_block
        plp
        bcs .write
        jsr first_references    ; there were too many to keep
.write: jsr write_references
        lda all_rooms
        ora all_rooms+1
        beq .noted
        MOVE tmp, all_rooms
        jsr note_thawed
.noted: lda instruction_at+1
        bmi .done
        jsr more_references
        jmp .write
.done:
TRACE_INSTALLED = *
        rts
.assert REFERENCE_RECORD == 4 && 4 * MOST_REFERENCES < 256

; List the operands of the code in arg that are in the heap, as many as the table holds, with its name.
; out: carry set, and instruction_at negative, if that was all of them; all_rooms, or $4000 if it is more
first_references:
        SET_WORD instruction_at, CODE_START
        jsr start_references
        MOVE slot, arg
        ldy #CODE_NAME
        jsr add_reference
        jmp scan_code
; The same for the next few.
more_references:
        jsr start_references
scan_code:
        ADD_WORDS slot, arg, instruction_at
        ldy #OBJECT_LENGTH
        lda (arg),y
        clc
        adc arg
        tax
        iny
        lda (arg),y
        adc arg+1
        sta instruction_at+1
        txa
        adc #OBJECT_DATA        ; the carry is clear
        sta instruction_at      ; for now, the address of the code's end
        bcc .start
        inc instruction_at+1
.start: ldy #0
        lda slot
        jmp .compare
.operand:
        pha
        iny
        asl
        bcs .add
        ldy #4
.add:   jsr add_reference
        pla
        and #FORMAT_LENGTH
        ldy #0
        ldx reference_count
        cpx #MOST_REFERENCES
        bcc .step
        adc slot                ; with the carry, for the opcode
        bcc .full
        inc slot+1
.full:  sec
        sbc arg
        sta instruction_at
        lda slot+1
        sbc arg+1
        sta instruction_at+1
        clc
        rts
.instruction:
        lda (slot),y
        lsr
        tax
        lda opcode_formats,x
        cmp #FORMAT_VALUE_AT_4
        bcs .operand
.step:  sec
        adc slot
        sta slot
        bcc .compare
        inc slot+1
.compare:
        cmp instruction_at
        bne .instruction
        lda slot+1
        cmp instruction_at+1
        bne .instruction
        ror instruction_at+1    ; the carry is set
        sec
        rts

start_references:
        lda #0
        sta reference_count
        sta all_rooms
        sta all_rooms+1
        rts

; Add the operand at offset Y from slot to the table, if it is in the heap.
add_reference:
        lda (slot),y
        sta ref
        lsr
        bcc .done
        iny
        lda (slot),y
        bmi .done
        cmp #>HEAP_START
        bcs .in_heap
.done:  rts
.in_heap:
        sta ref+1
        dey
        ldx reference_count
        inc reference_count
        tya
        clc
        adc slot
        sta reference_low,x
        lda slot+1
        adc #0
        sta reference_high,x
        lda reference_low,x
        sec
        sbc arg
        sta reference_low,x
        lda reference_high,x
        sbc arg+1
        sta reference_high,x
        lda #0
        sta room_low,x
        sta room_high,x
        bit without_records
        bmi .done
        dey
        bne .done
        lda (slot),y
        cmp #OP_CONSTANT
        beq .constant
        cmp #OP_PUSH_CONSTANT
        bne .done
.constant:
        jsr measure_record
        bcs .done
        ldx reference_count
        lda tmp
        sta room_low - 1,x
        adc all_rooms
        sta all_rooms
        lda tmp+1
        sta room_high - 1,x
        adc all_rooms+1
        cmp #>PAGE_SIZE
        bcc .summed
        lda #>PAGE_SIZE         ; too much already, and it must not wrap
.summed:
        sta all_rooms+1
        rts

; tmp = the room for the record of the value in ref. out: carry set if it gets none
; A short list that has no strings is counted here, in words, and write_record measures the others.
measure_record:
        lda ref
        lsr
        lsr
        bcc .list
        ldy #OBJECT_TYPE
        lda (ref),y
        cmp #TYPE_STRING
        beq .general
        sec
        rts
.list:  tsx
        stx saved_x
        MOVE ptr, ref
        lda #1                  ; for its end
        sta tmp
        ldx #0
.open:  inx
        cpx #MOST_OPEN_LISTS
        bcs .too_hard
        inc tmp
        beq .too_hard
.item:  ldy #PAIR_CDR
        lda (ptr),y
        pha
        iny
        lda (ptr),y
        pha
        ldy #PAIR_CAR
        LOAD_WORD ptr2, ptr
        sta ptr+1
        lda ptr2
        sta ptr
        and #TAG_MASK
        cmp #TAG_PAIR
        beq .open
        jsr .atom
.rest:  pla
        sta ptr+1
        pla
        sta ptr
        and #TAG_MASK
        cmp #TAG_PAIR
        beq .item
        jsr .atom
        inc tmp                 ; for RECORD_LIST
        beq .too_hard
        dex
        bne .rest
        stx tmp+1
        asl tmp
        rol tmp+1
        rts
.atom:  cmp #TAG_OBJECT
        bne .word
        ldy #OBJECT_TYPE
        lda (ptr),y
        cmp #TYPE_STRING
        beq .too_hard
.word:  inc tmp
        beq .too_hard
        rts
.too_hard:
        ldx saved_x
        txs
.general:
        lda #$80
        sta measuring
        SET_WORD record_room, LONGEST_RECORD
        jsr write_record
        bcs .done
        lda #<(LONGEST_RECORD + 1)
        sec
        sbc record_room
        and #$FE
        sta tmp
        lda #>(LONGEST_RECORD + 1)
        sbc record_room+1
        sta tmp+1
        clc
.done:  rts
