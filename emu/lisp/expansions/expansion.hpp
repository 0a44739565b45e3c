// What the ROM's expander did to one form, as ExpansionRecorder saw it.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "lisp/expansions/name_facts.hpp"
#include "lisp/inside/step_inside.hpp"

namespace l65 {

// A parameter, or a variable of the clause that matched, as the ROM bound it.
struct ParameterBinding {
    enum class How : u8 { Given, Default, Unused };

    std::string name;  // with an ellipsis for each that it is under
    Datum argument;    // for a rest parameter, a list; nothing to show if it is Unused
    How how = How::Given;

    std::string_view remark() const;  // on `how`, or empty
    std::string text() const;         // the argument on one line, and that remark
};

struct Rename {
    Datum from;  // an alias, or a name of the user's that would have hidden one
    std::string to;
};

struct ClauseAttempt {
    int number = 0;
    Datum pattern;
    bool matched = false;
    std::optional<std::pair<Datum, Datum>> misfit;  // the part of the pattern, and the part of the call that it met
};

// In words, why a part of a macro's pattern did not fit the part of the call that it met.
std::string explain_misfit(const Datum& pattern, const Datum& form);

struct ExpansionStep {
    std::string name;
    bool builtin = false;
    int stamp = 0;  // that of the aliases it made
    int depth = 0;  // from 1
    u16 entry = 0;  // its address in the macro table, or 0
    // The index of the step whose result held the call, or, if `nested`, whose body was running and asked for this.
    std::optional<std::size_t> parent;
    bool nested = false;
    Datum before;
    std::optional<Datum> after;  // nothing if it failed, or is still under way
    // Where the call stands in form_before(its index). Nothing if it is no part of the form, as for a nested step.
    std::optional<DatumPath> place;
    std::vector<ParameterBinding> bindings;
    std::vector<Rename> renames;  // known only once plain code has been made, at the end of the expansion
    std::vector<ClauseAttempt> clauses;
    StepInside inside;
    u64 first_cycle = 0;  // the machine's count with PC at TRACE_BEFORE
    u64 cycles = 0;
    int bytes = 0;       // of heap, whether or not they lived on
    u64 collecting = 0;  // those of its cycles that went to the garbage collector
};

// Why a cost is so high, or empty.
std::string collection_remark(u64 collecting);

struct Expansion {
    struct Failure {
        int code = 0;
        Datum culprit;
    };

    Datum form;
    std::vector<ExpansionStep> steps;      // in the order that they started
    std::vector<Rename> other_renames;     // of names that no step made
    std::map<int, std::string> spellings;  // the new name of each numbered occurrence that needs one
    // New names that a macro also used as the plain name given here, so that the steps before it cannot be exact.
    std::map<std::string, std::string> two_faced;
    NameFacts names;
    std::optional<Failure> failure;  // the latest error, caught or not, that no step has followed
    bool cut_short = false;          // there was too much to keep, so later steps lack detail or are missing

    // The whole form with the first `count` steps made.
    Datum form_before(std::size_t count) const;
    // The index of the step that made this alias.
    std::optional<std::size_t> step_with_stamp(int stamp) const;
    // With each name spelt as it must be in plain code.
    Datum renamed(Datum datum) const;
    // A step's call, renamed unless it is the whole form, which is right as it was written.
    Datum shown_call(const ExpansionStep& step) const;
};

// Looks for a call in the code at `region` of a form. Equal calls are told apart by their addresses, unless a
// collection has moved them; then the first is taken, since those before it have been replaced by now.
std::optional<DatumPath> find_call(const Datum& whole, const DatumPath& region, const Datum& call);

}  // namespace l65
