// Watches the ROM's translator, and notes where the native code for each bytecode instruction starts.
#pragma once

#include "lisp/source/compiled_function.hpp"
#include "lisp/values/lisp_memory.hpp"

namespace l65 {

class TranslatorFollower {
public:
    void add_marks(const DebugInterface& rom, std::vector<Location>& marks) const;
    // Gives a function once it is whole, and otherwise null.
    std::shared_ptr<const NativeFunction> observe(const LispMemory& lisp);
    void abandon() { function_.reset(); }

private:
    void add_point(const LispMemory& lisp, u16 address);

    std::optional<NativeFunction> function_;
    bool after_call_ = false;
    bool at_label_ = false;
};

}  // namespace l65
