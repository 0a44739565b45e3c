// How the ROM's reader took one form: the characters, the tokens that it made of them, and the lists as they grew.
#pragma once

#include <optional>

#include "lisp/values/datum.hpp"

namespace l65 {

struct ReadToken {
    std::string name;  // the ROM's, such as TOK_BACKQUOTE
    u8 code = 0;
    std::size_t begin = 0;  // bytes into the reading's text
    std::size_t end = 0;
    std::size_t first_change = 0;  // those from here to the next token's came of this one
    u64 cycle = 0;
};

struct ReadChange {
    enum class Kind : u8 {
        Open,   // `datum` is an empty list, vector, map or set
        Quote,  // `datum` is the list that the mark stands for, as yet with no operand
        Item,   // `datum` joins the innermost that is open
        Close,  // that one has become `datum`
        Whole,  // `datum` is the form
    };

    Kind kind = Kind::Item;
    Datum datum{};
};

// What the reader holds once it has dealt with a token.
struct ReadState {
    Datum form;                       // with … where the next item will go
    std::optional<DatumPath> newest;  // of what this token added, opened or finished
    int open = 0;                     // lists and quotes
    std::string words;                // what the token did, in a sentence
};

struct Reading {
    static constexpr std::size_t most_tokens = 5'000;

    std::string text;  // from the form's first character to the last that was taken
    std::vector<ReadToken> tokens;
    std::vector<ReadChange> changes;
    bool cut_short = false;  // the form has more tokens

    bool is_whole() const { return !changes.empty() && changes.back().kind == ReadChange::Kind::Whole; }
    std::size_t token_at(std::size_t offset) const;  // between two, the later; past them all, their count
    std::string_view text_of(const ReadToken& token) const;
    std::string first_line_of(const ReadToken& token, int most_letters) const;
    ReadState state_after(std::size_t token) const;
    std::string words_for(std::size_t token) const;  // those of that state
};

}  // namespace l65
