#include "apps/gui/panels/step_details.hpp"

#include "apps/gui/panels/code_view.hpp"
#include "support/hex.hpp"
#include "support/printable.hpp"
#include "support/text.hpp"

namespace l65::gui {
namespace {

void detail_heading(std::string_view words) {
    ImGui::Spacing();
    text(words, colour::dim);
}

void draw_cost(u64 cycles, int bytes, u64 collecting) {
    text(fmt::format("{} cycles, {} bytes", grouped(cycles), grouped(bytes)));
    if (collecting != 0) wrapped(collection_remark(collecting), colour::notice);
}

void draw_bindings(const Stepper& stepper, const ExpansionStep& step) {
    const std::vector<ParameterBinding>& bindings = step.bindings;
    if (bindings.empty()) return;
    detail_heading("Parameters");
    std::size_t widest = 0;
    for (const ParameterBinding& binding : bindings) widest = std::max(widest, binding.name.size());
    for (const ParameterBinding& binding : bindings) {
        ImGui::PushID(int(&binding - bindings.data()));
        text(fmt::format("{:>{}}", binding.name, widest + 2), colour::name);
        if (binding.how != ParameterBinding::How::Unused) {
            text_after("=", colour::dim);
            ImGui::SameLine(0, letters(1));
            ImGui::SetCursorPosY(ImGui::GetCursorPosY() - 1);
            draw_code(binding.argument, stepper);
        }
        if (!binding.remark().empty()) text_after(fmt::format("({})", binding.remark()), colour::dim);
        ImGui::PopID();
    }
}

void draw_clauses(const ExpansionStep& step) {
    if (!step.clauses.empty()) detail_heading("Clauses");
    for (const ClauseAttempt& clause : step.clauses) {
        text(fmt::format("  {} {}", clause.matched ? "✓" : "✗", clause.number),
             clause.matched ? colour::good : colour::bad);
        ImGui::SameLine(0, letters(1));
        ImGui::BeginGroup();
        wrapped(clause.pattern.kind == Datum::Kind::Nil ? "()" : print_datum(clause.pattern));
        if (clause.misfit) wrapped(explain_misfit(clause.misfit->first, clause.misfit->second), colour::dim);
        ImGui::EndGroup();
    }
}

void draw_printed(const StepInside& inside) {
    constexpr std::size_t longest = 400;
    if (inside.printed.empty()) return;
    text("It prints", colour::dim);
    ImGui::SameLine(0, letters(1));
    wrapped(shortened(printable(trimmed(inside.printed)), longest), colour::notice);
}

void draw_summary(const Stepper& stepper) {
    const Expansion& expansion = stepper.expansion();
    u64 cycles = 0;
    int bytes = 0;
    u64 collecting = 0;
    for (const ExpansionStep& step : expansion.steps) {
        cycles += step.nested ? 0 : step.cycles;
        bytes += step.nested ? 0 : step.bytes;
        collecting += step.nested ? 0 : step.collecting;
    }
    const std::size_t hidden = expansion.steps.size() - stepper.end();
    if (expansion.steps.empty()) return wrapped("No macro was called.", colour::dim);
    text(grouped(expansion.steps.size()) + (expansion.steps.size() == 1 ? " step" : " steps"), colour::name);
    if (hidden != 0) text_after(fmt::format("({} not shown)", grouped(hidden)), colour::dim);
    draw_cost(cycles, bytes, collecting);
    if (expansion.cut_short) wrapped("There was too much to keep, so the later steps lack detail.", colour::notice);
}

}  // namespace

void draw_step_details(App& app, const Stepper& stepper) {
    const ExpansionStep* step = stepper.step();
    if (step == nullptr) return draw_summary(stepper);
    text(step->name, step_colour(stepper.position()));
    text_after(step->entry != 0 ? "entry " + hex_word(step->entry)
               : step->builtin  ? "built in"
                                : "on the heap",
               colour::dim);
    if (step->entry != 0 && ImGui::IsItemClicked()) app.layout.reveal(PanelId::MacroTable);
    text_after(fmt::format("· depth {}", step->depth), colour::dim);
    draw_cost(step->cycles, step->bytes, step->collecting);
    if (step->nested) wrapped("The body of the macro above asked for this step.", colour::dim);
    draw_printed(step->inside);
    draw_clauses(*step);
    draw_bindings(stepper, *step);
}

}  // namespace l65::gui
