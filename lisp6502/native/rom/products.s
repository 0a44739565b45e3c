; Multiplying byte by byte, with a * b = (a + b)^2 / 4 - (a - b)^2 / 4.

product = marks                 ; eight bytes
partial = remainder             ; four
; Pointers into the tables of squares.
sum_low         = slot
sum_high        = cell
difference_low  = cell_end
difference_high = ref

; Make the byte in A one factor of the products that follow.
.macro FACTOR
        sta sum_low
        sta sum_high
        eor #$FF
        sta difference_low
        sta difference_high
.endm

; LOW and A = that factor times Y. The carry must be set, and stays so.
.macro TIMES_Y LOW
        lda (sum_low),y
        sbc (difference_low),y
        sta @LOW
        lda (sum_high),y
        sbc (difference_high),y
.endm

long_multiply:
        jsr need_integers
        lda num+3
        ora operand+3
        bmi .signed
        jsr multiply_naturals
        bcs .other
        lda num+3
        jpl give_num
.other: jmp not_mine
.signed:
        jsr take_magnitudes
        jsr multiply_naturals
        bcs .other
        jmp give_signed

; multiply_naturals: multiply two unsigned integers.
; in: num, operand   out: num; carry set if 32 bits do not hold it
; clobbers: A X Y operand remainder tmp the collector's own   may collect: no
multiply_naturals:
        lda #>squares_low
        sta sum_low+1
        lda #>squares_high
        sta sum_high+1
        lda #>shifted_low
        sta difference_low+1
        lda #>shifted_high
        sta difference_high+1
        lda operand+2
        ora operand+3
        bne .wide
        lda operand+1
        beq multiply_by_byte
        lda num+2
        ora num+3
        jeq multiply_words
.wide:  jmp multiply_rows

multiply_by_byte:
        lda operand
        FACTOR
        ldy num
        sec
        TIMES_Y num
        tax
.for BYTE, 1, 4
        ldy num + {BYTE}
        bne :+
        stx num + {BYTE}
        ldx #0
        beq :++
:       sec
        TIMES_Y num + {BYTE}
        tay
        txa
        clc
        adc num + {BYTE}
        sta num + {BYTE}
        tya
        adc #0
        tax
:
.endf
        cpx #1
        rts

multiply_words:
        lda num
        FACTOR
        ldy operand
        sec
        TIMES_Y num
        sta partial
        ldy operand+1
        TIMES_Y partial+1
        tax
        lda num+1
        beq .add_rest           ; the two bytes above it are 0
        FACTOR
        TIMES_Y num+2
        sta num+3
        ldy operand
        TIMES_Y tmp
        tay
        lda tmp
        clc
        adc partial
        sta partial
        tya
        adc num+2
        sta num+2
        bcc .add_rest
        inc num+3
.add_rest:
        lda partial
        clc
        adc partial+1
        sta num+1
        txa
        adc num+2
        sta num+2
        bcc .done
        inc num+3
        clc
.done:  rts

multiply_rows:
        lda #0
.for BYTE, 0, 8
        sta product + {BYTE}
.endf
        ldx #3
.byte:  lda num,x
        bne .row
.next:  dex
        bpl .byte
        lda product + 4
        ora product + 5
        ora product + 6
        ora product + 7
        cmp #1
.for BYTE, 0, 4
        lda product + {BYTE}
        sta num + {BYTE}
.endf
        rts
.row:   FACTOR
.for BYTE, 0, 4
        ldy operand + {BYTE}
        beq :+
        sec
        TIMES_Y tmp
        tay
        lda tmp
        clc
        adc product + {BYTE},x
        sta product + {BYTE},x
        tya
        adc product + {BYTE} + 1,x
        sta product + {BYTE} + 1,x
        bcc :+
        inc product + {BYTE} + 2,x
        bne :+
        inc product + {BYTE} + 3,x
        bne :+
        inc product + {BYTE} + 4,x
:
.endf
        jmp .next

; Quarter squares of 0 to 511, and of -255 to 256.
.macro SQUARES FIRST, SHIFT
    .for EACH, @FIRST, @FIRST + 512
        .byte {EACH * EACH / 4 >> @SHIFT & $FF}
    .endf
.endm
        .align 256
squares_low:
        SQUARES 0, 0
squares_high:
        SQUARES 0, 8
shifted_low:
        SQUARES -255, 0
shifted_high:
        SQUARES -255, 8

; Half squares of 0 to 255, for quick_multiply.
.macro HALF_SQUARES SHIFT
    .for EACH, 0, 255
        .byte {EACH * EACH / 2 >> @SHIFT & $FF}
    .endf
.endm
half_squares_low:
        HALF_SQUARES 0
        .align 256
half_squares_high:
        HALF_SQUARES 8
