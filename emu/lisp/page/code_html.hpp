#pragma once

#include "lisp/stepper/shown_code.hpp"

namespace l65 {

// The class that gives the colour of the step at this position, or of the user's own names.
std::string colour_class(std::optional<std::size_t> position);

// A <pre> with each name in its colour, over a drawing of the lines from uses to binders.
std::string code_html(const ShownCode& shown, const Walkthrough& steps);

}  // namespace l65
