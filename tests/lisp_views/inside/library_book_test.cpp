#include "lisp/inside/library_book.hpp"

#include <doctest/doctest.h>

#include "lisp/values/code_text.hpp"

using namespace l65;

TEST_CASE("the library's book comes back as it was stored, and damage to it loses no more than definitions") {
    const Datum form = list_datum({symbol_datum("defmacro"), symbol_datum("m"), list_datum({symbol_datum("f")})});
    const Fingerprint fingerprint{42, {"f"}};
    MacroBook book;
    book.add({fingerprint, "m", std::make_shared<Definition>(Definition{form}), {{.place = {2}}}, list_datum({})});
    Firmware firmware;
    store_library_book(firmware, book);

    const MacroBook::Entry found = LibraryBook(firmware).find(fingerprint, "m", nullptr);
    REQUIRE(found);
    CHECK(print_datum(found->definition->form) == "(defmacro m (f))");
    CHECK(found->sites.at(0).place == DatumPath{2});

    for (std::size_t at = 0; at < firmware.modules.size(); ++at) {
        CAPTURE(at);
        Firmware damaged = firmware;
        damaged.modules[at] = '\x7F';
        if (const MacroBook::Entry entry = LibraryBook(damaged).find(fingerprint, "m", nullptr)) {
            for (const CodeSite& site : entry->sites) {
                CHECK(site.kind == InsideEvent::Kind::Call);
                CHECK(datum_at(entry->definition->form, site.place) != nullptr);
            }
        }
        damaged.modules.resize(at);
        CHECK_FALSE(LibraryBook(damaged).find(fingerprint, "m", nullptr));
    }
}
