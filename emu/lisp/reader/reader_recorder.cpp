#include "lisp/reader/reader_recorder.hpp"

#include <algorithm>
#include <utility>

#include "lisp/inside/step_inside.hpp"
#include "lisp/interface/source_interface.hpp"
#include "lisp/interface/step_interface.hpp"
#include "support/text.hpp"

namespace l65 {
namespace {

std::string token_name(const StepInterface& rom, u8 code) {
    const std::initializer_list<std::pair<u16, const char*>> names{
        {rom.tok_end, "END"},           {rom.tok_open, "OPEN"},         {rom.tok_close, "CLOSE"},
        {rom.tok_atom, "ATOM"},         {rom.tok_quote, "QUOTE"},       {rom.tok_backquote, "BACKQUOTE"},
        {rom.tok_comma, "COMMA"},       {rom.tok_comma_at, "COMMA_AT"}, {rom.tok_function, "FUNCTION"},
        {rom.tok_tilde_at, "TILDE_AT"}, {rom.tok_string, "STRING"},     {rom.tok_name, "NAME"}};
    const auto found = std::ranges::find(names, code, &std::pair<u16, const char*>::first);
    return std::string("TOK_") + (found != names.end() ? found->second : "?");
}

}  // namespace

ReaderRecorder::ReaderRecorder(const LispMemory& lisp, const InputStream& source) : lisp_(lisp), source_(source) {
    const DebugInterface& rom = lisp.rom();
    handlers_.add(rom.steps->token_taken, &ReaderRecorder::on_token);
    handlers_.add(rom.source->read_open, &ReaderRecorder::on_open);
    handlers_.add(rom.source->read_quote, &ReaderRecorder::on_quote);
    handlers_.add(rom.source->read_item, &ReaderRecorder::on_item);
    if (rom.source->read_atom != rom.source->read_item) handlers_.add(rom.source->read_atom, &ReaderRecorder::on_item);
    handlers_.add(rom.source->read_close, &ReaderRecorder::on_close);
    handlers_.add(rom.source->read_quoted, &ReaderRecorder::on_close);
    handlers_.add(rom.steps->form_read, &ReaderRecorder::on_whole);
    handlers_.add(rom.trace_error, &ReaderRecorder::stop);
    if (const auto& quick = rom.steps->quick) {
        handlers_.add(quick->token_open, &ReaderRecorder::on_token);
        handlers_.add(quick->token_close, &ReaderRecorder::on_token);
    }
}

void ReaderRecorder::begin_form() {
    reading_ = {};
    is_reading_ = true;
    in_string_ = false;
    seen_ = source_;
    // To tell a comment from a form, the ROM has had to take a # and hold it.
    const u8 held = lisp_.byte_at(lisp_.rom().steps->held_byte);
    if (held != 0) reading_.text = char(held);
}

void ReaderRecorder::on_mark() {
    if (is_reading_) handlers_.run(*this, lisp_);
}

Reading ReaderRecorder::take() {
    is_reading_ = false;
    return std::exchange(reading_, {});
}

// A stream that is given more text forgets what it had, all of which the ROM had taken by then.
void ReaderRecorder::take_text() {
    if (seen_.text != source_.text) {
        reading_.text += seen_.rest();
        seen_.position = 0;
    }
    if (source_.position > seen_.position)
        reading_.text += source_.text->substr(seen_.position, source_.position - seen_.position);
    seen_ = source_;
}

// A string's token is only its opening quote, so it grows to whatever has been taken when the reader next speaks.
void ReaderRecorder::stop() {
    take_text();
    if (in_string_) reading_.tokens.back().end = reading_.text.size();
    is_reading_ = false;
}

void ReaderRecorder::on_token() {
    if (reading_.tokens.size() == Reading::most_tokens) {
        reading_.cut_short = true;
        is_reading_ = false;
        return;
    }
    const StepInterface& rom = *lisp_.rom().steps;
    take_text();
    const std::string_view text = reading_.text;
    const std::size_t earliest = reading_.tokens.empty() ? 0 : reading_.tokens.back().end;
    const u8 code = lisp_.byte_at(rom.token);
    const bool has_hash = code == rom.tok_open && (lisp_.byte_at(rom.bracket) & rom.hash_bracket) != 0;
    const bool has_two = has_hash || code == rom.tok_comma_at || code == rom.tok_function || code == rom.tok_tilde_at ||
                         code == rom.tok_name;
    std::size_t length = code == rom.tok_end ? 0 : has_two ? 2 : 1;
    if (code == rom.tok_atom) {
        const std::string spelt = lisp_.bytes(rom.token_buffer, lisp_.byte_at(rom.token_length));
        // One with escapes is not as it was written.
        length = text.size() - std::min(text.size(), text.find_first_not_of(" \t\n", earliest));
        if (text.ends_with(spelt)) length = spelt.size();
    }
    length = std::min(length, text.size() - earliest);
    reading_.tokens.push_back({token_name(rom, code), code, text.size() - length, text.size(), reading_.changes.size(),
                               lisp_.machine().cycles()});
    in_string_ = code == rom.tok_string || code == rom.tok_name;
}

void ReaderRecorder::change(ReadChange::Kind kind, Datum datum) {
    if (reading_.tokens.empty()) return;
    take_text();
    if (std::exchange(in_string_, false)) reading_.tokens.back().end = reading_.text.size();
    reading_.changes.push_back({kind, std::move(datum)});
}

void ReaderRecorder::change_to_acc(ReadChange::Kind kind) {
    change(kind, lisp_.decode(lisp_.word_at(lisp_.rom().acc)));
}

void ReaderRecorder::on_open() {
    const StepInterface& rom = *lisp_.rom().steps;
    const u8 closer = lisp_.byte_at(rom.bracket);
    change(ReadChange::Kind::Open, {.kind = closer == ')'                      ? Datum::Kind::List
                                            : closer == '}'                    ? Datum::Kind::Map
                                            : closer == '}' + rom.hash_bracket ? Datum::Kind::Set
                                                                               : Datum::Kind::Vector});
}

void ReaderRecorder::on_quote() {
    const StepInterface& rom = *lisp_.rom().steps;
    const u8 mark = lisp_.byte_at(rom.token);
    change(ReadChange::Kind::Quote, list_datum({symbol_datum(mark == rom.tok_quote       ? "quote"
                                                             : mark == rom.tok_backquote ? "quasiquote"
                                                             : mark == rom.tok_comma     ? "unquote"
                                                                                         : "unquote-splicing")}));
}

void ReaderRecorder::on_whole() {
    change_to_acc(ReadChange::Kind::Whole);
    is_reading_ = false;
}

}  // namespace l65
