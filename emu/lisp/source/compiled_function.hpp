// What the compiler and the translator were seen to make of a function's source.
#pragma once

#include <algorithm>

#include "lisp/source/lisp_source.hpp"
#include "symbols/location.hpp"

namespace l65 {

// The innermost local variable in sight, as an index; each names the one outside it.
using Scope = int;
inline constexpr Scope no_variables = -1;

struct LocalVariable {
    std::string name;
    int depth = 0;  // of its slot: the bytes that the frame has once that is pushed
    bool is_argument = false;
    bool is_boxed = false;        // the slot holds a pair, whose car is the value
    bool is_a_macros = false;     // a macro brought it in, so the source's names do not mean it
    bool replaces_outer = false;  // one form has bound the name twice, and only this one counts
    Scope outer = no_variables;
};

// Where the program comes to a line: the unit of stepping, of breakpoints and of coverage.
struct LineStart {
    SourceSpan span;
    Scope scope = no_variables;
};

struct CompiledInstruction {
    u16 offset = 0;   // in the code object
    SourceSpan span;  // the expression that it is part of
    Scope scope = no_variables;
    std::vector<LineStart> starts{};  // the outermost first
};

struct CompiledFunction {
    enum class Kind : u8 { TopLevel, Function, Macro };

    Kind kind = Kind::Function;
    std::string name{};     // the heap's own cannot be read during a collection or a translation
    bool is_named = false;  // so the line of its definition is its own, where a lambda's is that of the code around it
    SourceSpan span;        // the whole definition
    // A macro such as try makes a lambda of a block of code. To the user that is still part of its home function.
    bool is_block = false;
    SourceSpan home;  // that function's definition, or its own
    std::string home_name{};
    u16 body_offset = 0;  // where its parameters are ready
    u8 dialect = 0;       // as the ROM numbers them
    std::vector<CompiledInstruction> instructions{};
    std::vector<LocalVariable> variables{};

    bool shares_home(const CompiledFunction& other) const { return this == &other || (home && home == other.home); }

    // The one that holds this byte, or null.
    const CompiledInstruction* instruction_at(int offset) const {
        const auto after = std::ranges::upper_bound(instructions, offset, {}, &CompiledInstruction::offset);
        return after == instructions.begin() ? nullptr : &*(after - 1);
    }
};

// Where the native code for a bytecode instruction starts. Several may share an address.
struct NativePoint {
    u16 address = 0;
    Location instruction;
    bool follows_call = false;
    u8 depth = 0;  // the words that the bytecode frame would have
    // Where the translator has left the value that bytecode has in acc.
    u8 held_kind = 0;
    u16 held_word = 0;
};

struct NativeFunction {
    std::vector<NativePoint> points;  // by address; never empty
    int end = 0;
};

}  // namespace l65
