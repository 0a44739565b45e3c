; The longer shortcuts for numbers: taking and giving integers, sums, comparisons and bits.

; TO = the integer in FROM. Otherwise go to OTHER.
.macro LOAD_INTEGER TO, FROM, OTHER
        lda @FROM
        lsr
        bcs .boxed
        ldy #0
        lda @FROM+1
        cmp #$80
        bcc .extended
        dey
.extended:
        ror
        sta @TO+1
        lda @FROM
        ror
        sta @TO
        sty @TO+2
        sty @TO+3
        bcc .loaded
.boxed: lsr
        bcc @OTHER
        ldy #OBJECT_TYPE
        lda (@FROM),y
        cmp #TYPE_INTEGER
        bne @OTHER
        ldy #OBJECT_DATA
    .for BYTE, 0, 4
        lda (@FROM),y
        sta @TO + {BYTE}
        iny
    .endf
.loaded:
.endm

; need_integers: unpack both arguments. If either is no number, the caller ends there, as not_mine does.
; in: first, acc   out: num, operand   clobbers: A Y   may collect: no
need_integers:
        LOAD_INTEGER num, first, .other
        LOAD_INTEGER operand, acc, .other
        rts
.other: pla
        pla
        jmp not_mine

.macro EACH_OF_FOUR OPERATE
    .for BYTE, 0, 4
        lda num + {BYTE}
        @OPERATE operand + {BYTE}
        sta num + {BYTE}
    .endf
.endm

long_binary:
        jsr need_integers
        lda binary_operation
        and #BINARY_KEEPS_POINTER - 1
        beq add_integers
        cmp #BINARY_SUBTRACT
        beq subtract_integers
        tay
        jsr compare_num
        and .outcomes - BINARY_LESS,y
        bne .holds
        lda #1
        bne .answered
.holds: lda .answers - BINARY_LESS,y
.answered:
        tay
        MOVE acc, native::binary_acc
        jmp native::give_long_flags
.outcomes:
        .byte LESS, GREATER, EQUAL
.answers:
        .byte $80, $80, 0
        IN_ORDER BINARY_, 1, ADD, SUBTRACT, LESS, GREATER, EQUAL
.assert BINARY_ADD == 0

long_subtract:
        jsr need_integers
subtract_integers:
        sec
        EACH_OF_FOUR sbc
        bvc give_num
too_large:
        jmp not_mine

long_add:
        jsr need_integers
add_integers:
        clc
        EACH_OF_FOUR adc
        bvs too_large
; give_num: end a longer shortcut with an integer. Jump here.
; in: num   out: as from give_long, or from not_mine if there is no room for a box   clobbers: acc   may collect: no
give_num:
        lda num+1
        clc
        adc #$40
        bmi .boxed
        lda num+2
        adc #0
        bne .boxed
        adc num+3
        bne .boxed
        lda num
        asl
        tay
        lda num+1
        rol
        sta acc+1
        jmp give_long
.new_page:
        lda hp+1
        jsr is_page_free
        bcs .box
        jmp not_mine
.boxed: lda hp
        cmp #256 - 2 * CELL_SIZE
        bcs .new_page
.box:   WRITE_HEADER TYPE_INTEGER, #4, #0
.for BYTE, 0, 4
        iny
        lda num + {BYTE}
        sta (hp),y
.endf
        OBJECT_AT_HP
        lda hp
        adc #2 * CELL_SIZE - 1  ; with the carry
        sta hp
        jcc give_long_acc
        inc hp+1
        jmp give_long_acc

; give_signed: the same for a magnitude and a sign.
; in: num, bit 7 of sign   out: as from give_num   clobbers: acc   may collect: no
give_signed:
        lda sign
        bmi .negative
        lda num+3
        jpl give_num
.other: jmp not_mine
.negative:
        ldx #num
        jsr negate
        jmi give_num
        bcc .other              ; the carry is set only for zero
        jmp give_num

; add_fixnums: add the arguments of +, if there are from 2 to 128 and all are fixnums.
; in: X arguments, the last in acc   out: carry set and num, with the others popped; or carry clear, keeping X
; clobbers: A Y num   may collect: no
add_fixnums:
        lda acc
        lsr
        bcs .no
        cpx #128 + 1
        bcs .no
        MOVE num, acc
        asl
        lda #0
        adc #$FF
        eor #$FF
        sta num+2
        txa
        asl
        tay
        dey
        dey
.argument:
        dey
        dey
        lda (sp),y
        lsr
        bcs .no
        asl
        adc num
        sta num
        iny
        lda (sp),y
        bpl .natural
        dec num+2
.natural:
        adc num+1
        sta num+1
        bcc .added
        inc num+2
.added: dey
        bne .argument
        dex
        txa
        asl
        ADD_A sp
        lda num+2
        cmp #$80
        ror num+2
        ror num+1
        ror num
        asl
        lda #0
        adc #$FF
        eor #$FF
        sta num+3
        sec
        rts
.no:    clc
        rts

long_logand:
        jsr need_integers
        EACH_OF_FOUR and
        jmp give_num
long_logior:
        jsr need_integers
        EACH_OF_FOUR ora
        jmp give_num
long_logxor:
        jsr need_integers
        EACH_OF_FOUR eor
        jmp give_num

; By fewer than 32 places, whole bytes first.
long_ash:
        jsr need_integers
        lda acc
        lsr
        bcs .other
        ldx operand
        lda acc+1
        beq .left
        cmp #$FF
        bne .other
        cpx #-31
        bcc .other
.right_byte:
        cpx #-7
        bcs .right
        MOVE num, num+1
        lda num+3
        sta num+2
        asl
        lda #0
        adc #$FF
        eor #$FF
        sta num+3
        txa
        clc
        adc #8
        tax
        bne .right_byte
        beq .done
.right: lda num+3
        asl
        ror num+3
        ror num+2
        ror num+1
        ror num
        inx
        bne .right
.done:  jmp give_num
.left:  txa
        beq .done
        cpx #32
        bcs .other
.left_bit:
        lda num+3
        asl num
        rol num+1
        rol num+2
        rol num+3
        eor num+3
        bmi .other
        dex
        bne .left_bit
        beq .done
.other: jmp not_mine
