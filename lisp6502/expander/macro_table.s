; Defining macros, and their entries in the macro table.

LONGEST_ENTRY_NAME = ENTRY_COUNT - 1
MACRO_FIELDS = 5
.assert MACRO_NAME == OBJECT_DATA && MACRO_PROCEDURE == MACRO_NAME + 2 && MACRO_ENV == MACRO_NAME + 4
.assert MACRO_PARAMETERS == MACRO_NAME + 6 && MACRO_ENTRY == MACRO_NAME + 8, "make_macro pushes them in this order"

parameter_list  = tree_part
parameter_count = argc
not_plain       = sign
rest_number     = saved_y       ; that of the rest parameter, or 0

; need_macro_name: raise $0A unless a name can be a macro's.
; in: acc   out: acc = its symbol   clobbers: A X Y   may collect: no
need_macro_name:
        jsr name_nil
        jsr plain_symbol
.if PAGED
        jsr is_identifier
        bne not_for_a_macro
        lda switches
        and #BINDABLE_CORE
        bne .named
.endif
        jsr needs_alias
        bcc not_for_a_macro
.named:
        rts

need_macro_function:
        jsr push
        jsr prim_function
        jsr is_nil
        jsr pop_keeping_flags
        beq not_for_a_macro
        rts
not_for_a_macro:
        jmp error_bad_defmacro

; acc = the parameters of the macro whose (parameters . body) is in acc, or t if that is nil.
source_parameters:
        jsr is_pair
        jne load_true
        jsr take_car
        jmp bracketed_items

; make_macro: make the object of a macro or immediate.
; in: A its type, arg its environment; name, procedure and source on the stack, which stay   out: acc
; clobbers: A X Y arg ptr ptr2 count tmp   may collect: yes
make_macro:
        pha
        jsr slot2
        jsr plain_symbol
        jsr push_then_slot2
        jsr need_macro_function
        jsr push_acc_and_arg
        jsr slot3
        jsr source_parameters
        jsr push
        lda #0
        jsr push_byte
        pla
        ldy #MACRO_FIELDS
        jmp pop_object

prim_define_immediate:
        jsr push_then_nil
        lda #TYPE_IMMEDIATE
        SKIP_TWO
; (%define-macro name procedure source)
prim_define_macro:
        lda #TYPE_MACRO
        pha
        jsr push_then_slot2
        jsr need_macro_name
        ldy #4
        jsr store_slot
        jsr clear_arg
.if PAGED
        jsr dialect_env
        sta arg
        lda #SYSTEM_ENV
.endif
        bit system_mode
        bpl .has_env
        sta arg
.has_env:
        pla
        jsr make_macro
TRACE_GLOBAL_MACRO = *
        ldy #4
        jsr load_slot_to_arg
        jsr push
        jsr define_global
        jsr pop
        bit system_mode
        bmi .defined
        jsr type_of
        cmp #TYPE_MACRO
        bne .defined
        jsr claim_entry
.defined:
        jsr slot2
        jmp drop3

; release_entry: free the table's entry for a symbol's value, if that is its macro.
; in: arg the symbol   out: nothing   clobbers: A X Y ptr ptr2 vector   may collect: no
release_entry:
        ldy #SYMBOL_VALUE
        LOAD_WORD ptr, arg
        ldx #ptr
        jsr type_of_register
        cmp #TYPE_MACRO
        bne .done
        ldy #MACRO_NAME         ; a macro may be the value of other names too
        lda (ptr),y
        cmp arg
        bne .done
        ldy #MACRO_ENTRY
        jsr word_to_ptr2
        beq .done
        lda #0
        sta (ptr),y
        dey
        sta (ptr),y
clear_entry = *
        ldy #ENTRY_NAME
clear_entry_from = *
        lda #0
.byte:  sta (ptr2),y
        iny
        cpy #MACRO_ENTRY_SIZE
        bne .byte
.done:  rts

; open_entry: give a macro a free entry with its name, if there is one and the name fits.
; in: acc   out: carry set if so, ptr2 = the entry   clobbers: all   may collect: yes
open_entry:
        jsr acc_to_arg
        jsr load_macro_name
        jsr symbol_name
        lda text_length
        beq .none
        cmp #LONGEST_ENTRY_NAME + 1
        bcs .none
        SET_WORD ptr2, MACRO_TABLE
.entry: ldy #ENTRY_NAME
        lda (ptr2),y
        beq .free
        lda #MACRO_ENTRY_SIZE
        ldx #ptr2
        jsr add_to_register
        lda ptr2+1
        cmp #>HYGIENE_TABLE
        bne .entry
.none:  clc
        rts
.free:  jsr clear_entry
        jsr copy_text
        ldy #MACRO_ENTRY
        STORE_WORD arg, ptr2
        sec
        rts

; Put the macro in acc in the table if it fits. Its source is on the stack. Nothing here collects.
claim_entry:
        jsr acc_to_fn
        FIELD MACRO_PARAMETERS
        PUT parameter_list
        lda #0
        sta parameter_count
        sta rest_number
        sta not_plain           ; non-zero once a parameter is optional, nested, or a keyword's own
        jsr push
.parameter:
        jsr next_item
        bcc .counted
        jsr keyword_kind
        bcs .keyword
        inc parameter_count
        jsr is_identifier
        beq .parameter
.not_plain:
        inc not_plain
        bne .parameter
.keyword:
        cmp #OP_REST_ARGUMENTS
        bne .not_plain
        ldx parameter_count
        inx
        stx rest_number
        bne .parameter
.counted:
        jsr drop
        jsr is_nil
        beq .proper
        inc not_plain
        jsr is_identifier
        bne .proper
        dec not_plain
        inc parameter_count
        lda parameter_count
        sta rest_number
.proper:
        lda parameter_count
        cmp #TOKEN_PARAMETERS + 1
        bcs .done
        jsr load_fn
        jsr open_entry
        bcc .done
        lda parameter_count
        ldy #ENTRY_COUNT
        sta (ptr2),y
        lda not_plain
        bne .procedure
        jsr write_template
        bcs .done
.procedure:
        ldy #ENTRY_TEMPLATE
        sty entry_at
        jsr clear_entry_from
        lda #TOKEN_PROCEDURE
        jsr write_token
        jsr load_fn
        FIELD MACRO_PROCEDURE
        jmp write_object
.done:  rts
