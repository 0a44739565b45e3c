; Where the expander and the top level ask the library's Lisp for help. It all goes through %advise, in
; modules/library/advice.lisp, which takes one of these and a value.

items_to_try = argc             ; for a docstring

        SHARED ADVISE_PARAMETERS, ADVISE_MACRO_PARAMETERS, ADVISE_DEFINITION, ADVISE_UNBOUND, ADVISE_FUNCTION_TEST
        SHARED ADVISE_LOADED
ADVISE_PARAMETERS       = 0     ; (parameters . body): gives the same with simple parameters, or nil if they are
ADVISE_MACRO_PARAMETERS = 1
ADVISE_DEFINITION       = 2     ; (name . definition), which has a docstring or replaces another
ADVISE_UNBOUND          = 3     ; a global that is used and has no value yet
ADVISE_FUNCTION_TEST    = 4     ; the name of a function, which is the test of an if
ADVISE_LOADED           = 5     ; nothing: a file has ended
ADVISE_ERROR            = 6     ; the culprit of the error just reported

; acc = what %advise says of case A and acc; or nil, while the linker has not got as far as that.
advise: pha
        lda #<sym_advise
        jsr library_function
        pla
        ldx fn+1
        jeq load_nil
        tax
        jsr enter
        txa
        asl
        ldx #0
        jsr push_ax
        ldx #2
        jmp call_entered

; The same for effect, and only about the user's code as it is compiled. Keeps acc.
remark: bit system_mode
        bmi .done
        bit expand_mode
        bmi .done
        pha
        jsr push
        pla
        jsr advise
        jmp pop
.done:  rts

; simplify_parameters: rewrite a function whose parameters have &key, &aux, supplied-p or patterns.
; in: acc (parameters . body), A one of the first two cases   out: acc   clobbers: all   may collect: yes
simplify_parameters:
        pha
        jsr is_pair
        bne .look
        ldy #PAIR_CAR
        X_A_FROM acc
        jsr are_plain_parameters
        bcc .look
        pla
        rts
.look:
        jsr push
        jsr is_pair
        bne .as_it_is
        jsr take_car
        jsr vector_items
        jsr count_pairs
        bmi .as_it_is
        jsr push
.item:  jsr next_item
        bcc .simple
        jsr is_identifier
        bne .ask
        jsr plain_symbol
        lda #<sym_key
        jsr is_symbol
        beq .ask
        lda #<sym_aux
        jsr is_symbol
        bne .item
.ask:   jsr drop
        jsr slot0
        pla
        jsr advise
        jsr is_nil
        jeq pop
        jmp drop
.simple:
        jsr drop
.as_it_is:
        pla
        jmp pop

; note_definition: keep the docstring of a global function or macro, or forget that of the one it replaces.
; in: arg the name; acc (parameters . body), perhaps after lambda   out: keeps acc   clobbers: all   may collect: yes
note_definition:
        ldx #arg
        jsr type_of_register
        cmp #TYPE_SYMBOL
        bne .done
        jsr push
        ldy #SYMBOL_VALUE + 1
        lda (arg),y
        bne .note
        jsr push
        lda #3
        sta items_to_try
.item:  jsr next_item
        jsr type_of
        cmp #TYPE_STRING
        beq .documented
        dec items_to_try
        bne .item
        jsr drop
        jmp pop
.documented:
        jsr drop
        jsr slot0
.note:  jsr cons
        lda #ADVISE_DEFINITION
        jsr remark
        jmp pop
.done:  rts

; note_reference: remark on a global that has no value.
; in: acc and meaning, from resolve   out: keeps both   clobbers: all   may collect: yes
note_reference:
        lda meaning+1
        bne .done
        lda meaning
        cmp #UNBOUND
        bne .done
        jsr is_variable
        beq .done
        ldx #defining
        jsr is_register
        beq .done
        lda system_mode
        ora expand_mode
        bmi .done
        jsr push
        jsr plain_symbol
        jsr is_called
        bne .ask
        lda job
        cmp #JOB_QUIET
        beq .loading
        lda open_files
        beq .ask
.loading:
        jsr note_call
        jsr slot0
        jsr plain_symbol
        lda sym_suspects + SYMBOL_VALUE + 1
        bne .ask
        jsr is_spelt_in_scope   ; otherwise it is a function that is defined further down, which must be quick
        bne .noted
.ask:   lda #ADVISE_UNBOUND
        jsr advise
.noted: jsr pop
        jmp no_meaning
.done:  rts

; Z set if the form being expanded is a call of the symbol in acc.
is_called:
        lda form
        and #TAG_MASK
        cmp #TAG_PAIR
        bne .done
        ldy #PAIR_CAR
        X_A_FROM form
        jmp is_same_as_xa
.done:  rts

; Z set if a variable in scope has the symbol in acc, or an alias of it, for its name.
is_spelt_in_scope:
        MOVE ptr, env
.variable:
        ldx #ptr
        jsr type_of_register
        cmp #TYPE_VARIABLE
        bne .done
        ldy #VARIABLE_NAME
        X_A_FROM ptr
        jsr is_same_as_xa
        beq .done
        ldy #VARIABLE_NEXT
        FOLLOW ptr
        jmp .variable
.done:  rts

; While a file loads, add (acc . defining) to %undefined unless it is there, and drop those that have been defined.
note_call:
        lda sym_undefined + SYMBOL_VALUE + 1
        bne .listed
        SET_WORD sym_undefined + SYMBOL_VALUE, NIL
.listed:
        SET_WORD ptr, sym_undefined + SYMBOL_VALUE - PAIR_CDR
.link:  ldy #PAIR_CDR
        LOAD_WORD ptr2, ptr
        beq .new
        ldy #PAIR_CAR
        LOAD_WORD tmp, ptr2
        ldy #PAIR_CAR
        FOLLOW tmp
        cpx acc
        bne .other
        cmp acc+1
        beq .done
.other: ldy #SYMBOL_VALUE
        lda (tmp),y
        eor #UNBOUND
        iny
        ora (tmp),y
        bne .drop
        MOVE ptr, ptr2
        jmp .link
.done:  rts
.drop:  ldy #PAIR_CDR
        LOAD_WORD tmp, ptr2
        dey
        STORE_WORD ptr, tmp
        jmp .link
.new:   jsr push
        MOVE acc, defining
        jsr cons_popped
        jsr push
        MOVE acc, sym_undefined + SYMBOL_VALUE
        jsr cons_popped
        MOVE sym_undefined + SYMBOL_VALUE, acc
        rts

; note_test: remark on an if whose test is the name of a function.
; in: acc its operands   out: nothing   clobbers: all   may collect: yes
note_test:
        bit expand_mode
        bmi .done
        jsr take_car
        jsr type_of
        cmp #TYPE_SYMBOL
        bne .done
        jsr resolve
        ldx #meaning
        jsr type_of_register
        cmp #TYPE_CODE
        bcc .done
        cmp #TYPE_STRING
        lda #ADVISE_FUNCTION_TEST
        jcc remark
.done:  rts

; note_file_end: note_source_end, if that was the outermost file: one that a program loads may call what the program has
; yet to define.
; in: open_files, job   out: nothing   clobbers: all   may collect: yes
note_file_end:
        lda open_files
        ora job
        bne no_more_notes
.assert JOB_PRINT == 0
; note_source_end: warn of the functions that were called and never defined.
; in: nothing   out: nothing   clobbers: all   may collect: yes
note_source_end:
        lda sym_undefined + SYMBOL_VALUE + 1
        beq no_more_notes
        jsr load_nil
        lda #ADVISE_LOADED
        jmp advise
no_more_notes:
        rts

; explain_error: add hints to the report of an error, and go back to the top level. Jump here.
; in: error_number, reported_culprit   out: does not return   clobbers: all   may collect: yes   switches pages: yes
explain_error:
        ldx #$FF
        txs
        jsr reset_evaluator
        lda error_number
        cmp #error_number_unbound
        beq .explain
        cmp #error_number_bad_defmacro
        beq .explain
        cmp #error_number_bad_token
        bne .about_form
        lda reader_switches
        and #FUNCTION_QUOTE
        bne .explain
.about_form:
        cmp #error_number_macro_arguments
        bcc .done
        cmp #error_number_malformed + 1
        bcs .done
.assert error_number_malformed == error_number_macro_arguments + 2, "macro_shape lies between"
.explain:
        MOVE acc, reported_culprit
        lda #ADVISE_ERROR
        jsr advise
.done:  SET_WORD sym_undefined + SYMBOL_VALUE, UNBOUND ; the file that called them will not be finished
        jmp top_level
