; The Lisp machine's loads, stores, pairs and sums. The top of the stack is in acc, and locals are offsets from sp.
; A fused instruction does its first half, steps ip past that half's operand, and falls into its second.

.macro NEXT LENGTH
        lda #@LENGTH
        jmp advance
.endm

.macro PUSH_ACC
        lda sp
        sec
        sbc #2
        sta sp
        bcs .same_page
        jsr new_stack_page
.same_page:
        ldy #0
        STORE_WORD sp, acc      ; leaves Y at the first operand
.endm

.macro DROP_WORD
        inc sp
        inc sp
        bne .same_page
        inc sp+1
.same_page:
.endm

; acc = (popped . acc). Sets the carry if enter_new_page must follow.
.macro CONS_POPPED
        ldy #0
        lda (sp),y
        sta (hp),y
        iny
        lda (sp),y
        sta (hp),y
        iny
        STORE_WORD hp, acc
        DROP_WORD
        lda hp+1
        sta acc+1
        lda hp
        sta acc
        clc
        adc #CELL_SIZE
        sta hp
.endm
.assert PAIR_CAR == 0 && PAIR_CDR == 2, "Y steps from one to the other, here and wherever pairs are made or walked"

; acc = the slot that operand Y names.
.macro LOAD_LOCAL
        lda (ip),y
        tay
        LOAD_WORD acc, sp
.endm

.macro FIRST_HALF_LOCAL
        LOAD_LOCAL
        INC_WORD ip
.endm

; acc = the instruction's constant.
.macro LOAD_CONSTANT
        ldy #1
        LOAD_WORD acc, ip
    .if PAGED
        bpl .loaded
        jsr thaw_operand
.loaded:
    .endif
.endm

op_PUSH_NIL:
        jsr push
op_NIL: SET_WORD acc, NIL
        jmp next

op_TRUE:
        jsr load_true
        jmp next

op_PUSH_SMALL:
        jsr push
op_SMALL:
        ldy #1
        lda (ip),y
        sta acc
        dey
        sty acc+1
        NEXT 2

op_PUSH_CONSTANT:
        jsr push
op_CONSTANT:
        LOAD_CONSTANT
        NEXT 3

op_LOCAL:
        ldy #1
        LOAD_LOCAL
        NEXT 2

op_PUSH_LOCAL:
        PUSH_ACC
        LOAD_LOCAL
        NEXT 2

; far_slot: find the slot that a two-byte operand names.
; in: ip   out: ptr = its address, Y = 0   clobbers: A   may collect: no
far_slot:
        ldy #2
        lda (ip),y
        clc
        adc sp
        sta ptr
        dey
        lda (ip),y
        adc sp+1
        sta ptr+1
        dey
        rts

op_FAR_LOCAL:
        jsr far_slot
        LOAD_WORD acc, ptr
        NEXT 3

op_SET_BOX:
        jsr far_slot
        FOLLOW ptr
        dey
        beq store_far
op_SET_FAR_LOCAL:
        jsr far_slot
store_far:
        STORE_WORD ptr, acc
        NEXT 3

op_POP_SET_LOCAL:
        jsr pop
op_SET_LOCAL:
        ldy #1
        lda (ip),y
        tay
        STORE_WORD sp, acc
        NEXT 2

op_PUSH_GLOBAL:
        jsr push
op_GLOBAL:
        ldy #1
        LOAD_WORD ptr, ip
        ldy #SYMBOL_VALUE
        LOAD_WORD acc, ptr
        bne .bound
        lda acc
        cmp #UNBOUND
        beq unbound_global
.bound: NEXT 3

op_SET_GLOBAL:
        ldy #1
        LOAD_WORD ptr, ip
        ldy #SYMBOL_VALUE
        lda (ptr),y
        cmp #UNBOUND
        bne .bound
        iny
        lda (ptr),y
        beq unbound_global
        dey
.bound:
.if PAGED
        lda (ptr),y
        lsr
        bcc .store
        ldx #ROW_VOLATILE
        jsr redefine_for_native
        ldy #SYMBOL_VALUE
.store:
.endif
        STORE_WORD ptr, acc
        NEXT 3

; unbound_global: raise the error for a symbol with no value.
; in: ptr the symbol   out: does not return   clobbers: all   may collect: yes
unbound_global:
        GET ptr
        jmp error_unbound

op_DEFINE:
        ldy #1
        LOAD_WORD arg, ip
        jsr define_global
        NEXT 3

op_PUSH_TEMPLATE_SYMBOL:
        jsr push
op_TEMPLATE_SYMBOL:
        LOAD_CONSTANT
        jsr template_symbol
        NEXT 3

op_PUSH:
        PUSH_ACC
        jmp next

op_POP: jsr pop
        jmp next

op_DROP:
        ldy #1
        lda (ip),y
        ADD_A sp
        NEXT 2

op_CHECK_STACK:
        jsr tick
        jmp next

op_BOX:
TRACE_BOX = *
        jsr push_then_nil
op_CONS:
        jsr cons_popped
        jmp next

; Pairs. The car and cdr of nil are nil.
.macro PAIR_INSTRUCTIONS NAME, OFFSET
op_PUSH_LOCAL_{@NAME}:
        PUSH_ACC
op_LOCAL_{@NAME}:
        ldy #1
        FIRST_HALF_LOCAL
op_{@NAME}:
        lda acc
        and #TAG_MASK
        cmp #TAG_PAIR
        bne not_a_pair
        ldy #@OFFSET
        FOLLOW acc
        jmp next
.endm
        PAIR_INSTRUCTIONS CAR, PAIR_CAR
not_a_pair:
        jsr need_nil
        jmp next
        PAIR_INSTRUCTIONS CDR, PAIR_CDR

; Sums of fixnums stay here; anything else goes to the primitive.
op_PUSH_LOCAL_ADD_CONSTANT:
        PUSH_ACC
op_LOCAL_ADD_CONSTANT:
        ldy #1
        FIRST_HALF_LOCAL
op_ADD_CONSTANT:
        ldy #1
        lda acc
        lsr
        bcs .slow
        asl
        adc (ip),y
        tax
        iny
        lda acc+1
        adc (ip),y
        bvs .slow
        sta acc+1
        stx acc
        NEXT 3
.slow:  jsr push
        ldy #1
        LOAD_WORD acc, ip
        jsr add_two
        NEXT 3

; Push acc, and load the slot that the operand names.
local_as_argument:
        ldy #1
        lda (ip),y
        tay
        jsr load_slot_to_arg
        jsr push
        jmp arg_to_acc

.macro WITH_LOCAL SET_CARRY, OPERATE, SLOW
        ldy #1
        lda (ip),y
        tay
        lda (sp),y
        ora acc
        lsr
        bcs .slow
        @SET_CARRY
        lda acc
        @OPERATE (sp),y
        tax
        iny
        lda acc+1
        @OPERATE (sp),y
        bvs .slow
        sta acc+1
        stx acc
        NEXT 2
.slow:  jsr local_as_argument
        jsr @SLOW
        NEXT 2
.endm
op_ADD_LOCAL:
        WITH_LOCAL clc, adc, add_two
op_SUBTRACT_LOCAL:
        WITH_LOCAL sec, sbc, subtract_two

.macro WITH_STACK SET_CARRY, OPERATE, SLOW
        ldy #0
        lda (sp),y
        ora acc
        lsr
        bcs .slow
        @SET_CARRY
        lda (sp),y
        @OPERATE acc
        tax
        iny
        lda (sp),y
        @OPERATE acc+1
        bvs .slow
        sta acc+1
        stx acc
        DROP_WORD
        jmp next
.slow:  jsr @SLOW
        jmp next
.endm
op_ADD_STACK:
        WITH_STACK clc, adc, add_two
op_SUBTRACT_STACK:
        WITH_STACK sec, sbc, subtract_two
