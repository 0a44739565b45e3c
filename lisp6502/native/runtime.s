; The runtime of native code. It is copied from this page of ROM to the start of the native page, and runs from there.

.include "tables.s"
.include "beside.s"
.include "entering.s"
.include "spilling.s"
.include "guards.s"
.include "calls.s"
.include "helpers.s"
.include "shortcuts.s"
.include "numbers.s"
.include "roots.s"
runtime_end:
.include "ways.s"

; copy_sinking: copy sinking.s from the ROM's page, unless code or cells have taken its place.
; in: can_sink 0   out: can_sink   clobbers: A Y   may collect: no
copy_sinking:
        lda #NATIVE_PAGE
        SELECT_SPARE_PAGE
        lda code_end + 1 - SPARE_WINDOW_BELOW
        cmp #>SINKING
        bcs .done
        lda cells_end - SPARE_WINDOW_BELOW
        cmp #<SINKING_END
        lda cells_end + 1 - SPARE_WINDOW_BELOW
        sbc #>SINKING_END
        bcc .done
        dec can_sink - SPARE_WINDOW_BELOW
        ldy #SINKING_BYTES / 4
.byte:
.for QUARTER, 0, 4
        lda SINKING - 1 + SINKING_BYTES / 4 * {QUARTER},y
        sta SINKING - 1 + SINKING_BYTES / 4 * {QUARTER} - SPARE_WINDOW_BELOW,y
.endf
.assert <SINKING == 0 && SINKING_BYTES % 4 == 0
        dey
        bne .byte
.done:  lda #FIRST_RAM_PAGE + 1
        SELECT_SPARE_PAGE
        rts

; copy_runtime: set the native page up, from the ROM's.
; in: nothing   out: nothing   clobbers: A X Y fn tmp ptr ptr2   may collect: no
copy_runtime:
        lda #NATIVE_PAGE
        SELECT_SPARE_PAGE
        SET_WORD ptr, WINDOW
        SET_WORD ptr2, WINDOW - SPARE_WINDOW_BELOW
        ldy #0
.byte:  lda (ptr),y
        sta (ptr2),y
        iny
        bne .byte
        inc ptr2+1
        inc ptr+1
        lda ptr+1
        cmp #>tables
        bne .byte
        tya
.clear: sta primitive_ways - SPARE_WINDOW_BELOW,y
        sta row_flags - SPARE_WINDOW_BELOW,y
        iny
        bne .clear
        jsr fill_primitive_ways
        lda #FIRST_RAM_PAGE + 1
        SELECT_SPARE_PAGE
        rts
