// The Lisp calls and macro steps that are under way, with their places in the source and their variables.
#pragma once

#include "lisp/source/read_form.hpp"
#include "lisp/source/source_map.hpp"

namespace l65 {

struct FrameVariable {
    std::string name;
    u16 value = 0;
    bool is_argument = false;
    bool is_hidden = false;  // in the source here, its name means another variable, or a global
};

struct CallFrame {
    enum class Kind : u8 {
        Function,
        Lambda,  // or any other code with no name
        TopLevel,
        MacroBody,
        Expansion,  // a macro's call, while it or its result is being expanded
        Form,       // any other that is being read or expanded
    };

    Kind kind = Kind::Function;
    std::string name{};
    SourceSpan span{};  // the expression that it is at
    // The bytes of Lisp stack that are under it, as if all frames were bytecode. So it lasts as long as the frame does.
    int height = 0;

    // Of code that is running.
    Location instruction{};  // in the bytecode, even if the frame is native
    bool is_native = false;
    bool is_lost = false;  // see LostFrames
    std::shared_ptr<const CompiledFunction> source{};
    std::vector<FrameVariable> variables{};  // in the order in which they were bound

    // Of an expansion.
    u16 macro = 0;
    u16 outer_steps = 0;  // the rest of the ROM's chain

    // "f", "a lambda", "macro m" and so on.
    std::string title() const;
};

// One instruction may start several lines, and one address of native code several instructions. This says which of
// them the innermost frame is at.
struct FrameFocus {
    std::optional<NativePoint> point{};
    std::optional<LineStart> start{};
};

// Innermost first. In the middle of a collection or a translation the values mean nothing. `tags` may be null.
std::vector<CallFrame> call_frames(const LispMemory& lisp, SourceMap& map, const FormTags* tags,
                                   const FrameFocus& focus = {});

// The first of those, at a cost that does not grow with the depth of the stack.
std::vector<CallFrame> innermost_frames(const LispMemory& lisp, SourceMap& map, std::size_t most);

// For a block, the frame of its home function, or of the block around it, if that is still there. Otherwise `number`.
std::size_t home_frame(const std::vector<CallFrame>& frames, std::size_t number);

// The instruction that bytecode is at.
Location bytecode_position(const LispMemory& lisp);
// The address of the first link from this part of the Lisp stack outwards, or else the stack's top.
int next_link(const LispMemory& lisp, int from);

}  // namespace l65
