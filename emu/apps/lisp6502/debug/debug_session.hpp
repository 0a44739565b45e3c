// --debug: runs the machine under the Lisp debugger, and at each stop takes commands.
#pragma once

#include "host/reference.hpp"
#include "lisp/debugger/lisp_debugger.hpp"

namespace l65 {

class DebugSession {
public:
    // Gives the next line that the user types, or nothing at the end.
    using LineReader = std::function<std::optional<std::string>()>;

    // It goes on from `start`, on a machine of its own. `rom` must outlive it and have a `source` interface.
    DebugSession(const HostedMachine& start, const DebugInterface& rom, std::vector<LispBreakpoint> breakpoints,
                 LineReader read_line);

    DebuggedMachine machine;
    LispDebugger lisp;

    // For RunListener::run_machine. It returns only at the present, and gives nothing when the user quits.
    std::optional<Stop> run(u64 max_cycles);
    void interrupt() { is_interrupted_ = true; }

    // Once the user has quit.
    std::optional<int> exit_status() const { return exit_status_; }
    void warn_of_unmet_breakpoints();

private:
    struct Command {
        std::string_view name;
        std::string_view short_name;
        std::string_view operand;
        std::string_view help;
        void (*run)(DebugSession& session, std::string_view operand);
    };
    static const std::vector<Command>& commands();

    void show_stop();
    void take_command();
    void move(LispStep kind);
    void choose_frame(i64 number);
    const CallFrame& chosen_frame();
    void print(std::string_view first_line);
    void add_breakpoint(std::string_view place);
    void delete_breakpoint(std::string_view which);
    std::string describe(const LispBreakpoint& point);
    Reference reference() const { return parse_reference(machine.hosted.firmware().reference); }
    void quit();
    LispMemory memory() const { return {machine.debugger.machine(), lisp.tracker.rom()}; }

    LineReader read_line_;
    bool is_typed_;  // the commands come from a terminal
    std::size_t frame_ = 0;
    std::string repeated_;  // what an empty line stands for
    bool is_shown_ = false;
    bool is_interrupted_ = false;
    std::optional<int> exit_status_;
};

}  // namespace l65
