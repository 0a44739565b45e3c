// Fills in each step's bindings and inside, from the ROM's trace points while the macro runs. ExpansionRecorder drives
// it, and it hands each event to the watch for that way of running a macro.
#pragma once

#include "lisp/inside/body_watch.hpp"
#include "lisp/inside/code_follower.hpp"
#include "lisp/inside/library_book.hpp"
#include "lisp/inside/rule_watch.hpp"
#include "lisp/inside/table_watch.hpp"

namespace l65 {

class InsideRecorder {
public:
    // What is kept for one form, beside the bindings.
    static constexpr std::size_t most_items = 300'000;
    static constexpr std::size_t most_printed = 10'000;  // bytes, for one step

    // The ROM must have the step interface. `known` has the macros that were defined before.
    InsideRecorder(const LispMemory& lisp, const Reference& reference, const Firmware& firmware, MacroBook known,
                   Expansion& expansion, KeepValue keep);
    InsideRecorder(const InsideRecorder&) = delete;
    InsideRecorder& operator=(const InsideRecorder&) = delete;

    std::vector<u16> addresses() const { return handlers_.addresses(follower_.addresses()); }
    void on_mark();

    // With PC at TRACE_BEFORE, for the latest step.
    void step_starts();
    // Once that step has its result.
    void step_ends(std::size_t index);
    // Once the running step has its latest clause.
    void clause_tried(u16 outcome);
    // The form is over, or an error has ended it.
    void end_all();

private:
    struct Running {
        std::size_t index = 0;
        u16 sp = 0;
        std::optional<Datum> parameters{};
        MacroBook::Entry procedure{};
        ParameterWatch parameter_watch{};
        BodyWatch body;
        std::optional<TableWatch> table{};
        std::optional<RuleWatch> rules{};
    };
    struct CodeSpan {
        int end = 0;
        Fingerprint fingerprint{};
        std::map<std::pair<bool, const Definition*>, MacroBook::Entry> known{};  // for each macro that has run it
    };

    u16 acc() const { return lisp_.word_at(rom_.acc); }
    u16 slot(int index) const { return lisp_.word_at(lisp_.word_at(rom_.sp) + 2 * index); }
    ExpansionStep& step_of(const Running& running) { return expansion_.steps[running.index]; }
    Running* running();
    void end_latest();
    MacroBook::Entry look_up(const Fingerprint& fingerprint, std::string_view name, const Running& running);
    CodeSpan& span_of(Location code);
    std::pair<MacroBook::Entry, int> code_at(Location instruction, const Running& running);
    void fill(u16 value);
    void start_rules(u16 dots, u16 literals, u16 rules);
    void repeat(u16 from_item, int count, u16 tail);
    void repeated(u16 items);

    void forget_code() { code_.clear(); }
    void on_error();
    void on_print();
    void on_default();
    void on_box();
    void on_arguments_end();
    void on_fill() { fill(acc()); }
    void on_quick_fill();
    void on_quick_splice();
    void on_instruction();
    void on_note();
    void on_rules() { start_rules(slot(2), slot(1), slot(0)); }
    void on_rule_binding();
    void on_repeat();
    void on_repeated() { repeated(acc()); }

    LispMemory lisp_;
    const DebugInterface& rom_;
    const Reference& reference_;
    Expansion& expansion_;
    KeepValue keep_binding_;
    KeepValue keep_;
    MacroBook book_;
    LibraryBook library_;
    CodeFollower follower_;
    TraceHandlers<InsideRecorder> handlers_;
    std::vector<Running> running_;
    std::map<std::pair<int, int>, CodeSpan> code_;  // by page and address, for as long as code stays where it is
    std::map<std::string, std::shared_ptr<const Definition>> latest_rules_;
    std::size_t items_kept_ = 0;
};

}  // namespace l65
