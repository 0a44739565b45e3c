// The part of the debug interface that ties code to its source. It came with version 3.
#pragma once

#include "lisp/interface/rom_names.hpp"

namespace l65 {

struct SourceInterface : ResolvedFields {
    using ResolvedFields::ResolvedFields;

    TracePoint line = point("TRACE_LINE");
    u16 line_buffer = at("line_buffer");
    u16 line_at = at("line_at");
    u16 line_end = at("line_end");
    u16 held_byte = at("held_byte");
    TracePoint read_start = point("TRACE_READ_START");
    TracePoint read_open = point("TRACE_READ_OPEN");
    TracePoint read_item = point("TRACE_READ_ITEM");
    TracePoint read_atom = point("TRACE_READ_ATOM");
    TracePoint read_close = point("TRACE_READ_CLOSE");
    TracePoint read_quote = point("TRACE_READ_QUOTE");
    TracePoint read_quoted = point("TRACE_READ_QUOTED");
    TracePoint form_read = point("TRACE_FORM_READ");

    TracePoint prepare = point("TRACE_PREPARE");
    TracePoint expanded = point("TRACE_EXPANDED");
    TracePoint scanned = point("TRACE_SCANNED");
    u16 form = at("form");
    TracePoint code_start = point("TRACE_CODE_START");
    TracePoint capture = point("TRACE_CAPTURE");
    TracePoint code_body = point("TRACE_CODE_BODY");
    TracePoint compile_form = point("TRACE_COMPILE_FORM");
    TracePoint compile_atom = point("TRACE_COMPILE_ATOM");
    TracePoint compile_test = point("TRACE_COMPILE_TEST");
    TracePoint emitted = point("TRACE_EMITTED");
    TracePoint join = point("TRACE_JOIN");
    TracePoint loop = point("TRACE_LOOP");
    TracePoint variable = point("TRACE_VARIABLE");
    TracePoint let_body = point("TRACE_LET_BODY");
    TracePoint code_finished = point("TRACE_CODE_FINISHED");
    u16 last_op_at = at("last_op_at");
    u16 acc_variable = at("acc_variable");
    u16 frame_depth = at("frame_depth");
    u16 variable_flags = at("VARIABLE_FLAGS");
    u16 mutated = at("MUTATED");
    u16 captured = at("CAPTURED");

    u16 dispatch = at("dispatch");
    u16 resume_code = at("resume_code");
    u16 call_length = at("CALL_LENGTH");
    u16 op_loop = at("OP_LOOP");
    u16 op_call_global = at("OP_CALL_GLOBAL");
    u16 op_primitive = at("OP_PRIMITIVE");
    u16 code_arity = at("CODE_ARITY");
    u16 variadic = at("VARIADIC");
    u16 primitive_arity = at("PRIMITIVE_ARITY");
    u16 many = at("MANY");
    TracePoint wrong_count = point("TRACE_WRONG_COUNT");
    u16 fn = at("fn");
    u16 argc = at("argc");
    TracePoint slide = point("TRACE_SLIDE");
    TracePoint raise_again = point("TRACE_RAISE_AGAIN");
    u16 frame = at("frame");
    u16 error_interrupted = at("error_interrupted");
    TracePoint uncaught = point("TRACE_UNCAUGHT");
    u16 lines_left = at("lines_left");
    u16 chain_lines = at("CHAIN_LINES");
    u16 required = at("required");

    struct Paged : ResolvedFields {
        using ResolvedFields::ResolvedFields;
        TracePoint installed = point("TRACE_INSTALLED");
        TracePoint lisp_break = point("TRACE_BREAK");
        u16 expander_page = at("EXPANDER_PAGE");
        u16 dialect = at("dialect");
        u16 prompt_dialect = at("prompt_dialect");

        TracePoint translating = point("TRACE_TRANSLATING");
        TracePoint native_label = point("TRACE_NATIVE_LABEL");
        TracePoint native_step = point("TRACE_NATIVE_STEP");
        TracePoint translated = point("TRACE_TRANSLATED");
        u16 translator_at = at("TRANSLATOR_AT");
        u16 translator_shift = at("TRANSLATOR_SHIFT");
        u16 translator_mark = at("TRANSLATOR_MARK");
        u16 translator_out = at("TRANSLATOR_OUT");
        u16 translator_depth = at("TRANSLATOR_DEPTH");
        u16 translator_held = at("TRANSLATOR_HELD");
        u16 held_in_memory = at("HELD_IN_MEMORY");
        u16 held_in_code = at("HELD_IN_CODE");
        u16 held_in_table = at("HELD_IN_TABLE");
        u16 held_in_field = at("HELD_IN_FIELD");
        u16 held_in_slot = at("HELD_IN_SLOT");
        u16 held_half_pushed = at("HELD_HALF_PUSHED");
        u16 spare_window_below = at("SPARE_WINDOW_BELOW");

        u16 native_running = at("native_running");
        u16 native_page = at("NATIVE_PAGE");
        u16 native_code_start = at("NATIVE_CODE_START");
        u16 native_slot_low = at("NATIVE_SLOT_LOW");
        u16 native_slot_high = at("NATIVE_SLOT_HIGH");
        u16 native_constant_low = at("NATIVE_CONSTANT_LOW");
        u16 native_constant_high = at("NATIVE_CONSTANT_HIGH");
        TracePoint native_tail_uncached{at("NATIVE_TAIL_UNCACHED"), native_page};
        TracePoint native_tail_variadic{at("NATIVE_TAIL_VARIADIC"), native_page};
        u16 native_call_count = at("NATIVE_CALL_COUNT");
        u16 native_callee = at("NATIVE_CALLEE");
        u16 native_pointer = at("NATIVE_POINTER");
        u16 native_sites_end = at("NATIVE_SITES_END");
        u16 native_base_sp = at("NATIVE_BASE_SP");
        u16 native_outermost_return = at("NATIVE_OUTERMOST_RETURN");
        u16 sites_page = at("SITES_PAGE");
        u16 site_size = at("SITE_SIZE");
        u16 site_flags = at("SITE_FLAGS");
        u16 site_tail = at("SITE_TAIL");
        u16 site_mark = at("SITE_MARK");
        u16 site_x = at("SITE_X");
        u16 site_ip = at("SITE_IP");
        u16 site_key = at("SITE_KEY");
    };
    std::optional<Paged> paged = at("IS_PAGED") != 0 ? std::optional(Paged(resolver())) : std::nullopt;
};

}  // namespace l65
