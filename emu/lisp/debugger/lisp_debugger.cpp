#include "lisp/debugger/lisp_debugger.hpp"

#include "lisp/debugger/template_source.hpp"
#include "lisp/frames/native_stack.hpp"
#include "lisp/values/inspector.hpp"

namespace l65 {
namespace {

using Cause = LispStop::Cause;

constexpr u64 longest_pause = 5'000'000;  // cycles: more than any collection

}  // namespace

LispDebugger::LispDebugger(DebuggedMachine& machine, const DebugInterface& rom)
    : tracker(machine.hosted.device(), rom, true), machine_(machine), watcher_(tracker.map) {
    machine.debugger.add_follower(tracker);
    machine.debugger.add_follower(*this);
}

LispDebugger::~LispDebugger() {
    machine_.debugger.remove_follower(*this);
    machine_.debugger.remove_follower(tracker);
}

void LispDebugger::pause() {
    Debugger& debugger = machine_.debugger;
    if (debugger.paused()) return;
    if (debugger.running_back() || debugger.waiting_for_input()) return debugger.pause();
    is_pausing_ = true;
    const u64 end = debugger.timeline().now() + longest_pause;
    while (!debugger.paused() && !debugger.waiting_for_input() && debugger.timeline().now() < end) {
        debugger.advance(end - debugger.timeline().now());
    }
    if (debugger.paused()) return;
    debugger.pause();
    if (!is_collecting_ && !is_translating(lisp())) stopped_ = {{Cause::Pause, "Paused"}, debugger.timeline().now()};
}

bool LispDebugger::abandon_program() {
    const SourceInterface& at = *tracker.rom().source;
    Registers registers = machine_.debugger.machine().registers();
    const bool is_in_code = registers.pc == at.dispatch || is_in_native_function(lisp());
    if (stop() == nullptr || (!is_in_code && stop()->cause != Cause::Breakpoint && stop()->cause != Cause::Break)) {
        return false;
    }
    if (at.paged) machine_.debugger.intervene(Intervention::Poke{at.paged->native_running, 0});
    registers.pc = at.error_interrupted;
    machine_.debugger.intervene(registers);
    stopped_.reset();
    return true;
}

const LispStop* LispDebugger::stop() {
    if (!machine_.debugger.paused() || !stopped_ || stopped_->cycle != machine_.debugger.timeline().now()) {
        return nullptr;
    }
    if (machine_.debugger.machine().cpu().activity == Cpu::Activity::Reset) return nullptr;
    LispStop& stop = stopped_->stop;
    if (stop.cause == Cause::Error && !stop.message.starts_with("error"))
        stop.message.insert(0, error_message(*copy(), tracker.rom()));
    return &stop;
}

const std::vector<CallFrame>& LispDebugger::frames() {
    if (std::exchange(frames_revision_, machine_.debugger.revision()) != machine_.debugger.revision()) frames_.reset();
    if (frames_) return *frames_;
    FrameFocus focus;
    if (stop() != nullptr && stopped_)
        focus = stopped_->start < 0 ? stopped_->before : stopped_->starts[stopped_->start];
    return frames_.emplace(tracker.frames(lisp(), focus));
}

std::size_t LispDebugger::likely_frame() {
    const std::vector<CallFrame>& all = frames();
    const auto found = std::ranges::find_if(all, [](const CallFrame& frame) { return bool(frame.span); });
    return found != all.end() ? found - all.begin() : 0;
}

std::unique_ptr<HostedMachine> LispDebugger::copy() const {
    auto hosted = std::make_unique<HostedMachine>(machine_.hosted.device().shared_firmware(), machine_.state());
    hosted->device().sandbox = machine_.hosted.device().sandbox;
    hosted->device().may_write_files = false;
    return hosted;
}

Evaluation LispDebugger::evaluate(std::size_t frame, std::string_view text, u64 max_cycles) {
    if (stop() == nullptr && !machine_.debugger.machine().is_idle()) {
        return {.error = "the Lisp is between two of its own steps: step to a line first"};
    }
    const CallFrame chosen = frame < frames().size() ? frames()[frame] : CallFrame{};
    return evaluate_in_frame(*copy(), tracker.rom(), chosen, text, max_cycles);
}

std::optional<int> LispDebugger::line_of(const LispBreakpoint& point, const std::shared_ptr<LispSource>& source) {
    if (!source || point.file.empty()) return std::nullopt;
    const auto [same, is_new] = same_files_.try_emplace({point.file, source->name()});
    if (is_new) same->second = point.is_in(*source);
    return same->second ? source->code_line_from(point.line) : std::nullopt;
}

bool LispDebugger::is_on_line(const LispBreakpoint& point, const SourceSpan& span) {
    return point.enabled && span && span.source->code_line_from(point.line) == span.line && line_of(point, span.source);
}

bool LispDebugger::is_on_entry(const LispBreakpoint& point, const KnownCode& code) {
    return (point.enabled && point.is_on_name(code.name)) ||
           (code.source && code.source->is_named && is_on_line(point, code.source->span));
}

void LispDebugger::add_marks(const Machine& /*machine*/, std::vector<Location>& marks) {
    const DebugInterface& rom = tracker.rom();
    marks.insert(marks.end(), {rom.source->uncaught, rom.trace_collect});
    if (rom.source->paged) marks.push_back(rom.source->paged->lisp_break);
    const bool has_breakpoints = std::ranges::any_of(breakpoints, &LispBreakpoint::enabled);
    if (has_breakpoints) marks.push_back(rom.trace_before);
    if (goal_) marks.push_back(rom.trace_after);
    if (!has_breakpoints && !goal_ && !is_pausing_) return watcher_.rest();
    watcher_.add_marks(lisp(), marks, [this](const KnownCode& code, const NativePoint& point) {
        const std::span<const LineStart> starts = starts_at(code, point.instruction);
        if (is_pausing_ || (goal_ && code.source && (point.follows_call || !starts.empty()))) return true;
        const bool is_entry = point.instruction.address == code.code.address + body_offset(code);
        return std::ranges::any_of(breakpoints, [&](const LispBreakpoint& wanted) {
            const auto is_wanted = [&](const LineStart& start) { return is_on_line(wanted, start.span); };
            return (is_entry && is_on_entry(wanted, code)) || std::ranges::any_of(starts, is_wanted);
        });
    });
}

// A step ends with the form that was typed. One into Lisp from the prompt waits for the next.
void LispDebugger::observe(const Machine& /*machine*/) {
    if (!goal_ || (goal_->kind == LispStep::Into && goal_->origin.height == any_height)) return;
    if (lisp().is_at(tracker.rom().source->read_start) && tracker.reads_typed_text()) goal_.reset();
}

std::optional<std::string> LispDebugger::check(const Machine& machine) {
    std::optional<Stopped> found;
    if (const std::optional<Arrival> arrival = watcher_.arrival(lisp())) {
        const std::vector<FrameFocus> starts = arrival->line_starts();
        if (!is_stepping_back()) found = breakpoint_stop(*arrival, starts);
        if (goal_ && arrival->code->source) {
            auto stepped =
                is_stepping_back() ? backward_stop(*goal_, *arrival, starts) : forward_stop(*goal_, *arrival, starts);
            if (stepped && (!found || stepped->start < found->start)) found = std::move(stepped);
        }
        if (!found && is_pausing_) found = {{Cause::Pause, "Paused"}, 0, starts};
        if (found && !arrival->points.empty()) found->before.point = arrival->points.front();
    } else {
        found = event_stop();
    }
    if (!found) return std::nullopt;
    found->cycle = machine.cycles();
    passed_ = std::exchange(stopped_, std::move(found));
    const LispStop& stop = stopped_->stop;
    return stop.cause == Cause::Error ? "An error" : stop.message.empty() ? "Paused" : stop.message;
}

std::optional<LispDebugger::Stopped> LispDebugger::event_stop() {
    const LispMemory memory = lisp();
    const DebugInterface& rom = memory.rom();
    error_.observe(memory);
    if (memory.is_at(rom.trace_collect) || memory.is_at(rom.trace_collected)) {
        is_collecting_ = memory.is_at(rom.trace_collect);
    }
    if (goal_ && memory.is_at(rom.trace_error)) goal_->has_unwound = true;
    if (is_stepping_back()) return std::nullopt;
    if (memory.is_at(rom.trace_before)) return macro_stop();
    if (memory.is_at(rom.trace_after)) return expansion_stop();
    if (stops_at_errors && memory.is_at(rom.source->uncaught) && !error_.is_interrupt()) {
        return error_stop();
    }
    if (!stops_at_break || !rom.source->paged || !memory.is_at(rom.source->paged->lisp_break)) return std::nullopt;
    std::string call = "(break";
    for (u16 rest = memory.word_at(rom.acc); memory.is_pair(rest); rest = memory.cdr(rest)) {
        call += ' ' + summarize_value(memory, memory.car(rest));
    }
    return Stopped{{Cause::Break, "Stopped at " + call + ')'}};
}

// The first line takes a copy of the machine, so it waits until it is asked for.
LispDebugger::Stopped LispDebugger::error_stop() const {
    return {{Cause::Error, error_.counts.empty() ? "" : "\n  " + error_.counts}, machine_.debugger.timeline().now()};
}

std::optional<LispDebugger::Stopped> LispDebugger::macro_stop() {
    const LispMemory memory = lisp();
    if (is_trial_step(memory)) return std::nullopt;
    const std::string name = memory.name_of(memory.word_at(memory.rom().macro_object));
    const std::shared_ptr<const CompiledFunction> filled = template_source(memory, tracker.map);
    for (LispBreakpoint& point : breakpoints) {
        if (point.enabled && point.is_on_name(name)) return hit(point);
        const std::optional<int> line = point.enabled && filled ? line_of(point, filled->span.source) : std::nullopt;
        if (line && *line >= filled->span.line && *line <= filled->span.source->line_of(filled->span.end - 1)) {
            return hit(point);
        }
    }
    return std::nullopt;
}

LispDebugger::Stopped LispDebugger::hit(LispBreakpoint& point) {
    if (!machine_.debugger.running_back()) point.hits.insert(machine_.debugger.timeline().now());
    return {{Cause::Breakpoint, "Breakpoint: " + point.description()}};
}

std::optional<LispDebugger::Stopped> LispDebugger::breakpoint_stop(const Arrival& arrival,
                                                                   const std::vector<FrameFocus>& starts) {
    const bool is_entry = arrival.enters_at(body_offset(*arrival.code));
    for (LispBreakpoint& point : breakpoints) {
        auto start = std::ranges::find_if(
            starts, [&](const FrameFocus& focus) { return focus.start && is_on_line(point, focus.start->span); });
        if (start == starts.end()) {
            if (!is_entry || !is_on_entry(point, *arrival.code)) continue;
            start = starts.begin();
        }
        Stopped stopped = hit(point);
        stopped.starts = starts;
        stopped.start = starts.empty() ? -1 : int(start - starts.begin());
        return stopped;
    }
    return std::nullopt;
}

// Another breakpoint may stop the machine where an error is raised, whether or not it will be caught.
void LispDebugger::on_stop() {
    const Machine& machine = machine_.debugger.machine();
    if (passed_ && passed_->cycle == machine.cycles() && stopped_ && stopped_->cycle > passed_->cycle)
        stopped_ = passed_;
    passed_.reset();
    if (machine.cpu().at_instruction() && lisp().is_at(tracker.rom().trace_error)) stopped_ = error_stop();
    goal_.reset();
    is_pausing_ = false;
    frames_.reset();
}

void LispDebugger::forget_after(u64 cycle) {
    for (LispBreakpoint& point : breakpoints) point.hits.erase(point.hits.upper_bound(cycle), point.hits.end());
}

}  // namespace l65
