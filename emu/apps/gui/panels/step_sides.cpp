#include "apps/gui/panels/step_sides.hpp"

#include <algorithm>

#include "apps/gui/panels/code_view.hpp"
#include "support/printable.hpp"
#include "support/text.hpp"

namespace l65::gui {
namespace {

constexpr std::size_t longest_value = 200;

void draw_form_value(std::string_view label, const FormValue& value) {
    text(label, colour::dim);
    ImGui::SameLine(0, letters(1));
    wrapped(shortened(printable(value.text), longest_value), value.failed ? colour::bad : colour::good);
    tooltip("The form was run on another copy of the machine");
    if (value.printed.empty()) return;
    flow(24);
    text("after printing", colour::dim);
    ImGui::SameLine(0, letters(1));
    wrapped(shortened(one_line(printable(trimmed(value.printed))), longest_value));
    tooltip(printable(value.printed));
}

}  // namespace

void StepSides::fold_the_rest(bool fold) {
    folds_ = {};
    folds_.all_the_rest = fold;
    revision_.forget();
}

void StepSides::fold(const DatumPath& place, const Datum& subform, bool folded) {
    folds_.set(place, subform, folded);
    width_ = 0;
}

void StepSides::prepare(const Stepper& stepper, int width) {
    const bool is_new = revision_.update(stepper.revision());
    if (!is_new && width == width_) return;
    if (std::exchange(text_, stepper.text()) != stepper.text()) fold_the_rest(folds_the_rest());
    width_ = width;
    shown_ = show_view(stepper.view(), stepper, width, folds_);
    notes_ = name_notes(stepper, stepper.position());
}

void StepSides::draw(App& app, Stepper& stepper, float height) {
    const ImGuiStyle& style = ImGui::GetStyle();
    const ImVec2 side = strip_.pane_size(height);
    // With room for a scroll bar on both sides, though only one may need it.
    prepare(stepper, int((side.x - 2 * style.WindowPadding.x - style.ScrollbarSize) / letters(1)));
    draw_side(stepper, false, side);
    ImGui::SameLine();
    draw_side(stepper, true, side);
    strip_.draw([&] { draw_notes(stepper); });
    draw_subform_menu(app, stepper);
}

void StepSides::draw_side(const Stepper& stepper, bool after, ImVec2 size) {
    const auto title = [&] {
        text(stepper.titles_at(stepper.position(), stepper.view()).at(after ? 1 : 0), colour::dim);
    };
    code_pane(after ? "after" : "before", size, title, [&] { draw_form(stepper, after); });
}

void StepSides::draw_form(const Stepper& stepper, bool after) {
    scroll_with_other_side(after);
    if (const ShownCode* code = !after ? &shown_.before : shown_.after ? &*shown_.after : nullptr) {
        const CodeViewOptions options{
            .mark_colour = faded(shown_.after ? step_colour(stepper.position()) : colour::bad, 0x28),
            .scroll_to_mark = revision_.should_scroll(),
            .selectable = true,
            .all_lines = all_lines,
            .sought = stepper.outline.sought()};
        if (auto place = draw_code(*code, stepper, options)) clicked_ = {std::move(*place), after, true};
    } else {
        wrapped(printable(stepper.failure()), colour::bad);
    }
}

void StepSides::scroll_with_other_side(bool after) {
    const float now = ImGui::GetScrollY();
    Scroll& own = scrolls_.at(after ? 1 : 0);
    const bool by_user =
        !revision_.should_scroll() && ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem);
    if (std::exchange(own.last, now) != now && by_user) scrolls_.at(after ? 0 : 1).wanted = now;
    if (const auto wanted = std::exchange(own.wanted, std::nullopt)) ImGui::SetScrollY(*wanted);
}

void StepSides::draw_notes(const Stepper& stepper) {
    constexpr std::size_t most_notes = 300;
    if (const auto& value = stepper.value()) {
        draw_form_value("Value:", *value);
    } else {
        text(stepper.error().empty() ? "Value: running…" : "Value: none", colour::dim);
    }
    if (const auto& other = stepper.other_value()) {
        ImGui::SameLine(0, letters(3));
        if (letters_across() < 18 + std::min(utf8_length(other->text), 30)) ImGui::NewLine();
        draw_form_value(std::string(stepper.other_value_label()) + ':', *other);
    }
    if (stepper.text_sets_hygiene())
        wrapped("The text calls (hygiene …) itself, so the switch does nothing.", colour::notice);
    int widest = 0;
    for (const NameNote& note : notes_) widest = std::max(widest, utf8_length(note.subject));
    const float words_at = ImGui::GetCursorPosX() + letters(float(widest + 2));
    for (std::size_t index = 0; index < std::min(notes_.size(), most_notes); ++index) {
        const NameNote& note = notes_[index];
        text(note.subject, note.is_capture ? colour::bad : origin_colour(note.position));
        if (words_at < ImGui::GetWindowWidth() / 2) ImGui::SameLine(words_at);
        wrapped(note.words);
    }
    if (notes_.size() > most_notes) text("Each step explains the rest of its own.", colour::dim);
}

void StepSides::draw_subform_menu(App& app, Stepper& stepper) {
    const StepView& view = stepper.view();
    const bool in_after = clicked_.in_after && view.after && shown_.after;
    const Datum* subform = datum_at(in_after ? *view.after : view.before, clicked_.place);
    if (std::exchange(clicked_.is_new, false) && subform != nullptr) {
        app.notice.clear();
        if (folds_.is_folded(clicked_.place, *subform, view.place)) return fold(clicked_.place, *subform, false);
        ImGui::OpenPopup("subform");
    }
    if (!ImGui::BeginPopup("subform")) return;
    if (subform != nullptr) {
        text(shortened(print_datum(*subform), 50), colour::dim);
        if (ImGui::MenuItem("Copy as plain code")) ImGui::SetClipboardText(stepper.plain_text(*subform).c_str());
        if (ImGui::MenuItem("Fold", nullptr, false, CodeFolds::can_fold(clicked_.place, *subform, view.place)))
            fold(clicked_.place, *subform, true);
    }
    if (ImGui::MenuItem("Expand just this subform")) {
        app.bench.showing_copy = true;
        if (!stepper.expand_only(clicked_.place, in_after)) app.notice.show("That subform has no macro call left");
    }
    ImGui::EndPopup();
}

}  // namespace l65::gui
