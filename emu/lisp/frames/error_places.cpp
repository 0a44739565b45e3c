#include "lisp/frames/error_places.hpp"

#include <fmt/format.h>

#include "lisp/frames/code_objects.hpp"
#include "lisp/interface/source_interface.hpp"
#include "lisp/values/inspector.hpp"
#include "support/printable.hpp"

namespace l65 {
namespace {

constexpr int macro_arguments_error = 0x0E;
constexpr int interrupt_error = 0x10;
constexpr std::size_t most_lines = 16;

std::string arguments(int count) { return fmt::format("{} argument{}", count, count == 1 ? "" : "s"); }

std::string counts_text(const std::string& wanted, int given) {
    return fmt::format("it takes {}, and was given {}", wanted, given);
}

std::string wanted_text(const Arity& arity) {
    if (!arity.most) return "at least " + arguments(arity.least);
    if (*arity.most == arity.least) return arguments(arity.least);
    return fmt::format("{} {} {} arguments", arity.least, *arity.most == arity.least + 1 ? "or" : "to", *arity.most);
}

std::string chain_line(const CallFrame& frame) {
    return fmt::format("\n  in {} at {}", frame.title(), frame.span.place());
}

// With PC at TRACE_WRONG_COUNT.
std::string call_counts(const LispMemory& lisp) {
    const SourceInterface& at = *lisp.rom().source;
    const u16 function = lisp.word_at(at.fn);
    const std::optional<Location> code = code_of(lisp, function);
    const Arity arity = code ? arity_of_code(lisp, *code) : arity_of_primitive(lisp, function);
    return counts_text(wanted_text(arity),
                       arity.skipped_bytes != 0 ? lisp.byte_at(at.argc) : lisp.machine().registers().x);
}

// A list of parameters that is more than plain names speaks for itself.
std::string macro_counts(const LispMemory& lisp) {
    const DebugInterface& rom = lisp.rom();
    const u16 step = lisp.word_at(rom.chain);
    if (!lisp.is_pair(step)) return {};
    const u16 parameters = lisp.field(lisp.car(lisp.cdr(step)), rom.macro_parameters);
    const Datum wanted = lisp.decode(parameters);
    const Datum call = lisp.decode(lisp.word_at(rom.acc));
    if (call.items.empty() || call.dotted || wanted.kind != Datum::Kind::List) return {};
    const int given = int(call.items.size()) - 1;
    const bool is_plain = !wanted.dotted && std::ranges::all_of(wanted.items, [](const Datum& item) {
        return item.kind == Datum::Kind::Symbol && !item.text.starts_with('&');
    });
    if (!is_plain) {
        return fmt::format("its parameters are {}, and it was given {}", summarize_value(lisp, parameters),
                           arguments(given));
    }
    return given != int(wanted.items.size()) ? counts_text(arguments(int(wanted.items.size())), given) : "";
}

}  // namespace

void ErrorNotes::add_marks(const DebugInterface& rom, std::vector<Location>& marks) {
    marks.insert(marks.end(), {rom.source->wrong_count, rom.trace_error});
}

void ErrorNotes::observe(const LispMemory& lisp) {
    if (lisp.is_at(lisp.rom().source->wrong_count)) coming_counts_ = call_counts(lisp);
    if (!lisp.is_at(lisp.rom().trace_error)) return;
    const int code = lisp.machine().registers().a;
    if (code == macro_arguments_error) coming_counts_ = macro_counts(lisp);
    // A handler or a finally may raise the same error again.
    const std::string culprit = lisp.name_of(lisp.word_at(lisp.rom().acc));
    if (!coming_counts_.empty() || code != code_ || culprit != culprit_ || culprit.empty()) {
        counts = std::exchange(coming_counts_, {});
    }
    code_ = code;
    culprit_ = culprit;
}

bool ErrorNotes::is_interrupt() const { return code_ == interrupt_error; }

std::string ErrorPlaces::end_first_line(const std::string& counts) {
    return printable(counts.empty() ? "" : "\n  " + counts) + unnamed_lines("");
}

std::string ErrorPlaces::end_chain_line(const LispMemory& lisp) {
    const Location position = bytecode_position(lisp);
    const bool is_macro = !code_around(lisp, position);
    const auto is_meant = [&](const CallFrame& frame) {
        if (!is_macro) return frame.instruction == position;
        return frame.kind == CallFrame::Kind::Expansion && frame.outer_steps == lisp.word_at(lisp.rom().chain);
    };
    const auto frame = std::find_if(frames_.begin() + i64(next_), frames_.end(), is_meant);
    if (frame == frames_.end()) return {};
    next_ = frame + 1 - frames_.begin();
    if (frame->span) said_.insert(chain_line(*frame));
    return (frame->span.is_in_file() ? " at " + printable(frame->span.place()) : "") + unnamed_lines(frame->name);
}

// The ROM gives a run of one name one line, so its other places are among these.
std::string ErrorPlaces::unnamed_lines(const std::string& latest_name) {
    using Kind = CallFrame::Kind;
    std::string lines;
    for (; next_ < frames_.size(); ++next_) {
        const CallFrame& frame = frames_[next_];
        const bool is_named = !frame.is_lost && (frame.kind == Kind::Function || frame.kind == Kind::Expansion);
        if (is_named && frame.name != latest_name) break;
        if (!frame.span.is_in_file()) continue;
        const auto is_its_home = [&](const CallFrame& outer) {
            return outer.kind == Kind::Function && !outer.is_lost && outer.span.is_on_line_of(frame.span);
        };
        if (frame.source && frame.source->is_block &&
            std::any_of(frames_.begin() + i64(next_), frames_.end(), is_its_home))
            continue;
        // Those further out are the forms that load files.
        if (frame.kind == Kind::TopLevel && std::exchange(passed_top_level_, true)) continue;
        const std::string place = frame.span.place();
        const std::string line = chain_line(frame);
        const bool is_whole_form = frame.kind == Kind::TopLevel || frame.kind == Kind::Form;
        if (said_.size() <= most_lines && said_.insert(is_whole_form ? place : line).second) lines += line;
    }
    return printable(lines);
}

}  // namespace l65
