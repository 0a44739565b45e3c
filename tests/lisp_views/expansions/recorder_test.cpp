#include "lisp/expansions/form_recorder.hpp"
#include "lisp_views/lisp_bench.hpp"

using namespace l65;

namespace {

struct RecorderBench : LispBench {
    std::string value;  // of the last form

    // That of the last form.
    Expansion expand(const std::string& text, Job job = Job::Expand) {
        FormRecorder recorder(lisp, parse_reference(tested_firmware().reference), job);
        recorder.set_marks(hosted.machine());
        REQUIRE(hosted.run(InputStream::of_text(text), {.job = job, .max_cycles = 500'000'000}, recorder) ==
                RunEnd::Finished);
        const std::optional<RecordedForm> form = recorder.take();
        REQUIRE(form);
        const RecordedForm last = form.value_or(RecordedForm{});
        value = last.value ? print_datum(*last.value) : last.error;
        return last.expansion;
    }

    static std::string outline(const Expansion& expansion) {
        std::string text;
        for (const ExpansionStep& step : expansion.steps) {
            text += (text.empty() ? "" : " ") + step.name + std::to_string(step.depth) + (step.nested ? "n" : "") +
                    (step.after ? "" : "!");
        }
        return text;
    }
};

}  // namespace

TEST_CASE_FIXTURE(RecorderBench, "steps have their calls, results, parents, places and costs") {
    const Expansion expansion = expand("(list (when a (square (inc b))))");
    REQUIRE(outline(expansion) == "when1 square2 inc3 inc3");
    const ExpansionStep& square = expansion.steps[1];
    CHECK(print_datum(square.before) == "(square (inc b))");
    CHECK(print_datum(square.after.value_or(Datum{})) == "(* (inc b) (inc b))");
    CHECK(square.parent == 0);
    CHECK(square.entry >= 0x1400);
    CHECK(square.bytes >= 12);
    CHECK(square.first_cycle + square.cycles <= expansion.steps[2].first_cycle);
    CHECK(square.cycles > 100);
    CHECK(expansion.steps[3].parent == 1);
    CHECK(print_datum(expansion.form_before(3)) == "(list (if a (* (+ b 1) (inc b))))");
    CHECK(print_datum(expansion.form_before(4)) == value);
}

TEST_CASE_FIXTURE(RecorderBench, "of equal forms, the one that is expanded is the one found") {
    for (const std::string form : {"(list '(inc 1) (inc 1))", "(list (let ((inc car)) (inc 1)) (inc 1))",
                                   "(lambda () (f (dec 1)) (dec 1))", "(macrolet ((m (x) `(inc ,x))) [(m 1) (m 1)])"}) {
        CAPTURE(form);
        const Expansion expansion = expand(form);
        const std::string whole = print_datum(expansion.form_before(expansion.steps.size()));
        CHECK(whole.ends_with(form.starts_with("(macrolet") ? "[(+ 1 1) (+ 1 1)])" : value));
    }
}

TEST_CASE_FIXTURE(RecorderBench, "aliases keep their stamps, and renames go to the step that made them") {
    const Expansion expansion = expand("(defmacro keep (x) `(let ((tmp 1)) (list tmp 'tmp ,x))) (keep (keep tmp))");
    REQUIRE(outline(expansion) == "keep1 keep2");
    const Datum whole = expansion.form_before(2);
    CHECK(datum_at(whole, {1, 0, 0})->stamp == expansion.steps[0].stamp);
    CHECK(datum_at(whole, {2, 3, 1, 0, 0})->stamp == expansion.steps[1].stamp);
    CHECK(datum_at(whole, {2, 3, 2, 3})->stamp == 0);
    REQUIRE(expansion.steps[1].renames.size() == 1);
    CHECK(expansion.steps[1].renames[0].from.text == "tmp");
    CHECK(print_datum(expansion.renamed(whole)) == value);
}

TEST_CASE_FIXTURE(RecorderBench, "only the occurrences that a binding reaches are renamed, across collections too") {
    struct Row {
        std::string text;
        std::size_t step;
        std::string after;
    };
    for (const Row& row : {
             Row{"(defmacro m () `(let* ((x (+ x 1))) (case x ((x) 'x)))) (m)", 0,
                 "(let* ((G (+ x 1))) (case G ((x) 'x)))"},
             Row{"(defmacro m (v) `(dotimes (,v 3) (f ,v 1) x)) (m x)", 0, "(dotimes (G 3) (f G 1) x)"},
             Row{"(defmacro twice (v) (gc) `(list ,v (let ((,v ,v)) ,v))) (defmacro m () `(twice x)) (m)", 1,
                 "(list x (let ((G x)) G))"},
             Row{"(defmacro m (e) `(macrolet ((k () 1)) (list (k) ,e))) (m (k))", 0,
                 "(macrolet ((k%1 nil 1)) (list (k%1) (k)))"},
         }) {
        CAPTURE(row.text);
        const Expansion expansion = expand(row.text);
        std::string after = print_datum(expansion.renamed(expansion.steps.at(row.step).after.value_or(Datum{})));
        for (std::size_t at = after.find('G'); at != std::string::npos; at = after.find('G', at + 1))
            after.erase(at + 1, after.find_first_not_of("0123456789", at + 1) - at - 1);
        CHECK(after == row.after);
    }
}

TEST_CASE_FIXTURE(RecorderBench, "a failed expansion keeps its steps") {
    const Expansion expansion = expand("(when a (inc 1 2))");
    CHECK(outline(expansion) == "when1 inc2!");
    CHECK(expansion.failure.value_or(Expansion::Failure{}).code == 0x0E);
    CHECK(expand("(defmacro endless () '(endless)) (endless)").steps.size() >= 100);
}

TEST_CASE_FIXTURE(RecorderBench, "an expansion that a macro asks for is nested, and has no place") {
    const Expansion expansion = expand(
        "(defmacro peek-in (x) (try (macroexpand-all '(dec)) (catch e 0)) (macroexpand-all x)) (list (peek-in (inc 1)) "
        "(inc 2))");
    REQUIRE(expansion.steps.size() == 4);
    CHECK(!expansion.steps[1].after);
    for (const int index : {1, 2}) {
        CHECK(expansion.steps[index].nested);
        CHECK(expansion.steps[index].parent == 0);
        CHECK(!expansion.steps[index].place);
    }
    CHECK(print_datum(expansion.form_before(4)) == "(list (+ 1 1) (+ 2 1))");
}

TEST_CASE_FIXTURE(RecorderBench, "a definition's steps are recorded once, and evaluation has steps too") {
    CHECK(outline(expand("(define (f x) (inc x))")) == "inc1");
    CHECK(outline(expand("(when 1 (inc 2))", Job::Print)) == "when1 inc2");
    CHECK(outline(expand("(when 1 (inc 2))", Job::ExpandOnce)) == "when1");
    CHECK(outline(expand("(begin (square (inc 1)) (define (f) (dec 1)) (while a))", Job::ExpandOnce)) ==
          "square1 while1");
    CHECK(outline(expand("(defmacro m () '(inc 1)) (m)", Job::ExpandOnce)) == "m1");
}

TEST_CASE_FIXTURE(RecorderBench, "a pattern macro tells which clauses it tried") {
    const Expansion expansion = expand("(define-syntax m (syntax-rules (in) ((_ x in y) 1) ((_ x ...) 2))) (m a on b)");
    const std::vector<ClauseAttempt>& clauses = expansion.steps.at(0).clauses;
    REQUIRE(clauses.size() == 2);
    CHECK(!clauses[0].matched);
    CHECK(print_datum(clauses[0].misfit.value_or(std::pair<Datum, Datum>{}).second) == "on");
    CHECK(clauses[1].matched);
}

TEST_CASE_FIXTURE(RecorderBench, "bytes count across a collection, and recording costs no cycle") {
    const std::string text = "(defmacro m () (make-vector 500 0) (gc) 1) (when a (m))";
    CHECK(expand(text).steps.at(1).bytes >= 1000);
    HostedMachine unobserved(tested_firmware());
    unobserved.run(text, {.job = Job::Expand});
    CHECK(unobserved.machine().snapshot() == hosted.machine().snapshot());
}
