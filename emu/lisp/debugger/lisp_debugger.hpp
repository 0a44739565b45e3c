// Stops and steps a Lisp program by its source, forwards and back, in bytecode and in native code. It works through
// the machine's Debugger: a step only sets a goal, Debugger::advance works towards it, and resume, run_back and
// paused are the Debugger's own.
//
//     LispDebugger lisp(debugged, rom);
//     lisp.breakpoints.push_back(parse_lisp_breakpoint("prices.lisp:80"));
//     while (!debugged.debugger.paused()) debugged.debugger.advance(1'000'000);
//     lisp.frames()[0].span.place();   // "prices.lisp:80"
#pragma once

#include <limits>

#include "debug/debugged_machine.hpp"
#include "lisp/debugger/lisp_breakpoint.hpp"
#include "lisp/debugger/point_watcher.hpp"
#include "lisp/debugger/stopped_copy.hpp"
#include "lisp/source/source_tracker.hpp"

namespace l65 {

struct LispStop {
    enum class Cause : u8 { Step, Return, Breakpoint, Break, Error, Pause };

    Cause cause = Cause::Step;
    // "Breakpoint: f", "Returned 3", "error $06: division by zero" and so on; empty after a plain step. An error's may
    // have a second line.
    std::string message{};
};

enum class LispStep : u8 {
    Into,  // to the next line, in any function
    Over,  // to the next line of this function, or to its caller
    Out,   // to its caller
    Back,  // the reverse of Over
};

class LispDebugger : private Follower {
public:
    // Both must outlive it, and the ROM must have a `source` interface. It knows the source of what is loaded from now.
    LispDebugger(DebuggedMachine& machine, const DebugInterface& rom);
    ~LispDebugger() override;

    SourceTracker tracker;
    std::vector<LispBreakpoint> breakpoints;  // may be changed at any time
    bool stops_at_errors = true;              // that nothing catches
    bool stops_at_break = true;

    // From the frame of this number. It may be there at once.
    void step(LispStep kind, std::size_t frame = 0);
    // Runs on a little, to where the frames can be read.
    void pause();
    // At a stop: the program will end as at Ctrl-C, but with no more of it run. False if it is not where that is safe.
    bool abandon_program();

    // Null unless the machine is paused, and for a reason of this debugger's.
    const LispStop* stop();
    // Innermost first. Exact at a stop, and a fair guess at other cycles.
    const std::vector<CallFrame>& frames();
    // The innermost that has source, or 0.
    std::size_t likely_frame();
    // On a copy of the machine, so nothing changes. With no such frame, only globals are in sight.
    Evaluation evaluate(std::size_t frame, std::string_view text, u64 max_cycles = longest_evaluation);

    // The line at which it stops in this text: its own, or the nearest with code.
    std::optional<int> line_of(const LispBreakpoint& point, const std::shared_ptr<LispSource>& source);

private:
    static constexpr int any_height = std::numeric_limits<int>::max();

    // A frame that a step is measured from.
    struct Origin {
        int height = 0;
        std::shared_ptr<const CompiledFunction> source{};
        SourceSpan span{};
        Location instruction{};
    };
    struct Goal {
        LispStep kind = LispStep::Into;
        u64 cycle = 0;
        Origin origin{};
        std::vector<Origin> callers{};
        bool is_within_line = false;
        bool keeps_to_function = false;
        bool is_in_macro = false;  // so it ends when the macro has its result
        bool has_unwound = false;  // so coming back to a caller is no return
    };
    struct Stopped {
        LispStop stop;
        u64 cycle = 0;
        std::vector<FrameFocus> starts{};  // the lines that start at this cycle,
        int start = -1;                    // and which of them it is at; -1 is before the first
        FrameFocus before{};               // where it is then
        std::optional<Origin> returned{};  // the call that a step has just left
    };

    void add_marks(const Machine& machine, std::vector<Location>& marks) override;
    bool wants_other_marks() const override { return watcher_.wants_other_marks(); }
    void observe(const Machine& machine) override;
    std::optional<std::string> check(const Machine& machine) override;
    void on_stop() override;
    void on_seek() override { watcher_.forget_latest(); }
    void forget_after(u64 cycle) override;

    LispMemory lisp() const { return {machine_.debugger.machine(), tracker.rom()}; }
    bool is_stepping_back() const { return goal_ && goal_->kind == LispStep::Back; }
    bool step_in_place(LispStep kind);
    std::optional<Stopped> event_stop();
    Stopped error_stop() const;
    std::optional<Stopped> macro_stop();
    std::optional<Stopped> expansion_stop() const;
    std::optional<Stopped> breakpoint_stop(const Arrival& arrival, const std::vector<FrameFocus>& starts);
    std::optional<Stopped> forward_stop(const Goal& goal, const Arrival& arrival, std::vector<FrameFocus> starts);
    std::optional<Stopped> backward_stop(const Goal& goal, const Arrival& arrival, std::vector<FrameFocus> starts);
    bool is_in_call(const Origin& origin, const CompiledFunction& function, int height);
    bool is_on_entry(const LispBreakpoint& point, const KnownCode& code);
    bool is_on_line(const LispBreakpoint& point, const SourceSpan& span);
    Stopped hit(LispBreakpoint& point);
    std::unique_ptr<HostedMachine> copy() const;

    DebuggedMachine& machine_;
    PointWatcher watcher_;
    ErrorNotes error_;
    std::optional<Goal> goal_;
    bool is_pausing_ = false;
    bool is_collecting_ = false;
    std::optional<Stopped> stopped_;
    std::optional<Stopped> passed_;  // the one before: a run back meets the stop that it starts from last
    std::optional<std::vector<CallFrame>> frames_;
    u64 frames_revision_ = 0;
    std::map<std::pair<std::string, std::string>, bool> same_files_;  // by what was typed, and a file's name
};

}  // namespace l65
