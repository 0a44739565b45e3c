// The members of Workbench that run the macro stepper.
#include "apps/gui/workbench/workbench.hpp"
#include "lisp/page/step_page.hpp"
#include "support/files.hpp"
#include "support/outputs.hpp"

namespace l65 {

void Workbench::step_form(std::string_view text, bool hide_builtins) {
    constexpr u64 without_a_frame = 3'000'000;
    program_->debug_interface();  // throws if there is none
    const MachineState* idle = last_idle_.get();
    const auto now = std::make_unique<MachineState>(live().machine().snapshot());
    if (live().machine().is_idle()) idle = now.get();
    if (idle == nullptr)
        throw std::runtime_error("The Lisp has not reached its prompt yet, so there is nothing to copy.");
    recording_ = std::make_unique<ExpandingCopy>(*program_, *idle, sandbox_, text, step_hygiene_, macros_);
    if (!recording_->overrides_hygiene()) step_hygiene_.reset();
    next_filter_ = stepper_ ? stepper_->filter() : StepFilter{};
    next_filter_.builtins = hide_builtins;
    next_position_ = 0;
    advance_stepper(without_a_frame);
}

void Workbench::advance_stepper(u64 max_cycles) {
    if (!recording_) {
        if (stepper_) stepper_->evaluate(max_cycles);
        return;
    }
    recording_->record(max_cycles);
    if (recording_->is_recording()) return;
    const StepTour::Tab tab = stepper_ ? stepper_->tour.tab() : StepTour::Tab::Step;
    stepper_ = std::make_unique<Stepper>(std::move(recording_), next_filter_);
    if (tab != StepTour::Tab::Inside || stepper_->step() != nullptr) stepper_->tour.open(tab);
    stepper_->copy().debugger.share_breakpoints(live());
    if (next_position_ != 0) stepper_->go_to(next_position_);
    showing_copy = true;
}

void Workbench::stop_stepper() {
    if (recording_) {
        recording_->stop_recording();
        advance_stepper(0);
    } else if (stepper_) {
        stepper_->stop_evaluating();
    }
}

void Workbench::switch_hygiene() {
    if (!stepper_) return;
    const std::size_t position = stepper_->position();
    step_hygiene_ = !stepper_->is_hygienic();
    step_form(std::string(stepper_->text()), stepper_->filter().builtins);
    next_position_ = position;
    if (!recording_) stepper_->go_to(position);
}

void Workbench::export_steps(const std::filesystem::path& path) {
    if (!stepper_) throw FileError(path, "no form has been stepped");
    for (DebuggedMachine* machine : {live_.get(), &stepper_->copy()})
        check_outputs({path}, machine->hosted.device().sandbox.protected_files());
    write_file(path, page_of(*stepper_));
}

}  // namespace l65
