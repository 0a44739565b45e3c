#include "lisp/reader/reading.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "lisp/values/code_text.hpp"
#include "support/text.hpp"

namespace l65 {
namespace {

using Change = ReadChange::Kind;

std::string_view noun_for(const Datum& datum) {
    switch (datum.kind) {
        case Datum::Kind::Nil:
            return "the empty list";
        case Datum::Kind::Integer:
            return "number";
        case Datum::Kind::Symbol:
            return "symbol";
        case Datum::Kind::String:
            return "string";
        case Datum::Kind::Vector:
            return "vector";
        case Datum::Kind::Map:
            return "map";
        case Datum::Kind::Set:
            return "set";
        default:
            return "list";
    }
}

std::string named(const Datum& datum) {
    constexpr int longest = 40;
    if (datum.kind == Datum::Kind::Nil) return "nil";
    return fmt::format("the {} {}", noun_for(datum), clipped(print_datum(datum), longest));
}

std::size_t changes_end(const Reading& reading, std::size_t token) {
    return token + 1 < reading.tokens.size() ? reading.tokens[token + 1].first_change : reading.changes.size();
}

}  // namespace

std::size_t Reading::token_at(std::size_t offset) const {
    return std::ranges::upper_bound(tokens, offset, {}, &ReadToken::end) - tokens.begin();
}

std::string_view Reading::text_of(const ReadToken& token) const {
    return std::string_view(text).substr(token.begin, token.end - token.begin);
}

std::string Reading::first_line_of(const ReadToken& token, int most_letters) const {
    const std::string_view all = text_of(token);
    const std::size_t line_end = all.find('\n');
    return clipped(std::string(all.substr(0, line_end)) + (line_end != std::string_view::npos ? "…" : ""),
                   most_letters);
}

std::string Reading::words_for(std::size_t token) const {
    const ReadToken& taken = tokens.at(token);
    const auto own = std::span(changes).subspan(taken.first_change, changes_end(*this, token) - taken.first_change);
    if (own.empty()) {
        if (token + 1 == tokens.size() && !cut_short) return "the reader can make no form of this";
        if (text_of(taken) == ".") return "the next form is the tail of the list";
        return token > 0 && text_of(tokens[token - 1]) == "." ? "it waits to become the tail" : "it adds nothing";
    }
    const Datum& first = own.front().datum;
    if (own.front().kind == Change::Open) return fmt::format("opens a {}", noun_for(first));
    if (own.front().kind == Change::Quote) return fmt::format("the next form goes into ({} …)", first.head());
    std::string made = (taken.name == "TOK_CLOSE" ? "closes " : "makes ") + named(first);
    // An atom after a quote mark is first seen in the list that the mark stands for.
    if (taken.name != "TOK_CLOSE" && own.front().kind == Change::Close && !first.items.empty())
        made = fmt::format("makes {}, which fills ({} …)", named(first.items.back()), first.head());
    return own.back().kind == Change::Whole ? made + "; the form is whole" : made;
}

ReadState Reading::state_after(std::size_t token) const {
    std::vector<Datum> open;
    std::optional<Datum> made;  // finished, but as yet in no list
    std::optional<Change> latest;
    for (std::size_t index = 0; index < changes_end(*this, token); ++index) {
        const auto& [kind, datum] = changes[index];
        made.reset();
        if (kind == Change::Open || kind == Change::Quote) open.push_back(datum);
        if (kind == Change::Item && !open.empty()) open.back().items.push_back(datum);
        if (kind == Change::Close && !open.empty()) open.pop_back();
        if (kind == Change::Whole) open.clear();
        if (kind == Change::Close || kind == Change::Whole) made = datum;
        if (index >= tokens.at(token).first_change) latest = kind;
    }
    const Datum gap{.kind = Datum::Kind::Cut, .text = "…"};
    ReadState state{made.value_or(gap), std::nullopt, int(open.size()), words_for(token)};
    DatumPath place;
    for (const Datum& list : open) place.push_back(list.items.size());
    if (latest == Change::Item && !place.empty()) --place.back();
    if ((latest == Change::Open || latest == Change::Quote) && !place.empty()) place.pop_back();
    if (latest) state.newest = place;
    for (; !open.empty(); open.pop_back()) {
        open.back().items.push_back(std::move(state.form));
        state.form = std::move(open.back());
    }
    return state;
}

}  // namespace l65
