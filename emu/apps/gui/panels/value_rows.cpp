#include "apps/gui/panels/value_rows.hpp"

#include "lisp/frames/code_objects.hpp"
#include "support/hex.hpp"

namespace l65::gui {
namespace {

void draw_value_menu(App& app, const LispMemory& lisp, u16 value) {
    if (!ImGui::BeginPopupContextItem()) return;
    const std::optional<u16> address = value_address(lisp, value);
    const std::optional<Location> code = code_of(lisp, value);
    if (ImGui::MenuItem("Inspect")) app.inspect(value);
    if (ImGui::MenuItem("Show in memory", nullptr, false, address.has_value()) && address) app.show_memory(*address);
    if (ImGui::MenuItem("Show bytecode", nullptr, false, code.has_value()) && code)
        app.show_bytecode(code_start(lisp, *code));
    ImGui::EndPopup();
}

}  // namespace

void draw_value_rows(App& app, const LispMemory& lisp, const ValueField& field, ValueRowStyle style) {
    constexpr std::size_t most_fields = 500;
    constexpr std::size_t longest_name = 16;  // leaves room for the values
    ImGui::TableNextColumn();
    const std::vector<ValueField> parts = value_fields(lisp, field.value);
    const ImGuiTreeNodeFlags flags = ImGuiTreeNodeFlags_SpanFullWidth | (parts.empty() ? ImGuiTreeNodeFlags_Leaf : 0) |
                                     (style.open_at_first ? ImGuiTreeNodeFlags_DefaultOpen : 0);
    ImGui::PushStyleColor(ImGuiCol_Text, colour::name);
    const bool open = ImGui::TreeNodeEx(field.name.c_str(), flags, "%s", "");
    ImGui::PopStyleColor();
    draw_value_menu(app, lisp, field.value);
    ImGui::SameLine(0, letters(0.5F));
    const std::string name = shortened(field.name, longest_name);
    text(name, style.note.empty() ? colour::name : colour::dim);
    tooltip(name != field.name ? field.name : style.note);
    if (style.shows_word) {
        cell(value_type_name(lisp, field.value), colour::dim);
        cell(hex_word(field.value), colour::dim);
    }
    cell(summarize_value(lisp, field.value), field.address != 0 ? app.ink_for(field.address, 2) : colour::text);
    if (!open) return;
    for (std::size_t index = 0; index < std::min(parts.size(), most_fields); ++index)
        draw_value_rows(app, lisp, parts[index], {.shows_word = style.shows_word});
    if (parts.size() > most_fields) {
        cell(fmt::format("and {} more", grouped(parts.size() - most_fields)), colour::dim);
        ImGui::TableNextRow();
    }
    ImGui::TreePop();
}

}  // namespace l65::gui
