// The part of the debug interface that shows the inside of a macro step. It came with version 3.
#pragma once

#include "lisp/interface/rom_names.hpp"

namespace l65 {

struct StepInterface : ResolvedFields {
    using ResolvedFields::ResolvedFields;
};

}  // namespace l65
