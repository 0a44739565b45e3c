// Stepping by lines, forwards and back.
#include "lisp/debugger/lisp_coverage.hpp"
#include "lisp/debugger/lisp_profile.hpp"
#include "lisp_views/debugger/debugger_bench.hpp"

namespace l65 {
namespace {

using enum LispStep;

constexpr std::string_view squares = R"((defun square (x)
  (* x x))
(defun main (a)
  (let ((b (square a)))
    (print b)
    (+ (square b)
       (- a 2))))
(print (main 3))
(print 'done)
)";

constexpr std::string_view varied = R"((defmacro swap! (a b) `(let ((tmp ,a)) (set! ,a ,b) (set! ,b tmp)))
(defun fib (n)
  (if (< n 2)
      n
      (+ (fib (- n 1))
         (fib (- n 2)))))
(defun sum (items)
  (let next ((rest items)
             (total 0))
    (cond ((null? rest)
           total)
          (t
           (next (cdr rest)
                 (+ total (car rest)))))))
(defun mixed (a b)
  (let ((v (vector 1 2 3))
        (add (lambda (x)
               (set! a (+ a x)))))
    (swap! a b)
    (dotimes (i 3)
      (add (vector-ref v i))
      (when (and (odd? i)
                 (> a 0))
        (set! b (* b 20000))))
    (try (car b)
         (catch e
           (set! v 'caught)))
    (map (lambda (x)
           (list x v))
         (list a b))))
(print (fib 3))
(print (sum '(1 16383 2)))
(print (mixed 4 5))
)";

TEST_CASE("step goes into calls, and next over them") {
    for (const NativeChoice native : native_choices()) {
        DebuggerBench bench(squares, native);
        bench.break_at("main");
        CHECK(bench.run() == "4 (let ((b (square a)))");
        CHECK(bench.step(Into) == "2 (* x x)");
        CHECK(bench.step(Out) == "4 (square a)");
        CHECK(bench.message() == "Returned 9");
        CHECK(bench.step(Over) == "5 (print b)");
        CHECK(bench.variables() == "a=3 b=9");
        CHECK(bench.step(Over) == "6 (+ (square b)");
        CHECK(bench.step(Over) == "7 (- a 2)");
        CHECK(bench.step(Over) == "8 (main 3)");
        CHECK(bench.message() == "Returned 82");
        CHECK(bench.step(Over) == "9 (print 'done)");
        CHECK(bench.step(Over) == "the end");
    }
}

TEST_CASE("back undoes next, and what is run again prints nothing again") {
    for (const NativeChoice native : native_choices()) {
        DebuggerBench bench(squares, native);
        bench.break_at("p.lisp:7");
        CHECK(bench.run() == "7 (- a 2)");
        CHECK(bench.step(Back) == "6 (+ (square b)");
        CHECK(bench.step(Back) == "5 (print b)");
        CHECK(bench.evaluate("(list a b)") == "(3 9)");
        CHECK(bench.step(Back) == "4 (let ((b (square a)))");
        CHECK(bench.variables() == "a=3");
        CHECK(bench.step(Back) == "8 (print (main 3))");
        CHECK(bench.run() == "7 (- a 2)");
        CHECK(bench.lisp.breakpoints[0].hits.size() == 1);
        CHECK(bench.run() == "the end");
        CHECK(bench.output == "9\n82\ndone\n");
    }
}

TEST_CASE("back from an error shows a variable before it was changed") {
    for (const NativeChoice native : native_choices()) {
        DebuggerBench bench("(defun f (n)\n  (set! n (- n 5))\n  (/ 10 n))\n(f 5)\n", native);
        CHECK(bench.run() == "3 (/ 10 n)");
        CHECK(bench.step(Back) == "2 (set! n (- n 5))");
        CHECK(bench.variables() == "n=5");
    }
}

TEST_CASE("next and finish keep to their own call of a recursive function") {
    for (const NativeChoice native : native_choices()) {
        DebuggerBench bench(varied, native);
        bench.break_at("p.lisp:5");
        bench.run();
        bench.lisp.breakpoints.clear();
        CHECK(bench.step(Over) == "6 (fib (- n 2))");
        CHECK(bench.variables() == "n=3");
        CHECK(bench.step(Out) == "31 (fib 3)");
        CHECK(bench.message() == "Returned 2");
    }
}

TEST_CASE("finish climbs a deep recursion one call at a time") {
    constexpr std::string_view deep = R"((defun sum (n)
  (if (= n 0)
      (abs n)
      (+ n (sum (- n 1)))))
(print (sum 200))
)";
    for (const NativeChoice native : native_choices()) {
        DebuggerBench bench(deep, native);
        bench.break_at("p.lisp:3");
        REQUIRE(bench.run() == "3 (abs n)");
        bench.lisp.breakpoints.clear();
        CHECK(bench.variables(120) == "n=120");
        for (int n = 1; n <= 110; ++n) {
            REQUIRE(bench.step(Out) == "4 (sum (- n 1))");
            REQUIRE(bench.message() == "Returned " + std::to_string(n * (n - 1) / 2));
            REQUIRE(bench.variables() == "n=" + std::to_string(n));
            REQUIRE(bench.variables(200 - n) == "n=200");
        }
        CHECK(bench.run() == "the end");
        CHECK(bench.output == "20100\n");
    }
}

TEST_CASE("back after a return goes to the last line of the call that was left") {
    for (const NativeChoice native : native_choices()) {
        DebuggerBench bench(squares, native);
        bench.break_at("p.lisp:7");
        bench.run();
        CHECK(bench.step(Out) == "8 (main 3)");
        CHECK(bench.step(Back) == "7 (- a 2)");
    }
}

TEST_CASE("a block that a macro makes a lambda of is stepped as part of its function") {
    constexpr std::string_view blocks = R"((defun f (n unused)
  (try
    (when (> n 0)
      (f (- n 1) 0))
    (car n)
    (catch e
      (print n)))
  (print 'end))
(f 1 7)
)";
    for (const NativeChoice native : native_choices()) {
        DebuggerBench bench(blocks, native);
        bench.break_at("f");
        bench.run();
        bench.lisp.breakpoints.clear();
        CHECK(bench.step(Over) == "3 (when (> n 0)");
        CHECK(bench.backtrace().starts_with("f:3, "));
        CHECK(bench.evaluate("(list n unused)") == "(1 7)");
        CHECK(bench.step(Over) == "4 (f (- n 1) 0)");
        CHECK(bench.step(Over) == "5 (car n)");
        CHECK(bench.output == "0\nend\n");
        CHECK(bench.step(Over) == "7 (print n)");
        CHECK(bench.step(Over) == "8 (print 'end)");
        CHECK(bench.step(Back) == "7 (print n)");
        CHECK(bench.evaluate("n") == "1");
    }
}

std::vector<std::string> every_stop(NativeChoice native) {
    DebuggerBench bench(varied, native);
    bench.break_at("p.lisp:31");
    std::vector<std::string> stops;
    for (std::string place = bench.run(); place != "the end"; place = bench.step(Into)) {
        stops.push_back(place + " | " + bench.message() + " | " + bench.backtrace() + " | " + bench.variables());
    }
    CHECK(bench.output == "2\n16386\n((11 caught) (80000 caught))\n");
    return stops;
}

TEST_CASE("native code stops where bytecode does, with the same variables") {
    const std::vector<std::string> expected = every_stop(native_choices().front());
    CHECK(expected.size() > 60);
    const std::vector<std::string> native = every_stop(native_choices().back());
    for (std::size_t number = 0; number < std::min(native.size(), expected.size()); ++number) {
        REQUIRE(native[number] == expected[number]);
    }
    CHECK(native.size() == expected.size());
}

TEST_CASE("stepping, evaluating, profiling and covering change no cycle count") {
    for (const NativeChoice native : native_choices()) {
        struct EndWatch : RunListener {
            u64 cycle = 0;
            void on_event(const HostEvent& event) override { cycle = event.cycle; }
        } unobserved;
        HostedMachine plain(tested_firmware(), {.native = native});
        plain.run(InputStream::of_file("p.lisp", varied), {.job = Job::Quiet}, unobserved);

        DebuggerBench bench(varied, native);
        LispProfile profile(bench.lisp.tracker);
        LispCoverage coverage(bench.lisp.tracker);
        bench.machine.debugger.add_follower(profile);
        bench.machine.debugger.add_follower(coverage);
        bench.break_at("mixed");
        bench.run();
        for (const LispStep kind : {Over, Over, Into, Back, Back, Into}) bench.step(kind);
        CHECK(bench.evaluate("(fib 5)") == "5");
        bench.lisp.breakpoints.clear();
        CHECK(bench.run() == "the end");
        CHECK(bench.end_cycle == unobserved.cycle);
    }
}

}  // namespace
}  // namespace l65
