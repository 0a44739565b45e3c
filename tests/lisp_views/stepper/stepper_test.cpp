#include "lisp/stepper/shown_code.hpp"
#include "lisp_views/stepper/stepper_bench.hpp"

using namespace l65;

TEST_CASE_FIXTURE(StepperBench, "each step rewrites one subform of the whole, forwards and back") {
    Stepper& stepper = step("(list '(inc 1) (square (inc 1)))");
    CHECK(walk(stepper) == Lines{"(list '(inc 1) (* (inc 1) (inc 1)))", "(list '(inc 1) (* (+ 1 1) (inc 1)))",
                                 "(list '(inc 1) (* (+ 1 1) (+ 1 1)))"});
    CHECK(after_text(stepper) == "(list '(inc 1) (* (+ 1 1) (+ 1 1)))");
    stepper.go_to(1);
    CHECK(print_datum(stepper.view().before) == "(list '(inc 1) (* (inc 1) (inc 1)))");
    CHECK(stepper.view().place == DatumPath{2, 1});
    CHECK(stepper.plan().steps[1].indent == 1);
    CHECK(stepper.step()->depth == 2);
    CHECK(stepper.step()->cycles > 0);
    CHECK(stepper.step()->bytes > 0);
    CHECK(print_datum(stepper.step()->bindings.at(0).argument) == "1");
}

TEST_CASE_FIXTURE(StepperBench, "built-in macros can be hidden, and the user's inside them are still stepped") {
    Stepper& stepper = step("(defmacro twice (x) `(and ,x ,x)) (dotimes (i 3) (twice i))", true);
    CHECK(walk(stepper) == Lines{"(dotimes (i 3) (and i i))"});
    stepper.hide_builtins(false);
    stepper.go_to(0);
    CHECK(stepper.step()->name == "dotimes");
}

TEST_CASE_FIXTURE(StepperBench, "just a chosen subform is expanded, even before the macro around it") {
    Stepper& stepper = step("(list (inc 1) (square (dec (inc 2))) 5)");
    CHECK_FALSE(stepper.expand_only({3}, false));
    REQUIRE(stepper.expand_only({2, 1}, false));
    CHECK(walk(stepper) == Lines{"(list (inc 1) (square (- (inc 2) 1)) 5)", "(list (inc 1) (square (- (+ 2 1) 1)) 5)"});
    REQUIRE(stepper.expand_only({1}, false));
    CHECK(walk(stepper) == Lines{"(list (+ 1 1) (square (- (+ 2 1) 1)) 5)"});
    stepper.expand_everything();
    CHECK(stepper.end() == 6);
}

TEST_CASE_FIXTURE(StepperBench, "a local macro is stepped, and of two calls that look alike the chosen one") {
    Stepper& stepper = step("(list (inc 1) (macrolet ((inc (x) `(+ ,x 10))) (inc 1)))", true);
    CHECK(walk(stepper).back().find("(+ 1 10)") != std::string::npos);
    stepper.go_to(0);
    REQUIRE(stepper.expand_only({2, 2}, false));
    CHECK(walk(stepper) == Lines{"(list (inc 1) (macrolet ((inc (x) `(+ ,x 10))) (+ 1 10)))"});
}

TEST_CASE_FIXTURE(StepperBench, "a failed expansion keeps its steps up to the error") {
    Stepper& stepper = step("(list (inc 1) (square (dec 1 2)) (inc 3))");
    CHECK(walk(stepper) == Lines{"(list (+ 1 1) (square (dec 1 2)) (inc 3))",
                                 "(list (+ 1 1) (* (dec 1 2) (dec 1 2)) (inc 3))", "failed"});
    CHECK(stepper.error().starts_with("error $0E"));
    CHECK(step("(defmacro again () '(again)) (again)").end() >= 100);
    CHECK(latest->error().starts_with("error $0D"));
    CHECK(step("(inc 1").error().starts_with("error $01"));
    CHECK(step("; nothing").error() == "there is no form to expand");
    CHECK(step("(defun spin () (spin)) (defmacro m () (spin)) (m)").error().find("did not end") != std::string::npos);
    CHECK(latest->end() == 1);
}

TEST_CASE_FIXTURE(StepperBench, "a pattern macro tells which clause matched, and why the earlier ones did not") {
    const Stepper& stepper =
        step("(define-syntax m (syntax-rules (to) ((_) 0) ((_ a to b) 1) ((_ a b c) 2))) (m 1 by 2)");
    REQUIRE(stepper.end() == 1);
    Lines reasons;
    for (const ClauseAttempt& clause : stepper.step()->clauses) {
        reasons.push_back(clause.misfit    ? explain_misfit(clause.misfit->first, clause.misfit->second)
                          : clause.matched ? "matched"
                                           : "unknown");
    }
    CHECK(reasons == Lines{"(1 by 2) is left over", "‘by’ does not fit ‘to’", "matched"});
}

TEST_CASE_FIXTURE(StepperBench, "steps that a macro's body asks for are shown alone, under it") {
    Stepper& stepper = step("(defmacro outer (x) (list 'quote (macroexpand-all x))) (list (outer (inc 1)))");
    CHECK(walk(stepper) == Lines{"(list '(+ 1 1))", "(+ 1 1)"});
    stepper.go_to(1);
    CHECK_FALSE(stepper.view().whole_form);
    CHECK(stepper.plan().steps[1].indent == 1);
}

TEST_CASE_FIXTURE(StepperBench, "variables of one name are numbered by the step that made them") {
    Stepper& stepper = step("(defmacro keep (x) `(let ((tmp 1)) (list tmp ,x))) (keep (keep tmp))");
    stepper.go_to(stepper.end());
    CHECK(show_code(stepper.view().before, stepper, 80).code.text ==
          "(let ((tmp₁ 1)) (list tmp₁ (let ((tmp₂ 1)) (list tmp₂ tmp))))");
}

TEST_CASE_FIXTURE(StepperBench, "a failure has one line for every tab, even at a step that went well") {
    const Stepper& stepper = step("(defmacro bad (x) (car x)) (defmacro out (x) `(when t (bad ,x))) (list (out 5))");
    CHECK(stepper.view().after.has_value());
    CHECK(stepper.failure_line() == "It does not expand: error $05: not a list: 5");
    CHECK(step("(inc 1)").failure_line().empty());
}

TEST_CASE_FIXTURE(StepperBench, "a step says how many of its cycles went to the collector") {
    const auto& steps = step("(defmacro tidy () (gc) '(inc 1)) (tidy)").expansion().steps;
    REQUIRE(steps.size() == 2);
    CHECK(steps[0].collecting > steps[0].cycles / 2);
    CHECK(steps[0].collecting < steps[0].cycles);
    CHECK(steps[1].collecting == 0);
    CHECK(collection_remark(335'768) == "335,768 of the cycles went to collecting garbage");
}
