#include "apps/gui/workbench/wrapped_text.hpp"

#include <doctest/doctest.h>

#include <string>

#include "support/text.hpp"

using namespace l65;

TEST_CASE("a field's lines wrap after a space, and every place in them can be clicked") {
    const std::string text = "(list one λλλ three)\n\n  abcdefghijklmnop";
    const WrappedText wrapped(text, 12);
    std::string shown;
    for (const WrappedText::Row& row : wrapped.rows())
        shown += std::string(row.indent, ' ') + text.substr(row.begin, row.end - row.begin) + '|';
    CHECK(shown == "(list one |  λλλ three)||  abcdefghij|    klmnop|");
    for (std::size_t offset = 0; offset <= text.size(); ++offset) {
        if (!is_utf8_continuation(text[offset])) CHECK(wrapped.offset_at(wrapped.cell_of(offset)) == offset);
    }
    CHECK(wrapped.offset_at({0, 50}) == 9);
    CHECK(wrapped.offset_at({50, 0}) == text.size());
}
