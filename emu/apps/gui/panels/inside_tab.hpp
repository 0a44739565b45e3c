// The inside of a step: the macro's definition beside what a piece of it gives, over a list of all that it did.
#pragma once

#include "apps/gui/panels/step_panes.hpp"
#include "lisp/inside/inside_view.hpp"
#include "lisp/stepper/stepper.hpp"

namespace l65::gui {

// For a stepper that is at a step.
class InsideTab {
public:
    void draw_sides(const Stepper& stepper, float height);
    void draw_events(Stepper& stepper) const;

private:
    void draw_definition_title() const;
    void draw_definition(const Stepper& stepper) const;
    void draw_outcome(const Stepper& stepper) const;

    ChangeWatch<std::pair<u64, std::size_t>> place_;
    InsideMoment moment_;
    NoteStrip strip_;
};

}  // namespace l65::gui
