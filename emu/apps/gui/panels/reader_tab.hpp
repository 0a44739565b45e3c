// How the form was read: its characters beside the lists as they grow, over the tokens.
#pragma once

#include "apps/gui/panels/step_panes.hpp"
#include "lisp/stepper/stepper.hpp"

namespace l65::gui {

// For a stepper that has some tokens.
class ReaderTab {
public:
    void draw_sides(Stepper& stepper, float height);
    void draw_tokens(Stepper& stepper) const;

private:
    void draw_characters(Stepper& stepper) const;
    void draw_form(const Stepper& stepper) const;

    ChangeWatch<std::pair<u64, std::size_t>> place_;
    ReadState state_;
    NoteStrip strip_;
};

}  // namespace l65::gui
