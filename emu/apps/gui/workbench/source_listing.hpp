// Lisp text as the source panel sets it: in lines of runs, each of one kind and at its own column.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/types.hpp"

namespace l65 {

class SourceListing {
public:
    enum class Ink : u8 { Plain, Bracket, Operator, String, Comment };
    struct Run {
        int column = 0;
        Ink ink = Ink::Plain;
        std::string text;
    };
    struct Line {
        std::size_t begin = 0;  // bytes into the text
        std::string text;
        std::vector<Run> runs;
        int width = 0;
    };

    explicit SourceListing(std::string_view text = {});

    const std::vector<Line>& lines() const { return lines_; }
    int width() const { return width_; }

    // The columns of a line that these bytes of the text cover, without its indentation. They are equal if none is.
    std::pair<int, int> columns_of(std::size_t line, std::size_t begin, std::size_t end) const;
    // The name or number that is shown there, if one is.
    std::string word_at(std::size_t line, int column) const;

private:
    std::vector<Line> lines_;
    int width_ = 0;
};

}  // namespace l65
