// Images and snapshots whose ROM has another debug interface than this build's.
#include <algorithm>

#include "apps/gui/workbench/event_breakpoints.hpp"
#include "host/image.hpp"
#include "lisp/expansions/hygiene_table.hpp"
#include "lisp/expansions/macro_table.hpp"
#include "lisp/frames/bytecode.hpp"
#include "lisp/frames/code_objects.hpp"
#include "lisp/heap/heap_check.hpp"
#include "lisp/values/inspector.hpp"
#include "lisp_views/stepper/walk.hpp"
#include "support/files.hpp"
#include "support/scratch.hpp"
#include "workbench/bench.hpp"

using namespace l65;

namespace {

constexpr const char* first_image = SAMPLES_DIR "/first-release.image";
constexpr const char* first_snapshot = SAMPLES_DIR "/first-release.snapshot";
constexpr const char* earliest_snapshot = SOURCE_DIR "/tests/workbench/version-1-lisp.snapshot";

}  // namespace

TEST_CASE("what the first release stored runs its own ROM, and is understood by every view") {
    for (const std::string path : {first_image, first_snapshot, earliest_snapshot}) {
        CAPTURE(path);
        TestBench bench(lisp_program());
        bench.open(path);
        bench.settle();
        REQUIRE(bench.is_lisp());
        const RomProgram& program = bench.program();
        CHECK(program.debug_interface().version == 1);
        CHECK(bench.value_of(path == earliest_snapshot ? "(f (twice 2))" : "(f (twice 1))") == "(4 \"kept\")");

        const LispMemory lisp = bench.shown_lisp();
        CHECK(std::ranges::count(macro_table(lisp, program.reference), "(let ((y ,x)) (+ y y))", &MacroEntry::body) ==
              1);
        CHECK_FALSE(hygiene_table(lisp).empty());
        CHECK(bench.shown_frames().empty());
        CHECK(user_globals(lisp).size() == (path == earliest_snapshot ? 2 : 5));
        const Location code = code_of(lisp, find_value(lisp, "f", program.labels).value_or(0)).value_or(Location{});
        CHECK(std::ranges::count(list_bytecode(lisp, code, program.reference, program.labels), "\"kept\"",
                                 &BytecodeLine::operands) == 1);

        bench.step_form("(twice (inc y))", false);
        CHECK(walk(*bench.stepper()) == Lines{"(let ((y (inc y))) (+ y y))", "(let ((y (+ y 1))) (+ y y))"});
        CHECK(bench.stepper()->expansion().steps.at(0).renames.size() == 1);

        bench.showing_copy = false;
        bench.live().breakpoints().list = {event_breakpoint(LispEvent::Collection, "", program.debug_interface())};
        bench.type("(gc)\n");
        REQUIRE(bench.live().paused());
        bench.live().run_to(program.debug_interface().trace_collected.address);
        bench.settle();
        CHECK(check_heap(bench.shown_lisp()).value_or("sound") == "sound");
    }
}

TEST_CASE("a pattern macro of the first release tells its clauses") {
    TestBench bench(lisp_program());
    bench.open(first_snapshot);
    bench.settle();
    bench.step_form("(pick a on b)", false);
    const std::vector<ClauseAttempt>& clauses = bench.stepper()->expansion().steps.at(0).clauses;
    REQUIRE(clauses.size() == 2);
    CHECK(clauses[0].misfit);
    CHECK(clauses[1].matched);
}

TEST_CASE("a Lisp that cannot be looked into has its panels off, says why, and works as before") {
    struct Row {
        std::string from, to, notice;
    };
    for (const Row& row : {Row{" ENTRY_COUNT\n", " OTHER\n", "lack ENTRY_COUNT."},
                           Row{"\nconstant ", "\nconstant 99 DEBUG_INTERFACE_VERSION\nconstant ", "has version 99"},
                           Row{"g65asm-debug-info 1", "g65asm-debug-info 99", "debug information cannot be read"}}) {
        CAPTURE(row.notice);
        const Scratch scratch;
        Image image = read_image(first_image);
        std::string& info = image.firmware.debug_info;
        info.replace(info.find(row.from), row.from.size(), row.to);
        write_file(scratch / "changed.image", serialize_image(image));
        write_file(scratch / "more.lisp", "(define more 7)");

        TestBench bench(lisp_program());
        bench.open(scratch / "changed.image");
        bench.open(scratch / "more.lisp");
        bench.settle();
        CHECK_FALSE(bench.is_lisp());
        CHECK(bench.lisp_notice().starts_with("The Lisp panels are off: "));
        CHECK(bench.lisp_notice().find(row.notice) != std::string::npos);
        CHECK(bench.value_of("(f more)") == "(14 \"kept\")");
        CHECK_THROWS_AS(bench.step_form("(twice 1)", false), InterfaceError);

        bench.save_snapshot(scratch / "kept.snapshot");
        bench.power_cycle();
        CHECK(bench.is_lisp());
        CHECK(bench.lisp_notice().empty());
        bench.open(scratch / "kept.snapshot");
        bench.settle();
        CHECK(bench.lisp_notice().find(row.notice) != std::string::npos);
        CHECK(bench.value_of("more") == "7");
    }
}
