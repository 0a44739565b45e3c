; The arithmetic primitives, with short ways for fixnums.

product_high = count + 1
multiplicand = num

; open_arguments: pop a primitive's arguments, leaving them for next_argument to take in order. Nothing may collect
; until it has.
; in: X arguments, the last in acc   out: argc, ptr2   clobbers: A Y   may collect: no
open_arguments:
        stx argc
        jsr push
        txa
        asl
        bcc .near
        inc sp+1
.near:  ADD_A sp
        MOVE ptr2, sp
        rts

; next_argument: take the next of those, which must be a number.
; in: argc, ptr2   out: acc = operand, argc, ptr2, Z set if it was the last   clobbers: A X Y   may collect: no
next_argument:
        SUBTRACT ptr2, 2
        ldy #0
        LOAD_WORD acc, ptr2
        jsr load_operand
        dec argc
        rts

; operand_to_num: copy operand to num.
; in: operand   out: num   clobbers: A X Y   may collect: no
operand_to_num:
        ldx #operand
; copy_to_num: copy four bytes of zero page to num.
; in: X their address   out: num   clobbers: A Y   may collect: no
copy_to_num:
        ldy #num
; copy_integer: copy four bytes within zero page.
; in: X from, Y to   out: those bytes   clobbers: A   may collect: no
copy_integer:
.for BYTE, 0, 4
        lda {BYTE},x
        sta {BYTE},y
.endf
        rts

.macro LIST_OPERATION NAME, ROUTINE
OPERATION_{@NAME} = * - operations
        .word @ROUTINE
.endm
operations:
        LIST_OPERATION ADD, add_operand
        LIST_OPERATION SUBTRACT, subtract_operand
        LIST_OPERATION MULTIPLY, multiply_operand
        LIST_OPERATION DIVIDE, divide_operand
        LIST_OPERATION REM, rem_operand
        LIST_OPERATION MOD, mod_operand
        LIST_OPERATION AND, and_operand
        LIST_OPERATION OR, or_operand
        LIST_OPERATION XOR, xor_operand
        LIST_OPERATION SHIFT, shift_by_operand
.assert OPERATION_ADD == 0, "the others are loaded before a bne"

.macro FOLD NAME, UNIT
        ldy #OPERATION_{@NAME}
        lda #<(@UNIT)
.endm

; add_two: add two numbers of any size.
; in: acc, and one to pop   out: acc   clobbers: A X Y scratch   may collect: yes
add_two:
        ldx #2
prim_add:
.if PAGED
        cpx #3
        bcc .few
        jsr add_fixnums
        jcs make_number
.few:
.endif
        FOLD ADD, 0
        beq fold
; subtract_two: subtract acc from another number, of any size.
; in: acc, and one to pop   out: acc   clobbers: A X Y scratch   may collect: yes
subtract_two:
        ldx #2
prim_subtract:
        FOLD SUBTRACT, 0
        beq fold
multiply_any:
        FOLD MULTIPLY, 1
        bne fold
divide_any:
        FOLD DIVIDE, 1
        bne fold
rem_any:
        ldy #OPERATION_REM
        bne fold
mod_any:
        ldy #OPERATION_MOD
        bne fold
prim_logand:
        FOLD AND, -1
        bne fold_bits
prim_logior:
        FOLD OR, 0
        beq fold_bits
prim_logxor:
        FOLD XOR, 0
        beq fold_bits
prim_ash:
        ldy #OPERATION_SHIFT
; Combine X arguments from the left with operation Y. Fewer than two are combined with the number in A.
fold:   pha
        lda operations,y
        sta routine
        lda operations+1,y
        sta routine+1
        pla
        cpx #2
        bcs .several
        sta num
        ora #0
        bmi .extend
        lda #0
.extend:
        sta num+1
        sta num+2
        sta num+3
        txa
        beq .done
        jsr open_arguments
        jmp .argument
.several:
        jsr open_arguments
        jsr next_argument
        jsr operand_to_num
.argument:
        jsr next_argument
        jsr call_routine
        lda argc
        bne .argument
.done:  jmp make_number

; The bits of two fixnums combine as they are.
fold_bits:
        pha
        sty saved_y
        jsr are_two_fixnums
        pla
        ldy saved_y
        bcs fold
        tya
        tax
        ldy #1
.byte:  lda (sp),y
        cpx #OPERATION_OR
        beq .or
        bcs .xor
        and acc,y
        bcc .store
.or:    ora acc,y
        bcs .store
.xor:   eor acc,y
.store: sta acc,y
        dey
        bpl .byte
        jmp drop
        IN_ORDER OPERATION_, 2, AND, OR, XOR

; Carry clear if there are two arguments, both fixnums.
are_two_fixnums:
        cpx #2
        sec
        bne .done
        ldy #0
        lda (sp),y
        ora acc
        lsr
.done:  rts

; Carry clear if they are also not negative; then tmp = the first.
are_two_naturals:
        jsr are_two_fixnums
        bcs .done
        LOAD_WORD tmp, sp
        ora acc+1
        asl
.done:  rts

prim_multiply:
        jsr are_two_naturals
        jcs multiply_any
        MOVE multiplicand, acc
        COMPARE_WORDS tmp, acc  ; loop over the bits of the smaller
        bcc .ordered
        MOVE multiplicand, tmp
        MOVE tmp, acc
.ordered:
        lsr tmp+1
        ror tmp
        lda #0
        sta product_high
        tay
.bit:   lsr tmp+1
        ror tmp
        bcc .shift
        tya
        clc
        adc multiplicand
        tay
        lda product_high
        adc multiplicand+1
        bmi .too_big
        sta product_high
.shift: lda tmp
        ora tmp+1
        beq .done
        asl multiplicand
        rol multiplicand+1
        bpl .bit
.too_big:
        jmp multiply_any
.done:  sty acc
        lda product_high
        sta acc+1
        jmp drop

prim_divide:
        jsr divide_naturals
        jcs divide_any
        lda tmp
        asl
        sta acc
        lda tmp+1
        rol
        sta acc+1
        rts

prim_rem:
        jsr divide_naturals
        jcs rem_any
        bcc load_remainder
prim_mod:
        jsr divide_naturals
        jcs mod_any
load_remainder:
        ldx #remainder
        jmp load_register

; Divide two natural fixnums, and pop the first. out: tmp = the plain quotient, remainder = a fixnum;
; or carry set, and nothing changed, for any other arguments
divide_naturals:
        jsr are_two_naturals
        bcs .done
        lda acc
        ora acc+1
        jeq error_division
        ldy #16
        lda #0
        sta remainder+1
        ldx tmp+1
        bne .bit
        ldx tmp                 ; eight bits are enough
        stx tmp+1
        sta tmp
        ldy #8
.bit:   asl tmp
        rol tmp+1
        rol
        rol remainder+1
        ldx remainder+1
        cpx acc+1
        bcc .next
        bne .subtract
        cmp acc
        bcc .next
.subtract:
        sbc acc
        tax
        lda remainder+1
        sbc acc+1
        sta remainder+1
        txa
        inc tmp
.next:  dey
        bne .bit
        sta remainder
        clc
        jmp drop
.done:  rts

; A 32-bit shift register, stepped once for each bit taken.
RANDOM_TAPS = $C5
prim_random:
        jsr load_operand
        lda operand+3
        jmi error_range
        ldy #32
.bit:   lda random_state
        asl
        rol random_state+1
        rol random_state+2
        rol random_state+3
        bcc .shifted
        eor #RANDOM_TAPS
.shifted:
        sta random_state
        ror num+3
        ror num+2
        ror num+1
        ror num
        dey
        bne .bit
        lsr num+3
        jsr rem_operand
        jmp make_number
