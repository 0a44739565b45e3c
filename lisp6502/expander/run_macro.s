; Running one macro: filling the tokens of its entry, or calling its procedure.

token_at   = argc               ; the offset in the entry of the token in hand
open_lists = sign
uneven     = saved_y            ; non-zero while the call has not been found to fit
skipped    = tmp                ; arguments
.assert ENTRY_COUNT + 1 == ENTRY_TEMPLATE && TOKEN_PARAMETERS < TOKEN_SPLICE && TOKEN_BODY == TOKEN_SPLICE + 1
.assert TOKEN_CLOSE < TOKEN_SMALL && TOKEN_SMALL == $40 && TOKEN_OBJECT == $80, "tokens are tested as ranges"

.if !PAGED
; run_macro: run a macro on a call.
; in: acc the call, macro_object, MACRO_PTR   out: acc   clobbers: all   may collect: yes
run_macro:
        MOVE stamp, stamp_count
        PUT macro_form
        jsr is_pair
        beq .call
        jsr load_nil            ; a name alone
        beq .arguments
.call:  jsr take_cdr
.arguments:
        PUT macro_cursors
        jsr count_pairs
        sta uneven
        lda count
        ldx count+1
        beq .counted
        lda #$FF
.counted:
        sta MACRO_ARGC
        jsr load_macro_form
TRACE_BEFORE:
        lda MACRO_PTR+1
        beq .own_procedure
        ldy #ENTRY_TEMPLATE
        sty token_at
        lda (MACRO_PTR),y
        cmp #TOKEN_PROCEDURE
        beq .entry_procedure
        lda uneven
        beq fill_template       ; only the procedure knows what to make of a dotted call
.own_procedure:
        GET macro_object
        FIELD MACRO_PROCEDURE
        bne .procedure
.entry_procedure:
        jsr next_template_byte
        jsr unpack_object
.procedure:
        jsr acc_to_fn
        ldy #MACRO_ENV
        lda (macro_object),y
        beq .built_in
        lda expand_mode
        and #MODE_HARMLESS
        bne wrong_macro_arguments       ; which ends the trial
        jsr reserve_for_program
.built_in:
        GET macro_cursors
        jsr push
        jsr list_of_one
        PUT macro_cursors
        GET env
        sta sym_env + SYMBOL_VALUE + 1
        lda acc
        sta sym_env + SYMBOL_VALUE
        jsr list_of_two
        jmp call_with_list
.endif

; wrong_macro_arguments: raise $0E for macro_form.
; in: nothing   out: does not return   clobbers: nothing   may collect: no
wrong_macro_arguments:
        jsr load_macro_form
        jmp error_macro_arguments

filled: lda uneven
        bne wrong_macro_arguments
        rts

; The items of the open lists wait on the stack, each list's above an UNBOUND.
; fill_template: make the expansion that a macro's tokens describe.
; in: MACRO_PTR, token_at = Y = ENTRY_TEMPLATE, A = 0, the call   out: acc   clobbers: all   may collect: yes
.if PAGED
fill_template_generally:
.else
fill_template:
.endif
        sta open_lists
        dey
        sty token_at
        lda (MACRO_PTR),y
        eor MACRO_ARGC
        sta uneven
.token: jsr next_template_byte
        bmi .object
        cmp #TOKEN_SMALL
        bcs .small
        cmp #TOKEN_OPEN
        beq .open
        bcs .close
        cmp #TOKEN_NUMBER
        beq .number
        cmp #TOKEN_SPLICE
        bcs .rest
        jsr arguments_from
        jsr is_pair
        bne wrong_macro_arguments
.first: jsr take_car
.item:
TRACE_FILL = *
        lda open_lists
        beq filled
        jsr push
        jmp .token
.object:
        jsr unpack_object
        jsr prim_alias
        jmp .item
.small: and #TOKEN_SMALL - 1
        jsr load_byte
        bcc .item
.number:
        jsr next_template_byte
        jsr with_next_byte
        jmp .item
.open:  inc open_lists
        LDAX UNBOUND
        jsr push_ax
        jmp .token
.close: dec open_lists
        bmi wrong_macro_arguments
        jsr load_nil
.pair:  lda #UNBOUND
        jsr is_on_top
        beq .closed
        jsr cons_popped
        jmp .pair
.closed:
        jsr drop
        jmp .item
.rest:  pha
        jsr next_template_byte
        jsr arguments_from
        lda #0
        sta uneven
        pla
        lsr
        bcs .body
.spliced:
TRACE_FILL_SPLICE = *
        jsr is_pair
        jne .token
        jsr push_first
        jsr tick
        jmp .spliced
.body:  jsr is_nil
        beq .item
        ldy #PAIR_CDR + 1
        lda (acc),y
        jeq .first
.if PAGED
        jsr push
        jsr template_begin
        jsr cons_onto_popped
.else
        lda #<sym_begin
        jsr cons_symbol
.endif
        jmp .item
.assert TOKEN_BODY % 2 == 1

; acc = the arguments from number A on.
arguments_from:
        tax
        dex
        stx skipped
        lda MACRO_ARGC
        cmp skipped
        jcc wrong_macro_arguments
        GET macro_cursors
.skip:  lda skipped
        beq token_taken
        dec skipped
        jsr take_cdr
        jmp .skip

; next_template_byte: take the template's next byte.
; in: MACRO_PTR, token_at   out: A, with its flags; Y = token_at   clobbers: nothing   may collect: no
next_template_byte:
        inc token_at
        ldy token_at
        lda (MACRO_PTR),y
; token_taken: return. It is a target for branches.
; in: nothing   out: nothing   clobbers: nothing   may collect: no
token_taken:
        rts

; unpack_object: take the rest of an object's token.
; in: A its first byte, MACRO_PTR, token_at   out: acc, token_at   clobbers: A Y   may collect: no
unpack_object:
        sec
        rol
        sec
        rol
; with_next_byte: make a value of a byte and the template's next.
; in: A the low byte, MACRO_PTR, token_at   out: acc, token_at   clobbers: A Y   may collect: no
with_next_byte:
        sta acc
        jsr next_template_byte
        sta acc+1
        rts
