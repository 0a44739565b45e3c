#include "apps/gui/workbench/event_breakpoints.hpp"
#include "apps/gui/workbench/moved_lines.hpp"
#include "assembler/assembler.hpp"
#include "lisp/operand_names.hpp"
#include "support/files.hpp"
#include "support/hex.hpp"
#include "support/scratch.hpp"
#include "support/text.hpp"
#include "workbench/bench.hpp"

using namespace l65;

namespace {

// Assembles shout.s in a scratch folder, after replacing some of its text.
RomFiles build_shout(const Scratch& scratch, const std::map<std::string, std::string>& edits = {}) {
    std::string source = read_file(SOURCE_DIR "/tests/workbench/shout.s");
    for (const auto& [from, to] : edits) source.replace(source.find(from), from.size(), to);
    assembler::Options options;
    options.want_symbols = true;
    assembler::Result result = assembler::assemble_text(source, options);
    REQUIRE(result.ok);
    std::string labels;
    for (const auto& label : result.labels) labels += "al C:" + hex_digits(label.address, 4) + " ." + label.name + '\n';
    result.debug_info.files = {"shout.s"};
    write_file(scratch / "shout.s", source);
    write_file(scratch / "shout.rom", result.image);
    write_file(scratch / "shout.labels", labels);
    write_file(scratch / "shout.dbg", format_debug_info(result.debug_info));
    return {(scratch / "shout.rom").string()};
}

std::string source_at_pc(TestBench& bench) {
    const DebugInfo::Range* range = bench.program().debug_info.range_at(bench.pc());
    REQUIRE(range != nullptr);
    return std::string(trimmed(bench.program().source_lines(range->place.file).at(range->place.line - 1)));
}

}  // namespace

TEST_CASE("a rebuilt ROM is noticed and reloaded, and its breakpoints move with the code") {
    const Scratch scratch;
    TestBench bench(build_shout(scratch));
    Breakpoints& breakpoints = bench.live().breakpoints();
    bench.break_on("got_key", "a == 'b'");
    breakpoints.toggle(bench.at("added") + 5, bench.program().labels);
    bench.break_on("back");
    build_shout(scratch);
    CHECK_FALSE(bench.watched_files.look());

    build_shout(scratch, {{"reset:", "reset: nop\n nop\n"}, {"added:  pla", "added: pla\n cld"}, {"back:", "     "}});
    CHECK(bench.watched_files.look());
    CHECK(bench.watched_files.changed().at(0) == scratch / "shout.rom");
    bench.reload();
    CHECK(bench.watched_files.changed().empty());
    CHECK(breakpoints.list[2].problem == "there is no label 'back'");
    bench.type("ab");
    CHECK(source_at_pc(bench) == "and #$DF");
    bench.run(&Debugger::resume);
    CHECK(bench.pc() == bench.at("got_key"));

    write_file(scratch / "shout.dbg", "g65asm-debug-info 2\nrange half");
    CHECK_THROWS_AS(bench.reload(), FileError);
    CHECK(bench.pc() == bench.at("got_key"));

    build_shout(scratch);
    bench.reload();
    bench.type("a");
    CHECK(bench.pc() == bench.at("back"));
}

TEST_CASE("a snapshot keeps the breakpoints, and another ROM's source") {
    const Scratch scratch;
    TestBench bench(build_shout(scratch));
    bench.save_snapshot(scratch / "a.snapshot");
    bench.break_on("send");
    SUBCASE("in the same ROM") {}
    SUBCASE("once the ROM has been rebuilt") {
        build_shout(scratch, {{"reset:", "reset: nop\n nop\n"}});
        bench.reload();
    }
    bench.load_snapshot(scratch / "a.snapshot");
    bench.live().resume();
    bench.type("a");
    CHECK(source_at_pc(bench) == "send:   sta ACIA_DATA");
}

TEST_CASE("a breakpoint on a Lisp event waits out another ROM") {
    TestBench bench(lisp_program());
    bench.live().breakpoints().list = {
        event_breakpoint(LispEvent::Expansion, "inc", bench.program().debug_interface())};
    bench.load_snapshot(SOURCE_DIR "/tests/workbench/version-2.snapshot");
    CHECK(bench.live().breakpoints().list.at(0).problem == "this ROM is not the Lisp");
    bench.load_snapshot(SOURCE_DIR "/tests/workbench/version-1-lisp.snapshot");
    bench.live().resume();
    CHECK(bench.value_of("(dec 2)") == "1");
    bench.type("(inc 2)\n");
    CHECK(bench.live().stop_reason() == "Breakpoint: macro inc");
}

TEST_CASE("constants are known to watchpoints, conditions and the disassembly") {
    TestBench bench(shout_program());
    const PageView memory(bench.live().machine(), {});
    const auto listed = [&](std::string_view label, int offset = 0) {
        return instruction_text(bench.program(), memory, instruction_at(memory, bench.at(label) + offset));
    };
    CHECK(listed("wait") == "lda ACIA_STATUS");
    CHECK(listed("mix") == "lda #CYCLES");
    CHECK(listed("wait", 3) == "and #$08");
    CHECK(bench.program().labels.name_at(7).empty());  // EXIT is no address
    bench.break_on("HOST_COMMAND", "value != EXIT", Breakpoint::Kind::Write);
    CHECK(bench.live().breakpoints().list[0].description == "write $7F03 (HOST_COMMAND)");
    bench.type("?");
    CHECK(bench.pc() == bench.at("first_byte"));
    CHECK(parse_address("MACRO_TABLE", lisp_program()->labels) == 0x1400);
}

TEST_CASE("a line is followed through an edit") {
    struct Row {
        std::string why, before, after;  // a letter is a line
        int line, moved;
    };
    const auto lines = [](std::string_view letters) {
        std::vector<std::string> all;
        for (const char letter : letters) all.emplace_back(1, letter);
        return all;
    };
    for (const Row& row :
         {Row{"lines added above", "abc", "xyabc", 2, 4}, Row{"lines added below", "abc", "abxc", 2, 2},
          Row{"on both sides of a repeated line", "arbrc", "xarbrcy", 4, 5},
          Row{"changed itself", "abcd", "xabzdy", 3, 4}, Row{"removed", "abcd", "abd", 3, 3},
          Row{"moved", "abcd", "cdab", 1, 3}, Row{"the end is gone", "abcd", "a", 4, 1}}) {
        CAPTURE(row.why);
        CHECK(moved_line(lines(row.before), lines(row.after), row.line) == row.moved);
    }
}

TEST_CASE("Reload loads what has changed, through the file that loaded it") {
    const Scratch scratch;
    write_file(scratch / "main.lisp", "(require 'base) (load \"part.lisp\") (define total (+ (base) (part)))");
    write_file(scratch / "base.lisp", "(defmacro base () 1)");
    write_file(scratch / "part.lisp", "(defun part () 10)");
    write_file(scratch / "other.lisp", "(set! loads (+ loads 1))");
    TestBench bench(lisp_program());
    CHECK_FALSE(bench.can_reload());
    bench.type("(define loads 0)\n");
    for (const char* name : {"main.lisp", "other.lisp"}) bench.open(scratch / name);
    CHECK(bench.value_of("total") == "11");
    const auto reload = [&](const char* name, const char* text, bool afresh = false) {
        write_file(scratch / name, text);
        bench.reload(afresh);
        bench.settle();
        CHECK(bench.watched_files.changed().empty());
        return bench.value_of("(list total loads)");
    };
    CHECK(reload("part.lisp", "(defun part () 20)") == "(21 1)");
    CHECK(reload("base.lisp", "(defmacro base () 2)") == "(22 1)");

    bench.type("(list 1\n");
    CHECK(reload("part.lisp", "(defun part () 30)") == "(32 1)");

    bench.live().breakpoints().list = {event_breakpoint(LispEvent::Collection, "", bench.program().debug_interface())};
    bench.type("(while t (gc))\n");
    REQUIRE(bench.live().paused());
    bench.live().step_back();
    CHECK(reload("other.lisp", "(set! loads 7)") == "(32 7)");

    bench.live().breakpoints().list.clear();
    CHECK(reload("other.lisp", "(define loads (try loads (catch e 'gone)))", true) == "(32 gone)");
}
