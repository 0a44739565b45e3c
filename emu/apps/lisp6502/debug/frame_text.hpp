// Frames and source, as the debugger prints them. Each text ends with a newline.
#pragma once

#include "lisp/frames/call_frames.hpp"

namespace l65 {

// Its place and its name, and the line with the expression marked.
std::string format_position(const CallFrame& frame);
// The lines around the expression.
std::string format_source(const SourceSpan& span);
std::string format_variables(const LispMemory& lisp, const CallFrame& frame);
// Of a long one, only the ends and the frames near the chosen one, unless `is_whole`.
std::string format_backtrace(const LispMemory& lisp, const std::vector<CallFrame>& frames, std::size_t chosen,
                             bool is_whole);

}  // namespace l65
