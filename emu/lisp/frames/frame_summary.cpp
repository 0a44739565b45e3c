#include "lisp/frames/frame_summary.hpp"

#include "lisp/values/inspector.hpp"
#include "support/text.hpp"

namespace l65 {

std::string variable_value(const LispMemory& lisp, const FrameVariable& variable) {
    return variable.value == lisp.rom().unbound ? "no value yet" : summarize_value(lisp, variable.value);
}

std::string frame_arguments(const LispMemory& lisp, const CallFrame& frame) {
    constexpr int longest_argument = 30;  // characters
    std::string arguments;
    for (const FrameVariable& variable : frame.variables) {
        if (!variable.is_argument) continue;
        if (!arguments.empty()) arguments += ", ";
        arguments += variable.name + " = " + clipped(variable_value(lisp, variable), longest_argument);
    }
    return arguments;
}

}  // namespace l65
