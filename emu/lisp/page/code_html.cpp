#include "lisp/page/code_html.hpp"

#include <fmt/format.h>

#include "lisp/stepper/name_notes.hpp"
#include "lisp/stepper/step_colours.hpp"
#include "support/printable.hpp"

namespace l65 {
namespace {

// Its units are columns and rows, which the style sheet's sizes make those of the text.
std::string lines_svg(const ShownCode& shown) {
    std::string paths;
    std::map<std::size_t, ShownCode::Point> binders;
    for (const ShownCode::Name& name : shown.names) {
        for (const ShownCode::Link& link : name.links) {
            paths += fmt::format(R"(<path class="{}" d="M)", link.is_capture ? "bad" : colour_class(name.position));
            for (const auto& [x, y] : link.route) paths += fmt::format(" {:g} {:g}", x, y);
            paths += "\"/>";
            binders.try_emplace(link.binder, link.route.back());
        }
    }
    if (paths.empty()) return {};
    for (const auto& [binder, end] : binders) {
        paths += fmt::format(R"(<path class="dot {}" d="M{:g} {:g}h0"/>)", colour_class(shown.names[binder].position),
                             end.x, end.y);
    }
    return fmt::format(R"(<svg aria-hidden="true" viewBox="0 0 {0} {1}" preserveAspectRatio="none" )"
                       R"html(style="width:{0}ch;height:calc({1} * var(--row))">{2}</svg>)html",
                       shown.columns, shown.row_starts.size(), paths);
}

std::string name_tag(const ShownCode::Name& name, const Walkthrough& steps) {
    const std::string description = describe_name(name.symbol, steps);
    if (description.empty()) return {};
    return fmt::format(R"(<span class="{}{}" title="{}">)", colour_class(name.position),
                       name.is_captured() ? " captured" : "", markup_text(description));
}

}  // namespace

std::string colour_class(std::optional<std::size_t> position) {
    return position ? fmt::format("c{}", *position % step_colours.size()) : "own";
}

std::string depth_tag(int depth) {
    return fmt::format(R"(<span class="depth" style="background:#{:06x}" title="Depth {}">)", quote_depth_colour(depth),
                       depth);
}

std::string code_html(const ShownCode& shown, const Walkthrough& steps, const std::vector<QuoteLevel>& levels) {
    std::multimap<std::size_t, std::string> tags;  // those at one offset stay in this order
    for (const auto& [place, depth] : levels) {
        const CodeText::Span* span = shown.code.span_of(datum_at(*shown.datum, place));
        if (span == nullptr) continue;
        tags.emplace(span->begin, depth_tag(depth));
        tags.emplace(span->end, "</span>");
    }
    if (shown.mark) tags.emplace(shown.mark->begin, "<mark>");
    for (const ShownCode::Name& name : shown.names) {
        std::string tag = name_tag(name, steps);
        if (tag.empty()) continue;
        tags.emplace(name.span.begin, std::move(tag));
        tags.emplace(name.span.end, "</span>");
    }
    if (shown.mark) tags.emplace(shown.mark->end, "</mark>");

    const std::string_view text = shown.code.text;
    std::string html = R"(<div class="code">)" + lines_svg(shown) + "<pre>";
    std::size_t written = 0;
    for (const auto& [offset, tag] : tags) {
        html += markup_text(text.substr(written, offset - written)) + tag;
        written = offset;
    }
    return html + markup_text(text.substr(written)) + "</pre></div>";
}

}  // namespace l65
