// The steps of an expansion, for people and for programs.
#pragma once

#include <optional>
#include <string>

#include "lisp/expansions/expansion.hpp"
#include "lisp/reader/reading.hpp"

namespace l65 {

struct StepStyle {
    std::optional<int> width;  // without one, each form stays on one line
    bool colored = false;
    bool inside = false;
};

std::string steps_as_text(const Expansion& expansion, StepStyle style);

// One object on a line for each step.
std::string steps_as_json(const Expansion& expansion, bool inside);

// A line for each token.
std::string reading_as_text(const Reading& reading);
std::string reading_as_json(const Reading& reading);

}  // namespace l65
