; The Lisp's parts, in the order they lie in the ROM. In the paged ROM each part but the first has a page and a scope of
; its own, and paged/entries.s lists the ways into it. In 32 KB they simply follow each other.
; "name = *" is a second way into a routine; unlike a label, it leaves the routine's cheap labels in scope.

.if PAGED
    .define MODEL "paged"
    .include "dialects/dialects.inc"
    .ifndef IO_PAGE
        .define IO_PAGE special_forms
    .endif
library_end = min(IO_PAGE, special_forms)
        .pages ROM_PAGES
        .segment "ROM", FIXED_START, PAGE_SIZE, page FIXED_PAGE
.else
    .define MODEL "flat"
library_end = special_forms
        .segment "ROM", ROM_START, $10000 - ROM_START
.endif

.macro PART NAME
    .if PAGED
        .segment {toupper("{@NAME}")}, WINDOW, PAGE_SIZE, page {toupper("{@NAME}")}_PAGE
        .scope @NAME
    .endif
.endm
.macro END_PART
    .if PAGED
        .endscope
        .segment "ROM"
    .endif
.endm
; Names of a part that the others use as they are: constants, and labels that only the host looks for.
.macro SHARED
    .if PAGED
        .global @!
    .endif
.endm
; The address of a routine that is only called while its part is in the window, or 0.
.macro ROUTINE_OF PART_NAME, ROUTINE
    .if PAGED && typeof(@ROUTINE) != "integer"
        .word @PART_NAME::@ROUTINE
    .else
        .word @ROUTINE
    .endif
.endm

; In the paged ROM, quick/ takes over some routines' names, and goes to NAME_generally with what is rare.
.if PAGED
    .include "quick/steps.inc"
.endif

; What runs programs.
.include "runtime/opcode_tables.s"
.include "runtime/instructions.s"
.include "runtime/branches.s"
.include "runtime/calls.s"
.include "runtime/tail_calls.s"
.include "runtime/closures.s"
.include "runtime/calling_lisp.s"
.include "runtime/registers.s"
.include "runtime/stack.s"
.include "runtime/lists.s"
.include "runtime/idioms.s"
.include "runtime/heap.s"
.include "runtime/collector.s"
.include "runtime/compactor.s"
.include "runtime/collector_roots.s"
.include "runtime/frames.s"
.include "runtime/errors.s"
.include "runtime/symbols.s"
.if PAGED
    .include "paged/far_calls.s"
    .include "paged/entries.s"
    .include "paged/blocks.s"
    .include "paged/collect_code.s"
    .include "paged/install.s"
    .include "paged/freeze.s"
    .include "paged/thaw.s"
    .include "native/hooks.s"
    .include "library/fixed.s"
.else
    .include "flat/modules.s"
.endif
.include "{MODEL}/code.s"
.include "{MODEL}/names.s"
.include "{MODEL}/collect_names.s"
.include "expander/identifiers.s"
.include "expander/occurrences.s"
.include "expander/macro_arguments.s"
.include "text/quotes.s"
.include "primitives/integers.s"
.include "primitives/arithmetic.s"
.include "primitives/comparisons.s"
.include "primitives/pairs.s"
.include "primitives/tests.s"
.include "primitives/equality.s"
.include "primitives/vectors.s"
.include "primitives/strings.s"
.include "primitives/system.s"
.include "primitives/entry_points.s"
.include "rom/serial.s"
.include "rom/reset.s"

        PART collector
.include "runtime/collector_scans.s"
.include "{MODEL}/collector_loops.s"
.if PAGED
    .include "paged/collector_objects.s"
.endif
        END_PART

        PART console
        SHARED TO_TOKEN, TOK_QUOTE, TOK_BACKQUOTE, TOK_COMMA, TOK_COMMA_AT, PROMPT_NONE, PROMPT_NEW
        SHARED QUOTE_INDEX_BACKQUOTE, QUOTE_INDEX_COMMA, fragments, FRAGMENT_SECOND
        SHARED TRACE_READ_OPEN, TRACE_READ_ITEM, TRACE_READ_ATOM, TRACE_READ_CLOSE, TRACE_READ_QUOTE, TRACE_READ_QUOTED
        SHARED TRACE_READ_START, TRACE_LINE
        SHARED TRACE_TOKEN, TRACE_TOKEN_OPEN, TRACE_TOKEN_CLOSE, TRACE_FORM_READ, TRACE_PRINT, HASH_BRACKET
        SHARED TOK_END, TOK_OPEN, TOK_CLOSE, TOK_ATOM, TOK_FUNCTION, TOK_TILDE_AT, TOK_STRING, TOK_NAME
.include "runtime/packed_text.s"
.include "runtime/error_reports.s"
.include "runtime/boot.s"
.if PAGED
    .include "paged/boot_names.s"
    .include "paged/quick_strings.s"
    .include "paged/decimal.s"
    .include "native/boot.s"
    .include "native/listing.s"
    .include "library/primitives.s"
    .include "library/advice.s"
.endif
.include "text/input.s"
.include "text/blanks.s"
.include "text/tokenizer.s"
.include "text/escapes.s"
.include "text/atoms.s"
.include "text/reader.s"
.if PAGED
    .include "dialects/reading.s"
    .include "quick/helpers.s"
    .include "quick/tokenizer.s"
    .include "quick/reader.s"
.endif
.include "text/output.s"
.include "text/printer.s"
.include "text/spelling.s"
.include "primitives/printing.s"
.include "primitives/substrings.s"
.include "primitives/host.s"
.include "{MODEL}/help.s"
.include "rom/line_editor.s"
.include "rom/drivers/host.s"
        END_PART

        PART expander
        SHARED TRACE_BEFORE, TRACE_AFTER, TRACE_HIDER, TRACE_RENAME, TRACE_PREPARE, TRACE_EXPANDED
        SHARED TRACE_FILL, TRACE_FILL_SPLICE, TRACE_QUICK_FILL, TRACE_QUICK_FILL_SPLICE, token_at, next_argument_at
        SHARED TRACE_TEMPLATE, TRACE_TEMPLATE_END, TRACE_TEMPLATE_LEVEL, TRACE_TEMPLATE_PAIR, TRACE_TAIL_STEP
        SHARED TRACE_HOLE, TRACE_HOLE_END, TRACE_TAIL_HOLE, TRACE_TAIL_HOLE_END, TRACE_GLOBAL_MACRO, TRACE_LOCAL_MACRO
.include "runtime/top_level.s"
.include "expander/trees.s"
.include "expander/environments.s"
.include "expander/hygiene.s"
.include "expander/macro_table.s"
.include "expander/tokens.s"
.include "expander/boot_macros.s"
.include "expander/macro_calls.s"
.include "expander/run_macro.s"
.include "expander/expander.s"
.include "expander/parameters.s"
.include "expander/lambda.s"
.include "expander/let.s"
.include "expander/define.s"
.include "expander/bodies.s"
.include "expander/macro_forms.s"
.include "expander/quasiquote.s"
.include "expander/macroexpand.s"
.include "expander/plain_names.s"
.include "compiler/immediates.s"
.if PAGED
    .include "dialects/switches.s"
    .include "dialects/names.s"
    .include "dialects/templates.s"
    .include "dialects/continuations.s"
    .include "dialects/operations.s"
    .include "quick/helpers.s"
    .include "quick/expander.s"
    .include "quick/bindings.s"
    .include "quick/step.s"
    .include "quick/fill.s"
    .include "library/hooks.s"
.endif
        END_PART

        PART compiler
        SHARED TRACE_COMPILE_FORM, TRACE_COMPILE_ATOM, TRACE_COMPILE_TEST, TRACE_EMITTED, TRACE_JOIN, TRACE_LOOP
        SHARED TRACE_CODE_START, TRACE_CODE_BODY, TRACE_CAPTURE, TRACE_VARIABLE, TRACE_LET_BODY
        SHARED TRACE_COMPILE_CALL, TRACE_COMPILED_FORM, TRACE_CODE_BEGUN, TRACE_CODE_FINISHED
        SHARED TRACE_COMPILE_INLINE, TRACE_COMPILED_PATH, TRACE_COMPILED_TEST, TRACE_INSTALLED
        SHARED TRACE_RULES, TRACE_RULE_BINDING, TRACE_REPEAT, TRACE_REPEATED
.include "compiler/emitter.s"
.include "compiler/compiler.s"
.include "compiler/bindings.s"
.include "compiler/functions.s"
.include "compiler/calls.s"
.include "compiler/inlining.s"
.include "compiler/conditions.s"
.if PAGED
    .include "quick/emit.s"
    .include "quick/compiler.s"
    .include "quick/compile_calls.s"
    .include "quick/compile_functions.s"
    .include "quick/install.s"
    .include "quick/rules.s"
    .include "quick/rule_templates.s"
    .include "quick/helpers.s"
.endif
        END_PART

.if PAGED
        .segment "NATIVE", WINDOW, SINKING - WINDOW, page NATIVE_RUNTIME_PAGE
        .scope native
    .include "native/runtime.s"
        .segment "NATIVE_SINKING", SINKING, SINKING_BYTES, page NATIVE_RUNTIME_PAGE
    .include "native/sinking.s"
        .segment "NATIVE"
        .endscope
        .scope native_rom
    .include "native/rom/room.s"
    .include "native/rom/equal.s"
    .include "native/rom/lists.s"
    .include "native/rom/searches.s"
    .include "native/rom/arrays.s"
    .include "native/rom/numbers.s"
    .include "native/rom/quotients.s"
    .include "native/rom/products.s"
        END_PART

        PART translator
        SHARED TRACE_TRANSLATING, TRACE_NATIVE_LABEL, TRACE_NATIVE_STEP, TRACE_TRANSLATED
    .include "native/translator/state.s"
    .include "native/translator/output.s"
    .include "native/translator/places.s"
    .include "native/translator/labels.s"
    .include "native/translator/arithmetic.s"
    .include "native/translator/values.s"
    .include "native/translator/calls.s"
    .include "native/translator/elements.s"
    .include "native/translator/postponing.s"
    .include "native/translator/functions.s"
    .include "native/primitives.s"
        END_PART
    .include "native/copy_labels.s"
    .include "native/exposed.s"
.endif

.include "runtime/builtin_tables.s"
.include "debug_interface.inc"

; The linker puts the library's objects from here to library_end: in the paged ROM, all but their code.
        .align 4
library_start:

.include "expander/special_forms.s"
