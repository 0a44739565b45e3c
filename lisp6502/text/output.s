; Where printed bytes go.

TO_CONSOLE = $00
TO_TOKEN   = $01
TO_COUNT   = $80                ; only add to text_out_at
TO_STRING  = $C0                ; into text_out
.assert HOST_BATCH == $40 && MODE_PROBE == $40, "tested with bit"

kept_y = gc_y                   ; putting a byte never collects

; newline: put a line feed.
; in: nothing   out: keeps X Y   clobbers: A vector gc_y token_length   may collect: no
newline:
        lda #LF
        SKIP_TWO
; space: put a space.
; in: nothing   out: keeps X Y   clobbers: A vector gc_y token_length   may collect: no
space:  lda #' '
; put_char: put a byte where output_mode says.
; in: A   out: keeps A X Y   clobbers: vector gc_y token_length   may collect: no
put_char:
        bit output_mode
        bmi .string
        pha
        lda output_mode
        bne .token
        pla
        bit expand_mode
        bvs .muted              ; a macro that is run on trial will be run again
TRACE_PRINT = *
        sta last_output
        bit host_flags
        bvs .batch
        cmp #LF
        jne send_byte
        lda #CR
        jsr send_byte
        lda #LF
        jmp send_byte
.batch: GIVE_OUTPUT
.muted: rts
.token: pla
        sty kept_y
        jsr add_to_token
        ldy kept_y
        rts
.string:
        bvc .counted
        pha
        sty kept_y
        ADD_WORDS vector, text_out, text_out_at
        ldy #OBJECT_DATA
        pla
        sta (vector),y
        ldy kept_y
.counted:
        INC_WORD text_out_at
check_length = *
        bit text_out_at+1
        jmi error_out_of_memory
        rts

; fresh_line: end the console's line, unless it is empty.
; in: nothing   out: keeps X Y   clobbers: A vector gc_y token_length   may collect: no
fresh_line:
        lda last_output
        cmp #LF
        bne newline
        rts

; print_inline: print the zero-terminated text that follows the call.
; in: nothing   out: keeps X   clobbers: A Y ptr2 vector gc_y token_length   may collect: no
print_inline:
        pla
        sta ptr2
        pla
        sta ptr2+1
        ldy #0
.char:  INC_WORD ptr2
        lda (ptr2),y
        beq .end
        jsr put_char
        jmp .char
.end:   lda ptr2+1
        pha
        lda ptr2
        pha
        rts

; print_hex: print a byte as two digits.
; in: A   out: keeps X Y   clobbers: A vector gc_y token_length   may collect: no
print_hex:
        pha
        lsr
        lsr
        lsr
        lsr
        jsr .digit
        pla
        and #$0F
.digit: cmp #10
        bcc .decimal
        adc #'A' - '9' - 2
.decimal:
        adc #'0'
        jmp put_char

; print_text: print bytes as they are.
; in: text, text_length   out: nothing   clobbers: A X Y ptr ptr2 vector text text_length gc_y token_length
; may collect: no
print_text:
        bit output_mode
        bmi .string
.char:  jsr next_text_byte
        bcc .done
        jsr put_char
        jmp .char
.string:
        bvc .counted
        ADD_WORDS ptr, text_out, text_out_at
        jsr point_at_data
        jsr copy_text
.counted:
        ADD_WORDS text_out_at, text_out_at, text_length
        jmp check_length
.done:  rts

; print_to_string: make a string of what a routine prints. It runs twice: once to measure, once to fill.
; in: A,X the routine, acc its argument   out: acc   clobbers: all   may collect: yes
print_to_string:
        jsr push_ax
        jsr push
        lda #TO_COUNT
        jsr .pass
        MOVE count, text_out_at
        lda #TYPE_STRING
        jsr allocate
        MOVE text_out, ptr
        lda #TO_STRING
        jsr .pass
        lda #TO_CONSOLE
        sta output_mode
        GET text_out
        jsr clear_register
        jmp drop2
.pass:  sta output_mode
        ldy #0
        sty text_out_at
        sty text_out_at+1
        jsr load_slot
        iny
        ldx #routine
        jsr slot_to_register
        jmp (routine)
