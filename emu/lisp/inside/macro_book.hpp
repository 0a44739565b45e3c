// Which instructions of compiled Lisp stand for which parts of its definition.
//
// The ROM keeps no source, so CodeFollower notes this as the compiler works. Code is known again by what it holds, not
// by where it lies, so a book stays right through collections, on a copy of the machine and back in time.
#pragma once

#include "host/reference.hpp"
#include "lisp/inside/step_inside.hpp"
#include "lisp/values/lisp_memory.hpp"

namespace l65 {

struct Fingerprint {
    u64 shape = 0;                       // a hash of all that linking the library leaves as it is
    std::vector<std::string> constants;  // as text; empty for a function

    bool operator==(const Fingerprint&) const = default;
};

// With `before_linking`, the names of globals are left empty too.
Fingerprint fingerprint_of(const LispMemory& lisp, const Reference& reference, Location code,
                           bool before_linking = false);

struct CodeSite {
    InsideEvent::Kind kind = InsideEvent::Kind::Call;
    int first = 0;  // the offsets of its first and last instructions
    int last = 0;
    DatumPath place{};
    bool is_tail = false;              // a Hole after a dot
    bool jumps_if_true = false;        // a Test
    std::vector<QuoteLevel> levels{};  // those that a Template leaves as data, in the order of the text
};

struct DescribedCode {
    Fingerprint fingerprint{};
    std::string name{};  // of the function or macro
    std::shared_ptr<const Definition> definition{};
    std::vector<CodeSite> sites{};      // each before those that run inside it
    std::optional<Datum> parameters{};  // a macro's
};

class MacroBook {
public:
    using Entry = std::shared_ptr<const DescribedCode>;
    static constexpr std::size_t most_entries = 4096;

    // It takes the place of an entry that says the same. When the book is full, the oldest function makes room.
    void add(DescribedCode code);
    void add_all(const MacroBook& other);
    // Null if there is none. Of several alike, it prefers one in that definition, then one of that name, then the
    // latest.
    Entry find(const Fingerprint& fingerprint, std::string_view name, const Definition* within = nullptr) const;
    const std::vector<Entry>& entries() const { return entries_; }

private:
    std::vector<Entry> entries_;
};

// A macro's parameter list from the machine. A name that `interned` is false for is a gensym.
Datum declared_parameters(const LispMemory& lisp, u16 macro);

}  // namespace l65
