#include <fmt/format.h>

#include "lisp/stepper/shown_inside.hpp"
#include "lisp_views/stepper/stepper_bench.hpp"

using namespace l65;

namespace {

using Tab = StepTour::Tab;

std::string place_of(const Stepper& stepper) {
    const StepTour& tour = stepper.tour;
    if (tour.tab() == Tab::Reader) return fmt::format("token {}", tour.token());
    if (tour.tab() == Tab::Inside) return fmt::format("inside {}.{}", stepper.position(), tour.moment());
    return fmt::format("step {}", stepper.position());
}

Lines places(Stepper& stepper, void (StepTour::*move)(), bool (StepTour::*can_move)() const) {
    Lines lines{place_of(stepper)};
    while ((stepper.tour.*can_move)() && lines.size() < 100) {
        (stepper.tour.*move)();
        lines.push_back(place_of(stepper));
    }
    return lines;
}

}  // namespace

TEST_CASE_FIXTURE(StepperBench, "the reader comes before the first step") {
    Stepper& stepper = step("(inc a)");
    CHECK(places(stepper, &StepTour::previous, &StepTour::has_previous) ==
          Lines{"step 0", "token 3", "token 2", "token 1", "token 0"});
    CHECK(places(stepper, &StepTour::next, &StepTour::has_next) ==
          Lines{"token 0", "token 1", "token 2", "token 3", "step 0", "step 1"});
}

TEST_CASE_FIXTURE(StepperBench, "the inside of one step leads to that of the next, and back") {
    Stepper& stepper = step("(inc (dec a))");
    stepper.tour.open(Tab::Inside);
    CHECK(places(stepper, &StepTour::next, &StepTour::has_next) ==
          Lines{"inside 0.0", "inside 0.1", "inside 0.2", "inside 1.0", "inside 1.1", "inside 1.2", "step 2"});
    stepper.tour.open(Tab::Inside);
    CHECK(places(stepper, &StepTour::previous, &StepTour::has_previous) ==
          Lines{"inside 2.0", "inside 1.2", "inside 1.1", "inside 1.0", "inside 0.2", "inside 0.1", "inside 0.0"});
}

TEST_CASE_FIXTURE(StepperBench, "first and last go to the ends of the tab, and then to those of the expansion") {
    Stepper& stepper = step("(inc (dec a))");
    stepper.go_to(1);
    stepper.tour.open(Tab::Inside);
    stepper.tour.last();
    CHECK(place_of(stepper) == "inside 1.2");
    stepper.tour.first();
    CHECK(place_of(stepper) == "inside 1.0");
    stepper.tour.first();
    CHECK(place_of(stepper) == "inside 0.0");
    stepper.tour.open(Tab::Reader);
    stepper.tour.last();
    CHECK(place_of(stepper) == "token 6");
    stepper.tour.last();
    CHECK(place_of(stepper) == "step 2");
}

TEST_CASE_FIXTURE(StepperBench, "in a template that fills, its own names are told from the caller's") {
    const auto coloured = [](const ShownCode& shown) {
        std::string names;
        for (const ShownCode::Name& name : shown.names) names += name.position ? name.symbol.text + ' ' : "";
        return names;
    };
    const auto last_hole = [](const Stepper& stepper) {
        return show_filling(filling_at(stepper.step()->inside, 2).value_or(Filling{}), stepper, 0, 80);
    };
    const std::string text = either + "(let ((tmp 5)) (either nil tmp))";
    const ShownCode hygienic = last_hole(step(text));
    CHECK(hygienic.code.text == "`(let ((tmp₁ nil)) (if tmp₁ tmp₁ tmp))");
    CHECK(coloured(hygienic) == "let tmp if tmp tmp ");
    CHECK(shown_outcome(latest->step()->inside.events.at(0), *latest) == "⇒ (let ((tmp₁ nil)) (if tmp₁ tmp₁ tmp))");
    const ShownCode plain = last_hole(step_without_hygiene(text));
    CHECK(plain.code.text == "`(let ((tmp nil)) (if tmp tmp tmp))");
    CHECK(coloured(plain) == "let tmp if tmp tmp ");
}

TEST_CASE_FIXTURE(StepperBench, "a variable that a template puts under a quote has a line to its binder") {
    const Stepper& stepper = step("(lambda (x) `(list ',x 'x))");
    const ShownCode shown = show_code(stepper.view().before, stepper, 80);
    REQUIRE(shown.names.size() == 5);
    CHECK(shown.names[3].links.size() == 1);
    CHECK(shown.names[4].links.empty());
}
