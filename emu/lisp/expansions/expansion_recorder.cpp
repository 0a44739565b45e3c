#include "lisp/expansions/expansion_recorder.hpp"

#include <algorithm>
#include <utility>

#include "lisp/inside/inside_recorder.hpp"
#include "lisp/interface/step_interface.hpp"

namespace l65 {

ExpansionRecorder::ExpansionRecorder(const LispMemory& lisp, Reference reference)
    : lisp_(lisp), rom_(lisp.rom()), reference_(std::move(reference)) {
    handlers_.add(rom_.trace_before, &ExpansionRecorder::step_starts);
    handlers_.add(rom_.trace_after, &ExpansionRecorder::step_ends);
    handlers_.add(rom_.trace_rename, &ExpansionRecorder::note_rename);
    handlers_.add(rom_.trace_clause, &ExpansionRecorder::note_clause);
    handlers_.add(rom_.trace_error, &ExpansionRecorder::note_error);
    handlers_.add(rom_.trace_collect, &ExpansionRecorder::collection_starts);
    handlers_.add(rom_.trace_collected, &ExpansionRecorder::collection_ends);
    if (rom_.trace_tracked) handlers_.add(*rom_.trace_tracked, &ExpansionRecorder::note_tracked);
    if (rom_.trace_note) handlers_.add(*rom_.trace_note, &ExpansionRecorder::note_occurrence);
    if (rom_.trace_hider) handlers_.add(*rom_.trace_hider, &ExpansionRecorder::note_hider);
    if (rom_.steps && rom_.steps->quick)
        handlers_.add(rom_.steps->quick->tail_step, &ExpansionRecorder::note_tail_step);
}

ExpansionRecorder::~ExpansionRecorder() = default;

void ExpansionRecorder::look_inside(const Firmware& firmware, MacroBook known) {
    inside_ = std::make_unique<InsideRecorder>(lisp_, reference_, firmware, std::move(known), expansion_,
                                               [this](u16 value) { return numbered(value, {}); });
}

std::vector<u16> ExpansionRecorder::addresses() const {
    return handlers_.addresses(inside_ ? inside_->addresses() : std::vector<u16>{});
}

void ExpansionRecorder::begin_form(Job job) {
    take();
    job_ = job;
    whole_ = expansion_.form = keep(lisp_.word_at(rom_.acc));
}

void ExpansionRecorder::on_mark() {
    if (inside_) inside_->on_mark();
    handlers_.run(*this, lisp_);
}

void ExpansionRecorder::on_uncaught() {
    if (inside_) inside_->end_all();
}

Expansion ExpansionRecorder::take() {
    if (!expansion_.failure) update_open_costs();
    if (inside_) inside_->end_all();
    replaced_.reset();
    whole_.reset();
    open_.clear();
    just_ended_.reset();
    items_kept_ = 0;
    expansion_.spellings = names_.spellings();
    expansion_.two_faced = names_.two_faced(expansion_.spellings);
    expansion_.names = names_.facts();
    names_ = {};
    return std::exchange(expansion_, {});
}

Datum ExpansionRecorder::keep(u16 value) {
    constexpr DecodeLimits outline{.items = 12};
    if (items_kept_ > most_items) expansion_.cut_short = true;
    Datum datum = numbered(value, expansion_.cut_short ? outline : DecodeLimits{});
    items_kept_ += datum.size();
    return datum;
}

Datum ExpansionRecorder::numbered(u16 value, DecodeLimits limits) {
    Datum datum = lisp_.decode(value, limits);
    names_.number(lisp_, datum);
    return datum;
}

// Trial expansions are hidden, and so is the second expansion of a definition that Job::Expand makes take effect.
bool ExpansionRecorder::is_hidden() const {
    const u16 mode = lisp_.word_at(rom_.expand_mode);
    const bool for_compiler = (mode & rom_.mode_plain) == 0;
    return (mode & rom_.mode_probe) != 0 || (job_ == Job::Expand && for_compiler);
}

void ExpansionRecorder::step_starts() {
    just_ended_.reset();
    const std::optional<std::size_t> replaced = std::exchange(replaced_, std::nullopt);
    if (is_hidden()) return;
    if (expansion_.steps.size() == most_steps) {
        expansion_.cut_short = true;
        return;
    }
    const u16 macro = lisp_.word_at(rom_.macro_object);
    ExpansionStep step;
    step.name = lisp_.name_of(macro);
    step.builtin = lisp_.is_builtin_macro(macro);
    step.stamp = lisp_.word_at(rom_.stamp) >> 1;
    step.depth = lisp_.byte_at(rom_.macro_depth);
    step.entry = lisp_.word_at(rom_.macro_ptr);
    step.before = keep(lisp_.word_at(rom_.acc));
    items_kept_ += step.before.size();  // the bindings repeat it
    step.first_cycle = lisp_.machine().cycles();

    step.parent = replaced ? replaced : step_in_chain(lisp_.cdr(lisp_.cdr(lisp_.word_at(rom_.chain))));
    // A step that raised an error is over, unless the chain shows that its body caught the error and went on.
    while (!open_.empty() && expansion_.failure && !(step.parent && *step.parent >= open_.back().index))
        open_.pop_back();
    if (!open_.empty() && (!step.parent || *step.parent < open_.back().index)) step.parent = open_.back().index;
    step.nested = !open_.empty();
    if (!whole_) whole_ = expansion_.form = step.before;
    if (!step.nested) find_place(step);
    if (job_ == Job::ExpandOnce && !step.nested && !is_first_step(step)) return;

    expansion_.failure.reset();
    open_.push_back({expansion_.steps.size(), allocated()});
    expansion_.steps.push_back(std::move(step));
    if (inside_) inside_->step_starts();
}

// The ROM's chain is (stamp macro . chain), for each step whose result holds the form in hand.
std::optional<std::size_t> ExpansionRecorder::step_in_chain(u16 chain) const {
    return lisp_.is_pair(chain) ? expansion_.step_with_stamp(lisp_.car(chain) >> 1) : std::nullopt;
}

void ExpansionRecorder::find_place(ExpansionStep& step) const {
    const std::optional<DatumPath> region = step.parent ? expansion_.steps[*step.parent].place : DatumPath{};
    if (whole_ && region) step.place = find_call(*whole_, *region, step.before);
}

// Of the form, or of one in its top-level begin. Job::ExpandOnce goes further only to make a definition take effect.
bool ExpansionRecorder::is_first_step(const ExpansionStep& step) const {
    if (!step.place) return false;
    const Datum* written = &expansion_.form;
    for (const std::size_t index : *step.place) {
        if (written->head() != "begin" || index >= written->items.size()) return false;
        written = &written->items[index];
    }
    const auto same_place = [&](const ExpansionStep& earlier) { return earlier.place == step.place; };
    return std::none_of(expansion_.steps.begin(), expansion_.steps.end(), same_place);
}

void ExpansionRecorder::step_ends() {
    const int stamp = lisp_.word_at(rom_.stamp) >> 1;
    const auto is_this = [&](const OpenStep& open) { return expansion_.steps[open.index].stamp == stamp; };
    const auto open = std::find_if(open_.begin(), open_.end(), is_this);
    if (is_hidden() || open == open_.end()) return;
    open_.erase(open + 1, open_.end());  // these failed, and this one's body caught the error
    ExpansionStep& step = expansion_.steps[open_.back().index];
    const Datum& after = step.after.emplace(keep(lisp_.word_at(rom_.acc)));
    if (Datum* call = whole_ && step.place ? datum_at(*whole_, *step.place) : nullptr) *call = after;
    update_open_costs();
    just_ended_ = open_.back().index;
    if (inside_) inside_->step_ends(open_.back().index);
    open_.pop_back();
    expansion_.failure.reset();
}

// The same tree as was last kept takes its place, now that its names can be told apart.
void ExpansionRecorder::note_tracked() {
    const std::optional<std::size_t> ended = std::exchange(just_ended_, std::nullopt);
    if (expansion_.cut_short || !whole_) return;
    Datum tracked = lisp_.decode(lisp_.word_at(rom_.acc));
    names_.number_tracked(lisp_, tracked);
    const auto replace = [&](Datum* old) {
        if (old != nullptr && same_datum(*old, tracked)) *old = tracked;
    };
    if (lisp_.byte_at(rom_.macro_depth) == 0) {
        if (const auto place = find_call(*whole_, {}, tracked)) {
            replace(datum_at(*whole_, *place));
            replace(datum_at(expansion_.form, *place));
        }
    } else if (ended) {
        ExpansionStep& step = expansion_.steps[*ended];
        names_.note_origins(tracked, step.before, *ended);
        if (step.after) replace(&*step.after);
        if (step.place) replace(datum_at(*whole_, *step.place));
    }
}

void ExpansionRecorder::update_open_costs() {
    for (const OpenStep& open : open_) {
        ExpansionStep& step = expansion_.steps[open.index];
        step.cycles = lisp_.machine().cycles() - step.first_cycle;
        step.bytes = int(allocated() - open.allocated);
    }
}

void ExpansionRecorder::note_rename() {
    names_.on_rename(lisp_);
    if (expansion_.cut_short) return;
    Rename rename{keep(lisp_.word_at(rom_.arg)), lisp_.name_of(lisp_.word_at(rom_.acc))};
    const auto maker = rename.from.stamp != 0 ? expansion_.step_with_stamp(rename.from.stamp) : std::nullopt;
    (maker ? expansion_.steps[*maker].renames : expansion_.other_renames).push_back(std::move(rename));
}

void ExpansionRecorder::note_clause() {
    if (is_hidden() || open_.empty() || expansion_.cut_short) return;
    const u16 record = lisp_.word_at(rom_.acc);
    if (lisp_.type_of(lisp_.car(record)) != rom_.type.fixnum) return;  // a note of another kind
    const u16 why = lisp_.cdr(lisp_.cdr(record));
    ClauseAttempt clause{LispMemory::fixnum(lisp_.car(record)),
                         keep(lisp_.car(lisp_.cdr(record))),
                         why != rom_.nil && !lisp_.is_pair(why),
                         {}};
    if (lisp_.is_pair(why)) clause.misfit.emplace(keep(lisp_.car(why)), keep(lisp_.cdr(why)));
    expansion_.steps[open_.back().index].clauses.push_back(std::move(clause));
    if (inside_) inside_->clause_tried(why);
}

void ExpansionRecorder::note_error() {
    expansion_.failure = {lisp_.machine().registers().a, lisp_.decode(lisp_.word_at(rom_.acc))};
    update_open_costs();
}

void ExpansionRecorder::collection_starts() {
    freed_ += lisp_.word_at(rom_.hp);
    collection_began_ = lisp_.machine().cycles();
}

void ExpansionRecorder::collection_ends() {
    freed_ -= lisp_.word_at(rom_.hp);
    for (const OpenStep& open : open_) {
        ExpansionStep& step = expansion_.steps[open.index];
        // The cost of a step that has failed ends at its error.
        if (!expansion_.failure) step.collecting += lisp_.machine().cycles() - collection_began_;
    }
    names_.on_collected(lisp_);
}

}  // namespace l65
