// Counts brackets in Lisp text, to tell where a typed form ends, where a comment starts and which brackets pair up.
// It parts the text where the ROM's tokenizer does. Reading is left to the ROM.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/types.hpp"

namespace l65 {

// Places count characters, from the first that the counter took.
struct BracketPair {
    std::size_t open = 0;
    std::size_t close = 0;
    bool outermost = false;
};

class BracketCounter {
public:
    // Takes one character. Returns the pair that it closes, if it does.
    std::optional<BracketPair> add(char32_t letter);
    // Takes UTF-8. Returns the byte at which its first comment to the end of a line starts, if it has one.
    std::optional<std::size_t> add_text(std::string_view text);
    // The same, and a newline after it.
    std::optional<std::size_t> add_line(std::string_view line);

    // Within a string or a comment.
    bool in_text() const { return state_ >= State::LineComment; }
    // No bracket, string or block comment is open, and no quote waits for its form. Ask at the end of a line.
    bool is_complete() const { return open_.empty() && !in_text() && forms_owed_ == 0; }
    std::optional<std::size_t> innermost_open() const {
        return open_.empty() ? std::nullopt : std::optional(open_.back().place);
    }
    // The name or number that the text ends in, if it does.
    const std::string& last_word() const { return word_; }

private:
    enum class State : u8 {
        Between,
        Atom,
        AfterHash,
        Escaped,  // the next character is part of the atom, whatever it is
        AfterUnquote,
        LineComment,
        String,
        StringEscape,
        BlockComment,
    };
    struct OpenBracket {
        std::size_t place;
        int templates;
    };

    std::optional<BracketPair> add_to_code(char32_t letter);
    bool add_after_hash(char32_t letter);
    void add_to_block_comment(char32_t letter);
    void extend_atom(char32_t letter);
    void begin_prefix(int templates);
    void end_form();

    State state_ = State::Between;
    std::size_t place_ = 0;
    std::vector<OpenBracket> open_;
    int templates_ = 0;   // backquotes around the next form, less unquotes: only there is ~ a token
    int forms_owed_ = 0;  // to the quotes and form comments outside all brackets
    int block_comments_ = 0;
    char32_t previous_ = 0;  // within a block comment
    std::string word_;
};

// All the pairs, in order of closing.
std::vector<BracketPair> bracket_pairs(std::u32string_view text);

}  // namespace l65
