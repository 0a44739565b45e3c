// LispMemory::decode, which copies a value out of the machine.
#include <fmt/format.h>

#include <algorithm>
#include <bitset>

#include "lisp/values/atom_text.hpp"
#include "lisp/values/symbols.hpp"
#include "support/hex.hpp"

namespace l65 {
namespace {

class DatumDecoder {
public:
    DatumDecoder(const LispMemory& lisp, DecodeLimits limits) : lisp_(lisp), rom_(lisp.rom()), left_(limits) {}

    Datum decode(u16 value) {
        if (--left_.items < 0 || left_.depth == 0 || enclosing_[value]) return cut(value);
        const std::optional<u16> type = lisp_.type_of(value);
        if (!type) return atom(Datum::Kind::Opaque, value, fmt::format("#<no value {}>", hex_word(value)));
        const auto& types = rom_.type;
        if (type == types.pair) return collection(Datum::Kind::List, value, value);
        if (type == types.vector) return collection(Datum::Kind::Vector, value, rom_.nil);
        if (type == types.map || type == types.set) {
            const u16 list = lisp_.word_at(value + rom_.object_data);
            return collection(type == types.map ? Datum::Kind::Map : Datum::Kind::Set, value, list);
        }
        return decode_atom(value, *type);
    }

private:
    static Datum atom(Datum::Kind kind, u16 value, std::string text) {
        return {.kind = kind, .value = value, .text = std::move(text)};
    }
    static Datum cut(u16 value) { return atom(Datum::Kind::Cut, value, "..."); }

    Datum decode_atom(u16 value, u16 type) {
        const auto& types = rom_.type;
        const u16 data = value + rom_.object_data;
        if (type == types.nil) return atom(Datum::Kind::Nil, value, "nil");
        if (type == types.fixnum) return atom(Datum::Kind::Integer, value, std::to_string(LispMemory::fixnum(value)));
        if (type == types.integer) {
            const u32 bits = lisp_.word_at(data) | u32(lisp_.word_at(data + 2)) << 16;
            return atom(Datum::Kind::Integer, value, std::to_string(std::int32_t(bits)));
        }
        if (type == types.string) {
            Datum string = atom(Datum::Kind::String, value, lisp_.bytes(data, lisp_.data_length(value)));
            left_.items -= int(string.text.size() / sizeof(Datum));
            return string;
        }
        if (lisp_.is_symbol(value) || type == types.alias) return name(value);
        if (type == types.variable) return name(lisp_.field(value, rom_.variable_name));
        const std::string known_as = lisp_.name_of(value);
        return atom(Datum::Kind::Opaque, value,
                    fmt::format("#<{}{}{}>", noun(value, type), known_as.empty() ? "" : " ", known_as));
    }

    std::string noun(u16 value, u16 type) const {
        const auto& types = rom_.type;
        if (type == types.macro || type == types.automacro) return "macro";
        if (type == types.immediate) return "immediate";
        if (type == types.special) return "special";
        if (type == types.unbound) return "unbound";
        if (type == types.error) return "error " + hex_byte(LispMemory::fixnum(lisp_.field(value, rom_.error_code)));
        return "function";
    }

    Datum name(u16 value) {
        Datum datum = atom(Datum::Kind::Symbol, value, lisp_.name_of(value));
        if (!reads_as_name(datum.text, true)) datum.interned = stands_for_interned(value);
        const u16 alias = lisp_.bare_name(value);
        if (lisp_.type_of(alias) != rom_.type.alias) return datum;
        datum.stamp = lisp_.field(alias, rom_.alias_stamp) >> 1;
        const u16 inner = lisp_.field(alias, rom_.alias_symbol);
        if (lisp_.type_of(inner) == rom_.type.alias) datum.inner_stamp = lisp_.field(inner, rom_.alias_stamp) >> 1;
        return datum;
    }

    bool stands_for_interned(u16 name) const {
        constexpr int most_aliases = 1000;  // damaged memory may hold a ring of them
        for (int links = 0; links < most_aliases && lisp_.type_of(name) == rom_.type.alias; ++links)
            name = lisp_.field(name, rom_.alias_symbol);
        return lisp_.is_symbol(name) && is_interned(lisp_, name);
    }

    Datum collection(Datum::Kind kind, u16 value, u16 list) {
        Datum datum{.kind = kind, .value = value};
        std::vector<u16> entered{value};
        enclosing_[value] = true;
        --left_.depth;
        const int slots = kind == Datum::Kind::Vector ? (lisp_.data_length(value) + 1) / 2 : 0;
        for (int index = 0; index < slots && left_.items >= 0; ++index) {
            datum.items.push_back(decode(lisp_.word_at(value + rom_.object_data + 2 * index)));
        }
        for (; list != rom_.nil && left_.items >= 0; list = lisp_.cdr(list)) {
            if (!lisp_.is_pair(list) || (enclosing_[list] && !datum.items.empty())) {
                datum.dotted = !lisp_.is_pair(list);
                datum.items.push_back(decode(list));
                break;
            }
            entered.push_back(list);
            enclosing_[list] = true;
            datum.items.push_back(decode(lisp_.car(list)));
        }
        ++left_.depth;
        for (const u16 cell : entered) enclosing_[cell] = false;
        return datum;
    }

    const LispMemory& lisp_;
    const DebugInterface& rom_;
    DecodeLimits left_;
    std::bitset<0x10000> enclosing_;  // meeting one of these again is a cycle
};

}  // namespace

Datum LispMemory::decode(u16 value, DecodeLimits limits) const { return DatumDecoder(*this, limits).decode(value); }

}  // namespace l65
