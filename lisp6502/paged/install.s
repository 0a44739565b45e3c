; Moving newly compiled code from the heap into a block.

LONGEST_RECORD = PAGE_SIZE - $100

; install_code: copy a code object into a page, with its references and room for their records.
; in: acc the code, A = LASTING_CODE or TOP_LEVEL_CODE   out: acc = a function
; clobbers: A X Y arg scratch the collector's own   may collect: yes
install_code:
        sta installing
        cmp #TOP_LEVEL_CODE     ; which is soon gone, and so needs no records; nor does the library, in system_mode
        lda system_mode
        bcc .mode
        lda #$80
.mode:  sta without_records
        SAVE_PAGE
        jsr acc_to_arg
        lda #MARK(FIXED_PAGE)   ; first, since a block that no function points at would not survive a collection
        jsr make_function
.measure:
        ldy #OBJECT_LENGTH
        LOAD_WORD count, arg
        lda #BLOCK_CODE + OBJECT_DATA + 3       ; with a byte to make the references odd, and their end
        ldx #count
        jsr add_to_register
        MOVE slot, arg
        LDAX .measure_reference
        jsr visit_operands
        lda count+1
        cmp #>PAGE_SIZE
        bcc .allocate
        bit without_records
        jmi error_out_of_pages
        dec without_records
        bmi .measure
.allocate:
        jsr allocate_block
        ldy #FUNCTION_MARK
        lda window_mark
        sta (acc),y
        lda ptr
        ora #BLOCK_CODE
        sta ptr
        ldy #FUNCTION_CODE
        STORE_WORD acc, ptr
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
        jsr point_at_data
        ADD_WORDS next_free, ptr2, text_length
        jsr copy_text
        lda next_free
        ora #1
        sta next_free
        ldy #BLOCK_REFERENCES - BLOCK_CODE
        STORE_WORD ptr, next_free
        MOVE slot, ptr
        LDAX .write_reference
        jsr visit_operands
        lda #0
        ldy #REFERENCE_SLOT + 1
        sta (next_free),y
        jsr arg_to_acc
TRACE_INSTALLED = *
        jmp restore_page

.measure_reference:
        jsr measure_operand
        ADD_WORDS count, count, tmp
        lda #REFERENCE_RECORD
        ADD_A count
        lda count+1
        cmp #>PAGE_SIZE
        bcc .visited
        lda #>PAGE_SIZE         ; too much already, and it must not wrap
        sta count+1
        bne .visited

.write_reference:
        jsr measure_operand
        ldy #REFERENCE_SLOT
        lda gc_y
        clc
        adc slot
        sta (next_free),y
        iny
        lda slot+1
        adc #0
        sta (next_free),y
        iny
        STORE_WORD next_free, tmp
        ora tmp
        beq .step
        jsr note_thawed
.step:  ADD_WORDS next_free, next_free, tmp
        lda #REFERENCE_RECORD
        ADD_A next_free
.visited:
        ldy gc_y
        rts

next_free       = operand       ; in the block
without_records = sign          ; bit 7

; Call routine A,X as the collector's visitor, for each heap value in the code object in slot.
visit_operands:
        sta visitor
        stx visitor+1
        lda #$80
        sta gc_phase            ; so that nothing is marked
        lda #OBJECT_TYPE
        ADD_A slot
        jmp visit_fields

; tmp = the room for the record of the operand being visited, or 0 if it gets none.
measure_operand:
        bit without_records
        bmi .none
        ldy gc_y
        dey
        bne .none
        lda (slot),y
        cmp #OP_CONSTANT
        beq .constant
        cmp #OP_PUSH_CONSTANT
        bne .none
.constant:
        lda #$80
        sta measuring
        SET_WORD record_room, LONGEST_RECORD
        jsr write_record
        bcs .none
        lda #<(LONGEST_RECORD + 1)
        sec
        sbc record_room
        and #$FE
        sta tmp
        lda #>(LONGEST_RECORD + 1)
        sbc record_room+1
        sta tmp+1
        rts
.none:  lda #0
        sta tmp
        sta tmp+1
        rts
