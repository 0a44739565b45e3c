#include "apps/gui/workbench/event_breakpoints.hpp"

#include "lisp/debugger/template_source.hpp"
#include "support/letter_case.hpp"
#include "support/text.hpp"

namespace l65 {

Breakpoint event_breakpoint(LispEvent event, std::string_view macro, const DebugInterface& rom) {
    const std::string name = lower_case(trimmed(macro));
    const bool expansion = event == LispEvent::Expansion;
    Breakpoint point;
    const TracePoint place = expansion                   ? rom.trace_before
                             : event == LispEvent::Error ? rom.trace_error
                                                         : rom.trace_collect;
    point.first = point.last = place.address;
    point.page = place.page;
    point.event = u8(event);
    point.typed = name;
    point.description = event == LispEvent::Error ? "an error"
                        : !expansion              ? "a collection"
                        : name.empty()            ? "any expansion"
                                                  : "macro " + name;
    if (!expansion) return point;
    point.applies = [&rom, name](const Machine& machine) {
        const LispMemory lisp(machine, rom);
        if (is_trial_step(lisp)) return false;
        return name.empty() || lisp.name_of(lisp.word_at(lisp.rom().macro_object)) == name;
    };
    return point;
}

}  // namespace l65
