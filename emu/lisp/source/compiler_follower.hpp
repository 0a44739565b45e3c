// Watches the ROM's compiler, and notes which expression each instruction is for, and which variables are in sight.
#pragma once

#include "lisp/source/compiled_function.hpp"
#include "lisp/source/read_form.hpp"

namespace l65 {

class CompilerFollower {
public:
    explicit CompilerFollower(const FormTags& tags) : tags_(tags) {}

    struct Finished {
        Location code;
        std::shared_ptr<const CompiledFunction> function;
    };

    void add_marks(const DebugInterface& rom, std::vector<Location>& marks) const;
    // Gives a function once it has its place in memory.
    std::optional<Finished> observe(const LispMemory& lisp);
    void abandon();

private:
    // A routine of the compiler that is at work on some code.
    struct Open {
        u16 return_address = 0;
        u16 sp = 0;
        u8 s = 0;
        std::shared_ptr<ReadForm> form{};  // its own, or else that of the code around it
        bool is_function = false;
        Scope outer_scope = no_variables;
        std::vector<LocalVariable> waiting{};  // a let's, which must not hide others before its body
    };
    struct Unfinished {
        CompiledFunction function;
        Scope scope = no_variables;
        std::vector<const ReadForm*> binders{};  // of its variables
        std::vector<LineStart> starts{};         // for the next instruction
        SourceSpan latest_start{};
        bool in_body = false;
        bool needs_start = false;  // at the head of a body or a loop
        bool has_ended = false;    // the latest instruction does not lead to the next
        bool captures_next = false;
        bool starts_loop = false;
        bool only_defines = false;
        bool binds_parameter = false;  // the let that is being compiled does
        std::shared_ptr<ReadForm> form{};
        std::vector<std::shared_ptr<CompiledFunction>> blocks{};  // that wait to learn their home
    };

    void close_finished(const LispMemory& lisp);
    Open& push(const LispMemory& lisp);
    void start_function(const LispMemory& lisp);
    void start_code(const LispMemory& lisp, u16 code);
    std::shared_ptr<ReadForm> form_of(const LispMemory& lisp, u16 code);
    void start_line(const SourceSpan& span);
    void add_instruction(const LispMemory& lisp);
    void add_variable(const LispMemory& lisp);
    void bring_into_scope(LocalVariable variable);
    void start_let_body();
    void finish_function(const LispMemory& lisp);
    void find_home(const std::shared_ptr<CompiledFunction>& function, Unfinished& unfinished);

    const FormTags& tags_;
    std::vector<Open> open_;
    std::vector<Unfinished> functions_;  // one for each of those that is a function
    std::shared_ptr<const CompiledFunction> finished_;
};

}  // namespace l65
