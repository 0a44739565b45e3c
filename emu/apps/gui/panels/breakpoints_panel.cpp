#include "apps/gui/app.hpp"
#include "apps/gui/text_field.hpp"
#include "apps/gui/workbench/typed_breakpoints.hpp"

namespace l65::gui {
namespace {

// In the order of BreakpointChoice: its name, and a hint for its place if it has one.
constexpr std::pair<const char*, const char*> breakpoint_choices[]{
    {"Execute", "address or label"},  {"Read", "address, or A..B"},
    {"Write", "address, or A..B"},    {"Read/write", "address, or A..B"},
    {"Macro", "name; empty for any"}, {"Error", nullptr},
    {"Collection", nullptr},          {"Lisp", "function, or FILE:LINE"},
};

// Returns false if it is to be removed.
bool draw_row(const std::string& description, bool& enabled, std::size_t hits, const std::string& note) {
    const bool kept = !ImGui::Button("×");
    ImGui::SameLine();
    ImGui::Checkbox("##enabled", &enabled);
    ImGui::SameLine();
    const std::string count = hits == 0 ? "" : fmt::format(" · {} {}", grouped(hits), hits == 1 ? "hit" : "hits");
    wrapped(description + count, enabled ? colour::text : colour::dim);
    if (!note.empty()) wrapped(note, colour::notice);
    return kept;
}

bool draw_breakpoint(App& /*app*/, Breakpoint& point) {
    const std::string condition = point.condition.text().empty() ? "" : " if " + point.condition.text();
    return draw_row(point.description + condition, point.enabled, point.hits.size(),
                    point.problem.empty() ? "" : "Not set in this ROM: " + point.problem);
}

bool draw_breakpoint(App& app, LispBreakpoint& point) {
    const bool is_still = app.bench.live().paused() || app.bench.live().waiting_for_input();
    const std::string note = is_still && app.bench.heap_is_readable() ? app.bench.lisp.note_on(point) : "";
    return draw_row(point.description(), point.enabled, point.hits.size(), note.empty() ? "" : "But " + note + '.');
}

void draw_list(App& app, const char* id, auto& list) {
    ImGui::PushID(id);
    for (std::size_t index = 0; index < list.size(); ++index) {
        ImGui::PushID(int(index));
        if (!draw_breakpoint(app, list[index])) list.erase(list.begin() + index);
        ImGui::PopID();
    }
    ImGui::PopID();
}

class BreakpointsPanel : public Panel {
public:
    void draw(App& app) override {
        draw_form(app, app.debugs_lisp() ? choice_in_lisp_ : choice_);
        std::vector<Breakpoint>& list = app.bench.shown().breakpoints().list;
        ImGui::Separator();
        ImGui::BeginChild("list");
        if (list.empty() && app.bench.lisp.breakpoints().empty())
            wrapped("None yet. A click left of a line of code also sets one.", colour::dim);
        draw_list(app, "lisp", app.bench.lisp.breakpoints());
        draw_list(app, "6502", list);
        ImGui::EndChild();
    }

private:
    static void draw_choice(App& app, BreakpointChoice& choice) {
        using enum BreakpointChoice;
        const BreakpointChoice last = app.bench.lisp.has_source() ? Lisp : app.bench.is_lisp() ? Collection : Access;
        if (choice > last) choice = Execute;
        ImGui::SetNextItemWidth(letters(12) + ImGui::GetFrameHeight());
        if (!ImGui::BeginCombo("##kind", breakpoint_choices[int(choice)].first, ImGuiComboFlags_HeightLarge)) return;
        for (int index = 0; index <= int(last); ++index) {
            if (ImGui::Selectable(breakpoint_choices[index].first, index == int(choice)))
                choice = BreakpointChoice(index);
        }
        ImGui::EndCombo();
    }

    void draw_form(App& app, BreakpointChoice& choice) {
        draw_choice(app, choice);
        const bool is_lisp = choice == BreakpointChoice::Lisp;
        bool entered = false;
        if (const char* hint = breakpoint_choices[int(choice)].second) {
            ImGui::SameLine();
            entered = entry_field("##place", hint, place_, is_lisp ? float(std::max(letters_across() - 8, 4)) : 0);
        }
        if (is_lisp) ImGui::SameLine();
        entered |= ImGui::Button("Add");
        if (!is_lisp) {
            ImGui::SameLine();
            entered |= entry_field("##condition", "if: a == $2A && [ptr] > 3", condition_);
            tooltip(
                "Optional. Registers a x y s p pc, flags n v d i z c, cycles, labels, [byte] and {word} in memory, "
                "and for a watchpoint value and address; with C's operators.");
        }
        if (entered) add(app, choice);
        if (!problem_.empty()) wrapped(problem_, colour::bad);
    }

    void add(App& app, BreakpointChoice choice) {
        try {
            add_typed_breakpoint(app.bench, choice, place_, condition_);
            place_ = condition_ = problem_ = "";
        } catch (const std::runtime_error& error) {
            problem_ = error.what();
        }
    }

    BreakpointChoice choice_ = BreakpointChoice::Execute;
    BreakpointChoice choice_in_lisp_ = BreakpointChoice::Lisp;
    std::string place_;
    std::string condition_;
    std::string problem_;
};

}  // namespace

std::unique_ptr<Panel> make_breakpoints_panel() { return std::make_unique<BreakpointsPanel>(); }

}  // namespace l65::gui
