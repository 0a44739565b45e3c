#include "lisp_views/debugger/debugger_bench.hpp"

namespace l65 {
namespace {

TEST_CASE("stored sources are read back whole, and no change to their bytes makes a span or a scope stray") {
    DebuggerBench bench("(defun f (a)\n  (let ((b (car a)))\n    (+ b 1)))\n(f '(x))\n", native_choices().back());
    REQUIRE(bench.run() == "3 (+ b 1)");
    const std::string bytes = bench.lisp.tracker.stored(bench.machine.debugger.machine());
    const StoredSources whole = deserialize_sources(bytes);
    CHECK(serialize_sources(whole) == bytes);
    REQUIRE(whole.files.size() == 1);
    CHECK(whole.files[0]->code_line_from(3) == 3);
    CHECK(whole.native.empty() == !testing_pages());

    for (std::size_t at = 0; at < bytes.size(); ++at) {
        CHECK(deserialize_sources(bytes.substr(0, at)).functions.empty());
        std::string changed = bytes;
        changed[at] ^= 0x55;
        bool is_sound = true;
        for (const auto& [code, function] : deserialize_sources(changed).functions) {
            for (const CompiledInstruction& instruction : function->instructions) {
                const SourceSpan& span = instruction.span;
                is_sound = is_sound && (!span || span.text().size() == span.end - span.begin) &&
                           instruction.scope < std::ssize(function->variables);
            }
        }
        CHECK(is_sound);
    }
}

}  // namespace
}  // namespace l65
