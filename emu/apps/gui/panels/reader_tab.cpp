#include "apps/gui/panels/reader_tab.hpp"

#include "apps/gui/panels/code_view.hpp"
#include "apps/gui/workbench/wrapped_text.hpp"
#include "support/hex.hpp"
#include "support/printable.hpp"
#include "support/text.hpp"

namespace l65::gui {
namespace {

constexpr int characters_width = 16;

// Byte for byte, so that the tokens keep their places.
std::string with_visible_controls(std::string characters) {
    for (char& letter : characters) {
        if (letter != '\n' && (u8(letter) < ' ' || letter == '\x7F'))
            letter = letter == '\t' || letter == '\r' ? ' ' : '?';
    }
    return characters;
}

}  // namespace

void ReaderTab::draw_sides(Stepper& stepper, float height) {
    const Reading& reading = stepper.recorded().reading;
    const std::size_t index = stepper.tour.token();
    if (place_.update({stepper.revision(), index})) state_ = reading.state_after(index);
    const ImVec2 side = strip_.pane_size(height);
    const auto characters_title = [&] {
        text(fmt::format("The characters: token {} of {}", index + 1, reading.tokens.size()), colour::dim);
    };
    code_pane("characters", side, characters_title, [&] { draw_characters(stepper); });
    ImGui::SameLine();
    const auto form_title = [&] { text(state_.open == 0 ? "The form" : "The form so far", colour::dim); };
    code_pane("form", side, form_title, [&] { draw_form(stepper); });
    strip_.draw([&] {
        const ReadToken& token = reading.tokens[index];
        text(printable(reading.first_line_of(token, characters_width)), colour::changed);
        text_after(token.name + ':', colour::name);
        ImGui::SameLine(0, letters(1));
        wrapped(printable(state_.words));
        if (index + 1 != reading.tokens.size()) return;
        if (reading.cut_short) return wrapped("The form has more tokens than could be kept.", colour::notice);
        if (!reading.is_whole()) wrapped(printable(stepper.error()), colour::bad);
    });
}

// What has been read is bright, and the latest token is marked.
void ReaderTab::draw_characters(Stepper& stepper) const {
    const Reading& reading = stepper.recorded().reading;
    const ReadToken& token = reading.tokens[stepper.tour.token()];
    const std::string characters = with_visible_controls(reading.text);
    const WrappedText wrapping(characters, letters_across() - 1);
    const ImVec2 origin = ImGui::GetCursorScreenPos();
    const ImVec2 letter = letter_size();
    const ImVec2 size{std::max(1.0F, ImGui::GetContentRegionAvail().x), letter.y * float(wrapping.rows().size())};
    if (ImGui::InvisibleButton("characters", size)) {
        const ImVec2 mouse = ImGui::GetMousePos();
        stepper.tour.go_to_token(reading.token_at(
            wrapping.offset_at({int((mouse.y - origin.y) / letter.y), int((mouse.x - origin.x) / letter.x)})));
    }
    if (place_.should_scroll()) reveal_row(wrapping.cell_of(token.begin).row, letter.y);
    float y = origin.y;
    for (const WrappedText::Row& row : wrapping.rows()) {
        ImVec2 at{origin.x + letters(float(row.indent)), std::exchange(y, y + letter.y)};
        const auto draw_run = [&](std::size_t from, std::size_t to, ImU32 ink, ImU32 paper) {
            from = std::clamp(from, row.begin, row.end);
            const std::string_view run =
                std::string_view(characters).substr(from, std::clamp(to, from, row.end) - from);
            const float right = at.x + letters(float(utf8_length(run)));
            if (!run.empty()) ImGui::GetWindowDrawList()->AddRectFilled(at, {right, at.y + letter.y}, paper, 2);
            draw_text({std::exchange(at.x, right), at.y + 1}, run, ink);
        };
        draw_run(0, token.begin, colour::text, 0);
        draw_run(token.begin, token.end, colour::text, newest_colour);
        draw_run(token.end, row.end, faded(colour::dim, 0xB0), 0);
    }
}

void ReaderTab::draw_form(const Stepper& stepper) const {
    draw_code(state_.form, stepper,
              {.mark = state_.newest, .mark_colour = newest_colour, .scroll_to_mark = place_.should_scroll()});
}

void ReaderTab::draw_tokens(Stepper& stepper) const {
    if (!begin_table("tokens", {"Characters", "Token", "What it does"})) return;
    const Reading& reading = stepper.recorded().reading;
    const float pitch = ImGui::GetTextLineHeight() + 2 * ImGui::GetStyle().CellPadding.y;
    // The headings cover one row.
    if (place_.should_scroll())
        ImGui::SetScrollY(std::max(0.0F, float(stepper.tour.token() + 1) * pitch - ImGui::GetWindowHeight() / 2));
    visible_rows(reading.tokens.size(), [&](std::size_t index) {
        const ReadToken& token = reading.tokens[index];
        ImGui::TableNextRow();
        ImGui::TableNextColumn();
        const std::string characters = printable(reading.first_line_of(token, characters_width));
        if (row_link(int(index), fmt::format("{:{}}", characters, characters_width), index == stepper.tour.token()))
            stepper.tour.go_to_token(index);
        cell(fmt::format("{} {:13}", hex_byte(token.code), token.name), colour::name);
        cell(printable(reading.words_for(index)), colour::dim);
    });
    ImGui::EndTable();
}

}  // namespace l65::gui
