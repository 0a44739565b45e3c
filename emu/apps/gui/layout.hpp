// Tiles the window with columns of tabbed panes, so that nothing overlaps. The gaps between them can be dragged.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "apps/gui/panels/panel.hpp"
#include "apps/gui/workbench/settings.hpp"

namespace l65::gui {

class PanelLayout {
public:
    struct Pane {
        float share = 1;  // of its column's height
        std::vector<PanelId> tabs;
    };
    struct Column {
        float share = 1;  // of the width
        std::vector<Pane> panes;
    };

    explicit PanelLayout(Settings& settings);

    static std::vector<std::string> names(bool lisp);
    void choose(const std::string& name);
    void reset();
    bool has(PanelId panel) const;
    // Brings a panel to the front, in another layout if this one lacks it.
    void reveal(PanelId panel);

    void draw(App& app, float height);

private:
    void arrange();
    std::vector<float*> shares();
    void draw_column(App& app, Column& column, float width, float height);
    void draw_pane(App& app, const Pane& pane);
    void drag_gap(bool upright, float length, float room, float& first, float& second);

    Settings& settings_;
    bool lisp_ = true;
    std::vector<Column> columns_;
    std::optional<PanelId> to_reveal_;
    std::map<PanelId, std::unique_ptr<Panel>> panels_;
    bool stale_ = true;  // a panel may ask for another layout while this one is being drawn
};

}  // namespace l65::gui
