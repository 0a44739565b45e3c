// The registers, the call stack, the bus and the profiler.
#include <algorithm>
#include <charconv>

#include "apps/gui/app.hpp"
#include "debug/trace.hpp"
#include "support/hex.hpp"

namespace l65::gui {
namespace {

template <class Register>
bool edit_register(const char* name, Register& value, Register before) {
    constexpr int digits = 2 * sizeof value;
    ImGui::AlignTextToFramePadding();
    text(name, colour::dim);
    ImGui::SameLine(0, letters(0.4F));
    ImGui::PushID(name);
    ImGui::PushStyleColor(ImGuiCol_Text, value != before ? colour::changed : colour::text);
    ImGui::SetNextItemWidth(letters(digits) + 2 * ImGui::GetStyle().FramePadding.x);
    std::array<char, digits + 1> typed{};
    fmt::format_to_n(typed.data(), digits, "{:0{}X}", value, digits);
    // No undo, because the machine changes the text behind the records.
    const bool entered = ImGui::InputText("##value", typed.data(), typed.size(),
                                          ImGuiInputTextFlags_CharsHexadecimal | ImGuiInputTextFlags_CharsUppercase |
                                              ImGuiInputTextFlags_AutoSelectAll | ImGuiInputTextFlags_EnterReturnsTrue |
                                              ImGuiInputTextFlags_NoUndoRedo);
    ImGui::PopStyleColor();
    ImGui::PopID();
    return entered && std::from_chars(typed.data(), typed.data() + digits, value, 16).ec == std::errc();
}

bool edit_flags(u8& flags, u8 before) {
    constexpr std::pair<const char*, u8> named[]{{"N", flag::negative}, {"V", flag::overflow},
                                                 {"D", flag::decimal},  {"I", flag::interrupt_disable},
                                                 {"Z", flag::zero},     {"C", flag::carry}};
    const u8 shown = flags;
    for (const auto& [name, bit] : named) {
        ImGui::SameLine(0, letters(0.5F));
        const bool set = (shown & bit) != 0;
        ImGui::PushStyleColor(ImGuiCol_Button, ImGui::GetColorU32(set ? ImGuiCol_HeaderHovered : ImGuiCol_ChildBg));
        ImGui::PushStyleColor(ImGuiCol_Text, ((shown ^ before) & bit) != 0 ? colour::changed
                                             : set                         ? colour::text
                                                                           : colour::dim);
        if (ImGui::Button(name)) flags ^= bit;
        ImGui::PopStyleColor(2);
    }
    return flags != shown;
}

std::string name_or_address(const Labels& labels, Location place) {
    const std::string name = labels.name_near(place.address, 255, place.page);
    return name.empty() ? format_location(place) : name;
}

}  // namespace

void draw_registers(App& app) {
    const Debugger& debugger = app.bench.shown();
    Registers now = debugger.machine().registers();
    const Registers before = debugger.before().cpu.registers;
    bool edited = edit_register("PC", now.pc, before.pc);
    text_after(app.bench.program().labels.name_near(now.pc, 255, debugger.machine().page_at(now.pc)), colour::name);
    edited |= edit_register(" A", now.a, before.a);
    for (const auto& [name, field] : {std::pair{"X", &Registers::x}, {"Y", &Registers::y}, {"S", &Registers::s}}) {
        flow(6);
        edited |= edit_register(name, now.*field, before.*field);
    }
    edited |= edit_register(" P", now.p, before.p);
    edited |= edit_flags(now.p, before.p);
    if (const int done = debugger.machine().cpu().cycles_done; done != 0 && debugger.paused()) {
        text(fmt::format("{} {} into this instruction", done, done == 1 ? "cycle" : "cycles"), colour::notice);
    }
    if (debugger.machine().cpu().waiting()) text("Waiting for an interrupt", colour::notice);
    if (edited) app.bench.edit(now);
}

void draw_call_stack(App& app) {
    Debugger& debugger = app.bench.shown();
    const Labels& labels = app.bench.program().labels;
    const std::vector<CallStack::Frame>& calls = debugger.recent().calls;
    if (!begin_table("calls", {"At", "In"})) return;
    const auto row = [&](int id, Location place, const std::string& detail, ImU32 ink) {
        ImGui::TableNextColumn();
        if (row_link(id, format_location(place), false, colour::dim)) app.show_code(place.address, place.page);
        tooltip(detail);
        cell(labels.name_near(place.address, 255, place.page), ink);
    };
    row(0, debugger.machine().location_of(debugger.machine().registers().pc), "", colour::good);
    for (int index = int(calls.size()) - 1; index >= 0; --index) {
        const CallStack::Frame& call = calls[index];
        const std::string when =
            call.first_cycle != 0 ? " at cycle " + grouped(call.first_cycle) : ", to judge by the stack";
        row(index + 1, {call.caller, call.caller_page},
            (call.entry == CallStack::Entry::Call ? "Called " : "Interrupted by ") +
                name_or_address(labels, {call.routine, call.routine_page}) + when,
            colour::name);
    }
    ImGui::EndTable();
}

void draw_bus(App& app) {
    constexpr std::array kinds{"opcode", "operand", "read", "(read)", "write", "(write)"};
    const RecentPast& past = app.bench.shown().recent();
    const std::vector<BusCycle>& cycles = past.bus_cycles;
    if (!begin_table("bus", {"Ago", "Addr", "", "Access", "Label"})) return;
    std::optional<u64> clicked;
    visible_rows(cycles.size(), [&](int index) {
        const BusCycle& cycle = cycles[cycles.size() - 1 - index];
        const bool dummy = cycle.access == Access::DummyRead || cycle.access == Access::DummyWrite;
        const ImU32 ink = dummy                            ? colour::dim
                          : is_write(cycle.access)         ? colour::changed
                          : cycle.access == Access::Opcode ? colour::good
                                                           : colour::text;
        ImGui::TableNextColumn();
        if (row_link(index, fmt::format("{:3}", index + 1), false, colour::dim)) clicked = cycle.cycle;
        tooltip(
            fmt::format("Cycle {}{}. Click to go back to it.", grouped(cycle.cycle), dummy ? ", a dummy access" : ""));
        cell(hex_word(cycle.address));
        cell(hex_digits(cycle.data, 2), ink);
        cell(kinds.at(std::size_t(cycle.access)), ink);
        cell(app.bench.program().labels.name_near(cycle.address, 2, past.bus_pages[cycles.size() - 1 - index]),
             colour::name);
    });
    ImGui::EndTable();
    if (clicked) app.bench.shown().go_to_cycle(*clicked);
}

void draw_profiler(App& app) {
    Debugger& debugger = app.bench.shown();
    if (ImGui::Checkbox("Record", &debugger.profiling)) debugger.profiler.forget_open_calls();
    ImGui::SameLine();
    if (ImGui::Button("Clear")) debugger.profiler.clear();
    const u64 total = debugger.profiler.total_cycles();
    text_after(grouped(total) + " cycles", colour::dim);
    if (total == 0)
        return wrapped("Tick Record, then run something. The emulator is slower while it records.", colour::dim);
    const std::vector<Profiler::Routine> routines = debugger.profiler.routines(app.bench.program().labels);
    if (!begin_table("profile", {"  Self", "Cycles", " Total", "  Entries", "Routine"})) return;
    visible_rows(routines.size(), [&](int index) {
        const Profiler::Routine& routine = routines[index];
        ImGui::TableNextColumn();
        if (row_link(index, percentage(routine.self_cycles, total))) app.show_code(routine.address, routine.page);
        cell(fmt::format("{:>{}}", grouped(routine.self_cycles), grouped(routines.front().self_cycles).size()));
        cell(percentage(routine.total_cycles, total), colour::dim);
        cell(fmt::format("{:>9}", grouped(routine.entries)), colour::dim);
        cell(routine.name, colour::name);
    });
    ImGui::EndTable();
}

}  // namespace l65::gui
