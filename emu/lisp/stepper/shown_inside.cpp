#include "lisp/stepper/shown_inside.hpp"

#include "lisp/stepper/name_notes.hpp"

namespace l65 {
namespace {

std::map<std::string, int> stamps_of_introduced(const Walkthrough& steps, std::size_t position) {
    std::map<std::string, int> stamps;
    const std::optional<Datum>& result = steps.step_at(position)->after;
    if (!result) return stamps;
    for_each_symbol(*result, [&](const Datum& symbol) {
        if (steps.position_of_step(steps.names().name_of(symbol).origin) == position)
            stamps.emplace(symbol.text, symbol.stamp);
    });
    return stamps;
}

}  // namespace

ShownCode show_filling(const Filling& filling, const Walkthrough& steps, std::size_t position, int width) {
    const std::map<std::string, int> stamps = stamps_of_introduced(steps, position);
    Datum form = filling.form;
    std::vector<DatumPath> introduced;
    for (const DatumPath& place : filling.own_names) {
        Datum* name = datum_at(form, place);
        if (name == nullptr || !stamps.contains(name->text)) continue;
        name->stamp = stamps.at(name->text);
        introduced.push_back(place);
    }
    ShownCode shown =
        show_code(form, steps, width, filling.newest.empty() ? std::nullopt : std::optional(filling.newest.front()));
    std::set<const Datum*> parts;
    for (const DatumPath& place : introduced) parts.insert(datum_at(*shown.datum, place));
    for (ShownCode::Name& name : shown.names) {
        if (parts.contains(name.span.datum)) name.position = position;
    }
    return shown;
}

std::string shown_outcome(InsideEvent event, const Walkthrough& steps) {
    const auto add_subscript = [&](Datum& symbol) { symbol.text = subscripted(steps.names().name_of(symbol), steps); };
    if (event.value) for_each_symbol(*event.value, add_subscript);
    return event_outcome(event);
}

}  // namespace l65
