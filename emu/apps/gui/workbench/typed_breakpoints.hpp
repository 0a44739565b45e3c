// Breakpoints as they are typed into their panel.
#pragma once

#include "apps/gui/workbench/workbench.hpp"

namespace l65 {

// Those of Breakpoint::Kind, then those of LispEvent, then a LispBreakpoint.
enum class BreakpointChoice : u8 { Execute, Read, Write, Access, Macro, Error, Collection, Lisp };

// Execute also takes a Lisp function or line, where there is no such label. For Lisp, a number alone is a line of the
// file in view. Throws a std::runtime_error that says what is wrong.
void add_typed_breakpoint(Workbench& bench, BreakpointChoice choice, const std::string& place,
                          const std::string& condition);

}  // namespace l65
