; The primitives that read and write one part of a vector, a string or a pair, in line.

; find_in_line: test whether a primitive is done in line.
; in: word its routine   out: carry set if so, with routine = what translates it   clobbers: A X   may collect: no
find_in_line:
        ldx #PAIR_ENTRY_BYTES
        bit has_room
        bpl .entry
        ldx #ENTRY_BYTES
.entry: lda in_line - 4,x
        cmp word
        bne .other
        lda in_line - 3,x
        cmp word+1
        bne .other
        lda in_line - 2,x
        sta routine
        lda in_line - 1,x
        sta routine+1
        rts
.other: dex
        dex
        dex
        dex
        bne .entry
        clc
        rts
in_line:
        .word prim_set_car, set_car_in_line
        .word prim_set_cdr, set_cdr_in_line
PAIR_ENTRY_BYTES = * - in_line
        .word prim_vector_ref, vector_ref_in_line
        .word prim_vector_set, vector_set_in_line
        .word prim_string_ref, string_ref_in_line
ENTRY_BYTES = * - in_line

; Emit a load of native::pointer with the first argument, which is then other.
point_at_first:
        jsr settle
        jsr forget_pointer
        ldx the_count
        dex
        txa
        jsr find_argument
        ldx #other
        jmp load_pointer

set_car_in_line:
        lda #PAIR_CAR
        SKIP_TWO
set_cdr_in_line:
        lda #PAIR_CDR
        pha
        jsr point_at_first
        EMIT DO_AND | IN_CODE, TAG_MASK, DO_CMP | IN_CODE, TAG_PAIR, DO_BEQ, 3
        CALL_AT_SITE unsettable
        jsr drop_arguments
        lda other
        cmp #IN_SLOT
        bne .store
        lda other + PLACE_LOW
        sta in_pointer
.store: pla
        jmp store_in_field

; The same as point_at_first, with a check that it is a vector unless that is known. out: other = the index
point_at_vector:
        jsr point_at_first
        ldx #$FF
        lda other
        cmp #IN_SLOT
        bne .unknown
        ldx other + PLACE_LOW
        cpx known_vector
        beq take_index
.unknown:
        stx known_vector
        lda #TYPE_VECTOR
check_type = *
        pha
        EMIT DO_AND | IN_CODE, TAG_MASK, DO_CMP | IN_CODE, TAG_OBJECT, DO_BNE, 8
        EMIT DO_LDY_NUMBER, OBJECT_TYPE, DO_LDA | IN_FIELD, native::pointer, DO_CMP | IN_CODE
        pla
        jsr emit
        EMIT DO_BEQ, 3
        CALL_AT_SITE wrong_sequence
take_index:
        lda the_count
        cmp #3
        bne .held
        lda #1
        jmp find_argument
.held:  MOVE other, held
        lda held + PLACE_HIGH
        sta other + PLACE_HIGH
        rts

; Emit a check of the index in other. out: carry set and A = the element's offset from native::pointer, if that is
; a constant; otherwise the code leaves it in Y
emit_element:
        lda other
        cmp #IN_CODE
        bne .variable
        lda other + PLACE_HIGH
        bne .variable
        lda other + PLACE_LOW
        cmp #256 - 2 * OBJECT_DATA
        bcs .variable
        lsr
        bcs .variable
        jsr compare_with_length
        EMIT DO_BCC, 7
        ldx #other
        jsr load_registers
        CALL_AT_SITE find_element
        jsr drop_arguments
        lda other + PLACE_LOW
        clc
        adc #OBJECT_DATA
        sec
        rts
.variable:
        jsr skip_if_high
        pha
        jsr compare_with_length
        EMIT DO_BCS, 8, DO_ADC | IN_CODE, OBJECT_DATA, DO_BCS, 4, DO_TAY, DO_LSR
        pla
        jsr start_far_case
        pha
        CALL_AT_SITE find_element
        pla
        jsr close_branch
        jsr drop_arguments
        clc
        rts

; Emit a branch for an index whose high byte is not 0. out: A for close_branch
skip_if_high:
        ON_HIGH DO_LDA, other
        lda #DO_BNE
        jmp open_branch

compare_with_length:
        ON_LOW DO_LDA, other
compare_loaded = *
        EMIT DO_LDY_NUMBER, OBJECT_LENGTH, DO_CMP | IN_FIELD, native::pointer
        rts

; End the near case with a bcc, and load the index for the other. in: A from skip_if_high   out: A closes the bcc
start_far_case:
        sta operation
        lda #DO_BCC
        jsr open_branch
        pha
        ON_HIGH DO_LDA, other
        lda operation
        jsr close_branch
        ON_LOW DO_LDY, other
        pla
        rts

vector_ref_in_line:
        jsr point_at_vector
        jsr emit_element
        bcc .variable
        ldx #held
        ldy #IN_FIELD
        jmp set_place
.variable:
        EMIT DO_LDA | IN_FIELD, native::pointer
        jsr hold_nil            ; the operands are done with
        sta other
        jsr find_pushed_slot
        bmi .not_pushed
        ON_LOW DO_STA, target
        EMIT DO_INY, DO_LDA | IN_FIELD, native::pointer
        lda #HALF_PUSHED
        sta held
        rts
.not_pushed:
        EMIT DO_STA | IN_MEMORY, acc, DO_INY, DO_LDA | IN_FIELD, native::pointer
        ldy next_operand
        lda (at),y
        cmp #OP_COMPARE_STACK
        bcc .registers
        cmp #OP_SUBTRACT_LOCAL + 1
        bcs .registers
        EMIT DO_STA | IN_MEMORY, acc + 1
        jmp held_in_acc
.registers:
        EMIT DO_LDY | IN_MEMORY, acc
        jmp hold_registers

vector_set_in_line:
        jsr point_at_vector
        jsr emit_element
        jcs store_in_field
        ON_LOW DO_LDA, held
        EMIT DO_STA | IN_FIELD, native::pointer, DO_INY
        ON_HIGH DO_LDA, held
        EMIT DO_STA | IN_FIELD, native::pointer
        rts

string_ref_in_line:
        jsr point_at_first
        lda #TYPE_STRING
        jsr check_type
        jsr skip_if_high
        pha
        ON_LOW DO_LDA, other
        EMIT DO_LSR, DO_BCS, 6
        jsr compare_loaded
        pla
        jsr start_far_case
        pha
        CALL_AT_SITE find_byte
        pla
        jsr close_branch
        EMIT DO_ADC | IN_CODE, OBJECT_DATA, DO_TAY, DO_LDA | IN_FIELD, native::pointer
        EMIT DO_ASL, DO_TAY, DO_LDA | IN_CODE, 0, DO_ROL
        jsr drop_arguments
        jmp hold_registers
