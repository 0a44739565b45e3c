// The Lisp debugger as the window uses it: a chosen frame, and all that outlasts one machine.
#pragma once

#include "apps/gui/workbench/error_watch.hpp"
#include "apps/gui/workbench/source_view.hpp"
#include "lisp/debugger/lisp_debugger.hpp"
#include "lisp/debugger/lisp_profile.hpp"
#include "lisp/rom_program.hpp"

namespace l65 {

class LispSession {
public:
    struct Evaluated {
        std::string form;
        Evaluation result;
    };

    LispSession() = default;
    ~LispSession() { detach(); }
    LispSession(const LispSession&) = delete;
    LispSession& operator=(const LispSession&) = delete;

    SourceView view;
    bool stops_at_errors = false;  // those that an ErrorWatch notes

    // Both must last until detach(), or the next attach().
    void attach(DebuggedMachine& machine, const RomProgram& program);
    void detach();
    // False if the ROM does not tell of its source. Then there are no stops, frames or files of its own.
    bool has_source() const { return debugger_ != nullptr; }
    // For a snapshot of the cycle that is shown; and from one or an image, before the machine runs.
    std::string stored_sources();
    void restore_sources(std::string_view bytes);

    // Call it whenever the machine may have run or moved. At a new stop it chooses the likeliest frame.
    void follow();
    void step(LispStep kind);  // from the chosen frame
    void pause();
    bool abandon_program() { return debugger_ && debugger_->abandon_program(); }
    const LispStop* stop() { return debugger_ ? debugger_->stop() : nullptr; }
    // Goes up at each stop that has a LispStop.
    u64 stops() const { return stops_; }

    const std::vector<CallFrame>& frames();
    const CallFrame* frame();  // the chosen one; null unless the machine is paused in Lisp
    std::size_t frame_number() const { return frame_; }
    bool is_at_a_caller();  // of the frame that the stop chose
    void choose_frame(std::size_t number);
    // In the chosen frame. The list is emptied at the next stop.
    void evaluate(const std::string& form);
    const std::vector<Evaluated>& evaluated() const { return evaluated_; }

    // The latest error, if the machine ran on after it.
    const NotedError* passed_error() const;
    void forget_error() { errors_.latest.reset(); }
    // Goes back to stop at it.
    void revisit_error();

    // The latest text of each file that this machine or an earlier one loaded.
    const std::vector<std::shared_ptr<LispSource>>& files() const { return files_; }
    bool is_loaded(const std::shared_ptr<LispSource>& source) const;

    std::vector<LispBreakpoint>& breakpoints() { return debugger_ ? debugger_->breakpoints : kept_breakpoints_; }
    void add_breakpoint(const LispBreakpoint& point);
    // Of the file in view: each breakpoint by the line at which it stops. One on a function is not among them.
    std::map<int, const LispBreakpoint*> breakpoint_lines();
    // Throws a std::runtime_error if the text in view was typed.
    void toggle_breakpoint(int line);
    // Why it may not stop where it says, or nothing.
    std::string note_on(const LispBreakpoint& point);

    bool is_profiling() const { return is_profiling_; }
    void set_profiling(bool is_on);
    LispProfile* profile() { return profile_.get(); }  // null without source

private:
    void follow_files();
    void move_breakpoints(const LispSource& before, const LispSource& after);
    std::optional<int> line_in_view(const LispBreakpoint& point);

    DebuggedMachine* machine_ = nullptr;
    const RomProgram* program_ = nullptr;
    ErrorWatch errors_;
    std::unique_ptr<LispDebugger> debugger_;
    std::unique_ptr<LispProfile> profile_;
    bool is_profiling_ = false;
    bool is_revisiting_ = false;
    std::vector<LispBreakpoint> kept_breakpoints_;  // while there is no debugger
    std::vector<std::shared_ptr<LispSource>> files_;
    std::optional<u64> followed_;  // the revision of the machine, while it is paused
    u64 stops_ = 0;
    std::size_t frame_ = 0;
    std::vector<Evaluated> evaluated_;
};

}  // namespace l65
