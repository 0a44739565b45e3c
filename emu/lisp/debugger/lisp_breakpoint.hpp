// A breakpoint on a Lisp function or macro, or on a line. It is plain data, so it may be set before what it names is
// loaded, and carried to another machine.
#pragma once

#include "lisp/source/lisp_source.hpp"

namespace l65 {

struct LispBreakpoint {
    std::string name{};  // of a function or a macro; or else empty, and there are these two:
    std::string file{};  // a path, or the last parts of one
    int line = 0;
    bool enabled = true;
    std::set<u64> hits{};  // the cycles at which it stopped a run

    std::string description() const { return name.empty() ? file + ':' + std::to_string(line) : name; }
    bool is_on_name(std::string_view function) const;
    bool is_in(const LispSource& source) const;
};

// Takes NAME or FILE:LINE. Throws a std::runtime_error that says what is wrong.
LispBreakpoint parse_lisp_breakpoint(std::string_view text);

}  // namespace l65
