// What happened inside one step: the macro's definition, and each thing that it did, as InsideRecorder saw them.
#pragma once

#include <memory>
#include <optional>

#include "lisp/values/datum.hpp"

namespace l65 {

// A backquote or comma, and the depth of quasiquotation inside it. At depth 0 is code.
struct QuoteLevel {
    DatumPath place;
    int depth = 0;
};

// Of a macro, or of a function that one calls.
struct Definition {
    Datum form;
    std::vector<QuoteLevel> levels{};
};

struct InsideEvent {
    enum class Kind : u8 {
        Call,
        Test,      // a call that was only wanted for its truth: the value is t or nil
        Template,  // its value is the whole of it, filled
        Level,     // a backquote or comma in a template that stays as data
        Hole,
        Splice,
        Repeat,  // an item of a rule's template, with its ellipses
        Print,   // the value is a string
    };

    Kind kind = Kind::Call;
    int indent = 0;
    std::shared_ptr<const Definition> definition{};  // null only for Print
    DatumPath place{};
    std::optional<Datum> value{};                 // nothing for a Level, or if it never gave one
    std::optional<std::size_t> template_event{};  // the index of the template that this is a part of
    int count = 0;                                // a Level's depth, or a Repeat's ellipses
};

struct StepInside {
    enum class Way : u8 {
        Unwatched,  // nobody looked, or the ROM is too old to tell
        Table,      // the expander filled the tokens of its entry
        Procedure,
        Rules,
    };

    Way way = Way::Unwatched;
    std::shared_ptr<const Definition> definition{};  // null if it was not seen being compiled
    std::vector<InsideEvent> events{};               // in the order that they started
    std::string printed{};
    bool cut_short = false;  // it did too much for all to be kept
};

inline Datum symbol_datum(std::string name) { return {.kind = Datum::Kind::Symbol, .text = std::move(name)}; }
inline Datum list_datum(std::vector<Datum> items) { return {.kind = Datum::Kind::List, .items = std::move(items)}; }

// Whether the one place is the other, or lies inside it.
bool is_within(const DatumPath& inner, const DatumPath& outer);

}  // namespace l65
