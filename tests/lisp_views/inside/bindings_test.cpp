#include "lisp_views/inside/inside_bench.hpp"

using namespace l65;

TEST_CASE_FIXTURE(InsideBench, "a procedure's parameters are the values that it took") {
    CHECK(bindings("(defmacro m ((a b) &optional (c 1) &rest d) a) (m (1 2) 3 4 5)") ==
          "a = 1, b = 2, c = 3, d = (4 5)");
    CHECK(bindings("(defmacro m (&form [a & b] &env . c) a) (m [1 2])") == "a = 1, b = (2), c = nil");
    CHECK(bindings("(defmacro m all 1) (m 1 2)") == "all = (1 2)");
    CHECK(bindings("(defmacro m (a {width height} z) a) (m 0 {height: 2 width: 1} 9)") ==
          "a = 0, width = 1, height = 2, z = 9");
    CHECK(bindings("(defmacro m (a) (set! a 2) ((lambda () a))) (m (x))") == "a = (x)");
    CHECK(bindings("(macrolet ((m (p q) (list p q))) (m f 2))") == "p = f, q = 2");
    CHECK(bindings("(defmacro m (a b) a) (m 1)").empty());
}

TEST_CASE_FIXTURE(InsideBench, "an optional parameter with no argument shows its default") {
    CHECK(bindings("(defmacro m (a &optional (b (list a a)) c) a) (m 7)") ==
          "a = 7, b = (7 7) ; its default, c = nil ; its default");
    CHECK(bindings("(defmacro m (&optional (a (let ((x 1)) (set! x 2) (list ((lambda () x)))))) 0) (m)") ==
          "a = (2) ; its default");
    if (!testing_pages()) return;
    CHECK(bindings("(defmacro m (a &optional (b 1 given) &key (size 3) fill) a) (m 0 2 :fill x)") ==
          "a = 0, b = 2, given = t, size = 3 ; its default, fill = x");
}

TEST_CASE_FIXTURE(InsideBench, "a template in the table binds what it fills in, quickly or not") {
    for (const std::string body : {"(f)", "(f) (g)"}) {
        CHECK(bindings("(when a " + body + ")") == "test = a, body = (" + body + ")");
    }
    CHECK(bindings("(defmacro m (a b &rest c) `(f ,@c ,a)) (m 1 2 3 4)") ==
          "a = 1, b = ; not used by the template, c = (3 4)");
    CHECK(bindings("(defmacro m (a) `,a) (m (x))") == "a = (x)");
    std::string many;
    for (int count = 0; count < 40; ++count) many += count == 0 ? "0" : " 0";
    CHECK(bindings("(defmacro m (&rest c) `(f ,@c)) (m " + many + ")") == "c = (" + many + ")");
}

TEST_CASE_FIXTURE(InsideBench, "a built-in macro has the parameters of its source") {
    CHECK(bindings("(dotimes (i 3 r) (f) (g))") == "name = i, count = 3, result = (r), body = ((f) (g))");
    CHECK(bindings("(if-not a b)") == "test = a, then = b, else = nil ; its default");
    CHECK(bindings("(match x (1 2))") == "form = x, clauses = ((1 2))");
}

TEST_CASE_FIXTURE(InsideBench, "a rule binds its variables, and neither its literals nor its ellipsis") {
    CHECK(bindings("(defsyntax m (() 0) ((_ (k v ...) ... z) 1)) (m 0 (a 1 2) (b 3) (c) 9)") ==
          "k ... = (a b c), v ... ... = ((1 2) (3) nil), z = 9");
    CHECK(bindings("(defsyntax m ((a . more) 1)) (m 1 2 3)") == "a = 1, more = (2 3)");
    CHECK(bindings("(define-syntax m (syntax-rules (in) ((_ x on y z) 0) ((_ x in y) 1))) (m a in b)") ==
          "x = a, y = b");
    CHECK(bindings("(define-syntax m (syntax-rules etc () ((_ (a b) etc ...) '(b etc)))) (m (1 2) (3 4) 5)") ==
          "a etc = (1 3), b etc = (2 4), ... = 5");
    CHECK(bindings("(defsyntax m (((a b) ...) 0)) (m)") == "a ... = nil, b ... = nil");
    CHECK(bindings("(defsyntax m (((a b) ...) 0)) (m (1 2) 3)").empty());
}

TEST_CASE_FIXTURE(InsideBench, "a clause binds all that its pattern does") {
    CHECK(bindings("(defmacro m ((list) 0) ((list* 'go [a & b] `(x ,c ,@d) e) 1)) (m go (1 2) (x 3 4) 5)") ==
          "a = 1, b = (2), c = 3, d = (4), e = (5)");
    CHECK(bindings("(defmacro point (x) `(list 'point ,x))"
                   "(defmacro m ((list (or (point p) p) {size}) 0)) (m (point 1) {size: 2})") == "p = 1, size = 2");
    const ExpansionStep& step = first_step("(defmacro m ((list a) (when (= a 0)) 0) ((list b) 1)) (m 5)");
    CHECK(bindings_of(step) == "b = 5");
    REQUIRE(step.clauses.size() == 2);
    CHECK_FALSE(step.clauses[0].matched);
}

TEST_CASE_FIXTURE(InsideBench, "bindings go to their own step, however hot the macro, and through collections") {
    record("(defmacro in (y) (gc) y) (defmacro out (x &optional (z (macroexpand-1 '(in 5)))) x) (out 1)");
    CHECK(bindings_of(last.expansion.steps.at(0)) == "x = 1, z = 5 ; its default");
    CHECK(bindings_of(last.expansion.steps.at(1)) == "y = 5");
    record("(defmacro spin (n) (dotimes (i 300) (list i)) (if (= n 0) 0 `(spin ,(- n 1)))) (spin 40)");
    REQUIRE(last.expansion.steps.size() == 41);
    for (int index = 0; index <= 40; ++index)
        CHECK(bindings_of(last.expansion.steps[index]) == "n = " + std::to_string(40 - index));
}

TEST_CASE_FIXTURE(InsideBench, "each step's parent is the one whose result held its call") {
    const auto parents = [&](const std::string& text) {
        Lines lines;
        const std::vector<ExpansionStep>& steps = record(text).expansion.steps;
        for (const ExpansionStep& step : steps) {
            if (step.parent)
                lines.push_back(print_datum(step.before) + " in " + print_datum(steps[*step.parent].before));
        }
        return lines;
    };
    CHECK(parents("(defun h (a b) (when a (inc b)) (unless b (dec a)))") ==
          Lines{"(inc b) in (when a (inc b))", "(dec a) in (unless b (dec a))"});
    if (!testing_pages()) return;
    CHECK(parents("(dialect 'scheme) (define-syntax m (syntax-rules () ((_) 0) ((_ a b ...) (m b ...)))) (m 1 2)") ==
          Lines{"(m 2) in (m 1 2)", "(m) in (m 2)"});
}

TEST_CASE_FIXTURE(InsideBench, "the dialects' macros have their bindings too") {
    if (!testing_pages()) return;
    CHECK(bindings("(dialect 'cl) (defmacro m ((v &key (by 1)) &body b) `(f ,v ,by ,@b)) (m (x) 1 2)") ==
          "b = (1 2), v = x, by = 1 ; its default");
    CHECK(bindings("(dialect 'scheme) (define-syntax m (syntax-rules (=>) ((_ t => f) (f t)))) (m 1 => g)") ==
          "t = 1, f = g");
    CHECK(bindings("(dialect 'lfe) (defmacro m ((a (list b c)) `(f ,a ,b ,c))) (m 1 (2 3))") == "a = 1, b = 2, c = 3");
    CHECK(bindings("(dialect 'hql) (macro m [a & more] `(f ~a ~@more)) (m 1 2)") == "a = 1, more = (2)");
}

TEST_CASE_FIXTURE(InsideBench, "looking inside costs no cycle") {
    const std::string text =
        "(defmacro a (x &optional (y 1)) (print x) (gc) `(list ,x ,@(list y) `(,,x)))"
        "(defsyntax b (((k v) ...) (list (a v) ...))) (defmacro c ((list x) `(b (,x ,x))))"
        "(when \"s\" (dotimes (i 2) (c [1 #'f])))";
    CHECK(record(text).expansion.steps.size() == 5);
    HostedMachine unobserved(tested_firmware());
    unobserved.run(text, {.job = Job::Expand});
    CHECK(unobserved.machine().cycles() == hosted.machine().cycles());
    CHECK(unobserved.machine().snapshot() == hosted.machine().snapshot());
}
