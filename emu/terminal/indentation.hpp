// How far to indent the next line of a form, by the brackets that are open.
#pragma once

#include <string_view>

namespace l65 {

// The spaces for a line that follows `text`, whose first line is shown `first_line_shift` columns right of the others.
// A body is indented by two, arguments line up, and a string or a comment gets none.
int indentation_after(std::u32string_view text, int first_line_shift = 0);

}  // namespace l65
