// Sentences about the names of an expansion: where one came from, what captured it, and why it was renamed.
#pragma once

#include "lisp/stepper/walkthrough.hpp"

namespace l65 {

struct NameNote {
    std::string subject;  // such as "tmp₁ → G1"
    std::string words;
    std::optional<std::size_t> position{};  // of the step that the subject came from
    bool is_capture = false;
};

// Where one spelling stands for several symbols, an alias gets its step's number, so colour is not the only clue.
std::string subscripted(const NameGuide::Name& name, const Walkthrough& steps);

// The captures and the renames that this step brings about; at the end, all of them.
std::vector<NameNote> name_notes(const Walkthrough& steps, std::size_t position);

// Of a name in one of the views. It is empty for quoted data, which the ROM does not follow.
std::string describe_name(const Datum& symbol, const Walkthrough& steps);

}  // namespace l65
