#pragma once

#include <doctest/doctest.h>

#include "lisp/debugger/lisp_debugger.hpp"
#include "lisp/values/inspector.hpp"
#include "support/built_rom.hpp"

namespace l65 {

// A program, as the file p.lisp, on a machine under the Lisp debugger.
class DebuggerBench {
public:
    explicit DebuggerBench(std::string_view program, NativeChoice native = NativeChoice::None, bool gc_stress = false)
        : machine(std::make_shared<const Firmware>(tested_firmware()), start(program, native, gc_stress), {},
                  std::size_t{64} << 20),
          lisp(machine, built_interface()) {}

    DebuggedMachine machine;
    LispDebugger lisp;
    std::string output;
    std::string errors;
    u64 end_cycle = 0;  // once the program has ended

    void break_at(std::string_view place) { lisp.breakpoints.push_back(parse_lisp_breakpoint(place)); }

    // These give where it stops, or "the end".
    std::string run() {
        machine.debugger.resume();
        return settle();
    }
    std::string step(LispStep kind, std::size_t frame = 0) {
        lisp.step(kind, frame);
        return settle();
    }

    std::string message() { return lisp.stop() != nullptr ? lisp.stop()->message : "no stop"; }

    // Its line, and the first line of the expression.
    std::string place(std::size_t frame) {
        const SourceSpan& span = lisp.frames().at(frame).span;
        return span ? std::to_string(span.line) + ' ' + std::string(span.text().substr(0, span.text().find('\n')))
                    : "?";
    }

    std::string variables(std::size_t frame = 0) {
        const LispMemory memory(machine.debugger.machine(), built_interface());
        std::string text;
        for (const FrameVariable& variable : lisp.frames().at(frame).variables) {
            text += (text.empty() ? "" : " ") + variable.name + '=' + summarize_value(memory, variable.value);
        }
        return text;
    }

    std::string backtrace() {
        std::string text;
        for (const CallFrame& frame : lisp.frames()) {
            text +=
                (text.empty() ? "" : ", ") + frame.title() + (frame.span ? ':' + std::to_string(frame.span.line) : "");
        }
        return text;
    }

    std::string evaluate(std::string_view form, std::size_t frame = 0) {
        const Evaluation result = lisp.evaluate(frame, form, 50'000'000);
        return result.output + result.value + result.error;
    }

    static HostedState start(std::string_view program, NativeChoice native, bool gc_stress = false) {
        HostedState state = HostedMachine(tested_firmware(), {.gc_stress = gc_stress, .native = native}).state();
        state.host.console = InputStream::of_file("p.lisp", program);
        state.host.job = Job::Quiet;
        return state;
    }

private:
    std::string settle() {
        constexpr u64 limit = 2'000'000'000;
        Debugger& debugger = machine.debugger;
        while (!debugger.paused() && end_cycle == 0) {
            REQUIRE(debugger.timeline().now() < limit);
            if (debugger.waiting_for_input()) debugger.resume();
            debugger.advance(1'000'000);
            for (const HostEvent& event : machine.hosted.device().take_events()) {
                if (event.kind == HostEvent::Kind::End) end_cycle = event.cycle;
                if (event.kind == HostEvent::Kind::Text)
                    (event.channel == Channel::Error ? errors : output) += event.text;
            }
        }
        return debugger.paused() && !lisp.frames().empty() ? place(lisp.likely_frame()) : "the end";
    }
};

// What is tried in bytecode is tried in native code too, where the ROM has it.
inline std::vector<NativeChoice> native_choices() {
    if (!testing_pages()) return {NativeChoice::None};
    return {NativeChoice::Off, NativeChoice::Always};
}

}  // namespace l65
