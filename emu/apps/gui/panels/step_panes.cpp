#include "apps/gui/panels/step_panes.hpp"

namespace l65::gui {

float half_width() { return std::max(1.0F, (ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ItemSpacing.x) / 2); }

void code_pane(const char* id, ImVec2 size, const std::function<void()>& title, const std::function<void()>& contents) {
    ImGui::PushStyleColor(ImGuiCol_ChildBg, colour::well);
    ImGui::BeginChild(id, size, true);
    ImGui::PopStyleColor();
    title();
    ImGui::BeginChild("text", {0, 0}, false, ImGuiWindowFlags_HorizontalScrollbar);
    contents();
    ImGui::EndChild();
    ImGui::EndChild();
}

ImVec2 NoteStrip::pane_size(float height) {
    constexpr float largest_share = 0.3F;
    height_ = std::clamp(wanted_, 1.0F, std::max(1.0F, height * largest_share));
    return {half_width(), std::max(1.0F, height - height_ - ImGui::GetStyle().ItemSpacing.y)};
}

void NoteStrip::draw(const std::function<void()>& contents) {
    const ImGuiStyle& style = ImGui::GetStyle();
    ImGui::BeginChild("notes", {0, height_}, true);
    contents();
    wanted_ = std::max(ImGui::GetCursorPosY() - style.ItemSpacing.y + style.WindowPadding.y, letter_size().y);
    ImGui::EndChild();
}

void reveal_row(std::size_t row, float pitch) {
    const float y = float(row) * pitch;
    if (y < ImGui::GetScrollY() || y + 2 * pitch > ImGui::GetScrollY() + ImGui::GetWindowHeight())
        ImGui::SetScrollY(std::max(0.0F, y - ImGui::GetWindowHeight() / 2));
}

}  // namespace l65::gui
