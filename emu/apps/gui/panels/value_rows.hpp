// A Lisp value as rows of a table, which open to show its parts.
#pragma once

#include "apps/gui/app.hpp"
#include "lisp/values/inspector.hpp"

namespace l65::gui {

struct ValueRowStyle {
    bool open_at_first = false;
    bool shows_word = false;  // so there are four columns, and not just the name and the value
    std::string_view note{};  // why the name is faint
};

void draw_value_rows(App& app, const LispMemory& lisp, const ValueField& field, ValueRowStyle style);

}  // namespace l65::gui
