#include "host/compression.hpp"

#include <doctest/doctest.h>

#include "host/help_pages.hpp"
#include "host/zstandard.hpp"
#include "support/bytes.hpp"

using namespace l65;

TEST_CASE("only what is whole decompresses") {
    for (const std::size_t size : {0, 1, 128 << 10, 1 << 20}) {
        CAPTURE(size);
        const std::string plain(size, 'x');
        const std::string packed = compress(plain);
        CHECK((decompress(packed) == plain));
        CHECK_THROWS_AS(decompress(packed.substr(0, packed.size() - 1)), FormatError);
        CHECK_THROWS_AS(decompress(packed + 'x'), FormatError);
    }
    CHECK_THROWS_AS(decompress(""), FormatError);
    CHECK_THROWS_AS(decompress("not a frame"), FormatError);
}

TEST_CASE("help that the reference has costs next to nothing") {
    std::string reference;
    for (u32 number = 1; number < 2000; ++number) {
        const std::string name = std::to_string(number * 2654435761U);
        reference.append("builtin\t").append(name).append("\tGroup\t\t").append(name.rbegin(), name.rend()) += '\n';
    }
    const std::string body = reference + help_pages(parse_reference(reference));
    const std::string packed = compress(body, reference);
    CHECK((decompress(packed) == body));
    CHECK(packed.size() < compress("", reference).size() + 500);
}

TEST_CASE("only one whole frame of Zstandard decompresses") {
    const std::string frame("\x28\xB5\x2F\xFD\x20\x02\x11\x00\x00ok", 11);
    CHECK(decompress_zstandard(frame) == "ok");
    CHECK_THROWS_AS(decompress_zstandard(frame.substr(0, frame.size() - 1)), FormatError);
    CHECK_THROWS_AS(decompress_zstandard(frame + 'x'), FormatError);
}
