// The inside of a step in words and forms, for the window, the page and the command line. It needs no machine.
#pragma once

#include "lisp/expansions/expansion.hpp"

namespace l65 {

// How the macro made its result, in a sentence.
std::string way_words(const ExpansionStep& step);

// "call", "hole" and so on.
std::string_view kind_name(InsideEvent::Kind kind);
// On one line: the piece of the definition that an event is for, and what came of it.
std::string event_code(const InsideEvent& event);
std::string event_outcome(const InsideEvent& event);
// What the event means, in a sentence or two.
std::string event_words(const StepInside& inside, std::size_t index);
// The places of its piece: for a Repeat, the item and its ellipses.
std::vector<DatumPath> event_places(const InsideEvent& event);

// A template with the values that the ROM gave its holes, up to some event, drawn in their places.
struct Filling {
    Datum form;
    std::vector<DatumPath> newest{};     // what that event put in
    std::vector<DatumPath> waiting{};    // the holes after it
    std::vector<DatumPath> own_names{};  // the symbols that came from no hole
};

// Nothing for an event that is no template, nor a part of one.
std::optional<Filling> filling_at(const StepInside& inside, std::size_t index);

// The backquotes and commas of a definition, each before those inside it.
std::vector<QuoteLevel> levels_inwards(const Definition& definition);
int deepest_level(const Definition& definition);

// What to show side by side for one of a step's events or, one past them, for its result.
struct InsideMoment {
    std::shared_ptr<const Definition> definition{};  // null if it is not known
    std::string definition_title{};
    std::vector<DatumPath> places{};   // in the definition
    std::optional<Filling> outcome{};  // a template so far, or else a value
    std::string outcome_title{};
    std::string words{};
};

InsideMoment moment_of(const ExpansionStep& step, std::size_t moment);

}  // namespace l65
