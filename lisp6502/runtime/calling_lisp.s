; Calling Lisp from 6502 code.

; call_with_acc: call a function with one argument.
; in: fn, acc   out: acc; ip is lost   clobbers: all   may collect: yes
call_with_acc:
        ldx #1
        SKIP_TWO
; call_with_none: call a function with no arguments.
; in: fn   out: acc; ip is lost   clobbers: all   may collect: yes
call_with_none:
        ldx #0
        jsr enter
; call_entered: call a function, and then leave. Jump here from a routine that started with enter.
; in: fn, X arguments, the last in acc   out: acc; ip is lost   clobbers: all   may collect: yes
call_entered:
.if PAGED
        bit native_running
        bpl .bytecode
        jsr open_native
        jmp unpaged(native::restart_primitive)
.bytecode:
.endif
        jsr resume_here
        jmp call

; resume_here: make the next call return to 6502 code, in the page that it has now.
; in: nothing   out: ip   clobbers: A   may collect: no
resume_here:
        SET_WORD ip, resume_code
.if PAGED
        lda window_mark
        sta ip_mark
.endif
        rts

; call_with_list: call a function with the items of a list as its arguments.
; in: fn, acc the list   out: acc; ip is lost   clobbers: all   may collect: yes
call_with_list:
        jsr enter
        ldx #0
        jsr spread_list
        jmp call_entered

; spread_list: add the items of a list to some arguments.
; in: acc the list, X arguments, all pushed   out: X arguments, the last in acc   clobbers: A Y vector argc
; may collect: yes
spread_list:
.if PAGED
        jmp .item
.in_page:                       ; where the stack needs no check
        dec sp
        dec sp
        ldy #PAIR_CAR
        lda (acc),y
        sta (sp),y
        iny
        lda (acc),y
        sta (sp),y
        iny
        lda (acc),y
        sta argc
        iny
        lda (acc),y
        sta acc+1
        lda argc
        sta acc
.item:  lda acc
        and #TAG_MASK
        cmp #TAG_PAIR
.else
.item:  jsr is_pair
.endif
        bne .end
        inx
        jeq too_many_arguments
.if PAGED
        lda sp
        bne .in_page
.endif
        stx argc
        jsr push_first
        ldx argc
        jsr tick
        jmp .item
.end:   jsr need_nil
        txa
        beq .done
        jmp pop
.done:  rts

too_many_arguments:
        jmp error_too_many_arguments

resume_code = * - CALL_LENGTH
        .byte OP_RESUME
op_RESUME:
        jmp leave
