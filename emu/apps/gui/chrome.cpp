#include "apps/gui/chrome.hpp"

#include "apps/gui/commands.hpp"
#include "apps/gui/text_field.hpp"
#include "apps/gui/workbench/clock_text.hpp"

namespace l65::gui {
namespace {

void draw_menu(App& app, const std::string& menu) {
    if (!ImGui::BeginMenu(menu.c_str())) return;
    for (const Command& command : commands()) {
        if (command.menu != menu) continue;
        if (command.name.empty()) {
            ImGui::Separator();
        } else if (ImGui::MenuItem(command.name.c_str(), command.shortcut.name().c_str(),
                                   command.checked && command.checked(app), command.is_enabled(app))) {
            command.run(app);
        }
    }
    ImGui::EndMenu();
}

void draw_menu_bar(App& app) {
    if (!ImGui::BeginMenuBar()) return;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {letters(2), ImGui::GetStyle().ItemSpacing.y});
    for (const std::string menu : {"File", "Terminal", "Macro", "Debug", "Machine", "View", "Help"}) {
        if (menu_is_shown(app, menu)) draw_menu(app, menu);
    }
    ImGui::PopStyleVar();
    const std::vector<std::string> names = PanelLayout::names(app.bench.is_lisp());
    const float each = letters(9);
    const float wanted = (each + ImGui::GetStyle().ItemSpacing.x) * float(names.size()) + letters(8);
    ImGui::SetCursorPosX(std::max(ImGui::GetCursorPosX(), ImGui::GetWindowWidth() - wanted));
    text("Layout", colour::dim);
    ImGui::PushID("layouts");
    for (const std::string& name : names) {
        ImGui::PushStyleColor(ImGuiCol_Button, name == app.settings.layout ? ImGui::GetColorU32(ImGuiCol_Header) : 0);
        if (ImGui::Button(name.c_str(), {each, 0})) app.layout.choose(name);
        ImGui::PopStyleColor();
    }
    ImGui::PopID();
    ImGui::EndMenuBar();
}

void draw_history_slider(Debugger& debugger, float width) {
    const u64 first = debugger.timeline().first_cycle();
    const u64 last = debugger.timeline().present();
    u64 cycle = debugger.timeline().now();
    const std::string label = "cycle " + grouped(cycle);
    ImGui::SetNextItemWidth(width);
    if (ImGui::SliderScalar("##history", ImGuiDataType_U64, &cycle, &first, &last, label.c_str(),
                            ImGuiSliderFlags_NoInput)) {
        debugger.go_to_cycle(cycle);
    }
    tooltip(fmt::format("Drag to any cycle from {} to {}", grouped(first), grouped(last)));
}

void draw_copy_banner(App& app) {
    const Stepper& stepper = *app.bench.stepper();
    const ExpansionStep* step = stepper.step();
    ImGui::SameLine(0, letters(2));
    text(step != nullptr ? fmt::format("A copy, at step {}", stepper.position() + 1) : "A copy, at the end",
         colour::notice);
    tooltip("The panels show the copy of the machine that the stepper ran. The live machine is untouched.");
    ImGui::PushStyleColor(ImGuiCol_Button, faded(colour::notice, 0x58));
    if (!app.layout_before_code.empty()) {
        ImGui::SameLine();
        command_button(app, "← Back to the stepper", "Back to the stepper");
    }
    ImGui::SameLine();
    command_button(app, "Live machine", "Show the live machine");
    ImGui::PopStyleColor();
}

void draw_toolbar(App& app) {
    const bool paused = app.bench.shown().paused();
    command_button(app, paused ? "▶ Run  " : "■ Pause", paused ? "Continue" : "Pause");
    constexpr std::pair<const char*, const char*> buttons[]{{"◀◀", "Run back to a breakpoint"},
                                                            {"◀ Back", "Step back"},
                                                            {"Into", "Step into"},
                                                            {"Over", "Step over"},
                                                            {"Out", "Step out"}};
    for (const auto& [label, name] : buttons) {
        ImGui::SameLine();
        command_button(app, label, name);
    }
    ImGui::SameLine();
    app.debugs_lisp() ? command_button(app, "Give up", "Give up the program")
                      : command_button(app, "Cycle", "Step a cycle");
    ImGui::SameLine();
    const float banner = !app.bench.showing_copy ? 0 : letters(app.layout_before_code.empty() ? 37 : 61);
    draw_history_slider(app.bench.shown(), std::max(letters(10), ImGui::GetContentRegionAvail().x - banner));
    if (app.bench.showing_copy) draw_copy_banner(app);
}

std::pair<std::string, ImU32> machine_status(App& app) {
    const Debugger& debugger = app.bench.shown();
    const Timeline& timeline = debugger.timeline();
    const bool rewound = timeline.in_past() && !app.bench.showing_copy;
    const std::string past =
        rewound ? fmt::format(", {} cycles ago", grouped(timeline.present() - timeline.now())) : "";
    if (const LispStop* stop = app.bench.showing_copy ? nullptr : app.bench.lisp.stop();
        stop != nullptr && stop->cause == LispStop::Cause::Error) {
        return {shortened(stop->message.substr(0, stop->message.find('\n')), 80) + past, colour::bad};
    }
    if (debugger.paused()) return {debugger.stop_reason() + past, colour::notice};
    if (debugger.running_back()) return {"Running back" + past, colour::notice};
    if (debugger.waiting_for_input()) return {"Waiting for input", colour::good};
    if (timeline.in_past()) return {"Replaying" + past, colour::good};
    return {app.measured_hz > 0 ? "Running at " + format_clock(u64(app.measured_hz)) : "Running", colour::good};
}

void draw_status_line(App& app) {
    const auto [status, ink] = machine_status(app);
    text((app.bench.showing_copy ? "● The stepper's copy: " : "● ") + status, ink);
    if (const std::size_t waiting = app.bench.terminal.waiting())
        text_after(fmt::format("· {} bytes to send", grouped(waiting)), colour::dim);
    if (app.bench.shown().profiling || app.bench.lisp.is_profiling()) text_after("· profiling", colour::dim);
    if (const std::string& notice = app.notice.text(); !notice.empty()) text_after("· " + notice, colour::text);
    const std::size_t used = app.bench.live().timeline().recording().memory_used();
    const std::string right = fmt::format("Clock: {}   History: {} of {} MB", format_clock(app.settings.clock_hz),
                                          (used >> 20) + 1, Workbench::history_limit >> 20);
    ImGui::SameLine();
    ImGui::SetCursorPosX(std::max(ImGui::GetCursorPosX(), ImGui::GetWindowWidth() - letters(float(right.size() + 1))));
    text(right, colour::dim);
}

void draw_hint(App& app) {
    ImGui::AlignTextToFramePadding();
    text("New here? Type Lisp into the terminal, or", colour::notice);
    ImGui::SameLine();
    ImGui::PushStyleColor(ImGuiCol_Button, faded(colour::notice, 0x58));
    command_button(app, "Watch a macro expand →", "Step an example");
    ImGui::PopStyleColor();
    ImGui::SameLine();
    if (ImGui::Button("Dismiss")) app.settings.hint_seen = true;
}

void draw_clock_dialog(App& app) {
    constexpr const char* title = "Clock";
    if (std::exchange(app.asking_for_clock, false)) ImGui::OpenPopup(title);
    if (!begin_dialog(title)) return;
    if (ImGui::IsWindowAppearing()) ImGui::SetKeyboardFocusHere();
    const bool entered = entry_field("##clock", "1.79 MHz, 50 kHz or 100", app.clock_text, 32);
    const std::optional<u64> hertz = parse_clock(app.clock_text);
    if ((button("Set", hertz.has_value()) || entered) && hertz) {
        app.settings.clock_hz = *hertz;
        ImGui::CloseCurrentPopup();
    }
    ImGui::SameLine();
    if (ImGui::Button("Cancel")) ImGui::CloseCurrentPopup();
    if (!hertz && !app.clock_text.empty()) text_after("not a clock rate", colour::bad);
    ImGui::EndPopup();
}

// Not a modal dialog, so what is typed meanwhile still reaches the terminal.
void draw_problem(App& app) {
    if (app.problem.empty()) return;
    if (ImGui::Button("OK")) app.problem.clear();
    ImGui::SameLine();
    wrapped(app.problem, colour::bad);
}

// Leads to the Lisp source, from an error that has gone by, or from a stop in another layout.
void draw_lisp_banner(App& app) {
    LispSession& lisp = app.bench.lisp;
    const NotedError* error = lisp.passed_error();
    const bool is_stop = lisp.stop() != nullptr && !app.debugs_lisp() && lisp.frame() != nullptr;
    if (!is_stop && (error == nullptr || error->is_seen)) return;
    const CallFrame& frame = is_stop ? *lisp.frame() : error->frame;
    const std::string words = fmt::format("{} in {}{}{}", is_stop ? "Stopped" : "An error", frame.title(),
                                          frame.span.is_in_file() ? ", at " + frame.span.place() : "",
                                          frame.span ? ": " + shortened(one_line(frame.span.text()), 60) : "");
    const ImU32 ink = is_stop ? colour::notice : colour::bad;
    ImGui::PushStyleColor(ImGuiCol_Button, faded(ink, 0x58));
    is_stop ? command_button(app, "Show the source →", "Lisp layout")
            : command_button(app, "Debug it →", "Go back to the last error");
    ImGui::PopStyleColor();
    ImGui::SameLine();
    wrapped(words, ink);
}

void draw_changed_files(App& app) {
    const std::vector<std::filesystem::path> changed = app.bench.watched_files.changed();
    if (changed.empty()) return;
    ImGui::PushStyleColor(ImGuiCol_Button, faded(colour::notice, 0x58));
    command_button(app, "Reload", "Reload");
    ImGui::PopStyleColor();
    ImGui::SameLine();
    std::string names;
    for (const std::filesystem::path& path : changed) names += (names.empty() ? "" : ", ") + path.filename().string();
    wrapped(names + (changed.size() == 1 ? " has changed." : " have changed."), colour::notice);
}

}  // namespace

void draw_app(App& app) {
    app.follow_machine();
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
    ImGui::Begin("lisp6502", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_MenuBar | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoBringToFrontOnFocus | ImGuiWindowFlags_NoScrollWithMouse);
    ImGui::PopStyleVar();
    draw_menu_bar(app);
    draw_toolbar(app);
    if (!app.settings.hint_seen && app.bench.is_lisp() && !app.debugs_lisp()) draw_hint(app);
    draw_problem(app);
    draw_changed_files(app);
    draw_lisp_banner(app);
    if (const std::string notice = app.bench.lisp_notice(); !notice.empty()) wrapped(notice, colour::notice);
    app.layout.draw(app, std::max(1.0F, ImGui::GetContentRegionAvail().y - ImGui::GetTextLineHeightWithSpacing()));
    draw_status_line(app);
    app.file_dialog.draw();
    app.help.draw(app);
    draw_clock_dialog(app);
    ImGui::End();
}

}  // namespace l65::gui
