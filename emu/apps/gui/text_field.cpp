#include "apps/gui/text_field.hpp"

#include <imgui_internal.h>
#include <imgui_stdlib.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <utility>

#include "apps/gui/widgets.hpp"
#include "apps/gui/workbench/wrapped_text.hpp"
#include "support/types.hpp"
#include "terminal/utf8.hpp"

namespace l65::gui {
namespace {

#if IMGUI_VERSION_NUM < 18700
bool enter_is_down() {
    return ImGui::IsKeyDown(ImGui::GetKeyIndex(ImGuiKey_Enter)) ||
           ImGui::IsKeyDown(ImGui::GetKeyIndex(ImGuiKey_KeyPadEnter));
}
bool is_pressed(ImGuiKey key) { return ImGui::IsKeyPressed(ImGui::GetKeyIndex(key)); }
#else
bool is_pressed(ImGuiKey key) { return ImGui::IsKeyPressed(key); }
bool enter_is_down() { return ImGui::IsKeyDown(ImGuiKey_Enter) || ImGui::IsKeyDown(ImGuiKey_KeypadEnter); }
#endif

// ImGui keeps a copy of the text of the field that was edited last, with its undo records. If the program has changed
// the string since, the copy would overwrite it, and an undo would reach outside it. So the editing ends there.
bool edit(const char* label, std::string& value, const std::function<void()>& draw_field) {
    static std::string last_edited;
    ImGuiContext& context = *ImGui::GetCurrentContext();
    const ImGuiID id = ImGui::GetID(label);
    if (context.InputTextState.ID == id && value != last_edited) {
        context.InputTextState.ID = 0;
        if (context.ActiveId == id) ImGui::ClearActiveID();
    }
    draw_field();
    if (context.InputTextState.ID == id) last_edited = value;
    return ImGui::IsItemDeactivated() && enter_is_down();
}

}  // namespace

bool entry_field(const char* id, const char* hint, std::string& value, float width_in_letters) {
    ImGui::SetNextItemWidth(width_in_letters > 0 ? letters(width_in_letters) + 2 * ImGui::GetStyle().FramePadding.x
                                                 : -1);
    return edit(id, value, [&] { ImGui::InputTextWithHint(id, hint, &value); });
}

bool WrappingField::draw(const char* id, const char* hint, std::string& value, float width, float least_height) {
    constexpr int most_rows = 6;
    constexpr float unseen = 0.001F;  // with none at all, ImGui would skip the field
    const ImGuiStyle& style = ImGui::GetStyle();
    const ImVec2 padding = style.FramePadding;
    const ImVec2 start = ImGui::GetCursorScreenPos();
    corner_ = {start.x + padding.x, start.y + padding.y};
    columns_ = int((width - 2 * padding.x) / letter_size().x) - 1;
    const int rows = std::clamp(int(WrappedText(value, columns_).rows().size()), 2, most_rows);
    const ImVec2 size{width, std::max(least_height, float(rows) * letter_size().y + 2 * padding.y)};
    const ImVec2 far{start.x + size.x, start.y + size.y};
    ImGui::GetWindowDrawList()->AddRectFilled(start, far, ImGui::GetColorU32(ImGuiCol_FrameBg), style.FrameRounding);

    ImGui::PushStyleVar(ImGuiStyleVar_Alpha, unseen);
    ImGui::PushStyleVar(ImGuiStyleVar_ScrollbarSize, 1.0F);
    const bool entered = edit(id, value, [&] {
        ImGui::InputTextMultiline(id, &value, size,
                                  ImGuiInputTextFlags_CtrlEnterForNewLine | ImGuiInputTextFlags_CallbackAlways, steer,
                                  this);
    });
    ImGui::PopStyleVar(2);

    if (ImGui::IsItemHovered()) top_row_ -= int(ImGui::GetIO().MouseWheel);
    if (value.empty()) draw_text(corner_, hint, colour::dim);
    draw_rows(value, rows, ImGui::GetActiveID() == ImGui::GetID(id));
    return entered;
}

int WrappingField::steer(ImGuiInputTextCallbackData* edit) {
    auto& field = *static_cast<WrappingField*>(edit->UserData);
    field.follow_mouse_and_arrows(*edit);
    field.cursor_moved_ = field.cursor_ != edit->CursorPos;
    field.cursor_ = edit->CursorPos;
    field.anchor_ = edit->SelectionStart == edit->SelectionEnd ? edit->CursorPos
                    : edit->SelectionStart == edit->CursorPos  ? edit->SelectionEnd
                                                               : edit->SelectionStart;
    return 0;
}

// ImGui has just moved the cursor by its own lines, which are not the rows that the user sees.
void WrappingField::follow_mouse_and_arrows(ImGuiInputTextCallbackData& edit) {
    const std::string_view text(edit.Buf, edit.BufTextLen);
    const WrappedText wrapped_text(text, columns_);
    const bool clicked = ImGui::IsMouseClicked(ImGuiMouseButton_Left);
    const bool mouse_is_down = ImGui::IsMouseDown(ImGuiMouseButton_Left);
    const int rows_down = int(is_pressed(ImGuiKey_DownArrow)) - int(is_pressed(ImGuiKey_UpArrow));
    if (!mouse_is_down && rows_down == 0) return;
    is_dragging_ = clicked || (is_dragging_ && mouse_is_down);
    int cursor = std::min(cursor_, edit.BufTextLen);
    int anchor = std::min(anchor_, edit.BufTextLen);
    if (is_dragging_) {
        const ImVec2 mouse = ImGui::GetMousePos();
        const int row = top_row_ + int(std::floor((mouse.y - corner_.y) / letter_size().y));
        cursor = int(wrapped_text.offset_at({std::max(row, 0), int(std::lround((mouse.x - corner_.x) / letters(1)))}));
    } else if (rows_down != 0) {
        const WrappedText::Cell cell = wrapped_text.cell_of(cursor);
        cursor = int(wrapped_text.offset_at({cell.row + rows_down, cell.column}));
    }
    if ((clicked || rows_down != 0) && !ImGui::GetIO().KeyShift) anchor = cursor;
    if (ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left)) {
        const auto is_in_word = [&](int at) { return text[at] != '\n' && is_word_letter(char32_t(u8(text[at]))); };
        while (anchor > 0 && is_in_word(anchor - 1)) --anchor;
        while (cursor < edit.BufTextLen && is_in_word(cursor)) ++cursor;
        is_dragging_ = false;
    }
    edit.CursorPos = edit.SelectionEnd = cursor;
    edit.SelectionStart = anchor;
}

void WrappingField::draw_rows(const std::string& value, int rows_shown, bool is_active) {
    const WrappedText wrapped_text(value, columns_);
    const int row_count = int(wrapped_text.rows().size());
    const auto within_text = [&](int offset) { return std::min(std::size_t(offset), value.size()); };
    const WrappedText::Cell cursor = wrapped_text.cell_of(within_text(cursor_));
    if (std::exchange(cursor_moved_, false)) top_row_ = std::clamp(top_row_, cursor.row - rows_shown + 1, cursor.row);
    top_row_ = std::clamp(top_row_, 0, std::max(row_count - rows_shown, 0));

    ImDrawList& canvas = *ImGui::GetWindowDrawList();
    const float height = letter_size().y;
    for (int index = top_row_; index < std::min(row_count, top_row_ + rows_shown); ++index) {
        const WrappedText::Row& row = wrapped_text.rows()[index];
        const float y = corner_.y + float(index - top_row_) * height;
        const auto x_of = [&](int offset) {
            const std::size_t count = std::clamp(within_text(offset), row.begin, row.end) - row.begin;
            return corner_.x + letters(float(row.indent + decode_utf8(value.substr(row.begin, count)).size()));
        };
        if (is_active) {
            const auto [from, to] = std::minmax(anchor_, cursor_);
            canvas.AddRectFilled({x_of(from), y}, {x_of(to), y + height}, colour::selection);
            if (index == cursor.row) canvas.AddLine({x_of(cursor_), y}, {x_of(cursor_), y + height}, colour::text);
        }
        std::string letters_shown = value.substr(row.begin, row.end - row.begin);
        std::ranges::replace(letters_shown, '\t', ' ');
        draw_text({x_of(0), y + 1}, letters_shown, colour::text);
    }
    if (row_count <= rows_shown) return;
    const float x = corner_.x + letters(float(columns_ + 1));
    const float per_row = float(rows_shown) * height / float(row_count);
    canvas.AddLine({x, corner_.y + float(top_row_) * per_row}, {x, corner_.y + float(top_row_ + rows_shown) * per_row},
                   colour::dim, 2);
}

bool text_field_is_active() {
    const ImGuiContext& context = *ImGui::GetCurrentContext();
    return context.ActiveId != 0 && context.ActiveId == context.InputTextState.ID;
}

}  // namespace l65::gui
