// The inside of a step made ready to draw, with the names told apart as they are in the step's result.
#pragma once

#include "lisp/inside/inside_view.hpp"
#include "lisp/stepper/shown_code.hpp"

namespace l65 {

// The template's own names have the step's colour and subscript, if the ROM's result has them so.
ShownCode show_filling(const Filling& filling, const Walkthrough& steps, std::size_t position, int width);

// As event_outcome, with subscripts.
std::string shown_outcome(InsideEvent event, const Walkthrough& steps);

}  // namespace l65
