#include "lisp/stepper/step_tour.hpp"

#include <algorithm>

#include "lisp/stepper/stepper.hpp"

namespace l65 {

std::size_t StepTour::token_count() const { return stepper_.recorded().reading.tokens.size(); }

std::size_t StepTour::last_moment() const {
    return stepper_.step() != nullptr ? stepper_.step()->inside.events.size() : 0;
}

std::size_t StepTour::step_before() const { return stepper_.outline.before(stepper_.position()); }

void StepTour::go_to_token(std::size_t token) { token_ = std::min(token, std::max<std::size_t>(token_count(), 1) - 1); }

void StepTour::go_to_moment(std::size_t moment) { moment_ = std::min(moment, last_moment()); }

bool StepTour::has_previous() const {
    if (tab_ == Tab::Reader) return token_ > 0;
    return step_before() != stepper_.position() || (tab_ == Tab::Inside ? moment_ > 0 : token_count() > 0);
}

bool StepTour::has_next() const { return tab_ == Tab::Reader || stepper_.position() < stepper_.end(); }

void StepTour::previous() {
    if (!has_previous()) return;
    if (tab_ == Tab::Reader) return go_to_token(token_ - 1);
    if (tab_ == Tab::Inside && moment_ > 0) return go_to_moment(moment_ - 1);
    if (step_before() == stepper_.position()) {
        open(Tab::Reader);
        return go_to_token(token_count());
    }
    stepper_.go_to(step_before());
    if (tab_ == Tab::Inside) go_to_moment(last_moment());
}

void StepTour::next() {
    if (tab_ == Tab::Reader) {
        if (token_ + 1 < token_count()) return go_to_token(token_ + 1);
        open(Tab::Step);
        return stepper_.go_to(0);
    }
    if (tab_ == Tab::Inside && moment_ < last_moment()) return go_to_moment(moment_ + 1);
    stepper_.go_to(stepper_.outline.after(stepper_.position()));
    if (stepper_.step() == nullptr) open(Tab::Step);
}

void StepTour::first() {
    if (tab_ == Tab::Reader) return go_to_token(0);
    if (tab_ == Tab::Inside && moment_ > 0) return go_to_moment(0);
    stepper_.go_to(0);
}

void StepTour::last() {
    if (tab_ == Tab::Reader && token_ + 1 < token_count()) return go_to_token(token_count());
    if (tab_ == Tab::Inside && moment_ < last_moment()) return go_to_moment(last_moment());
    open(Tab::Step);
    stepper_.go_to(stepper_.end());
}

}  // namespace l65
