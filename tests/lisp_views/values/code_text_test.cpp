#include "lisp_views/lisp_bench.hpp"
#include "support/text.hpp"

using namespace l65;

TEST_CASE_FIXTURE(LispBench, "code is laid out by its shape") {
    struct Row {
        int width;
        std::string text;
    };
    for (const Row& row : {
             Row{9, "(f λ \"λ\")"},
             Row{20, "(if (> count 0)\n    (print count)\n    'none)"},
             Row{24, "(let ((first-name 1)\n      (second-name 2))\n  (print first-name)\n  second-name)"},
             Row{24, "(let again ((n 10))\n  (again (- n 1)))"},
             Row{24, "(defun square-of (x)\n  `(* ,x ,x))"},
             Row{24, "(a-rather-long-name\n  (f first-argument)\n  (g second-argument))"},
             Row{30, "(defmacro m (a b\n             &optional (c 1)\n             &rest d)\n  a)"},
             Row{12, "(1 2 3 4 5 6\n 7 8 9 10 11\n 12 . 13)"},
             Row{16, "{name: \"a name\"\n size: [1 2 3]}"},
         }) {
        CHECK(lay_out(value_of("'" + row.text), row.width).text == row.text);
    }
}

TEST_CASE_FIXTURE(LispBench, "at any width, the text reads back and each span holds its part") {
    const Datum form = value_of("'(defmacro m (a . b) (let ((x [1 \"s\"])) `(cond ((f ,a) ,@b) (else 'x))))");
    const Datum* part = datum_at(form, {3, 1, 0, 1});
    for (int width = 1; width < 80; width += 6) {
        const CodeText code = lay_out(form, width);
        CHECK(evaluate("'" + code.text) == print_datum(form));
        const CodeText::Span* span = code.span_of(part);
        REQUIRE(span != nullptr);
        CHECK(evaluate(code.text.substr(span->begin, span->end - span->begin)) == "[1 \"s\"]");
        CHECK(code.innermost_at(span->begin) == span);
        for (const std::string_view line : split(code.text, '\n')) CHECK(utf8_length(line) <= std::max(width, 37));
    }
}
