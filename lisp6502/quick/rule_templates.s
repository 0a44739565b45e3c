; Filling the template of a rule, from the bindings that rules.s has made.

; fill: fill a rule's template. A list's items wait on the stack, above an UNBOUND.
; in: acc, rule_bindings   out: acc   clobbers: all   may collect: yes
fill:   IS_PAIR acc
        beq .list
        jsr is_identifier
        bne .not_name
        jsr look_up
        bcc .own
        beq .own
        ldy #PAIR_CAR
        lda (ptr2),y
        jne prim_malformed
        ldy #PAIR_CDR
        LOAD_WORD acc, ptr2
.done:  rts
.own:   bit dialects_used
        bmi .alias
        jsr is_core
        bcc .done
.alias: jmp template_symbol
.not_name:
        cmp #TYPE_VECTOR
        bcc .done
        cmp #TYPE_MACRO
        bcs .done
        jsr enter
        jsr bracket_kind
        jsr push_byte
        jsr bracketed_items
        jsr fill
        jsr pop_byte
        jsr close_brackets
        jmp leave

.list:  SET_WORD tmp, UNBOUND
        ENTER_WITH tmp
.item:  ldy #PAIR_CDR
        LOAD_WORD arg, acc
        IS_PAIR arg
        bne .single
        ldy #PAIR_CAR
        lda (arg),y
        cmp ellipsis
        beq .look
        and #TAG_MASK
        cmp #TAG_OBJECT
        bne .single
        LOAD_WORD ptr, arg
        iny
        lda (ptr),y
        cmp #TYPE_ALIAS
        bne .single
.look:  jsr push_then_car
        jsr is_ellipsis
        jeq .escape
        jsr top_cdr
        jsr skip_ellipses
        jne .repeat
        jsr pop
.single:
        ldy #PAIR_CAR
        FOLLOW acc
        jsr is_ellipsis
        beq .escape_arg
        PUSH_REGISTER arg
        jsr fill
        jsr swap_top
        IS_PAIR acc
        bne .tail
        dec ticks
        jne .item
        jsr poll
        jmp .item
.tail:  lda acc+1
        beq .close
        jsr fill
.close: ldy #0
        lda (sp),y
        eor #UNBOUND
        iny
        ora (sp),y
        jeq drop_leave
        jsr cons_popped
        jmp .close
.escape:
        jsr drop
.escape_arg:
        jsr arg_to_acc
        jsr prim_car
        SAVE ellipsis
        SET_WORD ellipsis, UNBOUND
        jsr fill
        RESTORE ellipsis
        jmp .close
.repeat:
        jsr push_byte
        jsr fill
        jsr acc_to_arg
        jsr pop_byte
TRACE_REPEAT = *
        pha
        jsr pop_car
        pla
        jsr fill_repeat
TRACE_REPEATED = *
        jmp .close

; acc = the template in acc, which A / 2 ellipses follow, filled in front of arg.
; The stack holds the tail, the count and the template; then the bindings, and a row for each group: its pattern, and
; the forms that are left, last first.
fill_repeat:
        cmp #2
        bne .general
        jsr is_identifier       ; most often it is a name that stood alone before its pattern's ellipsis too
        bne .once_only
        jsr look_up
        bcc .once_only
        beq .once_only
        ldy #PAIR_CAR
        lda (ptr2),y
        cmp #2
        bne .once_only
        ldy #PAIR_CDR
        FOLLOW ptr2
        ldy #PAIR_CAR
        lda (ptr2),y
        cmp acc
        bne .once_only
        iny
        lda (ptr2),y
        cmp acc+1
        bne .once_only
        iny
        LOAD_WORD acc, ptr2
        lda arg
        eor #NIL
        ora arg+1
        bne .in_front
        rts
.in_front:
        jsr push_arg
        jmp prepend_copy
.once_only:
        lda #2
.general:
        sta tmp
        lda #0
        sta tmp+1
        ENTER_WITH arg, tmp, acc
        SET_WORD rule_groups, NIL
        LDAX add_group
        jsr .find_groups
        bne .found
        LDAX add_outer_group
        jsr .find_groups
        jeq prim_malformed
.found: ldy #PAIR_CAR
        LOAD_WORD acc, rule_groups
        jsr take_car
        jsr bare_name
        MOVE arg, acc
        jsr slot0
        jsr bare_name
        jsr is_arg
        bne .rows
        MOVE acc, rule_groups
        jsr take_car
        jsr take_cdr
        SHRINK_STACK 4
        jsr is_at_end
        jeq drop_leave
        jsr prepend_copy
        jmp leave
.find_groups:
        pha
        ldy #0
        LOAD_WORD acc, sp
        iny
        lda (sp),y
        sta name_depth
        pla
        jsr each_name
        lda rule_groups+1
        rts

.rows:  SAVE rule_bindings
        GET rule_groups
        LDAX .row
        jsr map_list
        jsr push
.turn:  jsr top_car
        jsr take_cdr
        jeq .ended
        jsr slot0
        jsr push
.each:  jsr next_item
        bcc .fitted
        ldy #PAIR_CDR
        LOAD_WORD ptr, acc
        jeq prim_misfit
        ldy #PAIR_CAR
        LOAD_WORD arg, ptr
.rept 2
        iny
        lda (ptr),y
        sta (acc),y
.endr
        jsr take_car
        jsr fit
        bcs .each
        jmp prim_misfit
.fitted:
        jsr drop
        jsr slot2
        ldy #8
        LOAD_WORD arg, sp
        ldy #6
        lda (sp),y
        sec
        sbc #2
        beq .once
        jsr fill_repeat
        jmp .filled
.once:  jsr fill
        ldy #PAIR_CAR
        STORE_WORD hp, acc
        ldy #8
        LOAD_WORD ptr, sp
        ldy #PAIR_CDR
        STORE_WORD hp, ptr
        TAKE_PAIR
        bcc .filled
        jsr enter_new_page
.filled:
        ldy #8
        STORE_WORD sp, acc
        ldy #2
        LOAD_WORD rule_bindings, sp
        jmp .turn
.ended: jsr next_item
        bcc .even
        jsr take_cdr
        beq .ended
        jmp prim_misfit
.even:  ldy #8
        LOAD_WORD acc, sp
        LEAVE_UNDER 5
.row:   jsr push_first
        jsr reversed_copy
        jmp cons_popped

; Add the name's group to rule_groups, if it is deeper than the ellipses inside this one take care of.
add_group:
        jsr look_up
.found: bcc .done
        beq .done
        ldy #PAIR_CAR
        lda (ptr2),y
        cmp name_depth
        bcc .done
        ldy #PAIR_CDR
        LOAD_WORD acc, ptr2
        ldx rule_groups+1
        beq .add
        ldy #PAIR_CAR + 1
        cmp (rule_groups),y
        bne .add
        dey
        lda acc
        cmp (rule_groups),y
        beq .done
.add:   ldx #rule_groups
        jmp cons_onto_register
; The same for the binding that the name had before an outer ellipsis took it.
add_outer_group = *
        jsr look_up
        bcc .done
        ldy #PAIR_CDR
        FOLLOW ptr
        beq .done
        jsr look_up_from
        jmp .found
.done:  rts
