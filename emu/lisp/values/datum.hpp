// A copy of a Lisp value, made from the machine's memory by LispMemory::decode.
#pragma once

#include <string>
#include <vector>

#include "support/types.hpp"

namespace l65 {

struct Datum {
    enum class Kind : u8 {
        Nil,
        Integer,
        Symbol,  // keywords and aliases too
        String,
        List,
        Vector,
        Map,  // keys and values in turn
        Set,
        Opaque,  // a function, a macro, an error, or bytes that are no value
        Cut,     // stands for what is circular, too deep or too long
    };

    Kind kind = Kind::Nil;
    bool dotted = false;    // the last item of this list is its tail
    bool interned = false;  // a symbol; looked up only if its name might not read back as it is
    u16 value = 0;          // the word that it was made from; a collection makes an address stale
    int stamp = 0;          // the expansion step that made this alias; 0 for a plain symbol
    int inner_stamp = 0;    // the step that made the alias that it is an alias of
    int occurrence = 0;     // which appearance of a name this is, if an ExpansionRecorder has numbered it
    std::string text{};     // an atom as it prints, but for the quotes and escapes of a string or a name
    std::vector<Datum> items{};

    bool is_collection() const { return kind >= Kind::List && kind <= Kind::Set; }
    bool is_symbol(std::string_view name) const { return kind == Kind::Symbol && text == name; }
    // The name of a list's first item, or "".
    std::string_view head() const;
    std::size_t size() const;  // of the whole tree
};

// The index of an item at each level. The empty path is the whole.
using DatumPath = std::vector<std::size_t>;

// Null if there is no such place.
const Datum* datum_at(const Datum& whole, const DatumPath& path);
Datum* datum_at(Datum& whole, const DatumPath& path);

template <class AnyDatum, class Visit>
void for_each_symbol(AnyDatum& datum, const Visit& visit) {
    if (datum.kind == Datum::Kind::Symbol) visit(datum);
    for (auto& item : datum.items) for_each_symbol(item, visit);
}

// The same shape, atoms and stamps, wherever they lay in memory.
bool same_datum(const Datum& a, const Datum& b);

}  // namespace l65
