// Debugging Lisp by its source, as the window does it.
#include "apps/gui/workbench/snapshot_file.hpp"
#include "apps/gui/workbench/typed_breakpoints.hpp"
#include "lisp/frames/frame_summary.hpp"
#include "support/built_rom.hpp"
#include "support/files.hpp"
#include "support/scratch.hpp"
#include "workbench/bench.hpp"

using namespace l65;

namespace {

constexpr const char* prices = R"((defun unit-cost (total count)
  ; a comment
  (let ((fee 2))
    (+ fee (/ total count))))
(defun report (count)
  (print count)
  (list (unit-cost 10 count)))
(defmacro twice (x) `(+ ,x ,x))
)";

struct PricesBench : TestBench {
    PricesBench() : TestBench(lisp_program()) {
        write_file(file, prices);
        open(file);
        settle();
    }

    // "NAME LINE: EXPRESSION" of the chosen frame.
    std::string position() {
        const CallFrame* frame = lisp.frame();
        if (frame == nullptr) return "none";
        if (!frame->span) return frame->name;
        CHECK(lisp.view.source() == frame->span.source);
        CHECK(lisp.view.cursor_line == frame->span.line);
        const std::string_view text = frame->span.text();
        return frame->name + ' ' + std::to_string(frame->span.line) + ": " +
               std::string(text.substr(0, text.find('\n')));
    }

    std::string step(LispStep kind) {
        lisp.step(kind);
        settle();
        return position();
    }

    std::string evaluate(const std::string& form) {
        lisp.evaluate(form);
        const Evaluation& result = lisp.evaluated().back().result;
        return result.value + result.error;
    }

    std::string message() { return lisp.stop() != nullptr ? lisp.stop()->message : "no stop"; }
    void add(const std::string& place, BreakpointChoice choice = BreakpointChoice::Lisp) {
        add_typed_breakpoint(*this, choice, place, "");
    }

    Scratch scratch;
    std::filesystem::path file = scratch / "prices.lisp";
};

const std::string at_division = "unit-cost 4: (/ total count)";
const std::string at_entry = "unit-cost 3: (let ((fee 2))";

}  // namespace

TEST_CASE_FIXTURE(PricesBench, "an error stops at its expression, with the variables of every frame") {
    lisp.stops_at_errors = true;
    type("(report 0)\n");
    CHECK(message() == "error $06: division by zero");
    CHECK(position() == at_division);
    CHECK(lisp.passed_error() == nullptr);
    CHECK(frame_arguments(shown_lisp(), lisp.frames().at(0)) == "total = 10, count = 0");
    CHECK(evaluate("(list fee total)") == "(2 10)");
    lisp.choose_frame(1);
    CHECK(position() == "report 7: (unit-cost 10 count)");
    CHECK(evaluate("(+ count 1)") == "1");
    CHECK(evaluate("fee").find("fee") != std::string::npos);

    interrupt();
    settle();
    CHECK_FALSE(live().paused());
    CHECK(terminal.screen.text().find("error $10") == std::string::npos);
    CHECK(value_of("(unit-cost 4 2)") == "4");
}

TEST_CASE_FIXTURE(PricesBench, "an error that went by can be gone back to") {
    CHECK(type("(report 0)\n").find("division by zero") != std::string::npos);
    REQUIRE_FALSE(live().paused());
    REQUIRE(lisp.passed_error() != nullptr);
    CHECK(lisp.passed_error()->frame.name == "unit-cost");
    CHECK(lisp.passed_error()->frame.span.line == 4);
    lisp.revisit_error();
    settle();
    CHECK(message() == "error $06: division by zero");
    CHECK(position() == at_division);
    CHECK(step(LispStep::Back) == at_entry);
    run(&Debugger::resume);
    CHECK(value_of("(+ 1 2)") == "3");
}

TEST_CASE_FIXTURE(PricesBench,
                  "a slip at the prompt, a caught error and Ctrl-C do not stop, and a typed function does") {
    lisp.stops_at_errors = true;
    type("(car 1)\n(filter car '(1))\nno-such-name\n(try (report 0) (catch e 1))\n(defun spin () (while t))\n");
    terminal.type("(spin)\n");
    for (int slice = 0; slice < 10; ++slice) advance(250'000);
    CHECK(evaluate("1") == "the program is running: pause it first");
    interrupt();
    settle();
    REQUIRE_FALSE(live().paused());
    CHECK(lisp.passed_error() == nullptr);

    type("(defun typed (x)\n(list (car x)))\n(typed 5)\n");
    CHECK(position() == "typed 2: (car x)");
    CHECK_THROWS_AS(lisp.toggle_breakpoint(2), std::runtime_error);
}

TEST_CASE_FIXTURE(PricesBench, "a breakpoint on every error gives the message of one that will be caught") {
    add("", BreakpointChoice::Error);
    type("(try (report 0) (catch e 'caught))\n");
    CHECK(message() == "error $06: division by zero");
    CHECK(position() == at_division);
    CHECK(evaluate("total") == "10");
    run(&Debugger::resume);
    CHECK(terminal.screen.text().find("\ncaught\n") != std::string::npos);
}

TEST_CASE_FIXTURE(PricesBench, "steps go by lines, in both directions") {
    add("6");
    type("(report 5)\n");
    CHECK(position() == "report 6: (print count)");
    CHECK(step(LispStep::Over) == "report 7: (list (unit-cost 10 count))");
    CHECK(step(LispStep::Into) == at_entry);
    CHECK(step(LispStep::Over) == "unit-cost 4: (+ fee (/ total count))");
    CHECK(step(LispStep::Back) == at_entry);
    CHECK(step(LispStep::Out) == "report 7: (unit-cost 10 count)");
    CHECK(message() == "Returned 4");
}

TEST_CASE_FIXTURE(PricesBench, "a step from the prompt stops in the next form, and no step outlasts that") {
    CHECK(step(LispStep::Into) == "none");
    type("(unit-cost 8 4)\n");
    CHECK(position() == " 1: (unit-cost 8 4)");
    CHECK(step(LispStep::Into) == at_entry);
    step(LispStep::Into);
    CHECK(step(LispStep::Into) == "none");
    CHECK(value_of("(unit-cost 8 8)") == "3");
}

TEST_CASE_FIXTURE(PricesBench, "a function's name is taken in place of a label, and other slips are explained") {
    add("unit-cost", BreakpointChoice::Execute);
    add("prices.lisp:2", BreakpointChoice::Execute);
    add("unit-cost");
    REQUIRE(lisp.breakpoints().size() == 2);
    CHECK(lisp.note_on(lisp.breakpoints()[0]).empty());
    CHECK(lisp.note_on(lisp.breakpoints()[1]) == "it stops at line 3, the nearest with code");
    CHECK_THROWS_WITH(add("unit-cots", BreakpointChoice::Execute), doctest::Contains("choose the kind Lisp"));
    CHECK_THROWS_WITH(add_typed_breakpoint(*this, BreakpointChoice::Execute, "report", "a == 1"),
                      doctest::Contains("no condition"));
    add("unit-cots");
    CHECK(lisp.note_on(lisp.breakpoints().back()) == "no global function or macro has that name so far");
    CHECK(live().breakpoints().list.empty());
    type("(report 5)\n");
    CHECK(position() == at_entry);
}

TEST_CASE_FIXTURE(PricesBench, "a click sets a breakpoint on the next line with code, which follows an edit") {
    lisp.toggle_breakpoint(2);
    CHECK(lisp.breakpoint_lines().contains(3));
    lisp.toggle_breakpoint(3);
    CHECK(lisp.breakpoints().empty());
    lisp.toggle_breakpoint(4);
    for (const bool afresh : {false, true}) {
        write_file(file, std::string(afresh ? "\n\n\n" : "\n") + prices + "(report 5)");
        reload(afresh);
        while (busy() && lisp.stop() == nullptr) advance(250'000);
        CAPTURE(afresh);
        CHECK(position() == (afresh ? "unit-cost 7" : "unit-cost 5") + std::string(": (+ fee (/ total count))"));
    }
}

TEST_CASE_FIXTURE(PricesBench, "breakpoints outlast a snapshot, an older ROM and a reset") {
    add("unit-cost");
    save_snapshot(scratch / "kept.snapshot");
    load_snapshot(SOURCE_DIR "/tests/workbench/version-1-lisp.snapshot");
    CHECK_FALSE(lisp.has_source());
    CHECK(lisp.note_on(lisp.breakpoints().at(0)) == "this ROM does not tell of its Lisp source");
    lisp.step(LispStep::Into);
    lisp.evaluate("1");
    CHECK(lisp.evaluated().empty());

    load_snapshot(scratch / "kept.snapshot");
    CHECK(lisp.is_loaded(lisp.view.source()));
    type("(report 5)\n");
    CHECK(position() == at_entry);

    edit(Intervention::Reset{});
    CHECK(message() == "no stop");
    run(&Debugger::resume);
    reload();
    settle();
    type("(report 5)\n");
    CHECK(position() == at_entry);
}

TEST_CASE_FIXTURE(PricesBench, "a snapshot from the middle of a load goes on in the same source") {
    write_file(scratch / "twice.lisp", "(report 1)\n\n(report 2)\n(report 0)\n");
    add("twice.lisp:1");
    add("twice.lisp:4");
    open(scratch / "twice.lisp");
    settle();
    save_snapshot(scratch / "kept.snapshot");
    load_snapshot(scratch / "kept.snapshot");
    run(&Debugger::resume);
    CHECK(position() == " 4: (report 0)");
    CHECK(lisp.view.source()->first_line() == 1);
    CHECK(lisp.breakpoints().at(1).line == 4);
}

TEST_CASE_FIXTURE(PricesBench, "giving up at a stop runs no more of the program") {
    type("(define paid 0) (defun pay (n) (set! paid (+ paid n)) paid)\n");
    if (testing_pages()) type("(defun pay-twice (n) (list (pay n) (pay n))) (compile 'pay-twice)\n");
    add("pay");
    for (const char* form : {"(pay 30)\n", testing_pages() ? "(compile 'pay) (pay-twice 30)\n" : "(pay 1)\n"}) {
        type(form);
        REQUIRE(message() == "Breakpoint: pay");
        give_up();
        settle();
        CHECK(value_of("paid") == "0");
    }
    lisp.breakpoints().clear();
    CHECK(value_of("(pay 2)") == "2");
}

TEST_CASE_FIXTURE(PricesBench, "a run back stops at the breakpoint before, and brings no old error back") {
    type("(report 0)\n");
    REQUIRE(lisp.passed_error() != nullptr);
    lisp.forget_error();
    add("unit-cost");
    type("(list (report 1) (report 2))\n");
    run(&Debugger::resume);
    CHECK(evaluate("count") == "2");
    run(&Debugger::run_back);
    CHECK(message() == "Breakpoint: unit-cost");
    CHECK(evaluate("count") == "1");
    CHECK(lisp.passed_error() == nullptr);
}

TEST_CASE_FIXTURE(PricesBench, "a form that is never closed stops at its first bracket") {
    lisp.stops_at_errors = true;
    write_file(scratch / "open.lisp", "1\n(defun f (x)\n  (car x)\n");
    open(scratch / "open.lisp");
    settle();
    CHECK(position() == " 2: (");
}

TEST_CASE_FIXTURE(PricesBench, "Reload passes over a file that only a snapshot brought") {
    save_snapshot(scratch / "kept.snapshot");
    write_file(scratch / "own.lisp", "(define own 3)");
    TestBench other(lisp_program());
    for (const char* name : {"kept.snapshot", "own.lisp"}) other.open(scratch / name);
    other.settle();
    other.power_cycle();
    other.settle();
    other.type("(load \"" + (scratch / "own.lisp").string() + "\") (set! own 4)\n");
    other.reload();
    other.settle();
    CHECK(other.value_of("own") == "3");
}

TEST_CASE_FIXTURE(PricesBench, "an image brings its source") {
    type("(save-image \"" + (scratch / "kept.image").string() + "\")\n");
    open(scratch / "kept.image");
    settle();
    lisp.stops_at_errors = true;
    type("(report 0)\n");
    CHECK(position() == at_division);
}

TEST_CASE_FIXTURE(PricesBench, "a function with no source stops by its name, until Reload brings its file") {
    save_snapshot(scratch / "kept.snapshot");
    SnapshotFile snapshot = deserialize_snapshot(read_file(scratch / "kept.snapshot"));
    snapshot.sources.clear();
    write_file(scratch / "kept.snapshot", serialize_snapshot(snapshot));
    load_snapshot(scratch / "kept.snapshot");
    CHECK_FALSE(lisp.is_loaded(lisp.view.source()));
    lisp.stops_at_errors = true;
    type("(report 0)\n");
    CHECK(position() == "unit-cost");

    run(&Debugger::resume);
    write_file(scratch / "other.lisp", "");
    open(scratch / "other.lisp");
    settle();
    reload();
    settle();
    type("(report 0)\n");
    CHECK(position() == at_division);
}

TEST_CASE_FIXTURE(PricesBench, "hot code stops and is profiled like any other") {
    lisp.set_profiling(true);
    type("(dotimes (i 2000) (unit-cost (twice i) 1))\n");
    lisp.set_profiling(false);
    lisp.toggle_breakpoint(4);
    run(&Debugger::run_back);
    REQUIRE(lisp.frame() != nullptr);
    CHECK(lisp.frame()->is_native == testing_pages());
    CHECK(evaluate("(list total count fee)") == "(3998 1 2)");

    std::map<std::string, u64> calls;
    for (const ProfileRow& row : lisp.profile()->rows()) calls[row.name] = row.calls;
    CHECK(calls["unit-cost"] == 2000);
    CHECK(calls["twice"] == 1);
}
