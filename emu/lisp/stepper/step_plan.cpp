#include "lisp/stepper/step_plan.hpp"

#include <algorithm>
#include <map>

namespace l65 {
namespace {

class StepPlanner {
public:
    StepPlanner(const Expansion& expansion, StepPlan start, const StepFilter& filter)
        : expansion_(expansion),
          plan_(std::move(start)),
          whole_(plan_.form_after(expansion, plan_.steps.size())),
          filter_(filter) {
        for (std::size_t index = 0; index < plan_.steps.size(); ++index) planned_[plan_.steps[index].step] = index;
    }

    StepPlan plan(const std::optional<DatumPath>& scope) {
        const std::size_t kept = plan_.steps.size();
        for (std::size_t index = 0; index < expansion_.steps.size(); ++index) {
            const ExpansionStep& step = expansion_.steps[index];
            const bool chosen = scope && plan_.steps.size() == kept && is_call_at(step, *scope);
            if (planned_.contains(index) || (is_hidden(step) && !chosen)) continue;
            const std::optional<std::size_t> above = planned_ancestor(step);
            const bool under_new_step = above && *above >= kept;
            PlannedStep planned{index, std::nullopt, above ? plan_.steps[*above].indent + 1 : 0, above};
            if (!scope && !filter_.hides_any()) {
                planned.place = step.place;
            } else if (!step.nested) {
                planned.place = locate(index, under_new_step ? plan_.steps[*above].place : scope.value_or(DatumPath{}));
            }
            const bool shown_alone =
                scope ? under_new_step && (step.nested || !step.after) : !step.after || !is_under_hidden(step);
            if (planned.place || shown_alone) add(std::move(planned));
        }
        return std::move(plan_);
    }

private:
    bool is_hidden(const ExpansionStep& step) const {
        return step.after && ((filter_.builtins && step.builtin) || filter_.macros.contains(step.name));
    }

    bool is_under_hidden(const ExpansionStep& step) const { return step.parent && !planned_.contains(*step.parent); }

    bool is_call_at(const ExpansionStep& step, const DatumPath& place) const {
        const Datum* datum = datum_at(whole_, place);
        return datum != nullptr && same_datum(*datum, step.before);
    }

    std::optional<std::size_t> planned_ancestor(const ExpansionStep& step) const {
        for (auto parent = step.parent; parent; parent = expansion_.steps[*parent].parent) {
            if (planned_.contains(*parent)) return planned_.at(*parent);
        }
        return std::nullopt;
    }

    std::optional<DatumPath> locate(std::size_t index, const std::optional<DatumPath>& region) const {
        const Datum& call = expansion_.steps[index].before;
        auto place = region ? find_call(whole_, *region, call) : std::nullopt;
        const Datum* found = place ? datum_at(whole_, *place) : nullptr;
        if (found == nullptr || found->value == call.value) return place;
        // A call that only looks the same belongs to the step that had it at that very address.
        const bool belongs_to_later =
            std::any_of(expansion_.steps.begin() + index + 1, expansion_.steps.end(), [&](const ExpansionStep& later) {
                return later.before.value == found->value && same_datum(later.before, call);
            });
        return belongs_to_later ? std::nullopt : place;
    }

    void add(PlannedStep planned) {
        const auto& after = expansion_.steps[planned.step].after;
        if (Datum* call = planned.place ? datum_at(whole_, *planned.place) : nullptr; call && after) *call = *after;
        planned_[planned.step] = plan_.steps.size();
        plan_.steps.push_back(std::move(planned));
    }

    const Expansion& expansion_;
    StepPlan plan_;
    Datum whole_;
    const StepFilter& filter_;
    std::map<std::size_t, std::size_t> planned_;  // where each step is in the plan
};

}  // namespace

Datum StepPlan::form_after(const Expansion& expansion, std::size_t count) const {
    Datum whole = form;
    for (std::size_t index = 0; index < std::min(count, steps.size()); ++index) {
        const auto& place = steps[index].place;
        const auto& after = expansion.steps[steps[index].step].after;
        if (Datum* call = place ? datum_at(whole, *place) : nullptr; call && after) *call = *after;
    }
    return whole;
}

StepPlan plan_steps(const Expansion& expansion, const StepFilter& filter) {
    return StepPlanner(expansion, {expansion.form, {}}, filter).plan(std::nullopt);
}

StepPlan narrow_plan(const Expansion& expansion, const StepPlan& plan, std::size_t count, const DatumPath& place,
                     const StepFilter& filter) {
    StepPlan start = plan;
    start.steps.resize(std::min(count, plan.steps.size()));
    return StepPlanner(expansion, std::move(start), filter).plan(place);
}

}  // namespace l65
