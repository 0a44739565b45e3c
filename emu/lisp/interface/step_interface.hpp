// The part of the debug interface that shows the inside of a macro step. It came with version 3.
#pragma once

#include "lisp/interface/rom_names.hpp"

namespace l65 {

struct StepInterface : ResolvedFields {
    using ResolvedFields::ResolvedFields;

    // A macro as it runs.
    TracePoint print = point("TRACE_PRINT");
    TracePoint default_taken = point("TRACE_DEFAULT");
    TracePoint box = point("TRACE_BOX");
    TracePoint arguments_end = point("TRACE_ARGUMENTS_END");
    u16 macro_cursors = at("macro_cursors");
    TracePoint fill = point("TRACE_FILL");
    TracePoint fill_splice = point("TRACE_FILL_SPLICE");
    u16 token_at = at("token_at");
    u16 watch_rules = at("WATCH_RULES");
    u16 watch_repeat = at("WATCH_REPEAT");
    u16 watch_repeated = at("WATCH_REPEATED");
    TracePoint dispatch = point("dispatch");

    // A macro as it is defined.
    TracePoint form_read = point("TRACE_FORM_READ");
    TracePoint expanded = point("TRACE_EXPANDED");
    u16 special_lambda = at("special_lambda");
    u16 special_macro_lambda = at("special_macro_lambda");
    TracePoint global_macro = point("TRACE_GLOBAL_MACRO");
    TracePoint local_macro = point("TRACE_LOCAL_MACRO");
    TracePoint template_start = point("TRACE_TEMPLATE");
    TracePoint template_level = point("TRACE_TEMPLATE_LEVEL");
    TracePoint hole = point("TRACE_HOLE");
    TracePoint hole_end = point("TRACE_HOLE_END");
    TracePoint tail_hole = point("TRACE_TAIL_HOLE");
    TracePoint tail_hole_end = point("TRACE_TAIL_HOLE_END");
    TracePoint template_pair = point("TRACE_TEMPLATE_PAIR");
    TracePoint template_end = point("TRACE_TEMPLATE_END");
    u16 form = at("form");
    u16 quasi_depth = at("QUASI_DEPTH");
    TracePoint code_begun = point("TRACE_CODE_BEGUN");
    TracePoint compile_call = point("TRACE_COMPILE_CALL");
    TracePoint compile_inline = point("TRACE_COMPILE_INLINE");
    TracePoint compiled_form = point("TRACE_COMPILED_FORM");
    TracePoint compiled_path = point("TRACE_COMPILED_PATH");
    TracePoint compiled_test = point("TRACE_COMPILED_TEST");
    u16 code_at = at("code_at");
    u16 last_op_at = at("last_op_at");
    u16 sense = at("sense");
    TracePoint code_finished = point("TRACE_CODE_FINISHED");

    // The tokenizer.
    TracePoint token_taken = point("TRACE_TOKEN");
    u16 token = at("token");
    u16 token_length = at("token_length");
    u16 token_buffer = at("token_buffer");
    u16 held_byte = at("held_byte");
    u16 bracket = at("bracket");
    u16 hash_bracket = at("HASH_BRACKET");
    u16 tok_end = at("TOK_END");
    u16 tok_open = at("TOK_OPEN");
    u16 tok_close = at("TOK_CLOSE");
    u16 tok_atom = at("TOK_ATOM");
    u16 tok_quote = at("TOK_QUOTE");
    u16 tok_backquote = at("TOK_BACKQUOTE");
    u16 tok_comma = at("TOK_COMMA");
    u16 tok_comma_at = at("TOK_COMMA_AT");
    u16 tok_function = at("TOK_FUNCTION");
    u16 tok_tilde_at = at("TOK_TILDE_AT");
    u16 tok_string = at("TOK_STRING");
    u16 tok_name = at("TOK_NAME");

    // What only a paged ROM has.
    struct Quick : ResolvedFields {
        using ResolvedFields::ResolvedFields;
        TracePoint token_open = point("TRACE_TOKEN_OPEN");
        TracePoint token_close = point("TRACE_TOKEN_CLOSE");
        TracePoint fill = point("TRACE_QUICK_FILL");
        TracePoint fill_splice = point("TRACE_QUICK_FILL_SPLICE");
        u16 next_argument_at = at("next_argument_at");
        TracePoint rules = point("TRACE_RULES");
        TracePoint rule_binding = point("TRACE_RULE_BINDING");
        TracePoint repeat = point("TRACE_REPEAT");
        TracePoint repeated = point("TRACE_REPEATED");
        TracePoint tail_step = point("TRACE_TAIL_STEP");
    };
    std::optional<Quick> quick = at("IS_PAGED") != 0 ? std::optional(Quick(resolver())) : std::nullopt;
};

}  // namespace l65
