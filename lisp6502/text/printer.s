; The printer. It ends with "..." in a cycle, or past a limit that the caller sets. read_quasi follows what it would be
; in a reader of the output.

CIRCULAR_ITEMS = 20
WATCHED_DEPTH  = $0400          ; data this deep may be a cycle
.assert TYPE_CODE < TYPE_CLOSURE && TYPE_CLOSURE < TYPE_PRIMITIVE && TYPE_AUTOLOAD < TYPE_STRING
.assert TYPE_STRING < TYPE_INTEGER && TYPE_INTEGER < TYPE_KEYWORD && TYPE_ALIAS < TYPE_VECTOR && TYPE_SET < TYPE_MACRO
.assert TYPE_SPECIAL < TYPE_ERROR && TYPE_ERROR < TYPE_VARIABLE, "types are tested as ranges"

watched       = tree_part        ; the part being printed at that depth
printed_after = bracket         ; the comma before the part in hand, or else the bracket that will close around it

; display_items: display the items of a list with spaces between them.
; in: acc   out: acc = the last, or nil   clobbers: all   may collect: yes
display_items:
        jsr first_item
        bcc .done
.item:  jsr push
        jsr display_value
        jsr pop
        jsr has_items
        bne .done
        jsr space
        jsr next_item
        bcs .item
.done:  jmp drop

; display_value: print a value, as it is if it is a string or a symbol.
; in: acc   out: nothing   clobbers: all   may collect: yes
display_value:
        jsr type_of
        cmp #TYPE_STRING
        beq print_name
        cmp #TYPE_KEYWORD
        bcc print_value
        cmp #TYPE_VECTOR
        bcs print_value
; print_name: print a string or a symbol's name as it is.
; in: acc   out: nothing   clobbers: all   may collect: yes
print_name:
        jsr printed_name
        jsr need_text
        jmp print_text

; print_value: print a value so that it reads back. An error's report shows only the start of it.
; in: acc   out: nothing   clobbers: all   may collect: yes
print_value:
        lda no_collect
        and #CULPRIT_ITEMS
; print_limited: the same, stopping after some items.
; in: acc, A how many, or 0 for all   out: nothing   clobbers: all   may collect: yes
print_limited:
        sta print_budget
        lda #0
        sta print_stopped
        sta print_depth
        sta print_depth+1
        sta read_quasi
print_part_after:
        sta printed_after
print_part:
        lda print_stopped
        bne .done
        lda print_budget
        beq .within_budget
        dec print_budget
        beq stop_printing
.within_budget:
        jsr type_of
        beq .number
        cmp #TYPE_PAIR
        jeq print_nested
        cmp #TYPE_STRING
        beq print_string
        cmp #TYPE_INTEGER
        beq .number
        jcc print_opaque
        cmp #TYPE_VECTOR
        jcc print_symbol
        cmp #TYPE_MACRO
        jcc print_nested
        cmp #TYPE_NIL
        beq print_name
        jmp print_opaque
.number:
        jsr load_num
        jmp print_num
.done:  rts
        IN_ORDER TYPE_, 2, INTEGER, KEYWORD, SYMBOL, ALIAS, VECTOR

; stop_printing: end the output with an ellipsis.
; in: nothing   out: print_stopped   clobbers: A Y ptr2 vector gc_y token_length   may collect: no
stop_printing:
        inc print_stopped
        PRINT "..."
        rts

print_string:
        jsr need_text
        jmp print_quoted

; Only memory limits the depth. If that runs out, a string is an error, but the console has had the start already.
print_nested:
        lda print_depth+1
        sec
        sbc #>WATCHED_DEPTH
        bcc .go_on
        ldx #watched
        ora print_depth
        bne .deeper
        jsr store_register
        jmp .go_on
.deeper:
        jsr is_register
        beq stop_printing
        bit output_mode
        bmi .go_on
        jsr .has_room
        bcs .go_on
        jsr collect
        jsr .has_room
        bcs .go_on
        bcc stop_printing
.has_room:
        lda #LEAST_RESERVE + 1
        jmp has_pages
.go_on: INC_WORD print_depth
        jsr enter
        jsr is_vector
        beq print_vector
        bcc print_list
        cmp #TYPE_SET
        bne .map
        lda #'#'
        jsr put_char
.map:   jsr load_data
        lda #'\{'
        ldx #'}'
        jne print_items

print_vector:
        lda #'['
        jsr put_char
        jsr start_vector
        jsr next_element
        bcc .end
.item:  lda #']'
        jsr print_part_after
        jsr next_element
        bcc .end
        lda print_stopped
        bne .end
        jsr space
        jmp .item
.end:   jsr drop2
        lda #']'
close_bracket:
        ldx print_stopped
        bne leave_nested
        jsr put_char
leave_nested:
        DEC_WORD print_depth
        jmp leave

print_list:
        jsr quote_kind
        bcc .plain
        cpx #QUOTE_INDEX_COMMA
        bne .short
        lda read_quasi
        bne .short
        bit printed_after
        bvs .plain              ; here a comma would read as a space
.short: lda quote_marks,x
        jsr put_char
        cpx #QUOTE_INDEX_COMMA + 1
        bne .quoted
        lda #'@'
        jsr put_char
        lda #0
.quoted:
        and #$3F
        sta printed_after
        txa
        ora #TOK_QUOTE
        jsr pass_quote
        jsr take_cadr
        jsr print_part
        jsr pop_byte
        sta read_quasi
        jmp leave_nested
.plain: lda print_budget
        bne .bounded
        jsr count_pairs
        bpl .bounded
        lda #CIRCULAR_ITEMS
        sta print_budget
.bounded:
        lda #'('
        ldx #')'
print_items:
        jsr put_char
        txa
        jsr push_byte
        jsr first_item
        bcc .end
.item:  jsr tick
        ldy #3
        lda (sp),y
        jsr print_part_after
        lda print_stopped
        bne .end
        jsr next_item
        bcc .tail
        jsr space
        jmp .item
.tail:  jsr is_nil
        beq .end
        PRINT " . "
        jsr print_part
.end:   jsr drop
        jsr pop_byte
        jmp close_bracket

quote_marks:
        .byte "'`,,"
.assert TOK_QUOTE % 4 == 0, "an index is added to it with ora"
.assert ']' & '}' & $40 && !(')' & $40), "tested with bit"

; A function, macro, error or environment, whose type is in A.
print_opaque:
        tax
        PRINT "#<"
        cpx #TYPE_MACRO
        bcc .function
        cpx #TYPE_ERROR
        beq .error
        bcs .environment
        PRINT "macro"
        cpx #TYPE_AUTOMACRO
        beq .built_in
        ldy #MACRO_NAME
        cpx #TYPE_SPECIAL
        bne .named
        ldy #SPECIAL_NAME
        bne .named
.environment:
        PRINT "env"
        jmp .close
.error: PRINT "error $"
        ldy #ERROR_CODE
        lda (acc),y
        lsr
        jsr print_hex
        jmp .close
.function:
        PRINT "function"
        cpx #TYPE_CLOSURE
        bcc .code
        bne .built_in
        FIELD CLOSURE_CODE
.code:
.if PAGED
        jsr function_name
        jmp .found
.else
        ldy #CODE_NAME
.endif
.named: jsr load_field
.found: beq .close
.name:  jsr space
        jsr print_name
.close: lda #'>'
        jmp put_char
.built_in:
        PUT ptr
        SET_WORD acc, FIRST_BUILTIN - 4
.search:
        jsr next_builtin
        bcs .close
        jsr find_boot_value
        cmp ptr+1
        bne .search
        lda meaning
        cmp ptr
        bne .search
        beq .name
.assert TYPE_MACRO < TYPE_AUTOMACRO && TYPE_MACRO < TYPE_IMMEDIATE && TYPE_MACRO < TYPE_SPECIAL
.assert TYPE_AUTOMACRO < TYPE_ERROR && TYPE_IMMEDIATE < TYPE_ERROR, "the kinds of macro lie between these two"
.assert TYPE_ERROR < TYPE_NIL && TYPE_ERROR < TYPE_UNBOUND

.if !PAGED
; print_num: print a number in decimal.
; in: num   out: nothing   clobbers: A X Y tmp vector num gc_y token_length   may collect: no
print_num:
        lda num+3
        bpl .digits
        lda #'-'
        jsr put_char
        ldx #num
        jsr negate
.digits:
        lda #0
        pha
.digit: ldx #3
        lda #0
        sta tmp                 ; non-zero if the quotient is
.byte:  ldy num,x
        bne .divide
        tay
        beq .next
.divide:
        ldy #8
.bit:   asl num,x
        rol
        cmp #10
        bcc .low
        sbc #10
        inc num,x
        sty tmp
.low:   dey
        bne .bit
.next:  dex
        bpl .byte
        ora #'0'
        pha
        lda tmp
        bne .digit
        pla
.put:   jsr put_char
        pla
        bne .put
        rts
.endif
