// The book of the library's macros, and of its functions that have templates. The ROM's linker sees them compiled, and
// stores it among the firmware's modules.
#pragma once

#include <set>

#include "host/firmware.hpp"
#include "lisp/inside/macro_book.hpp"

namespace l65 {

void store_library_book(Firmware& firmware, const MacroBook& book);

// Unpacks a definition only when it is asked for. Whatever is damaged is missing.
class LibraryBook {
public:
    // The firmware must outlive it.
    explicit LibraryBook(const Firmware& firmware);

    // As MacroBook::find.
    MacroBook::Entry find(const Fingerprint& fingerprint, std::string_view name, const Definition* within);

private:
    std::multimap<u64, std::string_view> packed_;  // by the shape of each code in it
    std::set<const char*> unpacked_;
    MacroBook book_;
};

}  // namespace l65
