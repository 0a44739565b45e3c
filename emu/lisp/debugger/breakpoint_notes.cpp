#include "lisp/debugger/breakpoint_notes.hpp"

#include <fmt/format.h>

#include "lisp/frames/code_objects.hpp"
#include "lisp/values/symbols.hpp"
#include "lisp/values/usable_names.hpp"

namespace l65 {
namespace {

std::string why_unstoppable(const LispMemory& lisp, const LispBreakpoint& point) {
    for (const SymbolEntry& symbol : interned_symbols(lisp)) {
        const std::optional<u16> type = lisp.type_of(symbol.value);
        if (!point.is_on_name(symbol.name) || symbol.value == lisp.rom().unbound || type == lisp.rom().type.macro)
            continue;
        if (type == lisp.rom().type.primitive) return "it is built into the ROM; stop at a line that calls it";
        const std::optional<Location> code = code_of(lisp, symbol.value);
        if (code && !point.is_on_name(lisp.name_of_code(*code))) {
            return "its value was not defined under that name; stop at one of its lines";
        }
    }
    return {};
}

}  // namespace

std::string why_unmet(LispDebugger& debugger, const LispMemory& lisp, const Reference& reference,
                      const LispBreakpoint& point) {
    if (!point.name.empty()) {
        const auto is_meant = [&](const std::string& name) { return point.is_on_name(name); };
        const bool is_known = std::ranges::any_of(usable_names(lisp, reference), is_meant);
        return is_known ? why_unstoppable(lisp, point) : "no global function or macro has that name so far";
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
        if (line && line != point.line) return fmt::format("it stops at line {}, the nearest with code", *line);
    }
    return why_unmet(debugger, lisp, reference, point);
}

}  // namespace l65
