// Follows a macro's procedure an instruction at a time, and notes each call, test, template and hole that a MacroBook
// knows of, with its value.
#pragma once

#include "lisp/inside/macro_book.hpp"
#include "lisp/inside/parameter_watch.hpp"

namespace l65 {

class BodyWatch {
public:
    static constexpr int most_instructions = 20'000;
    static constexpr std::size_t most_events = 500;

    struct Instruction {
        const Reference::Bytecode& bytecode;
        MacroBook::Entry code;  // null if it is not known
        int offset = 0;
    };

    // With the Lisp stack as it was when the step began.
    explicit BodyWatch(u16 base) : base_(base) {}

    void on_instruction(const LispMemory& lisp, const Instruction& next, const KeepValue& keep, StepInside& inside);
    bool has_given_up() const { return instructions_ > most_instructions; }
    void on_error() { is_unwinding_ = true; }
    // For an event that happens inside the call under way.
    int inner_indent(const StepInside& inside) const;

private:
    struct Open {
        const CodeSite* site = nullptr;
        std::size_t event = 0;
        std::size_t levels_told = 0;
    };
    // A tail call gets a frame of its own, of the same depth, so that its caller can wait for the value.
    struct Frame {
        int depth = 0;
        MacroBook::Entry code{};
        int indent = 0;
        int offset = -1;  // of its latest instruction
        int following = 0;
        bool is_leaving = false;
        std::vector<Open> open{};
    };

    int depth_now(const LispMemory& lisp) const;
    void leave_frames(const LispMemory& lisp, int depth, bool at_entry, const KeepValue& keep, StepInside& inside);
    void close_sites(const LispMemory& lisp, std::optional<int> offset, const KeepValue& keep, StepInside& inside);
    void open_site(const CodeSite& site, StepInside& inside);
    void tell_levels(Open& whole, const DatumPath* before, StepInside& inside);

    u16 base_;
    std::vector<Frame> frames_;
    int instructions_ = 0;
    bool is_unwinding_ = false;
};

}  // namespace l65
