; Calls and returns.
;
; A caller pushes every argument but the last, which is in acc, and X counts them. A function's frame is then its
; arguments (one slot at least), the address of the call, LINK_MARK, captured values, and locals.
; A primitive gets the arguments as the caller left them, pops its own, and returns with rts.

CALL_LENGTH = 4
.if PAGED
callee = ptr2                   ; the code of the function in fn, whose page is in the window
.else
callee = fn
.endif
FAR_LINK = $FF                  ; a tail call's link offset when it does not fit a byte

.macro GLOBAL_CALLEE
        ldy #1
        LOAD_WORD ptr, ip
        iny
        lda (ip),y
        tax
        ldy #SYMBOL_VALUE + 1
        lda (ptr),y
        sta fn+1
        dey
        lda (ptr),y
        sta fn
.endm

; A = the low byte of the address that lies OFFSET into the code whose own is in A. In a page there is no carry.
.macro CODE_OFFSET OFFSET
    .if PAGED
        .assert BLOCK_CODE + @OFFSET < BLOCK_UNIT
        eor #BLOCK_CODE ^ (BLOCK_CODE + @OFFSET)
    .else
        clc
        adc #@OFFSET
    .endif
.endm

; constant_callee: decode a call of a constant.
; in: ip   out: fn, A = its low byte, X = the count of arguments   clobbers: Y   may collect: no
constant_callee:
        ldy #1
        LOAD_WORD fn, ip
        jmp callee_count
; local_callee: decode a call of a slot.
; in: ip   out: fn, A = its low byte, X = the count of arguments   clobbers: Y ptr   may collect: no
local_callee:
        jsr far_slot
        LOAD_WORD fn, ptr
callee_count:
        ldy #3
        lda (ip),y
        tax
        lda fn
        rts

op_CALL_LOCAL:
        jsr local_callee
        jmp call_tagged
op_CALL_CONSTANT:
        jsr constant_callee
        jmp call_tagged

call_other:
        cmp #TYPE_CLOSURE
        bne .not_closure
        jsr open_closure
        jmp call_code
.not_closure:
.if PAGED
        cmp #TYPE_PRIMITIVE
        bne not_callable
        jsr run_primitive
        jmp after_primitive
call_other_page:
        jsr open_function
        jmp call_opened
.else
        cmp #TYPE_AUTOLOAD
        beq .autoload
        cmp #TYPE_PRIMITIVE
        bne not_callable
        jsr run_primitive
        NEXT CALL_LENGTH
.autoload:
        jsr load_export
.endif
; call: call any value, which will return to the instruction after ip's. Jump here.
; in: fn, X arguments, the last in acc   out: goes on in bytecode   clobbers: all   may collect: yes
; switches pages: yes
call:   lda fn
        jmp call_tagged

; not_callable: raise the error for calling what is no function, unless it is a macro that serves as one. Jump here.
; in: as for call; ptr the symbol, if fn is UNBOUND   out: goes on in bytecode   clobbers: all   may collect: yes
; switches pages: yes
not_callable:
.if PAGED
        jsr macro_as_function
        bcs call
.endif
        jsr load_fn
        jsr is_unbound
        jeq unbound_global
        jmp error_not_function

link_page:
        jsr new_stack_page
        jmp store_link

op_CALL_GLOBAL:
        GLOBAL_CALLEE
call_tagged:
        and #TAG_MASK
        cmp #TAG_OBJECT
        bne not_callable
        ldy #OBJECT_TYPE
        lda (fn),y
.if PAGED
        bpl call_other
call_code:
        cmp window_mark
        bne call_other_page
        ldy #FUNCTION_CODE
        LOAD_WORD callee, fn
call_opened:
.else
        cmp #TYPE_CODE
        bne call_other
call_code:
.endif
        txa
        ldy #CODE_ARITY
        cmp (callee),y
        bne other_arity
        lda sp                  ; the carry is set
        sbc #6
        sta sp
        bcc link_page
store_link:
        dey
        lda acc+1
        sta (sp),y
        dey
        lda acc
        sta (sp),y
        dey
        lda ip+1
        sta (sp),y
        dey
        lda ip
        sta (sp),y
        dey
        tya
        sta (sp),y
        dey
.if PAGED
        lda ip_mark
.endif
        sta (sp),y
.assert CODE_ARITY == 6 && LINK_MARK == $0101, "Y serves as each in turn"
; enter_code: start a function whose frame is made. Jump here.
; in: callee   out: goes on in bytecode   clobbers: all   may collect: yes   switches pages: yes
enter_code:
        lda callee
        CODE_OFFSET CODE_START
enter_at:
        sta ip
        lda callee+1
.if PAGED
        sta ip+1
        lda window_mark
        sta ip_mark
.else
        adc #0
        sta ip+1
.endif
        dec ticks
        beq .poll
        jmp fetch
.poll:  SAMPLE

other_arity:
        lda (callee),y
        cmp #VARIADIC
        beq gather_arguments
; wrong_count: raise the error for a call with a count of arguments that does not fit. Jump here.
; in: fn, X the count, or argc if it is variadic   out: does not return   clobbers: all   may collect: yes
wrong_count:
TRACE_WRONG_COUNT = *
        jsr load_fn
        jmp error_argument_count

; Only a call with 255 arguments, which looks like VARIADIC, gets as far as this instruction.
op_ARGUMENTS:
        jsr pop_link
        jsr pop
; Give a function with optional or rest parameters one argument for each.
gather_arguments:
        stx argc
        txa
        beq .pushed
        jsr push
.pushed:
        ldy #CODE_START + 1
        lda (callee),y
        lsr
        cmp argc
        beq .pad
        bcs wrong_count
.pad:   ldy #CODE_START + 2
        lda (callee),y
        lsr
        sta count
        sec
        sbc argc
        beq .exact
        bcc .extra
        tax
        jsr load_unbound
.missing:
        jsr push
        dex
        bne .missing
.exact: ldx #0
        beq .rest
.extra: eor #$FF
        tax
        inx
.rest:  ldy #CODE_START + 1
        lda (callee),y
        lsr
        bcc .no_rest
        jsr pop_list
        jsr push
        jmp .link
.no_rest:
        txa
        bne wrong_count
        jsr slot0
.link:  jsr push_link
        lda callee
        CODE_OFFSET CODE_START + 3
        jmp enter_at

; open_closure: get ready to enter a closure.
; in: fn   out: closure, fn = its code, A = the code's mark if there are pages   clobbers: Y   may collect: no
open_closure:
        MOVE closure, fn
        ldy #CLOSURE_CODE
        LOAD_WORD fn, closure
.if PAGED
        ldy #FUNCTION_MARK
        lda (fn),y
.endif
        rts

; primitive_fits: test whether a primitive takes so many arguments.
; in: fn, X how many   out: carry set if so   clobbers: A Y tmp argc   may collect: no
primitive_fits:
        stx argc
        ldy #PRIMITIVE_ARITY
        lda (fn),y
        and #3
        sta tmp
        cpx tmp
        bcc .done
        lda (fn),y
        lsr
        lsr
        and #MANY
        cmp #MANY
        beq .done
        cmp argc
.done:  rts

; run_primitive: check the count of arguments, and run a primitive.
; in: fn, X arguments, the last in acc   out: acc   clobbers: all   may collect: yes   switches pages: yes
run_primitive:
        jsr primitive_fits
        jcc wrong_count
        ldy #PRIMITIVE_ENTRY
        LOAD_WORD vector, fn
; jump_to_vector: jump to the address in vector.
; in: vector, and what that takes   out: what it gives   clobbers: all   may collect: yes
jump_to_vector:
        jmp (vector)

op_PRIMITIVE:
        ldy #1
        LOAD_WORD vector, ip
        iny
        lda (ip),y
        tax
; run_primitive_at_vector: the rest of that instruction. Jump here.
; in: vector, ip, and the primitive's arguments   out: goes on in bytecode   clobbers: all   may collect: yes
; switches pages: yes
run_primitive_at_vector = *
        jsr jump_to_vector
; after_primitive: go on after a call, with ip's page in the window, since a primitive may leave any there. Jump here.
; in: ip, acc the value   out: goes on in bytecode   clobbers: all   may collect: yes   switches pages: yes
after_primitive:
.if PAGED
        lda ip_mark
        cmp window_mark
        beq .mapped
        jsr map_page
.mapped:
.endif
        NEXT CALL_LENGTH

op_LOCAL_RETURN:
        ldy #1
        FIRST_HALF_LOCAL
        jmp op_RETURN
cons_into_new_page:
        jsr enter_new_page
        jmp op_RETURN
op_CONS_RETURN:
        CONS_POPPED
        bcs cons_into_new_page
op_RETURN:
        ldy #2
        lda (ip),y
        tax
        dey
        lda (ip),y
        tay
        LOAD_WORD ip, sp
.if PAGED
        dey
        dey
        dey
        lda (sp),y
        cmp ip_mark
        bne .other_page
.mapped:
.endif
        txa
        clc
        adc sp
        sta sp
        lda #CALL_LENGTH
        bcs .next_page
        jmp advance_carry_clear
.next_page:
        inc sp+1
        jmp advance
.if PAGED
.other_page:
        sta ip_mark
        jsr map_page
        jmp .mapped
.endif
