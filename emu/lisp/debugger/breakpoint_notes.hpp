// What the user should know of a Lisp breakpoint that may not do as they expect.
#pragma once

#include "host/reference.hpp"
#include "lisp/debugger/lisp_debugger.hpp"

namespace l65 {

// Why nothing that has been loaded fits it, or nothing if something does.
std::string why_unmet(LispDebugger& debugger, const LispMemory& lisp, const Reference& reference,
                      const LispBreakpoint& point);
// That, or the line at which it stops, if that is not its own.
std::string breakpoint_note(LispDebugger& debugger, const LispMemory& lisp, const Reference& reference,
                            const LispBreakpoint& point);

}  // namespace l65
