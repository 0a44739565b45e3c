// The members of LispSession that keep its files and its breakpoints.
#include "apps/gui/workbench/lisp_session.hpp"
#include "apps/gui/workbench/moved_lines.hpp"
#include "lisp/debugger/breakpoint_notes.hpp"
#include "support/text.hpp"

namespace l65 {
namespace {

std::vector<std::string> lines_of(const LispSource& source) {
    const std::vector<std::string_view> lines = split(source.text(), '\n');
    return {lines.begin(), lines.end()};
}

}  // namespace

std::string LispSession::stored_sources() {
    return debugger_ ? debugger_->tracker.stored(machine_->debugger.machine()) : "";
}

void LispSession::restore_sources(std::string_view bytes) {
    if (!debugger_) return;
    debugger_->tracker.restore(bytes);
    follow_files();
}

void LispSession::follow_files() {
    for (const std::shared_ptr<LispSource>& source : debugger_->tracker.files()) {
        const auto known = std::ranges::find(files_, source->name(), &LispSource::name);
        if (known == files_.end()) {
            files_.push_back(source);
            if (!view.source()) view.show(source, 0);
        } else if (*known != source) {
            move_breakpoints(**known, *source);
            if (view.source() == *known) {
                const int line = view.cursor_line;
                view.show(source, line == 0 ? 0 : moved_line(lines_of(**known), lines_of(*source), line));
            }
            *known = source;
        }
    }
}

void LispSession::move_breakpoints(const LispSource& before, const LispSource& after) {
    if (before.text() == after.text()) return;
    for (LispBreakpoint& point : breakpoints()) {
        if (point.is_in(before) && point.line <= before.last_line())
            point.line = moved_line(lines_of(before), lines_of(after), point.line);
    }
}

bool LispSession::is_loaded(const std::shared_ptr<LispSource>& source) const {
    return debugger_ && std::ranges::count(debugger_->tracker.files(), source) != 0;
}

void LispSession::add_breakpoint(const LispBreakpoint& point) {
    const auto same = std::ranges::find(breakpoints(), point.description(), &LispBreakpoint::description);
    (same != breakpoints().end() ? *same : breakpoints().emplace_back(point)).enabled = true;
}

std::optional<int> LispSession::line_in_view(const LispBreakpoint& point) {
    if (!view.source() || !point.is_in(*view.source())) return std::nullopt;
    return view.source()->code_line_from(point.line).value_or(point.line);
}

std::map<int, const LispBreakpoint*> LispSession::breakpoint_lines() {
    std::map<int, const LispBreakpoint*> lines;
    for (const LispBreakpoint& point : breakpoints()) {
        const std::optional<int> line = line_in_view(point);
        if (line && (point.enabled || !lines.contains(*line))) lines[*line] = &point;
    }
    return lines;
}

void LispSession::toggle_breakpoint(int line) {
    if (!view.source() || line < 1) return;
    if (view.source()->name().empty()) {
        throw std::runtime_error("Only a file's lines take breakpoints. Right-click a function's name to stop in it.");
    }
    LispBreakpoint point{.file = view.source()->name(), .line = line};
    point.line = line_in_view(point).value_or(line);
    const auto is_there = [&](const LispBreakpoint& other) { return line_in_view(other) == point.line; };
    if (std::erase_if(breakpoints(), is_there) == 0) add_breakpoint(point);
}

std::string LispSession::note_on(const LispBreakpoint& point) {
    if (!debugger_) return "this ROM does not tell of its Lisp source";
    if (!point.hits.empty() && !point.name.empty()) return {};  // a local function is no global
    return breakpoint_note(*debugger_, {machine_->debugger.machine(), debugger_->tracker.rom()}, program_->reference,
                           point);
}

}  // namespace l65
