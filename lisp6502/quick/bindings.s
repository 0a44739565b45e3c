; The expander's quick paths for looking names up and binding them.

resolve_bare:
        bit dialects_used
        jmi resolve_in_dialect
        MOVE ptr, env
.search:
        ldy #OBJECT_TYPE
        lda (acc),y
        cmp #TYPE_ALIAS
        bne .maybe_bound
        ldy #ALIAS_RENAME + 1   ; most aliases have never been bound
        lda (acc),y
        beq .alias
.maybe_bound:
        FIND_VARIABLE ptr, .local
; resolve_free: go on with resolve_bare, for a name that env does not bind.
; in: acc the name   out: acc, meaning   clobbers: all   may collect: yes
resolve_free = *
        ldy #OBJECT_TYPE
        lda (acc),y
        cmp #TYPE_ALIAS
        beq .alias
        lda acc
        cmp defining
        jeq resolved_globally
        ldy #SYMBOL_VALUE
        LOAD_WORD meaning, acc
        rts
.local: jmp resolved_locally
.alias: ldy #OCCURRENCE_NAME
        lda (acc),y
        lsr
        jcs resolve_to_show
        MOVE ptr2, acc
        ldy #ALIAS_SYMBOL
        LOAD_WORD acc, ptr2
        iny
        LOAD_WORD ptr, ptr2
        ora ptr
        jne .search
        ldy #OBJECT_TYPE
        lda (acc),y
        cmp #TYPE_ALIAS
        beq .alias
        lda acc
        cmp #<PARALLEL_END
        lda acc+1
        sbc #>PARALLEL_END
        bcs .listed
        lda acc
        cmp #<FIRST_PARALLEL
        lda acc+1
        sbc #>FIRST_PARALLEL
        bcc .listed
        lda acc
        adc #<(PARALLEL_OFFSET - 1)     ; the carry is set
        sta meaning
        lda acc+1
        adc #>(PARALLEL_OFFSET - 1)
        sta meaning+1
        jmp .found
.listed:
        jsr find_original
.found: MOVE acc, ptr2
        rts

add_binding:
        ldx hp
        cpx #$100 - 3 * CELL_SIZE
        jcs add_binding_generally
        ldy #PAIR_CAR
        sta (hp),y
        iny
        lda #0
        sta (hp),y
        NEXT_FIELD acc, acc+1
        ldy #0
        LOAD_WORD tmp, sp
        DROP_WORD
        ldy #CELL_SIZE - 1
        NEXT_FIELD tmp, tmp+1
        NEXT_FIELD hp, hp+1
        txa
        adc #CELL_SIZE          ; the carry is clear
        sta tmp
        NEXT_FIELD tmp, hp+1
        NEXT_FIELD bindings, bindings+1
        lda hp+1
        sta acc+1
        sta bindings+1
        txa
        adc #2 * CELL_SIZE
        sta acc
        sta bindings
        adc #CELL_SIZE
        sta hp
        rts

expand_binding:
        IS_PAIR acc
        bne .general
        ldy #PAIR_CDR
        LOAD_WORD ptr, acc
        IS_PAIR ptr
        bne .general
        lda (ptr),y
        bne .general
        dey
        lda (ptr),y
        cmp #NIL
        beq .value
.general:
        jmp expand_binding_generally
.value: ldy #PAIR_CAR
        LOAD_WORD arg, acc
        dey
        LOAD_WORD acc, ptr
        ENTER_WITH arg
        jsr expand
        jsr list_of_two
        jmp leave

; The two pairs that expand_binding made become the binding. Only plain code needs the result.
bind_binding:
        NEED_USUAL_MODE bind_binding_generally
        jsr push_then_car
        jsr make_variable
        ldy #0
        LOAD_WORD ptr, sp
        DROP_WORD
        dey
        STORE_WORD ptr, acc
        iny
        LOAD_WORD ptr2, ptr
        ldy #PAIR_CAR
        LOAD_WORD tmp, ptr2
        lda #BY_VALUE
        sta (ptr2),y
        dey
        sta (ptr2),y
        ldy #PAIR_CDR
        STORE_WORD ptr2, tmp
        MOVE acc, ptr
        ldx #bindings
        jmp cons_onto_register

; are_plain_parameters: test for a list of names of which none can be a keyword.
; in: X (low) and A (high) the list   out: carry set if so   clobbers: A X Y ptr ptr2 count   may collect: no
are_plain_parameters:
        ldy #0
        sty count
.pair:  stx ptr
        sta ptr+1
        txa
        and #TAG_MASK
        cmp #TAG_PAIR
        bne .end
        ldy #PAIR_CAR
        LOAD_WORD ptr2, ptr
        OBJECT_TYPE_OF ptr2, .no
        cmp #TYPE_ALIAS
        bne .symbol
        ldy #ALIAS_SYMBOL
        FOLLOW ptr2
        ldy #OBJECT_TYPE
        lda (ptr2),y
.symbol:
        cmp #TYPE_SYMBOL
        bne .no
        lda ptr2+1
        cmp #SYMBOL_PAGE
        beq .no
        ldy #PAIR_CDR
        X_A_FROM ptr
        dec count
        bne .pair
.no:    clc
        rts
.end:   cpx #NIL
        bne .no
        lda ptr+1
        bne .no
        rts

; Only plain code needs the result.
bind_parameters:
        NEED_USUAL_MODE bind_parameters_generally
        ldx acc
        lda acc+1
        jsr are_plain_parameters
        jcc bind_parameters_generally
        jsr first_item
        bcc .bound
.parameter:
        jsr make_variable
        jsr push_then_nil
        lda #OP_NEXT_ARGUMENT
        jsr add_binding
        jsr next_item
        bcs .parameter
.bound: DROP_WORD
        lda expand_mode
        and #MODE_MACRO
        beq .done
        lda #OP_END_ARGUMENTS
        jmp add_step
.done:  rts

; The usual let has no name, and a list of bindings that are lists.
expand_let:
        NEED_USUAL_MODE expand_let_generally
        ldy #0
        LOAD_WORD acc, sp
        IS_PAIR acc
        bne .general
        dey
        LOAD_WORD ptr, acc
        IS_PAIR ptr
        bne .general
        dey
        lda (ptr),y
        and #TAG_MASK
        cmp #TAG_PAIR
        beq .parallel
.general:
        jmp expand_let_generally
.parallel:
        TAKE_FIRST_LEAVING_REST
        ldx #MODE_LOCAL
        jsr open_scope
        LDAX expand_binding
        jsr map_list
        jsr push
.binding:
        jsr next_item
        bcc .bound
        jsr bind_binding
        jmp .binding
.bound: DROP_WORD
        ldy #6
        LOAD_WORD acc, sp
        jsr need_body
        jsr expand_body
        jsr with_bindings
        jmp let_expanded

with_bindings:
        PUSH_REGISTER acc
        MOVE acc, bindings
        jsr reverse_in_place
        jmp cons_onto_popped
