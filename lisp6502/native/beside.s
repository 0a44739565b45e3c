; The way to the longer shortcuts, which run from the ROM so that they leave the native page to native code. The ROM has
; this runtime at the same addresses, so the page can change between two of its instructions.
;
; A longer shortcut takes its arguments in first and acc. It never collects or raises an error, so window_mark may stay
; as it is. It ends at give_long, or at not_mine with acc as it was.

first    = ptr
kept_x   = saved_x
long_way = saved_y

.macro SHOW_ROM
        lda #NATIVE_RUNTIME_PAGE
        SELECT_PAGE
.endm
.macro SHOW_RAM
        lda #NATIVE_PAGE
        SELECT_PAGE
.endm

.macro OPEN_BESIDE
        sty long_way
        stx kept_x
        lda slot_low,x
        sta first
        lda slot_high,x
        sta first+1
        SHOW_ROM
.endm

.macro GO_BESIDE ID
        ldy #way_{@ID}
        jsr open_beside
        jmp native_rom::long_{@ID}
.endm

; open_beside: get ready for a longer shortcut.
; in: Y its way, X the arguments   out: first, long_way, kept_x   clobbers: A   may collect: no   switches pages: yes
open_beside:
        OPEN_BESIDE
        rts

; give_long_acc: end one that has its value in acc. Jump here.
; in: acc   out: Y low, A high, X as native code had it   clobbers: nothing   may collect: no   switches pages: yes
give_long_acc:
        ldy acc
; give_long: the same with the low byte in Y.
; in: Y, acc+1   out: Y low, A high, X as native code had it   clobbers: acc   may collect: no   switches pages: yes
give_long:
        sty acc
        SHOW_RAM
        ldx kept_x
        lda acc+1
        rts

; give_long_flags: end a comparison of slow_binary. Jump here.
; in: Y   out: N and Z from it, X as native code had it   clobbers: A   may collect: no   switches pages: yes
give_long_flags:
        SHOW_RAM
        ldx kept_x
        tya
        rts

; not_mine: end one that leaves the case to its primitive. Jump here.
; in: long_way, acc   out: Y and A   clobbers: scratch   may collect: yes   switches pages: yes
not_mine:
        SHOW_RAM
        ldx kept_x
        ldy long_way
        jne fall_back
        jmp general_binary
.assert BINARY_WAY == 0
