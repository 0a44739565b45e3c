// A Datum as text, on one line or laid out as code, with the place of each of its parts.
#pragma once

#include <array>
#include <string>
#include <vector>

#include "lisp/values/datum.hpp"

namespace l65 {

struct CodeText {
    struct Span {
        std::size_t begin = 0;  // bytes into `text`
        std::size_t end = 0;
        const Datum* datum = nullptr;  // in the tree that was laid out, which must outlive its use
    };

    std::string text;         // no newline at the end
    std::vector<Span> spans;  // in order of `begin`, a collection before its items

    const Span* span_of(const Datum* datum) const;
    const Span* innermost_at(std::size_t offset) const;
};

// Breaks lines to stay within `width` characters, as far as the atoms and the nesting allow.
CodeText lay_out(const Datum& datum, int width);

// For a pane that scrolls sideways: deep code keeps its indentation, even if it then passes `width`.
CodeText lay_out_in_pane(const Datum& datum, int width);

// The same for two versions of one form, whose lines break alike wherever they have the same shape, outside `changed`.
std::array<CodeText, 2> lay_out_alike(const Datum& before, const Datum& after, const Datum* changed, int width);

// On one line, as the ROM prints it.
std::string print_datum(const Datum& datum);

}  // namespace l65
