; Switching the window. Each page of the kernel is a scope, so the rest reaches it only by the ways in entries.s.

.macro MAP_PAGE
        sta window_mark
        lsr
        and #$3F
        SELECT_PAGE
.endm

; map_page: show a page in the window.
; in: A its mark   out: window_mark   clobbers: A   may collect: no   switches pages: yes
map_page:
        MAP_PAGE
        rts

; far_call: call the routine whose mark and address follow the jsr, and come back to the page that was in the window.
; The old mark waits on the 6502's stack, so the routine must not run Lisp.
; in: A X Y, for the routine   out: its A X Y and flags   clobbers: vector and what the routine does   may collect: yes
far_call:
        sta far_a
        sty far_y
        pla
        sta vector
        pla
        sta vector+1
        lda window_mark
        pha
        ldy #1
        lda (vector),y
        jsr map_page
        iny
        lda (vector),y
        pha
        iny
        lda (vector),y
        sta vector+1
        pla
        sta vector
        lda far_a
        ldy far_y
        jsr jump_to_vector
; restore_page: end a routine that has pushed window_mark. Jump here.
; in: the mark, on the 6502's stack   out: keeps A X Y and the flags   clobbers: nothing   may collect: no
; switches pages: yes
restore_page:
        sta far_a
        php
        pla
        sta far_y
        pla
        jsr map_page
        lda far_y
        pha
        lda far_a
        plp
        rts

.macro SAVE_PAGE
        lda window_mark
        pha
.endm

; open_expander: show the expander's page in the window.
; in: nothing   out: window_mark   clobbers: A   may collect: no   switches pages: yes
open_expander:
        lda #MARK(EXPANDER_PAGE)
        bne map_page
; open_collector: show the collector's page in the window.
; in: nothing   out: window_mark   clobbers: A   may collect: no   switches pages: yes
open_collector:
        lda #MARK(COLLECTOR_PAGE)
        bne map_page
open_native_rom:
        lda #MARK(NATIVE_RUNTIME_PAGE)
        bne map_page
; open_compiler: show the compiler's page in the window.
; in: nothing   out: window_mark   clobbers: A   may collect: no   switches pages: yes
open_compiler:
        lda #MARK(COMPILER_PAGE)
        bne map_page
open_console:
        lda #MARK(CONSOLE_PAGE)
        bne map_page

; read_far_byte: look into a page that is not in the window.
; in: A its mark, ptr2, Y   out: A = (ptr2),y, with its flags   clobbers: nothing   may collect: no
read_far_byte:
        sta far_a
        SAVE_PAGE
        lda far_a
        jsr map_page
        lda (ptr2),y
        jmp restore_page
