// The parts of the page that look inside a step, and at the reader. Each starts folded.
#pragma once

#include "lisp/stepper/walkthrough.hpp"

namespace l65 {

// These are empty if there is nothing to show.
std::string inside_html(const Walkthrough& steps, std::size_t position);
std::string reading_html(const Walkthrough& steps);

}  // namespace l65
