// Finding the parts of a form again: by their cells in the machine, and by their text in a definition.
#pragma once

#include <optional>
#include <set>

#include "lisp/values/lisp_memory.hpp"

namespace l65 {

// A copy of source code to keep. Its names have no stamps, and (a unquote b) has the shape that it was written in,
// (a . ,b).
Datum decode_source_form(const LispMemory& lisp, u16 form);

// The places of a pair in that copy of the form: as an item, or as such a tail.
std::vector<DatumPath> places_of_cell(const LispMemory& lisp, u16 form, u16 cell);

// A top-level form as it was read. When it is only being expanded, a definition in it is compiled from its plain code,
// in which the macro calls are gone.
class WrittenForm {
public:
    WrittenForm() = default;
    explicit WrittenForm(Datum form) : form_(std::move(form)), size_(form_.size()) {}

    // A call that has been expanded to plain code. Any code may stand in its place.
    void add_macro_call(const Datum& call);

    // The part of the form that a definition came from, or the definition itself if a macro wrote it.
    Datum as_written(const Datum& definition) const;
    // Where a piece of code stands in a definition, outside its quoted data. Of equal pieces it takes the first that is
    // not yet taken, or else the last.
    std::optional<DatumPath> take_place(const Datum& definition, const Datum& code, std::set<DatumPath>& taken) const;

private:
    bool became(const Datum& written, const Datum& code) const;
    void find_code(const Datum& part, const Datum& code, int quoted, DatumPath& path,
                   std::vector<DatumPath>& found) const;

    Datum form_;
    std::size_t size_ = 0;
    std::set<std::string> macro_calls_;  // as text
};

}  // namespace l65
