; Steps that the paged ROM's quick paths take in line. The 32 KB ROMs have room only to call the routines of runtime/.

; Make room for BYTES on the Lisp stack. Keeps X and Y.
.macro GROW_STACK BYTES
        lda sp
        sec
        sbc #(@BYTES)
        sta sp
        bcs .room
        jsr new_stack_page
.room:
.endm

.macro SHRINK_STACK BYTES
        lda #@BYTES
        ADD_A sp
.endm

.macro PUSH_REGISTER REGISTER
        GROW_STACK 2
        ldy #0
        STORE_WORD sp, @REGISTER
.endm

; ENTER_WITH REGISTER...: what enter does, and then push each. Keeps X; may collect.
.macro ENTER_WITH
        GROW_STACK {2 + 2 * @argc}
        ldy #{2 * @argc}
        pla
        sta (sp),y
        iny
        pla
        sta (sp),y
    .while @argc > 0
        ldy #{2 * @argc - 2}
        STORE_WORD sp, @1
        .shift
    .endw
        dec ticks
        bne .entered
        jsr poll
.entered:
.endm

; Drop WORDS, and leave. Clobbers the carry.
.macro LEAVE_UNDER WORDS
        ldy #2 * @WORDS + 1
        lda (sp),y
        pha
        dey
        lda (sp),y
        pha
        SHRINK_STACK {2 * @WORDS + 2}
        rts
.endm

; Z set if REGISTER is a pair.
.macro IS_PAIR REGISTER
        lda @REGISTER
        and #TAG_MASK
        cmp #TAG_PAIR
.endm

; Go to OTHERWISE unless REGISTER is an object. out: A = its type, or a function's mark
.macro OBJECT_TYPE_OF REGISTER, OTHERWISE
        lda @REGISTER
        and #TAG_MASK
        cmp #TAG_OBJECT
        bne @OTHERWISE
        ldy #OBJECT_TYPE
        lda (@REGISTER),y
.endm

; acc = the pair just written at hp. Sets the carry if enter_new_page must follow.
.macro TAKE_PAIR
        lda hp+1
        sta acc+1
        lda hp
        sta acc
        clc
        adc #CELL_SIZE
        sta hp
.endm

; Go to OTHERWISE unless BYTES more can be allocated with no collection. Under stress they never fit in hp's page.
.macro NEED_ROOM BYTES, OTHERWISE
        lda hp
        cmp #$100 - (@BYTES)
        bcc .room
        jsr may_enter_page
        jcc @OTHERWISE
.room:
.endm

; Start an object of TYPE with FIELDS at hp. out: Y = the offset before its data
.macro START_OBJECT TYPE, FIELDS
        ldy #0
        lda #@TYPE
        sta (hp),y
        iny
        tya
        sta (hp),y
        iny
        lda #2 * @FIELDS
        sta (hp),y
        iny
        lda #0
        sta (hp),y
.endm
.assert HEADER_MARK == 1

; The next field of what is being written at hp.
.macro NEXT_FIELD LOW, HIGH
        iny
        lda @LOW
        sta (hp),y
        iny
        lda @HIGH
        sta (hp),y
.endm

; acc = that object, which has an even number of FIELDS.
.macro TAKE_OBJECT FIELDS
        lda hp
        sec
        sbc #OBJECT_TYPE
        sta acc
        lda hp+1
        sbc #0
        sta acc+1
        lda #CELL_SIZE + 2 * @FIELDS
        ADD_A hp
.endm

; What next_item does, going to AT_END with the tail.
.macro NEXT_ITEM AT_END
        ldy #0
        lda (sp),y
        sta acc
        tax
        iny
        lda (sp),y
        sta acc+1
        txa
        and #TAG_MASK
        cmp #TAG_PAIR
        bne @AT_END
        TAKE_FIRST_LEAVING_REST
.endm

; acc = the first item of the pair in acc, and the word on top of the stack = the rest.
.macro TAKE_FIRST_LEAVING_REST
        ldy #PAIR_CDR + 1
        lda (acc),y
        ldy #1
        sta (sp),y
        iny
        lda (acc),y
        ldy #0
        sta (sp),y
        FOLLOW acc
.endm

; What add_item does, with Y = PAIR_CAR. Sets the carry if enter_new_page must follow.
.macro ADD_ITEM
        STORE_WORD hp, acc
        iny
        lda (sp),y
        sta (hp),y
        lda hp
        sta (sp),y
        sta acc
        iny
        lda (sp),y
        sta (hp),y
        lda hp+1
        sta (sp),y
        sta acc+1
        lda hp
        clc
        adc #CELL_SIZE
        sta hp
.endm

; Look for the name in acc from the variable in REGISTER outwards. Go to FOUND with it in ptr, and the carry set.
.macro FIND_VARIABLE REGISTER, FOUND
        ldx @REGISTER
        lda @REGISTER+1
        bne .variable
        beq .absent
.maybe: iny
        lda (ptr),y
        cmp acc+1
        beq @FOUND
        bne .outer
.variable:
        stx ptr
        sta ptr+1
        ldy #VARIABLE_NAME
        lda (ptr),y
        cmp acc
        beq .maybe
.outer: ldy #VARIABLE_NEXT
        X_A_FROM ptr
        bne .variable
.absent:
.endm

; Enter, push the operands of the form in acc as the cursor, and take its head.
.macro ENTER_FORM
        GROW_STACK 4
        ldy #PAIR_CDR
        pla
        sta (sp),y
        lda (acc),y
        tax
        iny
        pla
        sta (sp),y
        lda (acc),y
        ldy #1
        sta (sp),y
        dey
        txa
        sta (sp),y
        FOLLOW acc
        dec ticks
        bne .entered
        jsr poll
.entered:
.endm
