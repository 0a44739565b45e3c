// The macro table, decoded.
#pragma once

#include "host/reference.hpp"
#include "lisp/values/lisp_memory.hpp"

namespace l65 {

struct MacroEntryByte {
    enum class Part : u8 { Name, Count, Template };

    u16 address = 0;
    Part part = Part::Name;
};

struct EntryToken {
    enum class Kind : u8 { Parameter, Splice, Body, Value, Open, Close, Procedure, Unknown };

    Kind kind = Kind::Unknown;
    u16 operand = 0;    // a parameter's number from 1, a value, or the unknown byte
    int last_byte = 0;  // as an offset in the entry
};

// Those of an entry's template. They may have been poked, so nothing about them is taken on trust.
std::vector<EntryToken> entry_tokens(const LispMemory& lisp, u16 entry);

struct MacroEntry {
    u16 address = 0;   // of its entry; 0 for a macro that has spilled to the heap
    std::string name;  // empty if the entry is free
    std::string parameters;
    std::string body;  // its template, or what procedure it runs
    std::optional<u16> macro;
    bool active = false;
};

// Every entry, then the macros that have none. The reference names the parameters of built-in macros.
std::vector<MacroEntry> macro_table(const LispMemory& lisp, const Reference& reference);

// The bytes of an entry, without the name's padding and the zeros after the template.
std::vector<MacroEntryByte> macro_entry_bytes(const LispMemory& lisp, u16 entry);

}  // namespace l65
