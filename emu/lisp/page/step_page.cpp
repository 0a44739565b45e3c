#include "lisp/page/step_page.hpp"

#include <fmt/format.h>

#include "lisp/page/code_html.hpp"
#include "lisp/page/inside_html.hpp"
#include "lisp/page/page_frame.hpp"
#include "lisp/stepper/name_notes.hpp"
#include "lisp/stepper/step_outline.hpp"
#include "support/printable.hpp"
#include "support/text.hpp"

namespace l65 {
namespace {

constexpr int side_width = 64;

// The class names are the program's own, and the text is anyone's.
std::string code_span(std::string_view text, std::string_view class_name = "own") {
    return fmt::format(R"(<code class="{}">{}</code>)", class_name, markup_text(text));
}

std::string row_html(const std::string& term, const std::string& meaning) {
    return fmt::format("<dt>{}</dt><dd>{}</dd>\n", term, meaning);
}

class StepsWriter {
public:
    StepsWriter(const Walkthrough& steps, std::size_t form) : steps_(steps), form_(form) {}

    std::string html() {
        std::string text = outline();
        for (std::size_t position = 0; position < steps_.end(); ++position) text += step(position);
        return text + ending();
    }

private:
    std::string id_of(std::size_t position) const { return fmt::format("form{}-step{}", form_ + 1, position + 1); }

    std::string heading(std::size_t position) const {
        constexpr int longest_call = 120;
        const ExpansionStep& step = *steps_.step_at(position);
        return fmt::format(R"(<b class="{0}">{1}.</b> {2} {3})", colour_class(position), position + 1,
                           code_span(step.name, colour_class(position)),
                           code_span(clipped(print_datum(step.before), longest_call), "dim"));
    }

    std::string outline() const {
        constexpr int deepest_indent = 16;
        const StepOutline tree(steps_);
        std::string links;
        for (const StepOutline::Row& row : tree.rows()) {
            if (row.position == steps_.end()) continue;
            links +=
                fmt::format(R"(<a href="#{}" style="padding-left:{}em">{}</a>)", id_of(row.position),
                            std::min(steps_.plan().steps[row.position].indent, deepest_indent), heading(row.position));
            links += '\n';
        }
        return links.empty() ? "" : "<nav>\n" + links + "</nav>\n";
    }

    // The whole form in every step would make the page grow as the square of the expansion. So a large form is folded
    // away from the step, and when that is not enough, the call stands alone.
    std::string step(std::size_t position) {
        constexpr std::size_t most_whole_forms = 1000;
        constexpr std::size_t most_context_items = 200'000;
        constexpr std::size_t largest_unfolded = 150;
        const ExpansionStep& step = *steps_.step_at(position);
        const bool has_room = position < most_whole_forms && items_written_ < most_context_items;
        const StepView view =
            has_room ? steps_.view_at(position) : StepView{step.before, step.after, DatumPath{}, false};
        CodeFolds folds;
        folds.all_the_rest = view.before.size() > largest_unfolded;
        return fmt::format("<details open id=\"{}\"><summary>{}</summary>\n{}<dl>\n{}{}</dl>{}</details>\n",
                           id_of(position), heading(position), sides(position, view, folds), notes(position),
                           details(step), inside(position));
    }

    // Each repeats its macro's definition.
    std::string inside(std::size_t position) {
        constexpr std::size_t most_bytes = 2'000'000;
        if (inside_bytes_ > most_bytes) return "<p class=\"dim\">The page has no room for this step's inside.</p>\n";
        std::string html = inside_html(steps_, position);
        inside_bytes_ += html.size();
        return html;
    }

    std::string ending() {
        const StepView view = steps_.view_at(steps_.end());
        const std::size_t hidden = steps_.expansion().steps.size() - steps_.end();
        std::string remarks;
        if (hidden != 0) remarks += fmt::format("<p class=\"dim\">Steps that are hidden: {}.</p>\n", hidden);
        if (steps_.expansion().cut_short)
            remarks += "<p class=\"bad\">There was too much to keep, so later steps lack detail or are missing.</p>\n";
        return fmt::format("<details open><summary><b>{}</b></summary>\n{}<dl>\n{}</dl>{}</details>\n",
                           view.after ? "Result" : "Error", sides(steps_.end(), view, {}), notes(steps_.end()),
                           remarks);
    }

    std::string sides(std::size_t position, const StepView& view, const CodeFolds& folds) {
        const ShownView shown = show_view(view, steps_, side_width, folds);
        items_written_ += shown.before.code.spans.size();
        const auto [left, right] = steps_.titles_at(position, view);
        const std::string after =
            shown.after ? code_html(*shown.after, steps_)
                        : R"(<div class="code"><pre class="bad">)" + markup_text(steps_.failure()) + "</pre></div>";
        return fmt::format(
            "<div class=\"sides\">\n<figure><figcaption>{}</figcaption>{}</figure>\n"
            "<figure><figcaption>{}</figcaption>{}</figure>\n</div>\n",
            left, code_html(shown.before, steps_), right, after);
    }

    std::string notes(std::size_t position) const {
        std::string rows;
        for (const NameNote& note : name_notes(steps_, position)) {
            rows += row_html(code_span(note.subject, note.is_capture ? "bad" : colour_class(note.position)),
                             markup_text(note.words));
        }
        return rows;
    }

    std::string details(const ExpansionStep& step) const {
        std::string rows;
        for (const ClauseAttempt& clause : step.clauses) {
            const std::string outcome = clause.matched  ? "matches"
                                        : clause.misfit ? explain_misfit(clause.misfit->first, clause.misfit->second)
                                                        : "does not match";
            const std::string pattern = clause.pattern.kind == Datum::Kind::Nil ? "()" : print_datum(clause.pattern);
            rows += row_html(fmt::format("Clause {}", clause.number),
                             code_span(pattern, clause.matched ? "good" : "bad") + ' ' + markup_text(outcome));
        }
        for (const ParameterBinding& binding : step.bindings)
            rows += row_html(code_span(binding.name + " =", "dim"), code_span(binding.text()));
        if (!step.inside.printed.empty()) rows += row_html("The macro prints", code_span(trimmed(step.inside.printed)));
        if (step.after)
            rows += row_html("As plain code", code_span(print_datum(steps_.expansion().renamed(*step.after))));
        const std::string why = step.collecting != 0 ? "; " + collection_remark(step.collecting) : "";
        return rows + row_html("Cost", fmt::format("{} cycles, {} bytes{}", step.cycles, step.bytes, why));
    }

    const Walkthrough& steps_;
    std::size_t form_;
    std::size_t items_written_ = 0;
    std::size_t inside_bytes_ = 0;
};

}  // namespace

void StepPage::add(const Walkthrough& steps, std::string_view remark) {
    const std::size_t number = forms_.size();
    Form& form = forms_.emplace_back();
    form.start = fmt::format("<h2>Form {}</h2>\n{}\n", number + 1,
                             code_html(show_code(steps.expansion().form, steps, side_width), steps));
    if (!remark.empty()) form.start += "<p>" + markup_text(remark) + "</p>\n";
    form.start += reading_html(steps);
    if (!steps.expansion().steps.empty() || !steps.error().empty()) form.steps = StepsWriter(steps, number).html();
}

void StepPage::add_value(std::size_t form, std::string_view label, const FormValue& value) {
    std::string& rows = forms_.at(form).values;
    rows += row_html(markup_text(label), code_span(value.text, value.failed ? "bad" : "good"));
    if (!value.printed.empty()) rows += row_html("It prints", code_span(value.printed));
}

std::string StepPage::html() const {
    std::string body = forms_.empty() ? "<p>There is no form to expand.</p>\n" : "";
    for (const Form& form : forms_)
        body += fmt::format("<article>\n{}<dl>\n{}</dl>\n{}</article>\n", form.start, form.values, form.steps);
    return framed_page(body);
}

std::string page_of(const Stepper& stepper) {
    StepPage page;
    page.add(stepper, stepper.is_hygienic() ? "" : "Hygiene is off.");
    if (const auto& value = stepper.value()) page.add_value(0, "Value", *value);
    if (const auto& other = stepper.other_value()) page.add_value(0, stepper.other_value_label(), *other);
    return page.html();
}

}  // namespace l65
