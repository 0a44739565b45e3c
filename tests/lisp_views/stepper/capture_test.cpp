// What the stepper says about names: their origins, binders, captures and renames, and the value that follows.
#include <fmt/format.h>

#include <cmath>

#include "lisp/stepper/name_notes.hpp"
#include "lisp/stepper/shown_code.hpp"
#include "lisp_views/stepper/stepper_bench.hpp"
#include "support/text.hpp"

using namespace l65;

namespace {

// Each appearance of a name after the last step, as its step's number or "own". A use then has ">" and the number of
// the appearance that binds it, or "!" for a capture.
Lines appearances(const Stepper& stepper, std::string_view text, bool in_plain_code = false) {
    const ShownView view = show_view(stepper.view_at(stepper.end()), stepper, 80);
    const ShownCode& shown = in_plain_code && view.after ? *view.after : view.before;
    std::map<std::size_t, std::size_t> numbers;
    for (std::size_t index = 0; index < shown.names.size(); ++index) {
        if (shown.names[index].symbol.text == text) numbers.emplace(index, numbers.size() + 1);
    }
    Lines lines;
    for (const auto& [index, number] : numbers) {
        const ShownCode::Name& name = shown.names[index];
        lines.push_back(name.position ? std::to_string(*name.position + 1) : "own");
        for (const ShownCode::Link& link : name.links)
            lines.back() += fmt::format("{}{}", link.is_capture ? '!' : '>', numbers.at(link.binder));
    }
    return lines;
}

Lines notes_at(const Stepper& stepper, std::size_t position) {
    Lines lines;
    for (const NameNote& note : name_notes(stepper, position)) lines.push_back(note.subject + ": " + note.words);
    return lines;
}

}  // namespace

TEST_CASE_FIXTURE(StepperBench, "each use leads to its binder, and has its origin's colour with hygiene off too") {
    const std::string text = either + "(let ((tmp 5)) (either nil (either nil tmp)))";
    CHECK(appearances(step(text), "tmp") == Lines{"own", "1", "1>2", "1>2", "2", "2>5", "2>5", "own>1"});
    CHECK(appearances(*latest, "G2", true) == Lines{"2", "2>1", "2>1"});
    CHECK(appearances(step_without_hygiene(text), "tmp") ==
          Lines{"own", "1", "1>2", "1>2", "2", "2>5", "2>5", "own!5"});
    CHECK(notes_at(*latest, 0).empty());
    CHECK(notes_at(*latest, 1) ==
          Lines{"tmp is captured: Your tmp is bound by the tmp from step 2 (either), since they are one symbol."});
}

TEST_CASE_FIXTURE(StepperBench, "every rename is explained, that of the caller's own variable too") {
    CHECK(notes_at(step(either + "(either nil tmp)"), 0) ==
          Lines{"tmp₁ → G1: Step 1 (either) binds it, so hygiene keeps it apart from any other tmp."});
    const std::string text = "(defmacro twice (x) `(list ,x ,x)) (let ((list 3)) (twice list))";
    CHECK(notes_at(step(text), 0) ==
          Lines{"list → G1: Your list would hide the list₁ from step 1 (twice), which means an outer list."});
    CHECK(appearances(*latest, "list") == Lines{"own", "1", "own>1", "own>1"});
    CHECK(appearances(step_without_hygiene(text), "list") == Lines{"own", "1!1", "own>1", "own>1"});
    CHECK(notes_at(step_without_hygiene("(or (f) value)"), 0) ==
          Lines{"value₁ → G1: Step 1 (or) binds it, and a built-in macro is always hygienic."});
}

TEST_CASE_FIXTURE(StepperBench, "binders of every kind are found, and a quoted name has none") {
    CHECK(appearances(step("(lambda (x) (list (inc x) 'x (lambda (y . x) x)))"), "x") ==
          Lines{"own", "own>1", "own", "own", "own>4"});
    CHECK(appearances(step("(let ((x 1)) (let ((x (inc x))) (set! x 2)))"), "x") ==
          Lines{"own", "own", "own>1", "own>2"});
    CHECK(appearances(step("(lambda () (define (f) (g)) (define (g) (inc 1)) (g))"), "g") ==
          Lines{"own>2", "own", "own>2"});
    CHECK(appearances(step("(let ((x 2)) (square x))"), "x") == Lines{"own", "own>1", "own>1"});
}

TEST_CASE_FIXTURE(StepperBench, "the value is shown, and the other one if hygiene makes a difference") {
    const std::string text = either + "(let ((tmp 5)) (print 'hello) (either nil tmp))";
    CHECK((evaluated(step(text)).value() == FormValue{"5", false, "hello\n"}));
    CHECK((latest->other_value() == FormValue{"nil", false, "hello\n"}));
    CHECK(evaluated(step_without_hygiene(text)).value().value_or(FormValue{}).text == "nil");
    CHECK(latest->other_value().value_or(FormValue{}).text == "5");
    CHECK_FALSE(latest->is_hygienic());
    CHECK_FALSE(evaluated(step("(inc 1)")).other_value());
    CHECK(evaluated(step("(/ 1 (dec 1))")).value().value_or(FormValue{}).failed);
    CHECK((evaluated(step("(exit (inc 2))")).value() == FormValue{"exits with status 3", true}));
    CHECK_FALSE(evaluated(step("(inc)")).value());
    CHECK(step_without_hygiene("(hygiene t) (inc 1)").text_sets_hygiene());
}

TEST_CASE_FIXTURE(StepperBench, "what is copied from any step has the form's value") {
    evaluate(either + "(defmacro twice (x) `(list ,x ,x))");
    for (const char* form :
         {"(let ((tmp 5)) (either nil (either (dec 1) (square tmp))))", "(let ((list 3)) (twice (either nil list)))"}) {
        const std::string value = evaluate(form);
        const Stepper& stepper = step(form);
        for (std::size_t position = 0; position <= stepper.end(); ++position) {
            const StepView view = stepper.view_at(position);
            CHECK(evaluate(stepper.plain_text(view.before)) == value);
            CHECK(evaluate(stepper.plain_text(view.after.value_or(Datum{}))) == value);
        }
    }
}

TEST_CASE_FIXTURE(StepperBench, "a core form has the colour of its step, before and after a dialect has been used") {
    const std::string text = either + "(let ((a 5)) (if a (either (if a 1) (square (let () (if a 2))))))";
    for (const char* state : {"nil", "(defun id (x) x) (trace 'id)"}) {
        evaluate(state);
        for (const bool hygiene : {true, false}) {
            CAPTURE(std::string(state));
            CAPTURE(hygiene);
            CHECK(appearances(start(text, hygiene, {}), "let") == Lines{"own", "1", "own", "own"});
            CHECK(appearances(*latest, "if") == Lines{"own", "own", "1", "own", "own"});
            CHECK(appearances(*latest, "if", true) == Lines{"own", "own", "1", "own", "own"});
            CHECK(appearances(start(either + "(either (when 1 2) 3)", hygiene, {}), "if") == Lines{"2", "1"});
        }
    }
    CHECK(appearances(step("(when 1 (when 2 3))"), "if") == Lines{"1", "2"});
}

TEST_CASE_FIXTURE(StepperBench, "a variable that hides a core form is renamed in what is copied, and the form is not" *
                                    doctest::skip(!testing_pages())) {
    evaluate("(defmacro own-if (x) `(let ((if 1)) (list (if if ,x 2))))");
    for (const char* state : {"nil", "(defun id (x) x) (trace 'id)", "(dialect 'scheme)"}) {
        evaluate(state);
        for (const char* form :
             {"(let ((if 3)) (when 1 if))", "(let ((if list)) (when 1 (if 1 2 3)))",
              "(let ((let 3)) (or (cdr '(1)) let))", "(let* ((if 2) (b if)) (when if (square if)))",
              "(let ((if 5)) (own-if if))", "(let ((begin 2)) (when 1 begin (let ((begin 4)) (when 1 2 begin))))"}) {
            CAPTURE(std::string(state));
            CAPTURE(std::string(form));
            const std::string value = evaluate(form);
            const Stepper& stepper = step(form);
            CHECK(stepper.expansion().two_faced.empty());
            for (std::size_t position = 0; position <= stepper.end(); ++position) {
                const StepView view = stepper.view_at(position);
                CHECK(evaluate(stepper.plain_text(view.before)) == value);
                CHECK(evaluate(stepper.plain_text(view.after.value_or(Datum{}))) == value);
            }
        }
    }
}

TEST_CASE_FIXTURE(StepperBench, "the rename of a variable that hides a core form is explained, and it has its line" *
                                    doctest::skip(!testing_pages())) {
    CHECK(appearances(step("(let ((if 3)) (when 1 if))"), "if") == Lines{"own", "1", "own"});
    evaluate("(defun id (x) x) (trace 'id)");
    CHECK(appearances(step("(let ((if 3)) (when 1 if))"), "if") == Lines{"own", "1", "own>1"});
    CHECK(notes_at(*latest, 0) ==
          Lines{"if → G1: Your if would hide the if₁ from step 1 (when), which means an outer if."});
}

TEST_CASE_FIXTURE(StepperBench, "at any width, a line joins its use to its binder and crosses no text") {
    const Stepper& stepper = step(
        either + "(lambda (a b) (define (f) (g b)) (define (g x) (either x a)) (dolist (y a) (print (list y b f))))");
    for (int width = 12; width < 100; width += 17) {
        const ShownCode shown = show_code(stepper.view_at(stepper.end()).before, stepper, width);
        const std::vector<std::string_view> rows = split(shown.code.text, '\n');
        const auto touches = [&](ShownCode::Point point, const ShownCode::Name& name) {
            const ShownCode::Point start = shown.point_at(name.span.begin);
            return int(point.y) == int(start.y) && point.x > start.x && point.x < shown.point_at(name.span.end).x;
        };
        const auto crosses_text = [&](ShownCode::Point from, ShownCode::Point to) {
            if (from.x != to.x) return from.y != to.y || std::abs(from.y - std::round(from.y)) > 0.2F;
            for (auto row = std::lround(std::min(from.y, to.y)); row < std::lround(std::max(from.y, to.y)); ++row) {
                if (from.x >= float(rows[row].find_first_not_of(' ')) && from.x <= float(utf8_length(rows[row])))
                    return true;
            }
            return false;
        };
        int lines = 0;
        for (const ShownCode::Name& name : shown.names) {
            for (const ShownCode::Link& link : name.links) {
                ++lines;
                CHECK(touches(link.route.front(), name));
                CHECK(touches(link.route.back(), shown.names[link.binder]));
                CHECK((std::ranges::adjacent_find(link.route, crosses_text) == link.route.end()));
            }
        }
        CHECK(lines >= 10);
    }
}
