// What the ROM's expander noted about the names in a form. The numbers are those of Datum::occurrence.
#pragma once

#include <map>

#include "lisp/values/datum.hpp"

namespace l65 {

struct NameFacts {
    std::map<int, int> parents;          // the occurrence that each one came from, when a step put that in two places
    std::map<int, std::size_t> origins;  // the index of the step that brought it into the form
    std::map<int, int> binders;          // the occurrence that binds it, which may be itself; 0 if none does
    std::map<int, Datum> hidden;         // for a binder, a name spelt like it that means something further out
};

}  // namespace l65
