#include "lisp/debugger/lisp_coverage.hpp"

#include <filesystem>

#include "lisp/debugger/template_source.hpp"

namespace l65 {

LispCoverage::LispCoverage(SourceTracker& tracker) : rom_(tracker.rom()), map_(tracker.map), watcher_(tracker.map) {
    tracker.on_compiled = [this](const auto& function) { count_all(*function, 0); };
}

void LispCoverage::count(const SourceSpan& span, u64 times) {
    if (span.is_in_file()) counts_[span.source->name()][{span.line, span.begin}] += times;
}

void LispCoverage::count_all(const CompiledFunction& function, u64 times) {
    if (function.is_named) count(function.span, times);
    for (const CompiledInstruction& instruction : function.instructions) {
        for (const LineStart& start : instruction.starts) {
            if (!function.is_named || start.span != function.span) count(start.span, times);
        }
    }
}

void LispCoverage::add_marks(const Machine& machine, std::vector<Location>& marks) {
    marks.push_back(rom_.trace_before);
    watcher_.add_marks({machine, rom_}, marks, [](const KnownCode& code, const NativePoint& point) {
        return !starts_at(code, point.instruction).empty();
    });
}

void LispCoverage::observe(const Machine& machine) {
    const LispMemory lisp(machine, rom_);
    if (lisp.is_at(rom_.trace_before) && !is_trial_step(lisp)) {
        if (const auto filled = template_source(lisp, map_)) count_all(*filled, 1);
    }
    const std::optional<Arrival> arrival = watcher_.arrival(lisp);
    if (!arrival || !arrival->code->source) return;
    const CompiledFunction& function = *arrival->code->source;
    if (function.is_named && arrival->enters_at(function.body_offset)) count(function.span, 1);
    for (const FrameFocus& focus : arrival->line_starts()) {
        if (focus.start && (!function.is_named || focus.start->span != function.span)) count(focus.start->span, 1);
    }
}

void LispCoverage::add_to(LineCoverage& coverage) const {
    for (const auto& [file, expressions] : counts_) {
        const std::string path = std::filesystem::absolute(file).lexically_normal().string();
        std::map<int, u64> lines;
        for (const auto& [place, times] : expressions) lines[place.first] = std::max(lines[place.first], times);
        for (const auto& [line, times] : lines) coverage.add(path, line, times);
    }
}

}  // namespace l65
