#pragma once

#include "debug/breakpoints.hpp"
#include "lisp/rom_program.hpp"

namespace l65 {

// The same breakpoint in another ROM, with no hits. What was typed is looked up again. One that was set by a click
// follows its label, or else its line of source. If the ROM has no such place, its `problem` says so.
Breakpoint moved_breakpoint(const Breakpoint& point, const RomProgram& from, const RomProgram& to);

}  // namespace l65
