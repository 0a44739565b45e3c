// The profile and the coverage of a Lisp program.
#include "lisp/debugger/lisp_coverage.hpp"
#include "lisp/debugger/lisp_profile.hpp"
#include "lisp_views/debugger/debugger_bench.hpp"

namespace l65 {
namespace {

constexpr std::string_view counted = R"((defmacro twice (x) `(* 2 ,x))
(defun fib (n)
  (if (< n 2)
      n
      (+ (fib (- n 1)) (fib (- n 2)))))
(defun down (n)
  (if (= n 0) (twice (twice 0)) (down (- n 1))))
(defun unused (a)
  a)
(defun main ()
  (+ (fib 15) (down 700) (try (fib 'x) (catch e 0))))
(print (main))
)";

std::vector<NativeChoice> with_hot_code() {
    std::vector<NativeChoice> choices = native_choices();
    if (testing_pages()) choices.push_back(NativeChoice::On);
    return choices;
}

TEST_CASE("a profile counts every call and every cycle once") {
    for (const NativeChoice native : with_hot_code()) {
        CAPTURE(int(native));
        DebuggerBench bench(counted, native);
        LispProfile profile(bench.lisp.tracker);
        bench.machine.debugger.add_follower(profile);
        REQUIRE(bench.run() == "the end");

        std::map<std::string, ProfileRow> rows;
        u64 cycles = 0;
        for (const ProfileRow& row : profile.rows()) {
            rows[row.name] = row;
            cycles += row.own_cycles;
            CHECK(row.own_cycles <= row.total_cycles);
        }
        CHECK(cycles == profile.total_cycles());
        CHECK(rows["fib"].calls == 1973 + 1);
        CHECK(rows["fib"].span.line == 2);
        CHECK(rows["down"].calls == 701);
        CHECK(rows["main"].calls == 1);
        CHECK(rows["main"].total_cycles > rows["fib"].own_cycles + rows["down"].own_cycles);
        CHECK(rows["fib"].own_cycles > 10 * rows["main"].own_cycles);
        CHECK(rows["twice"].kind == ProfileRow::Kind::Macro);
        CHECK(rows["twice"].calls == 2);
        CHECK(rows["unused"].calls == 0);
    }
}

TEST_CASE("coverage counts each line, and lists those that never ran") {
    for (const NativeChoice native : with_hot_code()) {
        CAPTURE(int(native));
        DebuggerBench bench(counted, native);
        LispCoverage coverage(bench.lisp.tracker);
        bench.machine.debugger.add_follower(coverage);
        REQUIRE(bench.run() == "the end");
        LineCoverage lines;
        coverage.add_to(lines);
        CHECK(lines.lcov().find("DA:1,2\nDA:2,1974\nDA:3,1974\nDA:4,987\nDA:5,986\nDA:6,701\nDA:7,701\nDA:8,0\nDA:9,0\n"
                                "DA:10,1\nDA:11,1\nDA:12,1\n") != std::string::npos);
    }
}

}  // namespace
}  // namespace l65
