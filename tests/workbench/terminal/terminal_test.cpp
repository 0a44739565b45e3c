#include "terminal/indentation.hpp"
#include "workbench/bench.hpp"

using namespace l65;

TEST_CASE("control characters and ANSI sequences") {
    struct Row {
        std::string why, bytes, text;
    };
    for (const Row& row :
         {Row{"CR LF, and LF alone", "a\r\nb\nc", "a\nb\nc"}, Row{"CR overwrites", "abc\rX", "Xbc"},
          Row{"tab", "a\tb", "a       b"}, Row{"a wrapped line is one line", "0123456789abc", "0123456789abc"},
          Row{"a full row and a newline", "0123456789\r\nx", "0123456789\nx"},
          Row{"rubbing out across a wrap", "0123456789a\b \b\bX", "012345678X "},
          Row{"home and position", "abc\x1B[HX\x1B[2;3HY", "Xbc\n  Y"},
          Row{"up, right, down, left", "ab\ncd\x1B[A\x1B[2CX\x1B[B\x1B[5DY", "ab  X\nYd"},
          Row{"moves stop at the edge", "\x1B[99999999999C\x1B[99AX", "         X"},
          Row{"erase to the end", "abcd\x1B[2G\x1B[K", "a"}, Row{"erase to the start", "abcd\x1B[2G\x1B[1K", "  cd"},
          Row{"erase below", "a\nb\nc\x1B[2;1H\x1B[J", "a\n\n"},
          Row{"clearing keeps the scrollback", "1\n2\n3\n4\n5\x1B[2J\x1B[HX", "1\nX\n\n\n"},
          Row{"delete and insert", "abcd\x1B[2G\x1B[2P\x1B[@X", "aXd"},
          Row{"save and restore", "a\x1B[sbcd\x1B[uX", "aXcd"},
          Row{"titles and modes are swallowed", "\x1B]0;title\a\x1B[?2004h\x1B(Bx", "x"},
          Row{"UTF-8", "λ→%s##", "λ→%s##"}, Row{"bytes that are not UTF-8", "\xFFx\xCEy", "\uFFFDx\uFFFDy"}}) {
        CAPTURE(row.why);
        TerminalScreen screen;
        screen.resize(10, 4);
        for (const char byte : row.bytes) screen.write({&byte, 1});
        CHECK(screen.text() == row.text);
    }
}

TEST_CASE("colours and styles") {
    TerminalScreen screen;
    screen.write("\x1B[1;31;104ma\x1B[22;39mb\x1B[0;38;5;200;7mc\x1B[m\x1B[48;2;255;0;0md");
    const auto& cells = screen.row(0).cells;
    CHECK(cells[0].style == TerminalStyle{.foreground = 1, .background = 12, .bold = true});
    CHECK(cells[1].style == TerminalStyle{.background = 12});
    CHECK(cells[2].style == TerminalStyle{.foreground = 200, .inverse = true});
    CHECK(terminal_colour(cells[3].style.background) == 0xFF0000);
}

TEST_CASE("resizing wraps afresh, and the scrollback is bounded") {
    TerminalScreen screen;
    screen.resize(4, 5);
    screen.write("(one two)\n> ");
    screen.resize(40, 5);
    CHECK(screen.cursor() == TerminalPlace{1, 2});
    const auto [from, to] = screen.word_at({0, 6});
    CHECK(screen.text(from, to) == "two");
    screen.resize(3, 5);
    screen.write("x");
    CHECK(screen.text() == "(one two)\n> x");
    screen.write(std::string(TerminalScreen::most_rows * 2, '\n'));
    CHECK(screen.end_row() - screen.first_row() == TerminalScreen::most_rows);
}

TEST_CASE("editing, history and completion") {
    Terminal terminal;
    const auto line = [&] { return encode_utf8(terminal.line.text()); };
    terminal.type("first\r\n\nsecond\r(λ b)");
    CHECK(terminal.take_input(100) == "first\r");
    CHECK(terminal.line.history == std::vector<std::string>{"first", "second"});
    for (const EditKey key : {EditKey::WordLeft, EditKey::Left, EditKey::Backspace}) terminal.press(key);
    terminal.type("a");
    CHECK(line() == "(a b)");
    for (int count = 0; count < 3; ++count) terminal.press(EditKey::Up);
    CHECK(line() == "first");
    for (int count = 0; count < 3; ++count) terminal.press(EditKey::Down);
    CHECK(line() == "(a b)");
    terminal.press(EditKey::KillWord);
    terminal.type("mac");
    terminal.complete({"macroexpand", "macro?", "map"});
    CHECK(line() == "(a macro");
    terminal.cancel();
    CHECK(terminal.waiting() == 0);

    terminal.line_editing = false;
    terminal.type("x");
    terminal.press(EditKey::Up);
    CHECK(terminal.take_input(100) == "x\x1B[A");
}

TEST_CASE("a bracket is matched in an earlier line, and whole forms are kept") {
    Terminal terminal;
    terminal.screen.resize(8, 5);
    terminal.type("(when (a b)\n");
    terminal.screen.write("> (when (a b)\r\n.. ");
    terminal.type("(c)");
    CHECK(terminal.matching_brackets() == std::pair{TerminalPlace{2, 3}, TerminalPlace{2, 5}});
    terminal.type(")");
    CHECK(terminal.matching_brackets() == std::pair{TerminalPlace{0, 2}, TerminalPlace{2, 6}});
    terminal.type(" '(d)");
    terminal.press(EditKey::Enter);
    CHECK(terminal.forms() == std::vector<std::string>{"(when (a b)\n(c))", "'(d)"});
}

TEST_CASE("a line is indented by the brackets that are open") {
    for (const auto& [text, spaces] : std::map<std::u32string, int>{{U"(defun f (x)", 2},
                                                                    {U"(DEFUN f (x)\n  (if (g x) ; (why", 6},
                                                                    {U"(let ((a 1)", 6},
                                                                    {U"(let ((a 1))", 2},
                                                                    {U"(list", 2},
                                                                    {U"(list #\\( \")\"", 6},
                                                                    {U"(f [one two", 4},
                                                                    {U"'(one two", 2},
                                                                    {U"(print \"one", 0},
                                                                    {U"(f #| a", 0},
                                                                    {U"(f)", 0}}) {
        const std::string shown = encode_utf8(text);
        CAPTURE(shown);
        CHECK(indentation_after(text) == spaces);
    }
}

TEST_CASE("Enter indents, and a paste stays as it is") {
    TestBench bench(lisp_program());
    for (const char* line : {"(defun f (x)", "(if x", "1", "2))"}) {
        bench.type(line);
        bench.terminal.press(EditKey::Enter);
        bench.settle();
    }
    CHECK(bench.terminal.screen.text().ends_with("> (defun f (x)\n..  (if x\n..      1\n..      2))\nf\n> "));
    CHECK(bench.type("(list 1\r\n2 \"a\n b\")\n") == "(list 1\n.. 2 \"a\n..  b\")\n(1 2 \"a\\n b\")\n> ");

    bench.type("(read-line)\n");
    bench.type("a smile (:");
    bench.terminal.press(EditKey::Enter);
    bench.settle();
    CHECK(bench.terminal.line.text().empty());
    CHECK(bench.terminal.line.history.back() == "a smile (:");
}

TEST_CASE("an entry of several lines is recalled and edited whole") {
    Terminal terminal;
    const auto press = [&](std::initializer_list<EditKey> keys) {
        for (const EditKey key : keys) terminal.press(key);
        return encode_utf8(terminal.line.text());
    };
    using enum EditKey;
    terminal.type("first\n(+ 1\n2\n3)\n(given\nup\n");
    terminal.cancel();
    CHECK(terminal.line.history == std::vector<std::string>{"first", "(+ 1\n2\n3)", "(given\nup"});
    CHECK(press({Up, Up, Up}) == "first");
    CHECK(press({Down}) == "(+ 1\n2\n3)");
    CHECK(terminal.matching_brackets() == std::pair{TerminalPlace{0, 0}, TerminalPlace{2, 4}});
    CHECK(press({Left, Up, KillToStart}) == "(+ 1\n\n3)");
    terminal.type("7");
    CHECK(press({NewLine}) == "(+ 1\n7\n  \n3)");
    terminal.press(Enter);
    CHECK(terminal.take_input(100) == "(+ 1\r");
    CHECK(terminal.line.history.back() == "(+ 1\n7\n  \n3)");
}

TEST_CASE("Tab lists the names that fit, until the next key") {
    using Rows = std::vector<std::string>;
    Terminal terminal;
    terminal.screen.resize(16, 5);
    const Rows names{"map", "macro", "mapcar", "max", "match", "car"};
    terminal.type("(ma");
    terminal.complete(names);
    CHECK(terminal.choice_rows(3) == Rows{"macro   match", "map     max", "mapcar"});
    CHECK(terminal.choice_rows(2) == Rows{"macro   map", "and 3 more"});
    terminal.type("x");
    CHECK(terminal.choice_rows(3).empty());
    terminal.complete(names);
    CHECK(terminal.choice_rows(3).empty());
}

TEST_CASE("a long paste reaches another ROM whole") {
    TestBench bench(shout_program());
    std::string text;
    for (int number = 0; number < 3000; ++number) text += std::to_string(number) + ' ';
    CHECK(bench.type(text) == text);
}
