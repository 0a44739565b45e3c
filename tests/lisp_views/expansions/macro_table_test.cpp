#include "lisp/expansions/macro_table.hpp"

#include <algorithm>

#include "lisp_views/lisp_bench.hpp"

using namespace l65;

namespace {

MacroEntry entry_named(const LispMemory& lisp, const std::string& name) {
    const std::vector<MacroEntry> entries = macro_table(lisp, LispBench::program().reference);
    const auto found = std::ranges::find(entries, name, &MacroEntry::name);
    REQUIRE(found != entries.end());
    return *found;
}

}  // namespace

TEST_CASE_FIXTURE(LispBench, "the macro table is decoded from its bytes, with the macros that spilled") {
    evaluate(
        "(defmacro plus (a b) `(+ ,a ,b 7 1000)) (defmacro a-name-too-long-for-an-entry (x) x) (defmacro run (x) x)");
    const MacroEntry plus = entry_named(lisp, "plus");
    CHECK(plus.parameters == "(a b)");
    CHECK(entry_named(lisp, "square").body == "(* ,x ,x)");
    CHECK(plus.body == "(+ ,a ,b 7 1000)");
    CHECK(entry_named(lisp, "run").body.starts_with("procedure $"));
    CHECK(entry_named(lisp, "a-name-too-long-for-an-entry").address == 0);
    u16 token = plus.address + rom.entry_template;
    while (lisp.byte_at(token) != 2) ++token;
    hosted.machine().poke(token, 1);
    CHECK(entry_named(lisp, "plus").body == "(+ ,a ,a 7 1000)");
    CHECK(evaluate("(plus 1 2)") == "1009");
}

TEST_CASE_FIXTURE(LispBench, "an entry's bytes are shown without their padding") {
    using Part = MacroEntryByte::Part;
    evaluate("(defmacro one (a) `(list ,a))");
    const std::vector<MacroEntryByte> bytes = macro_entry_bytes(lisp, entry_named(lisp, "one").address);
    CHECK(std::ranges::count(bytes, Part::Name, &MacroEntryByte::part) == 4);
    CHECK(bytes.at(4).part == Part::Count);
    CHECK(lisp.byte_at(bytes.at(4).address) == 1);
    CHECK(lisp.byte_at(bytes.at(bytes.size() - 2).address) == rom.token_close);
    CHECK(lisp.byte_at(bytes.back().address) == 0);
}

TEST_CASE_FIXTURE(LispBench,
                  "the macro table shows no gensym for parameters with keys" * doctest::skip(!testing_pages())) {
    evaluate("(defmacro o (a &optional b &key c) a) (defmacro k (&key c) c) (defmacro r (a . more) a)");
    CHECK(entry_named(lisp, "o").parameters == "(a ...)");
    CHECK(entry_named(lisp, "k").parameters == "(...)");
    CHECK(entry_named(lisp, "r").parameters == "(a . more)");
}
