#include "lisp/inside/rule_watch.hpp"

#include <algorithm>

namespace l65 {
namespace {

// The ROM has dropped the macro's name from each pattern.
Datum with_name(const Datum& pattern) {
    Datum whole = list_datum({symbol_datum("_")});
    if (pattern.kind == Datum::Kind::List) {
        whole.items.insert(whole.items.end(), pattern.items.begin(), pattern.items.end());
        whole.dotted = pattern.dotted;
    } else if (pattern.kind != Datum::Kind::Nil) {
        whole.items.push_back(pattern);
        whole.dotted = true;
    }
    return whole;
}

std::size_t length_of(const LispMemory& lisp, u16 list) {
    std::size_t length = 0;
    for (; lisp.is_pair(list) && int(length) < lisp.rom().capacity(); list = lisp.cdr(list)) ++length;
    return length;
}

Datum list_or_nil(std::vector<Datum> items) {
    return items.empty() ? Datum{.text = "nil"} : list_datum(std::move(items));
}

}  // namespace

Definition rules_definition(const LispMemory& lisp, const std::string& name, u16 dots, u16 literals, u16 rules) {
    Datum transformer = list_datum({symbol_datum("syntax-rules")});
    if (const Datum own = lisp.decode(dots); own.kind == Datum::Kind::Symbol && own.text != "...")
        transformer.items.push_back(own);
    Datum& names = transformer.items.emplace_back(list_datum({}));
    for (const Datum& binding : lisp.decode(lisp.cdr(literals)).items) {
        if (!binding.items.empty()) names.items.push_back(binding.items[0]);
    }
    for (Datum& rule : lisp.decode(rules).items) {
        if (!rule.items.empty()) rule.items[0] = with_name(rule.items[0]);
        transformer.items.push_back(std::move(rule));
    }
    return {list_datum({symbol_datum("define-syntax"), symbol_datum(name), std::move(transformer)})};
}

void RuleWatch::on_binding(const LispMemory& lisp, u16 binding, const KeepValue& keep) {
    if (matched_ != 0) return;  // the template matches each group again
    const Datum name = lisp.decode(lisp.car(binding));
    const u16 value = lisp.cdr(lisp.cdr(binding));
    const auto known = std::ranges::find_if(variables_, [&](const Variable& it) { return same_datum(it.name, name); });
    Variable& variable = known != variables_.end() ? *known : variables_.emplace_back(Variable{name});
    variable.depth = LispMemory::fixnum(lisp.car(lisp.cdr(binding)));
    std::vector<Datum>& values = variable.values;
    if (variable.depth == 0) return values.push_back(keep(value));
    if (!lisp.decode(lisp.car(value), {.items = 1}).is_collection()) return values.push_back(keep(lisp.cdr(value)));
    const auto first = values.end() - std::ptrdiff_t(std::min(values.size(), length_of(lisp, lisp.cdr(value))));
    Datum gathered = list_or_nil({std::make_move_iterator(first), std::make_move_iterator(values.end())});
    values.erase(first, values.end());
    values.push_back(std::move(gathered));
}

void RuleWatch::on_clause(ExpansionStep& step) {
    if (!step.clauses.back().matched) return variables_.clear();
    matched_ = step.clauses.back().number;
    for (const Variable& variable : variables_) {
        std::string name = variable.name.text;
        for (int level = 0; level < variable.depth; ++level) (name += ' ') += dots_.text;
        step.bindings.push_back({name, variable.values.back()});
    }
}

void RuleWatch::on_repeat(const LispMemory& lisp, u16 from_item, int count, u16 tail) {
    if (open_repeats_++ == 0) repeats_.push_back({lisp.decode(lisp.car(from_item)), count, length_of(lisp, tail)});
}

void RuleWatch::on_repeated(u16 items, const KeepValue& keep) {
    if (open_repeats_ == 0 || --open_repeats_ != 0) return;
    Datum whole = keep(items);
    const std::size_t not_its_own = repeats_.back().tail_length + (whole.dotted ? 1 : 0);
    whole.items.resize(whole.kind == Datum::Kind::List ? whole.items.size() - std::min(whole.items.size(), not_its_own)
                                                       : 0);
    repeats_.back().items = list_or_nil(std::move(whole.items));
}

const RuleWatch::Repeat* RuleWatch::repeat_at(const Datum& list, std::size_t index) const {
    std::size_t next = index + 1;
    while (next < list.items.size() && list.items[next].is_symbol(dots_.text)) ++next;
    const auto found = std::ranges::find_if(repeats_, [&](const Repeat& repeat) {
        return index + 1 + repeat.count == next && same_datum(repeat.item, list.items[index]);
    });
    return found != repeats_.end() ? &*found : nullptr;
}

void RuleWatch::add_holes(const Datum& part, DatumPath& place, StepInside& inside) const {
    for (const Variable& variable : variables_) {
        if (variable.depth == 0 && same_datum(variable.name, part))
            inside.events.push_back({InsideEvent::Kind::Hole, 1, inside.definition, place, variable.values.back(), 0});
    }
    for (std::size_t index = 0; index < part.items.size(); ++index) {
        place.push_back(index);
        if (const Repeat* repeat = repeat_at(part, index)) {
            inside.events.push_back(
                {InsideEvent::Kind::Repeat, 1, inside.definition, place, repeat->items, 0, repeat->count});
            index += repeat->count;
        } else {
            add_holes(part.items[index], place, inside);
        }
        place.pop_back();
    }
}

void RuleWatch::finish(ExpansionStep& step) const {
    StepInside& inside = step.inside;
    if (matched_ == 0 || !inside.definition) return;
    constexpr std::size_t transformer = 2;
    const std::size_t before_rules = dots_.kind == Datum::Kind::Symbol && dots_.text != "..." ? 3 : 2;
    DatumPath place{transformer, before_rules + matched_ - 1, 1};
    const Datum* whole = datum_at(inside.definition->form, place);
    if (whole == nullptr) return;
    inside.events = {{InsideEvent::Kind::Template, 0, inside.definition, place, step.after}};
    add_holes(*whole, place, inside);
}

}  // namespace l65
