// The form before and after a step, side by side, over its value and what the step does to names.
#pragma once

#include "apps/gui/app.hpp"
#include "apps/gui/panels/step_panes.hpp"
#include "lisp/stepper/name_notes.hpp"
#include "lisp/stepper/shown_code.hpp"

namespace l65::gui {

class StepSides {
public:
    bool all_lines = true;

    void draw(App& app, Stepper& stepper, float height);
    bool folds_the_rest() const { return folds_.all_the_rest; }
    void fold_the_rest(bool fold);

private:
    void prepare(const Stepper& stepper, int width);
    void draw_side(const Stepper& stepper, bool after, ImVec2 size);
    void draw_form(const Stepper& stepper, bool after);
    void scroll_with_other_side(bool after);
    void draw_notes(const Stepper& stepper);
    void draw_subform_menu(App& app, Stepper& stepper);
    void fold(const DatumPath& place, const Datum& subform, bool folded);

    CodeFolds folds_;
    std::string text_;  // that the folds belong to
    ShownView shown_;
    std::vector<NameNote> notes_;
    ChangeWatch<u64> revision_;  // those two are for this view, at this width
    int width_ = 0;
    NoteStrip strip_;
    struct Scroll {
        float last = 0;
        std::optional<float> wanted;
    };
    std::array<Scroll, 2> scrolls_{};
    struct {
        DatumPath place;
        bool in_after = false;
        bool is_new = false;
    } clicked_;
};

}  // namespace l65::gui
