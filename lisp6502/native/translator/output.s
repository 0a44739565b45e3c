; Writing 6502 code, sites and constants into the native page.

; Opcodes. Those of the first row take the kind of a place as their addressing mode.
DO_ORA = $01
DO_AND = $21
DO_EOR = $41
DO_ADC = $61
DO_STA = $81
DO_LDA = $A1
DO_CMP = $C1
DO_SBC = $E1
DO_LDY = $A0                    ; except in code or a field

DO_BPL = $10
DO_BMI = $30
DO_BVC = $50
DO_BVS = $70
DO_BCC = $90
DO_BCS = $B0
DO_BNE = $D0
DO_BEQ = $F0
OPPOSITE_BRANCH = $20
DO_ASL = $0A
DO_CLC = $18
DO_JSR = $20
DO_SEC = $38
DO_PHA = $48
DO_LSR = $4A
DO_JMP = $4C
DO_RTS = $60
DO_PLA = $68
DO_DEY = $88
DO_TXA = $8A
DO_TYA = $98
DO_TAY = $A8
DO_TAX = $AA
DO_INY = $C8
DO_DEX = $CA
DO_INX = $E8
DO_LDY_NUMBER = $A0
DO_CPX_NUMBER = $E0
DO_CPY_NUMBER = $C0
DO_ROL = $2A
DO_STY_MEMORY = $84
DO_DEC_MEMORY = $C6

; EMIT BYTE...: emit up to 255 constant bytes. Clobbers A, Y and vector.
.macro EMIT
        jsr emit_following
        .byte @argc, @!
.endm

emit_following:
        pla
        sta vector
        pla
        sta vector+1
        ldy #1
        lda (vector),y
        sta tmp+1
.byte:  iny
        lda (vector),y
        jsr emit
        dec tmp+1
        bne .byte
        tya
        clc
        adc vector
        tay
        lda vector+1
        adc #0
        pha
        tya
        pha
        rts

; emit_two: emit two bytes.
; in: A, then Y   out: nothing   clobbers: A X saved_x   may collect: no
emit_two:
        jsr emit
        tya
; emit: emit a byte.
; in: A   out: keeps X Y   clobbers: A saved_x   may collect: no
emit:   stx saved_x
        ldx #0
        sta (out,x)
        ldx saved_x
        inc out
        beq .new_page
        rts
.new_page:
        inc out+1
; need_room: go to page_is_full if the code has reached the page of the cells.
; in: out   out: nothing   clobbers: A   may collect: no
need_room:
        lda out+1
        clc
        adc #>SPARE_WINDOW_BELOW
        cmp NATIVE(cells_end) + 1
        jcs page_is_full
        rts

; emit_with_word: emit an instruction with a two-byte operand.
; in: A the opcode, word   out: nothing   clobbers: A X Y saved_x   may collect: no
emit_with_word:
        jsr emit
        lda word
        ldy word+1
        jmp emit_two

; open_branch: emit a branch that skips what is emitted until close_branch.
; in: A the opcode   out: A = what close_branch needs   clobbers: X saved_x   may collect: no
open_branch:
        jsr emit_two
        lda out
        rts

; close_branch: make that branch lead here.
; in: A from open_branch   out: nothing   clobbers: A Y ptr   may collect: no
close_branch:
        sta ptr
        lda out
        sec
        sbc ptr
        tay
        lda out+1
        sbc #1                  ; a page lower, for the byte before
        sta ptr+1
        tya
        ldy #$FF
        sta (ptr),y
        rts

; branch_back: emit a branch to code that has just been emitted.
; in: A the opcode, Y the low byte that out had there   out: nothing   clobbers: A saved_x   may collect: no
branch_back:
        jsr emit
        tya
        clc
        sbc out
        jmp emit

; running_address: give the address at which the code at out will run.
; in: out   out: word   clobbers: A   may collect: no
running_address:
        lda out
        sta word
        lda out+1
        clc
        adc #>SPARE_WINDOW_BELOW
        sta word+1
        rts

; CALL ROUTINE: emit a call of a routine of the runtime. Those that may spill or raise an error need CALL_AT_SITE.
.macro CALL ROUTINE
        EMIT DO_JSR, <native::@ROUTINE, >native::@ROUTINE
.endm
.macro CALL_AT_SITE ROUTINE
        CALL @ROUTINE
        jsr add_call_site
.endm

; add_call_site: add a site for the jsr just emitted.
; in: site_extra   out: keeps X   clobbers: A Y word ptr   may collect: no
add_call_site:
        jsr running_address
        DEC_WORD word
        ldy word+1
        lda NATIVE(site_index_high) - >WINDOW,y
        bne .indexed
        lda NATIVE(sites_end)
        sta NATIVE(site_index_low) - >WINDOW,y
        lda NATIVE(sites_end) + 1
        sta NATIVE(site_index_high) - >WINDOW,y
.indexed:
        lda site_extra
        jmp add_site

; add_entry_site: add a site for a place where bytecode may come in, here.
; in: nothing   out: keeps X   clobbers: A Y word ptr   may collect: no
add_entry_site:
        jsr running_address
        lda #0
; Add a site with flags A and the key in word.
add_site:
        pha
        lda NATIVE(sites_end)
        sta ptr
        lda NATIVE(sites_end) + 1
        sec
        sbc #>SPARE_WINDOW_BELOW
        sta ptr+1
        cmp #>(CELLS_END - SPARE_WINDOW_BELOW)
        jcs page_is_full
        lda #SITE_SIZE
        clc
        adc ptr
        sta NATIVE(sites_end)
        bcc .same_page
        inc NATIVE(sites_end) + 1
.same_page:
        lda #SITES_PAGE
        SELECT_SPARE_PAGE
        pla
        ora arguments
        ldy #SITE_FLAGS
        sta (ptr),y
        iny
        lda source_mark
        sta (ptr),y
        iny
        lda x_offset
        sta (ptr),y
        iny
        lda at
        clc
        adc source_shift
        sta (ptr),y
        iny
        lda at+1
        adc source_shift+1
        sta (ptr),y
        iny
        jsr slots_in_use
        sta (ptr),y
        iny
        STORE_WORD ptr, word
        jmp show_native_page
        IN_ORDER SITE_, 1, FLAGS, MARK, X, IP
.assert SITE_TOP == SITE_IP + 2 && SITE_KEY == SITE_TOP + 1

; add_cell: make a cell for calling a function.
; in: callee its code, tmp its mark, the_count the arguments   out: word = the cell's address   clobbers: A Y ptr
; may collect: no
add_cell:
        lda NATIVE(cells_end)
        sec
        sbc #CELL_BYTES
        sta NATIVE(cells_end)
        sta ptr
        bcs .same_page
        dec NATIVE(cells_end) + 1
        jsr need_room
.same_page:
        lda NATIVE(cells_end) + 1
        sec
        sbc #>SPARE_WINDOW_BELOW
        sta ptr+1
        ldy #CELL_COUNT
        lda named
        eor #$80
        bmi .counted
        lda the_count
.counted:
        sta (ptr),y
        iny
        lda tmp
        sta (ptr),y
        iny
        lda #HEADER_MARK
        sta (ptr),y
        iny
        STORE_WORD ptr, callee
        iny
        lda #DO_JSR
        sta (ptr),y
        iny
        lda #<native::call_untranslated
        sta (ptr),y
        iny
        lda #>native::call_untranslated
        sta (ptr),y
        MOVE word, NATIVE(cells_end)
        rts
.assert CELL_FUNCTION == CELL_COUNT + 1 && CELL_JUMP == CELL_FUNCTION + CELL_SIZE

; find_constant: find a heap value among the constants, or add it.
; in: word   out: Y = its number; keeps X   clobbers: A   may collect: no
find_constant:
        ldy NATIVE(constant_count)
        beq add_constant
.try:   dey
        lda NATIVE(constant_low),y
        cmp word
        bne .other
        lda NATIVE(constant_high),y
        cmp word+1
        bne .other
        lda NATIVE(patch_high),y
        beq .done
        bmi .done
.other: tya
        bne .try
        beq add_constant
.done:  rts

; add_constant: the same, but always add it.
; in: word   out: Y = its number; keeps X   clobbers: A   may collect: no
add_constant:
        ldy NATIVE(constant_count)
        cpy #NATIVE_CONSTANTS
        jeq page_is_full
        inc NATIVE(constant_count)
        lda word
        sta NATIVE(constant_low),y
        lda word+1
        sta NATIVE(constant_high),y
        lda #0
        sta NATIVE(patch_high),y
        rts
