; Filling the tokens of a macro's entry, in the least time. With room to spare nothing collects, so each pair is written
; in its place, in order, and the lists that are open wait on the 6502's stack.

filled_form = num
hole        = routine           ; the next pair goes where the cdr of a pair at this address would be
next_argument_at = text
last_symbol = remainder         ; a name often comes again before any other
last_alias  = remainder + 2

MOST_QUICK_ARGUMENTS = 32
PAGES_TO_SPARE = 24
MOST_SPLICES = (MACRO_ENTRY_SIZE - ENTRY_TEMPLATE) / 2
.assert MOST_SPLICES * MOST_QUICK_ARGUMENTS * CELL_SIZE < 256 * (PAGES_TO_SPARE - 2 * RUNNING_RESERVE)

; POINTER = the arguments from number X on. Leaves X at 0.
.macro SKIP_ARGUMENTS POINTER
        MOVE @POINTER, macro_cursors
        dex
        beq .found
.skip:  ldy #PAIR_CDR
        lda (@POINTER),y
        sta tmp
        iny
        lda (@POINTER),y
        sta @POINTER+1
        lda tmp
        sta @POINTER
        dex
        bne .skip
.found:
.endm

; Link the pair at hp into the open list, whose last it then is. Y is PAIR_CAR + 1.
.macro LINK_PAIR
        iny
        lda hp
        tax
        sta (hole),y
        iny
        lda hp+1
        sta (hole),y
        sta hole+1
        stx hole
        txa
        clc
        adc #CELL_SIZE
        sta hp
        bcc .same_page
        inc hp+1
.same_page:
.endm

; fill_template: fill the entry at MACRO_PTR, or raise $0E.
; in: as start_macro leaves it   out: acc   clobbers: all   may collect: yes
fill_template:
        lda MACRO_ARGC
        cmp #MOST_QUICK_ARGUMENTS
        bcs .general
        lda gc_stress
        ora dialects_used
        bne .general
        lda hp+1
        adc #PAGES_TO_SPARE
        cmp sp+1
        bcs .general
        lda (MACRO_PTR),y
        cmp #TOKEN_OPEN
        bne .general
        sty token_at
        dey
        lda (MACRO_PTR),y
        eor MACRO_ARGC
        sta uneven
        SET_WORD hole, filled_form - PAIR_CDR
        sta open_lists
        sta last_symbol
        jmp .token
.general:
        lda #0
        jmp fill_template_generally

.object:
        sec
        rol
        sec
        rol
        tax
        iny
        sty token_at
        lda (MACRO_PTR),y
        cmp #SYMBOL_PAGE
        bne .alias
        cpx #<sym_t
        jcc .item               ; the core's names get no aliases
.alias: cpx last_symbol
        bne .new
        cmp last_symbol+1
        bne .new
        ldx last_alias
        lda last_alias+1
        jmp .item
.new:   stx acc
        sta acc+1
        ldy #OBJECT_TYPE
        lda (acc),y
        cmp #TYPE_SYMBOL
        beq .symbol
        jsr prim_alias
        jmp .in_acc
.symbol:
        bit EXPAND_FLAG
        bvc .in_acc
        MOVE last_symbol, acc
        jsr find_or_make_alias
        MOVE last_alias, acc
.in_acc:
        ldx acc
        lda acc+1
        jmp .item
.parameter:
        tax
        dex
        cpx MACRO_ARGC
        jcs .misfit
        inx
        SKIP_ARGUMENTS ptr
.first: ldy #PAIR_CAR
        X_A_FROM ptr
.item:
TRACE_QUICK_FILL = *
        ldy #PAIR_CAR + 1
        sta (hp),y
        dey
        txa
        sta (hp),y
        iny
        LINK_PAIR
.token: inc token_at
        ldy token_at
        lda (MACRO_PTR),y
        jmi .object
        cmp #TOKEN_SPLICE
        bcc .parameter
        cmp #TOKEN_CLOSE
        bne .other
        ldy #PAIR_CDR
        lda #NIL
        sta (hole),y
        iny
        lda #0
        sta (hole),y
        dec open_lists
        bpl .outer
        MOVE acc, filled_form
        lda uneven
        bne .misfit
        rts
.misfit:
        jmp wrong_macro_arguments
.outer: pla
        sta hole
        pla
        sta hole+1
        bne .token
.other: cmp #TOKEN_NUMBER
        bcc .rest
        beq .number
        cmp #TOKEN_OPEN
        beq .open
        asl
        and #2 * (TOKEN_SMALL - 1)
        tax
        lda #0
        jmp .item
.number:
        jsr next_template_byte
        jsr with_next_byte
        jmp .in_acc
.open:  inc open_lists
        ldy #PAIR_CAR + 1
        LINK_PAIR
        lda hole+1
        pha
        lda hole
        pha
        SUBTRACT hole, PAIR_CDR
        jmp .token
.rest:  lsr
        inc token_at
        iny
        lda (MACRO_PTR),y
        bcs .body
        jsr .arguments
.spliced:
TRACE_QUICK_FILL_SPLICE = *
        lda next_argument_at+1
        jeq .token
        ldy #PAIR_CAR
        lda (next_argument_at),y
        sta (hp),y
        iny
        lda (next_argument_at),y
        sta (hp),y
        LINK_PAIR
        dey
        FOLLOW next_argument_at
        jmp .spliced
.body:  cmp MACRO_ARGC
        bne .many
        ldx #0
        stx uneven
        jmp .parameter
.many:  jsr .arguments
        ldx #NIL
        lda next_argument_at+1
        jeq .item
        MOVE acc, next_argument_at
        lda #<sym_begin
        jsr cons_symbol
        jmp .in_acc
.arguments:
        tax
        dex
        cpx MACRO_ARGC
        beq .enough
        jcs wrong_macro_arguments
.enough:
        inx
        SKIP_ARGUMENTS next_argument_at
        stx uneven
        rts
.assert TOKEN_BODY % 2 == 1

; template_begin: give the begin that a template puts around a body.
; in: nothing   out: acc   clobbers: all   may collect: yes
template_begin:
        lda #<sym_begin
        jsr load_symbol
        jmp template_symbol
