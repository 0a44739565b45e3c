#include "apps/gui/layout.hpp"

#include <algorithm>
#include <cmath>

#include "apps/gui/app.hpp"

namespace l65::gui {
namespace {

constexpr float smallest_share = 0.08F;

float pane_gap() { return ImGui::GetStyle().WindowPadding.y; }

std::vector<PanelLayout::Column> preset_columns(const std::string& name, bool lisp) {
    using enum PanelId;
    if (name == "REPL" && !lisp) return {{1, {{1, {Terminal}}}}};
    if (name == "REPL") {
        return {
            {0.6F, {{1, {Terminal}}}},
            {0.4F, {{0.58F, {Inspector, Bytecode, Backtrace, MacroTable}}, {0.42F, {Heap, Breakpoints, Profiler}}}}};
    }
    if (name == "Macros") {
        return {{0.38F, {{0.44F, {Terminal}}, {0.56F, {MacroTable, Hygiene, ZeroPage, Inspector, Heap}}}},
                {0.62F, {{1, {Stepper}}}}};
    }
    if (name == "Lisp") {
        return {{0.6F, {{0.7F, {PanelId::LispSource}}, {0.3F, {Terminal}}}},
                {0.4F,
                 {{0.43F, {Variables, PanelId::LispProfile, Inspector, Bytecode}},
                  {0.27F, {Backtrace}},
                  {0.3F, {Breakpoints}}}}};
    }
    return {{0.29F, {{0.62F, {Disassembly}}, {0.38F, {Terminal}}}},
            {0.465F,
             {{0.56F, {Source, Bytecode, MacroTable, Inspector}},
              {0.44F, {Memory, ZeroPage, Profiler, Heap, PanelId::Board}}}},
            {0.245F, {{0.21F, {Registers}}, {0.35F, {CallStack, Backtrace}}, {0.44F, {Breakpoints, Bus}}}}};
}

bool has_panel(const std::vector<PanelLayout::Column>& columns, PanelId panel) {
    return std::ranges::any_of(columns, [&](const PanelLayout::Column& column) {
        return std::ranges::any_of(column.panes,
                                   [&](const auto& pane) { return std::ranges::count(pane.tabs, panel) != 0; });
    });
}

template <class Parts>
float total_share(const Parts& parts) {
    float total = 0;
    for (const auto& part : parts) total += part.share;
    return total;
}

}  // namespace

PanelLayout::PanelLayout(Settings& settings) : settings_(settings) {}

std::vector<std::string> PanelLayout::names(bool lisp) {
    if (!lisp) return {"REPL", "Machine"};
    return {"REPL", "Macros", "Machine", "Lisp"};
}

void PanelLayout::choose(const std::string& name) {
    settings_.layout = name;
    stale_ = true;
}

void PanelLayout::reset() {
    settings_.splits.erase(settings_.layout);
    stale_ = true;
}

bool PanelLayout::has(PanelId panel) const { return has_panel(preset_columns(settings_.layout, lisp_), panel); }

void PanelLayout::reveal(PanelId panel) {
    to_reveal_ = panel;
    if (has(panel)) return;
    for (const std::string& name : names(lisp_)) {
        if (has_panel(preset_columns(name, lisp_), panel)) return choose(name);
    }
}

std::vector<float*> PanelLayout::shares() {
    std::vector<float*> all;
    for (Column& column : columns_) {
        all.push_back(&column.share);
        for (Pane& pane : column.panes) all.push_back(&pane.share);
    }
    return all;
}

void PanelLayout::arrange() {
    if (std::ranges::count(names(lisp_), settings_.layout) == 0) settings_.layout = lisp_ ? "Macros" : "Machine";
    columns_ = preset_columns(settings_.layout, lisp_);
    const std::vector<float*> all = shares();
    const auto saved = settings_.splits.find(settings_.layout);
    if (saved == settings_.splits.end() || saved->second.size() != all.size()) return;
    for (std::size_t index = 0; index < all.size(); ++index) {
        *all[index] = std::clamp(saved->second[index], smallest_share, 1.0F);
    }
}

void PanelLayout::draw(App& app, float height) {
    if (std::exchange(lisp_, app.bench.is_lisp()) != app.bench.is_lisp()) stale_ = true;
    if (std::exchange(stale_, false)) arrange();
    const float room = ImGui::GetContentRegionAvail().x - pane_gap() * float(columns_.size() - 1);
    const float total = total_share(columns_);
    const ImVec2 corner = ImGui::GetCursorPos();
    float x = corner.x;
    ImGui::PushID(settings_.layout.c_str());
    for (std::size_t index = 0; index < columns_.size(); ++index) {
        ImGui::PushID(int(index));
        const float width = std::max(1.0F, std::round(room * columns_[index].share / total));
        ImGui::SetCursorPos({x, corner.y});
        draw_column(app, columns_[index], width, height);
        ImGui::SetCursorPos({x + width, corner.y});
        if (index + 1 < columns_.size()) {
            drag_gap(true, height, room / total, columns_[index].share, columns_[index + 1].share);
        }
        x += width + pane_gap();
        ImGui::PopID();
    }
    ImGui::PopID();
    ImGui::SetCursorPos({corner.x, corner.y + height + ImGui::GetStyle().ItemSpacing.y});
}

void PanelLayout::draw_column(App& app, Column& column, float width, float height) {
    const float room = height - pane_gap() * float(column.panes.size() - 1);
    const float total = total_share(column.panes);
    ImVec2 corner = ImGui::GetCursorPos();
    for (std::size_t index = 0; index < column.panes.size(); ++index) {
        ImGui::PushID(int(index));
        const float pane_height = std::max(1.0F, std::round(room * column.panes[index].share / total));
        ImGui::SetCursorPos(corner);
        ImGui::PushStyleColor(ImGuiCol_ChildBg, colour::panel);
        ImGui::BeginChild("pane", {width, pane_height}, true, ImGuiWindowFlags_NoScrollbar);
        ImGui::PopStyleColor();
        draw_pane(app, column.panes[index]);
        ImGui::EndChild();
        ImGui::SetCursorPos({corner.x, corner.y + pane_height});
        if (index + 1 < column.panes.size()) {
            drag_gap(false, width, room / total, column.panes[index].share, column.panes[index + 1].share);
        }
        corner.y += pane_height + pane_gap();
        ImGui::PopID();
    }
}

void PanelLayout::draw_pane(App& app, const Pane& pane) {
    if (!ImGui::BeginTabBar("tabs", ImGuiTabBarFlags_FittingPolicyScroll)) return;
    for (const PanelId id : pane.tabs) {
        const PanelKind& kind = panel_kinds().at(std::size_t(id));
        if (kind.needs_lisp && !app.bench.is_lisp()) continue;
        const bool wanted = !stale_ && to_reveal_ == id;
        if (!ImGui::BeginTabItem(kind.name, nullptr, wanted ? ImGuiTabItemFlags_SetSelected : 0)) continue;
        if (wanted) to_reveal_.reset();
        if (!panels_.contains(id)) panels_[id] = kind.make();
        if (ImGui::BeginChild(kind.name)) panels_[id]->draw(app);
        ImGui::EndChild();
        ImGui::EndTabItem();
    }
    ImGui::EndTabBar();
}

void PanelLayout::drag_gap(bool upright, float length, float room, float& first, float& second) {
    ImGui::InvisibleButton("gap", upright ? ImVec2{pane_gap(), length} : ImVec2{length, pane_gap()});
    if (ImGui::IsItemHovered() || ImGui::IsItemActive()) {
        ImGui::SetMouseCursor(upright ? ImGuiMouseCursor_ResizeEW : ImGuiMouseCursor_ResizeNS);
    }
    if (!ImGui::IsItemActive() || stale_) return;
    const ImVec2 moved = ImGui::GetIO().MouseDelta;
    const float shift =
        std::max(smallest_share - first, std::min((upright ? moved.x : moved.y) / room, second - smallest_share));
    first += shift;
    second -= shift;
    std::vector<float>& saved = settings_.splits[settings_.layout];
    saved.clear();
    for (const float* share : shares()) saved.push_back(*share);
}

}  // namespace l65::gui
