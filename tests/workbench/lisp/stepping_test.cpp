// The stepper's copy of the machine, beside the live one.
#include <algorithm>
#include <set>

#include "apps/gui/workbench/status_notice.hpp"
#include "lisp/expansions/hygiene_table.hpp"
#include "lisp/expansions/macro_table.hpp"
#include "lisp/inside/inside_view.hpp"
#include "lisp_views/stepper/walk.hpp"
#include "support/files.hpp"
#include "support/scratch.hpp"
#include "workbench/bench.hpp"

using namespace l65;

namespace {

constexpr const char* either_macro = "(defmacro either (a b) `(let ((tmp ,a)) (if tmp tmp ,b)))";

Stepper& step(TestBench& bench, const std::string& text, bool hide_builtins = false) {
    bench.step_form(text, hide_builtins);
    return *bench.stepper();
}

void gather_stamps(const Datum& datum, std::string_view name, std::set<int>& stamps) {
    if (datum.is_symbol(name)) stamps.insert(datum.stamp);
    for (const Datum& item : datum.items) gather_stamps(item, name, stamps);
}

}  // namespace

TEST_CASE("three variables called tmp are told apart, and the copy's tables follow the step") {
    TestBench bench(lisp_program());
    bench.type(std::string(either_macro) + '\n');
    Stepper& stepper = step(bench, "(let ((tmp 5)) (either nil (either nil tmp)))");
    REQUIRE(stepper.end() == 2);
    CHECK(std::ranges::count_if(macro_table(bench.shown_lisp(), bench.program().reference),
                                [](auto& it) { return it.active && it.name == "either"; }) == 1);
    const HygieneEntry newest = hygiene_table(bench.shown_lisp()).at(0);
    CHECK(newest.symbol == "tmp");
    CHECK(stepper.position_of_stamp(newest.stamp) == 0);
    CHECK(stepper.step()->renames.at(0).to == "G1");

    stepper.go_to(stepper.end());
    CHECK(after_text(stepper) == "(let ((tmp 5)) (let ((G1 nil)) (if G1 G1 (let ((G2 nil)) (if G2 G2 tmp)))))");
    std::set<int> stamps;
    gather_stamps(stepper.view().before, "tmp", stamps);
    CHECK(stamps.size() == 3);
}

TEST_CASE("stepping has no effect on the live machine or on any file") {
    const Scratch scratch;
    write_file(scratch / "empty.lisp", "");
    TestBench bench(lisp_program());
    bench.open(scratch / "empty.lisp");
    bench.type("(define n 0)\n(list 1\n");
    const MachineState before = bench.live().machine().snapshot();
    CHECK(walk(step(bench, "(defmacro bump () (set! n (+ n 1)) n) (list (bump) (bump))")) ==
          Lines{"(list 1 (bump))", "(list 1 2)"});
    CHECK(step(bench, "(defmacro m () (exit 3)) (m)").error() == "the expansion called exit");
    const std::string save = "(defmacro m () (save-image \"" + (scratch / "image").string() + "\")) (m)";
    CHECK(step(bench, save).error().find("writes no files") != std::string::npos);
    CHECK_FALSE(exists(scratch / "image"));
    CHECK((bench.live().machine().snapshot() == before));
    CHECK(bench.value_of("n)") == "(1 0)");
}

TEST_CASE("a step's 6502 code can be entered and changed, and the steps are none the worse") {
    TestBench bench(lisp_program());
    Stepper& stepper = step(bench, "(inc (dec 1))");
    stepper.go_to(1);
    stepper.enter_code();
    CHECK(bench.pc() == bench.at("TRACE_BEFORE"));
    CHECK(bench.now() == stepper.step()->first_cycle);
    const MachineState entered = bench.state();
    bench.shown().run_to(bench.at("TRACE_AFTER"));
    bench.settle();
    CHECK(bench.now() == entered.cycles + stepper.step()->cycles);
    bench.edit(Intervention::Poke{0x200, u8(entered.memory[0x200] + 1)});
    bench.run(&Debugger::resume);
    CHECK(bench.shown().stop_reason() == "The expansion is over");
    stepper.enter_code();
    CHECK((bench.state() == entered));
}

TEST_CASE("Ctrl+C stops an endless expansion or an endless value, and leaves the live machine alone") {
    TestBench bench(lisp_program());
    bench.type("(list 1\n");
    const MachineState before = bench.live().machine().snapshot();
    bench.step_form("(defmacro m () (while t)) (list (inc 1) (m))", false);
    REQUIRE(bench.recording() != nullptr);
    bench.interrupt();
    REQUIRE(bench.stepper() != nullptr);
    CHECK(bench.stepper()->error() == "the expansion was stopped before it ended");
    CHECK(walk(*bench.stepper()) == Lines{"(list (+ 1 1) (m))", "failed"});
    CHECK(bench.stepper()->expansion().steps.back().cycles > 1'000'000);

    REQUIRE(step(bench, "(while (inc 1))").is_evaluating());
    bench.interrupt();
    CHECK((bench.stepper()->value() == FormValue{"stopped", true}));
    bench.interrupt();
    bench.settle();
    CHECK((bench.live().machine().snapshot() == before));
    CHECK(bench.value_of("2)") == "(1 2)");
}

TEST_CASE("the hygiene switch keeps the position, holds for later forms, and changes only the copy") {
    TestBench bench(lisp_program());
    bench.type(std::string(either_macro) + '\n');
    step(bench, "(either nil (either nil tmp))").go_to(1);
    bench.switch_hygiene();
    CHECK(bench.stepper()->position() == 1);
    CHECK(after_text(step(bench, "(either nil tmp)")) == "(let ((tmp nil)) (if tmp tmp tmp))");
    CHECK_FALSE(bench.stepper()->is_hygienic());
    CHECK(bench.value_of("(hygiene)") == "t");
    bench.switch_hygiene();
    CHECK(bench.stepper()->is_hygienic());
}

TEST_CASE("the steps are exported, but not over a file that was read") {
    const Scratch scratch;
    write_file(scratch / "macros.txt", either_macro);
    TestBench bench(lisp_program());
    bench.open(scratch / "macros.txt");
    bench.settle();
    step(bench, "(either nil 7)");
    bench.settle();
    bench.export_steps(scratch / "steps.html");
    CHECK(read_file(scratch / "steps.html").find(R"(<dt>Value</dt><dd><code class="good">7<)") != std::string::npos);
    CHECK_THROWS_WITH(bench.export_steps(scratch / "macros.txt"), doctest::Contains("is an input"));
    CHECK(read_file(scratch / "macros.txt") == either_macro);
}

TEST_CASE("a macro that was typed into the live machine can be opened, and the tab holds for the next form") {
    TestBench bench(lisp_program());
    bench.type("(defmacro swap (a b) (list b a))\n(gc)\n");
    step(bench, "(swap 1 f)").tour.open(StepTour::Tab::Inside);
    step(bench, "(swap 2 g)");
    const Stepper& stepper = *bench.stepper();
    CHECK(stepper.tour.tab() == StepTour::Tab::Inside);
    const InsideMoment moment = moment_of(*stepper.step(), 0);
    REQUIRE(moment.definition);
    CHECK(print_datum(moment.definition->form) == "(defmacro swap (a b) (list b a))");
    CHECK(print_datum(moment.outcome.value_or(Filling{}).form) == "(g 2)");
}

TEST_CASE("a notice lapses at the next expansion, and when the panels turn to the live machine") {
    TestBench bench(lisp_program());
    bench.type("1\n");
    StatusNotice notice(bench);
    const auto outlasts = [&](const auto& action) {
        notice.show("The copy has stopped");
        action();
        return !notice.text().empty();
    };
    step(bench, "(inc 1)");
    CHECK(outlasts([&] { bench.settle(); }));
    CHECK_FALSE(outlasts([&] { step(bench, "(inc 1)"); }));
    CHECK_FALSE(outlasts([&] { bench.switch_hygiene(); }));
    CHECK_FALSE(outlasts([&] { bench.step_form("(defmacro m () (while t)) (m)", false); }));
    CHECK_FALSE(outlasts([&] { bench.showing_copy = false; }));
}
