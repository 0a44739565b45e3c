#include "apps/gui/app.hpp"

#include <algorithm>

#include "lisp/values/usable_names.hpp"
#include "support/hex.hpp"

namespace l65::gui {
namespace {

// Three variables called tmp, none of which captures another.
constexpr const char* example_form = R"((defmacro either (a b) `(let ((tmp ,a)) (if tmp tmp ,b)))
(let ((tmp 5)) (either nil (either (dec 1) (square tmp)))))";

}  // namespace

void App::attempt(const std::function<void()>& action) {
    problem.clear();
    try {
        action();
    } catch (const std::runtime_error& error) {
        problem = error.what();
    }
}

void App::turn_to_terminal() {
    terminal = {};
    notice.clear();
    show_live_machine();
    layout.reveal(PanelId::Terminal);
}

void App::type(std::string_view text) {
    turn_to_terminal();
    bench.terminal.type(text);
}

void App::press(EditKey key) {
    if (key == EditKey::Enter) bench.lisp.forget_error();
    turn_to_terminal();
    if (key != EditKey::Tab || !bench.is_lisp() || !bench.terminal.line_editing) return bench.terminal.press(key);
    const RomProgram& program = bench.program();
    bench.terminal.complete(usable_names({bench.live().machine(), program.debug_interface()}, program.reference));
}

void App::paste() {
    if (const char* text = ImGui::GetClipboardText()) type(text);
}

std::string App::selected_text() const {
    const auto& [from, to] = std::minmax(terminal.selection_anchor, terminal.selection_end);
    return bench.terminal.screen.text(from, to);
}

void App::open(const std::filesystem::path& path) {
    bench.lisp.forget_error();
    turn_to_terminal();
    attempt([&] { bench.open(path); });
}

void App::reload(bool afresh) {
    bench.lisp.forget_error();
    terminal = {};
    notice.clear();
    attempt([&] {
        bench.reload(afresh);
        notice.show("Reloaded");
    });
}

void App::show_code(u16 address, int page) {
    code.go_to({address, page});
    layout.reveal(PanelId::Disassembly);
}

void App::show_memory(u16 address, int page) {
    memory.go_to({address, page});
    layout.reveal(PanelId::Memory);
}

void App::inspect(u16 value) {
    inspected = hex_word(value);
    layout.reveal(PanelId::Inspector);
}

void App::show_bytecode(Location instruction) {
    function.go_to(instruction);
    layout.reveal(PanelId::Bytecode);
}

void App::revisit_error() {
    layout.reveal(PanelId::LispSource);
    bench.lisp.revisit_error();
}

void App::step_form(const std::string& text) {
    stepper_text = text;
    layout_before_code.clear();
    attempt([&] {
        bench.step_form(stepper_text, settings.hide_builtins);
        settings.hint_seen = true;
        layout.reveal(PanelId::Stepper);
    });
}

void App::step_example() { step_form(example_form); }

void App::export_steps() {
    const auto save = [this](const std::filesystem::path& path) {
        attempt([&] {
            bench.export_steps(path);
            notice.show("Saved " + path.string());
        });
    };
    file_dialog.ask("Export the steps as an HTML page", save, "expansion.html");
}

void App::go_to_step(std::size_t position) {
    bench.stepper()->go_to(position);
    bench.showing_copy = true;
}

void App::enter_step_code() {
    bench.stepper()->enter_code();
    bench.showing_copy = true;
    if (layout_before_code.empty()) layout_before_code = settings.layout;
    layout.choose("Machine");
}

void App::leave_step_code() {
    layout.choose(std::exchange(layout_before_code, {}));
    go_to_step(bench.stepper()->position());
}

void App::show_live_machine() {
    bench.showing_copy = false;
    layout_before_code.clear();
}

// One who is looking at the 6502's code is left there.
void App::follow_lisp() {
    bench.lisp.follow();
    if (std::exchange(lisp_stops_, bench.lisp.stops()) != bench.lisp.stops() && !layout.has(PanelId::Disassembly))
        layout.reveal(PanelId::LispSource);
    if (debugs_lisp()) show_live_machine();
    bench.lisp.stops_at_errors = settings.stop_at_errors && debugs_lisp();
}

void App::follow_machine() {
    follow_lisp();
    if (!bench.showing_copy) layout_before_code.clear();
    const Machine& machine = bench.shown().machine();
    const std::tuple now{&machine, machine.cycles(), machine.registers().pc};
    if (std::exchange(followed_, now) == now) return;
    code.go_to(machine.location_of(machine.registers().pc));
    function.address = 0;
}

bool App::changed(u16 address, int size, int page) {
    const Debugger& debugger = bench.shown();
    const PageView view(debugger.machine(), {address, page});
    for (u16 at = address; size > 0; --size, ++at) {
        const Location place = view.location_of(at);
        if (!view.is_io(at) && view.peek(at) != debugger.before().peek_at(place)) return true;
    }
    return false;
}

}  // namespace l65::gui
