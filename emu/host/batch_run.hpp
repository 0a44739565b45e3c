// How a hosted machine is told to run some text, and how its progress and its results come back.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "host/host_device.hpp"
#include "machine/machine.hpp"

namespace l65 {

struct RunOptions {
    Job job = Job::Print;
    bool stop_at_error = false;
    u64 max_cycles = ~u64{0};  // for this run
    u64 slice = 2'000'000;     // cycles between calls of on_slice
};

enum class RunEnd : u8 {
    Finished,    // the text is used up, or was dropped after an error
    Exited,      // by (exit n): see exit_status()
    CycleLimit,  // after these three, the machine is in the middle of something: see HostedMachine::recover
    Jammed,
    Abandoned,  // by the listener
};

// Follows a run as it happens. The machine stands still during each call.
class RunListener {
public:
    virtual ~RunListener() = default;
    // Runs the machine a stretch, as Machine::run does. A debugger does so in its own way, and may end the run by
    // giving nothing.
    virtual std::optional<Stop> run_machine(Machine& machine, u64 max_cycles) { return machine.run(max_cycles); }
    // For all but Text, the machine has only just sent the event.
    virtual void on_event(const HostEvent& /*event*/) {}
    // PC is at an address that has been marked.
    virtual void on_mark() {}
    // Returns whether to go on.
    virtual bool on_slice() { return true; }
    // The ROM waits for this stream: append to it, close it or interrupt. The run stops once the console has ended.
    virtual void on_starved(InputStream& stream) { stream.closed = true; }
};

struct FormResult {
    int line = 0;          // where the form starts
    std::string output{};  // what it printed
    std::string value{};   // as printed, with no newline; empty after an error or with Job::Quiet
    std::string error{};   // the whole report, or empty
    int error_code = 0;
    u64 cycles = 0;  // of reading, evaluating and printing
};

// Gathers what each form does.
class FormCollector : public RunListener {
public:
    std::vector<FormResult> forms;
    void on_event(const HostEvent& event) override;

private:
    std::optional<u64> form_start_;
};

struct RunResult {
    RunEnd end = RunEnd::Finished;
    std::vector<FormResult> forms;
};

}  // namespace l65
