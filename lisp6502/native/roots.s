; The collector's work on native code. Its constants live as long as the blocks that they came from, so it only has to
; keep those while it runs, and to be thrown away when one of them dies.

function_place = destination    ; in the table
joined_value = destination      ; the halves being visited

; visit_native_roots: visit the slots, and keep every function.
; in: native code is running   out: nothing   clobbers: A X Y the collector's own   may collect: no
visit_native_roots:
        ldx live_top
        beq .functions
.slot:  lda slot_high - 1,x
        cmp #>HEAP_START
        bcc .next
        ldy slot_low - 1,x
        jsr visit_halves
        sta slot_high - 1,x
        tya
        sta slot_low - 1,x
.next:  dex
        bne .slot
.functions:
        bit gc_phase
        bmi .done
        ldy #NATIVE_FUNCTIONS - 1
.function:
        jsr point_into_function
        bcc .unused
        sty function_place
        jsr keep_block_at
        ldy function_place
.unused:
        dey
        bpl .function
.done:  rts

; Visit the value in Y and A, and give it back there. Keeps X.
visit_halves:
        sty joined_value
        sta joined_value+1
        txa
        pha
        SET_WORD root, joined_value
        jsr visit_root
        pla
        tax
        ldy joined_value
        lda joined_value+1
        rts

; out: carry set if function Y is in RAM, with ptr at its first instruction and X its mark
point_into_function:
        lda key_low,y
        eor #BLOCK_CODE ^ (BLOCK_CODE + CODE_START)
        sta ptr
        lda key_high,y
        sta ptr+1
        cmp #1
        bcc .done
        ldx key_mark,y
        cpx #MARK(FIRST_CODE_PAGE)
.done:  rts

; update_native_code: once marking is over, flush if a function has died, and otherwise follow the constants.
; in: nothing   out: nothing   clobbers: A X Y the collector's own   may collect: no
update_native_code:
        lda function_count
        beq .done
        jsr forget_calls
        ldy #NATIVE_FUNCTIONS - 1
.function:
        jsr point_into_function
        bcc .lives
        sty function_place
        lda ptr
        and #-BLOCK_UNIT
        sta cell
        lda ptr2
        pha
        lda ptr2+1
        pha
        lda cell
        sta ptr2
        lda ptr+1
        sta ptr2+1
        ldy #BLOCK_STATE
        txa
        jsr read_far_byte
        tax
        pla
        sta ptr2+1
        pla
        sta ptr2
        txa
        jpl flush
        ldy function_place
.lives: dey
        bpl .function
        ldx constant_count
        beq .done
.constant:
        lda patch_high - 1,x
        beq .visit
        bmi .visit
        lda #0
        sta constant_high - 1,x
        beq .next
.visit: ldy constant_low - 1,x
        lda constant_high - 1,x
        jsr visit_halves
        sta constant_high - 1,x
        tya
        sta constant_low - 1,x
        lda patch_high - 1,x
        beq .next
        sta cell+1
        lda patch_low - 1,x
        sta cell
        ldy #1                  ; ldy value; lda value+1
        lda #SYMBOL_VALUE
        jsr .patch
        ldy #4
        lda #SYMBOL_VALUE + 1
        jsr .patch
.next:  dex
        jne .constant
.done:  rts
.patch: clc
        adc joined_value
        sta (cell),y
        iny
        lda joined_value+1
        adc #0
        sta (cell),y
        rts
