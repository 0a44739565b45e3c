; Jumps. A first pass finds the labels. One that only a single jump leads to takes over all that is known there.

; ptr = the target of the jump whose operand is at offset Y of the instruction. A = the instruction's last opcode.
find_target:
        cmp #OP_LOOP
        php
        tya
        clc
        adc at
        sta ptr
        lda at+1
        adc #0
        sta ptr+1
        DEC_WORD ptr
        iny
        plp
        beq .back
        lda ptr
        sec
        sbc (at),y
        sta ptr
        dey
        lda ptr+1
        sbc (at),y
        sta ptr+1
        rts
.back:  lda ptr
        clc
        adc (at),y
        sta ptr
        dey
        lda ptr+1
        adc (at),y
        sta ptr+1
        rts

; label_here: find the label of the instruction being translated.
; in: at   out: X = the label, or 0 with Z set; Y = its bucket, ptr   clobbers: A   may collect: no
label_here:
        MOVE ptr, at
; find_label: find the label at a place in source.
; in: ptr   out: X = the label, or 0 with Z set; Y = its bucket   clobbers: A   may collect: no
find_label:
        lda ptr
        and #LABEL_BUCKETS - 1
        tay
        ldx label_buckets,y
        beq .done
.label: lda label_low,x
        cmp ptr
        bne .other
        lda label_high,x
        cmp ptr+1
        beq .found
.other: lda label_next,x
        tax
        bne .label
.found: txa
.done:  rts

; split_opcode: take a fused opcode apart.
; in: A   out: carry set, with A and Y its halves; or carry clear, with A as it was   clobbers: X tmp   may collect: no
split_opcode:
        cmp fusions + 2
        bcc .done
        sbc fusions + 2
        sta tmp
        lsr
        adc tmp
        tax
        lda fusions,x
        ldy fusions + 1,x
        sec
.done:  rts

; A = the bytes of operands of opcode A.
operand_bytes:
        lsr
        tax
        lda opcode_formats,x
        and #FORMAT_LENGTH
        rts

; next_instruction: step on to the next instruction.
; in: at   out: at, carry set at the end   clobbers: A X Y   may collect: no
next_instruction:
        ldy #0
        lda (at),y
        jsr operand_bytes
        sec
        adc at
        sta at
        bcc .same_page
        inc at+1
.same_page:
        COMPARE_WORDS at, source_end
        rts

; find_labels: find every label, and refuse a function that has an instruction with no translation.
; in: at the first instruction   out: the labels, at   clobbers: A X Y word ptr tmp   may collect: no
find_labels:
        ldx #LABEL_BUCKETS - 1
        lda #0
.bucket:
        sta label_buckets,x
        dex
        bpl .bucket
        sta label_count
        sta unreachable
.instruction:
        ldy #0
        lda (at),y
.first: jsr split_opcode
        bcs .first
        tay
        lda translations + 1,y
        jeq refuse
        sty the_count
        jsr label_here
        beq .unlabelled
        lda label_flags,x
        bit unreachable
        bmi .no_way_in
        ora #LABEL_JOINS
.no_way_in:
        ldy the_count
        ora traits,y
        and #LABEL_JOINS | LABEL_NO_VALUE
        sta label_flags,x
.unlabelled:
        ldy #0
        lda (at),y
        jsr split_opcode
        bcc .last
        tya
.last:  sta the_count
        tay
        lda translations + 1,y
        jeq refuse
        lda traits + 1,y
        sta unreachable
        lsr
        bcc .next
        ldy #0
        lda (at),y
        jsr operand_bytes
        sta word
        lda the_count
        jsr operand_bytes
        eor #$FF
        sec
        adc word
        tay
        iny
        lda the_count
        jsr find_target
        jsr add_label
.next:  jsr next_instruction
        jcc .instruction
        rts

add_label:
        jsr find_label
        beq .new
        lda label_flags,x
        ora #LABEL_JOINS
        bne .flagged
.new:   inc label_count
        ldx label_count
        cpx #MOST_LABELS
        jcs refuse
        lda label_buckets,y
        sta label_next,x
        txa
        sta label_buckets,y
        lda ptr
        sta label_low,x
        lda ptr+1
        sta label_high,x
        lda #0
        sta label_code_high,x
.flagged:
        ldy the_count
        cpy #OP_LOOP
        bne .store
        ora #LABEL_LOOP | LABEL_JOINS
.store: sta label_flags,x
        rts

; take_label: take an operand that is a jump.
; in: at, next_operand   out: X = the_label, its target   clobbers: A Y ptr   may collect: no
take_label:
        lda #OP_JUMP
take_label_of = *
        ldy next_operand
        jsr find_target
        inc next_operand
        inc next_operand
        jsr find_label
        stx the_label
        rts

; conform: before the code that decides on a jump, bring about the state that its label's other ways in have.
; in: the_label   out: nothing   clobbers: A X Y word tmp vector saved_x   may collect: no
conform:
        ldx the_label
        lda label_flags,x
        and #LABEL_JOINS
        beq .done
        lda label_flags,x
        and #LABEL_NO_VALUE
        bne .placed
        jsr hold_in_acc
.placed:
        ldx the_label
        lda label_flags,x
        and #LABEL_SEEN
        beq .done
        lda label_x,x
        jmp move_x
.done:  rts

; Note the state in which the_label is reached from here.
record_state:
        ldx the_label
        lda label_flags,x
        and #LABEL_SEEN
        beq .first
        lda done
        and label_done,x
        sta label_done,x
        rts
.first: lda label_flags,x
        ora #LABEL_SEEN
        sta label_flags,x
        lda done
        sta label_done,x
        lda depth
        sta label_depth,x
        lda x_offset
        sta label_x,x
        lda in_pointer
        sta label_pointer,x
        lda held
        sta label_kind,x
        lda held + PLACE_LOW
        sta label_value_low,x
        lda held + PLACE_HIGH
        sta label_value_high,x
        rts

; emit_branch: emit a jump that is taken when a branch would be.
; in: A the branch's opcode, the_label   out: nothing   clobbers: A X Y word saved_x   may collect: no
emit_branch:
        eor #OPPOSITE_BRANCH
        ldy #3
        jsr emit_two
; emit_jump: emit a jump.
; in: the_label   out: nothing   clobbers: A X Y word saved_x   may collect: no
emit_jump:
        jsr record_state
        lda label_code_low,x
        sta word
        lda label_code_high,x
        sta word+1
        lda #DO_JMP
        jsr emit
        lda out
        sta label_code_low,x
        lda out+1
        sta label_code_high,x
        lda word
        ldy word+1
        jmp emit_two

; place_label: start an instruction that has a label, and take over the state that is known there.
; in: X the label   out: the_label   clobbers: A X Y word ptr tmp vector saved_x   may collect: no
place_label:
        stx the_label
        bit unreachable
        bmi .arrived
        jsr conform
        jsr record_state
.arrived:
        ldx the_label
        lda label_flags,x
        and #LABEL_SEEN
        jeq refuse
        lda label_done,x
        sta done
        lda label_depth,x
        sta depth
        lda label_x,x
        sta x_offset
        lda label_kind,x
        sta held
        lda label_value_low,x
        sta held + PLACE_LOW
        lda label_value_high,x
        sta held + PLACE_HIGH
        lda #$FF
        sta known_vector
        lda label_pointer,x
        sta in_pointer
        lda label_flags,x
        and #LABEL_JOINS
        beq .single
        jsr forget_pointer
.single:
        jsr running_address
        lda label_code_low,x
        sta ptr
        lda label_code_high,x
.jump:  beq .patched
        sta ptr+1
        ldy #0
        lda (ptr),y
        pha
        iny
        lda (ptr),y
        pha
        dey
        STORE_WORD ptr, word
        pla
        tay
        pla
        sta ptr
        tya
        jmp .jump
.patched:
        lda word
        sta label_code_low,x
        lda word+1
        sta label_code_high,x
        lda label_flags,x
        bpl .value
        jsr hold_nil
        jsr forget_copies
        jmp add_entry_site
.value: and #LABEL_NO_VALUE
        jne hold_nil
        rts

translate_JUMP:
        jsr take_label
        jsr conform
        jmp emit_jump

translate_LOOP:
        lda #OP_LOOP
        jsr take_label_of
        jsr hold_nil
        ldx the_label
        lda label_x,x
        jsr move_x
        ldx the_label
        lda label_code_low,x
        sta word
        lda label_code_high,x
        sta word+1
        lda label_done,x
        eor #DONE_CHECK
        and done
        bmi .jump               ; a call in this turn has counted towards a poll
        lda word
        pha
        lda word+1
        pha
        bit has_room
        bmi .in_line
        jsr count_towards_poll
        jmp .counted
.in_line:
        EMIT DO_DEC_MEMORY, ticks, DO_BEQ, 3
        lda #DO_JMP
        jsr emit_with_word
        CALL_AT_SITE poll_native
.counted:
        pla
        sta word+1
        pla
        sta word
.jump:  lda #DO_JMP
        jmp emit_with_word

; These jumps look at the high byte first, which mostly settles it.
tested_byte = operation         ; the value that they look for
zero_too    = pushed_to         ; bit 7: and 0 is as good

translate_JUMP_GIVEN:
        LDAX UNBOUND
        beq jump_unless_byte
translate_JUMP_NOT_NULL:
        LDAX NIL
        beq jump_unless_byte
translate_JUMP_TRUE:
        LDAX NIL + $8000
jump_unless_byte:
        jsr test_high_byte
        EMIT DO_BEQ, 3
        lda out
        pha
        jsr emit_jump
        jsr test_low_byte
        pla
        tay
        lda #DO_BNE
        jmp branch_back

translate_JUMP_NULL:
        LDAX NIL
        beq jump_if_byte
translate_JUMP_FALSE:
        bit has_room
        bmi .in_line
        jsr take_label
        jsr conform
        lda held
        bne .operand
        CALL test_false
        lda #DO_BEQ
        jmp emit_branch
.operand:
        dec next_operand
        dec next_operand
.in_line:
        LDAX NIL + $8000
jump_if_byte:
        jsr test_high_byte
        lda #DO_BNE
        jsr open_branch
        pha
        jsr test_low_byte
        lda #DO_BEQ
        jsr emit_branch
        pla
        jmp close_branch

test_high_byte:
        sta tested_byte
        stx zero_too
        jsr take_label
        jsr conform
        lda held
        bne .operand
        EMIT DO_CMP | IN_CODE, 0
        rts
.operand:
        ON_HIGH DO_LDA, held
        rts

; Emit what sets Z if it is tested_byte.
test_low_byte:
        lda held
        beq .registers
        ON_LOW DO_LDA, held
        lda #DO_CMP | IN_CODE
        bne .loaded
.registers:
        bit zero_too
        bpl .in_y
        EMIT DO_CPY_NUMBER, 0
.in_y:  lda #DO_CPY_NUMBER
.loaded:
        pha
        bit zero_too
        bpl .compare
        EMIT DO_BEQ, 2
.compare:
        pla
        ldy tested_byte
        jmp emit_two

translate_JUMP_ATOM:
        lda #DO_BNE
        SKIP_TWO
translate_JUMP_PAIR:
        lda #DO_BEQ
        pha
        jsr take_label
        jsr conform
        jsr free_registers
        ON_LOW DO_LDA, held
        EMIT DO_AND | IN_CODE, TAG_MASK, DO_CMP | IN_CODE, TAG_PAIR
        pla
        jmp emit_branch
