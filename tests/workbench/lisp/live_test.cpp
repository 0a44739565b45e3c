// The terminal, the breakpoints and the call stack, on the real Lisp.
#include <algorithm>

#include "apps/gui/workbench/event_breakpoints.hpp"
#include "lisp/expansions/hygiene_table.hpp"
#include "lisp/expansions/macro_table.hpp"
#include "lisp/values/inspector.hpp"
#include "support/built_rom.hpp"
#include "support/files.hpp"
#include "support/scratch.hpp"
#include "workbench/bench.hpp"

using namespace l65;

namespace {

void break_at(TestBench& bench, LispEvent event, std::string_view macro = "") {
    bench.live().breakpoints().list = {event_breakpoint(event, macro, bench.program().debug_interface())};
}

bool is_active(TestBench& bench, const std::string& name) {
    return std::ranges::any_of(macro_table(bench.shown_lisp(), bench.program().reference),
                               [&](const MacroEntry& entry) { return entry.name == name && entry.active; });
}

}  // namespace

TEST_CASE("a long paste loses nothing, though the program is busy between its lines") {
    TestBench bench(lisp_program());
    std::string text = "(define n 0)\r\n";
    for (int line = 0; line < 150; ++line) text += "(dotimes (i 30) (set! n (+ n 1)))\t; λ\r\n";
    for (int form = 0; form < 20; ++form) text += "(dotimes (i 600) (set! n (+ n 1))) ";
    bench.type(text + '\n');
    CHECK(bench.value_of("n") == "16500");
}

TEST_CASE("Ctrl-C stops a program, drops what was typed ahead, and keeps the definitions") {
    TestBench bench(lisp_program());
    bench.type("(define kept 5) (defun spin () (spin))\n");
    bench.terminal.type("(spin)\n(set! kept 0)\n");
    for (int slice = 0; slice < 10; ++slice) bench.advance(250'000);
    REQUIRE(bench.busy());
    bench.interrupt();
    bench.settle();
    CHECK(bench.terminal.screen.text().find("error $10") != std::string::npos);
    CHECK(bench.value_of("kept") == "5");
    CHECK_FALSE(bench.busy());
    bench.type("(exit kept)\n");
    CHECK(bench.exit_status() == 5);
}

TEST_CASE("an opened file is loaded, and a replay neither reads nor writes a file") {
    const Scratch scratch;
    const auto file = scratch / "a \"quoted\" name.lisp";
    write_file(file, "(define a 1)\n(define b (cycles))\n(save-image \"" + (scratch / "a.image").string() + "\")");
    TestBench bench(lisp_program());
    bench.open(file);
    bench.settle();
    const MachineState last = bench.state();
    std::filesystem::rename(scratch / "a.image", scratch / "b.image");
    write_file(file, "(define a 2)");
    bench.live().go_to_cycle(0);
    bench.live().resume();
    while (bench.live().timeline().in_past()) bench.advance(last.cycles - bench.now());
    CHECK((bench.state() == last));
    CHECK_FALSE(exists(scratch / "a.image"));

    TestBench other(lisp_program());
    other.open(scratch / "b.image");
    other.settle();
    CHECK(other.value_of("a") == "1");
}

TEST_CASE("the Lisp takes the same cycles however it is observed") {
    const auto final_state = [](bool observed) {
        TestBench bench(lisp_program());
        if (observed) {
            break_at(bench, LispEvent::Expansion, "never-called");
            bench.break_on("MACRO_DEPTH", "value > 200", Breakpoint::Kind::Write);
            bench.live().profiling = true;
            bench.lisp.set_profiling(true);
            bench.lisp.add_breakpoint({.name = "never-called"});
        }
        bench.edit(Intervention::Send{"(when (gc) (exit (square (inc 2))))\r"});
        while (bench.busy()) {
            bench.advance(observed ? 4999 : 250'000);
            if (!observed) continue;
            macro_table(bench.shown_lisp(), bench.program().reference);
            hygiene_table(bench.shown_lisp());
            bench.shown_frames();
            heap_map(bench.shown_lisp());
            user_globals(bench.shown_lisp());
        }
        CHECK(bench.exit_status() == 9);
        return bench.state();
    };
    CHECK((final_state(true) == final_state(false)));
}

TEST_CASE("breaking on a macro, any expansion, an error and a collection") {
    TestBench bench(lisp_program());
    break_at(bench, LispEvent::Expansion, "SQUARE");
    bench.type("(inc (square (dec 3)))\n");
    CHECK(bench.live().stop_reason() == "Breakpoint: macro square");
    CHECK(summarize_value(bench.shown_lisp(), bench.shown_lisp().word_at(bench.at("acc"))) == "(square (dec 3))");
    CHECK(is_active(bench, "square"));
    CHECK_FALSE(is_active(bench, "inc"));
    break_at(bench, LispEvent::Expansion);
    bench.run(&Debugger::run_back);
    CHECK(is_active(bench, "inc"));

    break_at(bench, LispEvent::Error);
    bench.run(&Debugger::resume);
    bench.type("(defun down (n) (if (= n 0) (car n) (+ 1 (down (- n 1))))) (defun top () (+ 1 (down 20))) (top)\n");
    const std::vector<CallFrame> frames = bench.shown_frames();
    REQUIRE(frames.size() >= 22);
    CHECK(std::ranges::count(frames, "down", &CallFrame::name) == 21);
    CHECK(frames[21].name == "top");

    break_at(bench, LispEvent::Collection);
    bench.run(&Debugger::resume);
    bench.type("(gc)\n");
    bench.live().step_instruction();
    CHECK(bench.shown_heap().collecting_at(bench.now()));
    bench.run(&Debugger::resume);
    CHECK_FALSE(bench.shown_heap().collecting_at(bench.now()));
    bench.live().breakpoints().list.clear();
    CHECK(bench.type("(let fill ((all nil)) (fill (cons 1 all)))\n").find("error $07") != std::string::npos);
    CHECK_FALSE(bench.shown_heap().collecting_at(bench.now()));
}

TEST_CASE("the call stack and stepping out follow return addresses onto the Lisp stack") {
    TestBench bench(lisp_program());
    break_at(bench, LispEvent::Expansion, "inc");
    bench.type("(list (list (list (inc 1))))\n");
    bench.live().breakpoints().list.clear();
    std::vector<CallStack::Frame> calls = bench.live().recent().calls;
    REQUIRE(calls.size() > 3);
    for (; calls.size() > 1; calls.pop_back()) {
        bench.run(&Debugger::step_out);
        REQUIRE(bench.pc() == calls.back().return_address);
    }
}

TEST_CASE("the call stack has the calls of pages that are not shown" * doctest::skip(!testing_pages())) {
    TestBench bench(lisp_program());
    bench.type("(defmacro m () (car 1))\n");
    break_at(bench, LispEvent::Error);
    bench.type("(list (list (list (m))))\n");
    const int expander = bench.program().debug_interface().trace_before.page;
    REQUIRE(bench.live().machine().page_at(0x8000) != expander);
    CHECK(std::ranges::count(bench.live().recent().calls, expander, &CallStack::Frame::caller_page) >= 6);
}
