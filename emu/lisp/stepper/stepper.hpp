// Walks through what the ROM's expander did to a form on a copy of the machine.
//
// The copy follows the position, so its tables and variables are those of the step that is shown.
#pragma once

#include "lisp/stepper/expanding_copy.hpp"
#include "lisp/stepper/step_outline.hpp"
#include "lisp/stepper/step_tour.hpp"

namespace l65 {

class Stepper : public Walkthrough {
public:
    // Records whatever the copy has yet to record.
    Stepper(std::unique_ptr<ExpandingCopy> copy, StepFilter filter);
    // The same with a new copy, for a caller that can wait. `hide` is for the built-in macros.
    Stepper(const RomProgram& program, const MachineState& idle, const Sandbox& sandbox, std::string_view text,
            bool hide);
    Stepper(const Stepper&) = delete;
    Stepper& operator=(const Stepper&) = delete;

    const std::string& text() const { return copy_->text(); }
    bool is_hygienic() const { return copy_->is_hygienic(); }
    bool text_sets_hygiene() const { return copy_->text_sets_hygiene(); }

    std::size_t position() const { return position_; }
    const ExpansionStep* step() const { return step_at(position_); }  // null at the end
    const StepView& view() const { return view_; }
    void go_to(std::size_t position);
    u64 revision() const { return revision_; }  // no two views have the same, even of different steppers
    StepOutline outline{*this};
    StepTour tour{*this};

    void hide_builtins(bool hide);
    void hide_macro(const std::string& name, bool hide);
    // Goes on with only the subform at this place in the view. Returns false if it holds no macro call.
    bool expand_only(const DatumPath& place, bool in_after);
    void expand_everything() { change_filter(filter()); }

    // Once the form has expanded, it is run on further copies: as it was stepped, and with hygiene the other way.
    bool is_evaluating() const { return run_.has_value(); }
    void evaluate(u64 max_cycles);
    void stop_evaluating();
    const std::optional<FormValue>& value() const { return value_; }
    const std::optional<FormValue>& other_value() const { return other_value_; }  // only if it differs
    std::string_view other_value_label() const { return is_hygienic() ? "Without hygiene" : "With hygiene"; }

    DebuggedMachine& copy() { return copy_->machine(); }
    const HeapHistory& copy_heap() const { return copy_->heap(); }
    // Takes the copy to the first cycle of this step.
    void enter_code();
    // Lets the copy run, but not past the end of the expansion.
    void advance_copy(u64 max_cycles) { copy_->advance(max_cycles); }

private:
    void change_filter(StepFilter filter);

    std::unique_ptr<ExpandingCopy> copy_;
    std::size_t position_ = 0;
    StepView view_;
    u64 revision_ = 0;
    std::optional<FormValues> run_;
    std::optional<FormValue> value_;
    std::optional<FormValue> other_value_;
};

}  // namespace l65
