#include "apps/gui/commands.hpp"

#include <SDL.h>

#include <algorithm>

namespace l65::gui {
namespace {

constexpr int with_ctrl = KMOD_CTRL;
constexpr int with_shift = KMOD_SHIFT;
constexpr int with_alt = KMOD_ALT;

void add_file_commands(std::vector<Command>& list) {
    const auto add = [&](const char* name, Shortcut shortcut, void (*run)(App&)) {
        list.push_back({"File", name, shortcut, run});
    };
    add("Open...", {SDLK_o, with_ctrl}, [](App& app) {
        app.file_dialog.ask("Open a Lisp file, an image or a snapshot", [&app](const auto& path) { app.open(path); });
    });
    add("Reload", {SDLK_r, with_ctrl}, [](App& app) { app.reload(false); });
    list.back().enabled = [](App& app) { return app.bench.can_reload(); };
    add("Power on and reload", {SDLK_r, with_ctrl | with_shift}, [](App& app) { app.reload(true); });
    list.back().enabled = [](App& app) { return app.bench.can_reload(); };
    add("Save snapshot...", {SDLK_s, with_ctrl}, [](App& app) {
        const auto save = [&app](const std::filesystem::path& path) {
            app.attempt([&] {
                app.bench.save_snapshot(path);
                app.notice.show("Saved " + path.string());
            });
        };
        app.file_dialog.ask("Save a snapshot of the live machine", save, "lisp6502.snapshot");
    });
    add("Load snapshot...", {SDLK_o, with_ctrl | with_shift}, [](App& app) {
        app.file_dialog.ask("Load a snapshot",
                            [&app](const auto& path) { app.attempt([&] { app.bench.load_snapshot(path); }); });
    });
    list.push_back({"File", ""});
    add("Quit", {SDLK_q, with_ctrl}, [](App& app) { app.quitting = true; });
}

void add_terminal_commands(std::vector<Command>& list) {
    const auto add = [&](const char* name, Shortcut shortcut, void (*run)(App&)) -> Command& {
        return list.emplace_back(Command{"Terminal", name, shortcut, run});
    };
    add("Copy", {SDLK_c, with_ctrl | with_shift}, [](App& app) {
        ImGui::SetClipboardText(app.selected_text().c_str());
    }).enabled = [](App& app) { return app.terminal.selection_anchor != app.terminal.selection_end; };
    add("Paste", {SDLK_v, with_ctrl | with_shift}, [](App& app) { app.paste(); });
    add("Select all", {SDLK_a, with_ctrl | with_shift}, [](App& app) {
        const TerminalScreen& screen = app.bench.terminal.screen;
        app.terminal.selection_anchor = {screen.first_row(), 0};
        app.terminal.selection_end = {screen.end_row() - 1, screen.columns()};
    });
    add("Clear", {SDLK_l, with_ctrl}, [](App& app) { app.bench.terminal.screen.clear_above_cursor(); });
    list.push_back({"Terminal", ""});
    add("Interrupt", {SDLK_c, with_ctrl}, [](App& app) {
        app.terminal = {};
        app.bench.interrupt();
        if (app.bench.showing_copy)
            app.notice.show("The copy has stopped. To interrupt the Lisp, click Live machine first");
    });
    add("Edit lines before sending", {}, [](App& app) { app.bench.terminal.line_editing ^= true; }).checked =
        [](App& app) { return app.bench.terminal.line_editing; };
}

template <void (StepTour::*move)()>
void move_stepper(App& app) {
    (app.bench.stepper()->tour.*move)();
    app.bench.showing_copy = true;
}

template <StepTour::Tab tab>
bool is_on_tab(App& app) {
    return app.bench.stepper() != nullptr && app.bench.stepper()->tour.tab() == tab;
}

template <StepTour::Tab tab>
void toggle_tab(App& app) {
    app.bench.stepper()->tour.open(is_on_tab<tab>(app) ? StepTour::Tab::Step : tab);
    app.layout.reveal(PanelId::Stepper);
}

void add_macro_commands(std::vector<Command>& list) {
    const auto is_lisp = [](App& app) { return app.bench.is_lisp(); };
    const auto has_steps = [](App& app) { return app.bench.stepper() != nullptr; };
    const auto not_first = [](App& app) { return app.bench.stepper() && app.bench.stepper()->tour.has_previous(); };
    const auto not_last = [](App& app) { return app.bench.stepper() && app.bench.stepper()->tour.has_next(); };
    const auto add = [&](const char* name, Shortcut shortcut, bool (*enabled)(App&), void (*run)(App&)) -> Command& {
        return list.emplace_back(Command{"Macro", name, shortcut, run, enabled});
    };
    add(
        "Step the last form entered", {SDLK_F7},
        [](App& app) { return app.bench.is_lisp() && !app.bench.terminal.forms().empty(); },
        [](App& app) { app.step_form(app.bench.terminal.forms().back()); });
    add("Step an example", {SDLK_F1}, is_lisp, [](App& app) { app.step_example(); });
    list.push_back({"Macro", ""});
    add("First step", {SDLK_HOME, with_alt}, not_first, move_stepper<&StepTour::first>);
    add("Previous step", {SDLK_LEFT, with_alt}, not_first, move_stepper<&StepTour::previous>);
    add("Next step", {SDLK_RIGHT, with_alt}, not_last, move_stepper<&StepTour::next>);
    add("Run to the end", {SDLK_END, with_alt}, not_last, move_stepper<&StepTour::last>);
    add("Show the reader", {SDLK_PAGEUP, with_alt}, has_steps, toggle_tab<StepTour::Tab::Reader>).checked =
        is_on_tab<StepTour::Tab::Reader>;
    add("Look inside the step", {SDLK_PAGEDOWN, with_alt}, has_steps, toggle_tab<StepTour::Tab::Inside>).checked =
        is_on_tab<StepTour::Tab::Inside>;
    list.push_back({"Macro", ""});
    add("Hide built-in macros", {}, is_lisp, [](App& app) {
        app.settings.hide_builtins ^= true;
        if (app.bench.stepper() != nullptr) app.bench.stepper()->hide_builtins(app.settings.hide_builtins);
    }).checked = [](App& app) { return app.settings.hide_builtins; };
    add("Hygiene in the stepper", {SDLK_F7, with_shift}, has_steps, [](App& app) {
        app.attempt([&] { app.bench.switch_hygiene(); });
    }).checked = [](App& app) { return app.bench.stepper() && app.bench.stepper()->is_hygienic(); };
    add("Export the steps as a page...", {}, has_steps, [](App& app) { app.export_steps(); });
    list.push_back({"Macro", ""});
    add("Go to this step's 6502 code", {SDLK_DOWN, with_alt}, has_steps, [](App& app) { app.enter_step_code(); });
    add(
        "Back to the stepper", {SDLK_UP, with_alt},
        [](App& app) { return app.bench.showing_copy && !app.layout_before_code.empty(); },
        [](App& app) { app.leave_step_code(); });
    add(
        "Show the live machine", {}, [](App& app) { return app.bench.showing_copy; },
        [](App& app) { app.show_live_machine(); });
}

void toggle_breakpoint(App& app) {
    LispSession& lisp = app.bench.lisp;
    if (app.debugs_lisp()) return app.attempt([&] { lisp.toggle_breakpoint(lisp.view.cursor_line); });
    app.bench.shown().breakpoints().toggle(app.code.address, app.bench.program().labels, app.code.page);
}

void add_debug_commands(std::vector<Command>& list) {
    const auto add = [&](const char* name, Shortcut shortcut, void (Debugger::*method)()) -> Command& {
        return list.emplace_back(
            Command{"Debug", name, shortcut, [method](App& app) { (app.bench.shown().*method)(); }});
    };
    const auto add_step = [&](const char* name, Shortcut shortcut, void (Debugger::*method)(), LispStep kind) {
        list.push_back({"Debug", name, shortcut, [method, kind](App& app) {
                            app.debugs_lisp() ? app.bench.lisp.step(kind) : (app.bench.shown().*method)();
                        }});
    };
    const auto debugs_6502 = [](App& app) { return !app.debugs_lisp(); };
    add("Continue", {SDLK_F5}, &Debugger::resume).enabled = [](App& app) { return app.bench.shown().paused(); };
    list.push_back({"Debug",
                    "Pause",
                    {SDLK_F6},
                    [](App& app) { app.debugs_lisp() ? app.bench.lisp.pause() : app.bench.shown().pause(); },
                    [](App& app) { return !app.bench.shown().paused(); }});
    list.push_back({"Debug",
                    "Give up the program",
                    {SDLK_F6, with_shift},
                    [](App& app) { app.bench.give_up(); },
                    [](App& app) { return app.bench.is_lisp(); }});
    list.push_back({"Debug",
                    "Go back to the last error",
                    {SDLK_F4},
                    [](App& app) { app.revisit_error(); },
                    [](App& app) { return app.bench.lisp.passed_error() != nullptr; }});
    list.push_back({"Debug", ""});
    add_step("Step into", {SDLK_F11}, &Debugger::step_instruction, LispStep::Into);
    add_step("Step over", {SDLK_F10}, &Debugger::step_over, LispStep::Over);
    add_step("Step out", {SDLK_F11, with_shift}, &Debugger::step_out, LispStep::Out);
    add("Step a cycle", {SDLK_F8}, &Debugger::step_cycle).enabled = debugs_6502;
    list.push_back({"Debug",
                    "Run to the cursor",
                    {SDLK_F10, with_ctrl},
                    [](App& app) { app.bench.shown().run_to(app.code.address, app.code.page); },
                    debugs_6502});
    list.push_back({"Debug", ""});
    add_step("Step back", {SDLK_F10, with_shift}, &Debugger::step_back, LispStep::Back);
    add("Step back a cycle", {SDLK_F8, with_shift}, &Debugger::step_cycle_back).enabled = debugs_6502;
    add("Run back to a breakpoint", {SDLK_F5, with_shift}, &Debugger::run_back);
    list.push_back({"Debug",
                    "Return to the present",
                    {SDLK_F5, with_ctrl},
                    [](App& app) { app.bench.shown().go_to_cycle(app.bench.shown().timeline().present()); },
                    [](App& app) { return app.bench.shown().timeline().in_past(); }});
    list.push_back({"Debug", ""});
    list.push_back({"Debug", "Toggle a breakpoint at the cursor", {SDLK_F9}, toggle_breakpoint});
}

void add_machine_commands(std::vector<Command>& list) {
    constexpr std::array<std::pair<const char*, u64>, 5> clocks{{{"Unlimited speed", 0},
                                                                 {"1 MHz", 1'000'000},
                                                                 {"2 MHz", 2'000'000},
                                                                 {"4 MHz", 4'000'000},
                                                                 {"14 MHz", 14'000'000}}};
    for (const auto& clock : clocks) {
        const u64 hertz = clock.second;
        list.push_back({"Machine",
                        clock.first,
                        {},
                        [hertz](App& app) { app.settings.clock_hz = hertz; },
                        {},
                        [hertz](App& app) { return app.settings.clock_hz == hertz; }});
    }
    list.push_back({"Machine", "Another clock...", {}, [](App& app) { app.asking_for_clock = true; }});
    list.push_back({"Machine", ""});
    list.push_back({"Machine", "Reset", {}, [](App& app) {
                        app.bench.edit(Intervention::Reset{});
                        if (app.debugs_lisp())
                            app.bench.live().resume();  // there is no Lisp to look at until it has started
                    }});
    list.push_back({"Machine", "Power off and on", {}, [](App& app) { app.bench.power_cycle(); }});
}

void add_view_commands(std::vector<Command>& list) {
    SDL_Keycode key = SDLK_1;
    for (const std::string& name : PanelLayout::names(true)) {
        list.push_back(
            {"View",
             name + " layout",
             {key++, with_ctrl},
             [name](App& app) { app.layout.choose(name); },
             [name](App& app) { return std::ranges::count(PanelLayout::names(app.bench.is_lisp()), name) != 0; },
             [name](App& app) { return app.settings.layout == name; }});
    }
    list.push_back({"View", "Reset this layout", {}, [](App& app) { app.layout.reset(); }});
    list.push_back({"View", ""});
    const auto zoom = [](int step) {
        return [step](App& app) {
            app.settings.font_size = std::clamp(app.font_size + step, Settings::smallest_font, Settings::largest_font);
        };
    };
    list.push_back({"View", "Larger text", {SDLK_EQUALS, with_ctrl}, zoom(1)});
    list.push_back({"View", "Smaller text", {SDLK_MINUS, with_ctrl}, zoom(-1)});
    list.push_back(
        {"View", "Text to suit the window", {SDLK_0, with_ctrl}, [](App& app) { app.settings.font_size = 0; }});
    list.push_back({"View", ""});
    for (std::size_t index = 0; index < panel_kinds().size(); ++index) {
        const PanelKind& kind = panel_kinds()[index];
        list.push_back({"View",
                        kind.name,
                        {},
                        [index](App& app) { app.layout.reveal(PanelId(index)); },
                        [&kind](App& app) { return !kind.needs_lisp || app.bench.is_lisp(); }});
    }
}

void add_help_commands(std::vector<Command>& list) {
    using Page = HelpDialog::Page;
    const auto add = [&](const char* name, Shortcut shortcut, Page page) -> Command& {
        return list.emplace_back(Command{"Help", name, shortcut, [page](App& app) { app.help.open(page); }});
    };
    add("First steps", {}, Page::Start);
    add("Keys", {SDLK_F1, with_ctrl}, Page::Keys);
    add("Lisp reference", {SDLK_F1, with_shift}, Page::Reference).enabled = [](App& app) {
        return !app.bench.program().reference.builtins.empty();
    };
    add("About", {}, Page::About);
}

}  // namespace

bool menu_is_shown(App& app, std::string_view menu) { return menu != "Macro" || app.bench.is_lisp(); }

std::string Shortcut::name() const {
    if (key == SDLK_UNKNOWN) return {};
    const auto prefix = [&](int modifier, const char* word) {
        return std::string((modifiers & modifier) != 0 ? word : "");
    };
    return prefix(with_ctrl, "Ctrl+") + prefix(with_alt, "Alt+") + prefix(with_shift, "Shift+") + SDL_GetKeyName(key);
}

const std::vector<Command>& commands() {
    static const std::vector<Command> all = [] {
        std::vector<Command> list;
        for (const auto add : {add_file_commands, add_terminal_commands, add_macro_commands, add_debug_commands,
                               add_machine_commands, add_view_commands, add_help_commands}) {
            add(list);
        }
        return list;
    }();
    return all;
}

void command_button(App& app, const char* label, std::string_view name) {
    const auto command = std::ranges::find(commands(), name, &Command::name);
    if (command == commands().end()) throw std::logic_error("there is no command " + std::string(name));
    const bool clicked = button(label, command->is_enabled(app));
    const std::string shortcut = command->shortcut.name();
    tooltip(shortcut.empty() ? command->name : fmt::format("{}  ({})", command->name, shortcut));
    if (clicked) command->run(app);
}

}  // namespace l65::gui
