#include "lisp_views/inside/inside_bench.hpp"

using namespace l65;

namespace {

// What the right-hand side shows at each moment of a step.
Lines outcomes(const ExpansionStep& step) {
    Lines lines;
    for (std::size_t moment = 0; moment <= step.inside.events.size(); ++moment) {
        const std::optional<Filling> outcome = moment_of(step, moment).outcome;
        lines.push_back(outcome ? print_datum(outcome->form) : "");
    }
    return lines;
}

Lines texts_at(const Datum& form, const std::vector<DatumPath>& places) {
    Lines lines;
    for (const DatumPath& place : places) {
        const Datum* part = datum_at(form, place);
        lines.push_back(part != nullptr ? print_datum(*part) : "nothing");
    }
    return lines;
}

}  // namespace

TEST_CASE_FIXTURE(InsideBench, "a template in the table is filled hole by hole") {
    const ExpansionStep& step = first_step("(defmacro m (a &rest b) `(f ,a (g ,@b) ,a)) (m 1 2 3)");
    CHECK(step.inside.way == StepInside::Way::Table);
    CHECK(print_datum(step.inside.definition->form) == "(defmacro m (a &rest b) `(f ,a (g ,@b) ,a))");
    CHECK(outcomes(step) ==
          Lines{"`(f ,a (g ,@b) ,a)", "`(f 1 (g ,@b) ,a)", "`(f 1 (g 2 3) ,a)", "`(f 1 (g 2 3) 1)", "(f 1 (g 2 3) 1)"});
    const InsideMoment splice = moment_of(step, 2);
    CHECK(texts_at(splice.definition->form, splice.places) == Lines{",@b"});
    CHECK(texts_at(splice.outcome->form, splice.outcome->newest) == Lines{"2", "3"});
    CHECK(texts_at(splice.outcome->form, splice.outcome->waiting) == Lines{",a"});
}

TEST_CASE_FIXTURE(InsideBench, "a body is followed call by call, with its tests and what it prints") {
    CHECK(events("(defmacro m (x) (print 'got x) (if (pair? x) (cons 'f (cdr x)) (list x))) (m (a b))") == R"(
(print 'got x) ⇒ (a b)
  prints "got (a b)\n"
(pair? x) is true
(cons 'f (cdr x)) ⇒ (f b)
  (cdr x) ⇒ (b)
)");
    CHECK(last.expansion.steps[0].inside.printed == "got (a b)\n");
    CHECK(events("(m 5)").ends_with("(pair? x) is false\n(list x) ⇒ (5)\n"));
}

TEST_CASE_FIXTURE(InsideBench, "a quasiquote is followed by depth, with each splice") {
    CHECK(events("(defmacro m (a b) `(list ,@(cdr a) ,@nil '`(,b ,,b) . ,(list b))) (m (0 1 2) 3)") == R"(
`(list ,@(cdr a) ,@nil '`(,b ,,b) . ,(list b)) ⇒ (list 1 2 '`(,b ,3) 3)
  ,@(cdr a) splices 1 2
    (cdr a) ⇒ (1 2)
  ,@nil splices nothing
  `(,b ,,b) stays, at depth 2
  ,b stays, at depth 1
  ,,b stays, at depth 1
  ,b ⇒ 3
  ,(list b) ⇒ (3)
    (list b) ⇒ (3)
)");
    const Definition& definition = *last.expansion.steps[0].inside.definition;
    std::vector<int> depths;
    for (const QuoteLevel& level : levels_inwards(definition)) depths.push_back(level.depth);
    CHECK(depths == std::vector{1, 0, 0, 2, 1, 1, 0, 0});
    CHECK(deepest_level(definition) == 2);
}

TEST_CASE_FIXTURE(InsideBench, "a function that the macro calls is followed in its own definition") {
    const ExpansionStep& step = first_step("(defun wrap (x) `(f ,x)) (defmacro m (a) (list 'g (wrap a))) (m 1)");
    CHECK(events_of(step) == R"(
(list 'g (wrap a)) ⇒ (g (f 1))
  (wrap a) ⇒ (f 1)
    `(f ,x) ⇒ (f 1)
      ,x ⇒ 1
)");
    CHECK(print_datum(moment_of(step, 1).definition->form) == "(defmacro m (a) (list 'g (wrap a)))");
    CHECK(print_datum(moment_of(step, 2).definition->form) == "(defun wrap (x) `(f ,x))");
}

TEST_CASE_FIXTURE(InsideBench, "a rule's template is filled by its variables and ellipses") {
    const ExpansionStep& step = first_step(
        "(define-syntax m (syntax-rules () ((_) 0) ((_ f (k v) ...) (f (list k ...) v ...))))"
        "(m g (a 1) (b 2))");
    CHECK(outcomes(step) == Lines{"(f (list k ...) v ...)", "(g (list k ...) v ...)", "(g (list a b) v ...)",
                                  "(g (list a b) 1 2)", "(g (list a b) 1 2)"});
    CHECK(texts_at(step.inside.definition->form, moment_of(step, 3).places) == Lines{"v", "..."});
}

TEST_CASE_FIXTURE(InsideBench, "a built-in macro opens to its source") {
    const ExpansionStep& step = first_step("(dotimes (i 3) (f i))");
    REQUIRE(step.inside.definition);
    CHECK(print_datum(step.inside.definition->form).starts_with("(defmacro dotimes "));
    CHECK(events_of(step).find(",@body splices (f i)\n") != std::string::npos);
}

TEST_CASE_FIXTURE(InsideBench, "a failure leaves the calls under way without a value") {
    CHECK(events("(defmacro m (a) (list (+ a 1) (car a))) (m 5)") == R"(
(list (+ a 1) (car a)) did not finish
  (+ a 1) ⇒ 6
  (car a) did not finish
)");
    const ExpansionStep& step = last.expansion.steps[0];
    CHECK(outcomes(step) == Lines{"", "6", "", ""});
    CHECK(moment_of(step, 3).outcome_title == "Error");
}

TEST_CASE_FIXTURE(InsideBench, "a macro that does a great deal is cut short, and still has its result") {
    const ExpansionStep& step = first_step("(defmacro m () (dotimes (i 5000) (list i)) 7) (m)");
    CHECK(step.inside.cut_short);
    CHECK(step.inside.events.size() <= 500);
    CHECK(outcomes(step).back() == "7");
    CHECK(print_datum(step.inside.definition->form).starts_with("(defmacro m () "));
}

TEST_CASE_FIXTURE(InsideBench, "a redefined macro shows its latest definition") {
    record("(defmacro m (a) (list 'f a)) (defmacro m (a) (list 'g a))");
    CHECK(events("(gc) (m 1)") == "\n(list 'g a) ⇒ (g 1)\n");
}
