; Tail calls, which put the new arguments in the place of the old.

op_TAIL_LOCAL:
        jsr local_callee
        jmp tail_tagged
op_TAIL_CONSTANT:
        jsr constant_callee
        jmp tail_tagged
op_TAIL_GLOBAL:
        GLOBAL_CALLEE
tail_tagged:
        and #TAG_MASK
        cmp #TAG_OBJECT
        bne .not_callable
        ldy #OBJECT_TYPE
        lda (fn),y
.if PAGED
        bpl .other
.code:  cmp window_mark
        jne slide               ; this instruction is about to leave the window
        ldy #FUNCTION_CODE
        LOAD_WORD callee, fn
.else
        cmp #TYPE_CODE
        bne .other
.code:
.endif
        txa
        ldy #CODE_ARITY
        cmp (callee),y
.if PAGED
        bne .other_arity
.else
        bne slide
.endif
        asl
        bcs slide
        dey
        cmp (ip),y
        bne slide
; As many arguments as this call had: the link stays where it is.
        adc #2                  ; with the carry: the offset of the first argument's high byte
        tax
        lda sp
        sbc #5                  ; the carry is clear, so this is 6: the link and the last argument
        sta ptr
        lda sp+1
        sbc #0
        sta ptr+1
        dey
        lda (ip),y
        ADD_A sp
        txa
        tay
        cpy #5
        beq .last
.copy:  lda (ptr),y
        sta (sp),y
        dey
        lda (ptr),y
        sta (sp),y
        dey
        cpy #5
        bne .copy
.last:  lda acc+1
        sta (sp),y
        dey
        lda acc
        sta (sp),y
        jmp enter_code
.if PAGED
.other_arity:
        lda (callee),y
        bmi slide
        jmp wrong_count         ; with this frame still there, to name in the error
.assert VARIADIC >= $80, "and no other arity is"
.endif
.not_callable:
        jmp not_callable
.other: cmp #TYPE_CLOSURE
        bne .not_closure
        jsr open_closure
        jmp .code
.not_closure:
.if PAGED
        cmp #TYPE_MACRO         ; a few serve as functions too
.else
        cmp #TYPE_AUTOLOAD
.endif
        beq slide
        cmp #TYPE_PRIMITIVE
        bne .not_callable
        iny
        lda (fn),y
        cmp #TAIL
        bcs slide               ; these call something else in their turn
        jsr run_primitive       ; with this frame still there, to name in an error
.if PAGED
        lda ip_mark
        jsr map_page
.endif
        jsr search_link
        jsr leave_frame
        MOVE sp, ptr
        jmp after_primitive
.assert PRIMITIVE_ARITY == OBJECT_TYPE + 1 && CODE_ARITY == 6, "Y steps from these to other offsets"
.assert FOLDED < TAIL && EARLY < TAIL && LATE < TAIL, "bindings are tested as a range"

; Any other tail call: move the arguments over this frame, and call from where this function was called.
slide:
TRACE_SLIDE = *
        stx argc
        ldy #4
        lda (ip),y
        cmp #FAR_LINK
        bne .near
        jsr search_link
        jmp .found
.near:  adc sp
        sta ptr
        lda sp+1
        adc #0
        sta ptr+1
.found: jsr leave_frame
        ldx argc
        beq .moved
        dex
        beq .moved
        txa
        asl
        sta tmp
        tay
        lda ptr
        sec
        sbc tmp
        sta ptr
        bcs .same_page
        dec ptr+1
.same_page:
        txa
        bpl .copy
        inc sp+1                ; more than a page of them: the part past the first page goes first
        tya
        beq .whole_page
        jsr copy_arguments
.whole_page:
        dec sp+1
        dec ptr+1
.copy:  jsr copy_arguments
.moved: MOVE sp, ptr
        ldx argc
        jmp call

; copy_arguments: copy bytes from the top of the stack, highest first.
; in: ptr where to, Y how many, with 0 for 256   out: Y = 0   clobbers: A   may collect: no
copy_arguments:
        dey
        lda (sp),y
        sta (ptr),y
        tya
        bne copy_arguments
        rts

; ptr = the innermost link.
search_link:
        MOVE ptr, sp
.word:  jsr is_link
        beq .done
        lda #2
        ADD_A ptr
        jmp .word
.done:  rts

; is_link: test whether a word of the stack starts a link.
; in: ptr its address   out: Z set if so, with Y = 0   clobbers: A   may collect: no
is_link:
        ldy #1
        lda (ptr),y
        cmp #>LINK_MARK
        bne .done
        dey
        and (ptr),y
        cmp #1
.done:  rts

; From a tail call instruction and its link at ptr: ip = the caller's, and ptr = the caller's sp.
leave_frame:
        ldy #5
        lda (ip),y
        and #$FE
        tax
.if PAGED
        ldy #0
        lda (ptr),y
        sta ip_mark
.endif
        ldy #2
        LOAD_WORD ip, ptr
        txa
        clc
        adc #4
        ADD_A ptr
        rts
