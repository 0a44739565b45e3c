// Follows each occurrence of a name through an expansion, by what the ROM notes on it, to find where it came from, what
// binds it, and how it must be spelt for every step to mean what the form means. lisp6502/expander/occurrences.s is the
// other side.
#pragma once

#include <map>
#include <set>
#include <string>

#include "lisp/expansions/name_facts.hpp"
#include "lisp/heap/object_numbers.hpp"

namespace l65 {

class NameTracker {
public:
    // Gives the occurrences in a datum that has just been decoded their numbers.
    void number(const LispMemory& lisp, Datum& datum);
    // The same at TRACE_TRACKED, where one that a step has put in several places becomes several.
    void number_tracked(const LispMemory& lisp, Datum& datum);

    // Then, if that is a step's result: a name that did not come with the call is the step's own.
    void note_origins(Datum& result, const Datum& call, std::size_t step);

    // One for each trace point.
    void on_note(const LispMemory& lisp);
    void on_hider(const LispMemory& lisp);
    void on_rename(const LispMemory& lisp);
    void on_collected(const LispMemory& lisp) { numbers_.follow_collection(lisp); }

    const NameFacts& facts() const { return facts_; }
    // The new name of each occurrence that needs one.
    std::map<int, std::string> spellings() const;
    // Of those spellings, each that also stood for a plain name, with that name.
    std::map<std::string, std::string> two_faced(const std::map<int, std::string>& spellings) const;

private:
    // A symbol, or an alias of it.
    struct Name {
        std::string text;
        int alias = 0;
        bool operator==(const Name&) const = default;
    };
    struct Binding {
        Name name;
        int variable = 0;  // or 0, if only the name says which
        int like = 0;      // the occurrence whose spelling it shares
    };

    Name name_of(const LispMemory& lisp, u16 name);
    void note_binder(const LispMemory& lisp);
    void bind(int occurrence, const Binding& binding);
    int parent_of(int occurrence) const;
    int leader_of(int variable) const;
    void split_repeated(const LispMemory& lisp, const Datum& datum, std::map<u16, int>& originals);

    ObjectNumbers numbers_;
    NameFacts facts_;
    std::map<int, int> binder_of_variable_;
    std::map<int, Binding> bindings_;
    std::map<int, int> joined_;  // variables that one occurrence stands for, each to an earlier one
    std::set<int> hiders_;
    std::set<int> plain_;                                // occurrences that were data, or names from outside
    std::map<int, std::string> gensyms_;                 // of aliases, variables and pattern variables
    std::map<std::string, std::string> symbol_gensyms_;  // macroexpand-1 renames a caller's name wherever it is bound
};

}  // namespace l65
