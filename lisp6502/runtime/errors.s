; Raising errors, and catching them as objects.

HAS_CULPRIT   = $80             ; added to a code in error_codes

.macro ERROR NAME, CODE, MESSAGE
    .define CULPRIT_LENGTH {indexof(@MESSAGE, ":") >= 0}
    .if ERROR_TABLE == "entries"
        .if ERROR_COUNT > 0
        SKIP_TWO
        .endif
error_number_{@NAME} = {ERROR_COUNT}
error_{@NAME}:
        lda #{ERROR_COUNT}
    .elif ERROR_TABLE == "codes"
        .byte @CODE + HAS_CULPRIT * {CULPRIT_LENGTH || @MESSAGE == ""}
    .else
        .assert (@MESSAGE == "") == (ERROR_COUNT == 0), "only the first error has no message"
        PACKED {substr(@MESSAGE, 0, strlen(@MESSAGE) - CULPRIT_LENGTH)}
    .endif
    .define ERROR_COUNT {ERROR_COUNT + 1}
.endm
.macro ERROR_TABLE_OF WHAT
    .define ERROR_TABLE {@WHAT}
    .define ERROR_COUNT 0
    .include "lisp6502/errors.inc"
.endm

error_codes:
        ERROR_TABLE_OF "codes"

; error_NAME, for each error of errors.inc: raise it.
; in: acc = its culprit, if it has one   out: does not return
        ERROR_TABLE_OF "entries"
.assert ERROR_COUNT <= $40, "each skip reads the page of that number, which must be RAM on every board"
; raise_number: raise an error. Jump here.
; in: A its place in errors.inc, acc its culprit if it has one   out: does not return   clobbers: all   may collect: yes
; switches pages: yes
raise_number = *
        sta error_number
raise_again:
.if PAGED
        bit native_running
        bpl .spilled
        jsr open_native
        jmp unpaged(native::spill_for_error)
.spilled:
.endif
        jsr error_code
TRACE_ERROR:
        bit no_collect          ; data that poke has damaged may fail to print
        jmi top_level
        ALLOW_INTERRUPTS
        pha
        ldx #0
        stx SPLICE_FLAG
        stx output_mode
        jsr end_failed_read
        jsr has_culprit
        bcs .culprit
        jsr load_nil            ; whatever is in acc may be what filled the heap
.culprit:
        jsr clear_registers
        pla
        cmp #$10
        beq .interrupt
        MOVE ptr, frame
        lda #KIND_TRY
        jsr find_frame
        jne unwind
        jmp report_error
.interrupt:
        CLEAR trace_hook        ; macroexpand-trace cannot catch this error to take its hook back
        sta expand_mode         ; nor can a trial, which shows no output
        jmp report_error

; error_code: give the code that users see for the error being raised.
; in: error_number   out: A   clobbers: X   may collect: no
error_code:
        jsr has_culprit
        lsr
        rts

; has_culprit: test whether its message goes on with acc.
; in: error_number   out: carry set if so   clobbers: A X   may collect: no
has_culprit:
        ldx error_number
        lda error_codes,x
        asl
        rts

; make_error: make an object for the error just caught.
; in: error_number, acc the culprit   out: acc   clobbers: A X Y arg ptr count tmp   may collect: yes
make_error:
        jsr acc_to_arg
        jsr error_code
        jsr load_byte
        jsr push
        lda error_number
        jsr load_byte
        jsr push_acc_and_arg
        lda #TYPE_ERROR
        ldy #3
        jmp pop_object
.assert ERROR_CODE == OBJECT_DATA
        IN_ORDER ERROR_, 2, CODE, NUMBER, CULPRIT

; open_error: the reverse, for a value that must be an error.
; in: acc   out: error_number, acc = the culprit   clobbers: A X Y tmp   may collect: no
open_error:
        lda #TYPE_ERROR
        jsr need_type
        ldy #ERROR_NUMBER
        lda (acc),y
        lsr
        sta error_number
        ldy #ERROR_CULPRIT
        jmp load_field

; Given only an error object, error raises it again.
prim_error:
        cpx #1
        bne .new
        jsr type_of
        cmp #TYPE_ERROR
        bne .new
        jsr open_error
TRACE_RAISE_AGAIN = *
        jmp raise_again
.new:   jsr prim_list
        jmp error_user

prim_error_code:
        jsr open_error
        jsr error_code
        jmp load_byte
