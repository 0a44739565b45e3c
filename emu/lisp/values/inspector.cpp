#include "lisp/values/inspector.hpp"

#include <algorithm>

#include "lisp/values/code_text.hpp"
#include "lisp/values/records.hpp"
#include "lisp/values/symbols.hpp"
#include "support/letter_case.hpp"
#include "support/text.hpp"

namespace l65 {
namespace {

constexpr std::size_t longest_summary = 200;
constexpr DecodeLimits summary_limits{.items = 60, .depth = 8};
constexpr std::size_t most_list_items = 8192;  // more than fit in the heap, so only a circular list reaches it

struct NamedNumber {
    const char* name;
    u16 number;
};

std::vector<ValueField> named_fields(const LispMemory& lisp, u16 object, std::initializer_list<NamedNumber> offsets) {
    std::vector<ValueField> fields;
    for (const auto& [name, offset] : offsets)
        fields.push_back({name, lisp.field(object, offset), u16(object + offset)});
    return fields;
}

void add_slots(const LispMemory& lisp, u16 object, int first_offset, std::vector<ValueField>& fields) {
    const int end = lisp.rom().object_data + lisp.data_length(object);
    for (int offset = first_offset; offset < end; offset += 2) {
        fields.push_back(
            {std::to_string((offset - first_offset) / 2), lisp.word_at(object + offset), u16(object + offset)});
    }
}

std::vector<ValueField> list_fields(const LispMemory& lisp, u16 list) {
    std::vector<ValueField> fields;
    for (; lisp.is_pair(list) && fields.size() < most_list_items; list = lisp.cdr(list)) {
        fields.push_back({std::to_string(fields.size()), lisp.car(list), list});
    }
    if (list != lisp.rom().nil) fields.push_back({"tail", list});
    return fields;
}

std::string summarize(const Datum& datum) {
    std::string text = print_datum(datum);
    if (text.size() <= longest_summary) return text;
    std::size_t end = longest_summary;
    while (end > 0 && is_utf8_continuation(text[end])) --end;
    return text.substr(0, end) + "...";
}

// The library's code may have its name frozen, and then has no such value.
std::vector<ValueField> code_fields(const LispMemory& lisp, u16 code) {
    const DebugInterface& rom = lisp.rom();
    if (!rom.paged) return named_fields(lisp, code, {{"name", rom.code_name}});
    const u16 name = lisp.word_at(lisp.code_location(code), rom.code_name);
    if (rom.paged->is_frozen(name)) return {};
    return {{"name", name}};
}

bool has_boot_value(const LispMemory& lisp, const SymbolEntry& entry) {
    const DebugInterface& rom = lisp.rom();
    if (lisp.type_of(entry.value) == rom.type.macro && lisp.is_builtin_macro(entry.value)) return true;
    if (rom.paged && !builtin_index(lisp, entry.symbol))
        return entry.value == lisp.field(entry.symbol, rom.paged->symbol_original);
    return entry.value % 2 == 1 && !lisp.in_heap(entry.value);
}

}  // namespace

std::string summarize_value(const LispMemory& lisp, u16 value) { return summarize(lisp.decode(value, summary_limits)); }

std::string summarize_record(const LispMemory& lisp, Location record) {
    return summarize(decode_record(lisp, record, summary_limits));
}

std::string value_type_name(const LispMemory& lisp, u16 value) {
    const auto& types = lisp.rom().type;
    const NamedNumber names[]{
        {"fixnum", types.fixnum},
        {"pair", types.pair},
        {"code", types.code},
        {"closure", types.closure},
        {"primitive", types.primitive},
        {"autoload", types.autoload},
        {"string", types.string},
        {"integer", types.integer},
        {"keyword", types.keyword},
        {"symbol", types.symbol},
        {"alias", types.alias},
        {"vector", types.vector},
        {"map", types.map},
        {"set", types.set},
        {"macro", types.macro},
        {"automacro", types.automacro},
        {"immediate", types.immediate},
        {"special", types.special},
        {"error", types.error},
        {"variable", types.variable},
        {"nil", types.nil},
        {"unbound", types.unbound},
    };
    const std::optional<u16> type = lisp.type_of(value);
    for (const auto& [name, number] : names) {
        if (type == number) return name;
    }
    return "no value";
}

std::optional<u16> value_address(const LispMemory& lisp, u16 value) {
    const std::optional<u16> type = lisp.type_of(value);
    if (!type || type == lisp.rom().type.fixnum) return std::nullopt;
    return type == lisp.rom().type.pair ? value : value + lisp.rom().object_type;
}

std::vector<ValueField> value_fields(const LispMemory& lisp, u16 value) {
    const DebugInterface& rom = lisp.rom();
    const auto& types = rom.type;
    const std::optional<u16> type = lisp.type_of(value);
    if (type == types.pair) return list_fields(lisp, value);
    if (type == types.map || type == types.set) return list_fields(lisp, lisp.field(value, rom.object_data));
    if (type == types.symbol) return named_fields(lisp, value, {{"value", rom.symbol_value}});
    if (type == types.code) return code_fields(lisp, value);
    if (type == types.error)
        return named_fields(lisp, value, {{"code", rom.error_code}, {"culprit", rom.error_culprit}});
    if (type == types.variable)
        return named_fields(lisp, value, {{"name", rom.variable_name}, {"next", rom.variable_next}});
    if (type == types.alias) {
        return named_fields(lisp, value,
                            {{"symbol", rom.alias_symbol},
                             {"env", rom.alias_env},
                             {"stamp", rom.alias_stamp},
                             {"rename", rom.alias_rename}});
    }
    if (type == types.macro || type == types.immediate) {
        return named_fields(lisp, value,
                            {{"name", rom.macro_name},
                             {"parameters", rom.macro_parameters},
                             {"procedure", rom.macro_procedure},
                             {"env", rom.macro_env}});
    }
    std::vector<ValueField> fields;
    if (type == types.vector) add_slots(lisp, value, rom.object_data, fields);
    if (type == types.closure) {
        fields = named_fields(lisp, value, {{"code", rom.closure_code}});
        add_slots(lisp, value, rom.closure_values, fields);
    }
    return fields;
}

std::optional<u16> find_value(const LispMemory& lisp, std::string_view query, const Labels& labels) {
    query = trimmed(query);
    const std::string name = lower_case(query);
    std::optional<u16> unbound_symbol;
    for (const SymbolEntry& entry : interned_symbols(lisp)) {
        if (entry.name == name && entry.value != lisp.rom().unbound) return entry.value;
        if (entry.name == name) unbound_symbol = entry.symbol;
    }
    if (const auto address = labels.find(query)) return lisp.word_at(*address);
    if (const auto number = parse_number(query); number && *number <= 0xFFFF) return u16(*number);
    return unbound_symbol;
}

std::vector<ValueField> user_globals(const LispMemory& lisp) {
    const DebugInterface& rom = lisp.rom();
    std::vector<ValueField> globals;
    for (const SymbolEntry& entry : interned_symbols(lisp)) {
        if (entry.value == rom.unbound || entry.value == entry.symbol || entry.name.starts_with('%')) continue;
        if (entry.builtin && has_boot_value(lisp, entry)) continue;
        globals.push_back({entry.name, entry.value, u16(entry.symbol + rom.symbol_value)});
    }
    std::ranges::sort(globals, {}, &ValueField::name);
    return globals;
}

}  // namespace l65
