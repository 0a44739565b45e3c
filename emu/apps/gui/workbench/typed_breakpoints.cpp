#include "apps/gui/workbench/typed_breakpoints.hpp"

#include "apps/gui/workbench/event_breakpoints.hpp"
#include "support/text.hpp"

namespace l65 {
namespace {

void add_lisp_breakpoint(LispSession& lisp, std::string_view place) {
    const bool is_number = !place.empty() && place.find_first_not_of("0123456789") == std::string_view::npos;
    const std::string file = is_number && lisp.view.source() ? lisp.view.source()->name() : "";
    lisp.add_breakpoint(parse_lisp_breakpoint((file.empty() ? "" : file + ':') + std::string(place)));
}

bool is_place_in_lisp(LispSession& lisp, const std::string& place) {
    try {
        const LispBreakpoint point = parse_lisp_breakpoint(place);
        return point.name.empty() ? point.file.find('.') != std::string::npos : lisp.note_on(point).empty();
    } catch (const std::runtime_error&) {
        return false;
    }
}

}  // namespace

void add_typed_breakpoint(Workbench& bench, BreakpointChoice choice, const std::string& place,
                          const std::string& condition) {
    using enum BreakpointChoice;
    if (choice == Lisp) return add_lisp_breakpoint(bench.lisp, trimmed(place));
    const RomProgram& program = bench.program();
    Breakpoint point;
    try {
        point = choice < Macro
                    ? parse_breakpoint(Breakpoint::Kind(choice), place, "", program.labels)
                    : event_breakpoint(LispEvent(int(choice) - int(Macro)), place, program.debug_interface());
    } catch (const LabelError& error) {
        if (choice != Execute || !bench.lisp.has_source()) throw;
        if (!is_place_in_lisp(bench.lisp, place)) {
            throw std::runtime_error(std::string(error.what()) +
                                     ". For a Lisp function that is yet to be defined, choose the kind Lisp.");
        }
        if (!trimmed(condition).empty()) throw std::runtime_error("A breakpoint in Lisp takes no condition.");
        return add_lisp_breakpoint(bench.lisp, trimmed(place));
    }
    point.condition = Condition(condition, program.labels);
    bench.shown().breakpoints().list.push_back(std::move(point));
}

}  // namespace l65
