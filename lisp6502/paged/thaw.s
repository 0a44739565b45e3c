; Thawing: making a value from its record.

thaw_at = remainder             ; the record's next word

THAW_RUN = 32                   ; bytes of plain words from one safe point to the next

; thaw_operand: if an instruction's constant is frozen, thaw it. In RAM the instruction then keeps the value.
; in: acc the operand, whose high byte is $80 or more   out: acc   clobbers: A X Y scratch and the token
; may collect: yes
thaw_operand:
        bit acc+1
        bvs .done
        lda acc
        lsr
        bcc .done
        jsr thaw
        lda ip_mark
        cmp #MARK(FIRST_CODE_PAGE)
        bcc .done
        ldy #1
        lda thaw_at
        sbc (ip),y
        sta tmp
        iny
        lda thaw_at+1
        sbc (ip),y
        sta tmp+1
        dey
        STORE_WORD ip, acc
        jmp note_thawed
.done:  rts

; thaw: make a value from a record in the window.
; in: acc the record   out: acc   clobbers: A X Y scratch, and the token if it has names   may collect: yes
thaw:   MOVE thaw_at, acc
.run:   ldy #0
.word:  lda (thaw_at),y
        tax
        iny
        lda (thaw_at),y
        iny
        cmp #HEADER_MARK
        beq .maybe_token
.push:  sty tmp
        ldy sp
        bne .room
        pha
        jsr new_stack_page
        pla
.room:  dec sp
        dec sp
        ldy #1
        sta (sp),y
        dey
        txa
        sta (sp),y
        ldy tmp
        cpy #THAW_RUN
        bcc .word
        jsr .step
.poll:  jsr tick
        jmp .run
.step:  tya
        ADD_A thaw_at
        rts
.maybe_token:
        txa
        lsr
        lda #HEADER_MARK
        bcc .push
        jsr .step
        txa
        cmp #RECORD_LIST
        beq .list
        cmp #RECORD_END
        jeq pop
        sta acc
        ldy #HEADER_MARK
        sty acc+1
        jsr .token
        jsr push
        jmp .poll

; The list takes the place of the UNBOUND that its items lie above.
.list:  ldy #0
        LOAD_WORD acc, sp
.taken: DROP_WORD
        ldy #0
        lda (sp),y
        sta (hp),y
        iny
        eor #UNBOUND
        ora (sp),y
        beq .closed
        lda (sp),y
        sta (hp),y
        iny
        STORE_WORD hp, acc
        TAKE_PAIR
        bcc .taken
        jsr enter_new_page
        jmp .taken
.closed:
        dey
        STORE_WORD sp, acc
        dec ticks
        jne .run
        jsr poll
        jmp .run

.token: ldy #0
        LOAD_WORD count, thaw_at
        lda #2
        ADD_A thaw_at
        lda acc
        jmi make_function
        cmp #TYPE_CLOSURE
        beq .fields
        cmp #TYPE_ALIAS
        bcs .fields
        cmp #TYPE_SYMBOL
        beq .symbol
        jsr allocate
        jsr point_at_data
        jsr .copy
        jmp ptr_to_acc
.fields:
        ldy count
        jmp pop_object
.symbol:
        lda count
        sta token_length
        SET_WORD ptr2, token_buffer
        jsr .copy
        lda thaw_at             ; a built-in name has a record of its own
        pha
        lda thaw_at+1
        pha
        jsr intern
        pla
        sta thaw_at+1
        pla
        sta thaw_at
        rts

.copy:  MOVE text, thaw_at
        MOVE text_length, count
        ADD_WORDS thaw_at, thaw_at, count
        jmp copy_text
