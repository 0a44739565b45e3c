; Aliases, and the hygiene table that gives each of a template's symbols one alias for each expansion.

.assert ALIAS_SYMBOL == OBJECT_DATA && ALIAS_ENV == ALIAS_SYMBOL + 2 && ALIAS_STAMP == ALIAS_SYMBOL + 4
.assert ALIAS_RENAME == ALIAS_SYMBOL + 6, "new_alias pushes them in this order"
.assert EXPANDING == $80 && ALIASING == $40, "tested with bit"

; The table is reused from its start when it is nearly full and nothing is expanding.
; start_hygiene: begin a macro's expansion.
; in: macro_object   out: EXPAND_FLAG, hygiene_start   clobbers: A X Y ptr   may collect: no
start_hygiene:
        lda EXPAND_FLAG
        bne .keep_table
        lda HYGIENE_PTR+1
        cmp #>HYGIENE_END - 1
        bcc .keep_table
        SET_WORD HYGIENE_PTR, HYGIENE_TABLE
        CLEAR hygiene_spill
.keep_table:
        MOVE hygiene_start, HYGIENE_PTR
        ldy #MACRO_ENV
        lda (macro_object),y    ; only the low byte of SYSTEM_ENV is even
        lsr
        lda hygiene_on
        bcs .flag
        lda #ALIASING
.flag:
.if PAGED
        bit dialects_used
        bpl .known
        jsr macro_hygiene
.known:
.endif
        ora #EXPANDING
        sta EXPAND_FLAG
        rts

; prim_alias: give what a template's atom becomes when it is filled now.
; in: acc   out: acc   clobbers: all   may collect: yes
prim_alias:
.if PAGED
        jsr is_identifier
        beq template_symbol
.else
        jsr needs_alias
        bcs template_symbol
.endif
        rts

; template_symbol: the same for a name that needs an alias.
; in: acc   out: acc   clobbers: all   may collect: yes
template_symbol:
        bit EXPAND_FLAG
        jpl symbol_as_data
.if PAGED
        bit dialects_used
        jmi dialect_template_symbol
        lda acc+1
        cmp #SYMBOL_PAGE
        bne .no_core
        jsr is_core
        bcc .done
.no_core:
        bit EXPAND_FLAG
.endif
        bvc .done
; find_or_make_alias: give the alias that a template's name has in this step.
; in: acc the name, hygiene_start, stamp   out: acc   clobbers: A X Y arg meaning token_length scratch
; may collect: yes
find_or_make_alias = *
        MOVE ptr, hygiene_start
.entry:
.if PAGED
        ldy #0                  ; most entries differ in their first byte
        ldx ptr
.quick: cpx HYGIENE_PTR
        beq .look
        lda (ptr),y
        cmp acc
        beq .look
        txa
        clc
        adc #HYGIENE_ENTRY_SIZE
        bcs .look
        sta ptr
        tax
        bcc .quick
.look:
.endif
        COMPARE_WORDS ptr, HYGIENE_PTR
        bcs .spilled
        ldy #0
        lda (ptr),y
        cmp acc
        bne .next
        ldy #2
.if PAGED
        LOAD_WORD ptr2, ptr
.else
        jsr word_to_ptr2
.endif
        beq .next
        jsr is_current_alias
        beq .found
.next:  lda #HYGIENE_ENTRY_SIZE
        ADD_A ptr
        jmp .entry
.spilled:
        MOVE ptr, hygiene_spill
.spill: beq new_alias
        ldy #PAIR_CAR
        jsr word_to_ptr2
        jsr is_current_alias
        beq .found
        ldy #PAIR_CDR
        jsr follow_ptr
        jmp .spill
.found:
.if PAGED
        MOVE acc, ptr2
.else
        GET ptr2
.endif
.done:  rts

new_alias:
.if PAGED
        ldy #OBJECT_TYPE
        lda (acc),y
        cmp #TYPE_ALIAS
        bne .named
.endif
        jsr is_occurrence
        jcs copy_occurrence
.if PAGED
.named:
        bit dialects_used
        bmi .general
        NEED_ROOM 3 * CELL_SIZE, .general
        ldy #MACRO_ENV
        LOAD_WORD ptr, macro_object
        START_OBJECT TYPE_ALIAS, 4
        NEXT_FIELD acc, acc+1
        NEXT_FIELD ptr, ptr+1
        NEXT_FIELD stamp, stamp+1
        NEXT_FIELD #NIL, #0
        TAKE_OBJECT 4
        jmp .made
.general:
.endif
        jsr push
        ldy #MACRO_ENV + 1
        lda (macro_object),y
        tax
        dey
        lda (macro_object),y
.if PAGED
        bne .has_env
        jsr caller_truth
        ldx #0
.has_env:
.endif
        jsr push_ax
        SAVE stamp
        jsr push_nil
        jsr pop_alias
.made:  lda HYGIENE_PTR+1
        cmp #>HYGIENE_END
        bcs .full
        ldy #ALIAS_SYMBOL + 1
        lda (acc),y
        tax
        dey
        lda (acc),y
        ldy #0
        sta (HYGIENE_PTR),y
        iny
        txa
        sta (HYGIENE_PTR),y
        iny
        STORE_WORD HYGIENE_PTR, acc
        lda #HYGIENE_ENTRY_SIZE
.if PAGED
        ADD_A HYGIENE_PTR
        rts
.else
        ldx #HYGIENE_PTR
        jmp add_to_register
.endif
.full:  ldx #hygiene_spill
        jsr cons_onto_register
        jmp take_car

; An occurrence in a template gives an occurrence of its name's alias, which passes its notes back.
copy_occurrence:
        lda #NOTE_COPIED
        jsr add_note
        jsr push_then_bare
        jsr template_symbol
        jsr pop_arg
        jmp make_occurrence

; Z set if the alias in ptr2 is this expansion's for the symbol in acc.
is_current_alias:
        ldy #ALIAS_SYMBOL
        lda (ptr2),y
        cmp acc
        bne has_stamp_done
        iny
        lda (ptr2),y
        cmp acc+1
        bne has_stamp_done
; has_current_stamp: test whether this expansion made an alias.
; in: ptr2   out: Z set if so   clobbers: A Y   may collect: no
has_current_stamp:
        ldy #ALIAS_STAMP
        lda (ptr2),y
        cmp stamp
        bne has_stamp_done
        iny
        lda (ptr2),y
        cmp stamp+1
has_stamp_done:
        rts

; (hygiene [on])
prim_hygiene:
.if PAGED
        lda dialect
        jne dialect_prim_hygiene
.endif
        txa
        beq .answer
        jsr is_false
        beq .store
        lda #ALIASING
.store: sta hygiene_on
.answer:
        lda hygiene_on
        cmp #1
        jmp load_if_carry
