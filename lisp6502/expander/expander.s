; The expander turns a form into expanded code, in which a local name is its variable, a special form's head is its
; object, and no macro call is left. With MODE_PLAIN the code keeps its shape. Otherwise it is for the compiler:
;   (quote datum)   (if test then [else])   (begin ...)   (and ...)   (or ...)   (set! target value)
;   (define target value)   (let bindings . body)   (loop label bindings . body)   (lambda captures bindings . body)
;   (template-symbol . symbol)   (function . arguments)
; where a binding is (variable kind . code).
;
; A special form's routine finds its object and then a cursor over its operands on the stack.

.assert MODE_PLAIN == $80 && MODE_PROBE == $40, "tested with bit"
.assert TYPE_KEYWORD < TYPE_SYMBOL && TYPE_SYMBOL < TYPE_ALIAS && TYPE_ALIAS < TYPE_VECTOR && TYPE_VECTOR < TYPE_MAP
.assert TYPE_MAP < TYPE_SET && TYPE_SET < TYPE_MACRO, "tested as ranges"

.if !PAGED
; expand: expand a form in env.
; in: acc   out: acc   clobbers: all   may collect: yes
expand: lda acc
        lsr
        bcs expand_generally
        rts
.endif
; expand_generally: the same for a form that is no fixnum, in any mode.
; in: acc   out: acc   clobbers: all   may collect: yes
expand_generally:
        jsr enter
        SAVE chain
        SAVE form
        jsr expand_head
; expand_after_head: go on expanding a form that expand_head has been over. Jump here, with the stack as
; expand_generally has it.
; in: acc, meaning   out: acc, by way of expanded   clobbers: all   may collect: yes
expand_after_head = *
        jsr is_worth_expanding
        jcc expanded
        jsr is_pair
        beq .list
        jsr is_identifier
        bne .not_name
        jsr expand_reference
        jmp expanded
.not_name:
        jsr is_bracketed
        jcs expand_brackets
expand_constant = *
        jsr make_constant
        jmp expanded
.list:  PUT form
        ldx #meaning
        jsr type_of_register
        cmp #TYPE_SPECIAL
        bne .call
        SAVE meaning
        jsr take_cdr
        jsr push
        ldy #SPECIAL_EXPAND
        LOAD_WORD vector, meaning
        jmp (vector)
.call:
.if PAGED
        jsr expand_call
.else
        jsr expand_each
.endif
        bit expand_mode
        jmi expanded
        jsr improve_call
        jmp expanded

; expanded_special: end a special form's routine with code that another special form heads. Jump here.
; in: A that form's low byte, acc the code that follows it   out: acc   clobbers: A X Y ptr count   may collect: yes
expanded_special:
        jsr cons_special
; expanded_whole: end a special form's routine. Jump here.
; in: acc all of its code   out: acc   clobbers: A X Y ptr count   may collect: no
expanded_whole:
        jsr drop2
        jmp expanded
; expanded_operand: end a special form's routine. Jump here.
; in: acc the code of its only operand   out: acc   clobbers: A X Y ptr count   may collect: yes
expanded_operand:
        jsr list_of_one
        jmp expanded_operands
; expand_operands: end a special form's routine by expanding each operand. Jump here.
; in: its cursor on the stack   out: acc   clobbers: all   may collect: yes
expand_operands:
        jsr slot0
        jsr expand_each
; expanded_operands: end a special form's routine. Jump here.
; in: acc the code that follows its head   out: acc   clobbers: A X Y ptr count   may collect: yes
expanded_operands:
        jsr drop
; expanded_onto_popped: the same, once it has dropped its cursor. Jump here.
; in: acc the code that follows its head   out: acc   clobbers: A X Y ptr count   may collect: yes
expanded_onto_popped:
        jsr cons_popped
.if PAGED
        jmp expanded
.else
; expanded: end a special form's routine that has dropped its object and cursor. Jump here.
; in: acc its code   out: acc   clobbers: A X Y ptr count   may collect: no
expanded:
TRACE_EXPANDED = *
        RESTORE form
.endif
; leave_expansion: pop chain, and leave. Jump here.
; in: chain, then a return address, on the stack   out: keeps acc   clobbers: A X Y ptr count   may collect: no
leave_expansion:
        ldy #0
        lda (sp),y
        cmp chain
        bne .restore
        iny
        lda (sp),y
        cmp chain+1
        jeq drop_leave
.restore:
        RESTORE chain
        jsr count_depth
        jmp leave

.if !PAGED
; count_depth: set MACRO_DEPTH from chain.
; in: nothing   out: keeps acc   clobbers: A X Y ptr count   may collect: no
count_depth:
        jsr push
        jsr load_chain
        jsr count_pairs
        lsr count+1
        lda count
        ror
        sta MACRO_DEPTH
        jmp pop
.endif

; expand_each: expand each form of a list.
; in: acc   out: acc   clobbers: all   may collect: yes
expand_each:
        LDAX expand
        jmp map_list

; malformed: raise $0F for form, or $0A in a macro's name or parameters.
; in: nothing   out: does not return   clobbers: nothing   may collect: no
malformed:
        jsr load_form
        lda expand_mode
        and #MODE_MACRO
        jne error_bad_defmacro
        jmp error_malformed

; need_item: step the cursor, or raise $0F at its end.
; in: the cursor on the stack   out: acc   clobbers: A X Y   may collect: no
need_item:
        jsr next_item
        bcc malformed
        rts

; need_last_item: step the cursor, which must have just one item left.
; in: the cursor on the stack   out: acc   clobbers: A X Y   may collect: no
need_last_item:
        jsr need_item
; need_end: raise $0F unless the cursor is at the end of its form.
; in: the cursor on the stack   out: nothing   clobbers: A Y   may collect: no
need_end:
        jsr is_at_end
        bne malformed
        rts

; count_form: count a list's items, or raise $0F if it is not proper.
; in: acc   out: count   clobbers: A X Y ptr   may collect: no
count_form:
        jsr count_pairs
        bne malformed
        rts

; need_identifier: raise $0F unless a value is a name.
; in: acc   out: A = its type   clobbers: Y   may collect: no
need_identifier:
        jsr is_identifier
        bne malformed
        rts

; need_pair: raise $0F unless a value is a pair.
; in: acc   out: nothing   clobbers: A   may collect: no
need_pair:
        jsr is_pair
        bne malformed
        rts

expand_if:
        jsr slot0
        jsr count_form
        lda count
        and #$FE
        eor #2
        ora count+1
        bne malformed
.if PAGED
        jsr note_test
        jsr keep_truth
.endif
        jmp expand_operands

; load_form: get the form being expanded.
; in: nothing   out: acc   clobbers: A X   may collect: no
load_form:
        ldx #form
        jmp load_register

; cons_library_function: make code that calls the library's function.
; in: A its symbol's low byte, acc the code of the arguments   out: acc   clobbers: A X Y fn meaning vector
; may collect: yes
cons_library_function:
        jsr library_function
        SAVE fn
        jmp cons_popped

; make_constant: make expanded code whose value is given.
; in: acc   out: acc   clobbers: A X Y   may collect: yes
make_constant:
        jsr type_of
        cmp #TYPE_PAIR
        beq make_quote
        cmp #TYPE_SYMBOL
        bcc .itself
        cmp #TYPE_VARIABLE
        beq make_quote
        cmp #TYPE_MACRO
        bcc make_quote
.itself:
        rts
; make_quote: make (quote datum), as expanded code.
; in: acc   out: acc   clobbers: A X Y   may collect: yes
make_quote:
        jsr list_of_one
        lda #<special_quote
        jmp cons_special

; quoted_operand: take the only operand of a quote or template, or raise $0B.
; in: the cursor on the stack   out: acc   clobbers: A X Y   may collect: no
quoted_operand:
        jsr next_item
        bcc .bad
        jsr is_at_end
        beq .done
.bad:   jsr load_form
        jmp error_bad_quote
.done:  rts

expand_quote:
        jsr quoted_operand
        jsr strip_aliases
        jmp quote_expanded
; (%syntax datum) is quote that keeps aliases.
expand_syntax:
        jsr quoted_operand
        bit expand_mode
        jmi expanded_operand
; quote_expanded: end a special form's routine with code that quotes a datum. Jump here.
; in: acc   out: acc   clobbers: A X Y ptr count   may collect: yes
quote_expanded:
        jsr make_quote
        jmp expanded_whole

expand_unquote:
        jsr load_form
        jmp error_bad_unquote

expand_set:
        jsr need_item
        jsr need_identifier
        jsr resolve_use
        bit expand_mode
        bmi .target
        jsr plain_symbol
        jsr is_variable
        bne .target
.if PAGED
        lda switches
        and #BOXED_ASSIGNMENTS
        beq .flags
        lda #CAPTURED
.flags: ora #MUTATED
.else
        lda #MUTATED
.endif
        jsr set_flag
.target:
        jsr push_under
        jsr need_last_item
        jsr drop
        jsr expand
        jsr list_of_two
        jmp expanded_onto_popped

; [a b] makes a vector, {k v} a map and #{a} a set, of the items' values.
expand_brackets:
        jsr bracket_kind
        lsr
        bcs .evaluated
        jsr strip_aliases       ; KIND_LITERAL
        jmp expand_constant
.evaluated:
        jsr open_bracketed
        jsr expand_each
        jsr pop_byte
        bit expand_mode
        bmi .plain
        cmp #TYPE_MAP
        bcs .table
        jsr clear_arg
        LDAX builtin_cons
        jsr prepend_code
        lda #TYPE_VECTOR
        jsr closing_code
        jmp expanded
.table: php
        lda #<sym_hash_map
        plp
        beq .maker
        lda #<sym_hash_set
.maker: jsr cons_library_function
        jmp expanded
.plain: jsr close_brackets
        jmp expanded

; closing_code: make code that turns a list into a vector, map or set.
; in: A the type, acc code for the list   out: acc   clobbers: A X Y   may collect: yes
closing_code:
        asl
        ldx #0
        jsr push_ax
        jsr list_of_two
        LDAX builtin_close
        jmp cons_ax

; prepend_code: make code that joins values, in turn, onto a tail.
; in: acc a list of code, arg the tail's code, A,X the joining function   out: acc   clobbers: A X Y arg vector
; may collect: yes
prepend_code:
        jsr push_ax
.if PAGED
        lda acc+1
        beq .any
        ldy #PAIR_CDR + 1
        lda (acc),y
        bne .any
        jsr push                ; the usual one, whose pair serves again
        jsr arg_to_acc
        jsr list_of_one
        MOVE arg, acc
        jsr pop
        ldy #PAIR_CDR
        STORE_WORD acc, arg
        jmp cons_popped
.any:
.endif
        jsr push_arg
        jsr reverse_in_place
        jsr push
.item:  jsr next_item
        bcc .end
        jsr push_then_slot2
        jsr list_of_two
        jsr cons_slot2
        ldy #2
        jsr store_slot
        jmp .item
.end:   jsr slot1
        jmp drop3
