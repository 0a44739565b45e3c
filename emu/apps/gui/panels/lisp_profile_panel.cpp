#include "apps/gui/app.hpp"

namespace l65::gui {
namespace {

void draw_row(App& app, const ProfileRow& row, int id, u64 total) {
    // In the order of ProfileRow::Kind.
    constexpr std::pair<const char*, ImU32> kinds[]{{"", colour::name}, {"macro ", colour::notice}, {"", colour::dim}};
    ImGui::TableNextColumn();
    if (row_link(id, percentage(row.own_cycles, total))) app.bench.lisp.view.show(row.span);
    tooltip(fmt::format("{}{} cycles of its own, and {} with what it calls",
                        row.span.is_in_file() ? row.span.place() + '\n' : "", grouped(row.own_cycles),
                        grouped(row.total_cycles)));
    cell(percentage(row.total_cycles, total), colour::dim);
    cell(fmt::format("{:>9}", grouped(row.calls)), colour::dim);
    const auto& [prefix, ink] = kinds[std::size_t(row.kind)];
    cell(prefix + row.name, ink);
}

class LispProfilePanel : public Panel {
public:
    void draw(App& app) override {
        if (!has_lisp_source(app)) return;
        LispSession& lisp = app.bench.lisp;
        if (bool is_on = lisp.is_profiling(); ImGui::Checkbox("Record", &is_on)) lisp.set_profiling(is_on);
        ImGui::SameLine();
        if (ImGui::Button("Clear")) lisp.profile()->clear();
        ImGui::SameLine();
        constexpr std::array choices{"All", "Functions", "Macros"};
        ImGui::SetNextItemWidth(letters(11) + ImGui::GetFrameHeight());
        ImGui::Combo("##kind", &choice_, choices.data(), int(choices.size()));
        const u64 total = lisp.profile()->total_cycles();
        const std::string cycles = grouped(total) + " cycles";
        flow(float(cycles.size()));
        text(cycles, colour::dim);
        if (total == 0)
            return wrapped("Tick Record, then run something. The emulator is slower while it records.", colour::dim);
        std::vector<ProfileRow> rows = lisp.profile()->rows();
        std::erase_if(rows, [&](const ProfileRow& row) { return choice_ != 0 && int(row.kind) != choice_ - 1; });
        if (!begin_table("profile", {"  Self", " Total", "    Calls", "Of"})) return;
        visible_rows(rows.size(), [&](int index) { draw_row(app, rows[index], index, total); });
        ImGui::EndTable();
    }

private:
    int choice_ = 0;  // or one more than a ProfileRow::Kind
};

}  // namespace

std::unique_ptr<Panel> make_lisp_profile_panel() { return std::make_unique<LispProfilePanel>(); }

}  // namespace l65::gui
