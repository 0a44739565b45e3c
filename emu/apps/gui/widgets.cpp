#include "apps/gui/widgets.hpp"

#include <imgui.h>

#include <algorithm>
#include <cmath>

#include "terminal/utf8.hpp"

namespace l65::gui {

ImVec2 letter_size() { return {ImGui::CalcTextSize("M").x, std::round(ImGui::GetFontSize() * 1.13F)}; }

float letters(float count) { return count * letter_size().x; }

int letters_across() { return std::max(1, int(ImGui::GetContentRegionAvail().x / letter_size().x)); }

void text(std::string_view words, ImU32 ink) {
    if (words.empty()) words = "";  // ImGui takes a null end to mean "up to a zero byte"
    ImGui::PushStyleColor(ImGuiCol_Text, ink);
    ImGui::TextUnformatted(words.data(), words.data() + words.size());
    ImGui::PopStyleColor();
}

void text_after(std::string_view words, ImU32 ink) {
    ImGui::SameLine(0, letters(1));
    text(words, ink);
}

void wrapped(std::string_view words, ImU32 ink) {
    ImGui::PushTextWrapPos(0);
    text(words, ink);
    ImGui::PopTextWrapPos();
}

void draw_text(ImVec2 at, std::string_view words, ImU32 ink) {
    if (!words.empty()) ImGui::GetWindowDrawList()->AddText(at, ink, words.data(), words.data() + words.size());
}

void tooltip(std::string_view words) {
    if (words.empty() || !ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled)) return;
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(letters(70));
    text(words);
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
}

bool row_link(int id, std::string_view words, bool selected, ImU32 ink) {
    const ImVec2 start = ImGui::GetCursorPos();
    ImGui::Dummy(ImGui::CalcTextSize(words.data(), words.data() + words.size()));  // for the column's width
    const ImVec2 corner = ImGui::GetItemRectMin();
    const float height = ImGui::GetItemRectSize().y;
    ImGui::SetCursorPos(start);
    ImGui::PushID(id);
    const bool clicked = ImGui::Selectable("##row", selected, ImGuiSelectableFlags_SpanAllColumns, {0, height});
    ImGui::PopID();
    draw_text(corner, words, ink);
    return clicked;
}

bool button(const char* label, bool enabled) {
    ImGui::BeginDisabled(!enabled);
    const bool clicked = ImGui::Button(label);
    ImGui::EndDisabled();
    return clicked;
}

void flow(float letters_needed) {
    ImGui::SameLine();
    if (ImGui::GetContentRegionAvail().x < letters(letters_needed)) ImGui::NewLine();
}

bool begin_dialog(const char* title) {
    ImGui::SetNextWindowPos(ImGui::GetMainViewport()->GetCenter(), ImGuiCond_Always, {0.5F, 0.5F});
    return ImGui::BeginPopupModal(title, nullptr, ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoMove);
}

bool begin_table(const char* id, std::initializer_list<const char*> headings) {
    constexpr ImGuiTableFlags flags = ImGuiTableFlags_ScrollY | ImGuiTableFlags_RowBg | ImGuiTableFlags_PadOuterX;
    if (!ImGui::BeginTable(id, int(headings.size()), flags)) return false;
    for (const char* const& heading : headings) {
        const bool last = &heading == headings.end() - 1;
        ImGui::TableSetupColumn(heading, last ? ImGuiTableColumnFlags_WidthStretch : ImGuiTableColumnFlags_WidthFixed);
    }
    ImGui::TableSetupScrollFreeze(0, 1);
    ImGui::TableNextRow();  // a row of headers would not widen its columns
    shade_row(ImGui::GetColorU32(ImGuiCol_TableHeaderBg));
    for (const char* heading : headings) cell(heading, colour::dim);
    return true;
}

void cell(std::string_view words, ImU32 ink) {
    ImGui::TableNextColumn();
    const float room = ImGui::GetContentRegionAvail().x;
    text(words, ink);
    if (ImGui::GetItemRectSize().x > room) tooltip(words);
}

void shade_row(ImU32 shade) { ImGui::TableSetBgColor(ImGuiTableBgTarget_RowBg1, shade); }

std::string grouped(unsigned long long number) { return fmt::to_string(fmt::group_digits(number)); }

std::string percentage(unsigned long long part, unsigned long long whole) {
    return fmt::format("{:5.1f}%", 100.0 * double(part) / double(std::max(whole, 1ULL)));
}

std::string shortened(const std::string& words, std::size_t most_letters) {
    const std::u32string all = decode_utf8(words);
    return all.size() <= most_letters ? words : encode_utf8(all.substr(0, most_letters - 1)) + "…";
}

std::string one_line(std::string_view words) {
    std::string line;
    for (const char letter : words) {
        const bool blank = letter == ' ' || letter == '\n' || letter == '\t';
        if (!blank || !line.ends_with(' ')) line += blank ? ' ' : letter;
    }
    return line;
}

}  // namespace l65::gui
