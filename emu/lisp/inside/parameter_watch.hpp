// Names the values that a macro's procedure has taken for its parameters. The ROM takes the call apart; this only reads
// the stack once it has.
#pragma once

#include <functional>
#include <map>
#include <set>

#include "lisp/expansions/expansion.hpp"
#include "lisp/values/lisp_memory.hpp"

namespace l65 {

// Copies a value out of the machine, with its names numbered as those of the steps are.
using KeepValue = std::function<Datum(u16)>;

// The names in a parameter list, in the order of their slots. That of a slot with nothing to show is null.
std::vector<const Datum*> parameter_slots(const Datum& parameters);

class ParameterWatch {
public:
    // One for each trace point.
    void on_default(const LispMemory& lisp) { defaulted_.insert(next_slot(lisp)); }
    void on_box(const LispMemory& lisp) { boxed_[next_slot(lisp)] = lisp.decode(lisp.word_at(lisp.rom().acc)); }
    void on_arguments_end(const LispMemory& lisp, const Datum& parameters, const KeepValue& keep, ExpansionStep& step);
    // With &key and its like, the library makes up a simpler list, and binds the true parameters from that.
    void on_bound(const LispMemory& lisp, u16 note, const KeepValue& keep, ExpansionStep& step);

private:
    static u16 next_slot(const LispMemory& lisp) { return lisp.word_at(lisp.rom().sp) - 2; }

    bool has_ended_ = false;
    std::set<u16> defaulted_;
    std::map<u16, Datum> boxed_;  // with the value, since a default's own variables may have used the slot before
    std::set<std::string> gensyms_;
    bool next_is_default_ = false;
};

}  // namespace l65
