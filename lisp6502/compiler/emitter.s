; Writing bytecode. All of it goes through emit, which fuses neighbours, drops dead code, and tracks what acc holds.
; A label is a pair: the latest jump to it, each of which holds the one before until it is placed; and what all those
; jumps leave in acc. Everything here keeps acc.

FIRST_CODE_SIZE = 48
LONGEST_INSTRUCTION = 7

.if !PAGED
; start_code: start an empty code object.
; in: code_name   out: code, code_at; keeps acc   clobbers: A X Y ptr ptr2 count tmp   may collect: yes
start_code:
        lda #FIRST_CODE_SIZE
        ldx #0
        jsr new_code_buffer
        MOVE code, ptr
        ldy #CODE_NAME
        STORE_WORD code, code_name
        CLEAR code_name
        sta code_at+1
        lda #CODE_START
        sta code_at
        CLEAR acc_variable
.endif
; no_fusing: note that the next instruction can be jumped to.
; in: nothing   out: last_op_at   clobbers: A   may collect: no
no_fusing:
        lda #$FF
        sta last_op_at+1
        rts

.if !PAGED
; ptr = a code object with A,X bytes of zeros, which the collector reads as instructions.
new_code_buffer:
        sta count
        stx count+1
        jsr push
        lda #TYPE_CODE
        jsr allocate
        lda #0
        jsr load_low
        jsr fill_object
        jmp pop
.endif

; finish_code: cut the code object to its length, and give it.
; in: code, code_at   out: acc   clobbers: A X Y   may collect: no
finish_code:
        SUBTRACT code_at, OBJECT_DATA
        ldy #OBJECT_LENGTH
        STORE_WORD code, code_at
        ldx #code
        jmp load_register

; Z set if no way leads to the next instruction.
is_dead:
        ldx acc_variable+1
        bne .done
        ldx acc_variable
        cpx #UNBOUND
.done:  rts

.if !PAGED
; emit_with_value: emit an instruction whose first operand is a value.
; in: A the opcode, acc the value   out: keeps acc   clobbers: A X Y opcode instruction scratch   may collect: yes
emit_with_value:
        ldx acc+1
        stx instruction+1
        ldx acc
; emit_with_byte: emit an instruction whose first operand is a byte.
; in: A the opcode, X the byte, any others in instruction   out: keeps acc   clobbers: A X Y opcode instruction scratch
; may collect: yes
emit_with_byte:
        stx instruction
; emit: emit an instruction.
; in: A the opcode, instruction its operands   out: keeps acc   clobbers: A X Y opcode scratch   may collect: yes
emit:   jsr is_dead
        jeq emitted
        sta opcode
        jsr track_acc
        lda last_op_at+1
        bmi .alone
        ADD_WORDS ptr, code, last_op_at
        ldx #fusions_end - fusions - 3
        ldy #0
.fusion:
        lda opcode
        cmp fusions + 1,x
        bne .other
        lda (ptr),y
        cmp fusions,x
        beq .fuse
.other: dex
        dex
        dex
        bpl .fusion
.alone: MOVE last_op_at, code_at
        lda opcode
        jsr put_code_byte
        jmp .operands
.fuse:  lda fusions + 2,x
        sta (ptr),y
.operands:
        MOVE operands_at, code_at
        lda opcode
        lsr
        tax
        lda opcode_formats,x
        and #FORMAT_LENGTH
        beq .make_room
        sta tmp
        ldx #0
.operand:
        lda instruction,x
        jsr put_code_byte
        inx
        cpx tmp
        bne .operand
; Room is made now, so that an operand is never waiting outside the heap when the collector runs.
.make_room:
TRACE_EMITTED = *
        lda code_at
        clc
        adc #LONGEST_INSTRUCTION - OBJECT_DATA
        sta tmp
        lda code_at+1
        adc #0
        tax
        ldy #OBJECT_LENGTH
        lda (code),y
        cmp tmp
        iny
        lda (code),y
        stx tmp
        sbc tmp
        bcs emitted
        lda code_at             ; a little more each time: the old buffer and the new must both fit
        adc #FIRST_CODE_SIZE * 2
        ldx code_at+1
        bcc .grow
        inx
.grow:  jsr new_code_buffer
        jsr point_at_data
        jsr push
        GET code
        lda #OBJECT_DATA
        jsr object_text
        jsr copy_text
        MOVE code, ptr
        jmp pop
emitted:
        rts

; Keeps X.
put_code_byte:
        pha
        ADD_WORDS ptr, code, code_at
        ldy #0
        pla
        sta (ptr),y
        INC_WORD code_at
        rts

; track_acc: note what an instruction does to acc, and whether anything follows it.
; in: A the opcode   out: acc_variable   clobbers: A   may collect: no
track_acc:
        cmp #OP_PUSH
        beq .kept
        cmp #OP_DROP
        beq .kept
        cmp #OP_TAIL_GLOBAL
        bcc .changed
        cmp #OP_JUMP_GIVEN
        bcc .ends
        cmp #OP_ADD_STACK
        bcc .kept
.changed:
        lda #NIL
        SKIP_TWO
.ends:  lda #UNBOUND
        sta acc_variable
        lda #0
        sta acc_variable+1
.kept:  rts
        IN_ORDER OP_, 2, TAIL_GLOBAL, TAIL_CONSTANT, TAIL_LOCAL, RETURN, RESUME, JUMP, LOOP, JUMP_GIVEN
        IN_ORDER OP_, 2, JUMP_GIVEN, JUMP_FALSE, JUMP_TRUE, JUMP_NOT_NULL, JUMP_NULL, JUMP_ATOM, JUMP_PAIR
        IN_ORDER OP_, 2, JUMP_PAIR, COMPARE_STACK, COMPARE_LOCAL, COMPARE_CONSTANT, SAME_STACK
        IN_ORDER OP_, 2, SAME_STACK, SAME_LOCAL, SAME_CONSTANT, ADD_STACK

; track_variable: note that at run time acc now holds a variable's slot.
; in: acc the variable   out: acc_variable   clobbers: A X   may collect: no
track_variable:
        jsr is_dead
        beq emitted
        ldx #acc_variable
        jmp store_register

; emit_push: emit a push, and count it.
; in: nothing   out: frame_depth; keeps acc   clobbers: A X Y opcode scratch   may collect: yes
emit_push:
        lda #OP_PUSH
        jsr emit
        jsr deepen
        lda frame_depth         ; no long run of pushes goes without a safe point
        and #$3F
        bne emitted
        lda #OP_CHECK_STACK
        jmp emit
.endif

; deepen: count a word more in the frame.
; in: nothing   out: frame_depth   clobbers: A X   may collect: no
deepen: lda #2
        ldx #frame_depth
        jmp add_to_register

; shallow: count a word less in the frame.
; in: nothing   out: frame_depth   clobbers: A   may collect: no
shallow:
        SUBTRACT frame_depth, 2
        rts

; depth_above: measure the frame above some depth.
; in: A,X the depth   out: count = frame_depth less that   clobbers: A tmp   may collect: no
depth_above:
        sta tmp
        stx tmp+1
        lda frame_depth
        sec
        sbc tmp
        sta count
        lda frame_depth+1
        sbc tmp+1
        sta count+1
        rts

; emit_drop_to: emit pops down to some depth.
; in: A,X the depth   out: keeps acc frame_depth   clobbers: A X Y opcode instruction scratch   may collect: yes
emit_drop_to:
        jsr depth_above
.drop:  ldx count
        lda count+1
        beq .last
        ldx #$80
.last:  txa
        jeq emitted
        pha
        SAVE count
        pla
        pha
        tax
        lda #OP_DROP
        jsr emit_with_byte
        RESTORE count
        pla
        eor #$FF
        sec
        adc count
        sta count
        bcs .drop
        dec count+1
        jmp .drop

; emit_return: emit a return from the function.
; in: frame_depth, link_depth   out: keeps acc   clobbers: A X Y opcode instruction scratch   may collect: yes
emit_return:
        lda link_depth
        ldx frame_depth+1
        beq .near
        ldx #0
        jsr emit_drop_to
        lda link_depth
        bne .framed
.near:  lda frame_depth
.framed:
        sta instruction+1
        sec
        sbc link_depth
        tax
        inx
        inx
        lda #OP_RETURN
        jmp emit_with_byte

; emit_constant: emit the shortest load of a value.
; in: acc   out: keeps acc   clobbers: A X Y opcode instruction scratch   may collect: yes
emit_constant:
        jsr is_nil
        beq .short
        lda #<sym_t
        jsr is_symbol
        beq .true
        lda acc
        and #1
        ora acc+1
        beq .small
        lda #OP_CONSTANT
        SKIP_TWO
.small: lda #OP_SMALL
        SKIP_TWO
.true:  lda #OP_TRUE
.short: jmp emit_with_value
.assert OP_NIL == 0

; locate_variable: find a variable's offset from sp, or raise an error if it has no slot here.
; in: acc the variable   out: count, Z set if it fits a byte   clobbers: A Y tmp   may collect: no
locate_variable:
        ldy #VARIABLE_SLOT
        lda (acc),y
        lsr
        bcs .not_here
        iny
        lda (acc),y
        tax
        dey
        lda (acc),y
        jsr depth_above
        lda count+1
        rts
.not_here:                      ; a local macro's body cannot use the variables around it
        jsr load_variable_name
        jmp error_unbound

; emit_for_variable: emit an instruction for a variable, or the next opcode's if the variable is far.
; in: A the opcode, acc the variable   out: keeps acc   clobbers: A X Y opcode instruction scratch   may collect: yes
emit_for_variable:
        pha
        jsr locate_variable
        bne .far
        ldx count
        pla
        jmp emit_with_byte
.far:   pla
        clc
        adc #2
; emit_for_far_variable: emit an instruction whose operand is a two-byte offset.
; in: A the opcode, count the offset   out: keeps acc   clobbers: A X Y opcode instruction scratch   may collect: yes
emit_for_far_variable:
        ldx count
        stx instruction+1
        ldx count+1
        jmp emit_with_byte
        IN_ORDER OP_, 2, LOCAL, FAR_LOCAL
        IN_ORDER OP_, 2, SET_LOCAL, SET_FAR_LOCAL

.if !PAGED
; emit_load_slot: emit a load of a variable's slot, unless acc will hold it already.
; in: acc the variable   out: keeps acc   clobbers: A X Y opcode instruction scratch   may collect: yes
emit_load_slot:
        ldx #acc_variable
        jsr is_register
        beq .done
        lda #OP_LOCAL
        jsr emit_for_variable
        jmp track_variable
.done:  rts
.endif

; emit_store_slot: emit a store into a variable's slot.
; in: acc the variable   out: keeps acc   clobbers: A X Y opcode instruction scratch   may collect: yes
emit_store_slot:
        lda #OP_SET_LOCAL
        jsr emit_for_variable
        jmp track_variable

; is_boxed: test whether a variable lives in a pair, so that closures can share its changes.
; in: acc the variable   out: Z set if so   clobbers: A Y   may collect: no
is_boxed:
        lda #MUTATED | CAPTURED
        jsr has_flag
        cmp #MUTATED | CAPTURED
        rts

; push_new_label: push a new label, and make it the current one.
; in: nothing   out: label; keeps acc   clobbers: A X Y   may collect: yes
push_new_label:
        jsr push
        jsr load_unbound
        LDAX 0
        jsr cons_ax
        PUT label
        jmp swap_top

; emit_jump: emit a jump to the current label.
; in: A the opcode, label, any more operands in instruction   out: keeps acc
; clobbers: A X Y opcode instruction scratch   may collect: yes
emit_jump:
        jsr is_dead
        beq .done
        pha
        ldy #PAIR_CAR
        LOAD_WORD instruction, label
        jsr agree_with_label
        ldy #PAIR_CDR
        STORE_WORD label, tmp
        pla
        jsr emit
.if PAGED
        ldx opcode
        lda code_at
        sec
        sbc operand_lengths,x
        sta tmp
        lda code_at+1
        sbc #0
        asl tmp
        rol
        ldy #PAIR_CAR + 1
        sta (label),y
        dey
        lda tmp
.else
        ldy #PAIR_CAR
        lda operands_at
        asl
        sta (label),y
        iny
        lda operands_at+1
        rol
.endif
        sta (label),y
.done:  rts

; tmp = what acc holds both here and at every jump to the label.
agree_with_label:
        ldy #PAIR_CDR
        LOAD_WORD tmp, label
        bne .jumped_to
        lda tmp
        cmp #UNBOUND
        bne .done
        MOVE tmp, acc_variable
.done:  rts
.jumped_to:
        jsr is_dead
        beq .done
        cmp acc_variable+1
        bne .differ
        lda tmp
        cmp acc_variable
        beq .done
.differ:
        SET_WORD tmp, NIL
        rts

; place_popped_label: pop a label, and place it here.
; in: nothing   out: label, acc_variable   clobbers: A X Y ptr tmp   may collect: no
place_popped_label:
        RESTORE label
        jsr agree_with_label
        MOVE acc_variable, tmp
        ldy #PAIR_CAR
        LOAD_WORD tmp, label
.jump:  lsr tmp+1
        ror tmp
        lda tmp
        ora tmp+1
        beq .done
TRACE_JOIN = *
        jsr no_fusing
        ADD_WORDS ptr, code, tmp
        lda tmp                 ; the byte before the operand, less the target
        clc
        sbc code_at
        tax
        lda tmp+1
        sbc code_at+1
        pha
        ldy #0
        LOAD_WORD tmp, ptr
        txa
        sta (ptr),y
        dey
        pla
        sta (ptr),y
        jmp .jump
.done:  rts
