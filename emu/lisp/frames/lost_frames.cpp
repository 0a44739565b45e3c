#include "lisp/frames/lost_frames.hpp"

#include "lisp/frames/code_objects.hpp"
#include "lisp/interface/source_interface.hpp"
#include "lisp/values/inspector.hpp"

namespace l65 {
namespace {

constexpr std::size_t most_kept = 8;

}  // namespace

void LostFrames::add_marks(const DebugInterface& rom, std::vector<Location>& marks) {
    const SourceInterface& at = *rom.source;
    marks.insert(marks.end(), {at.slide, at.raise_again, rom.trace_error, rom.trace_collected});
    if (at.paged) marks.insert(marks.end(), {at.paged->native_tail_uncached, at.paged->native_tail_variadic});
}

void LostFrames::observe(const LispMemory& lisp, SourceMap& map) {
    const DebugInterface& rom = lisp.rom();
    const SourceInterface& at = *rom.source;
    if (lisp.is_at(at.slide)) {
        check_tail_call(lisp, map, lisp.word_at(at.fn), lisp.machine().registers().x);
    } else if (at.paged && (lisp.is_at(at.paged->native_tail_uncached) || lisp.is_at(at.paged->native_tail_variadic))) {
        check_tail_call(lisp, map, lisp.word_at(at.paged->native_callee), lisp.byte_at(at.paged->native_call_count));
    } else if (lisp.is_at(at.raise_again)) {
        is_raised_again_ = true;
    } else if (lisp.is_at(rom.trace_error)) {
        follow_error(lisp, map);
    } else if (lisp.is_at(rom.trace_collected)) {
        for (std::vector<CallFrame>* kept : {&wrong_call_, &at_first_}) {
            for (CallFrame& frame : *kept) frame.variables.clear();
        }
    }
}

void LostFrames::check_tail_call(const LispMemory& lisp, SourceMap& map, u16 function, int count) {
    const std::optional<Location> code = code_of(lisp, function);
    if (!code || lisp.type_of(function) == lisp.rom().type.macro) return;
    const Arity arity = arity_of_code(lisp, *code);
    if (count < arity.least || count > arity.most.value_or(count)) wrong_call_ = innermost_frames(lisp, map, 1);
}

void LostFrames::follow_error(const LispMemory& lisp, SourceMap& map) {
    const std::vector<CallFrame> present = innermost_frames(lisp, map, most_kept);
    const int code = lisp.machine().registers().a;
    const u16 culprit = lisp.word_at(lisp.rom().acc);
    // An error that has no culprit is first raised with anything in acc, and again with nil.
    const bool is_same = code == code_ && (culprit == lisp.rom().nil || summarize_value(lisp, culprit) == culprit_);
    lost_ = std::exchange(wrong_call_, {});
    if (std::exchange(is_raised_again_, false) && is_same && !present.empty()) {
        const CallFrame& raiser = present.front();
        lost_.assign(at_first_.begin(), std::ranges::find_if(at_first_, [&](const CallFrame& frame) {
                         return frame.height < raiser.height ||
                                (frame.height == raiser.height && frame.source == raiser.source);
                     }));
    } else {
        at_first_ = lost_;
        at_first_.insert(at_first_.end(), present.begin(), present.end());
        code_ = code;
        culprit_ = summarize_value(lisp, culprit);
    }
    std::erase_if(lost_, [](const CallFrame& frame) { return !frame.span; });
    for (CallFrame& frame : lost_) frame.is_lost = true;
}

}  // namespace l65
