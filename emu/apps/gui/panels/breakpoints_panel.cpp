#include "apps/gui/app.hpp"
#include "apps/gui/text_field.hpp"
#include "lisp/frames/lisp_breakpoints.hpp"

namespace l65::gui {
namespace {

// Those of Breakpoint::Kind, then those of LispEvent.
constexpr std::array breakpoint_choices{"Execute", "Read", "Write", "Read/write", "Macro", "Error", "Collection"};
constexpr int first_lisp_choice = 4;

class BreakpointsPanel : public Panel {
public:
    void draw(App& app) override {
        draw_form(app);
        std::vector<Breakpoint>& list = app.bench.shown().breakpoints().list;
        ImGui::Separator();
        ImGui::BeginChild("list");
        if (list.empty()) wrapped("None yet. A click left of a line of code also sets one.", colour::dim);
        for (std::size_t index = 0; index < list.size(); ++index) {
            ImGui::PushID(int(index));
            if (!draw_breakpoint(list[index])) list.erase(list.begin() + index);
            ImGui::PopID();
        }
        ImGui::EndChild();
    }

private:
    void draw_form(App& app) {
        const int choices = app.bench.is_lisp() ? int(breakpoint_choices.size()) : first_lisp_choice;
        if (choice_ >= choices) choice_ = 0;
        ImGui::SetNextItemWidth(letters(12) + ImGui::GetFrameHeight());
        ImGui::Combo("##kind", &choice_, breakpoint_choices.data(), choices);
        bool entered = false;
        if (choice_ <= first_lisp_choice) {
            ImGui::SameLine();
            const char* hint = choice_ == 0                   ? "address or label"
                               : choice_ == first_lisp_choice ? "name; empty for any"
                                                              : "address, or A..B";
            entered = entry_field("##place", hint, place_);
        }
        entered |= ImGui::Button("Add");
        ImGui::SameLine();
        entered |= entry_field("##condition", "if: a == $2A && [ptr] > 3", condition_);
        tooltip(
            "Optional. Registers a x y s p pc, flags n v d i z c, cycles, labels, [byte] and {word} in memory, "
            "and for a watchpoint value and address; with C's operators.");
        if (entered) add(app);
        if (!problem_.empty()) wrapped(problem_, colour::bad);
    }

    void add(App& app) {
        const RomProgram& program = app.bench.program();
        try {
            Breakpoint point =
                choice_ < first_lisp_choice
                    ? parse_breakpoint(Breakpoint::Kind(choice_), place_, condition_, program.labels)
                    : lisp_breakpoint(LispEvent(choice_ - first_lisp_choice), place_, program.debug_interface());
            point.condition = Condition(condition_, program.labels);
            app.bench.shown().breakpoints().list.push_back(std::move(point));
            place_ = condition_ = problem_ = "";
        } catch (const std::runtime_error& error) {
            problem_ = error.what();
        }
    }

    // Returns false if it is to be removed.
    static bool draw_breakpoint(Breakpoint& point) {
        const bool kept = !ImGui::Button("×");
        ImGui::SameLine();
        ImGui::Checkbox("##enabled", &point.enabled);
        ImGui::SameLine();
        const std::string condition = point.condition.text().empty() ? "" : " if " + point.condition.text();
        const std::size_t count = point.hits.size();
        const std::string hits = count == 0 ? "" : fmt::format(" · {} {}", grouped(count), count == 1 ? "hit" : "hits");
        wrapped(point.description + condition + hits, point.enabled ? colour::text : colour::dim);
        if (!point.problem.empty()) wrapped("Not set in this ROM: " + point.problem, colour::notice);
        return kept;
    }

    int choice_ = 0;
    std::string place_;
    std::string condition_;
    std::string problem_;
};

}  // namespace

std::unique_ptr<Panel> make_breakpoints_panel() { return std::make_unique<BreakpointsPanel>(); }

}  // namespace l65::gui
