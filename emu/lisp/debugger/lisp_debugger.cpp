#include "lisp/debugger/lisp_debugger.hpp"

#include <limits>

#include "lisp/debugger/template_source.hpp"
#include "lisp/frames/native_stack.hpp"
#include "lisp/values/inspector.hpp"

namespace l65 {
namespace {

using Cause = LispStop::Cause;

constexpr int any_height = std::numeric_limits<int>::max();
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

void LispDebugger::step(LispStep kind, std::size_t frame) {
    if (frame == 0 && step_in_place(kind)) return;
    Goal goal{kind, machine_.debugger.timeline().now(), {any_height}};
    const std::vector<CallFrame>& all = frames();
    std::size_t home = frame;
    while (home < all.size() && home_frame(all, home) != home) home = home_frame(all, home);
    for (std::size_t number = home; number < all.size(); ++number) {
        const Origin origin{all[number].height, all[number].source, all[number].span, all[number].instruction};
        (number == home ? goal.origin : goal.callers.emplace_back()) = origin;
    }
    if (home != frame) goal.origin.span = all[frame].span;
    const bool is_at_stop = stop() != nullptr && stopped_;
    goal.is_within_line = frame != 0 || !is_at_stop || stopped_->start < 0;
    goal.is_in_macro = frame < all.size() && (all[frame].kind == CallFrame::Kind::MacroBody ||
                                              (frame == 0 && lisp().is_at(tracker.rom().trace_before)));
    if (kind == LispStep::Back && frame == 0 && is_at_stop && stopped_->stop.cause == Cause::Return) {
        goal.origin = stopped_->returned.value_or(Origin{any_height});
        goal.is_within_line = false;
        goal.keeps_to_function = stopped_->returned && stopped_->returned->source;
    }
    goal_ = std::move(goal);
    kind == LispStep::Back ? machine_.debugger.run_back() : machine_.debugger.resume();
}

bool LispDebugger::step_in_place(LispStep kind) {
    if (stop() == nullptr || !stopped_ || kind == LispStep::Out) return false;
    const int next = stopped_->start + (kind == LispStep::Back ? -1 : 1);
    if (next < 0 || next >= std::ssize(stopped_->starts)) return false;
    stopped_->start = next;
    stopped_->stop = {};
    machine_.debugger.pause();
    return true;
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
    stopped_ = std::move(found);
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

std::optional<LispDebugger::Stopped> LispDebugger::expansion_stop() const {
    const LispMemory memory = lisp();
    const DebugInterface& rom = memory.rom();
    if (!goal_ || !goal_->is_in_macro || rom.stack_top - memory.word_at(rom.sp) > goal_->origin.height) {
        return std::nullopt;
    }
    return Stopped{{Cause::Return, "Expanded to " + summarize_value(memory, memory.word_at(rom.acc))}};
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

std::optional<LispDebugger::Stopped> LispDebugger::forward_stop(const Goal& goal, const Arrival& arrival,
                                                                std::vector<FrameFocus> starts) {
    const LispMemory memory = lisp();
    const std::shared_ptr<const CompiledFunction>& function = arrival.code->source;
    const int height = watcher_.height(memory, arrival);
    const auto caller = height >= goal.origin.height ? goal.callers.end()
                                                     : std::ranges::find_if(goal.callers, [&](const Origin& frame) {
                                                           return frame.height == height && frame.source == function;
                                                       });
    if (caller != goal.callers.end() && caller->span && !goal.has_unwound) {
        u16 value = memory.word_at(memory.rom().acc);
        if (const auto& paged = memory.rom().source->paged; paged && !arrival.points.empty()) {
            const NativeStack stack(memory, *paged);
            value = stack.held_value(arrival.points.front(), stack.frames(tracker.map).back().first_slot,
                                     arrival.code->link_depth);
        }
        const CompiledInstruction* call = arrival.code->instruction(caller->instruction);
        const FrameFocus at_call{.start = LineStart{call->span, call->scope}};
        const LispStop returned{Cause::Return, "Returned " + summarize_value(memory, value)};
        return Stopped{returned, 0,       std::move(starts),
                       -1,       at_call, goal.kind == LispStep::Into ? std::nullopt : std::optional(goal.origin)};
    }
    if (starts.empty()) return std::nullopt;
    const bool is_own = is_in_call(goal.origin, *function, height);
    const bool is_next_form =
        height == goal.origin.height && !is_own && function->kind == CompiledFunction::Kind::TopLevel;
    if (goal.kind == LispStep::Into || height < goal.origin.height || is_next_form ||
        (is_own && goal.kind == LispStep::Over)) {
        return Stopped{{}, 0, std::move(starts), 0};
    }
    return std::nullopt;
}

// Whether the running function is the one that a step began in, or a block of that same call.
bool LispDebugger::is_in_call(const Origin& origin, const CompiledFunction& function, int height) {
    if (!origin.source || !function.shares_home(*origin.source) || height < origin.height) return false;
    if (height == origin.height) return true;
    const auto is_elsewhere = [&](const CallFrame& frame) {
        return frame.height > origin.height && frame.source &&
               !(frame.source->is_block && frame.source->shares_home(function));
    };
    return function.is_block && std::ranges::none_of(call_frames(lisp(), tracker.map, nullptr), is_elsewhere);
}

// The latest of these is where it stops.
std::optional<LispDebugger::Stopped> LispDebugger::backward_stop(const Goal& goal, const Arrival& arrival,
                                                                 std::vector<FrameFocus> starts) {
    if (starts.empty() || machine_.debugger.timeline().now() >= goal.cycle) return std::nullopt;
    const int height = watcher_.height(lisp(), arrival);
    const CompiledFunction& function = *arrival.code->source;
    const bool is_own = is_in_call(goal.origin, function, height);
    // Another function at this height has made a tail call of this one, or else this one of it.
    const auto is_top_level = [](const CompiledFunction* code) {
        return code != nullptr && code->kind == CompiledFunction::Kind::TopLevel;
    };
    const bool came_before = height == goal.origin.height && !goal.keeps_to_function &&
                             (is_top_level(&function) || !is_top_level(goal.origin.source.get()));
    if (!is_own && !came_before && height >= goal.origin.height) return std::nullopt;
    int last = int(starts.size()) - 1;
    // To the start of the line that it is in would seem no step at all.
    const std::optional<LineStart>& start = starts[last].start;
    if (goal.is_within_line && is_own && start && start->span.is_on_line_of(goal.origin.span)) --last;
    if (last < 0) return std::nullopt;
    return Stopped{{}, 0, std::move(starts), last};
}

// Another breakpoint may stop the machine where an error is raised, whether or not it will be caught.
void LispDebugger::on_stop() {
    const Machine& machine = machine_.debugger.machine();
    if (machine.cpu().at_instruction() && lisp().is_at(tracker.rom().trace_error)) stopped_ = error_stop();
    goal_.reset();
    is_pausing_ = false;
    frames_.reset();
}

void LispDebugger::forget_after(u64 cycle) {
    for (LispBreakpoint& point : breakpoints) point.hits.erase(point.hits.upper_bound(cycle), point.hits.end());
}

}  // namespace l65
