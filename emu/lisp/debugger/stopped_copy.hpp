// What a stopped program can be asked by running a copy of its machine.
#pragma once

#include "host/hosted_machine.hpp"
#include "lisp/frames/call_frames.hpp"

namespace l65 {

struct Evaluation {
    std::string output{};  // what it printed
    std::string value{};   // of its last form, as printed
    std::string error{};   // or else what went wrong, with no newline at the end
};

inline constexpr u64 longest_evaluation = 200'000'000;  // cycles

// Evaluates text with the frame's variables in sight. `copy` is used up, and should write no files.
Evaluation evaluate_in_frame(HostedMachine& copy, const DebugInterface& rom, const CallFrame& frame,
                             std::string_view text, u64 max_cycles = longest_evaluation);

// With `copy` at TRACE_ERROR or TRACE_UNCAUGHT: the first line of the report, from "error" on, as if nothing caught it.
std::string error_message(HostedMachine& copy, const DebugInterface& rom);

}  // namespace l65
