// Text broken into rows for a field of some width, and the way between a place in it and a row and column.
#pragma once

#include <string_view>
#include <vector>

namespace l65 {

class WrappedText {
public:
    struct Row {
        std::size_t begin = 0;  // bytes into the text, without the newline
        std::size_t end = 0;
        int indent = 0;  // a row that continues a line hangs under it
    };
    struct Cell {
        int row = 0;
        int column = 0;
    };

    // It breaks after a space if it can. The text must outlive it.
    WrappedText(std::string_view text, int width);

    const std::vector<Row>& rows() const { return rows_; }  // at least one
    Cell cell_of(std::size_t offset) const;
    std::size_t offset_at(Cell cell) const;  // the nearest

private:
    std::size_t after_letters(std::size_t offset, int count, std::size_t end) const;

    std::string_view text_;
    std::vector<Row> rows_;
};

}  // namespace l65
