#include "lisp/stepper/step_outline.hpp"

#include "lisp/values/code_text.hpp"
#include "support/text.hpp"

namespace l65 {

std::vector<std::size_t> find_all(std::string_view text, std::string_view sought) {
    std::vector<std::size_t> found;
    for (std::size_t at = 0; !sought.empty() && at + sought.size() <= text.size();) {
        const bool is_here = equal_in_any_case(text.substr(at, sought.size()), sought);
        if (is_here) found.push_back(at);
        at += is_here ? sought.size() : 1;
    }
    return found;
}

void StepOutline::update() {
    const std::vector<PlannedStep>& planned = steps_.plan().steps;
    const std::size_t end = planned.size();
    std::vector<std::vector<std::size_t>> children(end + 1);  // last first; those of the end are the roots
    std::vector<std::size_t> descendants(end + 1);
    for (std::size_t position = end; position-- > 0;) {
        const std::size_t parent = planned[position].above.value_or(end);
        children[parent].push_back(position);
        descendants[parent] += 1 + descendants[position];
    }
    rows_.clear();
    for (std::vector<std::size_t> waiting = children[end]; !waiting.empty();) {
        const std::size_t position = waiting.back();
        waiting.pop_back();
        const bool folded = sought_.empty() && descendants[position] != 0 && folded_.contains(planned[position].step);
        if (!folded) waiting.insert(waiting.end(), children[position].begin(), children[position].end());
        if (matches(*steps_.step_at(position))) rows_.push_back({position, descendants[position], folded});
    }
    rows_.push_back({end});
    listed_.clear();
    for (const Row& row : rows_) listed_.insert(row.position);
}

bool StepOutline::matches(const ExpansionStep& step) const {
    const auto has_it = [&](const std::string& text) { return !find_all(text, sought_).empty(); };
    return sought_.empty() || has_it(step.name) || has_it(print_datum(step.before)) ||
           (step.after && has_it(print_datum(*step.after)));
}

std::size_t StepOutline::after(std::size_t position) const {
    const auto next = listed_.upper_bound(position);
    return next != listed_.end() ? *next : position;
}

std::size_t StepOutline::before(std::size_t position) const {
    const auto next = listed_.lower_bound(position);
    return next != listed_.begin() ? *std::prev(next) : position;
}

void StepOutline::fold(std::size_t position, bool folded) {
    const std::size_t step = steps_.plan().steps.at(position).step;
    folded_.erase(step);
    if (folded) folded_.insert(step);
    update();
}

void StepOutline::fold_all(bool folded) {
    folded_.clear();
    for (std::size_t step = 0; folded && step < steps_.expansion().steps.size(); ++step) folded_.insert(step);
    update();
}

void StepOutline::search(std::string sought) {
    if (sought == sought_) return;
    sought_ = std::move(sought);
    update();
}

}  // namespace l65
