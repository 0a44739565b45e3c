; The instructions that take a macro's arguments apart, and the primitives that macros call.

; load_macro_form: get the call being expanded.
; in: nothing   out: acc   clobbers: A X   may collect: no
load_macro_form:
        ldx #macro_form
        jmp load_register

; out: carry set and acc = the next argument; or carry clear and acc = the tail
take_argument:
.if PAGED
        jsr load_cursor
        IS_PAIR acc
        clc
        bne .done
        ldy #PAIR_CDR + 1
        lda (acc),y
        ldy #PAIR_CAR + 1
        sta (macro_cursors),y
        iny
        lda (acc),y
        ldy #PAIR_CAR
        sta (macro_cursors),y
        FOLLOW acc
.else
        jsr load_cursor
        jsr is_pair
        clc
        bne .done
        ldy #PAIR_CDR
        ldx #tmp
        jsr field_to_register
        ldy #PAIR_CAR
        STORE_WORD macro_cursors, tmp
        jsr take_car
.endif
        sec
.done:  rts

load_cursor:
        ldy #PAIR_CAR
        LOAD_WORD acc, macro_cursors
        rts

op_PUSH_NEXT_ARGUMENT:
        jsr push
op_NEXT_ARGUMENT:
        jsr take_argument
        jcs next
arguments_misfit:
        ldy #PAIR_CDR + 1
        lda (macro_cursors),y
        jeq wrong_macro_arguments
; prim_misfit: raise the error for a call that fits none of its macro's clauses or rules.
; in: macro_form   out: does not return   clobbers: all   may collect: yes
prim_misfit:
        jsr load_macro_form
        jmp error_macro_shape

op_OPTIONAL_ARGUMENT:
        jsr take_argument
        bcs .given
TRACE_DEFAULT = *
        jsr load_unbound
.given: jmp next

op_REST_ARGUMENTS:
        jsr load_cursor
        lda #0
        sta (macro_cursors),y
        dey
        lda #NIL
        sta (macro_cursors),y
        jmp next

op_OPEN_ARGUMENT:
        jsr take_argument
        bcc arguments_misfit
        jsr is_vector
        bne .list
        jsr open_vector
.list:  jsr is_nil
        beq .open
        jsr is_pair
        bne prim_misfit
.open:  ldx #macro_cursors
        jsr cons_onto_register
        jmp next

op_END_ARGUMENTS:
        jsr take_argument
        bcs arguments_misfit
        jsr is_nil
        bne arguments_misfit
TRACE_ARGUMENTS_END = *
        ldy #PAIR_CDR
        FOLLOW macro_cursors
        jmp next

op_MACRO_FORM:
        jsr load_macro_form
        jmp next

; What a macro's Lisp tells the host:
;   (number pattern . outcome)  a clause was tried. It fits if the outcome is t, or [(names . values)] for its variables.
;                               Otherwise that is nil, or (pattern . form) for the part that misfits.
;   (name depth . value)        a binding of a rule, as modules/syntax.lisp has them
;   ("name" . value)            a parameter that a let binds; with no name, the default for the next
;   (t what . more)             with one of these
WATCH_RULES    = 0              ; (dots literals rules): they are about to be tried
WATCH_REPEAT   = 1              ; (template count tail): its first item, which count ellipses follow, is to be filled
WATCH_REPEATED = 2              ; (items): that gave these, with the tail

; prim_watched: (%watched note) is only there to be watched.
; in: acc   out: keeps acc   clobbers: nothing   may collect: no
prim_watched:
TRACE_CLAUSE:
        rts

; (macro-depth-limit [n])
prim_depth_limit:
        txa
        beq .answer
        jsr need_byte
        ldx num+1
        bne .bad
        tax
        dex
        cpx #250
        bcs .bad
        sta depth_limit
.answer:
        lda depth_limit
        jmp load_byte
.bad:   jmp error_range

; prim_malformed: raise the error for a library macro whose call is no proper form.
; in: macro_form   out: does not return   clobbers: all   may collect: yes
prim_malformed:
        jsr load_macro_form
        jmp error_malformed
