; 32-bit arithmetic on num and operand.

; clear_num: make num 0.
; in: nothing   out: num, Y = 0   clobbers: nothing   may collect: no
clear_num:
        ldy #0
        sty num
        sty num+1
        sty num+2
        sty num+3
        rts

; load_operand: unpack a value, which must be a number, into operand.
; in: acc   out: operand   clobbers: A X Y   may collect: no
load_operand:
        ldx #operand
        SKIP_TWO
; load_num: unpack a value, which must be a number, into num.
; in: acc   out: num   clobbers: A X Y   may collect: no
load_num:
        ldx #num
; The four bytes at X = the integer in acc.
        lda acc
        lsr
        bcs .boxed
        lda acc+1
        cmp #$80
        ror
        sta 1,x
        lda acc
        ror
        sta 0,x
        lda #0
        bit acc+1
        bpl .extend
        lda #$FF
.extend:
        sta 2,x
        sta 3,x
        rts
.boxed: jsr type_of
        cmp #TYPE_INTEGER
        jne error_not_number
        ldy #OBJECT_DATA
.byte:  lda (acc),y
        sta 0,x
        inx
        iny
        cpy #OBJECT_DATA + 4
        bne .byte
        rts

; load_unsigned: make a number of a word.
; in: A low, X high   out: acc   clobbers: A X Y ptr count tmp num   may collect: yes
load_unsigned:
        jsr clear_num
        sta num
        stx num+1
        jmp make_number

; make_signed: make a number of a magnitude and a sign.
; in: num, bit 7 of sign   out: acc   clobbers: A X Y ptr count tmp num   may collect: yes
make_signed:
        jsr apply_sign
; make_number: make a number of num: a fixnum if it fits one.
; in: num   out: acc   clobbers: A X Y ptr count tmp   may collect: yes
make_number:
        lda num
        asl
        tax
        lda num+1
        rol
        tay
        eor num+1
        bmi .boxed              ; bits 14 and 15 differ
        lda num+2
        cmp num+3
        bne .boxed
        cpy #$80
        adc #0
        bne .boxed
        stx acc
        sty acc+1
        rts
.boxed: lda #TYPE_INTEGER
        ldy #4
        jsr allocate_small
        ldy #OBJECT_DATA + 3
.byte:  lda num - OBJECT_DATA,y
        sta (ptr),y
        dey
        cpy #OBJECT_DATA
        bcs .byte
        jmp ptr_to_acc

; apply_sign: give a magnitude its sign, or raise an overflow.
; in: num, bit 7 of sign   out: num   clobbers: A X   may collect: no
apply_sign:
        lda sign
        bmi .negative
        lda num+3
        bmi overflow
        rts
.negative:
        ldx #num
        jsr negate
        bmi .done
        bcc overflow            ; the carry is set only for zero
.done:  rts

overflow:
        jmp error_overflow

; negate: negate four bytes of zero page.
; in: X their address   out: those bytes, N from the result   clobbers: A   may collect: no
negate: sec
.for BYTE, 0, 4
        lda #0
        sbc {BYTE},x
        sta {BYTE},x
.endf
        rts

; take_magnitudes: make num and operand magnitudes.
; in: num, operand   out: num, operand, bit 7 of sign for their product   clobbers: A X   may collect: no
take_magnitudes:
        lda num+3
        eor operand+3
        sta sign
        ldx #num
        jsr .magnitude
        ldx #operand
.magnitude:
        lda 3,x
        bmi negate
        rts

; X counts up to 0, since a compare would spoil the carry.
.macro EACH_BYTE OPERATE
        ldx #256 - 4
.byte:  lda num+4,x
        @OPERATE operand+4,x
        sta num+4,x
        inx
        bne .byte
.endm

add_operand:
        clc
        EACH_BYTE adc
        bvs overflow
        rts

; subtract_operand: subtract, or raise an overflow.
; in: num, operand   out: num   clobbers: A X   may collect: no
subtract_operand:
        sec
        EACH_BYTE sbc
        bvs overflow
        rts

multiply_operand:
        jsr take_magnitudes
.if PAGED
        jsr multiply_naturals
        bcs overflow
        jmp apply_sign
.else
        ldx #num
        ldy #remainder
        jsr copy_integer
        jsr clear_num
.bit:   lsr operand+3
        ror operand+2
        ror operand+1
        ror operand
        bcc .shift
        clc
        ldx #256 - 4
.add:   lda num+4,x
        adc remainder+4,x
        sta num+4,x
        inx
        bne .add
        jcs overflow
.shift: lda operand
        ora operand+1
        ora operand+2
        ora operand+3
        jeq apply_sign
        asl remainder
        rol remainder+1
        rol remainder+2
        rol remainder+3
        bcc .bit
        jmp overflow
.endif

; num and remainder = the quotient and remainder of the magnitudes.
divide_magnitudes:
        lda operand
        ora operand+1
        ora operand+2
        ora operand+3
        jeq error_division
        jsr take_magnitudes
.if PAGED
        jmp divide_unsigned
.else
        lda #0
        ldx #3
.clear: sta remainder,x
        dex
        bpl .clear
        ldy #32
.bit:   asl num
        rol num+1
        rol num+2
        rol num+3
        rol remainder
        rol remainder+1
        rol remainder+2
        rol remainder+3
        COMPARE_WORDS remainder, operand
        lda remainder+2
        sbc operand+2
        tax
        lda remainder+3
        sbc operand+3
        bcc .next
        sta remainder+3
        stx remainder+2
        lda remainder
        sbc operand
        sta remainder
        lda remainder+1
        sbc operand+1
        sta remainder+1
        inc num
.next:  dey
        bne .bit
        rts
.endif

divide_operand:
        jsr divide_magnitudes
        jmp apply_sign

; rem_operand: take the remainder of a division, which has the sign of num.
; in: num, operand the divisor   out: num   clobbers: A X Y operand remainder sign vector   may collect: no
rem_operand:
        lda num+3
        pha
        jsr divide_magnitudes
        ldx #remainder
        jsr copy_to_num
        pla
        sta sign
        jmp apply_sign

mod_operand:
        lda operand+3
        eor num+3
        pha
        jsr rem_operand
        pla
        bpl .done
        lda num
        ora num+1
        ora num+2
        ora num+3
        beq .done
        jsr load_operand        ; acc still holds the divisor
        jmp add_operand
.done:  rts

and_operand:
        EACH_BYTE and
        rts

or_operand:
        EACH_BYTE ora
        rts

xor_operand:
        EACH_BYTE eor
        rts

; shift_by_operand: shift left, or right for a negative count, or raise an overflow.
; in: num, operand the count   out: num   clobbers: A X operand   may collect: no
shift_by_operand:
        lda operand+3
        pha
        ldx #operand
        and #$80
        beq .counted
        jsr negate
.counted:
        ldx operand
        lda operand+1
        ora operand+2
        ora operand+3
        beq .direction
        ldx #32                 ; as good as any more
.direction:
        pla
        bmi .right
        txa
        beq .done
.left:  lda num+3
        asl num
        rol num+1
        rol num+2
        rol num+3
        eor num+3
        jmi overflow
        dex
        bne .left
.done:  rts
.right: lda num+3
        asl
        ror num+3
        ror num+2
        ror num+1
        ror num
        dex
        bne .right
        rts
