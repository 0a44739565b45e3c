// A screen and a keyboard for the serial chip.
//
// With line editing on, a line is edited here, and sent whole on Enter for the ROM to echo. With it off, each key is
// sent as a VT100 would send it. Either way input waits in a queue until the machine asks for it, so none is lost.
#pragma once

#include <optional>

#include "terminal/brackets.hpp"
#include "terminal/line_editor.hpp"
#include "terminal/screen.hpp"

namespace l65 {

class Terminal {
public:
    static constexpr std::size_t most_forms = 100;
    static constexpr std::string_view first_prompt = "> ";
    static constexpr std::string_view further_prompt = ".. ";

    TerminalScreen screen;
    EditedLine line;
    bool line_editing = true;
    bool edits_lisp = true;  // so that an entry runs to the end of its form

    // Typed or pasted text. Each line end sends a line, and indents nothing.
    void type(std::string_view text);
    void press(EditKey key);
    // What Tab does while Lisp is being edited.
    void complete(std::vector<std::string> names);
    // The names that the last Tab left to choose from, until the next key: in columns, in at most this many rows.
    std::vector<std::string> choice_rows(std::size_t most_rows) const;
    // To be called when the Lisp waits for input. Unless it asks for more of a form, the entry is over.
    void follow_prompt();
    // Sends a line of its own, and leaves the one being edited alone.
    void submit(std::string_view text);
    // Drops the line being edited, and all that waits.
    void cancel();

    std::size_t waiting() const { return outgoing_.size(); }
    // At most `limit` bytes, up to the end of a line.
    std::string take_input(std::size_t limit);

    // The bracketed forms entered so far, the latest last.
    const std::vector<std::string>& forms() const { return forms_; }

    // Where each letter of the edited text is shown, and then its end. It follows the screen's cursor, and its later
    // lines leave room for the prompt that they will get.
    std::vector<TerminalPlace> edited_places() const;
    // The bracket beside the caret and its partner, which may be in an earlier line of the form.
    std::optional<std::pair<TerminalPlace, TerminalPlace>> matching_brackets() const;

private:
    void enter();
    void end_entry();
    void indent();
    void send(std::string_view bytes) { outgoing_.insert(outgoing_.end(), bytes.begin(), bytes.end()); }
    std::optional<TerminalPlace> place_in_form(std::size_t index) const;

    std::deque<char> outgoing_;
    std::u32string unfinished_;  // the lines so far of a form that is still open
    BracketCounter brackets_;    // has counted them
    std::vector<std::string> forms_;
    std::vector<std::string> choices_;
};

}  // namespace l65
