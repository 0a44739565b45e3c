#include "apps/gui/workbench/wrapped_text.hpp"

#include "support/text.hpp"

namespace l65 {

WrappedText::WrappedText(std::string_view text, int width) : text_(text) {
    constexpr std::size_t hang = 2;
    width = std::max(width, 2);
    for (std::size_t begin = 0; begin <= text.size();) {
        const std::size_t line_end = std::min(text.find('\n', begin), text.size());
        std::size_t first_word = std::min(text.find_first_not_of(' ', begin), line_end);
        const int later_indent = int(std::min<std::size_t>(first_word - begin + hang, width / 2));
        for (int indent = 0;; indent = later_indent) {
            std::size_t end = after_letters(begin, width - indent, line_end);
            const std::size_t space = text.substr(begin, end - begin).rfind(' ');
            if (end != line_end && space != std::string_view::npos && begin + space > first_word)
                end = begin + space + 1;
            rows_.push_back({begin, end, indent});
            if (end == line_end) break;
            begin = first_word = end;
        }
        begin = line_end + 1;
    }
}

std::size_t WrappedText::after_letters(std::size_t offset, int count, std::size_t end) const {
    while (offset < end && (is_utf8_continuation(text_[offset]) || count-- > 0)) ++offset;
    return offset;
}

WrappedText::Cell WrappedText::cell_of(std::size_t offset) const {
    const auto row = std::ranges::upper_bound(rows_, offset, {}, &Row::begin) - 1;
    return {int(row - rows_.begin()), row->indent + utf8_length(text_.substr(row->begin, offset - row->begin))};
}

std::size_t WrappedText::offset_at(Cell cell) const {
    if (cell.row < 0) return 0;
    const auto index = std::size_t(cell.row);
    if (index >= rows_.size()) return text_.size();
    const Row& row = rows_[index];
    // Where a line goes on, the end of one row is the start of the next.
    const bool goes_on = index + 1 < rows_.size() && rows_[index + 1].begin == row.end;
    const int last_column = utf8_length(text_.substr(row.begin, row.end - row.begin)) - (goes_on ? 1 : 0);
    return after_letters(row.begin, std::min(cell.column - row.indent, last_column), row.end);
}

}  // namespace l65
