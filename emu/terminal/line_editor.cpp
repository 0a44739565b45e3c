#include "terminal/line_editor.hpp"

#include <algorithm>
#include <utility>

#include "support/text.hpp"
#include "terminal/utf8.hpp"

namespace l65 {

void EditedLine::insert(std::u32string_view letters) {
    text_.insert(caret_, letters);
    caret_ += letters.size();
}

std::size_t EditedLine::word_start() const {
    std::size_t at = caret_;
    while (at > 0 && !is_word_letter(text_[at - 1])) --at;
    while (at > 0 && is_word_letter(text_[at - 1])) --at;
    return at;
}

std::size_t EditedLine::word_end() const {
    std::size_t at = caret_;
    while (at < text_.size() && !is_word_letter(text_[at])) ++at;
    while (at < text_.size() && is_word_letter(text_[at])) ++at;
    return at;
}

std::size_t EditedLine::line_start(std::size_t at) const { return at == 0 ? 0 : text_.rfind(U'\n', at - 1) + 1; }

std::size_t EditedLine::line_end(std::size_t at) const { return std::min(text_.find(U'\n', at), text_.size()); }

// Past the first or last line lies another entry. So it does from one that has just been recalled, for browsing.
void EditedLine::move_to_line(bool up) {
    const std::size_t start = line_start(caret_);
    const bool browsing = age_ > 0 && caret_ == text_.size() && encode_utf8(text_) == history[history.size() - age_];
    if (up && (browsing || start == 0)) return recall(age_ + 1);
    if (!up && line_end(caret_) == text_.size()) return recall(age_ - std::min<std::size_t>(age_, 1));
    const std::size_t other = up ? line_start(start - 1) : line_end(caret_) + 1;
    caret_ = std::min(other + caret_ - start, line_end(other));
}

void EditedLine::erase(std::size_t from, std::size_t to) {
    text_.erase(from, to - from);
    caret_ = from;
}

void EditedLine::recall(std::size_t age) {
    if (age > history.size() || age == age_) return;
    if (std::exchange(age_, age) == 0) draft_ = text_;
    text_ = age == 0 ? draft_ : decode_utf8(history[history.size() - age]);
    caret_ = text_.size();
}

void EditedLine::press(EditKey key) {
    const std::size_t left = caret_ - std::min<std::size_t>(caret_, 1);
    const std::size_t right = std::min(caret_ + 1, text_.size());
    const auto move = [&](std::size_t to) { caret_ = to; };
    switch (key) {
        case EditKey::Backspace:
            return erase(left, caret_);
        case EditKey::Delete:
            return erase(caret_, right);
        case EditKey::KillWord:
            return erase(word_start(), caret_);
        case EditKey::KillToStart:
            return erase(line_start(caret_), caret_);
        case EditKey::KillToEnd:
            return erase(caret_, std::max(line_end(caret_), right));
        case EditKey::Left:
            return move(left);
        case EditKey::Right:
            return move(right);
        case EditKey::WordLeft:
            return move(word_start());
        case EditKey::WordRight:
            return move(word_end());
        case EditKey::Home:
            return move(line_start(caret_));
        case EditKey::End:
            return move(line_end(caret_));
        case EditKey::Up:
        case EditKey::Down:
            return move_to_line(key == EditKey::Up);
        default:
            return;
    }
}

std::u32string EditedLine::take() {
    caret_ = age_ = 0;
    return std::exchange(text_, {});
}

void EditedLine::remember(const std::string& entry) {
    if (trimmed(entry).empty() || (!history.empty() && history.back() == entry)) return;
    history.push_back(entry);
    if (history.size() > most_history) history.erase(history.begin());
}

}  // namespace l65
