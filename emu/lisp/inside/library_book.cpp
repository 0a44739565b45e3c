#include "lisp/inside/library_book.hpp"

#include <algorithm>

#include "support/bytes.hpp"

namespace l65 {
namespace {

constexpr std::string_view entry_name = "macro book";  // no module's name has a space
constexpr int count_size = 2;

// The two have the same calls, so that one function gives the format in both directions.
struct Packer {
    ByteWriter out;

    template <class Number>
    void number(Number& value, int size) {
        out.number(u64(value), size);
    }
    void text(std::string& value) {
        out.number(value.size(), count_size);
        out.bytes += value;
    }
    template <class Item>
    void length(std::vector<Item>& items) {
        out.number(items.size(), count_size);
    }
};

struct Unpacker {
    ByteReader in;

    template <class Number>
    void number(Number& value, int size) {
        value = in.number<Number>(size);
    }
    void text(std::string& value) { value = in.take(in.number(count_size)); }
    template <class Item>
    void length(std::vector<Item>& items) {
        const std::size_t count = in.number(count_size);
        if (count > in.bytes.size()) throw FormatError("cut short");
        items.resize(count);
    }
};

template <class Way>
void carry_datum(Way& way, Datum& datum, int depth = 0) {
    if (depth > DecodeLimits{}.depth) throw FormatError("too deep");
    way.number(datum.kind, 1);
    if (datum.kind > Datum::Kind::Cut) throw FormatError("no kind of value");
    way.number(datum.is_collection() ? datum.dotted : datum.interned, 1);
    if (!datum.is_collection()) return way.text(datum.text);
    way.length(datum.items);
    for (Datum& item : datum.items) carry_datum(way, item, depth + 1);
}

template <class Way>
void carry_path(Way& way, DatumPath& path, const Definition& definition) {
    way.length(path);
    for (std::size_t& index : path) way.number(index, count_size);
    if (datum_at(definition.form, path) == nullptr) throw FormatError("no such place");
}

template <class Way>
void carry_levels(Way& way, std::vector<QuoteLevel>& levels, const Definition& definition) {
    way.length(levels);
    for (QuoteLevel& level : levels) {
        carry_path(way, level.place, definition);
        way.number(level.depth, 1);
    }
}

template <class Way>
void carry_code(Way& way, DescribedCode& code, const Definition& definition) {
    way.number(code.fingerprint.shape, sizeof(u64));
    way.length(code.fingerprint.constants);
    for (std::string& constant : code.fingerprint.constants) way.text(constant);
    way.text(code.name);
    bool is_macro = code.parameters.has_value();
    way.number(is_macro, 1);
    if (is_macro) carry_datum(way, code.parameters ? *code.parameters : code.parameters.emplace());
    way.length(code.sites);
    for (CodeSite& site : code.sites) {
        way.number(site.kind, 1);
        if (site.kind > InsideEvent::Kind::Splice) throw FormatError("no kind of site");
        way.number(site.first, count_size);
        way.number(site.last, count_size);
        carry_path(way, site.place, definition);
        way.number(site.is_tail, 1);
        way.number(site.jumps_if_true, 1);
        carry_levels(way, site.levels, definition);
    }
}

template <class Way>
void carry(Way& way, Definition& definition, std::vector<DescribedCode>& codes) {
    carry_datum(way, definition.form);
    carry_levels(way, definition.levels, definition);
    way.length(codes);
    for (DescribedCode& code : codes) carry_code(way, code, definition);
}

}  // namespace

// For each definition: how many codes it has, their shapes, and all of it as one text.
void store_library_book(Firmware& firmware, const MacroBook& book) {
    ByteWriter all;
    std::set<const Definition*> stored;
    for (const MacroBook::Entry& entry : book.entries()) {
        if (!entry->parameters && entry->definition->levels.empty()) continue;
        if (!stored.insert(entry->definition.get()).second) continue;
        std::vector<DescribedCode> codes;
        for (const MacroBook::Entry& other : book.entries()) {
            if (other->definition == entry->definition) codes.push_back(*other);
        }
        all.number(codes.size(), count_size);
        for (const DescribedCode& code : codes) all.number(code.fingerprint.shape, sizeof(u64));
        Definition definition = *entry->definition;
        Packer packer;
        carry(packer, definition, codes);
        all.text(packer.out.bytes);
    }
    ByteWriter entry{std::string(entry_name) + '\0'};
    entry.text(all.bytes);
    firmware.modules += entry.bytes;
}

LibraryBook::LibraryBook(const Firmware& firmware) {
    try {
        for (ByteReader all{firmware.module(entry_name).value_or("")}; !all.bytes.empty();) {
            ByteReader shapes{all.take(all.number(count_size) * sizeof(u64))};
            const std::string_view packed = all.text();
            while (!shapes.bytes.empty()) packed_.emplace(shapes.number<u64>(sizeof(u64)), packed);
        }
    } catch (const FormatError&) {
        return;
    }
}

MacroBook::Entry LibraryBook::find(const Fingerprint& fingerprint, std::string_view name, const Definition* within) {
    for (auto [next, end] = packed_.equal_range(fingerprint.shape); next != end; ++next) {
        if (!unpacked_.insert(next->second.data()).second) continue;
        const auto definition = std::make_shared<Definition>();
        std::vector<DescribedCode> codes;
        try {
            Unpacker unpacker{{next->second}};
            carry(unpacker, *definition, codes);
        } catch (const FormatError&) {
            continue;
        }
        for (DescribedCode& code : codes) {
            code.definition = definition;
            book_.add(std::move(code));
        }
    }
    return book_.find(fingerprint, name, within);
}

}  // namespace l65
