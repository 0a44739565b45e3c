// The Lisp calls that are under way, and the variables of one of them.
#include "apps/gui/panels/value_rows.hpp"
#include "apps/gui/text_field.hpp"
#include "debug/trace.hpp"
#include "lisp/frames/frame_summary.hpp"

namespace l65::gui {
namespace {

std::string short_place(const CallFrame& frame) {
    if (frame.span.is_in_file()) return std::filesystem::path(frame.span.place()).filename().string();
    if (frame.span) return "typed";
    return frame.instruction.address != 0 ? format_location(frame.instruction) : "";
}

// Beside the 6502's code, it is the bytecode that is wanted.
void go_to_frame(App& app, const CallFrame& frame, std::size_t number) {
    const bool is_live = !app.bench.showing_copy && app.bench.lisp.has_source();
    if (is_live) app.bench.lisp.choose_frame(number);
    if (frame.instruction.address != 0) app.function.go_to(frame.instruction);
    if (is_live && app.layout.has(PanelId::LispSource)) return;
    frame.instruction.address != 0 ? app.layout.reveal(PanelId::Bytecode) : app.inspect(frame.macro);
}

class VariablesPanel : public Panel {
public:
    void draw(App& app) override {
        if (!has_lisp_source(app)) return;
        LispSession& lisp = app.bench.lisp;
        const CallFrame* frame = lisp.frame();
        const std::string hint = "Evaluate a form" + (frame != nullptr ? " in " + frame->title() : "") + ", on a copy";
        if (entry_field("##form", hint.c_str(), form_)) {
            lisp.evaluate(form_);
            if (!lisp.evaluated().empty() && lisp.evaluated().back().result.error.empty()) form_.clear();
            ImGui::SetKeyboardFocusHere(-1);
        }
        ImGui::BeginChild("rest");
        const std::span all = lisp.evaluated();
        for (const auto& evaluated : all.last(std::min(all.size(), most_results))) draw_evaluated(evaluated);
        draw_variables(app);
        ImGui::EndChild();
    }

private:
    static constexpr std::size_t most_results = 3;

    void draw_evaluated(const LispSession::Evaluated& evaluated) {
        const Evaluation& result = evaluated.result;
        if (!result.output.empty()) wrapped(result.output, colour::dim);
        wrapped(shortened(one_line(evaluated.form), 40) + " → " + (result.error.empty() ? result.value : result.error),
                result.error.empty() ? colour::good : colour::bad);
        if (ImGui::IsItemClicked()) form_ = evaluated.form;
        tooltip("Click to edit the form");
    }

    static void draw_variables(App& app) {
        if (!app.bench.live().paused())
            return wrapped("When the program stops, its arguments and local variables are here.", colour::dim);
        if (!heap_is_readable(app)) return;
        const CallFrame* frame = app.bench.lisp.frame();
        if (frame == nullptr) return wrapped("No Lisp function is running.", colour::dim);
        if (frame->variables.empty()) {
            return wrapped(frame->span ? "There are no local variables here. Inspector has the globals."
                                       : "Without its source, the names of its variables are not known.",
                           colour::dim);
        }
        if (!begin_table("variables", {"Name", "Value"})) return;
        const LispMemory lisp = app.bench.shown_lisp();
        for (const FrameVariable& variable : frame->variables) {
            ImGui::PushID(int(&variable - frame->variables.data()));
            draw_value_rows(app, lisp, {variable.name, variable.value},
                            {.note = variable.is_hidden ? "A macro made it, or an inner variable hides it" : ""});
            ImGui::PopID();
        }
        ImGui::EndTable();
    }

    std::string form_;
};

}  // namespace

std::unique_ptr<Panel> make_variables_panel() { return std::make_unique<VariablesPanel>(); }

void draw_backtrace(App& app) {
    if (!heap_is_readable(app)) return;
    const std::vector<CallFrame> frames = app.bench.shown_frames();
    if (frames.empty()) return wrapped("No Lisp function or macro is running.", colour::dim);
    if (!begin_table("backtrace", {"At", "In"})) return;
    const bool has_choice = !app.bench.showing_copy && app.bench.lisp.frame() != nullptr;
    visible_rows(frames.size(), [&](int index) {
        const CallFrame& frame = frames[index];
        ImGui::TableNextColumn();
        const bool is_chosen = has_choice && std::size_t(index) == app.bench.lisp.frame_number();
        if (row_link(index, short_place(frame), is_chosen, colour::dim)) go_to_frame(app, frame, index);
        const std::string arguments = frame_arguments(app.bench.shown_lisp(), frame);
        tooltip(fmt::format("Frame {} of {}{}{}{}", index + 1, frames.size(), frame.is_native ? ", in native code" : "",
                            arguments.empty() ? "" : "\n", arguments));
        cell(frame.title(), frame.span || !has_choice ? colour::name : colour::dim);
        if (!arguments.empty()) text_after('(' + arguments + ')');
    });
    ImGui::EndTable();
}

}  // namespace l65::gui
