#include "lisp/source/lisp_source.hpp"

#include <algorithm>

namespace l65 {

LispSource::LispSource(std::string name, std::string_view text, int first_line)
    : name_(std::move(name)), first_line_(first_line) {
    append(text);
}

void LispSource::append(std::string_view more) {
    for (std::size_t at = more.find('\n'); at != std::string_view::npos; at = more.find('\n', at + 1)) {
        line_starts_.push_back(text_.size() + at + 1);
    }
    text_ += more;
}

int LispSource::line_of(std::size_t offset) const {
    return first_line_ + int(std::ranges::upper_bound(line_starts_, offset) - line_starts_.begin()) - 1;
}

std::string_view LispSource::line_text(int line) const {
    const std::string_view rest = std::string_view(text_).substr(line_start(line));
    return rest.substr(0, rest.find('\n'));
}

std::optional<int> LispSource::code_line_from(int line) const {
    const auto code = code_lines_.lower_bound(line);
    const auto form_end = form_ends_.lower_bound(line);
    if (line < first_line_ || form_end == form_ends_.end()) return std::nullopt;
    if (code != code_lines_.end() && *code <= *form_end) return *code;
    const int earlier_form = form_end == form_ends_.begin() ? 0 : *std::prev(form_end);
    if (code == code_lines_.begin() || *std::prev(code) <= earlier_form) return std::nullopt;
    return *std::prev(code);
}

std::string SourceSpan::place() const { return (is_in_file() ? source->name() : "input") + ':' + std::to_string(line); }

}  // namespace l65
