#include <doctest/doctest.h>

#include <algorithm>

#include "host/reference.hpp"
#include "reliability/program_generator.hpp"
#include "reliability/veteran.hpp"

namespace l65 {
namespace {

struct BadInput {
    std::string why, text;
    std::vector<int> codes;  // any of these
};

void check_one_error(const std::string& definitions, const std::vector<BadInput>& rows) {
    Veteran lisp;
    lisp.define(definitions);
    for (const BadInput& row : rows) {
        CAPTURE(row.why);
        const std::vector<FormResult> forms = lisp.run(row.text + "\n(kept-closure)");
        CHECK(forms.size() == 2);
        CHECK(forms.back().value == "7");
        const FormResult& form = forms.at(0);
        CAPTURE(form.error);
        CHECK(std::ranges::count(row.codes, form.error_code) == 1);
        CHECK(form.output.empty());
        CHECK(form.error.size() < 1000);
        CHECK(lisp.health() == Veteran::healthy);
    }
}

// Every documented name, but for those that may rightly wreck the machine, end the run or touch files.
std::vector<std::string> harmless_names() {
    const std::vector<std::string> harmful{"poke", "sys", "exit", "save-image", "load"};
    std::vector<std::string> names;
    for (const Reference::Builtin& builtin : parse_reference(tested_firmware().reference).builtins) {
        const std::string without_dialect = builtin.name.substr(builtin.name.find(':') + 1);
        if (std::ranges::count(harmful, without_dialect) == 0) names.push_back(builtin.name);
    }
    return names;
}

std::string random_operand(Dice& dice) {
    return dice.word({"a",     "b",          "x",
                      "x#",    "0",          "1",
                      "2",     "-1",         "255",
                      "16384", "2147483647", "-2147483648",
                      "nil",   "t",          "\"text\"",
                      "\"\"",  ":key",       "key:",
                      "()",    "[]",         "{}",
                      "'a",    "'(1 2)",     "'(1 . 2)",
                      "[1 2]", "{a: 1}",     "(a)",
                      "(a b)", "((a 1))",    "[a 1]",
                      "car",   "list",       "(lambda (a) a)",
                      "&rest", "&optional",  "&",
                      "&env",  "&form",      "_",
                      "...",   "else",       "$ENV"});
}

// Balanced, so that it gets past the reader.
std::string random_form(Dice& dice, const std::vector<std::string>& names, int depth) {
    if (depth == 0 || dice.one_in(3)) return dice.one_in(8) ? dice.pick(names) : random_operand(dice);
    if (dice.one_in(8)) {
        const std::string quote = dice.word({"'", "`", "`", ",", ",@"});
        return quote + random_form(dice, names, depth - 1);
    }
    std::string form = "(";
    if (dice.one_in(4)) {
        form +=
            dice.word({"lambda", "let", "if", "define", "defmacro", "begin", "a", "b", "macrolet", "catch", "case"});
    } else {
        form += dice.one_in(8) ? random_form(dice, names, depth - 1) : dice.pick(names);
    }
    for (int count = dice.below(4); count > 0; --count) form += " " + random_form(dice, names, depth - 1);
    if (dice.one_in(30)) form += " . " + random_operand(dice);
    return form + ")";
}

// Random text may redefine any name but the core's, and may loop until it is interrupted.
template <typename Generate>
void check_survival(int trials, Generate generate) {
    Veteran lisp;
    lisp.define(program_prelude);
    const CheckedLisp::Checkpoint start = lisp.checkpoint();
    for (const int seed : seeds(trials)) {
        Dice dice(seed);
        const std::string text = generate(dice);
        CAPTURE(seed);
        CAPTURE(text);
        lisp.restore(start);
        lisp.define("(define kept-collector gc)");
        std::string after;
        CHECK_NOTHROW(lisp.run(text, {.interrupt_at = 30'000'000, .hang_at = 1'000'000'000});
                      after = lisp.answer("(begin (kept-collector) (kept-closure))"));
        CHECK(after == "7");
    }
}

}  // namespace

TEST_CASE("text that is too big is one error" * doctest::skip(sanitized)) {
    check_one_error("", {{"open brackets", repeated("(", 20'000), {0x08}},
                         {"closed brackets", repeated("(", 20'000) + repeated(")", 20'000), {0x08}},
                         {"square brackets", repeated("[", 20'000) + repeated("]", 20'000), {0x08}},
                         {"braces", repeated("{", 20'000) + repeated("}", 20'000), {0x08}},
                         {"a call on each line", repeated("(a\n", 20'000) + repeated(")\n", 20'000), {0x07, 0x08}},
                         {"a bracket on each line", repeated("(\n", 20'000) + repeated(")\n", 20'000), {0x08}},
                         {"quotes", repeated("'", 20'000) + "x", {0x08}},
                         {"quotes alone", repeated("'", 20'000), {0x08}},
                         {"quotes before a list", repeated("'", 20'000) + "(print 1)", {0x08}},
                         {"backquotes", repeated("`", 20'000) + "x", {0x08}},
                         {"commas", "`" + repeated(",", 20'000) + "x", {0x08}},
                         {"a symbol", repeated("s", 100'000), {0x01}},
                         {"a symbol in a form", "(list " + repeated("s", 100'000) + " (print 1))", {0x01}},
                         {"a string", '"' + repeated("(s) ", 25'000) + '"', {0x07}},
                         {"a string of escapes", "(list \"" + repeated("\\\"", 50'000) + "\" (print 1))", {0x07}},
                         {"a list", "'(" + repeated("1 ", 50'000) + ")", {0x07}},
                         {"a list of symbols", "'(" + numbered("s#", 50'000) + ")", {0x07}},
                         {"a list of strings", "'(" + repeated("\")\" ", 50'000) + ")", {0x07}},
                         {"a vector", "[" + repeated("1 ", 50'000) + "]", {0x07}},
                         {"a number", repeated("9", 500), {0x01, 0x06}},
                         {"a hexadecimal number", "$" + repeated("F", 500), {0x01, 0x06}}});
    CHECK(Veteran().answer("#|" + repeated("(x) ", 25'000)) == "error $01");
}

TEST_CASE("a program that runs away is one error") {
    check_one_error(R"((defun deeper (n) (+ 1 (deeper n)))
                       (defun hoard (items) (hoard (cons 1 items)))
                       (defmacro double (x) `(double (,x ,x)))
                       (defmacro spread (&rest x) `(spread ,@x ,@x))
                       (defmacro nest (x) `(list (nest ,x)))
                       (defmacro reenter () (eval '(reenter)))
                       (defmacro reexpand () (macroexpand-all '(reexpand))))",
                    {{"recursion", "(deeper 1)", {0x08}},
                     {"through map", "(let next ((x 1)) (map next '(1)))", {0x08, 0x07}},
                     {"through apply", "(let next () (list (apply next nil)))", {0x08}},
                     {"through eval", "(begin (defun again () (list (eval '(again)))) (again))", {0x08}},
                     {"through a handler", "(let next () (list (try (error 1) (catch e (next)))))", {0x08}},
                     {"through call/ec", "(let next ((k 1)) (call/ec next))", {0x08, 0x07}},
                     {"pairs", "(hoard nil)", {0x07}},
                     {"strings", "(let next ((s \"s\")) (next (str s s)))", {0x07}},
                     {"symbols", "(let next ((all nil)) (next (cons (gensym) all)))", {0x07}},
                     {"a vector", "(make-vector 1000000)", {0x07, 0x05}},
                     {"a macro that doubles its argument", "(double 1)", {0x0D}},
                     {"the same, only expanded", "(macroexpand-all '(double 1))", {0x0D}},
                     {"a macro that doubles its arguments", "(spread 1)", {0x07, 0x08, 0x0D}},
                     {"a macro inside its expansion", "(nest 1)", {0x0D}},
                     {"a macro that evaluates itself", "(reenter)", {0x0D, 0x08}},
                     {"a macro that expands itself", "(reexpand)", {0x0D, 0x08}}});
}

TEST_CASE("a circular list is one error") {
    check_one_error(R"((define ring (list 1 2 3)) (set-cdr! (cddr ring) ring)
                       (define other (list 1 2 3)) (set-cdr! (cddr other) other)
                       (define knot (list 1)) (set-car! knot knot)
                       (defmacro ring-form () (cons 'list ring))
                       (defmacro ring-parameters () (list 'lambda ring 1)))",
                    {{"length", "(length ring)", {0x05}},
                     {"last", "(last ring)", {0x05}},
                     {"reverse", "(reverse ring)", {0x05, 0x07}},
                     {"append", "(append ring nil)", {0x05, 0x07, 0x08}},
                     {"map", "(map abs ring)", {0x05, 0x07}},
                     {"apply", "(apply + ring)", {0x04, 0x05}},
                     {"splicing", "`(,@ring 1)", {0x05, 0x07, 0x0C}},
                     {"as a culprit", "(+ 1 ring)", {0x05}},
                     {"a knot as a culprit", "(+ 1 knot)", {0x05}},
                     {"as arguments", "(eval (cons 'list ring))", {0x04, 0x05, 0x07, 0x0F}},
                     {"as a body", "(eval (cons 'begin ring))", {0x05, 0x07, 0x0F}},
                     {"as a macro's arguments", "(eval (cons 'and ring))", {0x05, 0x07, 0x08, 0x0E, 0x0F}},
                     {"as an expansion", "(ring-form)", {0x04, 0x05, 0x07, 0x0F}},
                     {"as parameters", "(ring-parameters)", {0x05, 0x07, 0x0F}},
                     {"a knot as a form", "(eval knot)", {0x08}}});
}

TEST_CASE("random bytes do no harm") {
    check_survival(60, [](Dice& dice) {
        std::string text;
        const bool any_byte = dice.one_in(2);
        for (int count = dice.between(1, 400); count > 0; --count) {
            text += any_byte ? char(dice.next()) : dice.pick("()[]{}'`,@~#|\\\";:.$-+01xab \n");
        }
        return text;
    });
}

TEST_CASE("random tokens do no harm") {
    check_survival(60, [names = harmless_names()](Dice& dice) {
        std::string text;
        for (int count = dice.between(1, 200); count > 0; --count) {
            text += dice.one_in(2) ? dice.word({"(", "(", ")", ")", ")", "[", "]", "{", "}", "'", "`", ",", ",@", "."})
                    : dice.one_in(2) ? dice.pick(names)
                                     : random_operand(dice);
            text += dice.one_in(10) ? '\n' : ' ';
        }
        return text;
    });
}

TEST_CASE("random forms do no harm") {
    check_survival(100, [names = harmless_names()](Dice& dice) {
        std::string text;
        for (int count = 0; count < 12; ++count) text += random_form(dice, names, dice.between(1, 4)) + "\n";
        return text;
    });
}

TEST_CASE("a program with a few slips does no harm") {
    check_survival(100, [names = harmless_names()](Dice& dice) {
        std::string text = random_program(dice);
        for (int count = dice.between(1, 3); count > 0; --count) {
            const std::size_t start = std::min(text.find(' ', dice.below(text.size())), text.size());
            const std::size_t length = dice.one_in(2) ? 0 : text.find_first_of("()[] ", start + 1) - start;
            text.replace(start, length, dice.one_in(4) ? " " : " " + random_form(dice, names, 1) + " ");
        }
        return text;
    });
}

TEST_CASE("a built-in gives the same answer to any arguments when every allocation collects") {
    std::vector<std::string> names = harmless_names();
    for (const char* measure : {"gc", "room", "time", "cycles", "peek", "help"}) std::erase(names, measure);
    CheckedLisp lisp;
    const CheckedLisp::Checkpoint start = lisp.checkpoint();
    for (const int seed : seeds(40)) {
        Dice dice(seed);
        // Each argument lies above garbage that only dies just before the call, so the next collection moves it.
        std::string call = "(" + dice.pick(names);
        std::string form = "(let ((junk (list 1 2 3))";
        for (int index = dice.between(1, 3); index > 0; --index) {
            const std::string name = "x" + std::to_string(index);
            call += " " + name;
            form += " (" + name + " ";
            form += dice.word({"1", "2", "70000", "\"text (1)\"", "'name", "(list 1 (* 7 10000))",
                               "(list (list 'a 1) (list 'b 2))", "(str 12 'ab)", "(+ 16383 1)", "(gensym)",
                               "(vector 1 \"s\")", "(lambda all all)", "'(when x (inc y))", "nil"}) +
                    ")";
        }
        form += ") (set! junk nil) " + call + "))";
        CAPTURE(form);
        const auto answer = [&](bool stress) {
            lisp.restore(start);
            lisp.hosted().machine().poke(built_number("gc_stress"), stress ? 1 : 0);
            return summary(lisp.run(form, {.interrupt_at = stress ? CheckedLisp::never : 10'000'000}));
        };
        const std::string plain = answer(false);
        if (plain.find("error $07") == std::string::npos && plain.find("error $10") == std::string::npos) {
            CHECK(answer(true) == plain);
        }
    }
}

}  // namespace l65
