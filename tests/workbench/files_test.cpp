#include "support/files.hpp"

#include <cstdlib>

#include "apps/gui/workbench/clock_text.hpp"
#include "apps/gui/workbench/settings.hpp"
#include "support/bytes.hpp"
#include "support/crc32.hpp"
#include "support/scratch.hpp"
#include "workbench/bench.hpp"

using namespace l65;

TEST_CASE("a snapshot taken inside an instruction, in the past, goes on as the machine did") {
    const Scratch scratch;
    TestBench bench(shout_program());
    bench.type("ab?");
    const u8 sum = bench.peek("sum");
    bench.break_on("first_byte");
    bench.run(&Debugger::run_back);
    bench.live().step_cycle();
    bench.save_snapshot(scratch / "a.snapshot");

    TestBench other(shout_program());
    other.open(scratch / "a.snapshot");
    CHECK(other.live().paused());
    CHECK((other.state() == bench.state()));
    other.run(&Debugger::resume);
    CHECK(other.peek("sum") == sum);
    CHECK(other.terminal.screen.text() == "AB");
}

TEST_CASE("a snapshot of each version opens, with its own ROM and labels") {
    for (const std::string version : {"1", "2", "3"}) {
        CAPTURE(version);
        TestBench bench(shout_program());
        bench.load_snapshot(SOURCE_DIR "/tests/workbench/version-" + version + ".snapshot");
        CHECK(bench.terminal.screen.text() == "KEPT");
        CHECK(bench.peek("keys") == 4);
        bench.type("s!");
        CHECK(bench.exit_status() == 5);
    }
}

TEST_CASE("a snapshot of a paged board is small, and brings its board along") {
    const Scratch scratch;
    // Every window shows page 0 until paging is turned on, so the Lisp's ROM serves only as bytes that are hard to
    // pack.
    std::string rom = lisp_program()->firmware->rom;
    rom.replace(0x3FF0, 14, std::string("\x4C\xF0\xFF.........\xF0\xFF"));
    const Firmware firmware{.rom = rom, .board = *builtin_board("paged")};
    Workbench paged(std::make_shared<const RomProgram>(firmware, false, nullptr), {});
    paged.advance(1000);
    paged.save_snapshot(scratch / "a.snapshot");
    CHECK(file_size(scratch / "a.snapshot") < 200'000);

    TestBench other(shout_program());
    other.open(scratch / "a.snapshot");
    CHECK(other.program().firmware->board.name == "paged");
    CHECK((other.state() == paged.live().machine().snapshot()));
}

TEST_CASE("a damaged snapshot is refused by name, and the machine is as it was") {
    const Scratch scratch;
    TestBench bench(shout_program());
    bench.type("abc");
    bench.save_snapshot(scratch / "good");
    const std::string good = read_file(scratch / "good");
    std::string flipped = good;
    flipped[good.size() / 2] ^= 1;
    ByteWriter later{good.substr(0, good.size() - 4)};
    later.bytes[8] = 4;
    later.number(crc32(later.bytes));
    const MachineState before = bench.state();
    for (const auto& [bytes, cause] :
         std::map<std::string, std::string>{{"", "not a lisp6502 snapshot"},
                                            {good.substr(0, 9), "the snapshot is cut short"},
                                            {good.substr(0, good.size() / 2), "the snapshot is damaged or cut short"},
                                            {flipped, "the snapshot is damaged or cut short"},
                                            {later.bytes, "the snapshot has version 4, from a later release"}}) {
        write_file(scratch / "bad.snapshot", bytes);
        const std::string message = (scratch / "bad.snapshot").string() + ": " + cause;
        CHECK_THROWS_WITH(bench.open(scratch / "bad.snapshot"), message.c_str());
    }
    CHECK_THROWS_AS(bench.save_snapshot(scratch / "no/such/folder"), FileError);
    CHECK((bench.state() == before));
}

TEST_CASE("settings of version 1 open, and survive being saved") {
    const Settings kept = SettingsFile(SOURCE_DIR "/tests/workbench/version-1.json").settings;
    CHECK(kept == Settings{"Machine",
                           {{"REPL", {0.5, 1, 0.5, 0.25, 0.75}}},
                           1600,
                           900,
                           18,
                           "/fonts/mono.ttf",
                           1'790'000,
                           true,
                           true,
                           true,
                           {"(print \"100% ## λ\")"}});
    const Scratch scratch;
    SettingsFile file(scratch / "new/folder/gui.json");
    CHECK(file.problem().empty());
    file.settings = kept;
    file.save();
    CHECK(SettingsFile(scratch / "new/folder/gui.json").settings == kept);
}

TEST_CASE("settings that cannot be read give the defaults, and are never written over") {
    const Scratch scratch;
    for (const auto& [text, cause] : std::map<std::string, std::string>{
             {"{\"version\": 1, \"lay", "it is not JSON"},
             {"[1]", "it has no version"},
             {"{\"version\": 2}", "from a later release"},
             {"{\"version\": 1, \"layout\": \"REPL\", \"history\": 5}", "\"history\" has the wrong kind"}}) {
        write_file(scratch / "gui.json", text);
        const SettingsFile file(scratch / "gui.json");
        CHECK(file.problem().find(cause) != std::string::npos);
        CHECK(file.settings == Settings{});
        file.save();
        CHECK(read_file(scratch / "gui.json") == text);
    }
    write_file(scratch / "gui.json", "\xEF\xBB\xBF{\"version\": 1,\r\n\"font_size\": 9000}");
    CHECK(SettingsFile(scratch / "gui.json").settings.font_size == Settings::largest_font);
}

TEST_CASE("settings live under the XDG directory") {
    setenv("HOME", "/home/ada", 1);
    setenv("XDG_CONFIG_HOME", "/elsewhere", 1);
    CHECK(default_settings_path() == "/elsewhere/lisp6502/gui.json");
    setenv("XDG_CONFIG_HOME", "relative", 1);
    CHECK(default_settings_path() == "/home/ada/.config/lisp6502/gui.json");
}

TEST_CASE("clock rates") {
    CHECK(parse_clock("1.79 MHz") == 1'790'000);
    CHECK(parse_clock("50k") == 50'000);
    CHECK(parse_clock("Unlimited") == 0);
    for (const char* text : {"", "0", "-1", "fast", "1 MB", "1e30", "nan"}) CHECK_FALSE(parse_clock(text));
    CHECK(format_clock(1'790'000) == "1.79 MHz");
    CHECK(format_clock(60) == "60 Hz");
}
