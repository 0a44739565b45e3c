// The disassembly and the ROM's source. They share a cursor, and a gutter for breakpoints.
#include <algorithm>

#include "apps/gui/app.hpp"
#include "apps/gui/panels/code_lines.hpp"
#include "apps/gui/text_field.hpp"
#include "lisp/operand_names.hpp"
#include "support/hex.hpp"
#include "support/text.hpp"

namespace l65::gui {
namespace {

void draw_line_menu(App& app, Location place) {
    const auto [address, page] = place;
    if (!ImGui::BeginPopupContextItem()) return;
    Debugger& debugger = app.bench.shown();
    if (ImGui::MenuItem("Run to here", "Ctrl+F10")) debugger.run_to(address, page);
    if (ImGui::MenuItem("Toggle a breakpoint", "F9"))
        debugger.breakpoints().toggle(address, app.bench.program().labels, page);
    if (ImGui::MenuItem("Set PC here", nullptr, false, debugger.machine().shows(place))) {
        Registers registers = debugger.machine().registers();
        registers.pc = address;
        app.bench.edit(registers);
    }
    if (ImGui::MenuItem("Show in memory")) app.show_memory(address, page);
    ImGui::EndPopup();
}

// The background, the gutter and the mouse for one line. Returns where its text starts.
ImVec2 begin_code_line(App& app, int id, std::optional<Location> place, bool is_current, bool is_cursor,
                       float width = 0) {
    Breakpoints& breakpoints = app.bench.shown().breakpoints();
    ImGui::PushID(id);
    const CodeLine line(is_current ? colour::current : is_cursor ? colour::selection : 0, width);
    if (place) {
        if (line.margin_clicked()) breakpoints.toggle(place->address, app.bench.program().labels, place->page);
        if (line.clicked()) app.code.go_to(*place);
        const Breakpoint* point = breakpoints.at(place->address, place->page);
        line.draw_breakpoint(point != nullptr, point != nullptr && point->enabled);
        draw_line_menu(app, *place);
    }
    ImGui::PopID();
    if (is_current) line.draw_arrow(colour::good);
    return line.text_start();
}

class DisassemblyPanel : public Panel {
public:
    void draw(App& app) override {
        const RomProgram& program = app.bench.program();
        const Machine& machine = app.bench.shown().machine();
        if (ImGui::Button("PC")) app.code.go_to(machine.location_of(machine.registers().pc));
        ImGui::SameLine();
        if (entry_field("##address", "go to an address or label", place_)) {
            app.attempt([&] { app.code.go_to(parse_location(trimmed(place_), program.labels)); });
        }
        const PageView view = app.view_of(app.code);
        draw_page_note(app, view.location_of(top_));
        ImGui::BeginChild("lines", {0, 0}, false, ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
        const int rows = int(ImGui::GetContentRegionAvail().y / letter_size().y) + 1;
        const auto move_top = [&](u16 address, int back) {
            top_ = program.instructions_around(view, address, std::max(back, 0), std::abs(back) + 1)[std::max(-back, 0)]
                       .address;
        };
        if (app.code.is_new_to(seen_) && std::ranges::count(shown_, app.code.address) == 0)
            move_top(app.code.address, rows / 4);
        if (ImGui::IsWindowHovered()) move_top(top_, int(ImGui::GetIO().MouseWheel * 3));
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
        shown_.clear();
        for (const Instruction& instruction : listing(app, view, rows)) {
            draw_instruction(app, view, instruction);
            if (ImGui::GetContentRegionAvail().y > 2 * letter_size().y) shown_.push_back(instruction.address);
        }
        ImGui::PopStyleVar();
        ImGui::EndChild();
    }

private:
    // Data that lies before the cursor must not swallow the instruction there.
    std::vector<Instruction> listing(App& app, const PageView& view, int rows) const {
        const RomProgram& program = app.bench.program();
        std::vector<Instruction> lines = program.instructions_around(view, top_, 0, rows);
        const auto across = std::ranges::find_if(lines, [&](const Instruction& line) {
            return line.address < app.code.address && app.code.address < line.address + line.size();
        });
        if (across == lines.end()) return lines;
        return program.instructions_around(view, app.code.address, int(across - lines.begin()), rows);
    }

    static void draw_instruction(App& app, const PageView& view, const Instruction& instruction) {
        const Labels& labels = app.bench.program().labels;
        const Machine& machine = app.bench.shown().machine();
        const u16 address = instruction.address;
        const Location place = view.location_of(address);
        if (const std::string label = labels.name_at(address, place.page); !label.empty()) {
            draw_text(begin_code_line(app, -1 - address, std::nullopt, false, false), label + ':', colour::name);
        }
        const bool roomy = letters_across() >= 44;
        ImVec2 at = begin_code_line(app, address, place, place == machine.location_of(machine.registers().pc),
                                    address == app.code.address);
        if (const auto target = instruction.operand_address()) {
            tooltip(fmt::format("{} holds ${:02X}, or as a word ${:04X}",
                                labels.describe(*target, view.page_at(*target)), view.peek(*target),
                                view.peek_word(*target)));
            if (ImGui::IsItemHovered() && ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left))
                app.code.go_to(view.location_of(*target));
        }
        draw_text(at, fmt::format("{:04X} {}", address, roomy ? instruction_bytes(instruction) : ""), colour::dim);
        at.x += letters(roomy ? 14 : 5);
        draw_text(at, instruction_text(app.bench.program(), view, instruction),
                  app.ink_for(address, instruction.size(), place.page));
    }

    std::string place_;
    u16 top_ = 0;
    u64 seen_ = 0;
    std::vector<u16> shown_;
};

class SourcePanel : public Panel {
public:
    void draw(App& app) override {
        const RomProgram& program = app.bench.program();
        const DebugInfo& info = program.debug_info;
        if (info.files.empty())
            return wrapped("This ROM has no source lines. --debug-info FILE gives them, from g65asm.", colour::dim);
        const auto place_of = [&](Location at) {
            const DebugInfo::Range* range = info.range_at(at.address, at.page);
            return range != nullptr ? info.outermost_place(*range) : DebugInfo::Place{};
        };
        const Machine& machine = app.bench.shown().machine();
        const Location pc = machine.location_of(machine.registers().pc);
        const DebugInfo::Place cursor = place_of(app.view_of(app.code).location_of(app.code.address));
        if (app.code.is_new_to(seen_) && cursor.line != 0) {
            frames_to_scroll_ = 2;
            file_ = cursor.file;
        }
        if (file_ >= info.files.size()) file_ = 0;
        draw_header(info, info.range_at(pc.address, pc.page));
        const std::vector<std::string>& lines = program.source_lines(file_);
        if (lines.empty()) return wrapped("This file cannot be found.", colour::dim);

        ImGui::BeginChild("text", {0, 0}, false, ImGuiWindowFlags_HorizontalScrollbar);
        if (frames_to_scroll_ > 0) {
            --frames_to_scroll_;
            scroll_to_line(cursor.line);
        }
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
        const DebugInfo::Place current = place_of(pc);
        visible_rows(lines.size(), [&](int index) {
            const DebugInfo::Place place{file_, u32(index + 1)};
            const float width = letters(CodeLine::margin_letters + 5 + float(lines[index].size()));
            const ImVec2 at =
                begin_code_line(app, index, program.location_of_line(place), place == current, place == cursor, width);
            draw_text(at, fmt::format("{:4}", place.line), faded(colour::dim, 0xA0));
            draw_source_text({at.x + letters(5), at.y}, lines[index]);
        });
        ImGui::PopStyleVar();
        ImGui::EndChild();
    }

private:
    void draw_header(const DebugInfo& info, const DebugInfo::Range* range) {
        ImGui::SetNextItemWidth(letters(40));
        if (ImGui::BeginCombo("##file", info.files[file_].c_str(), ImGuiComboFlags_HeightLarge)) {
            for (u32 file = 0; file < info.files.size(); ++file) {
                if (row_link(int(file), info.files[file], file == file_)) file_ = file;
            }
            ImGui::EndCombo();
        }
        if (range == nullptr) return text_after("PC is outside the source", colour::dim);
        for (const DebugInfo::Call& call : info.macro_chain(*range)) text_after("in " + call.macro, colour::dim);
    }

    static void draw_source_text(ImVec2 at, std::string_view line) {
        std::size_t comment = 0;
        for (char quote = 0; comment < line.size() && (quote != 0 || line[comment] != ';'); ++comment) {
            if (line[comment] == '"' || line[comment] == '\'')
                quote = quote == 0 ? line[comment] : quote == line[comment] ? char() : quote;
        }
        const std::size_t colon = line.substr(0, std::min(comment, line.find(' '))).rfind(':');
        const std::size_t label = colon != std::string_view::npos ? colon + 1 : 0;
        const auto part = [&](std::size_t from, std::size_t to, ImU32 ink) {
            draw_text({at.x + letters(float(utf8_length(line.substr(0, from)))), at.y}, line.substr(from, to - from),
                      ink);
        };
        part(0, label, colour::name);
        part(label, comment, colour::text);
        part(comment, line.size(), colour::dim);
    }

    u32 file_ = 0;
    u64 seen_ = 0;
    int frames_to_scroll_ = 0;
};

}  // namespace

std::unique_ptr<Panel> make_disassembly_panel() { return std::make_unique<DisassemblyPanel>(); }
std::unique_ptr<Panel> make_source_panel() { return std::make_unique<SourcePanel>(); }

}  // namespace l65::gui
