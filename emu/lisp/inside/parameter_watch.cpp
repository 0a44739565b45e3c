#include "lisp/inside/parameter_watch.hpp"

#include <utility>

#include "lisp/interface/step_interface.hpp"

namespace l65 {
namespace {

void add_slots(const Datum& parameter, std::vector<const Datum*>& slots) {
    if (parameter.kind == Datum::Kind::Symbol) {
        const bool is_hidden = parameter.text == "&form" || parameter.text == "&env" || parameter.text == "%arguments";
        return slots.push_back(is_hidden ? nullptr : &parameter);
    }
    if (parameter.kind == Datum::Kind::Map) slots.push_back(nullptr);  // for the map itself
    bool are_optional = false;
    for (const Datum& item : parameter.items) {
        if (item.is_symbol("&optional")) {
            are_optional = true;
        } else if (!item.is_symbol("&rest") && !item.is_symbol("&body") && !item.is_symbol("&")) {
            add_slots(are_optional && !item.items.empty() ? item.items[0] : item, slots);
        }
    }
}

}  // namespace

std::vector<const Datum*> parameter_slots(const Datum& parameters) {
    std::vector<const Datum*> slots;
    add_slots(parameters, slots);
    return slots;
}

void ParameterWatch::on_arguments_end(const LispMemory& lisp, const Datum& parameters, const KeepValue& keep,
                                      ExpansionStep& step) {
    const DebugInterface& rom = lisp.rom();
    const bool is_outermost = lisp.cdr(lisp.word_at(rom.steps->macro_cursors)) == rom.nil;
    if (!is_outermost || std::exchange(has_ended_, true)) return;
    const std::vector<const Datum*> slots = parameter_slots(parameters);
    u16 slot = lisp.word_at(rom.sp) + 2 * slots.size();
    for (const Datum* name : slots) {
        slot -= 2;
        if (name == nullptr) continue;
        u16 value = lisp.word_at(slot);
        const auto box = boxed_.find(slot);
        if (box != boxed_.end() && same_datum(box->second, lisp.decode(lisp.car(value)))) value = lisp.car(value);
        if (!name->interned) gensyms_.insert(name->text);
        using How = ParameterBinding::How;
        step.bindings.push_back({name->text, keep(value), defaulted_.contains(slot) ? How::Default : How::Given});
    }
}

void ParameterWatch::on_bound(const LispMemory& lisp, u16 note, const KeepValue& keep, ExpansionStep& step) {
    std::erase_if(step.bindings, [&](const ParameterBinding& binding) { return gensyms_.contains(binding.name); });
    gensyms_.clear();
    const bool is_default = std::exchange(next_is_default_, lisp.car(note) == lisp.rom().nil);
    if (next_is_default_) return;
    using How = ParameterBinding::How;
    step.bindings.push_back(
        {lisp.decode(lisp.car(note)).text, keep(lisp.cdr(note)), is_default ? How::Default : How::Given});
}

}  // namespace l65
