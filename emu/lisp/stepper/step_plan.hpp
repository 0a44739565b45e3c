// Which steps of a recorded expansion are shown, and where each falls in the form as it then stands.
#pragma once

#include <set>

#include "lisp/expansions/expansion.hpp"

namespace l65 {

struct PlannedStep {
    std::size_t step = 0;            // index into Expansion::steps
    std::optional<DatumPath> place;  // nothing if the call is no part of the form, as when a macro's body asked for it
    int indent = 0;                  // in the tree of the steps that are shown
    std::optional<std::size_t> above{};  // the position of its parent in that tree
};

// The macros whose steps are left out.
struct StepFilter {
    bool builtins = false;
    std::set<std::string> macros{};

    bool hides_any() const { return builtins || !macros.empty(); }
};

struct StepPlan {
    Datum form;
    std::vector<PlannedStep> steps;

    // The whole form with the first `count` steps made.
    Datum form_after(const Expansion& expansion, std::size_t count) const;
};

// A call of a hidden macro stays as it was written, and the calls among its arguments are expanded where they stand.
// Those that only its result has are hidden with it. A step that failed is never hidden.
StepPlan plan_steps(const Expansion& expansion, const StepFilter& filter);

// Keeps the first `count` steps of a plan, and goes on with just those inside the subform at `place`.
StepPlan narrow_plan(const Expansion& expansion, const StepPlan& plan, std::size_t count, const DatumPath& place,
                     const StepFilter& filter);

}  // namespace l65
