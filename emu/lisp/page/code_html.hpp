#pragma once

#include "lisp/stepper/shown_code.hpp"

namespace l65 {

// The class that gives the colour of the step at this position, or of the user's own names.
std::string colour_class(std::optional<std::size_t> position);

// A <pre> with each name in its colour, over a drawing of the lines from uses to binders.
// Opens a span with the background for this depth of quasiquotation.
std::string depth_tag(int depth);

// Each of the levels, which go inwards, gets the background of its depth.
std::string code_html(const ShownCode& shown, const Walkthrough& steps, const std::vector<QuoteLevel>& levels = {});

}  // namespace l65
