#include <algorithm>
#include <cmath>

#include "apps/gui/keyboard.hpp"

namespace l65::gui {
namespace {

class TerminalPainter {
public:
    explicit TerminalPainter(App& app) : app_(app), terminal_(app.bench.terminal), screen_(terminal_.screen) {}

    void draw() {
        const ImVec2 corner = ImGui::GetCursorScreenPos();
        const ImVec2 room = ImGui::GetContentRegionAvail();
        const float bar = ImGui::GetStyle().ScrollbarSize;
        const float margin = std::floor(letter_.x / 2);
        if (room.x <= bar || room.y < 1) return;
        list_.AddRectFilled(corner, {corner.x + room.x, corner.y + room.y}, colour::well);
        origin_ = {corner.x + margin, corner.y + margin};
        rows_ = std::max(1, int((room.y - margin) / letter_.y));
        const int columns = std::max(2, int((room.x - bar - margin) / letter_.x));
        if (columns != screen_.columns()) app_.terminal = {};
        screen_.resize(columns, rows_);
        places_ = terminal_.edited_places();
        choices_ = terminal_.choice_rows(std::max(1, rows_ / 2));
        const i64 end = std::max(screen_.end_row(), places_.back().row + 1 + std::ssize(choices_));
        last_top_ = std::max(screen_.first_row(), std::min(end - rows_, places_[terminal_.line.caret()].row));
        scroll_to(app_.terminal.top_row.value_or(last_top_) +
                  std::exchange(app_.terminal.pages_to_scroll, 0) * (rows_ - 1));

        ImGui::InvisibleButton("screen", {room.x - bar, room.y});
        use_mouse();
        ImGui::SameLine(0, 0);
        draw_scrollbar({bar, room.y});
        draw_selection();
        draw_cells();
        draw_edited_line();
    }

private:
    void scroll_to(i64 row) {
        top_ = std::clamp(row, screen_.first_row(), last_top_);
        app_.terminal.top_row = top_ < last_top_ ? top_ : std::optional<i64>();
    }

    ImVec2 corner_of(TerminalPlace place) const {
        return {origin_.x + float(place.column) * letter_.x, origin_.y + float(place.row - top_) * letter_.y};
    }

    void fill(TerminalPlace place, int count, ImU32 shade) const {
        const ImVec2 corner = corner_of(place);
        list_.AddRectFilled(corner, {corner.x + float(count) * letter_.x, corner.y + letter_.y}, shade);
    }

    void put(TerminalPlace place, char32_t letter, ImU32 ink, float shift = 0) const {
        const ImVec2 corner = corner_of(place);
        if (letter > U' ') draw_text({corner.x + shift, corner.y + 1}, encode_utf8({&letter, 1}), ink);
    }

    bool is_visible(i64 row) const { return row >= top_ && row < top_ + rows_; }

    void put_row(i64 row, std::string_view words, ImU32 ink) const {
        if (!is_visible(row)) return;
        int column = 0;
        for (const char32_t letter : decode_utf8(words)) put({row, column++}, letter, ink);
    }

    void use_mouse() {
        TerminalView& view = app_.terminal;
        const ImVec2 mouse = ImGui::GetMousePos();
        if (ImGui::IsItemHovered()) scroll_to(top_ - i64(ImGui::GetIO().MouseWheel * 3));
        if (ImGui::IsItemActive() && ImGui::IsMousePosValid()) {
            const TerminalPlace place{
                top_ + i64(std::floor((mouse.y - origin_.y) / letter_.y)),
                std::clamp(int(std::round((mouse.x - origin_.x) / letter_.x)), 0, screen_.columns())};
            if (ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left)) {
                std::tie(view.selection_anchor, view.selection_end) = screen_.word_at(place);
            } else if (ImGui::IsItemActivated()) {
                view.selection_anchor = view.selection_end = place;
            } else if (ImGui::IsMouseDragging(ImGuiMouseButton_Left, 2)) {
                view.selection_end = place;
                scroll_to(top_ + (place.row < top_ ? -1 : place.row >= top_ + rows_ ? 1 : 0));
            }
        }
        if (ImGui::IsItemHovered()) ImGui::SetMouseCursor(ImGuiMouseCursor_TextInput);
        if (ImGui::IsItemClicked(ImGuiMouseButton_Middle)) app_.type(app_.selected_text());
        if (!ImGui::BeginPopupContextItem()) return;
        const std::string selected = app_.selected_text();
        if (ImGui::MenuItem("Copy", "Ctrl+Shift+C", false, !selected.empty()))
            ImGui::SetClipboardText(selected.c_str());
        if (ImGui::MenuItem("Paste", "Ctrl+Shift+V")) app_.paste();
        if (ImGui::MenuItem("Step the selection", nullptr, false, !selected.empty() && app_.bench.is_lisp())) {
            app_.step_form(selected);
        }
        ImGui::EndPopup();
    }

    void draw_scrollbar(ImVec2 size) {
        ImGui::InvisibleButton("scrollbar", size);
        const auto hidden = float(last_top_ - screen_.first_row());
        if (hidden == 0) return;
        const ImVec2 corner = ImGui::GetItemRectMin();
        const float thumb = std::max(letter_.y, size.y * float(rows_) / (hidden + float(rows_)));
        if (ImGui::IsItemActive() && size.y > thumb) {
            const float part =
                std::clamp((ImGui::GetMousePos().y - corner.y - thumb / 2) / (size.y - thumb), 0.0F, 1.0F);
            scroll_to(screen_.first_row() + std::lround(part * hidden));
        }
        const float y = corner.y + (size.y - thumb) * float(top_ - screen_.first_row()) / hidden;
        list_.AddRectFilled({corner.x + 2, y}, {corner.x + size.x - 2, y + thumb},
                            ImGui::GetColorU32(ImGuiCol_ScrollbarGrab), size.x);
    }

    void draw_selection() const {
        const auto& [from, to] = std::minmax(app_.terminal.selection_anchor, app_.terminal.selection_end);
        for (i64 row = std::max(from.row, top_); row <= std::min(to.row, top_ + rows_ - 1); ++row) {
            const int first = row == from.row ? from.column : 0;
            fill({row, first}, (row == to.row ? to.column : screen_.columns()) - first, colour::selection);
        }
    }

    void draw_cells() const {
        const u64 printed = app_.bench.live().timeline().output_so_far();
        for (i64 row = top_; row < std::min(top_ + rows_, screen_.end_row()); ++row) {
            int column = 0;
            for (const TerminalCell& each : screen_.row(row).cells)
                draw_cell({row, column++}, each, each.number > printed);
        }
    }

    // What is printed only after the cycle being shown is faint.
    void draw_cell(TerminalPlace place, const TerminalCell& each, bool in_future) const {
        const auto resolve = [](u16 index, ImU32 usual) {
            return index == TerminalStyle::default_colour ? usual : rgb(terminal_colour(index));
        };
        ImU32 ink = resolve(each.style.foreground, colour::text);
        ImU32 paper = resolve(each.style.background, colour::well);
        if (each.style.inverse) std::swap(ink, paper);
        if (in_future) ink = faded(ink, 0x40);
        if (paper != colour::well) fill(place, 1, paper);
        put(place, each.letter, ink);
        if (each.style.bold) put(place, each.letter, ink, 1);
        if (each.style.underline) put(place, U'_', ink);
    }

    void draw_edited_line() const {
        if (const auto brackets = terminal_.matching_brackets()) {
            fill(brackets->first, 1, faded(colour::good, 0x80));
            fill(brackets->second, 1, faded(colour::good, 0x80));
        }
        const std::u32string& line = terminal_.line.text();
        for (std::size_t index = 0; index < line.size(); ++index) {
            if (is_visible(places_[index].row)) put(places_[index], line[index], colour::text);
            if (line[index] == U'\n' && terminal_.edits_lisp)
                put_row(places_[index + 1].row, Terminal::further_prompt, colour::dim);
        }
        i64 row = places_.back().row;
        for (const std::string& choices : choices_) put_row(++row, choices, colour::name);
        if (!screen_.cursor_visible()) return;
        const ImVec2 caret = corner_of(places_[terminal_.line.caret()]);
        const ImVec2 far{caret.x + letter_.x, caret.y + letter_.y};
        const ImU32 ink = app_.bench.live().paused() ? colour::notice : colour::name;
        if (terminal_has_keyboard()) list_.AddRectFilled(caret, far, faded(ink, 0x80));
        list_.AddRect(caret, far, ink);
    }

    App& app_;
    Terminal& terminal_;
    TerminalScreen& screen_;
    ImDrawList& list_ = *ImGui::GetWindowDrawList();
    ImVec2 letter_ = letter_size();
    ImVec2 origin_;
    std::vector<TerminalPlace> places_;  // of the edited text
    std::vector<std::string> choices_;
    int rows_ = 0;
    i64 top_ = 0;
    i64 last_top_ = 0;
};

}  // namespace

void draw_terminal(App& app) {
    if (app.bench.live().paused() && app.bench.terminal.waiting() != 0) {
        wrapped(app.debugs_lisp() ? "Your input waits for Run (F5). To evaluate a form at this stop, use Variables."
                                  : "The machine is paused. Your input waits for Run (F5).",
                colour::notice);
    }
    TerminalPainter(app).draw();
}

}  // namespace l65::gui
