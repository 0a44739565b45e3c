; Recursion deeper than the slots. All frames but the innermost *sink*: they are spilled, and native code goes on above
; them. They are ordinary bytecode frames then, so nothing else need know. But as long as native code has not stopped, it
; knows that the latest are a run from one site, and *lifts* those back into the slots as it returns to them.
;
; This file is copied to the native page only when it is needed, so that it takes no room from a long program.

SINK_PAGES    = RUNNING_RESERVE - 1     ; the most that a spill takes
.define MOST_UNROLLED 5         ; the values of a frame that the loops here move
STEP_BYTES    = 13              ; their code for one value
LEAST_RUN     = 4               ; frames that repay setting a loop up

liftable:       .byte 0         ; $FF if frames of the latest site are to be lifted
sunk_values:    .res 1          ; arguments and locals
sunk_slots:     .res 1
sunk_from:      .res 2          ; where native code goes on

; By the count of values in a frame.
step_bytes:
.for VALUES, 0, MOST_UNROLLED + 1
        .byte STEP_BYTES * {VALUES}
.endf
frames_in_reach:                ; of Y
.for VALUES, 0, MOST_UNROLLED + 1
        .byte 255 / (2 * {VALUES} + 4)
.endf

.macro PUSH_ADDRESS ADDRESS
        lda #>@ADDRESS
        pha
        lda #<@ADDRESS
        pha
.endm

; What the latest site's run had in these tables is kept.
.macro EACH_KEPT_FIELD DO
        @DO marks
        @DO ip_low
        @DO ip_high
        @DO flags
        @DO arguments
        @DO locals
.endm
.macro RESERVE_FIELD NAME
sunk_{@NAME}: .res 1
.endm
.macro KEEP_FIELD NAME
        lda run_{@NAME} + 1
        sta sunk_{@NAME}
.endm
.macro RESTORE_FIELD NAME
        lda sunk_{@NAME}
        sta run_{@NAME} + 1
.endm
        EACH_KEPT_FIELD RESERVE_FIELD

batch = tmp                     ; the frames being moved

; Take as many of A frames, of Y values each, as an index reaches. out: batch, A their bytes, carry clear
size_batch:
        cmp frames_in_reach,y
        bcc .fits
        lda frames_in_reach,y
.fits:  sta batch
        asl                     ; the link
.value: adc batch
        dey
        bne .value
        asl
        rts

; push_run: the same as push_frames, sooner if they are many and small.
; in: A and frames_left how many, X the first slot, ip   out: X = where they end   clobbers: A Y tmp count   may collect: no
push_run:
        cmp #LEAST_RUN
        jcc push_frames
        ldy frame_bytes
        cpy #2 * MOST_UNROLLED + 4 + 1
        jcs push_frames
        lda ip+1
        sta .ip_high + 1
        lda ip
        sta .ip_low + 1
        lda ip_mark
        sta .mark + 1
        lda #translator::DO_INX
        ldy frame_pad
        beq .padded
        lda #translator::DO_CLC ; which does no harm
.padded:
        sta .pad
        ldy frame_model
        lda run_locals,y
        asl
        sta .last + 1
        lsr
        adc run_arguments,y
        sta count
        lda run_arguments,y
        tay
        lda #.pad - .steps
        sec
        sbc step_bytes,y
        sta .start + 1
        ldy count
        lda #<(.pad - .again - 2)
        sbc step_bytes,y
        sta .again + 1
.batch: lda frames_left
        ldy count
        jsr size_batch
        tay
        eor #$FF
        sec
        adc sp
        sta sp
        bcs .lowered
        dec sp+1
.lowered:
        clc
.start: bcc .steps
; A frame's locals lie next to the arguments of the one that it calls, so one turn moves both, and then a link.
.steps:
.rept MOST_UNROLLED
        dey
        lda slot_high,x
        sta (sp),y
        dey
        lda slot_low,x
        sta (sp),y
        inx
.endr
.pad:   inx
        dey
.ip_high:
        lda #0
        sta (sp),y
        dey
.ip_low:
        lda #0
        sta (sp),y
        dey
        lda #>LINK_MARK
        sta (sp),y
        dey
.mark:  lda #0
        sta (sp),y
.last:  cpy #0
.again: bne .steps
.assert .pad - .steps == MOST_UNROLLED * STEP_BYTES
        tya
        beq .placed
        WRITE_LOCALS
.placed:
        lda frames_left
        sec
        sbc batch
        sta frames_left
        jne .batch
        rts

; sink_frames: make room in the slots. Jump here, from the routine that native code has called.
; in: X the arguments, call_count   out: X at them again; returns to native code   clobbers: A Y scratch
; may collect: no
sink_frames:
        lda reserve
        clc
        adc #SINK_PAGES
        jsr has_pages
        jcc spill_for_depth
        pla
        sta sunk_from
        pla
        sta sunk_from+1
        inc native_running
        SET_WORD routine, .sunk
        stx innermost_x
        ldx #0
        stx run_lengths         ; run 0 is the innermost frame, which stays
        inx
        pla
        tay
        pla
        cpy lifted_key_low
        jne start_run
        cmp lifted_key_high
        jne start_run
        sty run_key_low + 1     ; the same site as last time, which need not be looked up
        sta run_key_high + 1
        sty .same + 2
        sta .same_high + 1
        stx run_models + 1
        EACH_KEPT_FIELD RESTORE_FIELD
        tsx
        stx tmp
.same:  pla
        cmp #0
        bne .other
        pla
.same_high:
        cmp #0
        beq .same
        pha
        tya
.other: tay
        tsx
        txa
        sec
        sbc tmp                 ; two bytes for each frame but the first, and one more
        lsr
        adc #0
        sta run_lengths + 1
        ldx #2
        pla
        jmp start_run
.sunk:  lda innermost_x         ; X is the innermost frame's first slot, which becomes 0
        stx tmp
        sec
        sbc tmp
        sta innermost_x
        adc call_count          ; and one more, since a call of no arguments passes a slot
        sta tmp
        ldy #0
.slot:  lda slot_low,x
        sta slot_low,y
        lda slot_high,x
        sta slot_high,y
        inx
        iny
        cpy tmp
        bne .slot
        jsr push_base_link
        jsr note_sunk_run
        dec native_running
        PUSH_ADDRESS outermost_return
        lda sunk_from+1
        pha
        lda sunk_from
        pha
        ldx innermost_x
        rts

; Count the innermost run, which is number 1, as ready to be lifted.
note_sunk_run:
        lda run_key_low + 1
        cmp lifted_key_low
        bne .other_site
        lda run_key_high + 1
        cmp lifted_key_high
        bne .other_site
        lda runs_found
        cmp #2
        beq .add                ; it adjoins those that sank before
        bne .fresh
.other_site:
        jsr prepare_to_lift
.fresh: lda #0
        sta sunk_count
        sta sunk_count+1
.add:   lda run_lengths + 1
        and liftable
        ADD_A sunk_count
        rts

; Fit lift_frames to the site of run 1. out: liftable
prepare_to_lift:
        lda #0
        sta liftable
        lda run_key_low + 1
        sta lifted_key_low
        sta ptr
        lda run_key_high + 1
        sta lifted_key_high
        sta ptr+1
        EACH_KEPT_FIELD KEEP_FIELD
        lda sunk_flags
        bmi .done               ; a guard has a frame of its own
        lda sunk_arguments
        clc
        adc run_locals + 1
        cmp #MOST_UNROLLED + 1
        bcs .done
        sta sunk_values
        tay
        tax
        lda #<(lift_link - lift_again - 2)
        sec
        sbc step_bytes,y
        sta lift_again + 1
        ldy run_locals + 1
        lda #lift_link - lift_steps
        sbc step_bytes,y
        sta lift_start + 1
        lda #translator::DO_BCC
        ldy sunk_arguments
        dey
        bne .padded
        inx
        lda #translator::DO_LDA | translator::IN_CODE
.padded:
        sta lift_pad
        stx sunk_slots
        cpx #3                  ; if it is only to make a pair, bytecode is done sooner than a longer frame is lifted
        bcc .worth_it
        ldy #2
        lda (ptr),y
        cmp #<cons_below
        bne .worth_it
        iny
        lda (ptr),y
        cmp #>cons_below
        beq .done
.worth_it:
        dec liftable
.done:  rts

; lift_frames: the outermost native frame has returned to one that sank. Jump here.
; in: acc its value, sunk_count not 0   out: returns to native code   clobbers: A X Y scratch   may collect: no
lift_frames:
        PUSH_ADDRESS outermost_return
        lda sunk_count
        ldy sunk_count+1
        beq .few
        lda #$FF
.few:   ldy sunk_values
        jsr size_batch
        sbc sunk_arguments      ; to the last frame's arguments, and the carry was clear
        sbc sunk_arguments
        sta lift_last + 1
        lda sunk_count
        sbc batch
        sta sunk_count
        bcs .counted
        dec sunk_count+1
.counted:
        lda #4                  ; the link of the call that has returned
        ADD_A sp
        ldy sunk_slots
        lda #0
        clc
.slot:  adc batch
        dey
        bne .slot
        sta helper_x
        tax
lift_start:
        bcc lift_steps
lift_steps:
.rept MOST_UNROLLED
        TAKE_INTO_SLOT
.endr
lift_link:
lifted_key_high = * + 1
        lda #0
        pha
lifted_key_low = * + 1
        lda #0
        pha
        tya
        adc #4
        tay
lift_pad:                       ; or a bcc over this, with the same operand
        lda #lift_last - lift_pad - 2
        dex
        sta slot_high,x         ; which the collector takes for no address in the heap
lift_last:
        cpy #0
lift_again:
        bcc lift_steps
.assert lift_link - lift_steps == MOST_UNROLLED * STEP_BYTES && lift_last - lift_pad - 2 < >HEAP_START
        tya
        sbc #4
        tay
        ldx sunk_arguments
        jsr take_link_and_arguments
        jmp return_acc
