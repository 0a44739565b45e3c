#include "lisp/stepper/expanding_copy.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace l65 {
namespace {

// Many times what a question to the ROM takes, but the user may have given `hygiene` another meaning.
constexpr RunOptions short_run{.max_cycles = 5'000'000};

// The same heap, started afresh in batch mode as an image is, so that it does not matter what was being typed.
HostedState batch_start(const MachineState& idle) {
    const auto machine = std::make_unique<Machine>(idle);
    machine->discard_input();
    machine->reset();
    HostedState start{machine->snapshot(), {}};
    start.host.flags = host_flag::batch | host_flag::restored;
    return start;
}

}  // namespace

ExpandingCopy::ExpandingCopy(const RomProgram& program, const MachineState& idle, const Sandbox& sandbox,
                             std::string_view text, std::optional<bool> hygiene, MacroBook known)
    : program_(program),
      sandbox_(sandbox),
      wanted_hygiene_(hygiene),
      overrides_hygiene_(hygiene && *hygiene != has_hygiene(idle)),
      start_(batch_start(hygiene && overrides_hygiene_ ? with_hygiene(idle, *hygiene) : idle)) {
    start_.host.job = Job::Expand;
    start_.host.console = InputStream::of_text(text);
    before_form_ = std::make_unique<MachineState>(start_.machine);
    make_machine();
    const LispMemory lisp(machine_->debugger.machine(), program.debug_interface());
    recorder_ = std::make_unique<FormRecorder>(lisp, program.reference, Job::Expand);
    recorder_->look_inside(machine_->hosted, std::move(known));
    machine_->debugger.listen(recorder_->addresses(), [this, lisp](const Machine&) {
        recorder_->on_mark();
        heap_.add(lisp);
    });
}

std::unique_ptr<HostedMachine> ExpandingCopy::restarted(const MachineState& idle) const {
    auto hosted = std::make_unique<HostedMachine>(program_.firmware, batch_start(idle));
    hosted->device().sandbox = sandbox_;
    hosted->device().may_write_files = false;
    return hosted;
}

// The Lisp is asked, since each dialect keeps a switch of its own.
bool ExpandingCopy::has_hygiene(const MachineState& idle) const {
    const std::vector<FormResult> answers = restarted(idle)->run("(hygiene)", short_run).forms;
    return answers.empty() || answers.back().value != "nil";
}

// These two operands mean the same in every dialect.
MachineState ExpandingCopy::with_hygiene(const MachineState& idle, bool on) const {
    const auto hosted = restarted(idle);
    const bool ended = hosted->run(on ? "(hygiene 1)" : "(hygiene '())", short_run).end == RunEnd::Finished;
    return ended ? hosted->machine().snapshot() : idle;
}

FormValues ExpandingCopy::evaluate(bool other_hygiene) const {
    return {restarted(other_hygiene ? with_hygiene(start_.machine, !hygienic_) : start_.machine),
            {start_.host.console}};
}

void ExpandingCopy::make_machine() {
    machine_ = std::make_unique<DebuggedMachine>(program_.firmware, start_, sandbox_, history_limit);
    machine_->hosted.device().may_write_files = false;
    machine_->debugger.conventions = program_.call_conventions();
}

bool ExpandingCopy::has_ended() {
    HostDevice& device = machine_->hosted.device();
    return device.take_starved_stream() != nullptr || device.state.exit_status.has_value();
}

void ExpandingCopy::record(u64 max_cycles) {
    Debugger& debugger = machine_->debugger;
    const u64 goal = cycles_spent() + std::min(max_cycles, most_cycles - std::min(most_cycles, cycles_spent()));
    while (is_recording() && cycles_spent() < goal) {
        debugger.advance(goal - cycles_spent());
        for (const HostEvent& event : machine_->hosted.device().take_events()) {
            recorder_->on_event(event);
            if (event.kind == HostEvent::Kind::Form && event.files == 0) *before_form_ = debugger.machine().snapshot();
        }
        if (has_ended() || recorder_->has_failed()) return finish_recording("");
        if (debugger.paused()) return finish_recording(debugger.stop_reason());
        if (debugger.waiting_for_input()) return finish_recording("the expansion waits for input");
    }
    if (is_recording() && cycles_spent() >= most_cycles)
        finish_recording(fmt::format("the expansion did not end within {} million cycles", most_cycles / 1'000'000));
}

void ExpandingCopy::stop_recording() {
    if (is_recording()) finish_recording("the expansion was stopped before it ended");
}

void ExpandingCopy::finish_recording(const std::string& cut_short_by) {
    Debugger& debugger = machine_->debugger;
    debugger.listen({}, {});
    form_ = recorder_->take().value_or(RecordedForm{.last_cycle = debugger.timeline().now()});
    recorder_.reset();
    if (!cut_short_by.empty()) form_.error = cut_short_by;
    if (machine_->hosted.device().state.exit_status) form_.error = "the expansion called exit";
    if (form_.error.empty() && !form_.value) form_.error = "there is no form to expand";
    if (!form_.error.empty()) form_.value.reset();
    hygienic_ = has_hygiene(*before_form_);
    before_form_.reset();
}

RecordedForm ExpandingCopy::take_form() {
    record(most_cycles);
    return std::move(form_);
}

void ExpandingCopy::move_to(u64 cycle) {
    const Timeline& timeline = machine_->debugger.timeline();
    const bool edited = timeline.recording().edited();
    if (edited || cycle > timeline.present() || std::max(cycle, start_.machine.cycles) < timeline.first_cycle()) {
        const std::unique_ptr<DebuggedMachine> old = std::move(machine_);
        make_machine();
        Debugger& debugger = machine_->debugger;
        while (debugger.timeline().now() < cycle && !debugger.paused() && !debugger.waiting_for_input()) {
            debugger.advance(cycle - debugger.timeline().now());
        }
        debugger.share_breakpoints(old->debugger);
    }
    machine_->debugger.go_to_cycle(cycle);
}

void ExpandingCopy::advance(u64 max_cycles) {
    Debugger& debugger = machine_->debugger;
    debugger.advance(max_cycles);
    machine_->hosted.device().take_events();
    if (has_ended() && !debugger.timeline().in_past()) debugger.stop("The expansion is over");
}

}  // namespace l65
