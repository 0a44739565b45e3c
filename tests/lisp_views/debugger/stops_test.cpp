// Where the debugger stops, and what it shows there.
#include "lisp_views/debugger/debugger_bench.hpp"

namespace l65 {
namespace {

constexpr std::string_view prices = R"((defmacro with-discount (rate form)
  `(- ,form (/ (* ,form ,rate) 100)))

(defun unit-cost (total count)
  (let ((share (/ total count))
        (label 'unit))
    (list label share)))

(defun price (item)
  (with-discount 10
    (cadr (unit-cost (car item)
                     (cadr item)))))

(print (price '(300 3)))
(print (price '(30 0)))
)";

TEST_CASE("an error stops with its message, its expression and every frame's variables") {
    for (const NativeChoice native : native_choices()) {
        DebuggerBench bench(prices, native);
        CHECK(bench.run() == "5 (/ total count)");
        CHECK(bench.message().starts_with("error $06: division by zero"));
        CHECK(bench.backtrace() == "unit-cost:5, price:11, the top-level form:15");
        CHECK(bench.variables(0) == "total=30 count=0");
        CHECK(bench.variables(1) == "item=(30 0)");
        CHECK(bench.run() == "the end");
        CHECK(bench.errors.ends_with("\n  in unit-cost at p.lisp:5\n  in price at p.lisp:11\n"));
    }
}

TEST_CASE("an error that is caught does not stop") {
    DebuggerBench bench("(print (try (car 5) (catch e 'caught)))");
    CHECK(bench.run() == "the end");
    CHECK(bench.output == "caught\n");
}

TEST_CASE("a breakpoint on a function stops at each call, with the arguments in place") {
    for (const NativeChoice native : native_choices()) {
        DebuggerBench bench(prices, native);
        bench.break_at("UNIT-COST");
        for (const std::string_view arguments : {"total=300 count=3", "total=300 count=3", "total=30 count=0"}) {
            CHECK(bench.run().starts_with("5 "));
            CHECK(bench.variables() == arguments);
        }
        CHECK(bench.lisp.breakpoints[0].hits.size() == 3);
    }
}

TEST_CASE("a breakpoint on a line with no code stops at the next that has some") {
    DebuggerBench bench("(defun f (a)\n  ;; a comment\n  (print a)\n  a)\n(f 1)\n");
    bench.break_at("p.lisp:2");
    CHECK(bench.run() == "3 (print a)");
    CHECK(bench.output.empty());
}

TEST_CASE("after the last code of a form, it stops at that") {
    DebuggerBench bench("(defun f (a)\n  (print 1)\n  (+ a\n     1))\n(f 1)\n");
    bench.break_at("p.lisp:4");
    CHECK(bench.run() == "3 (+ a");
}

TEST_CASE("a definition or a begin in a body does not take the function's place") {
    DebuggerBench bench(
        "(defun f (n)\n  (define (square x)\n    (* x x))\n  (begin (square n) (square n))\n  2)\n(f 2)\n");
    bench.break_at("p.lisp:1");
    bench.break_at("p.lisp:5");
    bench.run();
    CHECK(bench.lisp.frames()[0].source->span.line == 1);
    CHECK(bench.run() == "5 2");
}

TEST_CASE("keyword parameters are in place at a function's breakpoint, and a loop's variable is shown once") {
    if (!testing_pages()) return;
    DebuggerBench bench(
        "(defun f (a &optional (b (+ a 1)) &key (c 3))\n  (loop [i 0]\n    (if (< i c) (recur (+ i 1)) (break))))\n"
        "(f 1 20 :c 4)\n");
    bench.break_at("f");
    CHECK(bench.run() == "2 (loop [i 0]");
    CHECK(bench.variables() == "a=1 b=20 c=4");
    CHECK(bench.run() == "3 (break)");
    CHECK(bench.variables() == "a=1 b=20 c=4 i=4");
}

TEST_CASE("a breakpoint on a macro stops at its call") {
    DebuggerBench bench(prices);
    bench.break_at("with-discount");
    CHECK(bench.run() == "10 (with-discount 10");
    CHECK(bench.backtrace().starts_with("macro with-discount:10"));
    CHECK(bench.step(LispStep::Over) == "10 (with-discount 10");
    CHECK(bench.message().starts_with("Expanded to (- (cadr (unit-cost"));
}

TEST_CASE("a macro's body is stepped like any function") {
    DebuggerBench bench("(defmacro m (a)\n  (print a)\n  (list 'quote a))\n(defun f ()\n  (m x))\n");
    bench.break_at("m");
    CHECK(bench.run() == "5 (m x)");
    CHECK(bench.step(LispStep::Into) == "2 (print a)");
    CHECK(bench.backtrace() == "the body of m:2, macro m:5");
    CHECK(bench.variables() == "a=x");
    CHECK(bench.step(LispStep::Out) == "5 (m x)");
    CHECK(bench.message() == "Expanded to 'x");
}

TEST_CASE("a breakpoint holds in a function that has become hot") {
    DebuggerBench bench(
        "(defun f (n)\n  (if (= n 2500)\n      (print n)\n      n))\n"
        "(dotimes (i 3000) (f i))\n");
    bench.break_at("p.lisp:3");
    CHECK(bench.run() == "3 (print n)");
    CHECK(bench.lisp.frames()[0].is_native == testing_pages());
    CHECK(bench.variables(0) == "n=2500");
    CHECK(bench.variables(1) == "i=2500");
    CHECK(bench.run() == "the end");
}

TEST_CASE("a function whose name lies high in the heap is known by it in native code") {
    if (!testing_pages()) return;
    DebuggerBench bench("(define low (make-vector 7000 0))\n(defun high-up (n)\n  n)\n(high-up 1)",
                        NativeChoice::Always);
    bench.break_at("high-up");
    CHECK(bench.run() == "3 n");
    CHECK(bench.backtrace().starts_with("high-up:3"));
}

TEST_CASE("a form is evaluated in any frame, and changes nothing") {
    for (const NativeChoice native : native_choices()) {
        DebuggerBench bench(std::string("(define seen 0) ") + std::string(prices), native);
        bench.break_at("p.lisp:7");
        REQUIRE(bench.run() == "7 (list label share)");
        CHECK(bench.evaluate("(list total count share label)") == "(300 3 100 unit)");
        CHECK(bench.evaluate("(reverse item)", 1) == "(3 300)");
        CHECK(bench.evaluate("share", 1).starts_with("error $02"));
        CHECK(bench.evaluate("(set! seen 1) (set! share 0) (print seen) share") == "1\n0");
        CHECK(bench.evaluate("(list seen share)") == "(0 100)");
        CHECK(bench.evaluate("(while t 1)") == "it did not end within 50000000 cycles");
        CHECK(bench.evaluate("1))") == "it closes more brackets than it opens");
        bench.lisp.breakpoints.clear();
        bench.run();
        CHECK(bench.output == "90\n");
    }
}

TEST_CASE("captured, changed and hidden variables show their values") {
    constexpr std::string_view program = R"((defmacro twice (form) `(let ((n 2)) (* n ,form)))
(defun counter (n step)
  (lambda (&rest more)
    (set! n (+ n step))
    (let ((step 'inner))
      (twice
        (car n)))))
((counter 100000 5) 'a 'b)
)";
    for (const NativeChoice native : native_choices()) {
        DebuggerBench bench(program, native);
        CHECK(bench.run() == "7 (car n)");
        CHECK(bench.evaluate("(list n step)") == "(100005 inner)");
    }
}

TEST_CASE("places and variables last through collections") {
    DebuggerBench bench(prices, NativeChoice::None, true);
    CHECK(bench.run() == "5 (/ total count)");
    CHECK(bench.backtrace() == "unit-cost:5, price:11, the top-level form:15");
    CHECK(bench.variables(1) == "item=(30 0)");
}

TEST_CASE("(break) stops in its caller, even in tail position") {
    if (!testing_pages()) return;
    for (const NativeChoice native : native_choices()) {
        DebuggerBench bench("(defun f (a)\n  (break 'here a))\n(print (f 7))\n", native);
        CHECK(bench.run() == "2 (break 'here a)");
        CHECK(bench.message() == "Stopped at (break here 7)");
        CHECK(bench.variables() == "a=7");
    }
}

TEST_CASE("a breakpoint is a name or a file and a line") {
    CHECK(parse_lisp_breakpoint(" unit-cost ").name == "unit-cost");
    CHECK(parse_lisp_breakpoint("cl:last").name == "cl:last");
    CHECK(parse_lisp_breakpoint("my files/a:b.lisp:80").file == "my files/a:b.lisp");
    for (const char* text : {"", "80", "a.lisp", "a.lisp:0", "a.lisp:x", ":3", "a.lisp:99999999999", "(f)"}) {
        CHECK_THROWS_AS(parse_lisp_breakpoint(text), std::runtime_error);
    }
    const LispSource source("shop/prices.lisp", "");
    CHECK(parse_lisp_breakpoint("prices.lisp:1").is_in(source));
    CHECK(parse_lisp_breakpoint("./shop/prices.lisp:1").is_in(source));
    CHECK_FALSE(parse_lisp_breakpoint("ices.lisp:1").is_in(source));
}

}  // namespace
}  // namespace l65
