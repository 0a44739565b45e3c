#include "apps/gui/panels/inside_tab.hpp"

#include "apps/gui/panels/code_view.hpp"
#include "lisp/stepper/shown_inside.hpp"
#include "lisp/stepper/step_colours.hpp"
#include "support/printable.hpp"

namespace l65::gui {
namespace {

void draw_depth_key(int deepest) {
    const float swatches = letters(float(3 * deepest) + 3.5F);
    ImGui::SameLine();
    const float room = ImGui::GetContentRegionAvail().x - swatches;
    const std::string_view words = room > letters(17) ? "backquote depth" : "depth";
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::max(0.0F, room - letters(float(words.size()))));
    text(words, colour::dim);
    tooltip("A backquote goes one deeper, and a comma comes one back. Only what is at depth 0 runs.");
    for (int depth = 0; depth <= deepest; ++depth) {
        ImGui::SameLine(0, depth == 0 ? letters(0.5F) : 0);
        const std::string label = fmt::format(" {} ", depth);
        const ImVec2 corner = ImGui::GetCursorScreenPos();
        const ImVec2 size = ImGui::CalcTextSize(label.c_str());
        ImGui::GetWindowDrawList()->AddRectFilled(corner, {corner.x + size.x, corner.y + size.y},
                                                  rgb(quote_depth_colour(depth)), 2);
        text(label);
    }
}

// The outcome gets what the code leaves of the row, and at least half.
bool event_row(int index, const InsideEvent& event, const Walkthrough& steps, bool is_current) {
    constexpr int deepest_indent = 6;
    constexpr std::size_t longest_outcome = 200;
    const std::string outcome = shortened(printable(shown_outcome(event, steps)), longest_outcome);
    const int indent = 2 * std::min(event.indent, deepest_indent);
    const int room = std::max({letters_across() - int(outcome.size()) - 2, letters_across() / 2, indent + 8}) - indent;
    const std::string code = std::string(indent, ' ') + shortened(printable(event_code(event)), room);
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const bool clicked =
        row_link(index, code, is_current, event.kind == InsideEvent::Kind::Print ? colour::notice : colour::text);
    const bool failed = !event.value && event.kind != InsideEvent::Kind::Level;
    draw_text({corner.x + ImGui::CalcTextSize(code.c_str()).x + letters(1), corner.y}, outcome,
              failed ? colour::bad : colour::dim);
    return clicked;
}

}  // namespace

void InsideTab::draw_sides(const Stepper& stepper, float height) {
    if (place_.update({stepper.revision(), stepper.tour.moment()}))
        moment_ = moment_of(*stepper.step(), stepper.tour.moment());
    const ImVec2 side = strip_.pane_size(height);
    code_pane(
        "definition", side, [&] { draw_definition_title(); }, [&] { draw_definition(stepper); });
    ImGui::SameLine();
    code_pane(
        "outcome", side, [&] { text(moment_.outcome_title, colour::dim); }, [&] { draw_outcome(stepper); });
    strip_.draw([&] { wrapped(printable(moment_.words)); });
}

void InsideTab::draw_definition_title() const {
    text(printable(moment_.definition_title), colour::dim);
    if (moment_.definition && !moment_.definition->levels.empty()) draw_depth_key(deepest_level(*moment_.definition));
}

void InsideTab::draw_definition(const Stepper& stepper) const {
    if (!moment_.definition) return wrapped("Its definition is not known.", colour::dim);
    CodeViewOptions options{.scroll_to_mark = place_.should_scroll()};
    for (const auto& [place, depth] : levels_inwards(*moment_.definition))
        options.shades.emplace_back(place, rgb(quote_depth_colour(depth)));
    // A whole template keeps the colours of its depths.
    const std::vector<InsideEvent>& events = stepper.step()->inside.events;
    const bool is_template =
        stepper.tour.moment() < events.size() && events[stepper.tour.moment()].kind == InsideEvent::Kind::Template;
    for (const DatumPath& place : moment_.places)
        options.shades.emplace_back(place, is_template ? faded(newest_colour, 0x18) : newest_colour);
    if (!moment_.places.empty()) options.mark = moment_.places.front();
    draw_code(moment_.definition->form, stepper, options);
}

void InsideTab::draw_outcome(const Stepper& stepper) const {
    if (!moment_.outcome) return wrapped(stepper.step()->after ? "" : printable(stepper.failure()), colour::bad);
    const Filling& filling = *moment_.outcome;
    CodeViewOptions options{.scroll_to_mark = place_.should_scroll()};
    for (const DatumPath& place : filling.waiting) options.shades.emplace_back(place, rgb(0xFFFFFF, 0x24));
    for (const DatumPath& place : filling.newest) options.shades.emplace_back(place, newest_colour);
    draw_code(show_filling(filling, stepper, stepper.position(), letters_across() - 1), stepper, options);
}

void InsideTab::draw_events(Stepper& stepper) const {
    const ExpansionStep& step = *stepper.step();
    text(fmt::format("Step {} of {}", stepper.position() + 1, stepper.end()), step_colour(stepper.position()));
    text_after(shortened(printable(print_datum(step.before)), 200), colour::dim);
    ImGui::BeginChild("events");
    const std::vector<InsideEvent>& events = step.inside.events;
    if (place_.should_scroll()) reveal_row(stepper.tour.moment(), ImGui::GetTextLineHeightWithSpacing());
    visible_rows(events.size() + 1, [&](std::size_t index) {
        const bool is_current = index == stepper.tour.moment();
        const bool clicked = index < events.size() ? event_row(int(index), events[index], stepper, is_current)
                             : step.after          ? row_link(int(index), "Result", is_current)
                                                   : row_link(int(index), "Error", is_current, colour::bad);
        if (clicked) stepper.tour.go_to_moment(index);
    });
    ImGui::EndChild();
}

}  // namespace l65::gui
