; Matching a call against syntax-rules. modules/syntax.lisp, which does this in the 32 KB ROMs, explains the bindings.
; It lies in the compiler's page for want of room in the expander's.

rule_bindings = label           ; the compiler is idle while these are in use
ellipsis      = acc_variable
rule_groups   = tree_part
name_depth    = argc            ; a fixnum's low byte, as is the next
dots_seen     = saved_y
has_occurrences = operand_source ; bit 7: some binding's name is one
doubts        = sense           ; about a rule that is being defined
name_in_hand  = num             ; these are no roots
form_in_hand  = num + 2

NAME_AWAITED = 1                ; the latest repeated part has shown no name that the pattern repeats
NAME_MISSED  = 2                ; nor did an earlier one
T_IN_PATTERN = 4
T_SEEN       = 2 * T_IN_PATTERN

; (%run-rules dots bindings rules arguments). The stack holds the first three, then the rule's number and the arguments.
prim_run_rules:
TRACE_RULES = *
        SET_WORD tmp, 2
        ENTER_WITH tmp, acc
        ldy #10
        LOAD_WORD ellipsis, sp
.rule:  ldy #8
        LOAD_WORD rule_bindings, sp
        jsr note_literals
        ldy #6
        LOAD_WORD acc, sp
        jeq prim_misfit
        jsr take_car
        jsr push_then_car
        ldy #2
        LOAD_WORD arg, sp
        jsr fit
        php
        MOVE acc, rule_bindings
        bcc .outcome
        jsr load_true
.outcome:
        ldy #0
        LOAD_WORD ptr, sp
        lda (ptr),y
        tax
        dey
        lda (ptr),y
        jsr cons_ax
        ldy #5
        lda (sp),y
        tax
        dey
        lda (sp),y
        jsr cons_ax
        jsr prim_watched
        jsr pop
        plp
        bcs .fill
        jsr slot3
        jsr take_cdr
        ldy #6
        jsr store_slot
        ldy #2
        lda (sp),y
        clc
        adc #2
        sta (sp),y
        iny
        lda (sp),y
        adc #0
        sta (sp),y
        jmp .rule
.fill:  jsr take_cadr
        jsr fill
        jsr forget_rule
        ldy #5
        lda (sp),y
        pha
        dey
        lda (sp),y
        pha
        SHRINK_STACK 12
        rts

; is_ellipsis: test whether a value is eq to the ellipsis.
; in: acc, ellipsis   out: Z set if so; keeps acc arg   clobbers: A X Y ptr2   may collect: no
is_ellipsis:
        ldx ellipsis
        lda ellipsis+1
; The same for the value in X (low) and A (high), which is no alias.
is_spelt:
        cpx acc
        bne .differ
        cmp acc+1
        beq .done
.differ:
        sta ptr2+1
        OBJECT_TYPE_OF acc, .done
        cmp #TYPE_ALIAS
        bne .done
        lda ptr2+1
        jmp is_same_as_xa
.done:  rts

is_wildcard:
        ldx #<sym_anything
        lda #>sym_anything
        bne is_spelt

; skip_ellipses: step past the ellipses that a list starts with.
; in: acc   out: acc, A = dots_seen, with Z set if there were none   clobbers: X Y ptr2 num saved_y   may collect: no
skip_ellipses:
        lda #0
        sta dots_seen
.item:  IS_PAIR acc
        bne .done
        MOVE form_in_hand, acc
        ldy #PAIR_CAR
        LOAD_WORD acc, form_in_hand
        jsr is_ellipsis
        bne .other
        ldy #PAIR_CDR
        LOAD_WORD acc, form_in_hand
        inc dots_seen
        inc dots_seen
        bne .item
.other: MOVE acc, form_in_hand
.done:  lda dots_seen
        rts

; look_up: find a name among rule_bindings.
; in: acc
; out: carry set if it is there, with ptr = the bindings from its own on, ptr2 = (depth . value), Z set for a literal;
;      keeps acc arg
; clobbers: A X Y vector num   may collect: no
look_up:
        MOVE ptr, rule_bindings
; look_up_from: the same among some bindings, of which there must be one.
; in: acc, ptr the bindings   out: the same: ptr, ptr2 and the flags; keeps acc arg   clobbers: A X Y vector num
; may collect: no
look_up_from:
        ldy #OBJECT_TYPE
        lda (acc),y
        cmp #TYPE_ALIAS
        bne .binding
        jsr is_occurrence
        bcs .carefully
.binding:
        bit has_occurrences
        bmi .carefully
.plain: ldy #PAIR_CAR
        LOAD_WORD ptr2, ptr
        dey
        lda (ptr2),y
        cmp acc
        bne .next
        iny
        lda (ptr2),y
        cmp acc+1
        beq .found
.next:  ldy #PAIR_CDR
        FOLLOW ptr
        bne .plain
        clc
        rts
.found: ldy #PAIR_CDR
        FOLLOW ptr2
        sec
        rts
; An occurrence is its name, and is noted if its spelling matters.
.carefully:
        jsr .name_to_vector
        ldx vector
        jsr is_same_as_xa
        bne .unlike
        jsr push_then_bare
        PUT name_in_hand
        jsr .name_to_vector
        GET vector
        jsr bare_name
        ldx #name_in_hand
        jsr is_register
        jsr pop_keeping_flags
        beq .found
.unlike:
        ldy #PAIR_CDR
        FOLLOW ptr
        bne .carefully
        clc
        rts
.name_to_vector:
        ldy #PAIR_CAR
        LOAD_WORD ptr2, ptr
        dey
        LOAD_WORD vector, ptr2
        rts

; Carry set if the name in acc is a literal. Keeps acc and arg.
is_literal:
        jsr look_up
        beq .done
        clc
.done:  rts

; Start with the literals in rule_bindings. Keeps acc.
note_literals:
        lda #0
        sta has_occurrences
        ldy #PAIR_CDR           ; the first is t
        LOAD_WORD ptr, rule_bindings
        beq .done
        jsr push
.literal:
        jsr ptr_to_acc
        jsr prim_caar
        jsr note_if_occurrence
        ldy #PAIR_CDR
        FOLLOW ptr
        bne .literal
        jmp pop
.done:  rts

note_if_occurrence:
        jsr is_alias
        bne .done
        jsr is_occurrence
        bcc .done
        lda #$80
        sta has_occurrences
.done:  rts

; Bind the name in acc to arg, at depth A. out: carry set
bind_name:
        pha
        jsr note_if_occurrence
        jsr push
        MOVE acc, arg
        pla
        ldx #0
        jsr cons_ax
        jsr cons_popped
TRACE_RULE_BINDING = *
        ldx #rule_bindings
        jsr cons_onto_register
        sec
        rts

; fit: match a form against a pattern. If it does not fit, rule_bindings becomes (pattern . form) for the part that
; misfits.
; in: acc the pattern, arg the form   out: carry set if it fits, with more rule_bindings   clobbers: all
; may collect: yes
fit:    IS_PAIR acc
        jne fit_atom
        ENTER_WITH acc, arg
.pair:  ldy #PAIR_CDR
        FOLLOW acc
        IS_PAIR acc
        bne .single
        ldy #PAIR_CAR
        FOLLOW acc
        jsr is_ellipsis
        jeq fit_repeat
.single:
        ldy #2
        LOAD_WORD acc, sp
        IS_PAIR arg
        bne .misfit
        ldy #PAIR_CAR
        FOLLOW acc
        dey
        FOLLOW arg
        jsr fit
        bcc .done
        ldy #0
        LOAD_WORD arg, sp
        iny
        LOAD_WORD acc, sp
        dey
        FOLLOW arg
        dey
        FOLLOW acc
fit_rest = *
        IS_PAIR acc
        bne .tail
        ldy #0
        STORE_WORD sp, arg
        iny
        STORE_WORD sp, acc
        jmp .pair
.tail:  jsr fit_atom
.done:  jmp drop2_leave
.misfit:
        jsr misfit
        jmp drop2_leave

fit_atom:
        jsr is_identifier
        bne .not_name
        jsr is_literal
        bcs .same
        jsr is_wildcard
        beq .fits
        lda #0
        jmp bind_name
.not_name:
        cmp #TYPE_NIL
        bne .not_nil
        lda arg
        eor #NIL
        ora arg+1
        bne misfit
.fits:  sec
        rts
.not_nil:
        jsr is_bracketed
        bcc .same
        sta tmp
        ldx #arg
        jsr type_of_register
        cmp tmp
        bne misfit
        jsr push_arg
        jsr bracketed_items
        jsr swap_top
        jsr bracketed_items
        jsr pop_after_arg
        jmp fit
.same:  jsr push_acc_and_arg
        jsr swap_registers
        jsr are_equal
        lda #0
        adc #$FF
        bne .compared
        ldy #2
        jsr load_slot_to_arg
        jsr slot0
        jsr fits_literal
.compared:
        php
        jsr pop_arg
        jsr pop
        plp
        beq .fits
misfit: jsr push
        jsr arg_to_acc
        jsr cons_popped
        PUT rule_bindings
        clc
        rts

; Go on with fit at a pattern that an ellipsis follows. The form on the stack gives way to what is left for the rest.
fit_repeat:
        jsr slot1
        jsr take_cddr
        jsr count_items
        MOVE name_in_hand, count
        jsr slot0
        jsr count_items
        lda ptr
        eor #NIL
        ora ptr+1
        ora name_in_hand
        ora name_in_hand+1
        bne .split
        jsr load_nil
        jsr swap_top
        jmp .grouped
.split: lda count
        sec
        sbc name_in_hand
        sta count
        lda count+1
        sbc name_in_hand+1
        sta count+1
        jsr start_mapping
.take:  DEC_WORD count
        bit count+1
        bmi .taken
        jsr next_item
        jsr add_item
        jmp .take
.taken: jsr pop
        ldy #2
        jsr store_slot
        jsr pop
        jsr reverse_in_place
.grouped:
        jsr push_then_slot2
        jsr take_car
        jsr cons_onto_popped
        jsr push_then_car
        jsr is_identifier
        bne .check
        jsr is_literal
        bcs .check
        jsr is_wildcard
        beq .bound
        ldy #0
        LOAD_WORD arg, sp
        lda #2
        jsr bind_name
        jmp .bound
.check: SAVE rule_bindings
        jsr slot1
        jsr take_cdr
        jsr push
.form:  jsr next_item
        bcc .checked
        jsr acc_to_arg
        jsr slot2
        jsr take_car
        jsr fit
        bcc .failed
        ldy #2
        LOAD_WORD rule_bindings, sp
        jmp .form
.failed:
        jsr drop3
        jmp drop2_leave
.checked:
        jsr drop2
        ldy #0
        LOAD_WORD rule_groups, sp
        lda #2
        sta name_depth
        jsr top_car
        LDAX bind_to_group
        jsr each_name
.bound: ldy #2
        LOAD_WORD arg, sp
        iny
        LOAD_WORD acc, sp
        DROP_WORD
        jsr take_cddr
        jmp fit_rest

bind_to_group:
        jsr is_wildcard
        beq .unbound
        jsr is_literal
        bcs .unbound
        MOVE arg, rule_groups
        lda name_depth
        jmp bind_name
.unbound:
        rts

; count_pairs, for a list that must not be circular.
count_items:
        jsr count_pairs
        jmi error_wrong_type
        rts

; each_name: call a routine on each name in a pattern or template, with name_depth raised by the ellipses that it is
; under.
; in: acc, A,X the routine   out: doubts   clobbers: all   may collect: yes
each_name:
        sta leaf_routine
        stx leaf_routine+1
.part:  IS_PAIR acc
        beq .list
        jsr is_identifier
        bne .not_name
        jsr is_ellipsis
        beq .done
        jmp (leaf_routine)
.not_name:
        jsr is_bracketed
        bcc .constant
        jsr bracketed_items
        jmp .part
.constant:
        lda acc
        cmp #<sym_t
        bne .done
        lda acc+1
        cmp #>sym_t
        bne .done
        lda doubts
        ora #T_SEEN
        sta doubts
.done:  rts
.list:  lda name_depth
        sta tmp
        lda #0
        sta tmp+1
        ENTER_WITH tmp, acc
.item:  jsr next_item
        bcc .tail
        MOVE arg, acc
        ldy #0
        LOAD_WORD acc, sp
        jsr skip_ellipses
        ldy #2
        tax
        beq .depth
        lda (sp),y
        bne .inner
        lda doubts
        and #NAME_AWAITED
        sec
        rol
        ora doubts
        sta doubts
.assert NAME_AWAITED == 1 && NAME_MISSED == 2
.inner: txa
.depth: clc
        adc (sp),y
        sta name_depth
        ldy #0
        STORE_WORD sp, acc
        MOVE acc, arg
        jsr .part
        jmp .item
.tail:  ldy #2
        lda (sp),y
        sta name_depth
        jsr .part
        LEAVE_UNDER 2

; (%rule-fault dots bindings rule): for a name under fewer ellipses in the template than in the pattern,
; (name in-pattern . in-template). Otherwise t if the pattern holds t, or an ellipsis may have nothing to repeat; or nil.
prim_rule_fault:
        RESTORE rule_bindings
        jsr swap_top
        jsr plain_symbol        ; as is_ellipsis needs it
        PUT ellipsis
        jsr pop
        jsr note_literals
        CLEAR rule_groups
        sta name_depth
        sta doubts
        jsr push_then_car
        LDAX bind_to_group
        jsr each_name
        lda doubts
        and #T_SEEN
        lsr
        sta doubts
        jsr pop
        jsr take_cdr
        LDAX .name
        jsr each_name
        GET rule_groups
        lda acc+1
        bne .answer
        lda doubts
        and #$FF - T_SEEN
        cmp #1
        jsr load_if_carry
.answer:
        jmp forget_rule
.name:  jsr look_up
        bcc .done
        beq .done
        ldy #PAIR_CAR
        lda (ptr2),y
        beq .done
        lda name_depth
        beq .compare
        lda doubts
        and #$FF - NAME_AWAITED
        sta doubts
.compare:
        lda rule_groups+1
        bne .done
        lda name_depth
        cmp (ptr2),y
        bcs .done
        jsr push
        lda name_depth
        jsr load_low
        lda (ptr2),y
        ldx #0
        jsr cons_ax
        jsr cons_popped
        PUT rule_groups
.done:  rts

forget_rule:
        SET_WORD rule_bindings, NIL
        SET_WORD rule_groups, NIL
        rts
