// What the panels that list code share: a margin for breakpoints, and keeping a line in sight.
#pragma once

#include "apps/gui/widgets.hpp"

namespace l65::gui {

// One line, as the last item, with its background. Its panel must have no spacing between items.
class CodeLine {
public:
    static constexpr float margin_letters = 3;

    CodeLine(ImU32 shade, float width);

    bool clicked() const { return clicked_ && !in_margin_; }
    bool margin_clicked() const { return clicked_ && in_margin_; }
    ImVec2 text_start() const { return {corner_.x + letters(margin_letters), corner_.y + 1}; }

    // With none, this shows where a click would set one.
    void draw_breakpoint(bool is_set, bool is_armed) const;
    void draw_arrow(ImU32 ink) const;

private:
    ImVec2 corner_;
    bool clicked_ = false;
    bool in_margin_ = false;
};

// Counts from 1. It does nothing if the line can be seen.
void scroll_to_line(std::size_t line);

}  // namespace l65::gui
