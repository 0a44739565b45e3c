#include "lisp/stepper/shown_code.hpp"

#include <algorithm>

#include "lisp/stepper/link_routes.hpp"
#include "lisp/stepper/name_notes.hpp"
#include "lisp/values/atom_text.hpp"
#include "support/printable.hpp"
#include "support/text.hpp"

namespace l65 {
namespace {

class CodePreparer {
public:
    CodePreparer(const Walkthrough& steps, const CodeFolds& folds, const std::optional<DatumPath>& mark, bool is_plain)
        : steps_(steps), folds_(folds), mark_(mark), is_plain_(is_plain) {}

    const Datum& prepare(const Datum& datum) {
        shown_.datum = std::make_unique<Datum>(prepared(datum));
        return *shown_.datum;
    }

    ShownCode finish(CodeText code) {
        shown_.code = std::move(code);
        for (const std::string_view line : split(shown_.code.text, '\n')) {
            if (line.data() != shown_.code.text.data())
                shown_.row_starts.push_back(line.data() - shown_.code.text.data());
            shown_.columns = std::max(shown_.columns, utf8_length(line));
        }
        for (const CodeText::Span& span : shown_.code.spans) {
            if (span.datum->occurrence == 0) continue;
            const Datum& symbol = *symbols_[span.datum->occurrence - 1];
            shown_.names.push_back({span, symbol, steps_.position_of_step(steps_.names().name_of(symbol).origin)});
        }
        if (const auto* span = mark_ ? shown_.code.span_of(datum_at(*shown_.datum, *mark_)) : nullptr)
            shown_.mark = *span;
        link_names();
        route_links(shown_);
        return std::move(shown_);
    }

private:
    Datum prepared(const Datum& datum) {
        if (!datum.is_collection()) return prepared_atom(datum);
        Datum shown{.kind = datum.kind};
        if (folds_.is_folded(path_, datum, mark_)) {
            if (!datum.head().empty()) shown.items.push_back(prepared_atom(datum.items[0]));
            shown.items.push_back({.kind = Datum::Kind::Cut, .text = "…"});
            return shown;
        }
        shown.dotted = datum.dotted;
        for (std::size_t index = 0; index < datum.items.size(); ++index) {
            path_.push_back(index);
            shown.items.push_back(prepared(datum.items[index]));
            path_.pop_back();
        }
        return shown;
    }

    // Until it is laid out, a symbol's `occurrence` counts into `symbols_`.
    Datum prepared_atom(const Datum& atom) {
        Datum shown = atom;
        if (atom.kind == Datum::Kind::Symbol) {
            if (!is_plain_) shown.text = subscripted(steps_.names().name_of(atom), steps_);
            symbols_.push_back(&atom);
            shown.occurrence = int(symbols_.size());
        }
        const std::string text = atom_text(shown);
        if (std::string clean = printable(text); clean != text)
            return {.kind = Datum::Kind::Opaque, .occurrence = shown.occurrence, .text = std::move(clean)};
        return shown;
    }

    void link_names() {
        const NameGuide& guide = steps_.names();
        std::map<int, std::size_t> binders;
        for (std::size_t index = 0; index < shown_.names.size(); ++index) {
            for (const int variable : guide.variables_bound_by(shown_.names[index].symbol)) binders[variable] = index;
        }
        for (ShownCode::Name& name : shown_.names) {
            for (const int variable : guide.variables_used_by(name.symbol)) {
                const auto binder = binders.find(variable);
                if (binder == binders.end() || &shown_.names[binder->second] == &name) continue;
                if (std::ranges::count(name.links, binder->second, &ShownCode::Link::binder) == 0)
                    name.links.push_back({binder->second, guide.is_captured(name.symbol, variable)});
            }
        }
    }

    const Walkthrough& steps_;
    const CodeFolds& folds_;
    const std::optional<DatumPath>& mark_;
    bool is_plain_;
    DatumPath path_;
    std::vector<const Datum*> symbols_;
    ShownCode shown_;
};

}  // namespace

bool CodeFolds::can_fold(const DatumPath& place, const Datum& subform, const std::optional<DatumPath>& step_place) {
    return subform.is_collection() && !(step_place && is_within(*step_place, place));
}

void CodeFolds::set(const DatumPath& place, const Datum& subform, bool folded) {
    choices_[{place, std::string(subform.head())}] = folded;
}

bool CodeFolds::is_folded(const DatumPath& place, const Datum& subform,
                          const std::optional<DatumPath>& step_place) const {
    constexpr std::size_t largest_left_open = 12;
    if (!can_fold(place, subform, step_place)) return false;
    if (const auto choice = choices_.find({place, std::string(subform.head())}); choice != choices_.end())
        return choice->second;
    return all_the_rest && step_place && !is_within(place, *step_place) && subform.size() > largest_left_open;
}

ShownCode show_code(const Datum& datum, const Walkthrough& steps, int width, const std::optional<DatumPath>& mark) {
    const CodeFolds none;
    CodePreparer preparer(steps, none, mark, false);
    return preparer.finish(lay_out_in_pane(preparer.prepare(datum), width));
}

ShownView show_view(const StepView& view, const Walkthrough& steps, int width, const CodeFolds& folds) {
    CodePreparer left(steps, folds, view.place, false);
    const Datum& before = left.prepare(view.before);
    if (!view.after) return {left.finish(lay_out_in_pane(before, width)), std::nullopt};
    CodePreparer right(steps, folds, view.place, !view.place);
    const Datum* changed = view.place ? datum_at(before, *view.place) : nullptr;
    auto texts = lay_out_alike(before, right.prepare(*view.after), changed, width);
    return {left.finish(std::move(texts[0])), right.finish(std::move(texts[1]))};
}

ShownCode::Point ShownCode::point_at(std::size_t offset) const {
    const auto row = std::ranges::upper_bound(row_starts, offset) - row_starts.begin() - 1;
    const std::size_t start = row_starts[row];
    return {float(utf8_length(std::string_view(code.text).substr(start, offset - start))), float(row)};
}

}  // namespace l65
