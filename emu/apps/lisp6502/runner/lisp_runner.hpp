// A hosted machine joined to the process: output on stdout, errors on stderr, standard input, Ctrl-C, the clock, the
// limit, the profile and the debugger.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "apps/lisp6502/debug/debug_session.hpp"
#include "apps/lisp6502/runner/clock_pacer.hpp"
#include "apps/lisp6502/runner/launcher.hpp"
#include "host/source_decoder.hpp"
#include "lisp/debugger/lisp_profile.hpp"
#include "lisp/heap/heap_watch.hpp"

namespace l65 {

class LispRunner : public RunListener {
public:
    LispRunner(const Launcher& launcher, const MachineOptions& options);

    // These return an exit status if the program must end now; errors only make failed() true.
    // A source that is still open is standard input.
    std::optional<int> run(InputStream source, Job job, bool stop_at_error);
    std::optional<int> run_until_error(const std::vector<InputStream>& sources, Job job);

    bool failed() const { return failed_; }
    // Prints the statistics. With no status given, it is that of the errors so far.
    int finish(std::optional<int> status);

protected:
    std::optional<Stop> run_machine(Machine& machine, u64 max_cycles) override;
    void on_event(const HostEvent& event) override;
    void on_mark() override;
    bool on_slice() override;
    void on_starved(InputStream& stream) override;

    virtual void show_output(std::string_view text) { write_output(text); }
    virtual void show_value(std::string_view text) { write_output(text); }
    virtual void show_error(std::string_view text) { write_error(text); }
    // The machine has jammed, has reached the cycle limit, or ignores Ctrl-C.
    virtual std::optional<int> on_stuck(RunEnd end);

    HostedMachine& hosted() { return session_ ? session_->machine.hosted : *plain_; }
    const FoundInterface& debug_interface() const { return interface_; }
    bool is_debugging() const { return session_.has_value(); }
    void lay_out_long_values() { lays_out_ = true; }
    virtual void interrupt() { hosted().device().interrupt(); }
    // If not, a second Ctrl-C ends the run without waiting for the first to be taken.
    virtual bool has_work_to_keep() const { return false; }

private:
    void follow_source();
    std::optional<std::string> read_command();
    void keep_pace();
    void look_for_interrupt();
    void show_pending_text();
    std::string laid_out(const std::string& printed) const;

    const MachineOptions& options_;
    std::unique_ptr<HostedMachine> plain_;
    FoundInterface interface_;
    Followers followers_;
    std::optional<SourceTracker> tracker_;
    std::optional<DebugSession> session_;  // with a machine and a tracker that take the place of those
    std::optional<LispProfile> profile_;
    std::optional<HeapWatch> heap_watch_;
    ClockPacer pacer_;
    SourceDecoder input_decoder_;
    bool failed_ = false;
    bool lays_out_ = false;
    std::optional<Datum> value_;  // the one being printed, if it may be laid out
    std::string value_text_;
    std::string error_text_;
    bool gives_up_ = false;
};

// Throws a UsageError if the ROM lacks the trace points that this option needs.
void require_source_interface(const FoundInterface& found, std::string_view option);

// The message for a machine that has stopped at a cycle limit or a jam.
std::string describe_stuck(const Machine& machine, u64 max_cycles);

}  // namespace l65
