; The ways into the kernel's pages. Each has the name of the routine that it leads to.

; FAR_CALL PART, ROUTINE...: these come back with the caller's page. They clobber vector, and must not run Lisp.
.macro FAR_CALL PART
    .shift
    .while @argc > 0
@1:     jsr far_call
        .byte MARK(page(@PART::@1))
        .word @PART::@1
        .shift
    .endw
.endm

; FAR_JUMP PART, ROUTINE...: these leave their page in the window, so each is a primitive or does not return.
.macro FAR_JUMP PART
    .shift
    .while @argc > 0
@1:     jsr open_{@PART}
        jmp @PART::@1
        .shift
    .endw
.endm

        FAR_CALL collector, start_collector, rescan, count_marks, slide_down, visit_macro_table, update_hygiene_table
        FAR_CALL collector, visit_stack

        FAR_CALL compiler, compile_top_level
        FAR_JUMP compiler, prim_run_rules, prim_rule_fault

        FAR_CALL expander, fits_literal, release_entry, is_macro_meaning, close_file
        FAR_CALL expander, install_boot_macros, reset_evaluator
        FAR_JUMP expander, top_level, malformed, wrong_macro_arguments
        FAR_JUMP expander, prim_eval, prim_load, prim_require_file
        FAR_JUMP expander, prim_macroexpand_1, prim_macroexpand_all, prim_is_macro, prim_hygiene, prim_alias, prim_is_word
        FAR_JUMP expander, prim_dialect_operation
        FAR_JUMP expander, prim_define_macro, prim_define_immediate
        FAR_JUMP expander, prim_peek_quote, prim_unpush, prim_emit_literal, prim_emit_word

        FAR_CALL console, find_source_form, read_source_form, end_failed_read, abandon_form
        FAR_CALL console, print_value, print_num, newline, fresh_line, tell_host, ask_host_about
        FAR_JUMP console, boot, report_error, prim_error_message
        FAR_JUMP console, prim_holds, prim_read, prim_read_line, prim_read_from_string
        FAR_JUMP console, prim_print, prim_display, prim_write, prim_newline, prim_str, prim_name, prim_list_to_string
        FAR_JUMP console, prim_substring, prim_help, prim_cycles, prim_save_image, prim_exit

        FAR_CALL translator, translate, prim_translate, prim_is_translated
        FAR_CALL native, copy_runtime
        FAR_CALL native_rom, multiply_naturals, divide_unsigned, add_fixnums
        FAR_JUMP native_rom, prim_skip_items, prim_skip_keys

; template_symbol: the expander's routine of that name. Templates call it for each of their names, so it goes a shorter
; way.
; in: acc the name   out: acc   clobbers: all   may collect: yes
template_symbol:
        lda acc+1
        cmp #SYMBOL_PAGE
        bne .far
        lda acc
        cmp #<sym_t
        bcs .far
        bit dialects_used
        bmi .far
        rts                     ; the core's names get no aliases
.far:   SAVE_PAGE
        jsr open_expander
        jsr expander::template_symbol
        pla
        jmp map_page
