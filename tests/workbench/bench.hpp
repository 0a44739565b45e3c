#pragma once

#include <doctest/doctest.h>

#include "apps/gui/workbench/workbench.hpp"

namespace l65 {

std::shared_ptr<const RomProgram> shout_program();
std::shared_ptr<const RomProgram> lisp_program();

// A workbench that has booted, with what the tests keep doing to one.
struct TestBench : Workbench {
    explicit TestBench(std::shared_ptr<const RomProgram> rom) : Workbench(std::move(rom), {}) {
        terminal.screen.resize(200, 24);
        settle();
    }

    explicit TestBench(const RomFiles& files) : Workbench(files, {}) { settle(); }

    void settle(u64 slice = 250'000) {
        for (int slices = 0; busy(); ++slices) {
            REQUIRE(slices < 1'000'000);
            advance(slice);
        }
    }

    // Returns what the terminal showed for it.
    std::string type(std::string_view text) {
        const TerminalPlace start = terminal.screen.cursor();
        terminal.type(text);
        settle();
        return terminal.screen.text(start, terminal.screen.cursor());
    }

    // The line before the next prompt.
    std::string value_of(const std::string& form) {
        std::string shown = type(form + '\n');
        shown.resize(shown.rfind('\n'));
        return shown.substr(shown.rfind('\n') + 1);
    }

    u16 at(std::string_view label) const { return program().labels.address_of(label); }
    u16 pc() { return shown().machine().registers().pc; }
    u8 peek(std::string_view label) { return shown().machine().peek(at(label)); }
    u64 now() { return shown().timeline().now(); }
    MachineState state() { return shown().machine().snapshot(); }

    void break_on(std::string_view place, const std::string& condition = "", Breakpoint::Kind kind = {}) {
        live().breakpoints().list.push_back(parse_breakpoint(kind, place, condition, program().labels));
    }

    void run(void (Debugger::*command)()) {
        (shown().*command)();
        settle();
    }
};

}  // namespace l65
