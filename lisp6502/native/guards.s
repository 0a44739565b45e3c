; try and call/ec. Native code just calls their function, since whatever could end it early spills first. Only then does
; the primitive start, and make its frame on the Lisp stack.

guard_routines:
        .word prim_try, prim_catch
guarding:
        .byte 0                 ; bit 7: a spill is starting such a primitive
kept_for_guard:
        .res 3 * 2

; call_try: call the function of %try.
; in: X past the arguments and GUARD_SLOTS more   out: Y and A   clobbers: fn scratch   may collect: yes
call_try:
        ldy slot_low - GUARD_SLOTS - 2,x
        lda slot_high - GUARD_SLOTS - 2,x
        sta closure+1
        lda #0
        beq call_guarded
; call_catch: the same for %catch.
; in: X past the arguments and GUARD_SLOTS more   out: Y and A   clobbers: fn scratch   may collect: yes
call_catch:
        ldy slot_low - GUARD_SLOTS - 1,x
        lda slot_high - GUARD_SLOTS - 1,x
        sta closure+1
        lda #2
call_guarded:
        sta slot_low - 1,x      ; its place in guard_routines
        sty closure
        lda #NIL                ; a call of no arguments still passes one slot
        sta slot_low,x
        lda #0
.for BELOW, 0, 8
        sta slot_high - {BELOW},x
.endf
.assert GUARD_SLOTS == 7
        tay
        jmp call_function

; start_guard: start the primitive of the frame just written. When it calls its function, the spill goes on at
; frame_written. Jump here.
; in: ip, X   out: ip for a link to the primitive; keeps X acc fn routine   clobbers: A Y arg vector   may collect: no
start_guard:
        stx helper_x
        MOVE kept_for_guard, acc
        MOVE kept_for_guard + 2, fn
        MOVE kept_for_guard + 4, routine
        ldy slot_low - 1,x
        lda guard_routines,y
        sta vector
        lda guard_routines + 1,y
        sta vector+1
        lda #2 * GUARD_SLOTS
        ADD_A sp
        jsr pop
        dec guarding
        dec native_running
        dec no_collect
        jmp run_primitive_at_vector

; guard_started: that primitive is about to call its function. Jump here.
; in: nothing   out: as from start_guard   clobbers: A   may collect: no
guard_started:
        inc guarding
        inc native_running
        inc no_collect
        MOVE acc, kept_for_guard
        MOVE fn, kept_for_guard + 2
        MOVE routine, kept_for_guard + 4
        SET_WORD ip, resume_code
        ldx helper_x
        jmp frame_written
