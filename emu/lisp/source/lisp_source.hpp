// Lisp text as the ROM was given it, and places in it.
#pragma once

#include <memory>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "support/types.hpp"

namespace l65 {

class LispSource {
public:
    // The name is a file's, or empty for text that was typed.
    LispSource(std::string name, std::string_view text, int first_line = 1);

    const std::string& name() const { return name_; }
    const std::string& text() const { return text_; }
    void append(std::string_view more);

    int first_line() const { return first_line_; }
    int last_line() const { return line_of(text_.empty() ? 0 : text_.size() - 1); }
    int line_of(std::size_t offset) const;
    // These two take any of its lines. The text is without the newline.
    std::size_t line_start(int line) const { return line_starts_.at(line - first_line_); }
    std::string_view line_text(int line) const;

    // What the ROM has read and compiled of it so far.
    void add_form(int last_line) { form_ends_.insert(last_line); }
    void add_code_line(int line) { code_lines_.insert(line); }
    const std::set<int>& form_ends() const { return form_ends_; }
    const std::set<int>& code_lines() const { return code_lines_; }
    // This line, or the next that has code in the same top-level form, or else that form's last. Between forms, it is
    // the next form.
    std::optional<int> code_line_from(int line) const;

private:
    std::string name_;
    std::string text_;
    int first_line_;
    std::vector<std::size_t> line_starts_{0};
    std::set<int> form_ends_;
    std::set<int> code_lines_;
};

// The text of one expression. It is false if that is not known.
struct SourceSpan {
    std::shared_ptr<LispSource> source{};
    u32 begin = 0;  // bytes into the text
    u32 end = 0;
    int line = 0;  // of `begin`

    explicit operator bool() const { return source != nullptr; }
    bool operator==(const SourceSpan&) const = default;
    bool is_in_file() const { return source && !source->name().empty(); }
    bool is_on_line_of(const SourceSpan& other) const { return source == other.source && line == other.line; }
    bool contains(const SourceSpan& part) const {
        return source == part.source && begin <= part.begin && part.end <= end;
    }
    std::string_view text() const { return std::string_view(source->text()).substr(begin, end - begin); }
    // "FILE:LINE", with "input" for the name of typed text.
    std::string place() const;
};

}  // namespace l65
