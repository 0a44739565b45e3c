// The inspector, and a function's bytecode.
#include "apps/gui/panels/value_rows.hpp"
#include "apps/gui/text_field.hpp"
#include "debug/trace.hpp"
#include "lisp/frames/bytecode.hpp"
#include "lisp/frames/code_objects.hpp"
#include "lisp/values/inspector.hpp"
#include "lisp/values/records.hpp"
#include "support/hex.hpp"

namespace l65::gui {
namespace {

std::optional<Location> code_named(const LispMemory& lisp, const std::string& name, const Labels& labels) {
    if (const auto code = code_of(lisp, find_value(lisp, name, labels).value_or(0))) return code;
    const std::optional<Location> record = directory_record(lisp, name);
    return record ? code_of_record(lisp, *record) : std::nullopt;
}

class BytecodePanel : public Panel {
public:
    void draw(App& app) override {
        if (app.function.is_new_to(seen_)) name_.clear();
        if (entry_field("##function", "a function or macro; empty follows the program", name_))
            app.function.address = 0;
        if (!heap_is_readable(app)) return;
        const LispMemory lisp = app.bench.shown_lisp();
        const RomProgram& program = app.bench.program();
        const std::vector<CallFrame> frames = app.bench.shown_frames();
        const auto call =
            std::ranges::find_if(frames, [](const auto& frame) { return frame.instruction.address != 0; });
        const Location running = call != frames.end() ? call->instruction : Location{};
        const Location place = app.function.address != 0 ? Location{app.function.address, app.function.page} : running;
        const std::optional<Location> code =
            name_.empty() ? code_around(lisp, place) : code_named(lisp, name_, program.labels);
        if (!code)
            return wrapped(
                name_.empty() ? "No function is running. Type the name of one." : "No compiled function has that name.",
                colour::dim);
        const std::string name = lisp.name_of_code(*code);
        text(name.empty() ? "#<function>" : "#<function " + name + ">", colour::name);
        text_after(fmt::format("{}, {} bytes", format_location(*code), lisp.word_at(*code, lisp.rom().object_length)),
                   colour::dim);
        if (!begin_table("bytecode", {"At", "Instruction", "Operands", "Effect"})) return;
        for (const BytecodeLine& line : list_bytecode(lisp, *code, program.reference, program.labels)) {
            ImGui::TableNextColumn();
            if (place.page == code->page && place.address >= line.address && place.address < line.address + line.size &&
                (place == running || place != code_start(lisp, *code))) {
                shade_row(colour::current);
                if (std::exchange(scrolled_to_, line.address) != line.address) ImGui::SetScrollHereY();
            }
            if (row_link(line.address, hex_word(line.address), false, colour::dim)) {
                if (line.function) app.show_bytecode(code_start(lisp, *line.function));
                if (!line.function && line.constant) app.inspect(*line.constant);
            }
            tooltip(line.meaning);
            cell(line.name);
            cell(line.operands, colour::name);
            cell(line.meaning, colour::dim);
        }
        ImGui::EndTable();
    }

private:
    std::string name_;
    u64 seen_ = 0;
    u16 scrolled_to_ = 0;
};

}  // namespace

std::unique_ptr<Panel> make_bytecode_panel() { return std::make_unique<BytecodePanel>(); }

void draw_inspector(App& app) {
    if (button("Globals", !app.inspected.empty())) app.inspected.clear();
    ImGui::SameLine();
    entry_field("##query", "a global, a variable such as acc, or $1C05", app.inspected);
    if (!heap_is_readable(app)) return;
    const LispMemory lisp = app.bench.shown_lisp();
    std::vector<ValueField> roots;
    if (app.inspected.empty()) {
        roots = user_globals(lisp);
    } else if (const auto value = find_value(lisp, app.inspected, app.bench.program().labels)) {
        roots.push_back({app.inspected, *value});
    } else if (const auto record = directory_record(lisp, app.inspected)) {
        return wrapped(summarize_record(lisp, *record) + " is built in, and takes no memory until it is used.",
                       colour::dim);
    } else {
        return wrapped("Nothing has that name.", colour::dim);
    }
    if (!begin_table("values", {"Name", "Type", "Word", "Value"})) return;
    for (const ValueField& root : roots) draw_value_rows(app, lisp, root, {!app.inspected.empty(), true});
    ImGui::EndTable();
}

}  // namespace l65::gui
