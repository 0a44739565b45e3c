// A frame and its variables in a few words.
#pragma once

#include "lisp/frames/call_frames.hpp"

namespace l65 {

std::string variable_value(const LispMemory& lisp, const FrameVariable& variable);
// "a = 1, b = (2 3)", or nothing.
std::string frame_arguments(const LispMemory& lisp, const CallFrame& frame);

}  // namespace l65
