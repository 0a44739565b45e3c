// Small things that the panels share. None takes text for a format or an ImGui label, so % and ## show as typed.
#pragma once

#include <fmt/format.h>

#include <string>
#include <string_view>

#include "apps/gui/theme.hpp"

namespace l65::gui {

ImVec2 letter_size();  // with the space between lines of code
float letters(float count);
int letters_across();  // that fit in the rest of the line

void text(std::string_view words, ImU32 ink = colour::text);
void text_after(std::string_view words, ImU32 ink = colour::text);  // on the same line
void wrapped(std::string_view words, ImU32 ink = colour::text);
void draw_text(ImVec2 at, std::string_view words, ImU32 ink);
void tooltip(std::string_view words);  // for the item before

// Text that can be clicked, across the whole of a table's row.
bool row_link(int id, std::string_view words, bool selected = false, ImU32 ink = colour::text);
bool button(const char* label, bool enabled = true);
// Goes on in the same line if there is room for this many letters.
void flow(float letters_needed);

// A modal popup in the middle of the window. End it with ImGui::EndPopup.
bool begin_dialog(const char* title);

// Fills the rest of the panel and scrolls under its headings; the last column takes the room that is left.
bool begin_table(const char* id, std::initializer_list<const char*> headings);
void cell(std::string_view words, ImU32 ink = colour::text);  // in the next column
void shade_row(ImU32 shade);

// Calls `row` for those of `count` equal rows that can be seen.
template <class Row>
void visible_rows(std::size_t count, const Row& row) {
    ImGuiListClipper clipper;
    clipper.Begin(int(count));
    while (clipper.Step()) {
        for (int index = clipper.DisplayStart; index < clipper.DisplayEnd; ++index) row(index);
    }
}

std::string grouped(unsigned long long number);  // 1,234,567
std::string percentage(unsigned long long part, unsigned long long whole);
std::string one_line(std::string_view words);
std::string shortened(const std::string& words, std::size_t most_letters);

}  // namespace l65::gui
