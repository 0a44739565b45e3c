// The text being typed, which may have several lines, and the entries typed before it.
#pragma once

#include <string>
#include <vector>

#include "support/types.hpp"

namespace l65 {

enum class EditKey : u8 {
    Enter,
    Tab,
    Escape,
    Backspace,
    Delete,
    Left,
    Right,
    WordLeft,
    WordRight,
    Home,
    End,
    Up,
    Down,
    KillWord,
    KillToStart,
    KillToEnd,
    NewLine,  // that is not sent yet
};

class EditedLine {
public:
    static constexpr std::size_t most_history = 1000;

    std::vector<std::string> history;  // oldest first

    const std::u32string& text() const { return text_; }
    std::size_t caret() const { return caret_; }

    void insert(std::u32string_view letters);
    void press(EditKey key);
    // Empties the line.
    std::u32string take();
    void remember(const std::string& entry);

private:
    std::size_t word_start() const;
    std::size_t word_end() const;
    std::size_t line_start(std::size_t at) const;
    std::size_t line_end(std::size_t at) const;
    void move_to_line(bool up);
    void erase(std::size_t from, std::size_t to);
    void recall(std::size_t age);

    std::u32string text_;
    std::size_t caret_ = 0;
    std::size_t age_ = 0;  // how many entries back the one shown is
    std::u32string draft_;
};

}  // namespace l65
