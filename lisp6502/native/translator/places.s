; Moving values between places, and moving X.

; slot_of_word: find the slot for a word of the bytecode's frame.
; in: A its number, counting from the first argument   out: A; keeps X Y   clobbers: nothing   may collect: no
slot_of_word:
        cmp arguments
        bcc .done
        pha
        lda arguments
        cmp #2                  ; the link takes no slots, unless one is the empty second
        pla
        bcs .no_pad
        sbc #0
        rts
.no_pad:
        sbc #2
.done:  rts

; slots_in_use: count the slots that hold values.
; in: depth, postponed_from   out: A; keeps X Y   clobbers: nothing   may collect: no
slots_in_use:
        lda postponed_from
        bne .counted
        lda depth
.counted:
        sec
        sbc #2
        cmp arguments
        beq .done
        clc
        adc #2
        bne slot_of_word
.done:  rts

; take_slot_operand: take an operand that is an offset from sp.
; in: at, next_operand   out: A = the slot that it names   clobbers: Y   may collect: no
take_slot_operand:
        jsr take_operand
        lsr
        eor #$FF
        clc
        adc depth
        jmp slot_of_word

; pop_slot: count the slot on top as popped.
; in: nothing   out: A = that slot, depth   clobbers: nothing   may collect: no
pop_slot:
        dec depth
        lda depth
        jmp slot_of_word

; hold_slot: note that acc's value is in a slot.
; in: A the slot   out: held   clobbers: X Y   may collect: no
hold_slot:
        ldx #held
; set_slot: make a place a slot.
; in: X the place, A the slot   out: that place   clobbers: Y   may collect: no
set_slot:
        ldy #IN_SLOT
; set_place: set a place.
; in: X the place, Y its kind, A its low byte   out: that place   clobbers: nothing   may collect: no
set_place:
        sty PLACE_KIND,x
        sta PLACE_LOW,x
        rts

; hold_registers: note that acc's value is in the registers.
; in: nothing   out: held   clobbers: A   may collect: no
hold_registers:
        lda #IN_REGISTERS
        sta held
        rts

; held_in_acc: note that acc's value is in acc itself.
; in: nothing   out: held   clobbers: A X Y   may collect: no
held_in_acc:
        ldx #held
        ldy #IN_MEMORY
        lda #acc
        bne set_place

; hold_nil: note that acc's value is nil.
; in: nothing   out: held   clobbers: A X   may collect: no
hold_nil:
        LDAX NIL
; hold_number: note that acc's value is one that never moves.
; in: A,X the value   out: held   clobbers: A   may collect: no
hold_number:
        sta held + PLACE_LOW
        stx held + PLACE_HIGH
        lda #IN_CODE
        sta held
        rts

; set_value: make a place a value, which must not be frozen.
; in: X the place, word the value   out: that place   clobbers: A Y   may collect: no
set_value:
        lda word
        lsr
        bcc .fixed
        lda word+1
        bmi .fixed
        cmp #>HEAP_START
        bcc .fixed
        jsr find_constant
        tya
        ldy #IN_TABLE
        bne set_place
.fixed: lda word+1
        sta PLACE_HIGH,x
        lda word
        ldy #IN_CODE
        bne set_place

; emit_low: emit an instruction for a place's low byte.
; in: A the opcode, X the place   out: keeps X   clobbers: A Y word tmp saved_x   may collect: no
emit_low:
        ldy #0
        SKIP_TWO
; emit_high: emit an instruction for a place's high byte.
; in: A the opcode, X the place   out: keeps X   clobbers: A Y word tmp saved_x   may collect: no
emit_high:
        ldy #1
        sty tmp
        ora PLACE_KIND,x
        ldy PLACE_KIND,x
        cpy #IN_CODE
        beq .number
        bcc .memory
        cpy #IN_FIELD
        beq .field
        pha
        lda PLACE_LOW,x
        bcc .constant
        sbc x_offset
        clc
        adc #<native::slot_low
        sta word
        lda #>native::slot_low
        clc
        adc tmp
        bne .absolute
.assert <native::slot_low == LONGEST_FRAME && native::slot_high == native::slot_low + 256
.constant:
        ldy tmp
        adc .tables_low,y
        sta word
        lda .tables_high,y
        adc #0
.absolute:
        sta word+1
        pla
        jmp emit_with_word
.tables_low:
        .byte <native::constant_low, <native::constant_high
.tables_high:
        .byte >native::constant_low, >native::constant_high
.number:
        cmp #DO_LDY | IN_CODE
        bne .byte
        lda #DO_LDY_NUMBER
.byte:  ldy tmp
        bne .high
        ldy PLACE_LOW,x
        jmp emit_two
.high:  ldy PLACE_HIGH,x
        jmp emit_two
.memory:
        jsr emit
.offset:
        lda PLACE_LOW,x
        clc
        adc tmp
        jmp emit
.field: pha
        lda #DO_LDY_NUMBER
        jsr emit
        jsr .offset
        pla
        ldy #native::pointer
        jmp emit_two

.macro ON_LOW OPCODE, PLACE
        lda #@OPCODE
        ldx #@PLACE
        jsr emit_low
.endm
.macro ON_HIGH OPCODE, PLACE
        lda #@OPCODE
        ldx #@PLACE
        jsr emit_high
.endm

; copy_to_target: emit a copy of a place that is an operand.
; in: X the place, target   out: nothing   clobbers: A X Y word tmp saved_x   may collect: no
copy_to_target:
        lda #DO_LDA
        jsr emit_low
        txa
        pha
        ON_LOW DO_STA, target
        pla
        tax
        lda #DO_LDA
        jsr emit_high
        lda #DO_STA
        ldx #target
        jmp emit_high

; is_target: test whether a place is the slot or the memory that target is.
; in: X the place, target   out: Z set if so   clobbers: A   may collect: no
is_target:
        lda PLACE_KIND,x
        cmp target
        bne .done
        lda PLACE_LOW,x
        cmp target + PLACE_LOW
.done:  rts

; store_in_slot: emit a copy of acc's value to a slot, which is then where it is, unless it is a constant.
; in: A the slot   out: held, target   clobbers: A X Y word tmp vector saved_x   may collect: no
store_in_slot:
        ldx #target
        jsr set_slot
; store_held: the same for any target.
; in: target   out: held   clobbers: A X Y word tmp vector saved_x   may collect: no
store_held:
        ldx #held
        jsr is_target
        beq .done
        lda held
        beq .registers
        cmp #HALF_PUSHED
        beq .half
        jsr copy_to_target
        lda held
        cmp #IN_CODE
        bne .there
.done:  rts
.registers:
        ON_HIGH DO_STA, target
        lda target
        cmp #IN_MEMORY
        bne .by_a
        lda #DO_STY_MEMORY
        ldy target + PLACE_LOW
        jsr emit_two
        jmp .there
.half:  ON_HIGH DO_STA, target
        jmp .there
.by_a:  EMIT DO_TYA
        ON_LOW DO_STA, target
.there: MOVE held, target
        rts

; settle: make acc's value an operand that needs neither of the registers.
; in: nothing   out: held, target   clobbers: A X Y word tmp vector saved_x   may collect: no
settle: lda held
        beq hold_in_acc
        cmp #IN_FIELD
        beq hold_in_acc
        rts
; free_registers: the same, but leave it if it is in a field.
; in: nothing   out: held, target   clobbers: A X Y word tmp vector saved_x   may collect: no
free_registers:
        lda held
        beq hold_in_acc
        rts

; hold_in_acc: emit what puts acc's value in acc itself.
; in: nothing   out: held, target   clobbers: A X Y word tmp vector saved_x   may collect: no
hold_in_acc:
        lda #acc
        jsr target_memory
        jsr store_held
        MOVE held, target
        rts

; target_memory: make target a word of zero page.
; in: A its address   out: target   clobbers: X Y   may collect: no
target_memory:
        ldx #target
        ldy #IN_MEMORY
        jmp set_place

; hold_in_registers: emit what puts acc's value in the registers.
; in: nothing   out: held   clobbers: A X Y word tmp vector saved_x   may collect: no
hold_in_registers:
        lda held
        beq .done
        ldx #held
        jsr load_registers
        jmp hold_registers
.done:  rts

; load_registers: emit a load of a place into Y and A.
; in: X the place   out: nothing   clobbers: A X Y word tmp vector saved_x   may collect: no
load_registers:
        lda PLACE_KIND,x
        cmp #IN_FIELD
        beq .field
        lda #DO_LDY
        jsr emit_low
        lda #DO_LDA
        jmp emit_high
.field: jsr emit_field_offset
        bit has_room
        bmi .in_line
        CALL read_field
        rts
.in_line:
        EMIT DO_LDA | IN_FIELD, native::pointer, DO_STA | IN_MEMORY, tmp
        EMIT DO_INY, DO_LDA | IN_FIELD, native::pointer, DO_LDY | IN_MEMORY, tmp
        rts

; emit_field_offset: emit a load of a field's offset into Y.
; in: X the place   out: nothing   clobbers: A Y saved_x   may collect: no
emit_field_offset:
        lda #DO_LDY_NUMBER
        ldy PLACE_LOW,x
        jmp emit_two

; push_held: emit a push of acc's value.
; in: nothing   out: A = the slot, depth, held, target   clobbers: X Y word tmp vector saved_x   may collect: no
push_held:
        lda depth
        inc depth
        jsr slot_of_word
        cmp #LONGEST_FRAME
        jcs refuse
        pha
        jsr forget_pointer_to
        tay
        lda #$FF
        ldx held
        cpx #IN_SLOT
        bne .noted
        lda held + PLACE_LOW
.noted: sta copy_of,y
        tya
        jsr store_in_slot
        jsr empty_pad
        pla
        rts

; empty_pad: emit what empties the second slot of a function of one argument, once. acc's value must not be in the
; registers.
; in: nothing   out: done, target   clobbers: A X Y word tmp vector saved_x   may collect: no
empty_pad:
        lda arguments
        cmp #1
        bne .done
        bit done
        bvs .done
        lda #DONE_PAD
        ora done
        sta done
        EMIT DO_LDA | IN_CODE, 0
        lda #1
        ldx #target
        jsr set_slot
        ON_HIGH DO_STA, target
.done:  rts

; forget_copies: forget which slots were pushed from which.
; in: nothing   out: keeps A   clobbers: Y   may collect: no
forget_copies:
        pha
        lda #$FF
        ldy #LONGEST_FRAME - 1
.slot:  sta copy_of,y
        dey
        bpl .slot
        pla
        rts

; forget_pointer_to: note that a slot is about to change.
; in: A the slot   out: in_pointer, known_vector; keeps A   clobbers: Y   may collect: no
forget_pointer_to:
        cmp known_vector
        bne .no_vector
        ldy #$FF
        sty known_vector
.no_vector:
        cmp in_pointer
        bne pointer_kept
; forget_pointer: forget which slot native::pointer has.
; in: nothing   out: in_pointer; keeps A   clobbers: Y   may collect: no
forget_pointer:
        ldy #$FF
        sty in_pointer
pointer_kept:
        rts

; move_x: emit what makes X point at a slot. That code keeps acc's value, wherever it is.
; in: A the slot   out: x_offset   clobbers: A X Y word tmp vector saved_x   may collect: no
move_x: pha
        sec
        sbc x_offset
        sta word
        pla
        sta x_offset
        lda word
        ldy #DO_INX
        tax
        beq .done
        bpl .counted
        ldy #DO_DEX
        eor #$FF
        tax
        inx
.counted:
        lda held
        beq .a_is_busy
        cpx #5
        bcs .add
.step:  tya
        jsr emit
        dex
        bne .step
.done:  rts
.a_is_busy:
        cpx #8
        bcc .step
        EMIT DO_PHA
        jsr .add
        lda #DO_PLA
        jmp emit
.add:   EMIT DO_TXA, DO_CLC, DO_ADC | IN_CODE
        lda word
        ldy #DO_TAX
        jmp emit_two

; move_x_to_top: the same for the first slot that is free.
; in: nothing   out: x_offset   clobbers: A X Y word tmp vector saved_x   may collect: no
move_x_to_top:
        jsr slots_in_use
        jmp move_x
