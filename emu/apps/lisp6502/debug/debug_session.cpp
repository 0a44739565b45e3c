#include "apps/lisp6502/debug/debug_session.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include "apps/lisp6502/debug/frame_text.hpp"
#include "apps/lisp6502/process/streams.hpp"
#include "lisp/debugger/breakpoint_notes.hpp"
#include "support/exit_status.hpp"
#include "support/printable.hpp"
#include "support/text.hpp"
#include "terminal/brackets.hpp"

namespace l65 {
namespace {

constexpr std::size_t history_limit = std::size_t{128} << 20;

// A command that cannot be carried out.
struct Refusal : std::runtime_error {
    using std::runtime_error::runtime_error;
};

// On a line of its own, though the program may have left one open.
void say(const std::string& text) {
    if (!take_open_line().empty()) write_output("\n");
    write_output(printable(text));
}

i64 count_in(std::string_view operand, i64 usual) {
    if (operand.empty()) return usual;
    const std::optional<u64> number = parse_number(operand);
    if (!number || *number > 0xFFFF) throw Refusal(fmt::format("'{}' is not a number of frames", operand));
    return i64(*number);
}

}  // namespace

DebugSession::DebugSession(const HostedMachine& start, const DebugInterface& rom,
                           std::vector<LispBreakpoint> breakpoints, LineReader read_line)
    : machine(start.device().shared_firmware(), start.state(), start.device().sandbox, history_limit),
      lisp(machine, rom),
      read_line_(std::move(read_line)),
      is_typed_(isatty(STDIN_FILENO) != 0) {
    lisp.breakpoints = std::move(breakpoints);
}

const std::vector<DebugSession::Command>& DebugSession::commands() {
    using Self = DebugSession;
    using Text = std::string_view;
    static const std::vector<Command> all{
        {"backtrace", "bt", "[all]", "List the calls that are under way",
         [](Self& self, Text all_frames) {
             say(format_backtrace(self.memory(), self.lisp.frames(), self.frame_, !all_frames.empty()));
         }},
        {"up", "u", "[N]", "Choose the frame that called this one",
         [](Self& self, Text count) { self.choose_frame(i64(self.frame_) + count_in(count, 1)); }},
        {"down", "d", "[N]", "Choose the frame that this one called",
         [](Self& self, Text count) { self.choose_frame(i64(self.frame_) - count_in(count, 1)); }},
        {"frame", "f", "[N]", "Choose the frame of that number",
         [](Self& self, Text number) { self.choose_frame(count_in(number, i64(self.frame_))); }},
        {"locals", "", "", "Show its arguments and variables",
         [](Self& self, Text) { say(format_variables(self.memory(), self.chosen_frame())); }},
        {"list", "l", "", "Show the source around it",
         [](Self& self, Text) {
             const CallFrame& frame = self.chosen_frame();
             say(frame.span ? format_source(frame.span) : format_position(frame));
         }},
        {"print", "p", "FORM", "Evaluate a form in it, on a copy of the machine",
         [](Self& self, Text form) { self.print(form); }},
        {"step", "s", "", "Go to the next line, in any function", [](Self& self, Text) { self.move(LispStep::Into); }},
        {"next", "n", "", "Go to the next line of this function", [](Self& self, Text) { self.move(LispStep::Over); }},
        {"finish", "", "", "Go on until it returns", [](Self& self, Text) { self.move(LispStep::Out); }},
        {"back", "", "", "Go back to the line before", [](Self& self, Text) { self.move(LispStep::Back); }},
        {"break", "b", "[PLACE]", "Stop at NAME or FILE:LINE; or list the breakpoints",
         [](Self& self, Text place) { self.add_breakpoint(place); }},
        {"delete", "", "[PLACE]", "Remove that breakpoint, or all",
         [](Self& self, Text which) { self.delete_breakpoint(which); }},
        {"continue", "c", "", "Run on", [](Self& self, Text) { self.machine.debugger.resume(); }},
        {"quit", "q", "", "End the program", [](Self& self, Text) { self.quit(); }},
        {"help", "h", "", "Show this list",
         [](Self&, Text) {
             for (const Command& command : commands()) {
                 say(fmt::format("{:17}{:4}{}\n", fmt::format("{} {}", command.name, command.operand),
                                 command.short_name, command.help));
             }
         }},
    };
    return all;
}

std::optional<Stop> DebugSession::run(u64 max_cycles) {
    Debugger& debugger = machine.debugger;
    const u64 present = debugger.timeline().present();
    // A stop at the present is shown by the next call, once the caller has printed all that came before it.
    while (debugger.timeline().present() == present || debugger.timeline().in_past()) {
        if (exit_status_) return std::nullopt;
        if (debugger.paused()) {
            if (!is_shown_) show_stop();
            take_command();
            continue;
        }
        is_shown_ = false;
        if (debugger.waiting_for_input()) debugger.resume();
        if (std::exchange(is_interrupted_, false) || take_interrupt()) lisp.pause();
        debugger.advance(max_cycles);
        write_output(debugger.take_output().bytes);
    }
    return debugger.machine().cpu().jammed() ? Stop::Jammed : Stop::Requested;
}

void DebugSession::show_stop() {
    is_shown_ = true;
    frame_ = lisp.likely_frame();
    const LispStop* stop = lisp.stop();
    const std::string& message = stop != nullptr ? stop->message : machine.debugger.stop_reason();
    if (!message.empty()) say(message + '\n');
    if (!lisp.frames().empty()) say(format_position(chosen_frame()));
}

void DebugSession::take_command() {
    if (is_typed_) say("(debug) ");
    flush_output();
    const std::optional<std::string> typed = read_line_();
    take_open_line();
    if (!typed) return quit();
    const std::string line = is_typed_ && trimmed(*typed).empty() ? repeated_ : std::string(trimmed(*typed));
    repeated_.clear();
    if (line.empty()) return;
    const std::string_view name = std::string_view(line).substr(0, line.find_first_of(" \t("));
    const std::string_view operand = trimmed(std::string_view(line).substr(name.size()));
    const auto command = std::ranges::find_if(commands(), [&](const Command& known) {
        return !name.empty() && (equal_in_any_case(name, known.name) || equal_in_any_case(name, known.short_name));
    });
    try {
        if (name.empty()) throw Refusal("To evaluate a form, write 'print' before it");
        if (command == commands().end()) throw Refusal(fmt::format("There is no command '{}'; try 'help'", name));
        if (command->operand.empty() && !operand.empty()) throw Refusal(fmt::format("'{}' takes nothing more", name));
        command->run(*this, operand);
        if (!is_shown_) repeated_ = line;
    } catch (const Refusal& refusal) {
        say(refusal.what() + std::string("\n"));
    }
}

void DebugSession::move(LispStep kind) {
    lisp.step(kind, frame_);
    is_shown_ = false;
}

const CallFrame& DebugSession::chosen_frame() {
    if (frame_ >= lisp.frames().size()) throw Refusal("No Lisp is running");
    return lisp.frames()[frame_];
}

void DebugSession::choose_frame(i64 number) {
    chosen_frame();
    const std::size_t nearest = std::clamp<i64>(number, 0, std::ssize(lisp.frames()) - 1);
    if (nearest == frame_ && number != i64(frame_)) {
        throw Refusal(number < 0 ? "This is the innermost frame" : "This is the outermost frame");
    }
    frame_ = nearest;
    say(fmt::format("#{} {}", frame_, format_position(chosen_frame())));
}

void DebugSession::print(std::string_view first_line) {
    if (first_line.empty()) throw Refusal("'print' needs a form");
    std::string text(first_line);
    BracketCounter brackets;
    for (brackets.add_line(text); !brackets.is_complete();) {
        if (is_typed_) say(".. ");
        flush_output();
        const std::optional<std::string> line = read_line_();
        take_open_line();
        if (!line) throw Refusal("The input ends in the middle of the form");
        brackets.add_line(*line);
        text += '\n' + *line;
    }
    const Evaluation result = lisp.evaluate(frame_, text);
    say(result.output);
    say((result.error.empty() ? result.value : result.error) + '\n');
}

std::string DebugSession::describe(const LispBreakpoint& point) {
    const std::string note = breakpoint_note(lisp, memory(), reference(), point);
    return point.description() + (note.empty() ? "" : " (" + note + ')');
}

void DebugSession::add_breakpoint(std::string_view place) {
    if (place.empty()) {
        for (const LispBreakpoint& point : lisp.breakpoints) say(describe(point) + '\n');
        if (lisp.breakpoints.empty()) say("There are no breakpoints\n");
        return;
    }
    // A number alone is a line of the file that is shown.
    const bool is_line = place.find_first_not_of("0123456789") == std::string_view::npos;
    const bool has_file = is_line && frame_ < lisp.frames().size() && chosen_frame().span.is_in_file();
    LispBreakpoint point;
    try {
        point = parse_lisp_breakpoint((has_file ? chosen_frame().span.source->name() + ':' : "") + std::string(place));
    } catch (const std::runtime_error& error) {
        throw Refusal(error.what());
    }
    if (std::ranges::count(lisp.breakpoints, point.description(), &LispBreakpoint::description) == 0) {
        lisp.breakpoints.push_back(point);
    }
    say("It will stop at " + describe(point) + '\n');
}

void DebugSession::delete_breakpoint(std::string_view which) {
    const auto is_meant = [&](const LispBreakpoint& point) {
        return which.empty() || equal_in_any_case(point.description(), which) || std::to_string(point.line) == which;
    };
    const std::size_t count = std::erase_if(lisp.breakpoints, is_meant);
    if (count == 0) throw Refusal("There is no such breakpoint; 'break' lists them");
    say(fmt::format("Removed {} breakpoint{}\n", count, count == 1 ? "" : "s"));
}

void DebugSession::quit() {
    const LispStop* stop = lisp.stop();
    exit_status_ = stop != nullptr && stop->cause == LispStop::Cause::Error ? exit_failure : exit_ok;
}

void DebugSession::warn_of_unmet_breakpoints() {
    for (const LispBreakpoint& point : lisp.breakpoints) {
        if (!point.hits.empty() || exit_status_) continue;
        const std::string reason = why_unmet(lisp, memory(), reference(), point);
        write_error(printable(fmt::format("lisp6502: warning: the breakpoint at {} was never reached{}{}\n",
                                          point.description(), reason.empty() ? "" : ": ", reason)));
    }
}

}  // namespace l65
