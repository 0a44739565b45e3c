// What the stepper has open, and where Next and Previous lead from there: through the reader's tokens, the steps, or
// all that happens inside each step.
#pragma once

#include <cstddef>

namespace l65 {

class Stepper;

class StepTour {
public:
    enum class Tab : unsigned char { Reader, Step, Inside };

    explicit StepTour(Stepper& stepper) : stepper_(stepper) {}

    Tab tab() const { return tab_; }
    void open(Tab tab) { tab_ = tab; }

    std::size_t token() const { return token_; }
    void go_to_token(std::size_t token);
    // An index of the step's events or, one past them, its result.
    std::size_t moment() const { return moment_; }
    void go_to_moment(std::size_t moment);

    bool has_previous() const;
    bool has_next() const;
    // The last token leads on to the first step, and the result of one step to the inside of the next.
    void previous();
    void next();
    // These stay among the tokens, or inside the step, until they are at that end of them.
    void first();
    void last();

private:
    std::size_t token_count() const;
    std::size_t last_moment() const;
    std::size_t step_before() const;

    Stepper& stepper_;
    Tab tab_ = Tab::Step;
    std::size_t token_ = 0;
    std::size_t moment_ = 0;
};

}  // namespace l65
