// How the ROM keeps its symbols: the built-in ones in tables, and the rest in the heap. Nothing else knows those
// tables.
#pragma once

#include "lisp/values/lisp_memory.hpp"

namespace l65 {

struct SymbolEntry {
    std::string name;
    u16 symbol = 0;
    u16 value = 0;  // may be unbound
    bool builtin = false;
};

// The paged ROM keeps names in tables of rows.
inline constexpr int row_count = 256;
inline constexpr int row_bytes = 256;
struct RowEntry {
    std::string name;
    u16 value = 0;  // a symbol; or in the directory, the address of a record
};
// `table` is its first page.
std::vector<RowEntry> row_entries(const LispMemory& lisp, int table, u8 row);

// The built-in names that get a symbol only when they are used. A ROM of 32 KB has none.
std::vector<RowEntry> directory_entries(const LispMemory& lisp);

// Every interned symbol, the built-in ones first.
std::vector<SymbolEntry> interned_symbols(const LispMemory& lisp);

// These two take a symbol or a keyword.
bool is_interned(const LispMemory& lisp, u16 symbol);
std::string symbol_name(const LispMemory& lisp, u16 symbol);

// The built-in symbols that exist as values, which lie outside the heap.
std::vector<u16> builtin_symbols(const LispMemory& lisp);
// Its place in the ROM's tables, if the value is a built-in symbol.
std::optional<int> builtin_index(const LispMemory& lisp, u16 value);
// A built-in symbol's value at boot, and the word of the ROM that holds that, unless the ROM computes it.
u16 boot_value(const LispMemory& lisp, u16 symbol);
std::optional<u16> listed_value_address(const DebugInterface& rom, u16 symbol);
// The built-in name that has this value at boot, or "".
std::string builtin_with_value(const LispMemory& lisp, u16 value);

}  // namespace l65
