; let, in all its shapes.

; While a let is expanded, the stack holds its body, the scope, its name or nil, and its shape.
LET_SHAPE = 1                   ; the type of its bindings, plus FLAT
LET_NAME  = 2
LET_BODY  = 10
FLAT      = $80

loop_name    = label            ; the compiler is idle while these are in use
loop_arity   = argc
tail_calls   = tree_steps

; expand_let: the routine of let. Jump here.
; in: its object and the cursor   out: acc, by way of expanded   clobbers: all   may collect: yes
.if PAGED
expand_let_generally:
.else
expand_let:
.endif
        jsr clear_arg
        jsr need_item
        jsr is_identifier
        bne .bindings
        jsr acc_to_arg
        jsr need_item
.bindings:
        ldx #MODE_LOCAL
        jsr open_scope
        jsr push_arg
        jsr open_sequence
        jsr is_pair
        bne .parallel
        jsr push_then_car
        jsr is_identifier
        jsr pop_keeping_flags
        bne .parallel
        ldy #LET_SHAPE
        lda (sp),y
        ora #FLAT
        sta (sp),y
        jsr pair_up
        ldy #LET_NAME + 1
        lda (sp),y
        bne .parallel
        LDAX expand_and_bind
        bne .bind
.parallel:
        LDAX expand_binding
        jsr map_list
        ldy #LET_NAME + 1
        lda (sp),y
        beq .unnamed
        jsr push_then_slot2
        jsr make_variable
        ldy #LET_NAME + 2
        jsr store_slot
        jsr pop
.unnamed:
        LDAX bind_binding
.bind:  jsr map_list
        jsr push
        ldy #LET_BODY + 2
        jsr load_slot
        jsr need_body
        jsr expand_body
        bit expand_mode
        bmi plain_let
        jsr drop2
        jsr with_bindings
        ldy #1
        lda (sp),y
        bne named_let
        jsr drop
; let_expanded: close the scope, and end that routine. Jump here.
; in: acc the code that follows its head   out: acc   clobbers: A X Y ptr count   may collect: yes
let_expanded:
        jsr close_scope
        jmp expanded_operands

plain_let:
        jsr swap_top
        ldy #LET_SHAPE + 2
        lda (sp),y
        bpl .shaped
        jsr flatten
.shaped:
        ldy #LET_SHAPE + 2
        lda (sp),y
        and #$FF - FLAT
        jsr close_if_vector
        jsr cons_onto_popped
        jsr drop
        jsr pop_arg
        lda arg+1
        beq let_expanded
        jsr cons
        jmp let_expanded

; acc = (bindings . body), and the variable that names the let is on the stack. If every use of that is a tail call
; of the body, the let is a loop; otherwise it is a function.
named_let:
        RESTORE loop_name
        jsr push_then_car
        jsr count_pairs
        lda count
        sta loop_arity
        lda #0
        sta tail_calls
        jsr slot0
        jsr count_calls_in_last
        GET loop_name
        ldy #VARIABLE_USES
        lda (acc),y
        cmp #$FF
        beq .function
        cmp tail_calls
        bne .function
        lda #LOOP_LABEL
        jsr set_flag
        jsr cons_onto_popped
        jsr close_scope
        lda #<special_loop
        jmp expanded_special
.function:                      ; (let ((name nil)) (set! name (lambda ...)) (name . values))
        PUT env
        lda #MUTATED
        jsr set_flag
        jsr push_then_slot1
        jsr with_captures
        lda #<special_lambda
        jsr cons_special
        jsr list_of_two
        lda #<special_set
        jsr cons_special
        jsr swap_for_car
        LDAX take_cddr
        jsr map_list
        SAVE loop_name
        jsr cons_popped
        jsr list_of_two
        CLEAR bindings
        jsr push
        GET loop_name
        jsr bind_to_nil
        jsr pop
        jsr with_bindings
        jmp let_expanded

; Count the tail calls of loop_name, with loop_arity arguments, in the last code of the list in acc.
count_calls_in_last:
        jsr last_item
count_tail_calls:
        jsr is_pair
        bne .done
        jsr enter
        jsr first_item
        ldx #loop_name
        jsr is_register
        beq .call
        lda #<special_if
        jsr is_special
        beq .if
        jsr is_in_tail_specials
        bcs .end
        jsr slot0
        jsr is_pair
        bne .end
        jsr count_calls_in_last
.end:   jmp drop_leave
.if:    jsr next_item
.branch:
        jsr next_item
        bcc .end
        jsr count_tail_calls
        jmp .branch
.call:  jsr slot0
        jsr count_pairs
        lda count
        eor loop_arity
        ora count+1
        bne .end
        inc tail_calls
        jmp .end
.done:  rts

.assert special_let == special_begin + 8 && special_loop == special_let + 8
.assert special_and == special_loop + 8 && special_or == special_and + 8, "tested as a range"

; Carry clear if acc is one of the special forms that pass tail position to their last part.
is_in_tail_specials:
        jsr type_of
        cmp #TYPE_SPECIAL
        sec
        bne .done
        lda acc
        sbc #<special_begin
        cmp #special_or - special_begin + 1
.done:  rts

; (a 1 b 2) to ((a 1) (b 2))
pair_up:
        jsr start_mapping
.pair:  jsr next_item
        bcc .end
        jsr acc_to_arg
        jsr need_item
        jsr push_arg
        jsr list_of_two
        jsr add_item
        jmp .pair
.end:   jsr need_end
paired: jmp end_mapping

flatten:
        jsr start_mapping
.pair:  jsr next_item
        bcc paired
        ldy #PAIR_CDR
        jsr field_to_arg
        jsr take_car
        jsr add_item
        jsr arg_to_acc
        jsr take_car
        jsr add_item
        jmp .pair

; expand_binding: expand the value of a binding.
; in: acc (name value)   out: acc = (name code)   clobbers: all   may collect: yes
.if PAGED
expand_binding_generally:
.else
expand_binding:
.endif
        jsr enter
        jsr vector_items
        jsr is_identifier
        bne .list
        jsr list_of_one
.list:  jsr name_and_value
        jsr expand
        jsr list_of_two
        jmp leave

expand_and_bind:
        jsr enter
        jsr expand_binding
        jsr bind_binding
        jmp leave

; bind_binding: bind the name of what expand_binding made.
; in: acc (name code)   out: acc = (variable code)   clobbers: all   may collect: yes
.if PAGED
bind_binding_generally:
.else
bind_binding:
.endif
        jsr push_then_cadr
        jsr swap_for_car
        lda #BY_VALUE
        jmp bind_with_code
