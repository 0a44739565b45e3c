#include "lisp/inside/table_watch.hpp"

#include "lisp/interface/step_interface.hpp"

namespace l65 {
namespace {

using Token = EntryToken::Kind;

constexpr std::size_t template_index = 3;  // in (defmacro name parameters template)

}  // namespace

TableWatch::TableWatch(const LispMemory& lisp, const Datum& parameters, ExpansionStep& step) {
    for (const Datum* name : parameter_slots(parameters)) names_.push_back(name != nullptr ? name->text : "_");
    const std::vector<EntryToken> tokens = entry_tokens(lisp, step.entry);
    std::span<const EntryToken> left = tokens;
    DatumPath place{template_index, 1};
    const Datum body = list_datum({symbol_datum("quasiquote"), read_part(lisp, left, place)});
    const Datum written = parameters.kind == Datum::Kind::Nil ? list_datum({}) : parameters;
    Definition definition{list_datum({symbol_datum("defmacro"), symbol_datum(step.name), written, body}),
                          {{{template_index}, 1}}};
    for (const auto& [offset, hole] : holes_) definition.levels.push_back({hole.place, 0});
    step.inside.way = StepInside::Way::Table;
    step.inside.definition = std::make_shared<const Definition>(std::move(definition));
    step.inside.events = {{InsideEvent::Kind::Template, 0, step.inside.definition, {template_index}}};
}

std::string TableWatch::name_of(const EntryToken& token) const {
    return token.operand >= 1 && token.operand <= names_.size() ? names_[token.operand - 1]
                                                                : "$" + std::to_string(token.operand);
}

Datum TableWatch::read_part(const LispMemory& lisp, std::span<const EntryToken>& tokens, DatumPath& place) {
    if (tokens.empty()) return {.kind = Datum::Kind::Cut, .text = "..."};
    const EntryToken token = tokens.front();
    tokens = tokens.subspan(1);
    if (token.kind == Token::Value) return lisp.decode(token.operand);
    if (token.kind == Token::Open) {
        Datum list = list_datum({});
        while (!tokens.empty() && tokens.front().kind != Token::Close) {
            place.push_back(list.items.size());
            list.items.push_back(read_part(lisp, tokens, place));
            place.pop_back();
        }
        if (!tokens.empty()) tokens = tokens.subspan(1);
        return list;
    }
    if (token.kind > Token::Body) return {.kind = Datum::Kind::Opaque, .text = "#<token>"};
    holes_[token.last_byte] = {token, place};
    const Datum name = symbol_datum(name_of(token));
    return list_datum({symbol_datum(token.kind == Token::Splice ? "unquote-splicing" : "unquote"),
                       token.kind == Token::Body ? list_datum({symbol_datum("one-form"), name}) : name});
}

void TableWatch::on_fill(const LispMemory& lisp, u16 value, const KeepValue& keep, ExpansionStep& step) {
    const StepInterface& rom = *lisp.rom().steps;
    const auto filled = holes_.extract(lisp.byte_at(rom.token_at));
    if (!filled) return;
    const auto& [token, place] = filled.mapped();
    const auto kind = token.kind == Token::Splice ? InsideEvent::Kind::Splice : InsideEvent::Kind::Hole;
    step.inside.events.push_back({kind, 1, step.inside.definition, place, keep(value), 0});
    if (token.kind == Token::Body) {  // which has been made into one form
        value = lisp.word_at(rom.macro_cursors);
        for (int number = 1; number < token.operand; ++number) value = lisp.cdr(value);
    }
    if (!arguments_.contains(token.operand)) arguments_[token.operand] = keep(value);
}

void TableWatch::finish(ExpansionStep& step) const {
    step.inside.events.front().value = step.after;
    for (std::size_t index = 0; index < names_.size(); ++index) {
        if (const auto argument = arguments_.find(int(index) + 1); argument != arguments_.end()) {
            step.bindings.push_back({names_[index], argument->second});
        } else if (step.after) {
            step.bindings.push_back({names_[index], {}, ParameterBinding::How::Unused});
        }
    }
}

}  // namespace l65
