#include "apps/lisp6502/expand/step_report.hpp"

#include <fmt/format.h>

#include <limits>

#include "lisp/inside/inside_view.hpp"
#include "lisp/values/code_text.hpp"
#include "support/hex.hpp"
#include "support/printable.hpp"
#include "support/text.hpp"

namespace l65 {
namespace {

class StepWriter {
public:
    StepWriter(const Expansion& expansion, StepStyle style)
        : expansion_(expansion), style_(style), whole_(expansion.renamed(expansion.form)) {}

    void write(const ExpansionStep& step, std::size_t number) {
        constexpr int deepest_indent = 12;
        margin_.assign(2 * std::clamp(step.depth - 1, 0, deepest_indent), ' ');
        write_line(painted("1", fmt::format("{}. {}", number, step.name)) +
                   painted("2", fmt::format(" (depth {}, {} cycles, {} bytes)", step.depth, step.cycles, step.bytes)) +
                   parent_remark(step, number - 1));
        if (step.collecting != 0) write_line("  " + painted("2", collection_remark(step.collecting)));
        write_form("     ", expansion_.shown_call(step), "");
        for (const ClauseAttempt& clause : step.clauses) write_clause(clause);
        if (style_.inside) write_inside(step);
        if (!step.after) {
            write_line("  => " + painted("31", "failed"));
            return;
        }
        const Datum after = expansion_.renamed(*step.after);
        write_form("  => ", after, changed_color);
        if (Datum* call = step.place ? datum_at(whole_, *step.place) : nullptr) {
            *call = after;
            if (call != &whole_) write_context(*call);
        }
        write_renames(step.renames);
    }

    void write_renames(const std::vector<Rename>& renames) {
        for (const Rename& rename : renames) write_line(fmt::format("  renames {} -> {}", rename.from.text, rename.to));
    }

    std::string text;

private:
    static constexpr std::string_view changed_color = "32";

    std::string painted(std::string_view color, const std::string& plain) const {
        return style_.colored && !color.empty() ? fmt::format("\x1B[{}m{}\x1B[0m", color, plain) : plain;
    }

    // Steps are in the order of time, so the indentation alone may seem to put one under another parent.
    std::string parent_remark(const ExpansionStep& step, std::size_t index) const {
        if (!step.parent) return {};
        const auto& steps = expansion_.steps;
        const auto is_shallower = [&](const ExpansionStep& other) { return other.depth < step.depth; };
        if (std::none_of(steps.begin() + *step.parent + 1, steps.begin() + index, is_shallower)) return {};
        return fmt::format(" from step {}", *step.parent + 1);
    }

    void write_line(std::string_view line) { text += fmt::format("{}{}\n", margin_, line); }

    int room() const { return std::max(30, style_.width.value_or(100) - int(margin_.size()) - 6); }

    void write_form(std::string lead, const Datum& form, std::string_view color) {
        const std::string code = style_.width ? lay_out(form, room()).text : print_datum(form);
        for (const std::string_view line : split(code, '\n')) {
            write_line(lead + painted(color, std::string(line)));
            lead.assign(lead.size(), ' ');
        }
    }

    // In a pattern, nil is the end of a list.
    static std::string pattern_text(const Datum& datum) {
        return datum.kind == Datum::Kind::Nil ? "()" : print_datum(datum);
    }

    void write_clause(const ClauseAttempt& clause) {
        std::string outcome = clause.matched ? " matches" : " does not match";
        if (clause.misfit) outcome = ": " + explain_misfit(clause.misfit->first, clause.misfit->second);
        write_line(fmt::format("  clause {} {}{}", clause.number, pattern_text(clause.pattern), outcome));
    }

    void write_inside(const ExpansionStep& step) {
        constexpr int deepest_indent = 12;
        constexpr int longest_code = 60;
        const StepInside& inside = step.inside;
        for (const ParameterBinding& binding : step.bindings)
            write_line(fmt::format("  with {} = {}", binding.name, binding.text()));
        if (inside.definition) {
            write_form("  by ", inside.definition->form, "2");
        } else {
            write_line("  " + way_words(step));
        }
        for (const InsideEvent& event : inside.events) {
            write_line(fmt::format("     {:{}}{}  {}", "", 2 * std::min(event.indent, deepest_indent),
                                   clipped(event_code(event), longest_code), event_outcome(event)));
        }
        if (inside.cut_short) write_line("     and more than could be kept");
    }

    // One line of the whole form around the changed part, which is underlined.
    void write_context(const Datum& changed) {
        const CodeText code = lay_out(whole_, std::numeric_limits<int>::max() / 4);
        const CodeText::Span* span = code.span_of(&changed);
        if (span == nullptr) return;
        const std::string_view line = code.text;
        const std::string_view before = line.substr(0, span->begin);
        const std::string_view after = line.substr(span->end);
        const int around = std::min(room() / 2, utf8_length(before) + utf8_length(after));
        const std::string middle = clipped(line.substr(span->begin, span->end - span->begin), room() - around);
        const int left_over = room() - utf8_length(middle);
        const std::string lead = clipped_front(before, std::max(left_over / 2, left_over - utf8_length(after)));
        write_line(fmt::format("  in {}{}{}", lead, painted(changed_color, middle),
                               clipped(after, left_over - utf8_length(lead))));
        write_line(std::string(5 + utf8_length(lead), ' ') +
                   painted(changed_color, std::string(utf8_length(middle), '^')));
    }

    const Expansion& expansion_;
    StepStyle style_;
    Datum whole_;
    std::string margin_;
};

}  // namespace

std::string steps_as_text(const Expansion& expansion, StepStyle style) {
    StepWriter writer(expansion, style);
    for (std::size_t index = 0; index < expansion.steps.size(); ++index)
        writer.write(expansion.steps[index], index + 1);
    writer.write_renames(expansion.other_renames);
    for (const auto& [spelling, name] : expansion.two_faced)
        writer.text +=
            fmt::format("note: a macro takes its argument {} both as that variable and as plain {}\n", spelling, name);
    return writer.text;
}

std::string reading_as_text(const Reading& reading) {
    constexpr int characters_width = 16;
    std::string text;
    for (std::size_t index = 0; index < reading.tokens.size(); ++index) {
        const ReadToken& token = reading.tokens[index];
        text += printable(fmt::format("read {:{}} {} {:13} {}\n", reading.first_line_of(token, characters_width),
                                      characters_width, hex_byte(token.code), token.name, reading.words_for(index)));
    }
    return reading.cut_short ? text + "read more tokens than could be kept\n" : text;
}

}  // namespace l65
