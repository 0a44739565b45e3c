#include "apps/gui/workbench/source_listing.hpp"

#include <doctest/doctest.h>

using namespace l65;

namespace {

// A letter for the ink of each column.
std::string inks_of(const SourceListing::Line& line) {
    std::string inks;
    for (const SourceListing::Run& run : line.runs) {
        inks.resize(run.column, ' ');
        inks.append(run.text.size(), "pbosc"[std::size_t(run.ink)]);
    }
    return inks;
}

}  // namespace

TEST_CASE("a listing tells operators, strings and comments, over several lines too") {
    const SourceListing listing("(f \"a(\n;\" x) ; (g\n#| a\nb |# #\\( y");
    REQUIRE(listing.lines().size() == 4);
    CHECK(inks_of(listing.lines()[0]) == "bo sss");
    CHECK(inks_of(listing.lines()[1]) == "ss pb c cc");
    CHECK(inks_of(listing.lines()[2]) == "cc c");
    CHECK(inks_of(listing.lines()[3]) == "c cc ppp p");
}

TEST_CASE("a listing finds columns past tabs and wide characters") {
    const std::string text = "(f\n\t(λ ,total)\n  1)";
    const SourceListing listing(text);
    CHECK(listing.columns_of(1, text.find(",total"), text.find(')')) == std::pair(11, 17));
    CHECK(listing.columns_of(2, 0, text.size()) == std::pair(2, 4));
    CHECK(listing.columns_of(0, 4, 6) == std::pair(2, 2));
    CHECK(listing.word_at(1, 13) == "total");
    CHECK(listing.word_at(1, 8).empty());
}
