#include "lisp/values/symbols.hpp"

#include <algorithm>
#include <bitset>

namespace l65 {
namespace {

constexpr int longest_name = 0xFF;

// A packed byte is a character, or a fragment that stands for two more bytes.
void unpack(const LispMemory& lisp, const DebugInterface::Flat& rom, u8 code, std::string& name, int depth = 0) {
    if (name.size() >= longest_name || depth > longest_name) return;
    if (!rom.fragments || code >= '_' || (code >= ' ' && code < '@')) {
        name += char(code);
        return;
    }
    const std::size_t before = name.size();
    unpack(lisp, rom, lisp.byte_at(*rom.fragments + code), name, depth + 1);
    if (name.size() > before)
        unpack(lisp, rom, lisp.byte_at(*rom.fragments + rom.fragment_second + code), name, depth + 1);
}

std::string packed_name(const LispMemory& lisp, const DebugInterface::Flat& rom, int index) {
    std::string name;
    const u16 start = lisp.word_at(rom.builtin_names + 2 * index);
    for (int at = start; at < start + longest_name; ++at) {
        unpack(lisp, rom, lisp.byte_at(at) & ~rom.name_end, name);
        if ((lisp.byte_at(at) & rom.name_end) != 0) break;
    }
    return name;
}

std::string name_in_row(const LispMemory& lisp, int table, u8 row, u16 symbol) {
    for (RowEntry& entry : row_entries(lisp, table, row)) {
        if (entry.value == symbol) return std::move(entry.name);
    }
    return {};
}

}  // namespace

std::vector<RowEntry> row_entries(const LispMemory& lisp, int table, u8 row) {
    std::vector<RowEntry> entries;
    const std::optional<DebugInterface::Paged>& paged = lisp.rom().paged;
    if (!paged) return entries;
    const Location start = paged->row(table, row);
    for (int at = paged->row_entries; at < row_bytes;) {
        const int size = lisp.byte_at(start, at + paged->name_size);
        if (size == 0) break;
        entries.push_back({lisp.bytes(start, at + paged->name_text, size - paged->name_text),
                           lisp.word_at(start, at + paged->name_value)});
        at += size;
    }
    return entries;
}

std::vector<RowEntry> directory_entries(const LispMemory& lisp) {
    std::vector<RowEntry> entries;
    const std::optional<DebugInterface::Paged>& paged = lisp.rom().paged;
    for (int row = 0; paged && row < row_count; ++row) {
        for (RowEntry& entry : row_entries(lisp, paged->directory_page, row)) {
            if (paged->in_window(entry.value)) entries.push_back(std::move(entry));
        }
    }
    return entries;
}

std::vector<u16> builtin_symbols(const LispMemory& lisp) {
    const DebugInterface& rom = lisp.rom();
    std::vector<u16> symbols(rom.builtin_count);
    for (int index = 0; index < rom.builtin_count; ++index) symbols[index] = rom.first_builtin + rom.cell_size * index;
    return symbols;
}

std::optional<int> builtin_index(const LispMemory& lisp, u16 value) {
    const DebugInterface& rom = lisp.rom();
    const int offset = value - rom.first_builtin;
    if (offset < 0 || offset % rom.cell_size != 0 || offset / rom.cell_size >= rom.builtin_count) return std::nullopt;
    return offset / rom.cell_size;
}

std::optional<u16> listed_value_address(const DebugInterface& rom, u16 symbol) {
    if (symbol >= rom.first_parallel && symbol < rom.parallel_end) return std::nullopt;
    const int unlisted = symbol < rom.first_parallel ? 0 : rom.parallel_end - rom.first_parallel;
    return rom.builtin_values + (symbol - rom.first_builtin - unlisted) / 2;
}

u16 boot_value(const LispMemory& lisp, u16 symbol) {
    const std::optional<u16> listed = listed_value_address(lisp.rom(), symbol);
    return listed ? lisp.word_at(*listed) : symbol + lisp.rom().parallel_offset;
}

std::string builtin_with_value(const LispMemory& lisp, u16 value) {
    for (const u16 symbol : builtin_symbols(lisp)) {
        if (boot_value(lisp, symbol) == value) return symbol_name(lisp, symbol);
    }
    return {};
}

std::string symbol_name(const LispMemory& lisp, u16 symbol) {
    const DebugInterface& rom = lisp.rom();
    const std::optional<int> index = builtin_index(lisp, symbol);
    if (const auto& paged = rom.paged) {
        if (index) return name_in_row(lisp, paged->directory_page, lisp.byte_at(symbol + paged->builtin_row), symbol);
        if (lisp.byte_at(symbol + paged->symbol_kind) != paged->uninterned_symbol) {
            return name_in_row(lisp, paged->names_page, lisp.byte_at(symbol + paged->symbol_row), symbol);
        }
    }
    if (index && rom.flat) return packed_name(lisp, *rom.flat, *index);
    const int length = lisp.data_length(symbol) - (rom.symbol_name - rom.object_data);
    return lisp.bytes(symbol + rom.symbol_name, std::min(length, longest_name));
}

bool is_interned(const LispMemory& lisp, u16 symbol) {
    const DebugInterface& rom = lisp.rom();
    if (builtin_index(lisp, symbol)) return true;
    if (rom.paged) return lisp.byte_at(symbol + rom.paged->symbol_kind) != rom.paged->uninterned_symbol;
    int left = rom.capacity() / rom.cell_size;  // damaged memory may hold a ring
    for (int bucket = 0; rom.flat && bucket < rom.flat->bucket_count; ++bucket) {
        u16 other = lisp.word_at(rom.flat->symbol_buckets + 2 * bucket);
        for (; lisp.is_symbol(other) && left > 0; other = lisp.field(other, rom.symbol_next), --left) {
            if (other == symbol) return true;
        }
    }
    return false;
}

std::vector<SymbolEntry> interned_symbols(const LispMemory& lisp) {
    const DebugInterface& rom = lisp.rom();
    std::vector<SymbolEntry> entries;
    std::bitset<0x10000> seen;
    const auto add = [&](u16 symbol, bool builtin) {
        seen[symbol] = true;
        entries.push_back({symbol_name(lisp, symbol), symbol, lisp.field(symbol, rom.symbol_value), builtin});
    };
    for (const u16 symbol : builtin_symbols(lisp)) add(symbol, true);
    for (int row = 0; rom.paged && row < row_count; ++row) {
        for (const RowEntry& entry : row_entries(lisp, rom.paged->names_page, row)) {
            if (!lisp.is_symbol(entry.value)) continue;
            add(entry.value, lisp.byte_at(entry.value + rom.paged->symbol_kind) == rom.paged->directory_symbol);
        }
    }
    for (int bucket = 0; rom.flat && bucket < rom.flat->bucket_count; ++bucket) {
        u16 symbol = lisp.word_at(rom.flat->symbol_buckets + 2 * bucket);
        for (; lisp.is_symbol(symbol) && !seen[symbol]; symbol = lisp.field(symbol, rom.symbol_next))
            add(symbol, false);
    }
    return entries;
}

}  // namespace l65
