// A form that the ROM's reader has been seen to read, and the pairs that stand for it while it is compiled.
#pragma once

#include <map>

#include "lisp/source/lisp_source.hpp"
#include "lisp/values/lisp_memory.hpp"

namespace l65 {

struct ReadForm {
    SourceSpan span;
    std::string atom{};  // see atom_key; empty for a list
    std::vector<std::shared_ptr<ReadForm>> items{};

    bool is_code = false;   // a list that has been expanded as a form, unlike a clause or a list of bindings
    bool is_taken = false;  // an atom that the compiler has come to
    u32 compiled_to = 0;    // how far into a list's text the compiler has come

    // An atom has no address of its own, so it is found by its value: the next that is not in an inner form.
    std::shared_ptr<ReadForm> take_atom(const std::string& key, u32 from);
};

// The same for an atom as it is read, and as the compiler meets it. Never empty.
std::string atom_key(const LispMemory& lisp, u16 value);

class FormTags {
public:
    // Null if the pair comes from no form.
    std::shared_ptr<ReadForm> of(const LispMemory& lisp, u16 pair) const;

    // `files` were being loaded when it was read.
    void add_list(const LispMemory& lisp, u16 pair, const std::shared_ptr<ReadForm>& form, int files);
    // What is new in a macro's result comes from its call, for which the step of the ROM's chain stands.
    void add_expansion(const LispMemory& lisp, u16 step, u16 result);
    // The ROM has made a pair for a form: its code, or a step of the chain.
    void add_stand_in(const LispMemory& lisp, u16 form, u16 pair);
    // The ROM goes on with `inner` in the place of `form`, and expands the rest of `inner` under another head.
    void replace_form(const LispMemory& lisp, u16 form, u16 inner);

    void follow_collection(const LispMemory& lisp);
    // When a form is read, those before it from the same file, and from the files that it loaded, are done with.
    void forget_from(int files);

private:
    struct Tag {
        std::shared_ptr<ReadForm> form;
        int files = 0;
        bool is_rest = false;      // of a list, which a macro may have given another head
        bool is_borrowed = false;  // the pair was made for the form, and not by the reader
    };
    const Tag* find(const LispMemory& lisp, u16 pair) const;
    void add(const LispMemory& lisp, u16 pair, const Tag& tag);
    std::shared_ptr<ReadForm> take_rebuilt(const LispMemory& lisp, u16 list,
                                           std::vector<std::shared_ptr<ReadForm>>& parts) const;

    std::map<u16, Tag> tags_;
};

}  // namespace l65
