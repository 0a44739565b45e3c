; Putting errors into words.

CULPRIT_ITEMS = 24
CHAIN_LINES   = 8

        SHARED TRACE_UNCAUGHT, lines_left, CHAIN_LINES

lines_left = argc
last_named = tree_part

error_messages:
        ERROR_TABLE_OF "messages"

; report_error: print an error that nothing caught, and go to the top level. Jump here.
; in: error_number, acc the culprit   out: does not return   clobbers: all   may collect: yes   switches pages: yes
report_error:
TRACE_UNCAUGHT = *
        dec no_collect
.if PAGED
        MOVE reported_culprit, acc
.endif
        lda job
        cmp #JOB_QUIET
        beq .same_line
        jsr fresh_line
.same_line:
        jsr error_code
        bit host_present
        bpl .no_host
        GIVE_ARGUMENT
        bit host_flags
        bvs .tell
        jsr fresh_line
.tell:  lda #COMMAND_ERROR
        jsr tell_host
        jsr print_host_reply
.no_host:
        PRINT "error $"
        jsr error_code
        jsr print_hex
        PRINT ": "
        jsr print_message
        jsr print_chain
.if PAGED
        jmp explain_error
.else
        jmp top_level
.endif

; Print the error's message, and its culprit in acc.
print_message:
        ldx error_number
        jeq display_items
        SET_WORD text, error_messages
        ldy #0
.other: dex
        beq .found
.byte:  lda (text),y
        INC_WORD text
        asl
        bcc .byte
        bcs .other
.found: jsr unpack_text
        jsr print_text
        jsr has_culprit
        bcc .done
        lda #':'
        jsr put_char
        jsr space
        jsr error_code
        cmp #$11
        jeq display_value
        lda #CULPRIT_ITEMS
        jmp print_limited
.done:  rts

; End the first line, and name the functions and macros that are under way, innermost first. A run of one name is one
; line. This empties the Lisp stack.
print_chain:
        lda #CHAIN_LINES
        sta lines_left
        CLEAR last_named
        jsr end_report_line
.frame: lda ip+1
        cmp #>resume_code
        bne .function
.assert >resume_code == >(resume_code + CALL_LENGTH), "ip is either, while 6502 code runs"
.if PAGED
        lda ip_mark             ; it is the expander that macros return to
        cmp #MARK(EXPANDER_PAGE)
        bne .search
.endif
.step:  jsr load_chain
        jsr is_pair
        bne .search
        jsr take_cdr
        ldy #PAIR_CDR
        ldx #chain
        jsr field_to_register
        jsr take_car
        jsr load_macro_name
        jsr start_chain_line
        bcc .step
        PRINT "macro "
        jsr end_chain_line
        jmp .step
.function:
        MOVE ptr, ip
.if PAGED
        ldx ip_mark
.endif
        jsr name_code_at
        beq .search
        jsr start_chain_line
        bcc .search
        jsr end_chain_line
.search:
        MOVE ptr, sp
        cmp #>STACK_TOP
        bcs .done
        jsr is_link
        beq .link
        jsr drop
        jmp .search
.link:  jsr pop_link
        jmp .frame
.done:  rts

; out: carry set if the name in acc gets a line
start_chain_line:
        ldx #last_named
        jsr is_register
        beq .skip
        jsr store_register
        lda lines_left
        bmi .skip
        dec lines_left
        bmi .cut
        PRINT "  in "
        sec
        rts
.cut:   PRINT "  ...\n"
.skip:  clc
        rts

end_chain_line:
.if PAGED
        jsr type_of             ; a dialect's function goes without its prefix
        cmp #TYPE_SYMBOL
        bne .whole
        jsr is_builtin
        bcc .whole
        ldy #SYMBOL_KIND
        lda (acc),y
        cmp #DIRECTORY_SYMBOL
        bne .whole
        jsr symbol_name
        ldy #0
.byte:  dec text_length
        beq .whole
        lda (text),y
        INC_WORD text
        cmp #':'
        bne .byte
        jsr print_text
        jmp end_report_line
.whole:
.endif
        jsr print_value
end_report_line:
        lda #COMMAND_PLACE
        jsr tell_host
        beq .ended
        jsr print_host_reply
.ended: jmp newline

prim_error_message:
        jsr open_error
        LDAX print_message
        jmp print_to_string
