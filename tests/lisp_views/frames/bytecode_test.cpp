#include "lisp/frames/bytecode.hpp"

#include <algorithm>

#include "lisp/frames/call_frames.hpp"
#include "lisp/frames/code_objects.hpp"
#include "lisp/frames/native_stack.hpp"
#include "lisp/values/records.hpp"
#include "lisp_views/lisp_bench.hpp"

using namespace l65;

namespace {

std::vector<CallFrame> backtrace(const LispMemory& lisp) {
    SourceMap no_source;
    return call_frames(lisp, no_source, nullptr);
}

}  // namespace

TEST_CASE_FIXTURE(LispBench, "bytecode is listed with its constants, and jumps land on instructions") {
    evaluate("(defun pick (x) (if x 'yes (pick 1)))");
    const Location code = code_of(lisp, global("pick")).value_or(Location{});
    const auto lines = list_bytecode(lisp, code, program().reference, program().labels);
    CHECK(std::ranges::count(lines, "yes", &BytecodeLine::operands) == 1);
    int jumps = 0;
    for (const BytecodeLine& line : lines) {
        CHECK((code_around(lisp, {line.address, code.page}) == code));
        const std::size_t arrow = line.operands.find("→ $");
        if (arrow == std::string::npos) continue;
        jumps +=
            int(std::ranges::count(lines, parse_number(line.operands.substr(arrow + 4, 5)), &BytecodeLine::address));
    }
    CHECK(jumps >= 1);
}

TEST_CASE_FIXTURE(LispBench, "a small constant is listed as the number that it is") {
    evaluate("(defun pair () (list 5 127))");
    const Location code = code_of(lisp, global("pair")).value_or(Location{});
    const auto lines = list_bytecode(lisp, code, program().reference, program().labels);
    CHECK(lines.at(0).name + ' ' + lines.at(0).operands == "SMALL 5");
    CHECK(lines.at(1).name + ' ' + lines.at(1).operands == "PUSH_SMALL 127");
}

TEST_CASE_FIXTURE(LispBench, "the backtrace has the functions, and then the macro that called them") {
    if (testing_pages()) evaluate("(native nil)");
    evaluate("(defun spin () (while t)) (defun outer () (list (spin))) (defmacro m () (list (outer)))");
    REQUIRE(hosted.run("(m)", {.max_cycles = 1'000'000}).end == RunEnd::CycleLimit);
    const std::vector<CallFrame> frames = backtrace(lisp);
    REQUIRE(frames.size() >= 3);
    CHECK(frames[0].name == "spin");
    CHECK(frames[1].name == "outer");
    CHECK(frames.back().title() == "macro m");
}

TEST_CASE_FIXTURE(LispBench,
                  "the backtrace knows of native code and of its translation" * doctest::skip(!testing_pages())) {
    evaluate("(defun spin () (while t)) (defun outer () (list (spin)))");
    CHECK_FALSE(runs_native_code(lisp));
    REQUIRE(hosted.run("(outer)", {.max_cycles = 1}).end == RunEnd::CycleLimit);
    bool has_translated = false;
    for (int slice = 0; slice < 5'000; ++slice) {
        hosted.machine().run(200);
        has_translated = has_translated || is_translating(lisp);
    }
    CHECK(has_translated);
    CHECK_FALSE(is_translating(lisp));
    REQUIRE(runs_native_code(lisp));
    const std::vector<CallFrame> frames = backtrace(lisp);
    CHECK(std::ranges::count(frames, "outer", &CallFrame::name) == 1);
}

TEST_CASE_FIXTURE(LispBench, "the backtrace passes through the library") {
    if (testing_pages()) evaluate("(native nil)");
    evaluate("(defun spin (x) (while t)) (defun outer () (list (filter spin '(1))))");
    REQUIRE(hosted.run("(outer)", {.max_cycles = 1'000'000}).end == RunEnd::CycleLimit);
    const std::vector<CallFrame> frames = backtrace(lisp);
    REQUIRE(frames.size() >= 3);
    CHECK(frames[0].name == "spin");
    CHECK_FALSE(lisp.in_heap(frames[1].instruction.address | 1));
    CHECK(std::ranges::count(frames, "outer", &CallFrame::name) == 1);
}

TEST_CASE_FIXTURE(LispBench, "a frozen constant is listed as its value" * doctest::skip(!testing_pages())) {
    const std::string constant = R"((a "b" (1 . 2) 100000 [3]))";
    evaluate("(defun f () '" + constant + ") (try (range 9000) (catch e 1))");
    const auto lines =
        list_bytecode(lisp, code_of(lisp, global("f")).value_or(Location{}), program().reference, program().labels);
    CHECK(lines.at(0).operands == constant);
    CHECK_FALSE(lines.at(0).constant);
}

TEST_CASE_FIXTURE(LispBench, "a built-in is listed before it has a symbol" * doctest::skip(!testing_pages())) {
    REQUIRE(global("sort") == rom.unbound);
    const Location record = directory_record(lisp, "sort").value_or(Location{});
    const Location code = code_of_record(lisp, record).value_or(Location{});
    CHECK(lisp.name_of_code(code) == "sort");
    int calls = 0;
    for (const BytecodeLine& line : list_bytecode(lisp, code, program().reference, program().labels)) {
        CHECK(line.operands.find("no value") == std::string::npos);
        if (line.function && code_around(lisp, code_start(lisp, *line.function)) == line.function) ++calls;
    }
    CHECK(calls > 0);
    evaluate("(define it sort)");
    CHECK((code_of(lisp, global("it")) == code));
}
