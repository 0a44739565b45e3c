#include "apps/gui/panels/step_list.hpp"

#include <algorithm>

#include "apps/gui/text_field.hpp"
#include "lisp/values/code_text.hpp"

namespace l65::gui {

void StepList::draw(App& app, Stepper& stepper) {
    draw_search(app, stepper);
    revision_.update(stepper.revision());
    const std::vector<StepOutline::Row>& rows = stepper.outline.rows();
    ImGui::BeginChild("rows");
    const auto current = std::ranges::find(rows, stepper.position(), &StepOutline::Row::position);
    if (revision_.should_scroll() && current != rows.end())
        reveal_row(current - rows.begin(), ImGui::GetTextLineHeightWithSpacing());
    visible_rows(rows.size(), [&](std::size_t index) { draw_row(app, stepper, rows[index]); });
    ImGui::EndChild();
    if (const auto row = std::exchange(to_fold_, std::nullopt)) stepper.outline.fold(row->position, !row->folded);
    draw_row_menu(app, stepper);
}

void StepList::draw_search(App& app, Stepper& stepper) {
    const std::size_t found = stepper.outline.rows().size() - 1;
    const std::string count = sought_.empty() ? "" : fmt::format("{} of {}", grouped(found), grouped(stepper.end()));
    const int room = letters_across() - int(count.size()) - 3;
    const bool entered =
        entry_field("##search", "Search the steps", sought_, count.empty() ? 0 : float(std::max(room, 4)));
    if (!count.empty()) text_after(count, found == 0 ? colour::bad : colour::dim);
    stepper.outline.search(sought_);
    if (entered && !sought_.empty() && stepper.outline.rows().size() > 1)
        app.go_to_step(stepper.outline.rows().front().position);
}

void StepList::draw_row(App& app, Stepper& stepper, StepOutline::Row row) {
    constexpr int deepest_indent = 12;
    const std::size_t digits = fmt::formatted_size("{}", stepper.end());
    const bool is_current = row.position == stepper.position();
    const ExpansionStep* step = stepper.step_at(row.position);
    if (step == nullptr) {
        const bool failed = !stepper.error().empty();
        const std::string label = fmt::format("{:{}}   {}", "", digits, failed ? "Error" : "Result");
        if (row_link(int(row.position), label, is_current, failed ? colour::bad : colour::text))
            app.go_to_step(row.position);
        return;
    }
    const int indent = sought_.empty() ? 2 * std::min(stepper.plan().steps[row.position].indent, deepest_indent) : 0;
    const bool can_fold = sought_.empty() && row.descendants != 0;
    const char* sign = !can_fold ? "·" : row.folded ? "▸" : "▾";
    const std::string label = fmt::format("{:{}} {:{}}{} {}{}", row.position + 1, digits, "", indent, sign, step->name,
                                          row.folded ? fmt::format(" +{}", row.descendants) : "");
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const float from_sign = (ImGui::GetMousePos().x - corner.x) / letters(1) - float(digits + indent);
    const bool on_sign = can_fold && from_sign >= 0 && from_sign < 3;
    if (row_link(int(row.position), label, is_current, step_colour(row.position))) {
        if (on_sign) {
            to_fold_ = row;
        } else {
            app.go_to_step(row.position);
        }
    }
    if (is_current && ImGui::IsItemHovered() && ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left) && !on_sign)
        stepper.tour.open(StepTour::Tab::Inside);
    if (ImGui::IsItemClicked(ImGuiMouseButton_Right)) menu_asked_for_ = step->name;
    draw_text({corner.x + ImGui::CalcTextSize(label.c_str()).x + letters(2), corner.y},
              (step->after ? "" : "failed: ") + shortened(print_datum(step->before), 200),
              step->after ? colour::dim : colour::bad);
}

void StepList::draw_row_menu(App& app, Stepper& stepper) {
    if (const auto name = std::exchange(menu_asked_for_, std::nullopt)) {
        menu_macro_ = *name;
        ImGui::OpenPopup("step");
    }
    if (!ImGui::BeginPopup("step")) return;
    if (row_link(0, "Hide every step of " + menu_macro_)) {
        stepper.hide_macro(menu_macro_, true);
        app.bench.showing_copy = true;
    }
    if (ImGui::MenuItem("Fold all")) stepper.outline.fold_all(true);
    if (ImGui::MenuItem("Unfold all")) stepper.outline.fold_all(false);
    ImGui::EndPopup();
}

}  // namespace l65::gui
