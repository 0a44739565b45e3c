; The Lisp stack. It holds values, links, and the return addresses of 6502 routines that recurse.
; Pushing never collects: a push into a page too near the heap makes the next tick do so.

; new_stack_page: move sp down a page, and ask for a poll if that is near the heap.
; in: nothing   out: sp+1   clobbers: A   may collect: no
new_stack_page:
        dec sp+1
        lda sp+1
        sec
        sbc hp+1
        cmp #LEAST_RESERVE
        bcs .room
; poll_soon: make the next tick poll. Whatever takes long comes here, so that Ctrl-C need not wait for 256 more calls.
; in: nothing   out: nothing   clobbers: A   may collect: no
poll_soon = *
        lda #1
        sta ticks
.if PAGED
        sta kernel_ticks
.endif
.room:  rts

; push: push acc.
; in: acc   out: nothing   clobbers: A Y   may collect: no
push:   lda sp
        bne .same_page
        jsr new_stack_page
.same_page:
        dec sp
        dec sp
; store_slot0: store acc in the word on top of the stack.
; in: acc   out: nothing   clobbers: A Y   may collect: no
store_slot0:
        ldy #0
; store_slot: store acc in a word of the stack.
; in: acc, Y its offset   out: nothing   clobbers: A Y   may collect: no
store_slot:
        STORE_WORD sp, acc
        rts

; push_byte: push a byte, as the high byte of a word that passes for a fixnum.
; in: A   out: nothing   clobbers: A X Y   may collect: no
push_byte:
        tax
        lda #0
        beq push_ax
; push_nil: push nil.
; in: nothing   out: nothing   clobbers: A X Y   may collect: no
push_nil:
        LDAX NIL
        beq push_ax
; push_arg: push arg.
; in: arg   out: nothing   clobbers: A X Y   may collect: no
push_arg:
        ldx #arg
; push_register: push a word of zero page.
; in: X its address   out: nothing   clobbers: A X Y   may collect: no
push_register:
        ldy 0,x
        lda 1,x
        tax
        tya
; push_ax: push a word.
; in: A low, X high   out: nothing   clobbers: A Y   may collect: no
push_ax:
        tay
        lda sp
        bne .same_page
        jsr new_stack_page
.same_page:
        dec sp
        dec sp
        tya
        ldy #0
        sta (sp),y
        iny
        txa
        sta (sp),y
        rts

; pop: pop into acc. All the pops keep the carry.
; in: nothing   out: acc   clobbers: A Y   may collect: no
pop:    ldy #0
        LOAD_WORD acc, sp
; drop: pop a word, and forget it.
; in: nothing   out: nothing   clobbers: nothing   may collect: no
drop:   DROP_WORD
        rts

; drop3: drop three words.
; in: nothing   out: nothing   clobbers: nothing   may collect: no
drop3:  jsr drop
; drop2: drop two words.
; in: nothing   out: nothing   clobbers: nothing   may collect: no
drop2:  jsr drop
        jmp drop

; pop_arg: pop into arg.
; in: nothing   out: arg   clobbers: A Y   may collect: no
pop_arg:
        ldy #0
        LOAD_WORD arg, sp
        jmp drop

; pop_register: pop into a word of zero page.
; in: X its address   out: that word   clobbers: A Y   may collect: no
pop_register:
        ldy #0
        lda (sp),y
        sta 0,x
        iny
        lda (sp),y
        sta 1,x
        jmp drop

; load_slot_to_arg: load arg from a word of the stack.
; in: Y its offset   out: arg   clobbers: A X Y   may collect: no
load_slot_to_arg:
        ldx #arg
; slot_to_register: load a register from a word of the stack.
; in: Y its offset, X the register   out: that register   clobbers: A Y   may collect: no
slot_to_register:
        lda (sp),y
        sta 0,x
        iny
        lda (sp),y
        sta 1,x
        rts

; pop_byte: pop what push_byte pushed.
; in: nothing   out: A, with its flags   clobbers: Y   may collect: no
pop_byte:
        ldy #1
        lda (sp),y
        jsr drop
        ora #0
        rts

; top_car: take the car of the word on top of the stack.
; in: nothing   out: acc   clobbers: A X Y   may collect: no
top_car:
        jsr slot0
        jmp take_car
; top_cadr: take the second item of the word on top of the stack.
; in: nothing   out: acc   clobbers: A X Y   may collect: no
top_cadr:
        jsr slot0
        jmp take_cadr
; top_cdr: take the cdr of the word on top of the stack.
; in: nothing   out: acc   clobbers: A X Y   may collect: no
top_cdr:
        jsr slot0
        jmp take_cdr
; pop_car: pop a pair, and take its car.
; in: nothing   out: acc, Z set if its high byte is 0   clobbers: A X Y   may collect: no
pop_car:
        jsr pop
        jmp take_car

; push_then_nil: push acc, and give nil.
; in: acc   out: acc   clobbers: A Y   may collect: no
push_then_nil:
        jsr push
        jmp load_nil

; slot3: get the fourth word of the stack.
; in: nothing   out: acc   clobbers: A Y   may collect: no
slot3:  ldy #6
        bne load_slot
; push_then_slot2: push acc, and get what is then the third word.
; in: acc   out: acc   clobbers: A Y   may collect: no
push_then_slot2:
        jsr push
; slot2: get the third word of the stack.
; in: nothing   out: acc   clobbers: A Y   may collect: no
slot2:  ldy #4
        SKIP_TWO
; slot1: get the second word of the stack.
; in: nothing   out: acc   clobbers: A Y   may collect: no
slot1:  ldy #2
        SKIP_TWO
; slot0: get the word on top of the stack.
; in: nothing   out: acc   clobbers: A Y   may collect: no
slot0:  ldy #0
; load_slot: get any word of the stack.
; in: Y its offset   out: acc, Y one higher   clobbers: A   may collect: no
load_slot:
        LOAD_WORD acc, sp
        rts

; swap_top: exchange acc and the word on top of the stack.
; in: acc   out: acc   clobbers: A X Y   may collect: no
swap_top:
        ldy #0
        lda (sp),y
        ldx acc
        sta acc
        txa
        sta (sp),y
        iny
        lda (sp),y
        ldx acc+1
        sta acc+1
        txa
        sta (sp),y
        rts

; push_link: push ip as a link, which the collector and error reports understand.
; in: ip   out: nothing   clobbers: A X Y   may collect: no
push_link:
        SAVE ip
.if PAGED
        lda ip_mark
        ldx #>LINK_MARK
.else
        LDAX LINK_MARK
.endif
        jmp push_ax

; pop_link: pop what push_link pushed.
; in: nothing   out: ip   clobbers: A Y   may collect: no
pop_link:
.if PAGED
        ldy #0
        lda (sp),y
        sta ip_mark
.endif
        ldy #2
        LOAD_WORD ip, sp
        jmp drop2

; enter: move the caller's return address to the Lisp stack. A routine that recurses, or calls Lisp, starts with "jsr
; enter" and ends with "jmp leave".
; in: nothing   out: keeps X   clobbers: A Y vector saved_x   may collect: yes
enter:  stx saved_x
        pla
        sta vector
        pla
        sta vector+1
        pla
        tay
        pla
        tax
        tya
        jsr push_ax
        lda vector+1
        pha
        lda vector
        pha
        ldx saved_x
; tick: a safe point. Now and then, look for Ctrl-C and for a stack that has met the heap.
; in: nothing   out: keeps X   clobbers: A Y   may collect: yes
tick:
.if PAGED
        dec kernel_ticks        ; a count of its own, so that it takes no sample from the bytecode around it
        beq .due
        rts
.due:   lda #SAMPLE_PERIOD
        sta kernel_ticks
        bit no_collect
        bpl poll_now
.else
        dec ticks
        beq poll
.endif
        rts

; poll: look for those now, unless an error is being reported.
; in: nothing   out: keeps X   clobbers: A Y   may collect: yes
poll:   bit no_collect
        bmi .done
.if PAGED
        lda tick_period
        sta ticks
poll_now = *
.endif
        txa
        pha
        tsx
        cpx #STACK_FLOOR        ; only machine code that calls Lisp that calls machine code gets this deep
        jcc error_stack_overflow
        jsr check_interrupt
        lda #LEAST_RESERVE
        jsr need_pages
        pla
        tax
.done:  rts

; drop3_leave: drop three words, and leave. Jump here.
; in: nothing   out: keeps the carry   clobbers: A Y   may collect: no
drop3_leave:
        jsr drop
; drop2_leave: drop two words, and leave. Jump here.
; in: nothing   out: keeps the carry   clobbers: A Y   may collect: no
drop2_leave:
        jsr drop
; drop_leave: drop a word, and leave. Jump here.
; in: nothing   out: keeps the carry   clobbers: A Y   may collect: no
drop_leave:
        jsr drop
; leave: return from a routine that started with enter. Jump here.
; in: nothing   out: keeps the carry   clobbers: A Y   may collect: no
leave:  ldy #1
        lda (sp),y
        pha
        dey
        lda (sp),y
        pha
        jmp drop

; enter_primitive: enter, and push a link. A primitive that calls Lisp starts with this, once its arguments are in
; registers.
; in: nothing   out: nothing   clobbers: A X Y vector routine saved_x   may collect: yes
enter_primitive:
        pla
        sta routine
        pla
        sta routine+1
        jsr enter
        jsr push_link
        jsr resume_here         ; or a report would name the caller twice
        INC_WORD routine
; call_routine: jump to the address in routine.
; in: routine, and what that takes   out: what it gives   clobbers: all   may collect: yes
call_routine:
        jmp (routine)

; leave_primitive: return from a primitive that started with enter_primitive. Jump here.
; in: nothing   out: ip   clobbers: A Y   may collect: no
leave_primitive:
        jsr pop_link
        jmp leave
