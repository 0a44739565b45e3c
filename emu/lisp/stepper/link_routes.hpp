// Lays the lines from uses to binders between the rows of code and round their ends, so that they cross no text.
#pragma once

#include "lisp/stepper/shown_code.hpp"

namespace l65 {

// Gives each link its route. Those to one binder run together, and others keep apart while there is room.
void route_links(ShownCode& shown);

}  // namespace l65
