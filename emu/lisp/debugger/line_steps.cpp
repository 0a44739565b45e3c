// The part of LispDebugger that tells where a step ends.
#include "lisp/debugger/lisp_debugger.hpp"
#include "lisp/frames/native_stack.hpp"
#include "lisp/values/inspector.hpp"

namespace l65 {
namespace {

using Cause = LispStop::Cause;

}  // namespace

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

std::optional<LispDebugger::Stopped> LispDebugger::expansion_stop() const {
    const LispMemory memory = lisp();
    const DebugInterface& rom = memory.rom();
    if (!goal_ || !goal_->is_in_macro || rom.stack_top - memory.word_at(rom.sp) > goal_->origin.height) {
        return std::nullopt;
    }
    return Stopped{{Cause::Return, "Expanded to " + summarize_value(memory, memory.word_at(rom.acc))}};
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

}  // namespace l65
