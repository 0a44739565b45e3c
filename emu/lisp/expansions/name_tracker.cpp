#include "lisp/expansions/name_tracker.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace l65 {
namespace {

constexpr int most_copies = 1000;  // damaged memory may hold a ring of them

bool is_on_trial(const LispMemory& lisp) { return (lisp.word_at(lisp.rom().expand_mode) & lisp.rom().mode_probe) != 0; }

}  // namespace

void NameTracker::number(const LispMemory& lisp, Datum& datum) {
    if (datum.kind == Datum::Kind::Symbol && lisp.is_occurrence(datum.value))
        datum.occurrence = numbers_.of(datum.value);
    for (Datum& item : datum.items) number(lisp, item);
}

void NameTracker::number_tracked(const LispMemory& lisp, Datum& datum) {
    std::map<u16, int> originals;
    split_repeated(lisp, datum, originals);
    number(lisp, datum);
}

// The ROM leaves the old object in the first place, and puts a new one around it in each other place.
void NameTracker::split_repeated(const LispMemory& lisp, const Datum& datum, std::map<u16, int>& originals) {
    for (const Datum& item : datum.items) split_repeated(lisp, item, originals);
    if (datum.kind != Datum::Kind::Symbol || !lisp.is_occurrence(datum.value)) return;
    const u16 old = lisp.field(datum.value, lisp.rom().alias_symbol);
    if (facts_.parents.contains(numbers_.find(datum.value)) || !lisp.is_occurrence(old)) return;
    if (!originals.contains(old)) {
        originals[old] = numbers_.of(old);
        facts_.parents[numbers_.renumber(old)] = originals[old];
    }
    facts_.parents[numbers_.of(datum.value)] = originals[old];
}

void NameTracker::note_origins(Datum& result, const Datum& call, std::size_t step) {
    std::set<int> given;
    std::set<std::string> quoted;  // these have no occurrence until a macro takes them out of their quote
    for_each_symbol(call, [&](const Datum& name) {
        if (name.occurrence != 0) {
            given.insert(name.occurrence);
        } else {
            quoted.insert(name.text);
        }
    });
    for_each_symbol(result, [&](Datum& name) {
        const int number = name.occurrence;
        if (number == 0 || given.contains(number) || given.contains(parent_of(number))) return;
        if (name.stamp == 0 && quoted.contains(name.text)) return;
        if (name.stamp == 0) {  // without hygiene, a local macro puts its template's own occurrences into every result
            name.occurrence = numbers_.renumber(name.value);
            facts_.parents[name.occurrence] = number;
        }
        facts_.origins[name.occurrence] = step;
    });
}

int NameTracker::parent_of(int occurrence) const {
    const auto parent = facts_.parents.find(occurrence);
    return parent != facts_.parents.end() ? parent->second : 0;
}

NameTracker::Name NameTracker::name_of(const LispMemory& lisp, u16 name) {
    const u16 bare = lisp.bare_name(name);
    return {lisp.name_of(bare), lisp.type_of(bare) == lisp.rom().type.alias ? numbers_.of(bare) : 0};
}

// The ROM resolves a binder as soon as it has made its variable, so a variable's first note is its binder's.
void NameTracker::note_binder(const LispMemory& lisp) {
    const DebugInterface& rom = lisp.rom();
    const u8 notes = lisp.machine().registers().a;
    const int occurrence = numbers_.of(lisp.word_at(rom.acc));
    const u16 meaning = lisp.word_at(rom.arg);
    if ((notes & rom.note_bound) != 0 && lisp.type_of(meaning) == rom.type.variable) {
        const bool is_seen = (notes & rom.note_plain) == 0 || binder_of_variable_.contains(numbers_.of(meaning));
        if (!is_seen) return;
        facts_.binders[occurrence] = binder_of_variable_.try_emplace(numbers_.of(meaning), occurrence).first->second;
    } else if ((notes & rom.note_plain) != 0) {
        facts_.binders.try_emplace(occurrence, 0);
    }
}

void NameTracker::on_note(const LispMemory& lisp) {
    if (!is_on_trial(lisp)) note_binder(lisp);
    const DebugInterface& rom = lisp.rom();
    const u8 notes = lisp.machine().registers().a;
    u16 occurrence = lisp.word_at(rom.acc);
    if ((notes & rom.note_plain) != 0) {
        int number = numbers_.of(occurrence);
        while (number != 0 && plain_.insert(number).second) number = parent_of(number);
    }
    if ((notes & rom.note_bound) == 0) return;
    const u16 binder = lisp.word_at(rom.arg);
    Binding binding{name_of(lisp, occurrence)};
    if (lisp.type_of(binder) == rom.type.variable) {
        binding = {name_of(lisp, lisp.field(binder, rom.variable_name)), numbers_.of(binder)};
    } else if (lisp.is_occurrence(binder)) {
        binding.like = numbers_.of(binder);
    } else if (binder == 0) {
        return;
    } else if (lisp.is_symbol(binder) && lisp.name_of(binder) != binding.name.text) {
        binding.variable = numbers_.of(occurrence);
        gensyms_[binding.variable] = lisp.name_of(binder);
    }
    // Then the templates that it was copied from. A variable that one of them binds goes by that template's own name.
    bool is_outside = true;
    for (int copies = 0; copies < most_copies && lisp.is_occurrence(occurrence); ++copies) {
        const Name name = name_of(lisp, occurrence);
        bind(numbers_.of(occurrence), is_outside ? binding : Binding{name});
        is_outside = is_outside && name != binding.name;
        occurrence = lisp.field(occurrence, rom.occurrence_notes);
    }
}

void NameTracker::bind(int occurrence, const Binding& binding) {
    for (int copies = 0; copies < most_copies && occurrence != 0; ++copies) {
        const Binding& known = bindings_.try_emplace(occurrence, binding).first->second;
        if (known.variable != 0 && binding.variable != 0 && known.name == binding.name) {
            const auto [first, second] = std::minmax({leader_of(known.variable), leader_of(binding.variable)});
            if (first != second) joined_[second] = first;
        }
        occurrence = parent_of(occurrence);
    }
}

int NameTracker::leader_of(int variable) const {
    while (joined_.contains(variable)) variable = joined_.at(variable);
    return variable;
}

void NameTracker::on_hider(const LispMemory& lisp) {
    if (is_on_trial(lisp)) return;
    const int variable = numbers_.of(lisp.word_at(lisp.rom().acc));
    hiders_.insert(variable);
    if (!binder_of_variable_.contains(variable)) return;
    Datum hidden = lisp.decode(lisp.word_at(lisp.word_at(lisp.rom().sp)));
    number(lisp, hidden);
    facts_.hidden.try_emplace(binder_of_variable_.at(variable), std::move(hidden));
}

void NameTracker::on_rename(const LispMemory& lisp) {
    const DebugInterface& rom = lisp.rom();
    if (!rom.occurrence_name) return;
    const u16 renamed = lisp.word_at(rom.arg);
    const std::string gensym = lisp.name_of(lisp.word_at(rom.acc));
    const bool stands_in = lisp.type_of(renamed) == rom.type.variable && numbers_.find(renamed) == 0 &&
                           lisp.is_symbol(lisp.field(renamed, rom.variable_name));
    if (stands_in) {
        symbol_gensyms_[lisp.name_of(renamed)] = gensym;
    } else {
        gensyms_[numbers_.of(renamed)] = gensym;
    }
}

// The ROM gives no gensym to what is gone from the full expansion, such as a local macro's name. That gets one here.
std::map<int, std::string> NameTracker::spellings() const {
    std::map<int, std::string> of_variables;
    for (const auto& [number, gensym] : gensyms_) of_variables.try_emplace(leader_of(number), gensym);
    std::set<int> hiding;
    for (const int variable : hiders_) hiding.insert(leader_of(variable));
    std::map<int, std::string> made_up;
    const auto make_up = [&](int number, const Name& name) {
        return made_up.try_emplace(number, fmt::format("{}%{}", name.text, made_up.size() + 1)).first->second;
    };

    std::map<int, std::string> spellings;
    for (const auto& [occurrence, own] : bindings_) {
        const Binding& binding = bindings_.contains(own.like) ? bindings_.at(own.like) : own;
        const int variable = leader_of(binding.variable);
        const Name& name = binding.name;
        if (of_variables.contains(variable)) {
            spellings[occurrence] = of_variables.at(variable);
        } else if (hiding.contains(variable)) {
            spellings[occurrence] = make_up(variable, name);
        } else if (name.alias != 0) {
            spellings[occurrence] = gensyms_.contains(name.alias) ? gensyms_.at(name.alias) : make_up(name.alias, name);
        } else if (symbol_gensyms_.contains(name.text)) {
            spellings[occurrence] = symbol_gensyms_.at(name.text);
        }
    }
    return spellings;
}

std::map<std::string, std::string> NameTracker::two_faced(const std::map<int, std::string>& spellings) const {
    std::map<std::string, std::string> names;
    for (const auto& [occurrence, spelling] : spellings) {
        if (plain_.contains(occurrence)) names[spelling] = bindings_.at(occurrence).name.text;
    }
    return names;
}

}  // namespace l65
