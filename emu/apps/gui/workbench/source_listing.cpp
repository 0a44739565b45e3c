#include "apps/gui/workbench/source_listing.hpp"

#include <algorithm>
#include <utility>

#include "terminal/brackets.hpp"
#include "terminal/utf8.hpp"

namespace l65 {
namespace {

using Ink = SourceListing::Ink;

int column_after(int column, char32_t letter) {
    constexpr int tab_width = 8;
    return letter == U'\t' ? column + tab_width - column % tab_width : column + 1;
}

int width_of(std::string_view text) {
    int column = 0;
    for (const char32_t letter : decode_utf8(text)) column = column_after(column, letter);
    return column;
}

class Inker {
public:
    // Takes a line without its end.
    std::vector<Ink> inks_of(std::u32string_view line) {
        std::vector<Ink> inks;
        for (const char32_t letter : line) {
            const bool was_in_text = counter_.in_text();
            inks.push_back(ink_of(letter));
            const bool follows_hash = !was_in_text && inks.back() == Ink::Comment && letter != U';';
            if (follows_hash) inks[inks.size() - 2] = Ink::Comment;
        }
        ink_of(U'\n');
        return inks;
    }

private:
    Ink ink_of(char32_t letter) {
        const bool was_in_text = counter_.in_text();
        const auto open = counter_.innermost_open();
        counter_.add(letter);
        if (was_in_text) return last_;
        if (counter_.in_text()) return last_ = letter == U'"' ? Ink::String : Ink::Comment;
        const bool starts_list = std::exchange(opened_, letter == U'(' && counter_.innermost_open() != open);
        if (counter_.innermost_open() != open) return last_ = Ink::Bracket;
        const bool is_operator = !counter_.last_word().empty() && (starts_list || last_ == Ink::Operator);
        return last_ = is_operator ? Ink::Operator : Ink::Plain;
    }

    BracketCounter counter_;
    Ink last_ = Ink::Plain;
    bool opened_ = false;
};

}  // namespace

SourceListing::SourceListing(std::string_view text) {
    Inker inker;
    for (std::size_t begin = 0; begin < text.size(); begin += lines_.back().text.size() + 1) {
        Line& line = lines_.emplace_back();
        line.begin = begin;
        line.text = text.substr(begin, text.find('\n', begin) - begin);
        const std::u32string letters = decode_utf8(line.text);
        const std::vector<Ink> inks = inker.inks_of(letters);
        for (std::size_t at = 0; at < letters.size(); line.width = column_after(line.width, letters[at++])) {
            if (letters[at] <= U' ') continue;
            if (at == 0 || letters[at - 1] <= U' ' || inks[at - 1] != inks[at])
                line.runs.push_back({line.width, inks[at], {}});
            line.runs.back().text += encode_utf8({&letters[at], 1});
        }
        width_ = std::max(width_, line.width);
    }
}

std::pair<int, int> SourceListing::columns_of(std::size_t line, std::size_t begin, std::size_t end) const {
    const Line& shown = lines_.at(line);
    if (shown.runs.empty()) return {};
    const auto column = [&](std::size_t offset) {
        const std::size_t bytes = std::max(offset, shown.begin) - shown.begin;
        return std::max(shown.runs.front().column, width_of(std::string_view(shown.text).substr(0, bytes)));
    };
    return {column(begin), column(end)};
}

std::string SourceListing::word_at(std::size_t line, int column) const {
    for (const Run& run : lines_.at(line).runs) {
        if (column < run.column || column >= run.column + width_of(run.text)) continue;
        if (run.ink != Ink::Plain && run.ink != Ink::Operator) break;
        return run.text.substr(std::min(run.text.find_first_not_of("`,@"), run.text.size()));
    }
    return {};
}

}  // namespace l65
