#include "lisp/expansions/core_names.hpp"

#include <algorithm>
#include <array>
#include <set>

namespace l65 {
namespace {

constexpr int first_core_number = 1 << 30;  // above all that NameTracker gives

bool names_core_form(std::string_view text) {
    constexpr std::array<std::string_view, 11> names{"quote", "quasiquote", "unquote", "unquote-splicing",
                                                     "if",    "set!",       "begin",   "lambda",
                                                     "let",   "define",     "defmacro"};
    return std::ranges::find(names, text) != names.end();
}

bool is_core_name(const Datum& datum) { return datum.kind == Datum::Kind::Symbol && names_core_form(datum.text); }
bool is_core_symbol(const Datum& datum) { return datum.stamp == 0 && is_core_name(datum); }
std::size_t unquoted_items(const Datum& datum) { return datum.head() == "quote" ? 1 : datum.items.size(); }

// Those outside quotes, in the order of the text.
std::vector<Datum*> core_symbols_in(Datum& datum, std::vector<Datum*> found = {}) {
    if (is_core_symbol(datum)) found.push_back(&datum);
    for (std::size_t index = 0; index < unquoted_items(datum); ++index)
        found = core_symbols_in(datum.items[index], std::move(found));
    return found;
}

// Finds out which core names in each step's result came with its call.
class CoreOrigins {
public:
    explicit CoreOrigins(Expansion& expansion) : expansion_(expansion) {}

    // Gives the form after the last step.
    Datum follow() {
        for (Datum* name : core_symbols_in(expansion_.form)) name->occurrence = next_number_++;
        Datum whole = expansion_.form;
        for (std::size_t index = 0; index < expansion_.steps.size(); ++index) {
            ExpansionStep& step = expansion_.steps[index];
            Datum* call = step.place ? datum_at(whole, *step.place) : nullptr;
            if (call != nullptr && same_datum(*call, step.before)) pass_on_all(*call, step.before);
            if (!step.after) continue;
            follow_step(step.before, *step.after, index);
            if (call != nullptr) *call = *step.after;
        }
        return whole;
    }

private:
    // One that stands in a list which the step has built.
    struct LooseName {
        Datum* name;
        bool is_head;
    };

    void follow_step(Datum& call, Datum& result, std::size_t index) {
        passed_on_.clear();
        given_lists_.clear();
        loose_.clear();
        for (Datum& item : call.items) gather_given(item);
        match_lists(result, false);
        bool makes_aliases = false;
        for_each_symbol(result, [&](const Datum& name) {
            makes_aliases = makes_aliases || (is_core_name(name) && name.stamp == expansion_.steps[index].stamp);
        });
        std::map<std::string, std::vector<const Datum*>> left_over;
        for (const Datum* name : core_symbols_in(call)) {
            // In a dialect, the macro itself may have such a name.
            if (!passed_on_.contains(name) && name != call.items.data()) left_over[name->text].push_back(name);
        }
        for (const auto& [text, names] : loose_) {
            const std::vector<const Datum*>& given = left_over[text];
            const bool adds_heads = !makes_aliases && names.size() > given.size();
            std::size_t taken = 0;
            for (const auto& [name, is_head] : names) {
                if (given.empty() || (is_head && adds_heads)) {
                    expansion_.names.origins[name->occurrence = next_number_++] = index;
                } else {
                    pass_on(*given[std::min(taken++, given.size() - 1)], *name);
                }
            }
        }
    }

    // Returns whether it has a core name.
    bool gather_given(Datum& datum) {
        bool has_one = false;
        for (std::size_t index = 0; index < unquoted_items(datum); ++index)
            has_one = gather_given(datum.items[index]) || has_one;
        if (has_one) given_lists_.emplace(datum.value, &datum);
        return has_one || is_core_symbol(datum);
    }

    // A list has its old address, unless it was collected or given occurrences.
    Datum* find_given(const Datum& list) const {
        const auto is_same = [&](const auto& given) { return same_datum(*given.second, list); };
        auto found = given_lists_.find(list.value);
        if (found == given_lists_.end() || !is_same(*found)) found = std::ranges::find_if(given_lists_, is_same);
        return found != given_lists_.end() ? found->second : nullptr;
    }

    void match_lists(Datum& datum, bool is_head) {
        if (is_core_symbol(datum)) return loose_[datum.text].push_back({&datum, is_head});
        if (core_symbols_in(datum).empty()) return;
        if (Datum* given = find_given(datum)) return pass_on_all(*given, datum);
        for (std::size_t index = 0; index < unquoted_items(datum); ++index)
            match_lists(datum.items[index], index == 0 && datum.kind == Datum::Kind::List);
    }

    // The two have the same shape.
    void pass_on_all(const Datum& from, Datum& to) {
        if (is_core_symbol(from)) pass_on(from, to);
        for (std::size_t index = 0; index < unquoted_items(from); ++index)
            pass_on_all(from.items[index], to.items[index]);
    }

    // The first copy keeps the number.
    void pass_on(const Datum& from, Datum& to) {
        if (passed_on_.insert(&from).second || from.occurrence == 0) {
            to.occurrence = from.occurrence;
        } else {
            expansion_.names.parents[to.occurrence = next_number_++] = from.occurrence;
        }
    }

    Expansion& expansion_;
    int next_number_ = first_core_number;
    std::set<const Datum*> passed_on_;
    std::multimap<u16, Datum*> given_lists_;  // by address
    std::map<std::string, std::vector<LooseName>> loose_;
};

// A variable that hides a core form is renamed, and the form keeps its name.
class CoreSpellings {
public:
    explicit CoreSpellings(Expansion& expansion) : expansion_(expansion), facts_(expansion.names) {
        for (const auto& [occurrence, binder] : facts_.binders) {
            for (const int each : lineage(occurrence)) (binder == 0 ? free_ : bound_).insert(each);
        }
        for (const Rename& rename : expansion.other_renames) renamed_.emplace(rename.from.text, rename.to);
    }

    // All that the ROM has given one gensym are one variable, and the first of them binds it.
    void rename_variables(const Datum& stepped, const Datum& plain) {
        if (stepped.occurrence >= first_core_number && renamed_.contains({stepped.text, plain.text})) {
            const auto [binder, is_new] = binders_.try_emplace(plain.text, stepped.occurrence);
            facts_.binders[stepped.occurrence] = binder->second;
            if (is_new) latest_binders_[stepped.text] = stepped.occurrence;
            for (const int each : lineage(stepped.occurrence)) expansion_.spellings.try_emplace(each, plain.text);
        } else if (means_the_form(stepped) && expansion_.spellings.contains(stepped.occurrence) &&
                   latest_binders_.contains(stepped.text)) {
            facts_.hidden.try_emplace(latest_binders_.at(stepped.text), stepped);
        }
        if (stepped.items.size() != plain.items.size()) return;
        for (std::size_t index = 0; index < stepped.items.size(); ++index)
            rename_variables(stepped.items[index], plain.items[index]);
    }

    void keep_the_forms() {
        for (const ExpansionStep& step : expansion_.steps) {
            if (!step.after) continue;
            for_each_symbol(*step.after, [&](const Datum& name) {
                const auto spelling = expansion_.spellings.find(name.occurrence);
                if (!means_the_form(name) || spelling == expansion_.spellings.end()) return;
                expansion_.two_faced.erase(spelling->second);
                expansion_.spellings.erase(spelling);
            });
        }
    }

private:
    bool means_the_form(const Datum& name) const {
        return is_core_name(name) && free_.contains(name.occurrence) && !bound_.contains(name.occurrence);
    }

    // An occurrence, and those that it came from.
    std::vector<int> lineage(int occurrence) const {
        std::vector<int> line{occurrence};
        while (facts_.parents.contains(line.back()) && line.size() <= facts_.parents.size())
            line.push_back(facts_.parents.at(line.back()));
        return line;
    }

    Expansion& expansion_;
    NameFacts& facts_;
    std::set<int> free_;
    std::set<int> bound_;
    std::set<std::pair<std::string, std::string>> renamed_;
    std::map<std::string, int> binders_;         // by gensym
    std::map<std::string, int> latest_binders_;  // by name
};

}  // namespace

void follow_core_names(Expansion& expansion, const std::optional<Datum>& plain) {
    const Datum stepped = CoreOrigins(expansion).follow();
    CoreSpellings spellings(expansion);
    if (plain) spellings.rename_variables(stepped, *plain);
    spellings.keep_the_forms();
}

}  // namespace l65
