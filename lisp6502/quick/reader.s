; The reader's quick path, for the plain atoms and round brackets in a list. Its stack is as read_list has it.

.macro ITEM_FROM SOURCE
        ldx #0
        beq .start
.blank: SKIP_{@SOURCE}
        dex
        jeq next_list_item      ; which looks for Ctrl-C
.start: PEEK_{@SOURCE} .new_line
        cpy #' '
        beq .blank
        lda small_bytes,y
        beq .no_atom
        cmp #'.'
        beq .general
        ldx #0
.byte:  sta token_buffer,x
        SKIP_{@SOURCE}
        inx
        bmi .rest
        PEEK_{@SOURCE} .rest
        lda small_bytes,y
        bne .byte
        lda byte_classes,y
        beq .rest
        lsr
        bcs .rest
        stx token_length
        jsr end_atom
        jmp plain_item
.rest:  stx token_length
        jsr go_on_with_atom
        jmp item_from_token
.no_atom:
        lda byte_classes,y
        bmi .blank
        cmp #BRACKET_BYTE
        bne .other
        SKIP_{@SOURCE}
        jmp round_item
.other: cmp #MARK_BYTE
        bne .comment
        SKIP_{@SOURCE}
        jmp marked_item
.comment:
        cpy #';'
        bne .general
        jsr skip_line
        jmp next_list_item
.general:
        jmp list_item_generally
    .if "{@SOURCE}" == "console"
.new_line:
        jsr edit_line
        jmp next_list_item
    .endif
.endm

round_item:
        ldx #0
        jsr round_token
        cmp #TOK_CLOSE
        beq .close
        jsr .open
; item_read: add an item to the list being read, and go on. Jump here.
; in: acc   out: acc = the list, by way of list_closed   clobbers: all   may collect: yes
item_read = *
TRACE_READ_ITEM = *
        ldy #PAIR_CAR
        jmp add_to_list
.close: ldy #5
        lda (sp),y
        cmp #')'
        jne list_ended
        ldy #2
        LOAD_WORD acc, sp
        SHRINK_STACK 6
        jsr reverse_in_place
        jmp list_closed
.open:  ENTER_WITH
; read_list: read what follows an opening bracket. Jump here, after enter.
; in: bracket   out: acc   clobbers: all   may collect: yes
read_list:
TRACE_READ_OPEN = *
        GROW_STACK 6
        ldy #5
        lda bracket
        sta (sp),y
        dey
        lda #0
        sta (sp),y
        dey
        sta (sp),y
        ldy #0
        sta (sp),y
        ldy #2
        lda #NIL
        sta (sp),y
        jmp next_list_item

marked_item:
        jsr mark_token
        cmp #TOK_COMMA
        bne .form
        ldx read_quasi
        jeq item_from_token
.form:  jsr read_compound
        jmp item_read

plain_item:
        jsr parse_plain_atom
TRACE_READ_ATOM = *
        ldy #PAIR_CAR
add_to_list:
        ADD_ITEM
        bcc next_list_item
        jsr enter_new_page
next_list_item:
        dec ticks
        bne .polled
        jsr poll
.polled:
        lda reader_switches
        jne list_item_generally
        BY_SOURCE list_item_generally, console_item
        ITEM_FROM host
console_item:
        ITEM_FROM console

parse_atom:
        lda reader_switches
        bne .general
        ldx token_length
        bmi .general
        lda token_buffer
        cmp #'#'
        beq .general
.letter:
        lda token_buffer - 1,x
        cmp #'Z' + 1
        bcs .next
        cmp #'A'
        bcs .general
.next:  dex
        bne .letter
; The same for a token that has no capitals.
parse_plain_atom = *
        ldx token_length
        lda token_buffer
        cmp #'9' + 1
        bcc .maybe_number
        cmp #'t'
        beq .maybe_true
        cmp #'f'
        bne .name
        cpx #{strlen("false")}
        beq .maybe_word
.name:  jmp intern
.maybe_true:
        cpx #{strlen("true")}
        bne .name
.maybe_word:
        lda token_buffer - 1,x
        cmp #'e'
        bne .name
.general:
        jmp parse_atom_generally
.maybe_number:
        cmp #'0'
        bcs .digit
        cmp #'&'
        beq .name
        dex                     ; no sign is a number by itself
        beq .name
        bne .general
.digit: and #$0F
        dex
        jeq load_byte
        dex
        bne .general
        asl
        sta tmp
        asl
        asl
        adc tmp
        sta tmp
        lda token_buffer + 1
        eor #'0'
        cmp #10
        bcs .general
        adc tmp
        jmp load_byte
