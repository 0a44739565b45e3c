// Where compiled Lisp lies: in the heap, in the ROM or in a page. Nothing else knows how code is found.
#pragma once

#include "lisp/values/lisp_memory.hpp"

namespace l65 {

// The code object of a function, a closure or a macro.
std::optional<Location> code_of(const LispMemory& lisp, u16 value);
// The code object that holds this instruction.
std::optional<Location> code_around(const LispMemory& lisp, Location instruction);

// Its first instruction, and the address of the byte after its last.
Location code_start(const LispMemory& lisp, Location code);
int code_end(const LispMemory& lisp, Location code);

struct Arity {
    int least = 0;
    std::optional<int> most{};
    int slots = 0;          // that a function's arguments take
    int skipped_bytes = 0;  // at the start of its code, which give these counts
};

// These two need version 3 of the interface.
Arity arity_of_code(const LispMemory& lisp, Location code);
Arity arity_of_primitive(const LispMemory& lisp, u16 primitive);

}  // namespace l65
