#include "lisp/inside/code_follower.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "lisp/frames/code_objects.hpp"
#include "lisp/interface/step_interface.hpp"

namespace l65 {
namespace {

using EventKind = InsideEvent::Kind;

DatumPath joined(DatumPath outer, const DatumPath& inner) {
    outer.insert(outer.end(), inner.begin(), inner.end());
    return outer;
}

// A tail shares its join with the item before it, but runs after all that is in that item.
void put_in_running_order(std::vector<CodeSite>& sites) {
    for (CodeSite& tail : sites) {
        for (const CodeSite& other : sites) {
            if (tail.is_tail && other.last < tail.last && !is_within(other.place, tail.place))
                tail.first = std::max(tail.first, other.last + 1);
        }
    }
    std::ranges::sort(sites, {}, [](const CodeSite& site) { return std::tie(site.first, site.place); });
}

// To the ROM they are nil, but nobody writes that.
Datum with_empty_parameters_bracketed(Datum form) {
    const bool is_named = form.head() == "defmacro" || form.head() == "defun";
    if (is_named && form.items.size() > 2 && form.items[2].kind == Datum::Kind::Nil) form.items[2] = list_datum({});
    return form;
}

}  // namespace

CodeFollower::CodeFollower(const LispMemory& lisp, const Reference& reference, MacroBook& book, bool for_library)
    : lisp_(lisp), rom_(lisp.rom()), reference_(reference), book_(book), for_library_(for_library) {
    if (!rom_.steps) return;
    const StepInterface& at = *rom_.steps;
    handlers_.add(at.form_read, &CodeFollower::on_form_read);
    handlers_.add(rom_.trace_before, &CodeFollower::on_step);
    handlers_.add(rom_.trace_error, &CodeFollower::on_error);
    handlers_.add(rom_.trace_collected, &CodeFollower::on_collected);
    handlers_.add(at.expanded, &CodeFollower::on_expanded);
    handlers_.add(at.template_start, &CodeFollower::on_template);
    handlers_.add(at.template_level, &CodeFollower::on_level);
    handlers_.add(at.hole, &CodeFollower::on_hole);
    handlers_.add(at.hole_end, &CodeFollower::on_hole_end);
    handlers_.add(at.tail_hole, &CodeFollower::on_tail_hole);
    handlers_.add(at.tail_hole_end, &CodeFollower::on_tail_hole_end);
    handlers_.add(at.template_pair, &CodeFollower::on_pair);
    handlers_.add(at.template_end, &CodeFollower::on_template_end);
    handlers_.add(at.code_begun, &CodeFollower::on_code_begun);
    handlers_.add(at.compile_call, &CodeFollower::on_call);
    handlers_.add(at.compile_inline, &CodeFollower::on_call);
    handlers_.add(at.compiled_form, &CodeFollower::on_form_compiled);
    handlers_.add(at.compiled_path, &CodeFollower::on_path_compiled);
    handlers_.add(at.compiled_test, &CodeFollower::on_test_compiled);
    handlers_.add(at.code_finished, &CodeFollower::on_code_finished);
    handlers_.add(at.global_macro, &CodeFollower::on_macro);
    handlers_.add(at.local_macro, &CodeFollower::on_macro);
}

void CodeFollower::on_mark() {
    // A program that calls eval for ever leaves some behind each time.
    constexpr std::size_t most_waiting = 20'000;
    const u64 now = lisp_.machine().cycles();
    if (std::exchange(last_cycle_, now) > now || work_.roles.size() + work_.functions.size() > most_waiting) forget();
    handlers_.run(*this, lisp_);
}

void CodeFollower::on_form_read() {
    forget();
    work_.written = WrittenForm(decode_source_form(lisp_, acc()));
}

void CodeFollower::on_step() {
    const bool is_trial = (lisp_.word_at(rom_.expand_mode) & rom_.mode_probe) != 0;
    if (!is_for_compiler() && !is_trial) work_.written.add_macro_call(decode_source_form(lisp_, acc()));
}

void CodeFollower::on_error() {
    work_.templates.clear();
    work_.compiling.clear();
}

// A lambda that was not written as one lies just inside the code of the defun or defmacro that made it.
void CodeFollower::note_lambdas(u16 code, u16 form, int depth) {
    constexpr int most_items = 4;
    if (lisp_.car(code) == rom_.steps->special_lambda || lisp_.car(code) == rom_.steps->special_macro_lambda) {
        const auto [entry, is_new] = work_.functions.try_emplace(work_.cells.of(lisp_.cdr(code)));
        if (is_new) entry->second = decode_source_form(lisp_, form);
        return;
    }
    for (int item = 0; depth > 0 && item < most_items && lisp_.is_pair(code); ++item, code = lisp_.cdr(code))
        note_lambdas(lisp_.car(code), form, depth - 1);
}

void CodeFollower::give_role(u16 operands, Role role) {
    if (lisp_.is_pair(operands)) work_.roles.emplace(work_.cells.of(operands), std::move(role));
}

void CodeFollower::on_expanded() {
    const u16 form = lisp_.word_at(rom_.steps->form);
    const u16 code = acc();
    if (!is_for_compiler() || !lisp_.is_pair(code) || form == lisp_.word_at(sp())) return;
    note_lambdas(code, form, 2);
    const u16 operands = lisp_.cdr(code);
    const bool is_call = lisp_.type_of(lisp_.car(code)) != rom_.type.special;
    if (is_call && !work_.roles.contains(work_.cells.find(operands)))
        give_role(operands, {std::make_shared<Source>(Source{decode_source_form(lisp_, form)}), {}});
}

void CodeFollower::on_template() {
    if (!is_for_compiler()) return;
    Source source{decode_source_form(lisp_, lisp_.word_at(rom_.steps->form)), {{{}, 1}}};
    work_.templates.push_back({std::make_shared<Source>(std::move(source))});
}

// For the pair in acc. One that a macro has put in several places is met once for each.
std::optional<DatumPath> CodeFollower::note_level(int depth) {
    if (!is_for_compiler() || work_.templates.empty()) return std::nullopt;
    Source& source = *work_.templates.back().source;
    for (const DatumPath& place : places_of_cell(lisp_, lisp_.word_at(rom_.steps->form), acc())) {
        if (std::ranges::count(source.levels, place, &QuoteLevel::place) != 0) continue;
        if (datum_at(source.form, place) == nullptr) break;
        source.levels.push_back({place, depth});
        return place;
    }
    return std::nullopt;
}

void CodeFollower::on_level() { note_level(lisp_.byte_at(rom_.steps->quasi_depth)); }

std::optional<CodeFollower::Role> CodeFollower::hole_role(bool is_tail) {
    const std::optional<DatumPath> place = note_level(0);
    if (!place) return std::nullopt;
    const bool splices = lisp_.name_of(lisp_.car(acc())).ends_with("splicing");
    return Role{work_.templates.back().source,
                {.kind = splices ? EventKind::Splice : EventKind::Hole, .place = *place, .is_tail = is_tail}};
}

void CodeFollower::on_hole() {
    if (is_for_compiler() && !work_.templates.empty()) work_.templates.back().holes.push_back(hole_role(false));
}

void CodeFollower::on_tail_hole() {
    if (is_for_compiler() && !work_.templates.empty()) work_.templates.back().holes.push_back(hole_role(true));
}

void CodeFollower::on_tail_hole_end() {
    if (!is_for_compiler() || work_.templates.empty() || work_.templates.back().holes.empty()) return;
    OpenTemplate& open = work_.templates.back();
    open.tail = std::move(open.holes.back());
    open.holes.pop_back();
}

void CodeFollower::on_hole_end() {
    if (work_.templates.empty() || work_.templates.back().holes.empty()) return;
    OpenTemplate& open = work_.templates.back();
    const std::optional<Role> hole = std::move(open.holes.back());
    open.holes.pop_back();
    if (!hole) return open.tail.reset();
    u16 operands = rom_.nil;
    u16 join = acc();
    for (std::size_t left = datum_at(hole->source->form, hole->site.place)->items.size(); left > 1; --left) {
        operands = lisp_.cdr(join);
        give_role(operands, *hole);
        join = lisp_.car(lisp_.cdr(operands));
    }
    if (open.tail && operands != rom_.nil) give_role(operands, *std::exchange(open.tail, std::nullopt));
}

void CodeFollower::on_pair() {
    if (work_.templates.empty()) return;
    if (const auto tail = std::exchange(work_.templates.back().tail, std::nullopt)) give_role(acc(), *tail);
}

void CodeFollower::on_template_end() {
    if (!is_for_compiler() || work_.templates.empty()) return;
    const OpenTemplate open = std::move(work_.templates.back());
    work_.templates.pop_back();
    // With a tail still waiting, the template is one hole, and its code that hole's own.
    if (!open.tail && lisp_.type_of(lisp_.car(acc())) != rom_.type.special)
        give_role(lisp_.cdr(acc()), {open.source, {.kind = EventKind::Template}});
}

void CodeFollower::on_code_begun() {
    auto outermost = work_.compiling.empty() ? nullptr : work_.compiling.back().outermost;
    auto form = work_.functions.extract(work_.cells.find(lisp_.word_at(sp())));
    if (!outermost && form) {
        work_.latest = std::make_shared<Definition>(
            Definition{with_empty_parameters_bracketed(work_.written.as_written(form.mapped()))});
        outermost = std::make_shared<Outermost>(Outermost{work_.latest});
    }
    work_.compiling.push_back({outermost});
}

// Nothing for code that a macro in the definition made up.
std::optional<CodeSite> CodeFollower::placed(Role role) {
    auto& [definition, taken] = *work_.compiling.back().outermost;
    Source& source = *role.source;
    const bool is_new = !std::exchange(source.sought, true);
    if (is_new) source.place = work_.written.take_place(definition->form, source.form, taken);
    if (!source.place) return std::nullopt;
    for (const auto& [place, depth] : source.levels) {
        const QuoteLevel level{joined(*source.place, place), depth};
        if (is_new) definition->levels.push_back(level);
        if (role.site.kind == EventKind::Template && depth > 0 && !place.empty()) role.site.levels.push_back(level);
    }
    role.site.place = joined(*source.place, role.site.place);
    role.site.first = lisp_.word_at(rom_.steps->code_at);
    if (datum_at(definition->form, role.site.place) == nullptr) return std::nullopt;
    return role.site;
}

void CodeFollower::on_call() {
    if (work_.compiling.empty()) return;
    const u16 operands = lisp_.word_at(sp());
    std::vector<Role> roles;
    for (const int cell = work_.cells.find(operands); auto role = work_.roles.extract(cell);)
        roles.push_back(std::move(role.mapped()));
    OpenFunction& function = work_.compiling.back();
    if (!function.outermost) return;
    if (operands == rom_.nil) {  // which is no cell, so the function's name must do
        const Datum name{.kind = Datum::Kind::Symbol, .text = lisp_.name_of(acc())};
        roles.push_back({std::make_shared<Source>(Source{{.kind = Datum::Kind::List, .items = {name}}}), {}});
    }
    std::erase_if(function.calls, [&](const OpenCall& call) { return call.sp <= sp(); });
    OpenCall call{sp(), lisp_.word_at(rom_.steps->code_at)};
    for (Role& role : roles) {
        // As a test, it only turns its operand's jump round, and has no end of its own.
        if (role.source->form.head() == "not" && lisp_.is_at(rom_.steps->compile_inline)) continue;
        if (auto site = placed(std::move(role))) call.sites.push_back(std::move(*site));
    }
    function.calls.push_back(std::move(call));
}

void CodeFollower::end_call(int popped, bool is_test) {
    if (work_.compiling.empty()) return;
    OpenFunction& function = work_.compiling.back();
    const int opened_at = sp() - 2 * popped;
    std::erase_if(function.calls, [&](const OpenCall& call) { return call.sp < opened_at; });
    if (function.calls.empty() || function.calls.back().sp != opened_at) return;
    if (function.calls.back().code_at == lisp_.word_at(rom_.steps->code_at))  // no way leads to it
        return function.calls.pop_back();
    for (CodeSite& site : function.calls.back().sites) {
        site.last = lisp_.word_at(rom_.steps->last_op_at);
        site.first = std::min(site.first, site.last);  // it may have been fused with the instruction before
        if (is_test) site.kind = EventKind::Test;
        site.jumps_if_true = is_test && lisp_.byte_at(rom_.steps->sense) != 0;
        function.sites.push_back(std::move(site));
    }
    function.calls.pop_back();
    for (OpenCall& outer : function.calls) {
        for (CodeSite& site : outer.sites)
            site.first = std::min<int>(site.first, lisp_.word_at(rom_.steps->last_op_at));
    }
}

void CodeFollower::on_code_finished() {
    if (work_.compiling.empty()) return;
    OpenFunction function = std::move(work_.compiling.back());
    work_.compiling.pop_back();
    if (!function.outermost) return;
    put_in_running_order(function.sites);
    const Location code{acc()};
    book_.add({fingerprint_of(lisp_, reference_, code, for_library_), lisp_.name_of_code(code),
               function.outermost->definition, std::move(function.sites)});
}

void CodeFollower::on_macro() {
    const std::optional<Location> code = code_of(lisp_, acc());
    if (!code) return;
    const MacroBook::Entry entry = book_.find(fingerprint_of(lisp_, reference_, *code), lisp_.name_of_code(*code));
    if (!entry) return;
    DescribedCode named = *entry;
    named.name = lisp_.name_of(acc());
    // A local macro's definition reaches the compiler with a special form in place of its name.
    if (entry->definition == work_.latest && !work_.latest->form.items.empty()) {
        Datum& head = work_.latest->form.items.front();
        if (head.kind == Datum::Kind::Opaque) head = symbol_datum(named.name);
    }
    named.parameters = declared_parameters(lisp_, acc());
    book_.add(std::move(named));
}

}  // namespace l65
