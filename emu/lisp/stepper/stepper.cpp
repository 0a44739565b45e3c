#include "lisp/stepper/stepper.hpp"

#include <algorithm>

namespace l65 {

Stepper::Stepper(std::unique_ptr<ExpandingCopy> copy, StepFilter filter)
    : Walkthrough(copy->take_form(), std::move(filter)), copy_(std::move(copy)) {
    if (error().empty()) run_ = copy_->evaluate(false);
    go_to(0);
}

Stepper::Stepper(const RomProgram& program, const MachineState& idle, const Sandbox& sandbox, std::string_view text,
                 bool hide)
    : Stepper(std::make_unique<ExpandingCopy>(program, idle, sandbox, text), {hide}) {}

void Stepper::go_to(std::size_t position) {
    static u64 views = 0;
    revision_ = ++views;
    position_ = std::min(position, end());
    view_ = view_at(position_);
    tour.go_to_moment(0);
    // By way of the step's start, so that what it changed is highlighted.
    enter_code();
    const ExpansionStep* current = step();
    copy_->move_to(current != nullptr ? current->first_cycle + current->cycles : recorded().last_cycle);
}

void Stepper::enter_code() { copy_->move_to(step() != nullptr ? step()->first_cycle : recorded().first_cycle); }

void Stepper::change_filter(StepFilter filter) {
    const std::size_t current = position_ < end() ? plan().steps[position_].step : expansion().steps.size();
    show_all_but(std::move(filter));
    outline.update();
    go_to(std::ranges::lower_bound(plan().steps, current, {}, &PlannedStep::step) - plan().steps.begin());
}

void Stepper::hide_builtins(bool hide) { change_filter({hide, filter().macros}); }

void Stepper::hide_macro(const std::string& name, bool hide) {
    StepFilter changed = filter();
    changed.macros.erase(name);
    if (hide) changed.macros.insert(name);
    change_filter(std::move(changed));
}

bool Stepper::expand_only(const DatumPath& place, bool in_after) {
    const std::size_t kept = std::min(position_ + (in_after ? 1 : 0), end());
    if (!view_.whole_form || !narrow(kept, place)) return false;
    outline.update();
    go_to(kept);
    return true;
}

void Stepper::evaluate(u64 max_cycles) {
    if (!run_) return;
    run_->advance(max_cycles);
    if (run_->is_running()) return;
    const FormValue found = run_->values().empty() ? FormValue{} : run_->values().back();
    for (const auto& file : run_->files_read()) copy().hosted.device().sandbox.protect(file);
    run_.reset();
    if (value_) {
        if (found != *value_) other_value_ = found;
    } else {
        value_ = found;
        if (!expansion().steps.empty()) run_ = copy_->evaluate(true);
    }
}

void Stepper::stop_evaluating() {
    if (run_ && !value_) value_ = {"stopped", true};
    run_.reset();
}

}  // namespace l65
