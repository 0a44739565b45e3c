// The steps as a tree, under a field that searches them.
#pragma once

#include "apps/gui/app.hpp"
#include "apps/gui/panels/step_panes.hpp"

namespace l65::gui {

class StepList {
public:
    void draw(App& app, Stepper& stepper);

private:
    void draw_search(App& app, Stepper& stepper);
    void draw_row(App& app, Stepper& stepper, StepOutline::Row row);
    void draw_row_menu(App& app, Stepper& stepper);

    std::string sought_;
    ChangeWatch<u64> revision_;
    std::optional<StepOutline::Row> to_fold_;  // once the rows have been drawn
    std::optional<std::string> menu_asked_for_;
    std::string menu_macro_;
};

}  // namespace l65::gui
