; Translating one function, an instruction at a time.

; What the first pass must know of an instruction: that it does not use acc, never leads to the next, or jumps.
ENDS  = $80
JUMPS = $01
.macro TRAITS FIRST, SECOND
    .shift 2
    .while @argc > 0
        .define TRAITS_OF_{@1} @FIRST, @SECOND
        .shift
    .endw
.endm
        TRAITS LABEL_NO_VALUE, 0, NIL, TRUE, SMALL, CONSTANT, LOCAL, GLOBAL, TEMPLATE_SYMBOL, POP, CLOSURE
        TRAITS 0, ENDS, RETURN, TAIL_GLOBAL, TAIL_CONSTANT, TAIL_LOCAL
        TRAITS 0, ENDS | JUMPS, JUMP
        TRAITS LABEL_NO_VALUE, ENDS | JUMPS, LOOP

; These belong to a macro's procedure or to a frame too long for the slots, which stay bytecode.
.macro UNTRANSLATED_ARE
    .while @argc > 0
translate_{@1} = 0
        .shift
    .endw
.endm
        UNTRANSLATED_ARE FAR_LOCAL, SET_FAR_LOCAL, ARGUMENTS, RESUME
        UNTRANSLATED_ARE NEXT_ARGUMENT, OPTIONAL_ARGUMENT, REST_ARGUMENTS, OPEN_ARGUMENT, END_ARGUMENTS, MACRO_FORM

.undef BYTECODE
.undef FUSED
.macro BYTECODE NAME, OPERANDS
    .if COLUMN == "translations"
        .word translate_{@NAME}
    .elif defined(TRAITS_OF_{@NAME})
        .byte TRAITS_OF_{@NAME}
    .else
        .byte 0, JUMPS * {indexof(@OPERANDS, "jj") == 0}
    .endif
.endm
.macro FUSED
.endm
.macro OPCODE_COLUMN WHAT
    .define COLUMN {@WHAT}
    .include "lisp6502/bytecodes.inc"
.endm
translations:
        OPCODE_COLUMN "translations"
traits: OPCODE_COLUMN "traits"

; translate: give a function native code, flushing the rest if the page is full. None may be running.
; in: callee its code, tmp its mark   out: Y = its place in the table; carry set, or clear if it stays bytecode
; clobbers: A X scratch fn and the compiler's and collector's variables   may collect: no
translate:
        MOVE own_code, callee
        lda tmp
        sta source_mark
        jsr show_native_page
        lda #0
        sta NATIVE(can_sink)    ; its place may be needed
        tsx
        stx give_up_sp
start_over:
TRACE_TRANSLATING = *
        lda NATIVE(code_end)
        sta out
        lda NATIVE(code_end) + 1
        sec
        sbc #>SPARE_WINDOW_BELOW
        sta out+1
        lda NATIVE(function_count)
        sta had_functions
        lda NATIVE(constant_count)
        sta had_constants
        MOVE callee, own_code
        lda source_mark
        sta tmp
        jsr find_in_table
        bcs .listed
        jsr add_function
.listed:
        sty the_function
        jsr copy_source
        jsr need_likely_room
        jsr start_source
        jsr find_labels
        jsr start_source
        jsr start_function
.instruction:
        jsr label_here
        beq .unlabelled
TRACE_NATIVE_LABEL = *
        jsr place_label
.unlabelled:
TRACE_NATIVE_STEP = *
        lda depth
        sta depth_before
        ldy #0
        sty site_extra
        lda (at),y
        iny
        sty next_operand
        jsr translate_opcode
        jsr next_instruction
        bcc .instruction
        jsr finish_function
TRACE_TRANSLATED = *
        sec
translated:
        ldx give_up_sp
        txs
        php
        jsr running_address
        MOVE NATIVE(code_end), word
        jsr show_heap
        plp
        ldy the_function
        rts
had_functions  = frame_depth

; refuse: leave the function as bytecode, and return from translate. The sites and constants that were made stay until
; the next flush, and so does the code that they point into.
; in: the_function   out: does not return   clobbers: A X Y word   may collect: no
refuse: lda #REFUSED
leave_out:
        ldy the_function
        sta NATIVE(arities),y
        clc
        bcc translated

; page_is_full: flush all native code, and start the function again; refuse it if it does not fit even alone. On a
; crowded page, leave it out instead.
; in: nothing   out: does not return   clobbers: as translate does   may collect: no
page_is_full:
        jsr is_crowded
        bcc .flush
        lda had_constants       ; the last may point at code that was never written
        sta NATIVE(constant_count)
        lda #LEFT_OUT
        bne leave_out
.flush:
        ldx give_up_sp
        txs
        jsr show_heap
        jsr flush_native
        jsr show_native_page
        inc full_flushes
        lda had_functions
        jne start_over
        MOVE callee, own_code   ; it does not fit even alone
        lda source_mark
        sta tmp
        jsr find_in_table
        jsr add_function
        sty the_function
        SET_WORD out, NATIVE(code_start)
        jmp refuse

translate_opcode:
        jsr split_opcode
        bcc .whole
        tax
        tya
        pha
        txa
        jsr translate_opcode
        pla
.whole: tay
        cpy #OP_SAME_CONSTANT
        beq .translate
        lda done
        and #$FF - DONE_ALIAS
        sta done
.translate:
        lda traits + 1,y
        sta unreachable
        lda translations + 1,y
        sta routine+1
        lda translations,y
        sta routine
        jmp (routine)

; find_in_table: the same as the runtime's find_function.
; in: callee its code, tmp its mark   out: carry set if it is there; Y = its place, or a free one   clobbers: A
; may collect: no
find_in_table:
        FIND_FUNCTION SPARE_WINDOW_BELOW

; add_function: enter the function that find_in_table has not found.
; in: callee, tmp, Y its place   out: keeps Y   clobbers: A   may collect: no
add_function:
        lda NATIVE(function_count)
        cmp #MOST_FUNCTIONS
        jcs page_is_full
        inc NATIVE(function_count)
        lda callee
        sta NATIVE(key_low),y
        lda callee+1
        sta NATIVE(key_high),y
        lda tmp
        sta NATIVE(key_mark),y
        lda #UNTRANSLATED
        sta NATIVE(arities),y
        lda #0
        sta NATIVE(entry_high),y
        rts

copy_source:
        MOVE ptr2, own_code
        SET_WORD ptr, source
        lda ptr2
        sec
        sbc #<source
        sta source_shift
        lda ptr2+1
        sbc #>source
        sta source_shift+1
        ldy #OBJECT_LENGTH
        jsr .byte
        clc
        adc #<(source + OBJECT_DATA)
        sta source_end
        php
        iny
        jsr .byte
        plp
        adc #>(source + OBJECT_DATA)
        sta source_end+1
        cmp #>(source + LONGEST_SOURCE)
        bcc .page
        bne .too_long
        lda source_end
        cmp #<(source + LONGEST_SOURCE)
        bcc .page
.too_long:
        jmp refuse
.page:  ldy #0
        lda source_end
        clc
        sbc ptr
        tay
        lda source_end+1
        sbc ptr+1
        bcc .done
        beq .copy
        ldy #$FF
.copy:  lda source_mark
        jsr copy_far_bytes
        inc ptr+1
        inc ptr2+1
        bne .page
.byte:  lda source_mark
        jmp read_far_byte
.done:  rts

; at = the first instruction that native code has a part in.
start_source:
        SET_WORD at, source + CODE_START
        lda source + CODE_ARITY
        cmp #VARIADIC
        bne .counted
        jsr next_instruction
        lda source + CODE_START + 1
        lsr
        lda source + CODE_START + 2
        php
        lsr
        plp
        adc #0
.counted:
        cmp #LONGEST_FRAME
        jcs refuse
        tax
        bne .slots
        inx
.slots: stx arguments
        rts

start_function:
        lda #0
        sta x_offset
        sta done
        sta unreachable
        sta postponed_from
        jsr emit_two
.assert BEFORE_END == BEFORE_SITES + 2 && BEFORE_SITES == BEFORE_REQUIRED + 2 && BEFORE_NAMED == 1
        lda NATIVE(sites_end)
        ldy NATIVE(sites_end) + 1
        jsr emit_two
        lda source + CODE_START + 1
        ldy source + CODE_START + 2
        jsr emit_two
        jsr running_address
        MOVE entry, word
        jsr forget_pointer
        jsr forget_copies
        sty known_vector        ; $FF
        jsr weigh_room
        ldx arguments
        inx
        inx
        stx depth
        lda arguments
        sec
        sbc #1
        jsr hold_slot
        jmp add_entry_site

; Carry set once flushing has not helped, so that a function that does not fit is left out.
is_crowded:
        lda native_mode
        cmp #NATIVE_HOT
        clc
        bne .done
        lda full_flushes
        cmp #CROWDED
.done:  rts

; On a crowded page, do not waste the rest on a function that is unlikely to fit.
need_likely_room:
        jsr need_room
        jsr is_crowded
        bcc .done
        lda source + OBJECT_LENGTH + 1
        sta tmp
        lda source + OBJECT_LENGTH
.rept 2                         ; four bytes of code for each of bytecode
        asl
        rol tmp
.endr
        adc out
        lda tmp
        adc out+1
        adc #>SPARE_WINDOW_BELOW
        cmp NATIVE(cells_end) + 1
        jcs page_is_full
.done:  rts

; The longer, quicker code is for while the page is under two thirds full, and has not yet overflowed.
weigh_room:
        lda #0
        ldx full_flushes
        bne .weighed
        ldx out+1
        cpx #>((NATIVE(code_start) + 2 * (CELLS_END - SPARE_WINDOW_BELOW)) / 3)
        bcs .weighed
        lda #$80
.weighed:
        sta has_room
        rts

; Enter its code in the table, and lead its cell there if it has one.
finish_function:
        jsr running_address
        lda entry
        sec
        sbc #BEFORE_END
        sta ptr
        lda entry+1
        sbc #>SPARE_WINDOW_BELOW
        sta ptr+1
        ldy #0
        STORE_WORD ptr, word
        ldx the_function
        lda NATIVE(entry_high),x
        beq .enter
        sec
        sbc #>SPARE_WINDOW_BELOW
        sta ptr+1
        lda NATIVE(entry_low),x
        sta ptr
        dey
        lda #DO_JMP
        sta (ptr),y
        iny
        STORE_WORD ptr, entry
.enter: lda entry
        sta NATIVE(entry_low),x
        lda entry+1
        sta NATIVE(entry_high),x
        lda source + CODE_ARITY
        sta NATIVE(arities),x
        rts
