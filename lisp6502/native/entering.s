; Going over from bytecode to native code, at the start of a function or of a loop, and coming back.

HOT         = 8                 ; the heat at which a function is translated
SAMPLE_HEAT = 4                 ; what being sampled adds
EARLY_LOOKS = 32                ; until a form has run this long, being next after native code adds only 1
FULL_CREDIT = 100
SPILL_COST  = 12
LOOK_SOON   = 2                 ; ticks
FUNCTIONS_TO_SPARE = 12         ; of the table, for the callees of the last to be translated
CROWDED_HOT = 80                ; once room is short, so that the hottest functions get it
CALLED_COLD = $80               ; for just_left: native code has called it, which is as good as a sample

why_looking = count             ; what just_left was

; consider: go on with the bytecode at ip, natively if its function is hot.
; in: ip, ip_mark, ptr its block   out: does not return   clobbers: all   may collect: no   switches pages: yes
consider:
        lda #1
        ldx chain+1             ; what a macro calls seldom runs for long
        bne .weighed
        lda #SAMPLE_HEAT
        ldx early_looks
        cpx #EARLY_LOOKS
        bcs .weighed
        inc early_looks
        ldx just_left
        beq .weighed
        bmi .weighed
        lda #1
.weighed:
        sta tmp+1
        lda just_left
        sta why_looking
        lda #0
        sta just_left
        tsx
        cpx #LEAST_STACK_POINTER
        bcc .interpret
        lda reserve
        cmp #RUNNING_RESERVE
        bcc .interpret
        jsr has_pages
        bcc .interpret
        lda ptr
        ora #BLOCK_CODE
        sta callee
        lda ptr+1
        sta callee+1
        lda ip_mark
        sta tmp
        jsr find_function
        bcc .cold
        lda arities,y
        cmp #REFUSED
        jcc enter_function
        beq .interpret
        cmp #VARIADIC
        beq enter_function
        cmp #LEFT_OUT
        bne .cold
        lda full_flushes
        cmp #CROWDED
        bcs .left_out
.cold:  lda native_mode
        cmp #NATIVE_ALWAYS
        beq .hot
        lda callee
        eor callee+1
        and #NATIVE_FUNCTIONS - 1
        tay
        lda heats,y
        adc tmp+1
        sta heats,y
        ldx full_flushes
        cpx #CROWDED
        bcs .crowded
        cmp #HOT
        bcc .interpret
.heated:
        lda #0
        sta heats,y
.hot:   lda #FULL_CREDIT
        sta credit
        jsr translate
        bcs enter_function
.interpret:
        jmp interpret
.crowded:
        ldx function_count
        cpx #MOST_FUNCTIONS - FUNCTIONS_TO_SPARE
        bcs .left_out
        cmp #CROWDED_HOT
        bcs .heated
; Native code has just stopped for a function that has none, so what runs after that is likely to have some.
.look_soon:
        lda why_looking
        beq .interpret
        lda #LOOK_SOON
        sta ticks
        sta just_left
        bne .interpret
; If samples keep finding what has been left out, the program has moved on.
.left_out:
        lda why_looking
        bne .look_soon
        inc samples_left_out
        bne .interpret
        jsr flush
        jmp interpret

; Move the frame from the Lisp stack to the slots, and run function Y from its site for ip.
enter_function:
        lda entry_low,y
        sec
        sbc #BEFORE_SITES
        sta ptr
        lda entry_high,y
        sbc #0
        sta ptr+1
        ldy #0
        LOAD_WORD site, ptr
        MOVE site_key, ip
        ldy #SITE_IP
        jsr find_site
        lda site_copy + SITE_FLAGS
        and #SITE_TAIL - 1
        ldy #0
        sta count               ; arguments
        cmp #2
        bcs .first_local
        sty slot_high + 1
        lda #2
.first_local:
        sta count+1
        ldx site_copy + SITE_TOP
        bne .more
.local: jsr take_value
.more:  cpx count+1
        beq .link
        bcs .local
.link:  ldx count
        jsr take_link_and_arguments
        MOVE vector, site_copy + SITE_KEY
        ldx site_copy + SITE_X
        dec native_running
        lda #0
        sta ticks
        sta sunk_count
        sta sunk_count+1
        jsr jump_to_vector
outermost_return = * - 1
        sty acc
        sta acc+1
        lda sunk_count
        ora sunk_count+1
        jne lift_frames
        jsr leave_after_run
        jsr pop_link
        jmp after_primitive

; take_link_and_arguments: finish moving the outermost native frame to the slots. Only its link stays on the Lisp stack.
; in: Y the link's offset from sp, X the count of arguments   out: sp, base_sp   clobbers: A X Y ip   may collect: no
take_link_and_arguments:
        lda (sp),y
        sta ip_mark
        iny
        iny
        LOAD_WORD ip, sp
        iny
.argument:
        jsr take_value
        txa
        bne .argument
        tya
        ADD_A sp
; push_base_link: push the link by which the outermost native frame returns.
; in: ip   out: base_sp   clobbers: A Y   may collect: no
push_base_link:
        lda sp
        sec
        sbc #4
        sta sp
        sta base_sp
        bcs .lowered
        dec sp+1
.lowered:
        lda sp+1
        sta base_sp+1
        ldy #0
        lda ip_mark
        sta (sp),y
        iny
        lda #>LINK_MARK
        sta (sp),y
        iny
        STORE_WORD sp, ip
        rts

take_value:
        TAKE_INTO_SLOT
        rts

; leave_by_spill: leave_after_run, for a run that ends in a spill.
; in: ticks   out: native_running, credit, ticks   clobbers: A Y tmp   may collect: no
leave_by_spill:
        ldy #SPILL_COST
        SKIP_TWO
; leave_after_run: note that native code has stopped. What runs next is likely to be hot too, unless the runs keep being
; too short to pay: each call or loop turn that one has made saves about what entering it costs.
; in: ticks   out: native_running, credit, ticks   clobbers: A Y tmp   may collect: no
leave_after_run:
        ldy #1
        sty tmp
        lda credit
        sec
        sbc ticks               ; which has counted down from 0
        cmp credit
        bcc .full
        cmp #FULL_CREDIT
        bcc .earned
.full:  lda #FULL_CREDIT
.earned:
        sec
        sbc tmp
        sta credit
        bcs leave_and_look
        lda #0
        sta credit
        sta native_running
        lda tick_period
        sta ticks
        rts
; leave_and_look: note that native code has stopped, and make the next tick look at what is running.
; in: nothing   out: native_running, ticks   clobbers: A   may collect: no
leave_and_look:
        lda #0
        sta native_running
        lda #1
        sta just_left
        sta ticks
        rts

; poll_native: look for Ctrl-C.
; in: nothing   out: nothing   clobbers: nothing   may collect: no
poll_native:
        sta tmp
        sty tmp+1
        lda #FULL_CREDIT
        sta credit
        BEGIN_HELPER
        jsr check_interrupt
        ldx helper_x
        ldy tmp+1
        lda tmp
        rts
