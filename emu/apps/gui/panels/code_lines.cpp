#include "apps/gui/panels/code_lines.hpp"

#include <algorithm>

namespace l65::gui {

CodeLine::CodeLine(ImU32 shade, float width) : corner_(ImGui::GetCursorScreenPos()) {
    const float visible = ImGui::GetWindowWidth() - ImGui::GetStyle().ScrollbarSize;
    clicked_ = ImGui::InvisibleButton("line", {std::max({1.0F, width, visible}), letter_size().y});
    in_margin_ = ImGui::IsItemHovered() && ImGui::GetMousePos().x < text_start().x;
    ImGui::GetWindowDrawList()->AddRectFilled(corner_, ImGui::GetItemRectMax(), shade);
}

void CodeLine::draw_breakpoint(bool is_set, bool is_armed) const {
    if (is_set || in_margin_) draw_text({corner_.x, corner_.y + 1}, is_armed ? "●" : "○", colour::bad);
}

void CodeLine::draw_arrow(ImU32 ink) const { draw_text({corner_.x + letters(1.4F), corner_.y + 1}, "▶", ink); }

void scroll_to_line(std::size_t line) {
    const float height = ImGui::GetWindowHeight();
    const float y = float(line) * letter_size().y;
    if (y < ImGui::GetScrollY() + letter_size().y || y > ImGui::GetScrollY() + height - 2 * letter_size().y) {
        ImGui::SetScrollY(std::max(0.0F, y - height / 3));
    }
}

}  // namespace l65::gui
