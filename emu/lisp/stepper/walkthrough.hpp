// A recorded expansion as a series of views, for the window and for the exported page. It needs no machine.
//
// A position is one of the plan's steps or, one past them, the end: the plain code that came out, or the error.
#pragma once

#include <array>

#include "lisp/expansions/form_recorder.hpp"
#include "lisp/stepper/name_guide.hpp"
#include "lisp/stepper/step_plan.hpp"

namespace l65 {

// What to show side by side.
struct StepView {
    Datum before;
    std::optional<Datum> after;      // nothing if the step, or at the end the expansion, failed
    std::optional<DatumPath> place;  // of the rewritten subform, in both; nothing at the end
    bool whole_form = true;          // else just the call, which is no part of the form
};

class Walkthrough {
public:
    explicit Walkthrough(RecordedForm form, StepFilter filter = {});

    const RecordedForm& recorded() const { return form_; }
    const Expansion& expansion() const { return form_.expansion; }
    const std::string& error() const { return form_.error; }  // the ROM's report, or empty
    const NameGuide& names() const { return names_; }
    const StepFilter& filter() const { return filter_; }
    const StepPlan& plan() const { return plan_; }
    bool narrowed() const { return narrowed_; }

    std::size_t end() const { return plan_.steps.size(); }
    const ExpansionStep* step_at(std::size_t position) const;  // null at the end
    StepView view_at(std::size_t position) const;
    std::array<std::string, 2> titles_at(std::size_t position, const StepView& view) const;
    std::string failure() const;       // for a view that has no `after`
    std::string failure_line() const;  // for every view of an expansion that failed or was stopped; else empty
    // These give nothing for a step that is not shown.
    std::optional<std::size_t> position_of_step(std::optional<std::size_t> index) const;
    std::optional<std::size_t> position_of_stamp(int stamp) const;  // of the step that made this alias

    // A part of a view as text to paste. Names that only look alike are spelt apart, so it means the same.
    std::string plain_text(const Datum& part) const;

protected:
    void show_all_but(StepFilter filter);
    // Keeps `count` steps, and goes on with those inside the subform. Returns false, and does nothing, if it has none.
    bool narrow(std::size_t count, const DatumPath& place);

private:
    void adopt(StepPlan plan, bool narrowed);
    StepView final_view() const;

    RecordedForm form_;
    NameGuide names_;
    StepFilter filter_;
    StepPlan plan_;
    bool narrowed_ = false;
    std::map<std::size_t, std::size_t> positions_;  // by the index of the step
};

}  // namespace l65
