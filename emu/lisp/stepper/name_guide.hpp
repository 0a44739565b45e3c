// Where each name of an expansion came from and what binds it, put together from the ROM's notes.
#pragma once

#include <set>

#include "lisp/expansions/expansion.hpp"

namespace l65 {

class NameGuide {
public:
    // One appearance of a name.
    struct Name {
        std::string text;
        int stamp = 0;
        std::optional<std::size_t> origin{};  // the index of the step that introduced it; nothing for the user's own
    };
    // A use that a binder from somewhere else has taken, because the two are the very same symbol.
    struct Capture {
        Name use;
        Name binder;
    };
    struct Renaming {
        Name binder;
        std::string to;
        std::optional<Name> hidden{};  // the name that it would have hidden
    };

    explicit NameGuide(const Expansion& expansion);

    Name name_of(const Datum& symbol) const;
    // Variables go by the occurrence that binds them. A name means several if a later step puts it in several scopes.
    const std::set<int>& variables_used_by(const Datum& symbol) const { return listed(uses_, symbol.occurrence); }
    const std::set<int>& variables_bound_by(const Datum& symbol) const { return listed(binds_, symbol.occurrence); }
    const Name* binder_of(int variable) const;  // null if no step shows it
    // Whether the expander met it, and found no variable.
    bool is_free(const Datum& symbol) const { return free_.contains(symbol.occurrence); }
    bool is_captured(const Datum& symbol, int variable) const;
    // Whether the expansion has different symbols of this spelling, and some are variables or operands.
    bool has_namesakes(const std::string& text) const { return ambiguous_.contains(text); }

    const std::vector<Capture>& captures() const { return captures_; }
    const std::vector<Renaming>& renamings() const { return renamings_; }

private:
    using Variables = std::map<int, std::set<int>>;
    static const std::set<int>& listed(const Variables& variables, int occurrence);

    void gather_names(const Expansion& expansion);
    void gather_meanings(const NameFacts& facts);
    void gather_renamings(const Expansion& expansion);
    bool is_capture(const Name& use, const Name& binder) const;

    std::map<int, std::size_t> steps_by_stamp_;
    std::set<std::size_t> builtin_steps_;
    std::map<int, std::size_t> origins_;
    std::map<int, Name> names_;
    Variables uses_;
    Variables binds_;
    std::set<int> free_;
    std::set<std::string> ambiguous_;
    std::vector<Capture> captures_;
    std::vector<Renaming> renamings_;
};

}  // namespace l65
