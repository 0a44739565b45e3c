; Pushes that are never made: an argument of a primitive that is done in line is taken from where it already is.
;
; Such a slot, and any above it, is left out of every site until that primitive. So only instructions may come between
; that neither call nor go back to bytecode, and after a second push none that may collect.

; What an instruction that may come between does.
BETWEEN        = $01
BETWEEN_PUSHES = $02
BETWEEN_SUMS   = $04
BETWEEN_WALKS  = $08            ; with native::pointer
BETWEEN_GLOBAL = $10            ; its symbol must have a value
BETWEEN_VALUE  = $20            ; its constant must be a fixnum
.macro BETWEEN_ARE FLAGS
    .shift
    .while @argc > 0
        .define BETWEEN_OF_{@1} BETWEEN | @FLAGS
        .shift
    .endw
.endm
        BETWEEN_ARE 0, NIL, TRUE, SMALL, LOCAL
        BETWEEN_ARE BETWEEN_PUSHES, PUSH, PUSH_NIL, PUSH_SMALL, PUSH_LOCAL
        BETWEEN_ARE BETWEEN_SUMS, ADD_LOCAL, ADD_CONSTANT, SUBTRACT_LOCAL, LOCAL_ADD_CONSTANT
        BETWEEN_ARE BETWEEN_WALKS, CAR, CDR, LOCAL_CAR, LOCAL_CDR
        BETWEEN_ARE BETWEEN_PUSHES | BETWEEN_SUMS, PUSH_LOCAL_ADD_CONSTANT
        BETWEEN_ARE BETWEEN_PUSHES | BETWEEN_WALKS, PUSH_LOCAL_CAR, PUSH_LOCAL_CDR
        BETWEEN_ARE BETWEEN_PUSHES | BETWEEN_GLOBAL, PUSH_GLOBAL
        BETWEEN_ARE BETWEEN_PUSHES | BETWEEN_VALUE, PUSH_CONSTANT

.undef BYTECODE
.undef FUSED
.macro BYTECODE NAME
    .if defined(BETWEEN_OF_{@NAME})
        .byte BETWEEN_OF_{@NAME}
    .else
        .byte 0
    .endif
.endm
.macro FUSED FIRST, SECOND
        BYTECODE {@FIRST}_{@SECOND}
.endm
between_flags:                  ; by half the opcode
    .include "lisp6502/bytecodes.inc"

pushes_ahead = operation
flags_ahead  = pushed_to
A_VALUE      = $7F              ; for in_pointer: it holds a value that is in no slot

translate_PUSH:
        lda postponed_from
        bne .second
        lda held
        cmp #HALF_PUSHED
        jeq push_held
        jsr look_ahead
        jcc push_held
        jsr is_held_lasting
        bcs .first
        ldx pushes_ahead
        inx
        cpx the_count
        jne push_held
        lda flags_ahead
        and #BETWEEN_WALKS
        jne push_held
        tay
        lda (at),y
        cmp #OP_PUSH            ; after which acc's value may still be wanted
        jeq push_held
        lda held
        cmp #IN_FIELD
        bne .loadable
        jsr hold_in_registers
.loadable:
        lda #native::pointer
        jsr target_memory
        jsr store_held
        lda #A_VALUE
        sta in_pointer
.first: lda depth
        sta postponed_from
        inc depth
        ldy #0
        beq .note
.second:
        inc depth
        jsr is_held_lasting
        bcs .note_second
        dec depth
        jsr push_held
.note_second:
        ldy #3
.note:  ldx #0
.byte:  lda held,x
        sta postponed,y
        iny
        inx
        cpx #3
        bne .byte
        rts

; Carry set if acc's value is in a place that the instructions between leave alone.
is_held_lasting:
        lda held
        cmp #IN_SLOT
        beq .done
        cmp #IN_CODE
        beq .done
        cmp #IN_TABLE
        beq .done
        clc
.done:  rts

; Carry set if this instruction pushes an argument of a primitive that is done in line, and it may be postponed.
; out: the_count of that primitive, pushes_ahead, flags_ahead
look_ahead:
        lda at
        pha
        lda at+1
        pha
        jsr .search
        pla
        sta at+1
        pla
        sta at
        rts
.search:
        lda #0
        sta pushes_ahead
        sta flags_ahead
.instruction:
        ldy #0
        lda (at),y
        cmp #OP_PRIMITIVE
        beq .primitive
        lsr
        tax
        lda between_flags,x
        beq .no
        tax
        ora flags_ahead
        sta flags_ahead
        txa
        and #BETWEEN_PUSHES
        beq .counted
        inc pushes_ahead
.counted:
        txa
        and #BETWEEN_SUMS
        beq .no_sum
        lda pushes_ahead
        cmp #2
        bcs .no
.no_sum:
        cpx #BETWEEN_GLOBAL
        bcc .next
        iny
        LOAD_WORD word, at
        cpx #BETWEEN_VALUE
        bcc .global
        lda word
        lsr
        bcc .next
.no:    clc
        rts
.global:
        jsr symbol_value
        beq .no
.next:  jsr next_instruction
        jsr label_here
        beq .instruction
        bne .no
.primitive:
        iny
        LOAD_WORD word, at
        iny
        lda (at),y
        sta the_count
        cmp pushes_ahead
        beq .no
        jcs find_in_line
        rts

; find_argument: find an argument of the primitive being translated, other than its last.
; in: A how many were pushed from it on   out: other   clobbers: A X Y   may collect: no
find_argument:
        eor #$FF
        sec
        adc depth
        ldx postponed_from
        beq .pushed
        cmp postponed_from
        bcc .pushed
        ldy #2
        cmp postponed_from
        beq .postponed
        ldy #2 + 3
.postponed:
        ldx #2
.byte:  lda postponed,y
        sta other,x
        dey
        dex
        bpl .byte
        rts
.pushed:
        jsr slot_of_word
        jmp other_slot

; drop_arguments: count the primitive's arguments as gone.
; in: the_count   out: depth, postponed_from   clobbers: A   may collect: no
drop_arguments:
        lda depth
        sec
        sbc the_count
        sta depth
        inc depth
        lda #0
        sta postponed_from
        rts
