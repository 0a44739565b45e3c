// Follows the expander as it fills the tokens of a macro's entry in the table.
#pragma once

#include <span>

#include "lisp/expansions/macro_table.hpp"
#include "lisp/inside/parameter_watch.hpp"

namespace l65 {

class TableWatch {
public:
    // The definition is made from the entry as it is now, so it is true of one that has been poked.
    TableWatch(const LispMemory& lisp, const Datum& parameters, ExpansionStep& step);

    // `value` is what the token in hand stands for or, for a splice, what is left of that.
    void on_fill(const LispMemory& lisp, u16 value, const KeepValue& keep, ExpansionStep& step);
    void finish(ExpansionStep& step) const;

private:
    struct Hole {
        EntryToken token;
        DatumPath place;
    };

    Datum read_part(const LispMemory& lisp, std::span<const EntryToken>& tokens, DatumPath& place);
    std::string name_of(const EntryToken& token) const;

    std::vector<std::string> names_;
    std::map<int, Hole> holes_;       // by the offset of the token's last byte; each goes once it is filled
    std::map<int, Datum> arguments_;  // by the number of the parameter
};

}  // namespace l65
