#include "lisp/page/inside_html.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <limits>
#include <set>

#include "lisp/page/code_html.hpp"
#include "lisp/stepper/shown_inside.hpp"
#include "support/hex.hpp"
#include "support/printable.hpp"
#include "support/text.hpp"

namespace l65 {
namespace {

constexpr int code_width = 100;
constexpr int endless_line = std::numeric_limits<int>::max() / 4;
constexpr int longest_cell = 160;

std::string code_cell(std::string_view text, int indent = 0) {
    constexpr int deepest_indent = 12;
    const std::string style =
        indent == 0 ? "" : fmt::format(R"( style="padding-left:{}em")", 1 + std::min(indent, deepest_indent));
    return fmt::format("<td{}><code>{}</code></td>", style, markup_text(clipped(text, longest_cell)));
}

std::string folded(std::string_view title, const std::string& body) {
    return fmt::format("<details class=\"inside\"><summary>{}</summary>\n{}</details>\n", title, body);
}

// With the newest parts marked. A long one is cut down to the text around them.
std::string marked_cell(const ShownCode& shown, const std::vector<DatumPath>& newest) {
    const std::string& text = shown.code.text;
    const int context = utf8_length(text) <= longest_cell ? longest_cell : longest_cell / 3;
    const CodeText::Span* first = newest.empty() ? nullptr : shown.code.span_of(datum_at(*shown.datum, newest.front()));
    const CodeText::Span* last = newest.empty() ? nullptr : shown.code.span_of(datum_at(*shown.datum, newest.back()));
    if (first == nullptr || last == nullptr) return code_cell(text);
    return fmt::format("<td><code>{}<mark>{}</mark>{}</code></td>",
                       markup_text(clipped_front(text.substr(0, first->begin), context)),
                       markup_text(clipped(text.substr(first->begin, last->end - first->begin), context)),
                       markup_text(clipped(text.substr(last->end), context)));
}

std::string event_row(const Walkthrough& steps, std::size_t position, std::size_t index) {
    const StepInside& inside = steps.step_at(position)->inside;
    const InsideEvent& event = inside.events[index];
    const bool fills = event.template_event && event.kind != InsideEvent::Kind::Level;
    const std::optional<Filling> filling = fills ? filling_at(inside, index) : std::nullopt;
    return fmt::format(
        "<tr title=\"{}\">{}{}{}</tr>\n", markup_text(event_words(inside, index)),
        code_cell(event_code(event), event.indent), code_cell(shown_outcome(event, steps)),
        filling ? marked_cell(show_filling(*filling, steps, position, endless_line), filling->newest) : "<td></td>");
}

std::string definition_html(const Definition& definition, const Walkthrough& steps) {
    std::string html = code_html(show_code(definition.form, steps, code_width), steps, levels_inwards(definition));
    if (definition.levels.empty()) return html;
    html += "<p class=\"dim\">Depth of backquotes:";
    for (int depth = 0; depth <= deepest_level(definition); ++depth)
        html += fmt::format(" {}&nbsp;{}&nbsp;</span>", depth_tag(depth), depth);
    return html + "</p>\n";
}

}  // namespace

std::string inside_html(const Walkthrough& steps, std::size_t position) {
    const ExpansionStep& step = *steps.step_at(position);
    const StepInside& inside = step.inside;
    if (inside.way == StepInside::Way::Unwatched) return {};
    std::string body = "<p>" + markup_text(way_words(step)) + "</p>\n";
    if (inside.definition) body += definition_html(*inside.definition, steps);
    std::set<const Definition*> written{nullptr, inside.definition.get()};
    for (const InsideEvent& event : inside.events) {
        if (written.insert(event.definition.get()).second)
            body += "<p>It calls this function.</p>\n" + definition_html(*event.definition, steps);
    }
    if (!inside.events.empty()) {
        body += "\n<table><tr><th>Code</th><th>What came of it</th><th>The template so far</th></tr>\n";
        for (std::size_t index = 0; index < inside.events.size(); ++index) body += event_row(steps, position, index);
        body += "</table>\n";
    }
    if (inside.cut_short) body += "<p class=\"bad\">It did more than could be kept.</p>\n";
    return folded("Inside this step", body);
}

std::string reading_html(const Walkthrough& steps) {
    const Reading& reading = steps.recorded().reading;
    constexpr std::size_t most_rows = 400;
    if (reading.tokens.empty()) return {};
    std::string body =
        "<table><tr><th>Characters</th><th>Token</th><th>What it does</th><th>The form so far</th></tr>\n";
    for (std::size_t index = 0; index < std::min(reading.tokens.size(), most_rows); ++index) {
        const ReadToken& token = reading.tokens[index];
        const ReadState state = reading.state_after(index);
        body += fmt::format("<tr>{}{}<td>{}</td>{}</tr>\n", code_cell(reading.text_of(token)),
                            code_cell(hex_byte(token.code) + "\u00A0" + token.name), markup_text(state.words),
                            state.newest ? marked_cell(show_code(state.form, steps, endless_line), {*state.newest})
                                         : code_cell(clipped_front(print_datum(state.form), longest_cell / 2)));
    }
    body += "</table>\n";
    if (reading.tokens.size() > most_rows) body += fmt::format("<p>These are the first {} tokens.</p>\n", most_rows);
    return folded("How it was read", body);
}

}  // namespace l65
