; Spilling: turning every native frame into a bytecode frame, from which the interpreter goes on.

; The frames, innermost first, in runs of those that return to the same site. The collector is not running.
MOST_RUNS    = DEEPEST_SLOT / 2 + 2
run_lengths  = marks
run_key_low  = run_lengths + MOST_RUNS
run_key_high = run_key_low + MOST_RUNS
run_models   = run_key_high + MOST_RUNS         ; the first run of that site, which alone has the following
run_marks    = run_models + MOST_RUNS
run_ip_low   = run_marks + MOST_RUNS
run_ip_high  = run_ip_low + MOST_RUNS
run_arguments = run_ip_high + MOST_RUNS
run_locals   = run_arguments + MOST_RUNS
run_flags    = run_locals + MOST_RUNS
innermost_x     = run_flags + MOST_RUNS
innermost_end   = innermost_x + 1
innermost_flags = innermost_end + 1
run_count = sign
; Of the bytecode frames that are being written.
frame_bytes  = site_copy
link_end     = site_copy + 1    ; the offset of the last argument
frame_pad    = site_copy + 2    ; 0 if an empty slot follows the arguments
frames_left  = site_copy + 3
frame_model  = site_copy + 4

; resume_bytecode: go on in bytecode, from the instruction that made this call.
; in: acc   out: does not return   clobbers: all   may collect: no   switches pages: yes
resume_bytecode:
        jsr leave_by_spill
        SET_WORD routine, interpret
        lda #$FF
        bne spill

; spill_for_error: make the frames what a report or a debugger expects, and go on raising the error.
; in: acc, error_number   out: does not return   clobbers: all but those   may collect: no
spill_for_error:
        ldx helper_sp
        txs
        jsr leave_by_spill
        SET_WORD routine, raise_again
        ldx helper_x
        lda #$FF
        bne spill

; restart_primitive: a primitive has turned out to need Lisp. It has changed nothing, so bytecode calls it afresh.
; in: fn   out: does not return   clobbers: all   may collect: no   switches pages: yes
restart_primitive:
        bit guarding
        jmi guard_started
        ldx helper_sp
        txs
        ldx helper_x
        MOVE fn, running_primitive
; spill_and_call: have the interpreter make the call that native code was making.
; in: fn, call_count, X the arguments   out: does not return   clobbers: all   may collect: no   switches pages: yes
spill_and_call:
        jsr leave_by_spill
spill_having_left:
        SET_WORD routine, finish_call
        txa
; Spill, and go on at routine. The innermost frame ends at slot A, or if that is $FF where its site says.
; out: ip and ip_mark at the innermost site; X = where its frame ends
spill:  sta innermost_end
        stx innermost_x
        ldx #0
        stx innermost_flags
; find_runs: spill the frames whose return addresses are on the 6502's stack, and go on at routine. Jump here.
; in: X the first run's number   out: ip; X = where the last frame ends   clobbers: A Y scratch   may collect: no
find_runs:
        pla
        tay
        pla
; start_run: the same, with the first return address pulled. Jump here.
; in: X the run's number, Y and A that address   out: as from find_runs   clobbers: A Y scratch   may collect: no
start_run:
        cmp #>code_start
        jcc write_frames
        sty site_key
        sta site_key+1
        sta run_key_high,x
        tya
        sta run_key_low,x
        cpx #3                  ; the run before has another site, and the innermost frame has a size of its own
        bcc .new
        txa
        tay
        dey
        dey
.earlier:
        lda run_key_low,y
        cmp site_key
        bne .unlike
        lda run_key_high,y
        cmp site_key+1
        beq .known
.unlike:
        dey
        bne .earlier
.new:   jsr describe_run
        jmp .count
.known: lda run_models,y
        sta run_models,x
.count: ldy #0
.same:  iny
        pla
        cmp site_key
        bne .other_low
        pla
        cmp site_key+1
        beq .same
        pha
        lda site_key
.other_low:
        sta tmp
        tya
        sta run_lengths,x
        ldy tmp
        inx
        pla
        bne start_run           ; always
.assert >outermost_return < >code_start

; Look up the site in site_key for run X. Keeps X.
describe_run:
        txa
        sta run_models,x
        ldy site_key+1
        lda site_index_low - >WINDOW,y
        sta site
        lda site_index_high - >WINDOW,y
        sta site+1
        ldy #SITE_KEY
        jsr find_site
        lda site_copy + SITE_MARK
        sta run_marks,x
        lda site_copy + SITE_IP
        sta run_ip_low,x
        lda site_copy + SITE_IP + 1
        sta run_ip_high,x
        lda site_copy + SITE_FLAGS
        sta run_flags,x
        and #SITE_TAIL - 1
        sta run_arguments,x
        lda site_copy + SITE_X  ; a frame ends where that of its callee starts
        cpx #0
        bne .sized
        stx site_key+1
        lda site_copy + SITE_FLAGS
        sta innermost_flags
        lda innermost_x
        sbc site_copy + SITE_X  ; the carry is set
        sta tmp
        ldy innermost_end
        iny
        bne .ended
        clc
        adc site_copy + SITE_TOP
        sta innermost_end
.ended: lda innermost_end
        sec
        sbc tmp
.sized: ldy run_arguments,x
        cpy #2                  ; or the borrow is the empty slot
        sbc run_arguments,x
        bcs .counted
        lda #0
.counted:
        sta run_locals,x
        rts

write_frames:
        stx run_count
        stx runs_found
        MOVE sp, base_sp
        jsr pop_link
        ldx #0
next_run:
        dec run_count
        bmi all_written
        ldy run_count
        lda run_lengths,y
        beq callers_written
        sta frames_left
        lda run_models,y
        sta frame_model
        tay
        lda run_locals,y
        asl
        adc #4                  ; the link
        sta link_end
        lda run_arguments,y
        sta frame_pad
        dec frame_pad
        asl
        adc link_end
        sta frame_bytes
next_frame:
        lda #1
        jsr push_frames
        ldy frame_model
        lda run_marks,y
        sta ip_mark
        lda run_ip_low,y
        sta ip
        lda run_ip_high,y
        sta ip+1
        lda run_flags,y
        jmi start_guard
        dec frames_left
        beq next_run
        lda frames_left
        bit can_sink
        bmi .quickly
        jsr push_frames
        beq next_run
.quickly:
        jsr push_run
        jmp next_run
; frame_written: go on writing frames, after one that has started a guard. Jump here.
; in: X the next frame's first slot, ip   out: does not return   clobbers: all   may collect: no   switches pages: yes
frame_written:
        dec frames_left
        beq next_run
        bne next_frame
all_written:
        ldx innermost_end
callers_written:
        jmp (routine)
.assert SITE_GUARD == $80

; push_frames: push frames of one shape, each with a link to ip.
; in: A how many, X the first slot   out: X = where they end, Z set   clobbers: A Y tmp   may collect: no
push_frames:
        sta tmp
.frame: ldy frame_bytes
        lda sp
        sec
        sbc frame_bytes
        sta sp
        bcc .new_page
.argument:
        dey
        lda slot_high,x
        sta (sp),y
        dey
        lda slot_low,x
        sta (sp),y
        inx
        cpy link_end
        bne .argument
        lda frame_pad
        bne .link
        inx
.link:  dey
        lda ip+1
        sta (sp),y
        dey
        lda ip
        sta (sp),y
        dey
        lda #>LINK_MARK
        sta (sp),y
        lda ip_mark
        dey
        sta (sp),y
        beq .placed
        WRITE_LOCALS
.placed:
        dec tmp
        bne .frame
        rts
.new_page:
        dec sp+1
        bcc .argument

; A tail call is left to its instruction, which must first take the frame away.
finish_call:
        jsr push_arguments
        ldx call_count
        bit innermost_flags
        jvc call
        jmp interpret
.assert SITE_TAIL == $40

; push_arguments: pass a call's arguments as bytecode does.
; in: call_count, X the first   out: all but the last pushed, and that in acc   clobbers: A X Y tmp   may collect: no
push_arguments:
        ldy call_count
        dey
        beq .last
        bmi .last
        tya
        asl
        tay
        eor #$FF
        sec
        adc sp
        sta sp
        bcs .next
        jsr new_stack_page
.next:  dey
        lda slot_high,x
        sta (sp),y
        lda slot_low,x
        inx
        dey
        sta (sp),y
        bne .next
.last:  lda slot_low,x
        sta acc
        lda slot_high,x
        sta acc+1
        rts

; count_call: check_call if the slots are running out, and otherwise count_turn.
; in: X the arguments, Y their count   out: nothing   clobbers: nothing   may collect: no
count_call:
        cpx #DEEPEST_SLOT
        bcs check_call
; count_turn: count towards a poll, and make it if it is due.
; in: nothing   out: nothing   clobbers: nothing   may collect: no
count_turn:
        dec ticks
        beq .poll
        rts
.poll:  jmp poll_native

; check_call: before a function's first call, when the slots are running out or it is time to poll.
; in: X the arguments, Y their count   out: nothing   clobbers: nothing   may collect: no
check_call:
        cpx #DEEPEST_SLOT
        jcc poll_native
        sty call_count
        bit can_sink
        jmi sink_frames
        SHOW_ROM
        jsr copy_sinking
        SHOW_RAM
        bit can_sink
        jmi sink_frames
; spill_for_depth: make room in the slots by leaving the call to bytecode. Jump here.
; in: X the arguments, call_count   out: does not return   clobbers: all   may collect: no   switches pages: yes
spill_for_depth:
        jsr leave_and_look
        SET_WORD routine, .again
        txa
        jmp spill
.again: jsr push_arguments
        jmp interpret

; call_untranslated: where a cell leads until its function has native code.
; in: X the arguments   out: does not return   clobbers: all   may collect: no   switches pages: yes
call_untranslated:
        pla
        and #-CELL_BYTES
        sta ptr
        sec
        sbc #OBJECT_TYPE - CELL_FUNCTION
        sta fn
        pla
        sta ptr+1
        sbc #0
        sta fn+1
        ldy #CELL_COUNT
        lda (ptr),y
        bmi spill_for_cold
        sta call_count
; spill_for_cold: the same for any function that has none, which the interpreter then considers.
; in: fn, call_count, X the arguments   out: does not return   clobbers: all   may collect: no   switches pages: yes
spill_for_cold:
        jsr leave_and_look
        lda #CALLED_COLD
        sta just_left
        jmp spill_having_left
