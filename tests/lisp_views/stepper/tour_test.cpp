#include <fmt/format.h>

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
