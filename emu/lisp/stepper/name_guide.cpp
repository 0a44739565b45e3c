#include "lisp/stepper/name_guide.hpp"

#include <algorithm>
#include <tuple>

namespace l65 {
namespace {

// The names that stand anywhere but at the head of a list.
void gather_operands(const Datum& datum, std::set<std::string>& names) {
    for (const Datum& item : datum.items) {
        if (item.kind == Datum::Kind::Symbol && &item != datum.items.data()) names.insert(item.text);
        gather_operands(item, names);
    }
}

}  // namespace

NameGuide::NameGuide(const Expansion& expansion) : origins_(expansion.names.origins) {
    for (std::size_t index = 0; index < expansion.steps.size(); ++index) {
        steps_by_stamp_[expansion.steps[index].stamp] = index;
        if (expansion.steps[index].builtin) builtin_steps_.insert(index);
    }
    // A parent has the lower number, so it has had its turn.
    for (const auto& [child, parent] : expansion.names.parents) {
        if (origins_.contains(parent)) origins_.try_emplace(child, origins_.at(parent));
    }
    gather_names(expansion);
    gather_meanings(expansion.names);
    gather_renamings(expansion);
}

NameGuide::Name NameGuide::name_of(const Datum& symbol) const {
    Name name{symbol.text, symbol.stamp};
    if (symbol.stamp != 0 && steps_by_stamp_.contains(symbol.stamp)) {
        name.origin = steps_by_stamp_.at(symbol.stamp);
    } else if (origins_.contains(symbol.occurrence)) {
        name.origin = origins_.at(symbol.occurrence);
    }
    return name;
}

const std::set<int>& NameGuide::listed(const Variables& variables, int occurrence) {
    static const std::set<int> none;
    const auto found = variables.find(occurrence);
    return found != variables.end() ? found->second : none;
}

const NameGuide::Name* NameGuide::binder_of(int variable) const {
    const auto found = names_.find(variable);
    return found != names_.end() ? &found->second : nullptr;
}

bool NameGuide::is_captured(const Datum& symbol, int variable) const {
    const Name* binder = binder_of(variable);
    return binder != nullptr && names_.contains(symbol.occurrence) && is_capture(names_.at(symbol.occurrence), *binder);
}

// Built-in macros such as loop and recur meet through a name on purpose, and that is no concern of the user's.
bool NameGuide::is_capture(const Name& use, const Name& binder) const {
    const auto is_builtin = [&](const Name& name) { return name.origin && builtin_steps_.contains(*name.origin); };
    return use.stamp == binder.stamp && use.origin != binder.origin && !(is_builtin(use) && is_builtin(binder));
}

void NameGuide::gather_names(const Expansion& expansion) {
    std::map<std::string, std::set<int>> stamps;
    std::set<std::string> operands;
    const auto gather = [&](const Datum& form) {
        gather_operands(form, operands);
        for_each_symbol(form, [&](const Datum& symbol) {
            stamps[symbol.text].insert(symbol.stamp);
            if (symbol.occurrence == 0) return;
            names_.try_emplace(symbol.occurrence, name_of(symbol));
            const auto binder = expansion.names.binders.find(symbol.occurrence);
            if (binder != expansion.names.binders.end() && binder->second != 0) operands.insert(symbol.text);
        });
    };
    gather(expansion.form);
    for (const ExpansionStep& step : expansion.steps) {
        if (step.after) gather(*step.after);
    }
    for (const auto& [text, its_stamps] : stamps) {
        if (its_stamps.size() > 1 && operands.contains(text)) ambiguous_.insert(text);
    }
}

// What the expander found for an occurrence holds too for those that it came from.
void NameGuide::gather_meanings(const NameFacts& facts) {
    std::set<std::tuple<std::string, std::optional<std::size_t>, std::optional<std::size_t>>> told;
    for (const auto& [occurrence, binder] : facts.binders) {
        for (int each = occurrence; each != 0; each = facts.parents.contains(each) ? facts.parents.at(each) : 0) {
            Variables& variables = binder == occurrence ? binds_ : uses_;
            if (!(binder == 0 ? free_.insert(each) : variables[each].insert(binder)).second) break;
        }
        if (!names_.contains(occurrence) || !names_.contains(binder)) continue;
        Capture capture{names_.at(occurrence), names_.at(binder)};
        if (is_capture(capture.use, capture.binder) &&
            told.emplace(capture.use.text, capture.use.origin, capture.binder.origin).second) {
            captures_.push_back(std::move(capture));
        }
    }
}

void NameGuide::gather_renamings(const Expansion& expansion) {
    std::set<std::string> told;
    for (const auto& [occurrence, spelling] : expansion.spellings) {
        if (!binds_.contains(occurrence) || !names_.contains(occurrence) || !told.insert(spelling).second) continue;
        Renaming renaming{names_.at(occurrence), spelling};
        for (const int variable : binds_.at(occurrence)) {
            const auto hidden = expansion.names.hidden.find(variable);
            if (hidden != expansion.names.hidden.end()) renaming.hidden = name_of(hidden->second);
        }
        renamings_.push_back(std::move(renaming));
    }
    // Code that a macro expands for itself has no occurrences, nor has any in a version 1 ROM.
    const auto add_others = [&](const std::vector<Rename>& renames) {
        for (const Rename& rename : renames) {
            if (told.insert(rename.to).second) renamings_.push_back({name_of(rename.from), rename.to});
        }
    };
    add_others(expansion.other_renames);
    for (const ExpansionStep& step : expansion.steps) add_others(step.renames);
    std::ranges::stable_sort(renamings_, {}, [](const Renaming& each) { return each.binder.origin; });
}

}  // namespace l65
