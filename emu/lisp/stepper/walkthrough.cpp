#include "lisp/stepper/walkthrough.hpp"

#include <fmt/format.h>

#include "lisp/values/code_text.hpp"
#include "support/text.hpp"

namespace l65 {
namespace {

// The ROM's plain code has no occurrences. Wherever it is what the steps came to, its names are theirs.
void identify_names(Datum& plain, const Datum& stepped) {
    if (plain.kind == Datum::Kind::Symbol && stepped.is_symbol(plain.text)) {
        plain.occurrence = stepped.occurrence;
        plain.stamp = stepped.stamp;
    }
    if (plain.items.size() != stepped.items.size()) return;
    for (std::size_t index = 0; index < plain.items.size(); ++index)
        identify_names(plain.items[index], stepped.items[index]);
}

}  // namespace

Walkthrough::Walkthrough(RecordedForm form, StepFilter filter) : form_(std::move(form)), names_(form_.expansion) {
    form_.error = std::string(trimmed(form_.error));
    show_all_but(std::move(filter));
}

void Walkthrough::show_all_but(StepFilter filter) {
    filter_ = std::move(filter);
    adopt(plan_steps(form_.expansion, filter_), false);
}

bool Walkthrough::narrow(std::size_t count, const DatumPath& place) {
    StepPlan narrower = narrow_plan(form_.expansion, plan_, count, place, filter_);
    if (narrower.steps.size() == count) return false;
    adopt(std::move(narrower), true);
    return true;
}

void Walkthrough::adopt(StepPlan plan, bool narrowed) {
    plan_ = std::move(plan);
    narrowed_ = narrowed;
    positions_.clear();
    for (std::size_t position = 0; position < end(); ++position) positions_[plan_.steps[position].step] = position;
}

const ExpansionStep* Walkthrough::step_at(std::size_t position) const {
    return position < end() ? &form_.expansion.steps[plan_.steps[position].step] : nullptr;
}

StepView Walkthrough::view_at(std::size_t position) const {
    const ExpansionStep* step = step_at(position);
    if (step == nullptr) return final_view();
    const auto& place = plan_.steps[position].place;
    if (!place) return {step->before, step->after, DatumPath{}, false};
    StepView view{plan_.form_after(form_.expansion, position), std::nullopt, place};
    if (!step->after) return view;
    if (Datum* call = datum_at(view.after.emplace(view.before), *place)) *call = *step->after;
    return view;
}

std::array<std::string, 2> Walkthrough::titles_at(std::size_t position, const StepView& view) const {
    if (position >= end()) {
        return {end() == 0 ? "As entered" : "After the last step",
                view.after ? "As plain code, with the renames made" : "Error"};
    }
    const std::string step =
        fmt::format(" step {} of {}{}", position + 1, end(), view.whole_form ? "" : " (the call alone)");
    return {"Before" + step, "After" + step};
}

std::string Walkthrough::failure() const {
    return error().empty() ? "This step failed, and a macro caught the error." : error();
}

std::string Walkthrough::failure_line() const {
    return error().empty() ? "" : "It does not expand: " + error().substr(0, error().find('\n'));
}

StepView Walkthrough::final_view() const {
    StepView view{plan_.form_after(form_.expansion, end()), form_.value, std::nullopt};
    Datum renamed = form_.expansion.renamed(view.before);
    if (narrowed_ || (form_.value && end() < form_.expansion.steps.size())) {
        view.after = std::move(renamed);
    } else if (view.after) {
        identify_names(*view.after, renamed);
    }
    return view;
}

std::optional<std::size_t> Walkthrough::position_of_step(std::optional<std::size_t> index) const {
    const auto found = index ? positions_.find(*index) : positions_.end();
    return found != positions_.end() ? std::optional(found->second) : std::nullopt;
}

std::optional<std::size_t> Walkthrough::position_of_stamp(int stamp) const {
    return position_of_step(names_.name_of({.kind = Datum::Kind::Symbol, .stamp = stamp}).origin);
}

std::string Walkthrough::plain_text(const Datum& part) const {
    constexpr int width = 80;
    return lay_out(form_.expansion.renamed(part), width).text;
}

}  // namespace l65
