; Printing a symbol so that it reads back, and showing in an error what the eye would miss.

code_point = num
bytes_left = num + 2            ; of the character

; printed_name: replace an alias by its symbol. Only a string can carry its spelling into the program.
; in: acc any value   out: acc   clobbers: A X Y   may collect: no
printed_name:
        bit output_mode
        jpl plain_symbol
        jmp symbol_as_data

; A name that would read as something else is written #"name". A gensym cannot read back in any case.
; print_symbol: print a symbol.
; in: acc   out: nothing   clobbers: all   may collect: yes
print_symbol:
        jsr printed_name
        jsr text_to_token
        jsr acc_to_arg
        jsr reads_as_name
        bcs .as_it_is
        jsr find_symbol
        bcc .as_it_is
        jsr is_arg
        bne .as_it_is
        lda #'#'
        jsr put_char
        jsr token_text
        jmp print_quoted
.as_it_is:
        jsr token_text
        lda token_buffer
        cmp #'@'
        bne .byte
        lda printed_after
        cmp #','
        bne .byte
        jsr space               ; or it would be a splice
.byte:  jsr next_text_byte
        bcc done_spelling
        jsr put_visibly
        jmp .byte

; Carry set if the token, printed here, would read as the symbol of that name.
reads_as_name:
        ldy token_length
        beq .no
.if PAGED
.small: ldx token_buffer - 1,y  ; most are plain bytes that start with a letter
        lda small_bytes,x
        beq .unusual
        dey
        bne .small
        cmp #'a'
        bcc .unusual
        cmp #'t'
        beq .word
        cmp #'f'
        beq .word
        sec
        rts
.unusual:
        ldy token_length
.endif
.byte:  lda token_buffer - 1,y
        cmp #' ' + 1
        bcc .no
        cmp #DELETE_BYTE
        beq .no
        jsr find_delimiter
        beq .no
        jsr fold_case
        cmp token_buffer - 1,y
        bne .no
        dey
        beq .first
        cmp #NO_BREAK_TAIL
        bne .byte
        lda token_buffer - 1,y
        cmp #NO_BREAK_LEAD
        bne .byte
.no:    clc
        rts
.first: cmp #'#'
        beq .no
        cmp #'~'
        bne .word
        lda read_quasi
        bne .no
        lda token_buffer + 1
        cmp #'@'
        bne .word
        ldx token_length
        dex
        bne .no
.word:  jsr is_token_dot
        beq .no
        jsr parse_number
        bcs .no
        jsr find_spelling
        bcs .no
        sec
done_spelling:
        rts

; The code points that an error shows as <U+200B>: each a high byte, then the first and the last low byte. They are
; spaces, marks with no width, and the quotes and dashes of word processors.
unseen_ranges:
        .byte $00, $80, $A0
        .byte $00, $AD, $AD
        .byte $20, $00, $6F
        .byte $30, $00, $00
        .byte $FE, $00, $FF
unseen_ranges_end:

; put_visibly: put a byte that was taken from text; in an error, if it starts such a character, put that by its code.
; in: A, text, text_length   out: text, text_length   clobbers: A X Y ptr2 vector num gc_y token_length
; may collect: no
put_visibly:
        ldx print_budget
        beq .put
        cmp #NO_BREAK_LEAD
        bcc .put
        cmp #$F0
        bcs .put
        pha
        ldy #0
        sty code_point+1
        cmp #$E0
        and #$1F
        sta code_point
        tya
        adc #1
        sta bytes_left
.byte:  cpy text_length
        beq .ordinary
        lda (text),y
        asl
        asl
        ldx #6
.bit:   asl
        rol code_point
        rol code_point+1
        dex
        bne .bit
        iny
        cpy bytes_left
        bne .byte
.range: lda unseen_ranges,x
        cmp code_point+1
        bne .next
        lda code_point
        cmp unseen_ranges + 1,x
        bcc .next
        lda unseen_ranges + 2,x
        cmp code_point
        bcs .unseen
.next:  inx
        inx
        inx
        cpx #unseen_ranges_end - unseen_ranges
        bne .range
.ordinary:
        pla
.put:   jmp put_char
.unseen:
        pla
.taken: jsr next_text_byte
        dec bytes_left
        bne .taken
        PRINT "<U+"
        lda code_point+1
        jsr print_hex
        lda code_point
        jsr print_hex
        lda #'>'
        bne .put
