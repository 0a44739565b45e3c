// The Lisp calls and macro steps that are under way.
#pragma once

#include "lisp/frames/native_stack.hpp"
#include "symbols/labels.hpp"

namespace l65 {

struct LispFrame {
    std::string name;
    Location place{};  // in the code; address 0 for an expansion
    u16 macro = 0;     // that is being expanded
    int repeats = 1;   // a recursion is one frame
};

// Native code keeps its frames apart from the Lisp stack, and does not move the bytecode's instruction pointer.
bool runs_native_code(const LispMemory& lisp, const Labels& labels);

// Innermost first: the functions, then the expansions that enclose them. In native code, just those outside it.
std::vector<LispFrame> lisp_backtrace(const LispMemory& lisp, bool in_native_code = false);

}  // namespace l65
