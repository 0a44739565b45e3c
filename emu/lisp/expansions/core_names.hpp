// The ROM makes no occurrence of a core form's name, such as if, and gives it an alias only once a dialect has been
// used. So these names are followed afterwards, by comparing each call with its result, and the last with the plain
// code.
#pragma once

#include "lisp/expansions/expansion.hpp"

namespace l65 {

// Numbers them, and adds their origins, spellings and binders. `plain` is the ROM's result, if it gave one.
void follow_core_names(Expansion& expansion, const std::optional<Datum>& plain);

}  // namespace l65
