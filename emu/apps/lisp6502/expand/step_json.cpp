#include <nlohmann/json.hpp>

#include "apps/lisp6502/expand/step_report.hpp"
#include "lisp/inside/inside_view.hpp"
#include "lisp/values/code_text.hpp"

namespace l65 {
namespace {

using Json = nlohmann::ordered_json;

// Lisp strings are any bytes.
std::string line_of(const Json& object) { return object.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n'; }

Json event_json(const InsideEvent& event) {
    Json object;
    object["kind"] = kind_name(event.kind);
    object["indent"] = event.indent;
    object["code"] = event.definition ? Json(event_code(event)) : Json();
    object["value"] = event.value ? Json(print_datum(*event.value)) : Json();
    if (event.kind == InsideEvent::Kind::Level) object["depth"] = event.count;
    return object;
}

void add_inside(const ExpansionStep& step, Json& line) {
    line["parent"] = step.parent ? Json(*step.parent + 1) : Json();
    line["bindings"] = Json::array();
    for (const ParameterBinding& binding : step.bindings) {
        Json object;
        object["name"] = binding.name;
        object["value"] = binding.how != ParameterBinding::How::Unused ? Json(print_datum(binding.argument)) : Json();
        object["default"] = binding.how == ParameterBinding::How::Default;
        line["bindings"].push_back(std::move(object));
    }
    line["definition"] = step.inside.definition ? Json(print_datum(step.inside.definition->form)) : Json();
    line["inside"] = Json::array();
    for (const InsideEvent& event : step.inside.events) line["inside"].push_back(event_json(event));
    line["printed"] = step.inside.printed;
    line["cut_short"] = step.inside.cut_short;
}

}  // namespace

std::string steps_as_json(const Expansion& expansion, bool inside) {
    std::string lines;
    for (const ExpansionStep& step : expansion.steps) {
        Json line;
        line["name"] = step.name;
        line["depth"] = step.depth;
        line["before"] = print_datum(expansion.shown_call(step));
        line["after"] = step.after ? Json(print_datum(expansion.renamed(*step.after))) : Json();
        line["renames"] = Json::object();
        for (const Rename& rename : step.renames) line["renames"][rename.from.text] = rename.to;
        line["cycles"] = step.cycles;
        if (inside) add_inside(step, line);
        lines += line_of(line);
    }
    return lines;
}

std::string reading_as_json(const Reading& reading) {
    std::string lines;
    for (const ReadToken& token : reading.tokens) {
        Json line;
        line["token"] = token.name;
        line["code"] = token.code;
        line["text"] = reading.text_of(token);
        lines += line_of(line);
    }
    return lines;
}

}  // namespace l65
