#include "lisp/inside/macro_book.hpp"

#include <algorithm>

#include "lisp/frames/code_objects.hpp"
#include "lisp/values/records.hpp"

namespace l65 {
namespace {

void add_atoms(const Datum& datum, std::string& text) {
    constexpr std::size_t enough = 80;
    if (datum.kind == Datum::Kind::Opaque || text.size() > enough) return;
    if (!datum.is_collection()) (text += datum.text) += ' ';
    for (const Datum& item : datum.items) add_atoms(item, text);
}

std::string constant_text(const LispMemory& lisp, u16 operand, int page) {
    const std::optional<Location> record = record_of_operand(lisp, operand, page);
    std::string text;
    add_atoms(record ? decode_record(lisp, *record) : lisp.decode(operand), text);
    return text;
}

bool agree(const Fingerprint& known, const Fingerprint& found) {
    const auto allows = [](const std::string& one, const std::string& other) { return one.empty() || one == other; };
    return known.shape == found.shape && std::ranges::equal(known.constants, found.constants, allows);
}

}  // namespace

Fingerprint fingerprint_of(const LispMemory& lisp, const Reference& reference, Location code, bool before_linking) {
    constexpr u64 fnv_prime = 0x100000001B3;
    Fingerprint print{0xCBF29CE484222325, {}};
    const auto mix = [&](u64 byte) { print.shape = (print.shape ^ byte) * fnv_prime; };
    const int end = code_end(lisp, code) - code.address;
    for (int at = lisp.rom().code_start; at < end;) {
        const u8 opcode = lisp.byte_at(code, at++);
        const auto known = reference.bytecodes.find(opcode);
        if (known == reference.bytecodes.end()) break;
        const auto& [name, letters, meaning] = known->second;
        mix(letters.find('v') == std::string::npos ? opcode : 2 * letters.size() + 1);
        for (std::size_t index = 0; index < letters.size(); ++index, ++at) {
            if (letters[index] != 'v') {
                mix(lisp.byte_at(code, at));
            } else if (index == letters.find('v')) {
                const bool gets_bound = before_linking && name.ends_with("GLOBAL");
                print.constants.push_back(gets_bound ? "" : constant_text(lisp, lisp.word_at(code, at), code.page));
            }
        }
    }
    return print;
}

void MacroBook::add(DescribedCode code) {
    std::erase_if(entries_, [&](const Entry& entry) {
        return entry->fingerprint == code.fingerprint && (entry->name == code.name || entry->name.empty()) &&
               same_datum(entry->definition->form, code.definition->form);
    });
    if (entries_.size() >= most_entries) {
        const auto function = std::ranges::find_if(entries_, [](const Entry& entry) { return !entry->parameters; });
        entries_.erase(function != entries_.end() ? function : entries_.begin());
    }
    entries_.push_back(std::make_shared<const DescribedCode>(std::move(code)));
}

void MacroBook::add_all(const MacroBook& other) {
    entries_.insert(entries_.end(), other.entries_.begin(), other.entries_.end());
}

MacroBook::Entry MacroBook::find(const Fingerprint& fingerprint, std::string_view name,
                                 const Definition* within) const {
    Entry best;
    int best_score = 0;
    for (const Entry& entry : entries_) {
        if (!agree(entry->fingerprint, fingerprint)) continue;
        const int score = (entry->definition.get() == within ? 2 : 0) + (entry->name == name ? 1 : 0);
        if (score < best_score) continue;
        best = entry;
        best_score = score;
    }
    return best;
}

Datum declared_parameters(const LispMemory& lisp, u16 macro) {
    const auto& paged = lisp.rom().paged;
    Datum parameters = lisp.decode(lisp.field(macro, lisp.rom().macro_parameters));
    for_each_symbol(parameters, [&](Datum& name) {
        name.interned = !paged || !lisp.in_heap(name.value) || !lisp.is_symbol(name.value) ||
                        lisp.byte_at(name.value + paged->symbol_kind) != paged->uninterned_symbol;
        name.stamp = name.inner_stamp = 0;
    });
    return parameters;
}

}  // namespace l65
