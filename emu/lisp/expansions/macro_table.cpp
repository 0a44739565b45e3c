#include "lisp/expansions/macro_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lisp/inside/macro_book.hpp"
#include "lisp/values/code_text.hpp"
#include "lisp/values/inspector.hpp"
#include "lisp/values/symbols.hpp"
#include "support/hex.hpp"
#include "support/text.hpp"

namespace l65 {
namespace {

std::string procedure_text(u16 procedure) { return "procedure " + hex_word(procedure); }

std::vector<std::string> parameter_names(const Datum& parameters) {
    if (parameters.kind == Datum::Kind::Symbol) return {parameters.text};
    std::vector<std::string> names;
    for (const Datum& item : parameters.items) {
        if (item.text != "&rest" && item.text != "&body" && item.text != "&") names.push_back(item.text);
    }
    return names;
}

std::string token_text(const LispMemory& lisp, const EntryToken& token, const std::vector<std::string>& names) {
    using Kind = EntryToken::Kind;
    const u16 operand = token.operand;
    const std::string name = operand >= 1 && operand <= names.size() ? names[operand - 1] : std::to_string(operand);
    if (token.kind == Kind::Parameter) return ',' + name;
    if (token.kind == Kind::Splice) return ",@" + name;
    if (token.kind == Kind::Body) return fmt::format(",(one-form {})", name);
    if (token.kind == Kind::Value) return summarize_value(lisp, operand);
    if (token.kind == Kind::Open) return "(";
    if (token.kind == Kind::Close) return ")";
    if (token.kind == Kind::Procedure) return procedure_text(operand);
    return fmt::format("#<token {}>", hex_byte(operand));
}

std::string template_text(const LispMemory& lisp, u16 entry, const Datum& parameters) {
    const std::vector<std::string> names = parameter_names(parameters);
    std::string text;
    for (const EntryToken& token : entry_tokens(lisp, entry)) {
        if (!text.empty() && !text.ends_with('(') && token.kind != EntryToken::Kind::Close) text += ' ';
        text += token_text(lisp, token, names);
    }
    return text;
}

Datum macro_parameters(const LispMemory& lisp, u16 macro, const Reference& reference) {
    Datum parameters = declared_parameters(lisp, macro);
    // The machine keeps only a gensym for the parameters that the macro's own code takes apart, such as keys.
    if (parameters.dotted && !parameters.items.back().interned) parameters.dotted = false;
    for_each_symbol(parameters, [](Datum& name) {
        if (!name.interned) name = {.kind = Datum::Kind::Cut, .text = "..."};
    });
    if (!parameters.is_symbol("t")) return parameters;
    const Reference::Builtin* builtin = lisp.is_builtin_macro(macro) ? reference.find(lisp.name_of(macro)) : nullptr;
    if (builtin == nullptr) return {.kind = Datum::Kind::Cut, .text = "..."};
    // The few that have an entry take no nested parameters, so each word after the name is one.
    const std::string_view signature = builtin->signature;
    parameters = {.kind = Datum::Kind::List};
    for (const std::string_view name : split(signature.substr(0, signature.rfind(')')), ' ')) {
        if (!name.starts_with('('))
            parameters.items.push_back({.kind = Datum::Kind::Symbol, .text = std::string(name)});
    }
    return parameters;
}

std::string parameters_text(const Datum& parameters) {
    if (parameters.kind == Datum::Kind::Cut) return "(...)";
    return parameters.kind == Datum::Kind::Nil ? "()" : print_datum(parameters);
}

MacroEntry decode_macro_entry(const LispMemory& lisp, u16 address, std::optional<u16> macro,
                              const Reference& reference) {
    const DebugInterface& rom = lisp.rom();
    MacroEntry entry;
    entry.address = address;
    entry.macro = macro;
    entry.name = lisp.bytes(address + rom.entry_name, rom.entry_count - rom.entry_name);
    entry.name.resize(std::min(entry.name.size(), entry.name.find('\0')));
    if (entry.name.empty()) return entry;
    const Datum parameters = macro ? macro_parameters(lisp, *macro, reference) : Datum{};
    if (macro) entry.parameters = parameters_text(parameters);
    entry.body = template_text(lisp, address, parameters);
    entry.active = lisp.word_at(rom.macro_ptr) == address;
    return entry;
}

}  // namespace

std::vector<EntryToken> entry_tokens(const LispMemory& lisp, u16 entry) {
    using Kind = EntryToken::Kind;
    const DebugInterface& rom = lisp.rom();
    int at = rom.entry_template;
    const auto next = [&] { return at < rom.macro_entry_size ? lisp.byte_at(entry + at++) : u8{0}; };
    const auto object = [&](u8 first) {
        return word((first - rom.token_object) * rom.cell_size + rom.tag_object, next());
    };
    const auto read = [&](u8 first) -> EntryToken {
        if (first <= rom.token_parameters) return {Kind::Parameter, first};
        if (first == rom.token_splice) return {Kind::Splice, next()};
        if (first == rom.token_body) return {Kind::Body, next()};
        if (first == rom.token_procedure) return {Kind::Procedure, object(next())};
        if (first == rom.token_open) return {Kind::Open};
        if (first == rom.token_close) return {Kind::Close};
        if (first == rom.token_number) {
            const u8 low = next();
            return {Kind::Value, word(low, next())};
        }
        if (first >= rom.token_object) return {Kind::Value, object(first)};
        if (first >= rom.token_small) return {Kind::Value, u16(2 * (first - rom.token_small))};
        return {Kind::Unknown, first};
    };
    std::vector<EntryToken> tokens;
    while (const u8 first = next()) {
        tokens.push_back(read(first));
        tokens.back().last_byte = at - 1;
    }
    return tokens;
}

std::vector<MacroEntry> macro_table(const LispMemory& lisp, const Reference& reference) {
    const DebugInterface& rom = lisp.rom();
    std::map<u16, u16> macro_of_entry;
    std::vector<MacroEntry> spilled;
    for (const SymbolEntry& symbol : interned_symbols(lisp)) {
        if (lisp.type_of(symbol.value) != rom.type.macro) continue;
        if (const u16 address = lisp.field(symbol.value, rom.macro_entry); address != 0) {
            macro_of_entry[address] = symbol.value;
        } else if (!lisp.is_builtin_macro(symbol.value)) {
            spilled.push_back({0, symbol.name, parameters_text(macro_parameters(lisp, symbol.value, reference)),
                               procedure_text(lisp.field(symbol.value, rom.macro_procedure)), symbol.value,
                               lisp.word_at(rom.macro_object) == symbol.value});
        }
    }
    std::vector<MacroEntry> entries;
    for (int index = 0; index < rom.macro_entries; ++index) {
        const u16 address = rom.macro_table + index * rom.macro_entry_size;
        const auto owner = macro_of_entry.find(address);
        entries.push_back(decode_macro_entry(
            lisp, address, owner != macro_of_entry.end() ? owner->second : std::optional<u16>(), reference));
    }
    std::ranges::sort(spilled, {}, &MacroEntry::name);
    entries.insert(entries.end(), spilled.begin(), spilled.end());
    return entries;
}

std::vector<MacroEntryByte> macro_entry_bytes(const LispMemory& lisp, u16 entry) {
    using Part = MacroEntryByte::Part;
    const int count = lisp.rom().entry_count;
    int end = lisp.rom().macro_entry_size;
    while (end > count + 2 && lisp.word_at(entry + end - 2) == 0) --end;
    std::vector<MacroEntryByte> bytes;
    for (int offset = 0; offset < end; ++offset) {
        const u16 address = entry + offset;
        if (offset > 0 && offset < count && lisp.word_at(address - 1) == 0) continue;
        bytes.push_back({address, offset < count ? Part::Name : offset == count ? Part::Count : Part::Template});
    }
    return bytes;
}

}  // namespace l65
