#include "apps/lisp6502/runner/lisp_runner.hpp"

#include <fmt/core.h>

#include "apps/lisp6502/process/log.hpp"
#include "lisp/values/code_text.hpp"
#include "support/exit_status.hpp"
#include "support/printable.hpp"

namespace l65 {

LispRunner::LispRunner(const Launcher& launcher, const MachineOptions& options)
    : options_(options),
      plain_(launcher.start()),
      interface_(find_interface(plain_->firmware())),
      followers_(plain_->machine()),
      pacer_(options.clock) {
    follow_source();
    if (session_ || tracker_) (session_ ? session_->lisp.tracker : *tracker_).restore(launcher.stored_sources());
    if (options.gc_stress && interface_.rom) {
        heap_watch_.emplace(hosted().machine(), *interface_.rom);
        if (session_) {
            session_->machine.debugger.listen({interface_.rom->trace_collected.address},
                                              [this](const Machine& /*machine*/) { heap_watch_->on_mark(); });
        }
    }
    catch_interrupts();
}

void LispRunner::follow_source() {
    std::vector<LispBreakpoint> breakpoints;
    try {
        for (const std::string& place : options_.breakpoints) breakpoints.push_back(parse_lisp_breakpoint(place));
    } catch (const std::runtime_error& error) {
        throw UsageError(printable(std::string("--break: ") + error.what()));
    }
    const bool debugs = options_.debug || !breakpoints.empty();
    if (debugs || options_.profile) require_source_interface(interface_, debugs ? "--debug" : "--profile");
    if (!interface_.rom || !interface_.rom->source) return;
    if (debugs) {
        session_.emplace(*plain_, *interface_.rom, std::move(breakpoints), [this] { return read_command(); });
        if (options_.profile) session_->machine.debugger.add_follower(profile_.emplace(session_->lisp.tracker));
    } else {
        followers_.add(tracker_.emplace(plain_->device(), *interface_.rom));
        if (options_.profile) followers_.add(profile_.emplace(*tracker_));
    }
}

std::optional<Stop> LispRunner::run_machine(Machine& machine, u64 max_cycles) {
    return session_ ? session_->run(max_cycles) : machine.run(max_cycles);
}

// The program and the debugger share standard input. Ctrl-C drops the line.
std::optional<std::string> LispRunner::read_command() {
    HostDevice& device = hosted().device();
    InputStream& input = device.state.console_is_input ? device.state.console : device.state.standard_input;
    while (input.rest().find('\n') == std::string_view::npos && !input.closed) {
        on_starved(input);
        device.state.flags &= ~host_flag::interrupt;
    }
    if (input.rest().empty()) return std::nullopt;
    std::string line(input.rest().substr(0, input.rest().find('\n')));
    for (std::size_t taken = 0; taken <= line.size(); ++taken) input.consume();
    return line;
}

std::optional<int> LispRunner::run(InputStream source, Job job, bool stop_at_error) {
    HostState& host = hosted().device().state;
    host.console_is_input = !source.closed;
    if (host.console_is_input) source = std::exchange(host.standard_input, {});  // with what read-line has left

    const u64 limit = options_.max_cycles.value_or(~u64{0});
    const u64 left = limit - std::min(limit, hosted().machine().cycles());
    const RunEnd end = hosted().run(std::move(source), {job, stop_at_error, left, pacer_.slice()}, *this);
    show_pending_text();
    flush_output();
    if (heap_watch_ && heap_watch_->fault) {
        write_error("lisp6502: " + *heap_watch_->fault + '\n');
        return exit_failure;
    }
    if (session_ && session_->exit_status()) return session_->exit_status();
    if (end == RunEnd::Finished) return std::nullopt;
    if (end == RunEnd::Exited) return hosted().exit_status();
    return on_stuck(end);
}

std::optional<int> LispRunner::run_until_error(const std::vector<InputStream>& sources, Job job) {
    for (auto source = sources.begin(); source != sources.end() && !failed_; ++source) {
        if (const auto status = run(*source, job, true)) return status;
    }
    return std::nullopt;
}

std::optional<int> LispRunner::on_stuck(RunEnd end) {
    if (end == RunEnd::Abandoned) {
        const u16 pc = hosted().machine().registers().pc;
        const bool in_lisp = pc >= InterruptWatch::first_rom_address && !hosted().ignores_interrupt();
        write_error(in_lisp ? "lisp6502: interrupted\n"
                            : fmt::format("lisp6502: interrupted in machine code at ${:04X}\n", pc));
        return exit_failure;
    }
    write_error("lisp6502: " + describe_stuck(hosted().machine(), options_.max_cycles.value_or(0)) + '\n');
    return exit_stuck;
}

int LispRunner::finish(std::optional<int> status) {
    if (profile_) write_output((take_open_line().empty() ? "" : "\n") + format_lisp_profile(*profile_));
    flush_output();
    if (session_) session_->warn_of_unmet_breakpoints();
    if (options_.stats) write_error(fmt::format("cycles: {}\n", hosted().machine().cycles()));
    return status.value_or(failed_ ? exit_failure : exit_ok);
}

void LispRunner::on_event(const HostEvent& event) {
    log_event(event);
    keep_pace();
    if (event.kind == HostEvent::Kind::Loaded || event.kind == HostEvent::Kind::Saved) look_for_interrupt();
    if (event.kind == HostEvent::Kind::Text) {
        if (event.channel == Channel::Output) show_output(event.text);
        if (event.channel == Channel::Value) value_text_ += event.text;
        if (event.channel == Channel::Error) error_text_ += event.text;
    } else if (event.kind == HostEvent::Kind::Value && lays_out_ && terminal_width()) {
        if (const auto& known = debug_interface().rom) {
            const LispMemory lisp(hosted().machine(), *known);
            value_ = lisp.decode(lisp.word_at(lisp.rom().acc));
        }
    } else if (event.kind == HostEvent::Kind::Warning) {
        show_error(event.text);
    } else if (event.kind == HostEvent::Kind::Error) {
        failed_ = true;
    } else if (event.kind == HostEvent::Kind::Ready) {
        show_pending_text();
    }
}

void LispRunner::show_pending_text() {
    if (!value_text_.empty()) show_value(laid_out(std::exchange(value_text_, {})));
    if (!error_text_.empty()) show_error(std::exchange(error_text_, {}));
    value_.reset();
}

// Only the line breaks are the host's: if the ROM printed anything else, that stands.
std::string LispRunner::laid_out(const std::string& printed) const {
    if (!value_ || print_datum(*value_) + '\n' != printed) return printed;
    return lay_out(*value_, terminal_width().value_or(80) - 1).text + '\n';
}

void LispRunner::on_mark() {
    followers_.on_mark();
    if (heap_watch_) heap_watch_->on_mark();
}

bool LispRunner::on_slice() {
    constexpr std::size_t longest_held_value = 1 << 16;  // shared parts can make a value print almost for ever
    if (value_text_.size() > longest_held_value) show_pending_text();
    flush_output();
    keep_pace();
    if (heap_watch_ && heap_watch_->fault) return false;
    look_for_interrupt();
    return !std::exchange(gives_up_, false) && !hosted().ignores_interrupt();
}

// A program that is being stopped runs flat out, so that Ctrl-C is prompt at any clock rate.
void LispRunner::keep_pace() {
    const u64 now = hosted().machine().cycles();
    hosted().device().interrupt_pending() ? pacer_.skip_to(now) : pacer_.keep_pace(now);
}

void LispRunner::look_for_interrupt() {
    if (!take_interrupt()) return;
    if (session_) return session_->interrupt();
    gives_up_ = hosted().device().interrupt_pending() && !has_work_to_keep();
    interrupt();
}

void LispRunner::on_starved(InputStream& stream) {
    const std::optional<std::string> bytes = read_input();
    if (!bytes) return interrupt();
    stream.closed = bytes->empty();
    stream.append(stream.closed ? input_decoder_.finish() : input_decoder_.decode(*bytes));
}

void require_source_interface(const FoundInterface& found, std::string_view option) {
    if (found.rom && found.rom->source) return;
    throw UsageError(fmt::format("{} cannot follow this Lisp: {}", option,
                                 found.rom ? "its ROM is of an earlier release" : found.problem));
}

std::string describe_stuck(const Machine& machine, u64 max_cycles) {
    if (!machine.cpu().jammed()) return fmt::format("the cycle limit of {} was reached", max_cycles);
    const u16 address = machine.registers().pc - 1;
    return fmt::format("the CPU jammed on opcode ${:02X} at ${:04X}", machine.peek(address), address);
}

}  // namespace l65
