#include "apps/lisp6502/debug/frame_text.hpp"

#include <fmt/format.h>

#include "lisp/frames/frame_summary.hpp"
#include "support/text.hpp"

namespace l65 {
namespace {

constexpr int lines_around = 5;
constexpr std::size_t inner_frames_shown = 20;
constexpr std::size_t outer_frames_shown = 5;

std::string numbered_line(const LispSource& source, int line) {
    return fmt::format("{:5} | {}\n", line, source.line_text(line));
}

// Tabs stay, so that the marks line up.
std::string marked_line(const SourceSpan& span) {
    const std::string_view line = span.source->line_text(span.line);
    const std::size_t column = span.begin - span.source->line_start(span.line);
    std::string marks;
    for (const char byte : line.substr(0, column)) {
        if (!is_utf8_continuation(byte)) marks += byte == '\t' ? '\t' : ' ';
    }
    marks.append(std::max(utf8_length(trimmed(line.substr(column, span.end - span.begin))), 1), '^');
    return numbered_line(*span.source, span.line) + "      | " + marks + '\n';
}

std::string frame_line(const LispMemory& lisp, const CallFrame& frame) {
    const std::string arguments = frame_arguments(lisp, frame);
    return frame.title() + (arguments.empty() ? "" : " (" + arguments + ')') +
           (frame.span ? " at " + frame.span.place() : "");
}

}  // namespace

std::string format_position(const CallFrame& frame) {
    if (!frame.span) return fmt::format("In {}, whose source is not known\n", frame.title());
    return fmt::format("{}, in {}\n{}", frame.span.place(), frame.title(), marked_line(frame.span));
}

std::string format_source(const SourceSpan& span) {
    std::string text;
    const int last = std::min(span.line + lines_around, span.source->last_line());
    for (int line = std::max(span.line - lines_around, span.source->first_line()); line <= last; ++line) {
        text += line == span.line ? marked_line(span) : numbered_line(*span.source, line);
    }
    return text;
}

std::string format_variables(const LispMemory& lisp, const CallFrame& frame) {
    if (!frame.span) return "Its variables are not known, since its source is not\n";
    std::string text;
    for (const FrameVariable& variable : frame.variables) {
        text += fmt::format("{} = {}{}\n", variable.name, variable_value(lisp, variable),
                            variable.is_hidden ? "  ; the name means something else here" : "");
    }
    return text.empty() ? "There are no local variables here\n" : text;
}

std::string format_backtrace(const LispMemory& lisp, const std::vector<CallFrame>& frames, std::size_t chosen,
                             bool is_whole) {
    std::string text;
    std::size_t left_out = 0;
    for (std::size_t number = 0; number < frames.size(); ++number) {
        if (!is_whole && number >= inner_frames_shown && number + outer_frames_shown < frames.size() &&
            (number + 1 < chosen || number > chosen + 1)) {
            ++left_out;
            continue;
        }
        if (left_out != 0)
            text += fmt::format("  ... {} more; 'backtrace all' shows them\n", std::exchange(left_out, 0));
        text += fmt::format("{} #{} {}\n", number == chosen ? '>' : ' ', number, frame_line(lisp, frames[number]));
    }
    return text.empty() ? "No Lisp is running\n" : text;
}

}  // namespace l65
