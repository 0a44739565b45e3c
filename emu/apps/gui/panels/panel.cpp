#include "apps/gui/panels/panel.hpp"

#include "apps/gui/app.hpp"
#include "lisp/frames/native_stack.hpp"

namespace l65::gui {
namespace {

template <void (*Draw)(App&)>
std::unique_ptr<Panel> make_stateless() {
    struct Stateless : Panel {
        void draw(App& app) override { Draw(app); }
    };
    return std::make_unique<Stateless>();
}

}  // namespace

const std::vector<PanelKind>& panel_kinds() {
    static const std::vector<PanelKind> kinds{
        {"Terminal", false, make_stateless<draw_terminal>},
        {"Macro stepper", true, make_stepper_panel},
        {"Macro table", true, make_macro_table_panel},
        {"Hygiene", true, make_stateless<draw_hygiene_table>},
        {"Zero page", false, make_stateless<draw_zero_page>},
        {"Backtrace", true, make_stateless<draw_backtrace>},
        {"Inspector", true, make_stateless<draw_inspector>},
        {"Bytecode", true, make_bytecode_panel},
        {"Heap", true, make_stateless<draw_heap>},
        {"Registers", false, make_stateless<draw_registers>},
        {"Memory", false, make_memory_panel},
        {"Disassembly", false, make_disassembly_panel},
        {"Source", false, make_source_panel},
        {"Call stack", false, make_stateless<draw_call_stack>},
        {"Bus cycles", false, make_stateless<draw_bus>},
        {"Profiler", false, make_stateless<draw_profiler>},
        {"Breakpoints", false, make_breakpoints_panel},
        {"Board", false, make_stateless<draw_board>},
        {"Lisp source", true, make_lisp_source_panel},
        {"Variables", true, make_variables_panel},
        {"Lisp profile", true, make_lisp_profile_panel},
    };
    return kinds;
}

bool heap_is_readable(App& app) {
    if (app.bench.heap_is_readable()) return true;
    wrapped(is_translating(app.bench.shown_lisp())
                ? "A function is being translated into 6502 code, and half the heap is out of sight meanwhile."
                : "The collector is moving objects, so they cannot be read until it is done.",
            colour::dim);
    return false;
}

bool has_lisp_source(App& app) {
    if (app.bench.lisp.has_source()) return true;
    wrapped(
        "This snapshot or image brought the ROM of an earlier release, which does not tell of its Lisp source. "
        "Backtrace and Bytecode work. Machine > Power off and on returns to today's ROM.",
        colour::notice);
    return false;
}

}  // namespace l65::gui
