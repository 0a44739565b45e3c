; The read-eval-print loop, eval and load.

; reset_evaluator: forget whatever was running: empty the Lisp stack, and clear the state and the registers.
; in: nothing   out: nothing   clobbers: all   may collect: no
reset_evaluator:
        SET_WORD sp, STACK_TOP
        jsr resume_here
.if PAGED
        ldy #NIL
        lda #0
        ldx #roots_end - state
.state: sty state - 2,x
        sta state - 1,x
        dex
        dex
        bne .state
.else
        ldx #state
.state: jsr clear_register
        inx
        inx
        cpx #roots_end
        bne .state
.endif
        sta frame+1
        sta expand_mode
        sta open_files
.if PAGED
        sta full_flushes
        sta early_looks
.endif
        sta no_collect
        sta output_mode
        sta SPLICE_FLAG
        ldx #QUASI_DEPTH - MACRO_PTR
.flags: sta MACRO_PTR,x
        dex
        bpl .flags
        lda #UNBOUND
        sta operands
        lda #LEAST_RESERVE
        sta reserve
        jsr load_nil
.if PAGED
        jsr reset_dialect
.endif
        MOVE sym_env + SYMBOL_VALUE, acc
        CLEAR hygiene_spill
        jmp clear_registers
.assert MACRO_ARGC == MACRO_PTR + 2 && EXPAND_FLAG == MACRO_PTR + 3 && MACRO_DEPTH == MACRO_PTR + 4
.assert QUASI_DEPTH == MACRO_PTR + 5, "cleared as one run of bytes"

; top_level: read, evaluate and print for ever, with both stacks emptied. Jump here.
; in: nothing   out: does not return   clobbers: all   may collect: yes   switches pages: yes
top_level:
        ldx #$FF
        txs
        jsr reset_evaluator
        lda #JOB_PRINT
        sta job
        lda #COMMAND_READY
        jsr tell_host
        lda #PROMPT_NEW
        jsr find_source_form
        bcc .form
.if PAGED
        jsr note_source_end
.endif
        lda #COMMAND_END
        jsr tell_host
.if PAGED
        beq top_level
        jsr leave_file_dialect
.endif
        jmp top_level
.form:  sta job
        jsr read_source_form
        lda job
        cmp #JOB_EXPAND
        bcs .expand
        jsr evaluate
        lda job
        bne top_level
.print: lda #LEAST_RESERVE
        sta reserve
        jsr fresh_line
        lda #COMMAND_VALUE
        jsr tell_host
        jsr print_value
        jsr newline
        jmp top_level
.expand:
        jsr push
        lda job
        cmp #JOB_EXPAND_ONCE
        jsr load_if_zero
        jsr list_of_two
        lda #<sym_expand_form
        jsr library_function
        jsr call_with_list
        jmp .print
.assert JOB_PRINT == 0 && JOB_QUIET < JOB_EXPAND && JOB_EXPAND < JOB_EXPAND_ONCE, "jobs are tested as ranges"

; acc = the value of the form in acc, in the global environment.
evaluate:
        jsr enter
        jsr prepare
        jmp call_prepared_entered

; acc = a function of no arguments that evaluates the form in acc.
prepare:
        jsr clear_arg
; prepare_in_env: the same in an environment, of which only the macros can be used.
; in: acc the form, arg the environment   out: acc   clobbers: all   may collect: yes
prepare_in_env:
TRACE_PREPARE = *
        jsr enter
        jsr start_expanding
        jsr prepare_form
        jsr pop_state
        jmp leave

; start_expanding: push_state, and start afresh in an environment.
; in: arg the environment   out: env, base_chain, defining, the modes   clobbers: A X Y   may collect: no
start_expanding:
        jsr push_state
        MOVE env, arg
        MOVE base_chain, chain
        CLEAR defining
        sta expand_mode
        sta QUASI_DEPTH
        rts

; Each form of a begin but the last runs before the next is expanded.
prepare_form:
        jsr enter
.form:  jsr expand_head
        lda #<special_begin
        jsr means_special
        bne .whole
        PUT form
        jsr count_form
        jsr take_cdr
        jsr is_nil
        beq .whole
.if PAGED
        jsr claim_own_globals
.endif
        SAVE chain
        jsr push
.item:  jsr next_item
        jsr has_items
        beq .run
        jsr drop2
        jmp .form
.run:   jsr prepare_form
        MOVE chain, base_chain
        jsr count_depth
        jsr call_prepared
        ldy #2
        ldx #chain
        jsr slot_to_register
        jsr count_depth
        jmp .item
.whole: jsr expand
.if PAGED
        CLEAR macro_form        ; the last call may be most of the source, whose room the compiler needs
.endif
        jsr compile_top_level
        jmp leave

; call_prepared: run what prepare made.
; in: acc   out: acc; ip is lost   clobbers: all   may collect: yes
call_prepared:
        jsr enter
call_prepared_entered:
        jsr prepared_callee
        jmp call_entered

prepared_callee:
        jsr reserve_for_program
        jsr acc_to_fn
        ldx #0
        jmp load_nil

; eval goes on to the compiled form as a tail call.
prim_eval:
        pla
        pla
        jsr push_link
        jsr resume_here
        jsr prepare
        jsr pop_link
        jsr prepared_callee
        jmp call

; (%require-file names): load the first. They are what require has not finished, until this ends in any way.
prim_require_file:
        jsr enter_primitive
        jsr push_state
        PUT requiring
        jsr take_car
        lda #COMMAND_REQUIRE
        jsr load_file
        jmp pop_state_leave_primitive

prim_load:
        jsr enter_primitive
        lda #COMMAND_OPEN
        jsr load_file
        jmp leave_primitive

; Open the file that acc names with the host's command A, and evaluate its forms.
load_file:
        tax
        jsr enter
        txa
.if PAGED
        pha
        jsr ask_host_about
        inc open_files
        lda dialect
        jsr push_byte
        pla
        cmp #COMMAND_REQUIRE
        bne .in_dialect
        lda #DEFAULT_DIALECT    ; a library cannot know who requires it
        jsr set_dialect
.in_dialect:
.else
        jsr ask_host_about
        inc open_files
.endif
        lda #KIND_FILE
        jsr push_frame
.form:  lda #PROMPT_NONE
        jsr find_source_form
        bcs .end
        jsr read_source_form
        jsr evaluate
        jsr load_nil
.if PAGED
        lda open_files          ; a continuation may come back to a file that has ended
        bne .form
.else
        jmp .form
.endif
.end:   jsr pop_frame
        jsr close_file
.if PAGED
        jsr note_file_end
.endif
        jsr load_true
        jmp leave

.if PAGED
; close_file: close the innermost file. With pages, pop and restore the dialect that was in force when it was opened.
; in: nothing   out: nothing   clobbers: A X Y vector   may collect: no
close_file:
        jsr pop_byte
        ldx open_files
        bne .open
        rts
.open:  dec open_files
        jsr set_dialect
.else
; close_file: close the innermost file. With pages, pop and restore the dialect that was in force when it was opened.
; in: nothing   out: nothing   clobbers: A X Y vector   may collect: no
close_file:
        dec open_files
.endif
        lda #COMMAND_CLOSE
        jmp tell_host
