// Follows the ROM's expander by looking at memory when PC is at one of the TRACE_ labels. It costs no cycle.
// FormRecorder drives it.
#pragma once

#include <vector>

#include "host/firmware.hpp"
#include "host/protocol.hpp"
#include "lisp/expansions/expansion.hpp"
#include "lisp/expansions/name_tracker.hpp"
#include "lisp/inside/macro_book.hpp"
#include "lisp/inside/trace_handlers.hpp"

namespace l65 {

class InsideRecorder;

class ExpansionRecorder {
public:
    // What is kept for one form: about 100 MB at the worst.
    static constexpr std::size_t most_items = 600'000;
    static constexpr std::size_t most_steps = 10'000;

    ExpansionRecorder(const LispMemory& lisp, Reference reference);
    ExpansionRecorder(const ExpansionRecorder&) = delete;
    ExpansionRecorder& operator=(const ExpansionRecorder&) = delete;
    ~ExpansionRecorder();

    // From now on, steps get their bindings and insides. The ROM must have the step interface.
    void look_inside(const Firmware& firmware, MacroBook known);

    std::vector<u16> addresses() const;

    // With acc holding the form just read. Without this, the whole form is the first step's call.
    void begin_form(Job job);
    // Ignores an address that is not one of its own.
    void on_mark();

    // An error has reached the top level.
    void on_uncaught();

    Expansion take();

private:
    struct OpenStep {
        std::size_t index;
        i64 allocated;
    };

    Datum keep(u16 value);
    Datum numbered(u16 value, DecodeLimits limits);
    i64 allocated() const { return freed_ + lisp_.word_at(rom_.hp); }
    bool is_hidden() const;
    void step_starts();
    void step_ends();
    void update_open_costs();
    void find_place(ExpansionStep& step) const;
    bool is_first_step(const ExpansionStep& step) const;
    std::optional<std::size_t> step_in_chain(u16 chain) const;
    void note_tail_step() { replaced_ = step_in_chain(lisp_.word_at(rom_.chain)); }
    void note_tracked();
    void note_occurrence() { names_.on_note(lisp_); }
    void note_hider() { names_.on_hider(lisp_); }
    void note_rename();
    void note_clause();
    void note_error();
    void collection_starts();
    void collection_ends();

    LispMemory lisp_;
    const DebugInterface& rom_;
    Reference reference_;
    TraceHandlers<ExpansionRecorder> handlers_;
    std::unique_ptr<InsideRecorder> inside_;
    Expansion expansion_;
    std::optional<Datum> whole_;  // the form as it stands now
    std::vector<OpenStep> open_;
    std::optional<std::size_t> just_ended_;  // the step whose result has not been given occurrences yet
    std::optional<std::size_t> replaced_;    // the parent of a step in tail position, which leaves the chain first
    NameTracker names_;
    std::size_t items_kept_ = 0;
    i64 freed_ = 0;
    u64 collection_began_ = 0;
    Job job_ = Job::Print;
};

}  // namespace l65
