; The compiler's quick paths. Here every form keeps label and sense, so that the forms around it need not save them.

compile_first:
        ldy #PAIR_CAR
        FOLLOW acc
compile_value:
        lda context
        beq compile
        ldx #FOR_VALUE
        SKIP_TWO
compile_effect:
        ldx #FOR_EFFECT
        IS_PAIR acc
        beq .form
        lda context             ; an atom does not recurse
        pha
        stx context
        jsr compile
        pla
        sta context
        rts
.form:  ENTER_WITH context
        stx context
        jsr compile_form
        ldy #0
        lda (sp),y
        sta context
        LEAVE_UNDER 1
.assert FOR_VALUE == 0

; compile: compile code in the current context.
; in: acc, context   out: keeps context sense label   clobbers: all   may collect: yes
compile:
        IS_PAIR acc
        beq compile_form
TRACE_COMPILE_ATOM = *
        cmp #TAG_OBJECT
        bne .constant
        ldy #OBJECT_TYPE
        lda (acc),y
        cmp #TYPE_VARIABLE
        beq .variable
        cmp #TYPE_SYMBOL
        jeq compile_global
.constant:
        jmp compile_constant
.variable:
        jsr emit_load_slot
        ldy #VARIABLE_FLAGS
        lda (acc),y
        cmp #MUTATED | CAPTURED
        bcc .loaded
        lda #OP_CAR
        jsr emit
.loaded:
        bit context
        jmi emit_return
        rts
.assert MUTATED | CAPTURED == $C0, "no other flags add up to so much"

compile_form:
TRACE_COMPILE_FORM = *
        ldy #PAIR_CAR + 1
        lda (acc),y
        cmp #SPECIAL_PAGE
        bne .call
        dey
        lda (acc),y
        cmp #<special_quote
        beq .quote
        cmp #<special_begin
        bcc .call
        lsr
        bcs .special
.call:  ENTER_FORM
        jmp compile_call
.special:
        ENTER_FORM
        ldy #SPECIAL_COMPILE
        LOAD_WORD vector, acc
        jmp (vector)
.quote: jsr take_cadr
        jmp compile_constant

; Expanded code's lists are proper, so a cursor is at its end when its high byte is 0.
compile_sequence:
        lda acc+1
        jeq compile             ; nil stands in
        ldy #PAIR_CDR + 1
        lda (acc),y
        bne .several
.last:  ldy #PAIR_CAR
        FOLLOW acc
        jmp compile
.several:
        ENTER_WITH context, acc
        lda #FOR_EFFECT
        sta context
.form:  ldy #PAIR_CDR + 1
        lda (acc),y
        beq .at_last
        TAKE_FIRST_LEAVING_REST
        jsr compile
        ldy #0
        LOAD_WORD acc, sp
        jmp .form
.at_last:
        dey
        lda (sp),y
        sta context
        SHRINK_STACK 4
        jsr .last
        jmp leave

; save_label: save label and sense under the cursor, for a form that changes them.
; in: the cursor   out: keeps acc   clobbers: A X Y   may collect: no
save_label:
        GROW_STACK 4
        ldy #4
        lda (sp),y
        tax
        lda context
        sta (sp),y
        iny
        lda (sp),y
        pha
        lda sense
        sta (sp),y
        ldy #0
        txa
        sta (sp),y
        iny
        pla
        sta (sp),y
        iny
        STORE_WORD sp, label
        rts

; leave_with_label: end such a form, once it has dropped its cursor. Jump here.
; in: nothing   out: label, sense   clobbers: A Y   may collect: no
leave_with_label:
        ldy #0
        LOAD_WORD label, sp
        ldy #3
        lda (sp),y
        sta sense
        LEAVE_UNDER 2
