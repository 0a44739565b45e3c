// What a macro step that is about to start will do. PC must be at TRACE_BEFORE.
#pragma once

#include "lisp/source/source_map.hpp"

namespace l65 {

// Whether the expander is only trying the macro out, to learn what it binds.
bool is_trial_step(const LispMemory& lisp);

// A macro that is just a template is filled from a table, and its compiled body does not run. Gives that body, or null.
std::shared_ptr<const CompiledFunction> template_source(const LispMemory& lisp, SourceMap& map);

}  // namespace l65
