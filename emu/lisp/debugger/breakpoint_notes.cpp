#include "lisp/debugger/breakpoint_notes.hpp"

#include <fmt/format.h>

#include "lisp/values/usable_names.hpp"

namespace l65 {

std::string why_unmet(LispDebugger& debugger, const LispMemory& lisp, const Reference& reference,
                      const LispBreakpoint& point) {
    if (!point.name.empty()) {
        const auto is_meant = [&](const std::string& name) { return point.is_on_name(name); };
        const bool is_known = std::ranges::any_of(usable_names(lisp, reference), is_meant);
        return is_known ? "" : "no global function or macro has that name so far";
    }
    const auto& files = debugger.tracker.files();
    const auto file = std::ranges::find_if(files, [&](const auto& source) { return point.is_in(*source); });
    if (file == files.end()) return "no such file has been loaded so far";
    if (point.line > (*file)->last_line()) return fmt::format("the file has only {} lines", (*file)->last_line());
    return debugger.line_of(point, *file) ? "" : "no code has been compiled for that line so far";
}

std::string breakpoint_note(LispDebugger& debugger, const LispMemory& lisp, const Reference& reference,
                            const LispBreakpoint& point) {
    for (const std::shared_ptr<LispSource>& source : debugger.tracker.files()) {
        const std::optional<int> line = debugger.line_of(point, source);
        if (line && line != point.line) return fmt::format("it stops at line {}, the next with code", *line);
    }
    return why_unmet(debugger, lisp, reference, point);
}

}  // namespace l65
