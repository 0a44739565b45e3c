; The runtime of native code. This page of ROM is copied to the start of the native page, and only runs from there.

.include "tables.s"
.include "entering.s"
.include "spilling.s"
.include "calls.s"
.include "helpers.s"
.include "beside.s"
.include "shortcuts.s"
.include "numbers.s"
.include "roots.s"
.include "primitives.s"
runtime_end:

; copy_runtime: the one routine that runs in the ROM: set the native page up.
; in: nothing   out: nothing   clobbers: A X Y ptr ptr2   may collect: no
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
        lda #FIRST_RAM_PAGE + 1
        SELECT_SPARE_PAGE
        rts
