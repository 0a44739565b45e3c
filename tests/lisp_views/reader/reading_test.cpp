#include "lisp_views/inside/inside_bench.hpp"

using namespace l65;

namespace {

Lines tokens_of(const Reading& reading) {
    Lines lines;
    for (const ReadToken& token : reading.tokens)
        lines.push_back(std::string(reading.text_of(token)) + ' ' + token.name.substr(4));
    return lines;
}

Lines forms_of(const Reading& reading) {
    Lines lines;
    for (std::size_t token = 0; token < reading.tokens.size(); ++token)
        lines.push_back(print_datum(reading.state_after(token).form));
    return lines;
}

}  // namespace

TEST_CASE_FIXTURE(InsideBench, "each token has its characters, and the code that the specification gives it") {
    const Reading& reading = record("`(Ab ,c ; why\n\t,@d '12 \"x \\\" y\")").reading;
    CHECK(tokens_of(reading) == Lines{"` BACKQUOTE", "( OPEN", "Ab ATOM", ", COMMA", "c ATOM", ",@ COMMA_AT", "d ATOM",
                                      "' QUOTE", "12 ATOM", "\"x \\\" y\" STRING", ") CLOSE"});
    CHECK(reading.tokens[0].code == 5);
    CHECK(reading.tokens[3].code == 6);
    CHECK(reading.tokens[5].code == 7);
    CHECK(reading.is_whole());
    CHECK(reading.token_at(3) == 2);
    CHECK(reading.token_at(4) == 3);
}

TEST_CASE_FIXTURE(InsideBench, "the list grows with each token") {
    CHECK(forms_of(record("(f (g 1) 'x)").reading) == Lines{"(…)", "(f …)", "(f (…))", "(f (g …))", "(f (g 1 …))",
                                                            "(f (g 1) …)", "(f (g 1) '…)", "(f (g 1) 'x …)",
                                                            "(f (g 1) 'x)"});
    CHECK(last.reading.state_after(5).newest == DatumPath{1});
    CHECK(last.reading.words_for(5) == "closes the list (g 1)");
    CHECK(forms_of(record("'(a . b)").reading).back() == "'(a . b)");
    CHECK(forms_of(record("[1 {a: 2}]").reading).at(2) == "[1 {…}]");
    CHECK(forms_of(record("42").reading) == Lines{"42"});
}

TEST_CASE_FIXTURE(InsideBench, "the reading is that of the latest form, whatever its line ends") {
    CHECK(tokens_of(record("(a b)\r\n#| c |# (d\r\n e)").reading) == Lines{"( OPEN", "d ATOM", "e ATOM", ") CLOSE"});
    CHECK(tokens_of(record("#'car").reading) == Lines{"#' FUNCTION", "car ATOM"});
}

TEST_CASE_FIXTURE(InsideBench, "a form that cannot be read has its tokens up to the error") {
    const Reading& reading = record("(a b]").reading;
    CHECK_FALSE(last.error.empty());
    CHECK_FALSE(reading.is_whole());
    CHECK(tokens_of(reading) == Lines{"( OPEN", "a ATOM", "b ATOM", "] CLOSE"});
    CHECK(reading.words_for(3) == "the reader can make no form of this");
}
