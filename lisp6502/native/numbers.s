; Arithmetic that does not fit in line: shortcuts for fixnums, and the way to native_rom for the rest.

binary_at  = text               ; the data after "jsr slow_binary"
binary_acc = text_length

; Carry clear if the two arguments are fixnums.
.macro ARE_FIXNUMS
        lda slot_low,x
        ora acc
        lsr
.endm

; TO = the operand that byte OFFSET of the data names.
.macro BINARY_OPERAND TO, OFFSET
        ldy #@OFFSET
        lda (binary_at),y
        cmp #FROM_CODE
        bcc .slot
        bne .acc
        ldy #5
        LOAD_WORD @TO, binary_at
        bcs .loaded
.acc:
    .if "{@TO}" != "acc"
        MOVE @TO, acc
    .endif
        bcs .loaded
.slot:  adc kept_x
        sec
        sbc #SLOT_BIAS
        tay
        lda slot_low,y
        sta @TO
        lda slot_high,y
        sta @TO+1
.loaded:
.endm

; slow_binary: add, subtract or compare, where the fixnum case has failed. It returns past its data.
; in: its data, acc   out: Y and A; or N or Z, keeping acc   clobbers: scratch   may collect: yes, but not to compare
slow_binary:
        pla
        sta binary_at
        clc
        adc #BINARY_LENGTH
        tay
        pla
        sta binary_at+1
        adc #0
        pha
        tya
        pha
        stx kept_x
        MOVE binary_acc, acc
        BINARY_OPERAND first, 2
        BINARY_OPERAND acc, 3
        ldy #1
        lda (binary_at),y
        sta binary_operation
        dey
        sty long_way
        SHOW_ROM
        jmp native_rom::long_binary

; general_binary: go on with that where it must raise an error or collect. Jump here.
; in: first, acc, binary_at   out: Y and A   clobbers: scratch   may collect: yes
general_binary:
        pla
        pla
        lda binary_at+1         ; by which the site is known
        pha
        lda binary_at
        pha
        txa
        ldy #4
        clc
        adc (binary_at),y
        BEGIN_HELPER
        lda first
        ldx first+1
        jsr push_ax
        lda binary_operation
        sta call_count
        bpl .free
        MOVE fn, pointer        ; where the collector sees it
.free:  lda call_count
        asl
        bne .subtract           ; which raises the same error as a comparison
        jsr add_two
        jmp .done
.subtract:
        jsr subtract_two
.done:  MOVE pointer, fn
        pla
        clc
        adc #BINARY_LENGTH
        tay
        pla
        adc #0
        pha
        tya
        pha
        jmp return_acc

.macro QUICK_SUM ID, SET_CARRY, OPERATE
quick_{@ID}:
        ARE_FIXNUMS
        bcs .other
        @SET_CARRY
        lda slot_low,x
        @OPERATE acc
        tay
        lda slot_high,x
        @OPERATE acc+1
        bvs .other
        rts
.other: GO_BESIDE @ID
.endm
        QUICK_SUM add, clc, adc
        QUICK_SUM subtract, sec, sbc

.macro QUICK_BITS ID, OPERATE
quick_{@ID}:
        ARE_FIXNUMS
        bcs .boxed
        lda slot_low,x
        @OPERATE acc
        tay
        lda slot_high,x
        @OPERATE acc+1
        rts
.boxed: GO_BESIDE @ID
.endm
        QUICK_BITS logand, and
        QUICK_BITS logior, ora
        QUICK_BITS logxor, eor

several_add:
        lda #0
        sta tmp
        sta tmp+1
        stx kept_x
        ldy call_count
        beq .other
.next:  lda slot_low,x
        lsr
        bcs .other
        asl
        adc tmp
        sta tmp
        lda slot_high,x
        adc tmp+1
        bvs .other
        sta tmp+1
        inx
        dey
        bne .next
        ldx kept_x
        ldy tmp
        rts
.other: ldx kept_x
        ldy #way_add
        jmp fall_back_counted

several_subtract:
        ldy call_count
        dey
        bne .other
        lda slot_low,x
        lsr
        bcs .other
        tya
        sec
        sbc slot_low,x
        tay
        lda #0
        sbc slot_high,x
        bvs .other
        rts
.other: ldy #way_subtract
        jmp fall_back_counted

.macro QUICK_COMPARISON ID, OUTCOMES
quick_{@ID}:
        ldy #way_{@ID}
        lda #@OUTCOMES
        bne compare_fixnums
several_{@ID}:
        ldy #way_{@ID}
        lda #@OUTCOMES
        bne compare_several
.endm
        QUICK_COMPARISON less, LESS
        QUICK_COMPARISON greater, GREATER
        QUICK_COMPARISON at_most, LESS | EQUAL
        QUICK_COMPARISON at_least, GREATER | EQUAL
        QUICK_COMPARISON number_equal, EQUAL

compare_fixnums:
        sta tmp
        ARE_FIXNUMS
        jcs fall_back
; The same for fixnums, with the outcomes in tmp.
order_fixnums:
        lda slot_low,x
        cmp acc
        bne .differ
        lda slot_high,x
        eor acc+1
        bne .differ
        lda #EQUAL
        bne .known
.differ:
        lda slot_high,x
        sbc acc+1
        bvc .ordered
        eor #$80
.ordered:
        asl
        lda #LESS
        bcs .known
        lda #GREATER
.known: and tmp
        jne give_true
        ldy #NIL
        rts

; Three, as when a number is tested for lying in a range.
compare_several:
        sta tmp
        lda call_count
        cmp #3
        bne .other
        lda slot_low,x
        ora slot_low + 1,x
        ora slot_low + 2,x
        lsr
        bcc .fixnums
.other: jmp fall_back_counted
.fixnums:
        jsr .pair
        cmp #0
        beq .done
        inx
        jsr .pair
        dex
.done:  rts
.pair:  lda slot_low + 1,x
        sta acc
        lda slot_high + 1,x
        sta acc+1
        jmp order_fixnums
.assert >sym_t != 0

quick_ash:
        ARE_FIXNUMS
        bcs .boxed
        lda slot_low,x
        sta tmp
        ldy acc
        lda acc+1
        beq .left
        cmp #$FF
        bne .boxed
        tya
        beq .boxed
        lda slot_high,x
.right: cmp #$80
        ror
        ror tmp
        iny
        iny
        bne .right
        pha
        lda tmp
        and #$FE
        tay
        pla
        rts
.left:  lda slot_high,x
        bmi .boxed
        bpl .count
.shift: asl tmp
        rol
        bmi .boxed
        dey
        dey
.count: cpy #0
        bne .shift
        ldy tmp
        rts
.boxed: GO_BESIDE ash

; Two numbers under 128, by 2ab = (a + b)^2 / 2 - (a - b)^2 / 2. If one is very small, a loop over its bits, while 16 are
; enough.
FEW_BITS = 16
quick_multiply:
        ARE_FIXNUMS
        bcs multiply_integers
        lda slot_high,x
        ora acc+1
        bne multiply_by_bits
        stx kept_x
        lda slot_low,x
        adc acc
        ror
        tay
        lda slot_low,x
        sec
        sbc acc
        bcs .apart
        eor #$FF
        adc #1
.apart: lsr
        tax
        SHOW_ROM
        sec
        lda native_rom::half_squares_low,y
        sbc native_rom::half_squares_low,x
        sta acc
        lda native_rom::half_squares_high,y
        sbc native_rom::half_squares_high,x
        sta acc+1
        ldy acc
        SHOW_RAM
        ldx kept_x
        lda acc+1
        rts

multiply_integers:
        ldy #way_multiply
        OPEN_BESIDE
        jmp native_rom::long_multiply

multiply_by_bits:
        bmi multiply_integers
        ldy slot_low,x
        lda slot_high,x
        beq .first_is_small
        sty num
        sta num+1
        ldy acc
        lda acc+1
        bne multiply_integers
        beq .ordered
.first_is_small:
        MOVE num, acc
.ordered:
        tya
        lsr
        cmp #FEW_BITS
        bcs multiply_integers
        sta tmp
        lda #0
        sta tmp+1
        tay
        beq .bit
.add:   tya
        clc
        adc num
        tay
        lda tmp+1
        adc num+1
        bmi multiply_integers
        sta tmp+1
        lda tmp
        beq .done
.shift: asl num
        rol num+1
        bmi multiply_integers
.bit:   lsr tmp
        bcs .add
        bne .shift
.done:  lda tmp+1
        rts

quick_divide:
        ARE_FIXNUMS
        bcs .other
        lda acc+1
        bne .other
        lda acc
        cmp #2 * 2
        bne .not_half
        lda slot_high,x
        bmi .other
        lsr
        sta tmp+1
        lda slot_low,x
        ror
        and #$FE
        tay
        lda tmp+1
        rts
.not_half:
        jsr divide_by_small
        bcc .other
        ldy tmp
        lda tmp+1
        rts
.other: GO_BESIDE divide

; Of a number that is not negative, and a fixnum, it is the same as mod.
quick_rem:
        ARE_FIXNUMS
        bcs .other
        lda slot_high,x
        ora acc+1
        bmi .other
        lda acc
        ora acc+1
        bne quick_mod
.other: GO_BESIDE rem

; Most numbers that are wrapped around are in range already or just outside it, or the range is a power of two.
quick_mod:
        ARE_FIXNUMS
        bcs .other
        ldy acc+1
        bmi .other
        lda slot_low,x
        cmp acc
        lda slot_high,x
        sbc acc+1
        bcs .out_of_range
        ldy slot_low,x
        lda slot_high,x
        rts
.out_of_range:
        lda acc
        sbc #1
        sta tmp
        and acc
        bne .no_mask
        tya
        sbc #0
        bcc .other              ; by zero
        sta tmp+1
        and acc+1
        bne .no_mask
        lda slot_low,x
        and tmp
        tay
        lda slot_high,x
        and tmp+1
        rts
.other: ldy #way_mod
        OPEN_BESIDE
        jmp native_rom::long_mod
.negative:
        clc
        lda slot_low,x
        adc acc
        tay
        lda slot_high,x
        adc acc+1
        bmi .other
        rts
.no_mask:
        lda slot_high,x
        bmi .negative
        tya
        bne .other
        jsr divide_by_small
        asl
        tay
        lda #0
        rts

; Divide a natural fixnum by one under 128. out: carry set, tmp the quotient as a fixnum and A the remainder; or carry
; clear if the first is negative or the second 0
divide_by_small:
        lda acc
        lsr
        beq .other
        sta operand
        lda slot_low,x
        sta tmp
        lda slot_high,x
        bmi .other
        tay
        SHOW_ROM
        jsr native_rom::divide_fixnum
        tay
        SHOW_RAM
        tya
        rts
.other: clc
        rts
