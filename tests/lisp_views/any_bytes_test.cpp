#include <random>

#include "lisp/expansions/hygiene_table.hpp"
#include "lisp/expansions/macro_table.hpp"
#include "lisp/frames/call_frames.hpp"
#include "lisp/heap/heap_check.hpp"
#include "lisp/heap/heap_use.hpp"
#include "lisp/values/inspector.hpp"
#include "lisp_views/lisp_bench.hpp"

using namespace l65;

TEST_CASE_FIXTURE(LispBench, "every view is safe on memory that has been scribbled over") {
    std::minstd_rand random(6502);
    for (int address = 0; address < rom.stack_top; ++address) hosted.machine().poke(address, random() >> 8);
    for (int page = 0; rom.paged && page < 8; ++page) {
        for (int address = 0; address < page_size; ++address)
            hosted.machine().poke_at({u16(rom.paged->window + address), rom.paged->names_page + page}, random() >> 8);
        for (int address = 1; address < page_size; address += 1001)
            CHECK(summarize_record(lisp, {u16(rom.paged->window + address), rom.paged->names_page + page}).size() <
                  210);
    }
    for (int value = 1; value < 0x10000; value += 202) {
        const Datum datum = lisp.decode(value, {.items = 50});
        REQUIRE(lay_out(datum, 40).spans.size() <= 51);
        REQUIRE(summarize_value(lisp, value).size() < 210);
        value_fields(lisp, value);
    }
    CHECK(interned_symbols(lisp).size() >= rom.builtin_count);
    CHECK(check_heap(lisp));
    CHECK(macro_table(lisp, {}).size() >= 16);
    CHECK(hygiene_table(lisp).size() <= 256);
    CHECK(heap_map(lisp).size() == 0x6300 / 4);
    SourceMap no_source;
    call_frames(lisp, no_source, nullptr);
}
