#include "terminal/indentation.hpp"

#include <algorithm>
#include <array>

#include "support/letter_case.hpp"
#include "terminal/brackets.hpp"
#include "terminal/utf8.hpp"

namespace l65 {
namespace {

bool takes_body(const std::string& name) {
    constexpr std::array starts{"def", "let", "with-", "when", "if-let", "match", "syntax", "macrolet"};
    constexpr std::array names{"lambda", "fn",    "macro", "unless",  "while",  "repeat",
                               "loop",   "for",   "do",    "dotimes", "dolist", "case",
                               "try",    "catch", "flet",  "labels",  "block",  "once-only"};
    return std::ranges::any_of(starts, [&](const char* start) { return name.starts_with(start); }) ||
           std::ranges::count(names, name) != 0;
}

}  // namespace

int indentation_after(std::u32string_view text, int first_line_shift) {
    BracketCounter counter;
    for (const char32_t letter : text) counter.add(letter);
    counter.add(U'\n');
    const std::optional<std::size_t> open = counter.innermost_open();
    if (!open || counter.in_text()) return 0;
    const std::size_t newline = text.rfind(U'\n', *open);
    const int column = newline == std::u32string_view::npos ? int(*open) + first_line_shift : int(*open - newline - 1);
    std::u32string_view rest = text.substr(*open + 1);
    rest = rest.substr(0, rest.find_first_of(U"\n;"));
    const auto name_size = std::size_t(std::ranges::find_if_not(rest, is_word_letter) - rest.begin());
    const bool is_data = text[*open] != U'(' || name_size == 0 || (*open > 0 && text[*open - 1] == U'\'');
    const std::size_t argument = rest.find_first_not_of(U' ', name_size);
    if (is_data) return std::max(0, column + 1);
    if (argument == std::u32string_view::npos || takes_body(lower_case(encode_utf8(rest.substr(0, name_size)))))
        return std::max(0, column + 2);
    return std::max(0, column + 1 + int(argument));
}

}  // namespace l65
