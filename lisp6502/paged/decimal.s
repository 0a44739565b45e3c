; Numbers in decimal, by subtracting powers of ten.

; print_num: print a number in decimal.
; in: num   out: nothing   clobbers: A X Y tmp vector num gc_y token_length   may collect: no
print_num:
        jsr spell_num
        sty tmp
        ldy #0
.digit: lda digit_buffer,y
        jsr put_char
        iny
        cpy tmp
        bne .digit
        rts

; A table for each byte. Place X has ten to the power X + 1.
.macro POWERS_OF_TEN SHIFT
    .define POWER 1
    .rept 9
        .define POWER {10 * POWER}
        .byte {POWER >> @SHIFT & $FF}
    .endr
.endm
powers_of_ten:
.for BYTE, 0, 4
        POWERS_OF_TEN {8 * BYTE}
.endf
POWERS = 9
THOUSAND = 2                    ; its place

; Carry set if the lowest WIDTH bytes of num are at least power X.
.macro COMPARE_WITH_POWER WIDTH
        lda num
        cmp powers_of_ten,x
    .for BYTE, 1, @WIDTH
        lda num + {BYTE}
        sbc powers_of_ten + POWERS * {BYTE},x
    .endf
.endm

; Take power X out of those bytes, and write how often it went. Steps Y and X.
.macro SPELL_DIGIT WIDTH
        lda #'0' - 1
        sta tmp
        sec
.less:  inc tmp
    .for BYTE, 0, @WIDTH
        lda num + {BYTE}
        sbc powers_of_ten + POWERS * {BYTE},x
        sta num + {BYTE}
    .endf
        bcs .less
    .for BYTE, 0, @WIDTH
        lda num + {BYTE}
        adc powers_of_ten + POWERS * {BYTE},x
        sta num + {BYTE}
    .endf
        lda tmp
        sta digit_buffer,y
        iny
        dex
.endm

; spell_num: write a number in decimal.
; in: num   out: digit_buffer, Y = its length   clobbers: A X tmp num   may collect: no
spell_num:
        ldy #0
        bit num+3
        bpl .natural
        lda #'-'
        sta digit_buffer
        iny
        ldx #num
        jsr negate
.natural:
        lda num+2
        ora num+3
        bne .wide
        ldx #THOUSAND + 1
        lda num+1
        bne .leading
        ldx #THOUSAND - 1
.leading:
        COMPARE_WITH_POWER 2
        bcs .digit
        dex
        bpl .leading
        bmi .units
.digit: SPELL_DIGIT 2
        bpl .digit
.units: lda num
        ora #'0'
        sta digit_buffer,y
        iny
        rts
.wide:  ldx #POWERS
.wide_leading:
        dex
        COMPARE_WITH_POWER 4
        bcc .wide_leading
.wide_digit:
        SPELL_DIGIT 4
        cpx #THOUSAND
        bne .wide_digit
        jmp .digit
