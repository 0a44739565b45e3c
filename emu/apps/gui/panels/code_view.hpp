// Lisp laid out as code, with each name in the colour of the step that introduced it, and a line to its binder.
#pragma once

#include "apps/gui/widgets.hpp"
#include "lisp/stepper/shown_code.hpp"
#include "lisp/stepper/stepper.hpp"

namespace l65::gui {

struct CodeViewOptions {
    std::optional<DatumPath> mark{};
    ImU32 mark_colour = 0;
    bool scroll_to_mark = false;
    bool selectable = false;
    std::vector<std::pair<DatumPath, ImU32>> shades{};  // more marks, drawn under that one
    bool all_lines = false;                             // else only those of the name under the mouse
    std::string_view sought{};                          // text to highlight
};

// Returns the subform that was clicked, if any. The code has its own mark, so that of the options is not used.
std::optional<DatumPath> draw_code(const ShownCode& shown, const Stepper& stepper, const CodeViewOptions& options);
// The same, laid out for the width that is left.
std::optional<DatumPath> draw_code(const Datum& datum, const Stepper& stepper, const CodeViewOptions& options = {});

// Of the names that the step at this position introduced; with none, of the user's own.
ImU32 origin_colour(std::optional<std::size_t> position);

}  // namespace l65::gui
