#include <imgui.h>

#include <algorithm>

#include "apps/gui/commands.hpp"
#include "apps/gui/panels/inside_tab.hpp"
#include "apps/gui/panels/reader_tab.hpp"
#include "apps/gui/panels/step_details.hpp"
#include "apps/gui/panels/step_list.hpp"
#include "apps/gui/panels/step_sides.hpp"
#include "apps/gui/text_field.hpp"
#include "support/printable.hpp"

namespace l65::gui {
namespace {

class StepperPanel : public Panel {
public:
    void draw(App& app) override {
        draw_form_entry(app);
        if (const ExpandingCopy* recording = app.bench.recording()) return draw_progress(app, *recording);
        if (app.bench.stepper() == nullptr) return draw_welcome(app);
        draw_controls(app);  // which may replace the stepper
        draw_views(app, *app.bench.stepper());
    }

private:
    using Tab = StepTour::Tab;

    void draw_views(App& app, Stepper& stepper) {
        constexpr std::size_t longest_failure = 200;
        draw_tabs(stepper.tour);
        if (const std::string failure = stepper.failure_line(); !failure.empty())
            wrapped(shortened(printable(failure), longest_failure), colour::bad);
        const ImVec2 room = ImGui::GetContentRegionAvail();
        const Tab tab = stepper.tour.tab();
        if (tab == Tab::Reader) return draw_reader(stepper, room);
        if (tab == Tab::Inside && stepper.step() == nullptr)
            return wrapped(stepper.end() == 0 ? "There is no step to look into."
                                              : "The steps are over. Previous goes back into the last one.",
                           colour::dim);
        if (tab == Tab::Inside) {
            inside_.draw_sides(stepper, room.y * share_of_sides(tab));
        } else {
            sides_.draw(app, stepper, room.y * share_of_sides(tab));
        }
        draw_divider(room, share_of_sides(tab));
        if (ImGui::BeginChild("list", {half_width(), 0}, true)) {
            if (tab == Tab::Inside) inside_.draw_events(stepper);
            if (tab == Tab::Step) list_.draw(app, stepper);
        }
        ImGui::EndChild();
        ImGui::SameLine();
        if (ImGui::BeginChild("details", {0, 0}, true)) draw_step_details(app, stepper);
        ImGui::EndChild();
    }

    static void draw_tabs(StepTour& tour) {
        if (!ImGui::BeginTabBar("views")) return;
        const auto item = [&, current = tour.tab()](Tab tab, const char* name, std::string_view hint) {
            const bool is_open = ImGui::BeginTabItem(name, nullptr, tab == current ? ImGuiTabItemFlags_SetSelected : 0);
            if (ImGui::IsItemClicked()) tour.open(tab);
            tooltip(hint);
            if (is_open) ImGui::EndTabItem();
        };
        item(Tab::Reader, "Reader", "How the text became a form, token by token  (Alt+PageUp)");
        item(Tab::Step, "Step", "The form before and after each macro call");
        item(Tab::Inside, "Inside", "How the macro made this step's result  (Alt+PageDown)");
        ImGui::EndTabBar();
    }

    void draw_reader(Stepper& stepper, ImVec2 room) {
        if (stepper.recorded().reading.tokens.empty())
            return wrapped(stepper.error().empty() ? "This ROM is too old to show its reader." : "No token was read.",
                           colour::dim);
        reader_.draw_sides(stepper, room.y * share_of_sides(Tab::Reader));
        draw_divider(room, share_of_sides(Tab::Reader));
        reader_.draw_tokens(stepper);
    }

    float& share_of_sides(Tab tab) { return shares_of_sides_.at(std::size_t(tab)); }

    // It lies in the gap that is there anyway.
    static void draw_divider(ImVec2 room, float& share) {
        const ImVec2 next = ImGui::GetCursorPos();
        const float gap = ImGui::GetStyle().ItemSpacing.y;
        ImGui::SetCursorPosY(next.y - gap);
        ImGui::InvisibleButton("divider", {std::max(room.x, 1.0F), gap});
        if (ImGui::IsItemHovered() || ImGui::IsItemActive()) ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeNS);
        if (ImGui::IsItemActive())
            share = std::clamp(share + ImGui::GetIO().MouseDelta.y / std::max(room.y, 1.0F), 0.2F, 0.9F);
        ImGui::SetCursorPos(next);
    }

    void draw_form_entry(App& app) {
        const ImGuiStyle& style = ImGui::GetStyle();
        const float buttons = letters(12);
        const bool entered = field_.draw("##form", "A form to expand. Ctrl+Enter adds a line.", app.stepper_text,
                                         ImGui::GetContentRegionAvail().x - buttons - style.ItemSpacing.x,
                                         2 * ImGui::GetFrameHeight() + style.ItemSpacing.y);
        ImGui::SameLine();
        ImGui::BeginGroup();
        if (ImGui::Button("Expand", {buttons, 0}) || entered) app.step_form(app.stepper_text);
        if (ImGui::Button("Entered ▾", {buttons, 0})) ImGui::OpenPopup("entered");
        tooltip("Pick a form that was entered in the terminal");
        ImGui::EndGroup();
        draw_entered_forms(app);
    }

    static void draw_entered_forms(App& app) {
        ImGui::SetNextWindowSizeConstraints({letters(40), 0}, {letters(80), ImGui::GetIO().DisplaySize.y / 2});
        if (!ImGui::BeginPopup("entered")) return;
        const std::vector<std::string>& forms = app.bench.terminal.forms();
        if (forms.empty()) text("No form has been entered in the terminal yet.", colour::dim);
        for (int index = int(forms.size()) - 1; index >= 0; --index) {
            if (row_link(index, one_line(forms[index]))) app.step_form(forms[index]);
        }
        ImGui::EndPopup();
    }

    static void draw_welcome(App& app) {
        ImGui::Spacing();
        wrapped(
            "Type a form above, or press F7 to step the last one that you entered in the terminal. The ROM's "
            "expander then runs on a copy of the machine, so nothing that you step has any effect.",
            colour::dim);
        ImGui::Spacing();
        command_button(app, "Step an example", "Step an example");
    }

    static void draw_progress(App& app, const ExpandingCopy& recording) {
        if (ImGui::Button("Stop  (Ctrl+C)")) return app.bench.stop_stepper();
        text_after(fmt::format("Expanding: {} of at most {} cycles", grouped(recording.cycles_spent()),
                               grouped(ExpandingCopy::most_cycles)),
                   colour::notice);
        wrapped("Stopping shows the steps so far. The live machine is not affected.", colour::dim);
    }

    void draw_controls(App& app) {
        command_button(app, "|◀", "First step");
        ImGui::SameLine();
        command_button(app, "◀ Previous", "Previous step");
        ImGui::SameLine();
        ImGui::PushStyleColor(ImGuiCol_Button, ImGui::GetColorU32(ImGuiCol_HeaderHovered));
        command_button(app, "Next ▶", "Next step");
        ImGui::PopStyleColor();
        ImGui::SameLine();
        command_button(app, "▶|", "Run to the end");
        flow(11);
        bool hygienic = app.bench.stepper()->is_hygienic();
        ImGui::PushStyleColor(ImGuiCol_Text, hygienic ? colour::text : colour::bad);
        if (ImGui::Checkbox("Hygiene", &hygienic)) app.attempt([&] { app.bench.switch_hygiene(); });
        ImGui::PopStyleColor();
        tooltip("Turn it off to see what your macros would capture. Only the stepper's copy changes.  (Shift+F7)");
        flow(9);
        ImGui::Checkbox("Lines", &sides_.all_lines);
        tooltip("A line from each use of a variable to its binder. Pointing at a name always shows its own.");
        Stepper& stepper = *app.bench.stepper();
        draw_hiding(app, stepper);
        flow(11);
        command_button(app, "6502 code", "Go to this step's 6502 code");
        flow(8);
        command_button(app, "Export", "Export the steps as a page...");
        if (!stepper.narrowed()) return;
        flow(20);
        if (ImGui::Button("Expand everything")) stepper.expand_everything();
    }

    void draw_hiding(App& app, Stepper& stepper) {
        const std::size_t hidden = stepper.narrowed() ? 0 : stepper.expansion().steps.size() - stepper.end();
        const std::string label = hidden == 0 ? "Hide ▾" : fmt::format("{} hidden ▾", grouped(hidden));
        flow(float(label.size()));
        if (ImGui::Button((label + "###hide").c_str())) ImGui::OpenPopup("hide");
        tooltip("Leave some macros as they were written, or fold code away");
        ImGui::SetNextWindowSizeConstraints({0, 0}, {letters(70), ImGui::GetIO().DisplaySize.y * 0.6F});
        if (!ImGui::BeginPopup("hide")) return;
        if (bool folds = sides_.folds_the_rest(); ImGui::Checkbox("Fold large subforms outside the step", &folds))
            sides_.fold_the_rest(folds);
        if (ImGui::Checkbox("Hide the built-in macros", &app.settings.hide_builtins))
            stepper.hide_builtins(app.settings.hide_builtins);
        std::map<std::string, std::size_t> counts;
        for (const std::string& name : stepper.filter().macros) counts[name] = 0;
        for (const ExpansionStep& step : stepper.expansion().steps) ++counts[step.name];
        if (!counts.empty()) ImGui::Separator();
        int id = 0;
        for (const auto& [name, count] : counts) {
            ImGui::PushID(++id);
            if (bool hide = stepper.filter().macros.contains(name); ImGui::Checkbox("Hide", &hide))
                stepper.hide_macro(name, hide);
            ImGui::PopID();
            text_after(name, colour::name);
            text_after(grouped(count) + (count == 1 ? " step" : " steps"), colour::dim);
        }
        ImGui::EndPopup();
    }

    WrappingField field_;
    StepSides sides_;
    StepList list_;
    InsideTab inside_;
    ReaderTab reader_;
    std::array<float, 3> shares_of_sides_{0.5F, 0.68F, 0.6F};  // of the height, for each tab
};

}  // namespace

std::unique_ptr<Panel> make_stepper_panel() { return std::make_unique<StepperPanel>(); }

}  // namespace l65::gui
