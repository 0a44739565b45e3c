; Dividing. The work is in proportion to the bytes of the quotient, and to those of the divisor.

divisor_sign = count

; Shift byte X of num into a remainder of WIDTH bytes, whose highest is in A, and leave the quotient's byte in its place.
.macro DIVIDE_BYTE WIDTH
    .for BIT, 0, 8
        DIVIDE_BIT @WIDTH
    .endf
        rol num,x
.endm
.macro DIVIDE_BIT WIDTH
        rol num,x
    .for BYTE, 0, @WIDTH - 1
        rol remainder + {BYTE}
    .endf
        rol
        bcs .fits
        cmp operand + @WIDTH - 1
        bcc .next
    .for BYTE, 0, @WIDTH - 1
        bne .fits
        ldy remainder + {@WIDTH - 2 - BYTE}
        cpy operand + {@WIDTH - 2 - BYTE}
        bcc .next
    .endf
.fits:
    .if @WIDTH > 1
        tay
        .for BYTE, 0, @WIDTH - 1
        lda remainder + {BYTE}
        sbc operand + {BYTE}
        sta remainder + {BYTE}
        .endf
        tya
    .endif
        sbc operand + @WIDTH - 1
        sec
.next:
.endm

; Divide num by an operand of WIDTH bytes. As much of num as is less than that starts as the remainder.
.macro DIVIDE_BY WIDTH
        ldx #4 - @WIDTH
.try:   lda num,x
        cmp operand
    .for BYTE, 1, @WIDTH
        lda num + {BYTE},x
        sbc operand + {BYTE}
    .endf
        lda #0
        bcs .start
        dex
        bmi .top
        ldy num + @WIDTH,x
        beq .try
.top:   ldy num + @WIDTH,x
        sta num + @WIDTH,x
        tya
.start:
    .if @WIDTH > 1
        pha
        ldy #0
        .for BYTE, 0, @WIDTH - 1
        lda num + 1 + {BYTE},x
        sta remainder + {BYTE}
        sty num + 1 + {BYTE},x
        .endf
        pla
    .endif
        cpx #0
        jmi .done
digits_by_{@WIDTH} = *
        DIVIDE_BYTE @WIDTH
        dex
        jpl digits_by_{@WIDTH}
.done:  sta remainder + @WIDTH - 1
    .if @WIDTH < 4
        lda #0
        .for BYTE, @WIDTH, 4
        sta remainder + {BYTE}
        .endf
    .endif
        rts
.endm

; divide_unsigned: divide two unsigned integers.
; in: num, operand not 0   out: num = the quotient, remainder   clobbers: A X Y   may collect: no
divide_unsigned:
        lda operand+3
        jne divide_by_4
        lda operand+2
        jne divide_by_3
        lda operand+1
        jne divide_by_2
.for WIDTH, 1, 5
divide_by_{WIDTH}:
        DIVIDE_BY {WIDTH}
.endf

.macro DIVIDE_BITS BYTE, BITS
    .for BIT, 0, @BITS
        rol @BYTE
        rol
        cmp operand
        bcc :+
        sbc operand
:
    .endf
        rol @BYTE
.endm

; divide_fixnum: divide a natural fixnum by a number from 1 to 127.
; in: tmp and Y the fixnum, operand   out: tmp the quotient as a fixnum, A the remainder, carry set   clobbers: Y
; may collect: no
divide_fixnum:
        tya
        cmp operand
        bcs .high_byte
        ldy #0
        sty tmp+1
        beq .low_byte
.high_byte:
        asl                     ; its first bit is 0
        sta tmp+1
        lda #0
        DIVIDE_BITS tmp+1, 7
.low_byte:
        DIVIDE_BITS tmp, 7
        asl tmp
        sec
        rts

; If the arguments are natural fixnums, and the divisor is 128 or more, divide one's bits by the other's. The remainder
; is then a fixnum already. Otherwise go to OTHER.
.macro DIVIDE_FIXNUMS OTHER
        lda first
        sta num
        ora acc
        lsr
        bcs @OTHER
        lda first+1
        bmi @OTHER
        sta remainder
        lda acc+1
        beq @OTHER
        bmi @OTHER
        sta operand+1
        lda acc
        sta operand
        lda #0
        tax
        jsr digits_by_2
.endm

; num and operand = the magnitudes of the arguments, and sign that of their quotient. Z set if the divisor is 0.
.macro OPEN_DIVISION
        jsr need_integers
        lda operand+3
        sta divisor_sign
        ora num+3
        sta sign
        bpl .natural
        jsr take_magnitudes
.natural:
        lda operand
        ora operand+1
        ora operand+2
        ora operand+3
.endm

long_divide:
        DIVIDE_FIXNUMS .any
        lda num
        asl
        tay
        lda #0
        rol
        sta acc+1
        jmp give_long
.any:   OPEN_DIVISION
        jeq not_mine
.byte:  lda operand             ; a byte of zeros at the divisor's end just shifts
        bne .divide
.for BYTE, 0, 7
    .if BYTE != 3
        ldy num + {BYTE} + 1
        sty num + {BYTE}
    .endif
.endf
        sta num+3
        sta operand+3
        jmp .byte
.divide:
        lsr
        ora operand+1
        ora operand+2
        ora operand+3
        beq .divided
        jsr divide_unsigned
.divided:
        jmp give_signed
.assert operand == num + 4

long_mod:
long_rem:
        DIVIDE_FIXNUMS .any
        ldy remainder
        lda remainder+1
        sta acc+1
        jmp give_long
.any:   OPEN_DIVISION
        jeq not_mine
        sec                     ; a power of two, less one, is a mask
.for BYTE, 0, 4
        lda operand + {BYTE}
        sbc #{BYTE == 0}
        sta remainder + {BYTE}
        and operand + {BYTE}
        bne .divide
.endf
.for BYTE, 0, 4
        lda num + {BYTE}
        and remainder + {BYTE}
        sta num + {BYTE}
.endf
        jmp .signs
.divide:
        jsr divide_unsigned
        MOVE num, remainder
        MOVE num+2, remainder+2
.signs: lda sign
        ora divisor_sign
        jpl give_num
        lda sign
        eor divisor_sign
        ldx long_way
        cpx #native::way_rem
        beq .signed
        lda sign
        bpl .like_divisor
        lda num
        ora num+1
        ora num+2
        ora num+3
        beq .like_divisor
        sec
.for BYTE, 0, 4
        lda operand + {BYTE}
        sbc num + {BYTE}
        sta num + {BYTE}
.endf
.like_divisor:
        lda divisor_sign
.signed:
        sta sign
        jmp give_signed

; What prim_random does, eight steps at a time, for a limit that is a positive fixnum.
long_random:
        lda acc+1
        bmi .other
        lsr
        sta operand+1
        lda acc
        ror
        sta operand
        bcs .other
        ora operand+1
        bne .limited
.other: jmp not_mine
.limited:
        ldx #0
        stx operand+2
        stx operand+3
.byte:  ldy random_state+3
        lda reversed_bits,y
        sta num,x
        lda random_state+2
        sta random_state+3
        lda random_state+1
        sta random_state+2
        lda random_state
        eor feedback_high,y
        sta random_state+1
        lda feedback_low,y
        sta random_state
        inx
        cpx #4
        bne .byte
        lsr num+3
        jsr divide_unsigned
        lda remainder
        asl
        tay
        lda remainder+1
        rol
        sta acc+1
        jmp give_long

.define BIT_AT(bits, place) (((bits) >> (place)) & 1)
.define REVERSED_NIBBLE(bits) (8 * BIT_AT(bits, 0) + 4 * BIT_AT(bits, 1) + 2 * BIT_AT(bits, 2) + BIT_AT(bits, 3))
.define FEEDBACK(bits) ((bits) ^ ((bits) << 2) ^ ((bits) << 6) ^ ((bits) << 7))
.assert FEEDBACK(1) == RANDOM_TAPS
reversed_bits:
.for BITS, 0, 256
        .byte 16 * REVERSED_NIBBLE({BITS}) + REVERSED_NIBBLE({BITS} >> 4)
.endf
feedback_low:
.for BITS, 0, 256
        .byte <FEEDBACK({BITS})
.endf
feedback_high:
.for BITS, 0, 256
        .byte >FEEDBACK({BITS})
.endf
