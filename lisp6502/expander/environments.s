; Lexical environments: chains of variables, found by the identity of their names. An alias that the code around it
; does not bind is looked up as its symbol where its macro was defined.

.assert VARIABLE_NAME == OBJECT_DATA && VARIABLE_NEXT == VARIABLE_NAME + 2 && VARIABLE_FLAGS == VARIABLE_NAME + 4
.assert VARIABLE_USES == VARIABLE_FLAGS + 1 && VARIABLE_SLOT == VARIABLE_NAME + 6, "make_variable pushes them in order"

spelling    = ptr               ; of what a name resolved to
found_notes = tmp

; acc becomes the variable; or the global's symbol; or, for a built-in macro's name for a built-in, that alias. meaning
; becomes its macro or global value, or UNBOUND.
; resolve: find what a name stands for in env.
; in: acc the name   out: acc, meaning   clobbers: all   may collect: yes
resolve:
        bit expand_mode
        bmi to_show
.if PAGED
        jmp resolve_bare
.else
; resolve_bare: the same for a name that is no occurrence, without a thought for how it will be shown.
; in: acc the name   out: acc, meaning   clobbers: all   may collect: yes
resolve_bare:
        MOVE ptr, env
.variable:
        lda ptr+1
        beq .not_local
        ldy #VARIABLE_NAME
        lda (ptr),y
        cmp acc
        bne .outer
        iny
        lda (ptr),y
        cmp acc+1
        beq .local
.outer: ldy #VARIABLE_NEXT
        FOLLOW ptr
        jmp .variable
.not_local:
        ldy #OBJECT_TYPE
        lda (acc),y
        cmp #TYPE_ALIAS
        bne .global
        ldy #OCCURRENCE_NAME
        lda (acc),y
        lsr
        bcs to_show
        PUT ptr2
        ldy #ALIAS_ENV
        jsr field_to_ptr
        jsr load_alias_symbol
        lda ptr
        ora ptr+1
        bne .variable
        ldy #OBJECT_TYPE
        lda (acc),y
        cmp #TYPE_ALIAS
        beq .not_local
        jsr find_original
        ldx #ptr2
        jmp load_register
.endif
to_show = *
        jmp resolve_to_show
.global:
; resolved_globally: finish resolving a name that no variable binds.
; in: acc the symbol   out: meaning   clobbers: A X Y   may collect: no
resolved_globally = *
        ldx #defining
        jsr is_register
        jne find_value
        beq no_meaning
; resolved_locally: finish resolving a name that a variable binds.
; in: ptr the variable   out: acc = the variable, meaning   clobbers: A X Y   may collect: no
resolved_locally = *
.local: jsr ptr_to_acc
        lda #LOCAL_MACRO
        jsr has_flag
        beq no_meaning
        ldy #VARIABLE_SLOT
        ldx #meaning
        jmp field_to_register
; no_meaning: make meaning UNBOUND.
; in: nothing   out: meaning   clobbers: A   may collect: no
no_meaning:
        SET_WORD meaning, UNBOUND
        rts

; resolve_to_show: resolve a name, and flag each nearer variable that is spelt like the answer. If it is an occurrence,
; note all that.
; in: acc the name   out: acc, meaning   clobbers: all   may collect: yes
resolve_to_show:
        jsr push_then_bare
        jsr resolve_bare
        jsr acc_to_arg
        lda #NOTE_PLAIN
        sta found_notes
        jsr is_variable
        bne .global
        lda #TRACKED
        jsr has_flag
        beq .local
        asl found_notes
.local: jsr load_variable_name
        bne .spelt
.global:
        jsr plain_symbol
.spelt: PUT spelling
        GET env
.variable:
        beq .done
        jsr is_arg
        beq .done
        ldy #VARIABLE_NAME
        lda (acc),y
        cmp spelling
        bne .outer
        iny
        lda (acc),y
        cmp spelling+1
        bne .outer
        lda #MUST_RENAME
        jsr set_flag
TRACE_HIDER = *
        ldx #NOTE_HIDDEN
        and #TRACKED
        bne .tracked
        ldx #NOTE_BOUND | NOTE_PLAIN    ; a later step binds it, so no renaming in this one will do
.tracked:
        txa
        ora found_notes
        sta found_notes
.outer: FIELD VARIABLE_NEXT
        jmp .variable
.done:  jsr pop
        lda found_notes
        jsr add_note
        jmp arg_to_acc
.assert NOTE_BOUND == 2 * NOTE_PLAIN

; means_special: test whether meaning is a special form.
; in: A its low byte   out: Z set if so   clobbers: X   may collect: no
means_special:
        ldx #SPECIAL_PAGE
; is_meaning: compare meaning with a value.
; in: A,X the value   out: Z set if they are the same   clobbers: nothing   may collect: no
is_meaning:
        cmp meaning
        bne .done
        cpx meaning+1
.done:  rts

; make_variable: bind a name, or raise $0F if it is none.
; in: acc the name   out: acc = env = the new variable   clobbers: all   may collect: yes
make_variable:
        jsr need_identifier
        cmp #TYPE_ALIAS
        bne .named
        jsr is_occurrence
        jcs .occurrence
        ldy #ALIAS_RENAME + 1
        lda (acc),y
        bne .named
        lda #SYMBOL_PAGE
        sta (acc),y
        dey
        lda #<sym_t
        sta (acc),y
.named:
.if PAGED
        NEED_ROOM 3 * CELL_SIZE, .new_page
        START_OBJECT TYPE_VARIABLE, 4
        NEXT_FIELD acc, acc+1
        NEXT_FIELD env, env+1
        NEXT_FIELD #0, #0
        NEXT_FIELD #NIL, #0
        TAKE_OBJECT 4
        MOVE env, acc
        rts
.new_page:
.endif
        jsr push
        jsr push_env
        lda #0
        jsr push_byte
        jsr push_nil
        lda #TYPE_VARIABLE
        ldy #4
        jsr pop_object
        ldx #env
        jmp store_register
.occurrence:
        jsr push_then_bare
        jsr make_variable
        lda #TRACKED
        jsr set_flag
        jsr pop
        jmp resolve_to_show

; is_in_env: test whether a variable is in env.
; in: acc the variable   out: Z set if so   clobbers: A X Y ptr   may collect: no
is_in_env:
        ldx #env
; The same for the environment in register X.
is_in_register:
        lda 0,x
        sta ptr
        lda 1,x
        sta ptr+1
.variable:
        ldx #ptr
        jsr is_register
        beq .done
        lda ptr+1
        beq .absent
        ldy #VARIABLE_NEXT
        jsr follow_ptr
        bne .variable
.absent:
        lda #1
.done:  rts

; push_env: push env.
; in: nothing   out: nothing   clobbers: A X Y   may collect: no
push_env:
        ldx #env
        jmp push_register

; is_name: test for a name, nil among them.
; in: acc   out: Z set if so, acc = the symbol for nil   clobbers: A Y   may collect: no
is_name:
        jsr name_nil
        jmp is_identifier

; open_scope: start a scope, by pushing env, bindings and the mode.
; in: X bits to add to the mode   out: bindings = nil   clobbers: A X Y   may collect: no
open_scope:
.if PAGED
        GROW_STACK 6
        ldy #0
        STORE_WORD sp, expand_mode
        iny
        STORE_WORD sp, bindings
        iny
        STORE_WORD sp, env
        SET_WORD bindings, NIL
        txa
.else
        txa
        pha
        jsr push_env
        SAVE bindings
        SAVE expand_mode
        CLEAR bindings
        pla
.endif
; add_mode: add bits to the mode.
; in: A   out: expand_mode   clobbers: A   may collect: no
add_mode:
        ora expand_mode
        sta expand_mode
        rts

; close_scope: pop what open_scope pushed.
; in: nothing   out: env, bindings, expand_mode; keeps the carry   clobbers: A X Y   may collect: no
close_scope:
.if PAGED
        ldy #0
        LOAD_WORD expand_mode, sp
        iny
        LOAD_WORD bindings, sp
        iny
        LOAD_WORD env, sp
        php
        SHRINK_STACK 6
        plp
        rts
.else
        RESTORE expand_mode
        RESTORE bindings
        ldx #env
        jmp pop_register
.endif

; A binding's kind is the opcode that gets its value, or this.
BY_VALUE = 0

; bind_to_nil: add a binding that starts as nil.
; in: acc the variable   out: acc = bindings   clobbers: A X Y   may collect: yes
bind_to_nil:
        jsr push_then_nil
        lda #BY_VALUE
; add_binding: add (variable kind . code) to bindings.
; in: the variable, which is popped; A the kind; acc the code   out: acc = bindings   clobbers: A X Y   may collect: yes
.if PAGED
add_binding_generally:
.else
add_binding:
.endif
        ldx #0
        jsr cons_ax
        jsr cons_popped
        ldx #bindings
        jmp cons_onto_register

.if !PAGED
; with_bindings: put the bindings, in order, in front of a list.
; in: acc   out: acc   clobbers: A X Y arg vector   may collect: yes
with_bindings:
        jsr push
        GET bindings
        jsr reverse_in_place
        jmp cons_onto_popped
.endif

; with_captures: put in front of a function's code the variables of env that it uses, and flag them.
; in: acc   out: acc   clobbers: all   may collect: yes
with_captures:
        jsr push
        CLEAR tree_part
        lda env+1
        beq .gathered
.if PAGED
        jsr gather_captures
.else
        LDAX .leaf
        jsr walk_tree
.endif
.gathered:
        GET tree_part
        jmp cons_onto_popped
.if !PAGED
.leaf:  jsr is_variable
        bne .done
        jsr is_in_env
        bne .done
        lda #CAPTURED
        jsr set_flag
        jmp gather
.done:  rts
.endif

; expand_reference: expand a name that is an expression.
; in: acc   out: acc   clobbers: all   may collect: yes
expand_reference:
        jsr resolve_use
        bit expand_mode
        bmi .done
.if PAGED
        bit is_dialect_name
        jmi dialect_reference
        jsr note_reference
.endif
        jsr is_alias
        bne .done
        LDAX UNBOUND
        jsr is_meaning
        jeq plain_symbol
        GET meaning
        jmp make_constant
.done:  rts

; resolve_use: resolve a name and count the use. In plain code, a name from outside stays a name.
; in: acc   out: acc, meaning   clobbers: all   may collect: yes
resolve_use:
        jsr push
        jsr resolve
        jsr is_variable
        bne .global
        lda #LOCAL_MACRO
        jsr has_flag
        bne .local_macro
        iny
        lda (acc),y
        cmp #$FF
        beq .counted
        adc #1
        sta (acc),y
.counted:
        bit expand_mode
        bpl .done
        ldx #shown_env
        jsr is_in_register
        beq .outside
.done:  jmp drop
.global:
        bit expand_mode
        bpl .done
.outside:
        jsr pop
        jmp shown_free_name
.local_macro:
        jsr pop
        jmp error_malformed

; (%is-word form 'word): whether the form is that symbol, and no local variable where the macro is called.
prim_is_word:
.if PAGED
        ldy #0
        lda (sp),y
        and #TAG_MASK
        cmp #TAG_OBJECT
        beq .object
        jsr drop
        jmp load_nil
.object:
.endif
        jsr acc_to_arg
        jsr slot0
        jsr plain_symbol
        jsr is_arg
        jsr pop_keeping_flags
        bne .no
        jsr resolve
        jsr is_variable
        jne load_true
.no:    jmp load_nil
