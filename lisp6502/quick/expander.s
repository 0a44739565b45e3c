; The expander's quick paths, for code that is to be compiled in the default language. Each does just what the general
; routine would, and leaves to it whatever is rare.

name_in_hand = num              ; neither is a root: resolving collects only once dialects are in use
form_in_hand = num + 2

; Go to OTHERWISE if the code is to be shown, or dialects have a say in names.
.macro NEED_USUAL_MODE OTHERWISE
        lda expand_mode
        ora dialects_used
        jmi @OTHERWISE
.endm
.assert MODE_PLAIN == $80

; What use_compiled_logic does. Only a built-in macro can be and or or.
.macro IS_COMPILED_LOGIC
        ldy #MACRO_ENV
        lda (meaning),y
        bne .known
        ldy #MACRO_ENTRY + 1
        lda (meaning),y
        bne .known
        jsr use_compiled_logic
.known:
.endm

; expand: expand a form in env.
; in: acc   out: acc   clobbers: all   may collect: yes
expand: lda acc
        lsr
        bcc .itself
        lsr
        NEED_USUAL_MODE expand_generally
        jcc expand_pair
        ldy #OBJECT_TYPE
        lda (acc),y
        cmp #TYPE_SYMBOL
        beq .name
        bcc .itself
        cmp #TYPE_ALIAS
        beq .name
        cmp #TYPE_NIL
        bne .general
        lda #<sym_nil           ; which may name a macro
        jsr load_symbol
        jsr resolve_bare
        SET_WORD acc, NIL
        lda meaning+1
        bne .general
.itself:
        rts
.name:  FIND_VARIABLE env, .local
        MOVE name_in_hand, acc
        jsr resolve_free
        jsr finish_reference
        bcs .itself
        MOVE acc, name_in_hand
.general:
        jmp expand_generally
.local: ldy #VARIABLE_FLAGS
        lda (ptr),y
        and #LOCAL_MACRO
        bne .general
        iny
        lda (ptr),y
        adc #0                  ; the carry is set
        bcs .counted
        sta (ptr),y
.counted:
        MOVE acc, ptr
        rts

expand_pair:
        ENTER_WITH chain, form
.head:  jsr find_head
        bcs .macro
        MOVE form, acc
        OBJECT_TYPE_OF meaning, .call
        cmp #TYPE_SPECIAL
        bne .call
        GROW_STACK 4
        ldy #PAIR_CDR
        FOLLOW acc
        ldy #0
        STORE_WORD sp, acc
        iny
        STORE_WORD sp, meaning
        ldy #SPECIAL_EXPAND
        LOAD_WORD vector, meaning
        jmp (vector)
.macro: IS_COMPILED_LOGIC
        jeq expand_after_head
        jsr expand_step
        IS_PAIR acc
        bne .other
        bit dialects_used
        jpl .head
.other: jsr expand_head
        jmp expand_after_head
.call:  lda arg+1
        jeq expand_after_head
        MOVE acc, arg
        jsr finish_reference
        bcs .arguments
        MOVE acc, form
        jsr no_meaning
        jmp expand_after_head
.arguments:
        GROW_STACK 4
        ldy #2
        lda #NIL
        sta (sp),y
        lda (form),y
        tax
        iny
        lda #0
        sta (sp),y
        lda (form),y
        ldy #1
        sta (sp),y
        dey
        txa
        sta (sp),y
        jmp .add
.new_page:
        jsr enter_new_page
        jmp .argument
.item:  TAKE_FIRST_LEAVING_REST
        jsr expand
.add:   ldy #PAIR_CAR
        ADD_ITEM
        bcs .new_page
.argument:
        ldy #1
        lda (sp),y
        sta acc+1
        dey
        lda (sp),y
        sta acc
        and #TAG_MASK
        cmp #TAG_PAIR
        beq .item
        lda acc
        eor #NIL
        ora acc+1
        jne malformed
        ldy #2
        LOAD_WORD acc, sp
        SHRINK_STACK 4
        jsr reverse_in_place
        jsr improve_call
; expanded: end a special form's routine that has dropped its object and cursor. Jump here.
; in: acc its code   out: acc   clobbers: A X Y ptr count   may collect: no
expanded:
TRACE_EXPANDED = *
        ldy #0
        LOAD_WORD form, sp
        iny
        lda (sp),y
        tax
        iny
        lda (sp),y
        cpx chain
        bne .restore
        cmp chain+1
        beq .leave
.restore:
        stx chain
        sta chain+1
        jsr count_depth
.leave: LEAVE_UNDER 2

; expand_body: expand forms among which there may be definitions. Most bodies are one form that is none.
; in: acc the forms   out: acc, carry set if there were any   clobbers: all   may collect: yes
expand_body:
        NEED_USUAL_MODE expand_body_generally
        IS_PAIR acc
        jne expand_body_generally
        ldy #PAIR_CDR
        lda (acc),y
        eor #NIL
        iny
        ora (acc),y
        jne expand_body_generally
        ENTER_WITH chain
        jsr take_car
        jsr expand_head
        lda meaning+1
        cmp #SPECIAL_PAGE
        bne .expression
        lda meaning
        cmp #<special_begin
        beq .scan
        cmp #<special_define
        beq .scan
        cmp #<special_define_syntax
        beq .scan
        cmp #<special_eval_when_compile
        beq .scan
.expression:
        jsr expand
        jsr list_of_one
        clc
        bcc .done
.scan:  jsr list_of_one
        jsr expand_body_generally
.done:  php
        ldy #0
        LOAD_WORD chain, sp
        jsr count_depth
        plp
        jmp drop_leave

; quick_steps: go on with expand_head. Jump here.
; in: acc   out: as from expand_head   clobbers: all   may collect: yes
quick_steps:
        NEED_USUAL_MODE general_steps
        IS_PAIR acc
        jne general_steps
        jsr find_head
        bcc .done
        IS_COMPILED_LOGIC
        beq .done
        jsr expand_step
        bit switches
        bvc quick_steps
        jmp expand_tail_steps
.done:  jmp leave

; count_depth: set MACRO_DEPTH from chain.
; in: nothing   out: keeps acc   clobbers: A X Y ptr count   may collect: no
count_depth:
        ldx #0
        lda chain+1
        beq .counted
        sta ptr+1
        lda chain
        sta ptr
.step:  inx
        ldy #PAIR_CDR
        LOAD_WORD count, ptr
        dey
        LOAD_WORD ptr, count
        bne .step
.counted:
        stx MACRO_DEPTH
        rts

; find_macro: find what the head of a form stands for.
; in: acc   out: meaning, carry set if the form is a macro call; keeps acc   clobbers: all   may collect: yes
find_macro:
        NEED_USUAL_MODE find_macro_generally
        IS_PAIR acc
        jne find_macro_generally
; The same for a pair in the usual mode. out: arg = what its head resolved to, or nil if that was not needed
find_head:
        MOVE form_in_hand, acc
        ldy #PAIR_CAR
        LOAD_WORD acc, form_in_hand
        tax
        OBJECT_TYPE_OF acc, .other
        cmp #TYPE_SYMBOL
        bne .not_symbol
        cpx #SYMBOL_PAGE
        bne .symbol
        lda acc
        cmp #<sym_form_parameter
        bcs .maybe_core
        lsr
        tax
        lda builtin_values - (<FIRST_BUILTIN) / 2,x
        sta meaning
        lda builtin_values - (<FIRST_BUILTIN) / 2 + 1,x
        sta meaning+1
        MOVE acc, form_in_hand
        clc
        rts
.maybe_core:
        cmp #<sym_t
        bcs .symbol
.other: MOVE acc, form_in_hand
        jsr find_macro_generally
        SET_WORD arg, NIL
        rts
.not_symbol:
        cmp #TYPE_ALIAS
        bne .other
.name:  jsr resolve_bare
.resolved:
        MOVE arg, acc
        MOVE acc, form_in_hand
        OBJECT_TYPE_OF meaning, .no
        cmp #TYPE_MACRO
        beq .done
.no:    clc
.done:  rts
; Most heads are global, which the low bytes of the variables' names mostly show.
.symbol:
        ldx env
        lda env+1
        beq .global
.variable:
        stx ptr
        sta ptr+1
        ldy #VARIABLE_NAME
        lda (ptr),y
        cmp acc
        beq .name
        ldy #VARIABLE_NEXT
        X_A_FROM ptr
        bne .variable
.global:
        lda acc
        cmp defining
        beq .name
        ldy #SYMBOL_VALUE
        LOAD_WORD meaning, acc
        jmp .resolved

; The end of expand_reference, for a name just resolved. out: carry clear if it needs more, such as a macro's step
finish_reference:
        ldy #OBJECT_TYPE
        lda (acc),y
        cmp #TYPE_VARIABLE
        bne .global
        ldy #VARIABLE_FLAGS
        lda (acc),y
        and #LOCAL_MACRO
        bne .no
        iny
        lda (acc),y
        adc #0                  ; the carry is set
        bcs .done
        sta (acc),y
.yes:   sec
.done:  rts
.global:
        tax
        lda meaning+1
        bne .bound
        lda meaning
        cmp #UNBOUND
        bne .value
        lda acc
        cmp defining
        bne .no
        lda acc+1
        cmp defining+1
        beq .done
.no:    clc
        rts
.bound: OBJECT_TYPE_OF meaning, .value
        cmp #TYPE_MACRO
        beq .no
.value: cpx #TYPE_ALIAS
        bne .yes
        MOVE acc, meaning
        cmp #>FIXED_START       ; nothing there needs a quote
        bcs .done
        jsr make_constant
        sec
        rts
.assert VARIABLE_USES == VARIABLE_FLAGS + 1

; acc = better code for the call in acc. Only folding, immediates and the library's own calls need the general way.
improve_call:
        bit system_mode
        bmi .general
        ldy #PAIR_CAR
        LOAD_WORD ptr, acc
        OBJECT_TYPE_OF ptr, .as_it_is
        cmp #TYPE_SYMBOL
        beq .symbol
        cmp #TYPE_PRIMITIVE
        jeq .primitive
.maybe_immediate:
        cmp #TYPE_IMMEDIATE
        beq .general
.as_it_is:
        rts
.general:
        jmp improve_call_generally
.symbol:
        ldy #SYMBOL_VALUE
        LOAD_WORD ptr2, ptr
        OBJECT_TYPE_OF ptr2, .as_it_is
        cmp #TYPE_PRIMITIVE
        bne .maybe_immediate
        ldy #PRIMITIVE_ARITY
        lda (ptr2),y
        bmi .as_it_is
        lda ptr
        cmp defining
        beq .general
        lda ptr2                ; most lie at a fixed distance from their own symbols
        sec
        sbc #<PARALLEL_OFFSET
        tax
        lda ptr2+1
        sbc #>PARALLEL_OFFSET
        cmp ptr+1
        bne .look_up
        cpx ptr
        bne .look_up
        cpx #<PARALLEL_END
        sbc #>PARALLEL_END
        bcc .own
.look_up:
        MOVE form_in_hand, acc
        MOVE acc, ptr
        jsr is_builtin
        bcs .users
        jsr find_boot_value
        lda ptr2
        ldx ptr2+1
        jsr is_meaning
        bne .users
        MOVE acc, form_in_hand
.own:   ldy #PAIR_CAR
        STORE_WORD acc, ptr2
        MOVE ptr, ptr2
        jmp .primitive
.users: MOVE acc, form_in_hand
        rts
.primitive:
        ldy #PRIMITIVE_ARITY
        lda (ptr),y
        cmp #EARLY
        bcs .done
        MOVE ptr, acc
.argument:
        ldy #PAIR_CDR
        FOLLOW ptr
        jeq improve_call_generally
        ldy #PAIR_CAR
        LOAD_WORD ptr2, ptr
        lda ptr2
        lsr
        bcc .argument
        OBJECT_TYPE_OF ptr2, .done
        cmp #TYPE_INTEGER
        beq .argument
.done:  rts
.assert LATE == $80

; gather_captures: add to tree_part each variable of env that some code uses, and flag it.
; in: acc   out: tree_part   clobbers: all   may collect: yes
gather_captures:
        LDAX UNBOUND
        jsr push_ax             ; above it wait the lists that have been left for one inside them
        jmp .part
.list:  ldy #PAIR_CAR
        lda (acc),y
        sta ptr
        lsr
        bcc .rest
        iny
        lsr
        lda (acc),y
        sta ptr+1
        bcc .inner
        bmi .in_rom
        iny
        lda (ptr),y
        cmp #TYPE_VARIABLE
        bne .rest
        jsr .variable
.rest:  ldy #PAIR_CDR
        FOLLOW acc
.part:  lda acc
        and #TAG_MASK
        cmp #TAG_PAIR
        beq .list
        cmp #TAG_OBJECT
        bne .finished
        ldy #OBJECT_TYPE
        lda (acc),y
        cmp #TYPE_VARIABLE
        bne .finished
        MOVE ptr, acc
        jsr .variable
.finished:
        ldy #0
        LOAD_WORD acc, sp
        DROP_WORD
        tax
        bne .rest
        rts
.in_rom:
        cmp #>special_quote
        bne .rest
        lda ptr
        cmp #<special_quote
        bne .rest
        beq .finished
.inner: PUSH_REGISTER acc
        MOVE acc, ptr
        jsr tick
        jmp .list

.variable:
        ldx env
        lda env+1
.outer: cpx ptr
        bne .other
        cmp ptr+1
        beq .captured
.other: stx ptr2
        sta ptr2+1
        ldy #VARIABLE_NEXT
        X_A_FROM ptr2
        bne .outer
        rts
.captured:
        jsr push
        jsr ptr_to_acc
        lda #CAPTURED
        jsr set_flag
        jsr gather
        jmp pop
