// Finding one's way in an expansion: the tree of steps, searching, hiding and folding.
#include "lisp/stepper/shown_code.hpp"
#include "lisp_views/stepper/stepper_bench.hpp"

using namespace l65;

namespace {

constexpr const char* two_branches = "(defun h (a b) (when a (inc b)) (unless b (dec a)))";

Lines tree_of(const Stepper& stepper) {
    Lines lines;
    for (const StepOutline::Row& row : stepper.outline.rows()) {
        const ExpansionStep* step = stepper.step_at(row.position);
        if (step == nullptr || step->name == "defun") continue;
        const auto above = stepper.plan().steps[row.position].above;
        const std::string parent = above ? stepper.step_at(*above)->name : "defun";
        lines.push_back((parent == "defun" ? "" : parent + " > ") + step->name + (row.folded ? " +" : ""));
    }
    return lines;
}

}  // namespace

TEST_CASE_FIXTURE(StepperBench, "each step is listed under its parent, and can be folded away") {
    Stepper& stepper = step(two_branches);
    CHECK(tree_of(stepper) == Lines{"when", "when > inc", "unless", "unless > dec"});
    std::size_t when = 0;
    while (stepper.step_at(when)->name != "when") ++when;
    stepper.outline.fold(when, true);
    CHECK(tree_of(stepper) == Lines{"when +", "unless", "unless > dec"});
    stepper.outline.fold_all(false);
    CHECK(tree_of(stepper).size() == 4);
}

TEST_CASE_FIXTURE(StepperBench, "a search finds steps by macro, call or result, and Next goes through those") {
    Stepper& stepper = step("(list (inc apple) (square (dec pear)) (inc fig))");
    stepper.outline.fold_all(true);
    stepper.outline.search("(- PEAR");
    CHECK(tree_of(stepper) == Lines{"square > dec", "square > dec"});
    stepper.outline.search("inc");
    CHECK(stepper.outline.after(0) == 4);
    CHECK(stepper.outline.after(4) == stepper.end());
    CHECK(stepper.outline.before(4) == 0);
    stepper.outline.search("plum");
    CHECK(tree_of(stepper).empty());
}

TEST_CASE_FIXTURE(StepperBench, "any macro can be hidden, and the calls among its arguments are still stepped") {
    Stepper& stepper = step(either + "(either (inc 1) (either 2 (dec 3)))");
    stepper.hide_macro("either", true);
    stepper.go_to(0);
    CHECK(walk(stepper) == Lines{"(either (+ 1 1) (either 2 (dec 3)))", "(either (+ 1 1) (either 2 (- 3 1)))"});
    stepper.hide_macro("either", false);
    stepper.hide_macro("inc", true);
    CHECK(tree_of(stepper) == Lines{"either", "either > either", "either > dec"});
}

TEST_CASE_FIXTURE(StepperBench, "code can be folded, except around the step") {
    const Stepper& stepper = step("(list (f 1 2 3 4 5 6 7 8 9 10 11 12) (g 1) (h (inc 1)))");
    const Datum& form = stepper.view().before;
    CodeFolds folds;
    const auto shown = [&] { return show_view(stepper.view(), stepper, 80, folds).before.code.text; };
    folds.all_the_rest = true;
    CHECK(shown() == "(list (f …) (g 1) (h (inc 1)))");
    for (const std::size_t index : {1, 2, 3}) folds.set({index}, form.items[index], index != 1);
    CHECK(shown() == "(list (f 1 2 3 4 5 6 7 8 9 10 11 12) (g …) (h (inc 1)))");
}

TEST_CASE_FIXTURE(StepperBench, "Before and After break their lines alike, and a narrow pane keeps its indentation") {
    const Stepper& stepper = step("(let ((first 1) (second 2)) (list (square (+ first second)) 3) (print first))");
    for (int width = 10; width < 100; width += 3) {
        const ShownView view = show_view(stepper.view(), stepper, width);
        REQUIRE((view.after && view.before.mark && view.after->mark));
        const auto around_mark = [](const ShownCode& code) {
            const CodeText::Span mark = code.mark.value_or(CodeText::Span{});
            return std::string(code.code.text).erase(mark.begin, mark.end - mark.begin);
        };
        if (view.after) CHECK(around_mark(view.before) == around_mark(*view.after));
    }
    CHECK(lay_out_in_pane(value_of("'(begin (begin (begin (begin (begin (begin (begin 1)))))))"), 8).text ==
          "(begin\n  (begin\n    (begin\n      (begin\n        (begin\n          (begin\n            (begin\n"
          "              1)))))))");
}
