// The frames of native code, which lie on the 6502's stack and in the slots of its page.
#pragma once

#include "lisp/interface/source_interface.hpp"
#include "lisp/source/source_map.hpp"

namespace l65 {

// Native code keeps its frames apart from the Lisp stack, and does not move the bytecode's instruction pointer.
bool runs_native_code(const LispMemory& lisp);
// Whether PC is in a translated function, and not in the runtime.
bool is_in_native_function(const LispMemory& lisp);
// The translator puts its own pages in place of the heap's top half.
bool is_translating(const LispMemory& lisp);

struct NativeFrame {
    Location instruction;  // of the bytecode; address 0 if it is not known
    int first_slot = 0;
    int height = 0;  // see CallFrame
};

class NativeStack {
public:
    // While runs_native_code.
    NativeStack(const LispMemory& lisp, const SourceInterface::Paged& names) : lisp_(lisp), at_(names) {}

    // Outermost first.
    std::vector<NativeFrame> frames(SourceMap& map) const;
    // The top of the Lisp stack that is outside them all.
    u16 base() const { return lisp_.word_at({at_.native_base_sp, at_.native_page}, 0); }

    u16 slot(int number) const;
    // What bytecode would have in acc, with PC at this point of this frame.
    u16 held_value(const NativePoint& point, int first_slot, int link_depth) const;
    // The slot that stands for the word at this depth of a bytecode frame.
    static int slot_of_depth(int depth, int link_depth);

private:
    std::optional<Location> site_of(u16 return_address) const;

    const LispMemory& lisp_;
    const SourceInterface::Paged& at_;
};

}  // namespace l65
