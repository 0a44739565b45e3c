#include "debug/pacer.hpp"
#include "lisp/values/zero_page.hpp"
#include "workbench/bench.hpp"

using namespace l65;

TEST_CASE("a breakpoint stops where its condition holds, and not when it is disabled") {
    TestBench bench(shout_program());
    bench.break_on(" got_key ", "a == $63");
    CHECK(bench.type("abcdc") == "AB");
    CHECK(bench.pc() == bench.at("got_key"));
    CHECK(bench.live().stop_reason().find("got_key") != std::string::npos);
    Breakpoint& point = bench.live().breakpoints().list[0];
    bench.run(&Debugger::resume);
    CHECK(bench.terminal.screen.text() == "ABCD");
    CHECK(point.hits.size() == 2);
    point.enabled = false;
    bench.run(&Debugger::resume);
    CHECK(bench.type("c") == "C");
    CHECK_THROWS_AS(bench.break_on("nowhere"), LabelError);
    CHECK_THROWS_AS(bench.break_on("wait..taken"), LabelError);
}

TEST_CASE("a hit counts once, however often it is replayed, and not at all once its future is abandoned") {
    for (const auto& [place, kind] :
         {std::pair{"got_key", Breakpoint::Kind::Execute}, std::pair{"$7F70", Breakpoint::Kind::Read}}) {
        TestBench bench(shout_program());
        const u64 start = bench.now();
        bench.break_on(place, "", kind);
        const Breakpoint& point = bench.live().breakpoints().list[0];
        bench.type("a");
        const u64 hit = bench.now();
        bench.run(&Debugger::resume);
        bench.live().go_to_cycle(start);
        bench.run(&Debugger::resume);
        CHECK(bench.now() == hit);
        CHECK(point.hits.size() == 1);
        bench.live().go_to_cycle(start);
        bench.edit(Intervention::DiscardInput{});
        CHECK(point.hits.empty());
    }
}

TEST_CASE("a watchpoint stops after the instruction, going forwards or back") {
    TestBench bench(shout_program());
    SUBCASE("a write, with a condition on its value") {
        bench.break_on("keys..sum", "address == sum && value == 3", Breakpoint::Kind::Write);
        bench.type("e");
        CHECK(bench.peek("sum") == 3);
        CHECK(bench.pc() == bench.at("again"));
        CHECK(bench.live().stop_reason() == "Watchpoint: wrote $03 at $0011");
    }
    SUBCASE("a read is not a write") {
        bench.break_on("$7F70", "", Breakpoint::Kind::Read);
        bench.type("e");
        CHECK(bench.pc() == bench.at("got_key"));
        bench.run(&Debugger::resume);
        CHECK(bench.live().waiting_for_input());
    }
    SUBCASE("back") {
        bench.type("c");
        bench.break_on("sum", "", Breakpoint::Kind::Write);
        for (const int sum : {3, 2, 1, 0}) {
            bench.run(&Debugger::run_back);
            CHECK(bench.peek("sum") == sum);
        }
        bench.run(&Debugger::run_back);
        CHECK(bench.now() == 0);
        CHECK(bench.live().stop_reason() == "At the start of the history");
    }
}

TEST_CASE("running back finds a breakpoint that is many checkpoints old") {
    TestBench bench(shout_program());
    bench.type("?" + std::string(5000, 'z'));
    REQUIRE(bench.now() > 2 * Recording::checkpoint_interval);
    bench.break_on("mix");
    bench.run(&Debugger::run_back);
    CHECK(bench.pc() == bench.at("mix"));
}

TEST_CASE("over, out and run-to keep to their level of a recursion") {
    TestBench bench(shout_program());
    bench.break_on("again", "[sum] == 2");
    bench.type("f");
    const u8 s = bench.live().machine().registers().s;
    std::vector<u16> callers;
    for (const CallStack::Frame& frame : bench.live().recent().calls) callers.push_back(frame.caller);
    CHECK(callers == std::vector{bench.at("got_key"), bench.at("add"), bench.at("again")});

    bench.run(&Debugger::step_over);
    CHECK(bench.pc() == bench.at("back"));
    CHECK(bench.live().machine().registers().s == s);
    CHECK(bench.peek("sum") == 6);
    CHECK(bench.live().before().memory[bench.at("sum")] == 2);
    bench.run(&Debugger::step_out);
    CHECK(bench.pc() == bench.at("back"));
    bench.run(&Debugger::step_out);
    CHECK(bench.pc() == bench.at("added"));
    bench.live().run_to(bench.at("taken"));
    bench.settle();
    CHECK(bench.pc() == bench.at("taken"));
    bench.run(&Debugger::step_out);
    CHECK(bench.live().stop_reason() == "There is no call to step out of");
}

TEST_CASE("the recent bus cycles are those of the last instructions") {
    TestBench bench(shout_program());
    bench.break_on("again");
    bench.type("a");
    const std::vector<BusCycle>& cycles = bench.live().recent().bus_cycles;
    const u16 sum = bench.at("sum");
    CHECK(cycles.back() == BusCycle{bench.now() - 1, sum, 1, Access::Write});
    CHECK(cycles[cycles.size() - 2] == BusCycle{bench.now() - 2, sum, 0, Access::DummyWrite});
}

TEST_CASE("a jam pauses, and can be stepped back from or reset") {
    TestBench bench(shout_program());
    bench.type("#");
    CHECK(bench.live().stop_reason().starts_with("The CPU is jammed"));
    bench.live().step_back();
    CHECK(bench.pc() == bench.at("jam"));
    bench.run(&Debugger::resume);
    bench.edit(Intervention::Reset{});
    bench.run(&Debugger::resume);
    CHECK(bench.type("ok") == "OK");
    const MachineState last = bench.state();
    bench.live().go_to_cycle(0);
    bench.live().go_to_cycle(last.cycles);
    CHECK((bench.state() == last));
}

TEST_CASE("code is listed backwards too, and source lines have addresses") {
    TestBench bench(shout_program());
    const RomProgram bare(Firmware{bench.program().firmware->rom}, false, nullptr);
    for (const RomProgram* program : {&bench.program(), &bare}) {
        const auto lines = program->instructions_around({bench.live().machine(), {}}, bench.at("got_key"), 4, 6);
        CHECK(lines[0].address == bench.at("wait"));
        CHECK(lines[5].address == bench.at("taken"));
    }
    const DebugInfo::Place place = bench.program().debug_info.range_at(bench.at("back"))->place;
    CHECK(bench.program().source_lines(place.file).at(place.line - 1) == "back:   nop");
    CHECK(bench.program().location_of_line(place) == Location{bench.at("back")});
    const auto variables = zero_page_variables(bench.program().labels, nullptr);
    REQUIRE(variables.size() == 2);
    CHECK(variables[0].name == "keys");
    CHECK(variables[0].size == 1);
}

TEST_CASE("the pacer keeps fractions of a cycle, and drops a long delay") {
    Pacer pacer;
    u64 total = 0;
    for (int frame = 0; frame < 640; ++frame) {
        const u64 due = pacer.cycles_due(1.0 / 64, 10);
        pacer.spend(due);
        total += due;
    }
    CHECK(total == 100);
    CHECK(pacer.cycles_due(60, 1'000'000) == 250'000);
}

TEST_CASE("what a single step prints is shown at once") {
    TestBench bench(shout_program());
    bench.break_on("send");
    CHECK(bench.type("a").empty());
    bench.run(&Debugger::step_instruction);
    CHECK(bench.terminal.screen.text() == "A");
}
