// Breakpoints of the 6502 at events in the ROM. Unlike a LispBreakpoint, they take a condition, hold in the
// stepper's copy too, and need no source.
#pragma once

#include "debug/breakpoints.hpp"
#include "lisp/interface/debug_interface.hpp"

namespace l65 {

enum class LispEvent : u8 { Expansion, Error, Collection };

// For an expansion, `macro` is the name to stop at, or empty for any. `rom` must outlive the breakpoint.
Breakpoint event_breakpoint(LispEvent event, std::string_view macro, const DebugInterface& rom);

}  // namespace l65
