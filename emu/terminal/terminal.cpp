#include "terminal/terminal.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "support/text.hpp"
#include "terminal/completion.hpp"
#include "terminal/indentation.hpp"

namespace l65 {
namespace {

constexpr std::size_t longest_followed_form = 20'000;  // letters; a longer one is still sent whole

// In the order of EditKey.
constexpr std::array vt100_keys{"\r",     "\t",     "\x1B",   "\b",     "\x7F", "\x1B[D", "\x1B[C", "\x1B[D", "\x1B[C",
                                "\x1B[H", "\x1B[F", "\x1B[A", "\x1B[B", "\x17", "\x15",   "\x0B",   "\r"};

}  // namespace

void Terminal::type(std::string_view text) {
    choices_.clear();
    char32_t previous = 0;
    for (const char32_t letter : decode_utf8(text)) {
        if (letter == U'\r' || letter == U'\n') {
            if (letter != U'\n' || previous != U'\r') line_editing ? enter() : send("\r");
        } else if (!line_editing) {
            send(encode_utf8({&letter, 1}));
        } else if ((letter >= U' ' && letter != U'\uFEFF') || letter == U'\t' || letter == U'\f') {
            line.insert({&letter, 1});
        }
        previous = letter;
    }
}

void Terminal::press(EditKey key) {
    choices_.clear();
    if (!line_editing) {
        send(vt100_keys.at(std::size_t(key)));
    } else if (key == EditKey::Enter || key == EditKey::NewLine) {
        key == EditKey::Enter ? enter() : line.insert(U"\n");
        indent();
    } else {
        line.press(key);
    }
}

// The caret is at the start of a line.
void Terminal::indent() {
    std::u32string before = unfinished_ + line.text().substr(0, line.caret());
    if (before.empty() || !edits_lisp) return;
    before.pop_back();
    line.insert(std::u32string(indentation_after(before, int(first_prompt.size() - further_prompt.size())), U' '));
}

void Terminal::complete(std::vector<std::string> names) {
    BracketCounter typed = brackets_;
    typed.add_text(encode_utf8(line.text().substr(0, line.caret())));
    Completion completion = complete_name(typed, std::move(names));
    line.insert(decode_utf8(completion.insertion));
    choices_ = std::move(completion.choices);
}

std::vector<std::string> Terminal::choice_rows(std::size_t most_rows) const {
    if (choices_.size() < 2 || most_rows == 0) return {};
    const int width = utf8_length(std::ranges::max(choices_, {}, utf8_length)) + 2;
    const std::size_t across = std::max(1, (screen.columns() + 2) / width);
    const std::size_t shown = choices_.size() <= across * most_rows ? choices_.size() : across * (most_rows - 1);
    std::vector<std::string> rows((shown + across - 1) / across);
    for (std::size_t index = 0; index < shown; ++index) {
        std::string& row = rows[index % rows.size()];
        row.append(index / rows.size() * width - utf8_length(row), ' ') += choices_[index];
    }
    if (shown < choices_.size()) rows.push_back(fmt::format("and {} more", choices_.size() - shown));
    return rows;
}

void Terminal::follow_prompt() {
    const TerminalPlace cursor = screen.cursor();
    if (unfinished_.empty() || waiting() != 0 || screen.text({cursor.row, 0}, cursor) == further_prompt) return;
    if (line.text().find_first_not_of(U' ') == std::u32string::npos) line.take();
    end_entry();
}

void Terminal::enter() {
    const std::u32string letters = line.take();
    const std::string text = encode_utf8(letters);
    submit(text);
    unfinished_ += letters + U'\n';
    brackets_.add_line(text);
    if (!edits_lisp || brackets_.is_complete() || unfinished_.size() >= longest_followed_form) end_entry();
}

void Terminal::end_entry() {
    if (!unfinished_.empty()) line.remember(encode_utf8(unfinished_.substr(0, unfinished_.size() - 1)));
    for (const BracketPair& pair : bracket_pairs(unfinished_)) {
        if (!pair.outermost) continue;
        std::size_t first = pair.open;
        while (first > 0 && (unfinished_[first - 1] == U'\'' || unfinished_[first - 1] == U'`')) --first;
        std::string form = encode_utf8(unfinished_.substr(first, pair.close + 1 - first));
        std::erase(forms_, form);
        forms_.push_back(std::move(form));
        if (forms_.size() > most_forms) forms_.erase(forms_.begin());
    }
    unfinished_.clear();
    brackets_ = {};
}

void Terminal::submit(std::string_view text) {
    for (const char byte : text) outgoing_.push_back(byte == '\n' ? '\r' : byte);
    send("\r");
}

void Terminal::cancel() {
    line.take();
    outgoing_.clear();
    choices_.clear();
    end_entry();
}

std::string Terminal::take_input(std::size_t limit) {
    std::string bytes;
    for (; !outgoing_.empty() && bytes.size() < limit && !bytes.ends_with('\r'); outgoing_.pop_front()) {
        bytes += outgoing_.front();
    }
    return bytes;
}

std::vector<TerminalPlace> Terminal::edited_places() const {
    const int margin = edits_lisp ? int(further_prompt.size()) % screen.columns() : 0;
    std::vector<TerminalPlace> places;
    TerminalPlace next = screen.cursor();
    for (const char32_t letter : line.text() + U' ') {
        if (next.column >= screen.columns()) next = {next.row + 1, 0};
        places.push_back(next);
        next = letter == U'\n' ? TerminalPlace{next.row + 1, margin} : TerminalPlace{next.row, next.column + 1};
    }
    return places;
}

// An earlier line has been echoed after a prompt, so its letters are counted back from its end.
std::optional<TerminalPlace> Terminal::place_in_form(std::size_t index) const {
    if (index >= unfinished_.size()) return edited_places()[index - unfinished_.size()];
    i64 row = screen.cursor().row;
    for (auto lines = std::count(unfinished_.begin() + index, unfinished_.end(), U'\n'); lines > 0;) {
        if (--row < screen.first_row()) return std::nullopt;
        if (!screen.row(row).wrapped) --lines;
    }
    i64 column = i64(screen.row(row).cells.size()) - i64(unfinished_.find(U'\n', index) - index);
    while (column < 0 && row > screen.first_row()) column += i64(screen.row(--row).cells.size());
    if (column < 0 || screen.row(row).cells[column].letter != unfinished_[index]) return std::nullopt;
    return TerminalPlace{row, int(column)};
}

std::optional<std::pair<TerminalPlace, TerminalPlace>> Terminal::matching_brackets() const {
    if (line.text().size() > longest_followed_form) return std::nullopt;
    const std::size_t caret = unfinished_.size() + line.caret();
    const std::vector<BracketPair> pairs = bracket_pairs(unfinished_ + line.text());
    auto pair = std::ranges::find(pairs, caret - 1, &BracketPair::close);
    if (pair == pairs.end()) pair = std::ranges::find(pairs, caret, &BracketPair::open);
    if (pair == pairs.end()) pair = std::ranges::find(pairs, caret, &BracketPair::close);
    if (pair == pairs.end()) return std::nullopt;
    const auto open = place_in_form(pair->open);
    const auto close = place_in_form(pair->close);
    if (!open || !close) return std::nullopt;
    return std::pair{*open, *close};
}

}  // namespace l65
