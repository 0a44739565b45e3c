// Watches the expander and the compiler, and enters each function that they finish in a MacroBook. It costs no cycle.
//
// The expander tells which piece of source each call's code came from, and the compiler which instructions that code
// became. The cell of the call's operands joins the two.
#pragma once

#include <map>
#include <set>

#include "lisp/heap/object_numbers.hpp"
#include "lisp/inside/macro_book.hpp"
#include "lisp/inside/source_places.hpp"
#include "lisp/inside/trace_handlers.hpp"

namespace l65 {

class CodeFollower {
public:
    // The reference and the book must outlive it. With a ROM that lacks the trace points, it does nothing.
    CodeFollower(const LispMemory& lisp, const Reference& reference, MacroBook& book, bool for_library = false);

    std::vector<u16> addresses(std::vector<u16> others = {}) const { return handlers_.addresses(std::move(others)); }
    // Ignores an address that is not one of its own.
    void on_mark();

private:
    // A call or a template.
    struct Source {
        Datum form{};
        std::vector<QuoteLevel> levels{};  // from the form on
        std::optional<DatumPath> place{};  // in its definition, once that has been looked for
        bool sought = false;
    };
    // What some code does for its source.
    struct Role {
        std::shared_ptr<Source> source;
        CodeSite site;  // with its place from the source on
    };
    struct OpenTemplate {
        std::shared_ptr<Source> source;
        std::vector<std::optional<Role>> holes{};
        std::optional<Role> tail{};  // it waits for the next join
    };
    struct OpenCall {
        u16 sp = 0;
        u16 code_at = 0;
        std::vector<CodeSite> sites{};
    };
    struct Outermost {
        std::shared_ptr<Definition> definition;
        std::set<DatumPath> taken{};
    };
    struct OpenFunction {
        std::shared_ptr<Outermost> outermost;  // null for top-level code
        std::vector<OpenCall> calls{};
        std::vector<CodeSite> sites{};
    };
    struct Work {
        WrittenForm written;
        std::shared_ptr<Definition> latest;
        ObjectNumbers cells;
        std::multimap<int, Role> roles;  // by the cell of the operands
        std::map<int, Datum> functions;  // the same, for the form that defines each lambda
        std::vector<OpenTemplate> templates;
        std::vector<OpenFunction> compiling;
    };

    u16 acc() const { return lisp_.word_at(rom_.acc); }
    u16 sp() const { return lisp_.word_at(rom_.sp); }
    bool is_for_compiler() const { return (lisp_.word_at(rom_.expand_mode) & rom_.mode_plain) == 0; }
    std::optional<DatumPath> note_level(int depth);
    std::optional<Role> hole_role(bool is_tail);
    void note_lambdas(u16 code, u16 form, int depth);
    void give_role(u16 operands, Role role);
    std::optional<CodeSite> placed(Role role);
    void end_call(int popped, bool is_test);

    void forget() { work_ = {}; }
    void on_form_read();
    void on_step();
    void on_error();
    void on_collected() { work_.cells.follow_collection(lisp_); }
    void on_expanded();
    void on_template();
    void on_level();
    void on_hole();
    void on_hole_end();
    void on_tail_hole();
    void on_tail_hole_end();
    void on_pair();
    void on_template_end();
    void on_code_begun();
    void on_call();
    void on_form_compiled() { end_call(0, false); }
    void on_path_compiled() { end_call(1, false); }
    void on_test_compiled() { end_call(1, true); }
    void on_code_finished();
    void on_macro();

    LispMemory lisp_;
    const DebugInterface& rom_;
    const Reference& reference_;
    MacroBook& book_;
    bool for_library_;
    TraceHandlers<CodeFollower> handlers_;
    Work work_;
    u64 last_cycle_ = 0;
};

}  // namespace l65
