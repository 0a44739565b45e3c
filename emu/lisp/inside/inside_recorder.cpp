#include "lisp/inside/inside_recorder.hpp"

#include <utility>

#include "lisp/frames/code_objects.hpp"
#include "lisp/interface/step_interface.hpp"

namespace l65 {

InsideRecorder::InsideRecorder(const LispMemory& lisp, const Reference& reference, const Firmware& firmware,
                               MacroBook known, Expansion& expansion, KeepValue keep)
    : lisp_(lisp),
      rom_(lisp.rom()),
      reference_(reference),
      expansion_(expansion),
      keep_binding_(std::move(keep)),
      keep_([this](u16 value) {
          Datum datum = items_kept_ > most_items ? lisp_.decode(value, {.items = 12}) : keep_binding_(value);
          items_kept_ += datum.size();
          return datum;
      }),
      book_(std::move(known)),
      library_(firmware),
      follower_(lisp, reference, book_) {
    const StepInterface& at = *rom_.steps;
    handlers_.add(rom_.trace_collected, &InsideRecorder::forget_code);
    handlers_.add(at.code_finished, &InsideRecorder::forget_code);
    handlers_.add(rom_.trace_error, &InsideRecorder::on_error);
    handlers_.add(at.print, &InsideRecorder::on_print);
    handlers_.add(at.default_taken, &InsideRecorder::on_default);
    handlers_.add(at.box, &InsideRecorder::on_box);
    handlers_.add(at.arguments_end, &InsideRecorder::on_arguments_end);
    handlers_.add(at.fill, &InsideRecorder::on_fill);
    handlers_.add(at.fill_splice, &InsideRecorder::on_fill);
    handlers_.add(at.dispatch, &InsideRecorder::on_instruction);
    handlers_.add(rom_.trace_clause, &InsideRecorder::on_note);
    if (!at.quick) return;
    handlers_.add(at.quick->fill, &InsideRecorder::on_quick_fill);
    handlers_.add(at.quick->fill_splice, &InsideRecorder::on_quick_splice);
    handlers_.add(at.quick->rules, &InsideRecorder::on_rules);
    handlers_.add(at.quick->rule_binding, &InsideRecorder::on_rule_binding);
    handlers_.add(at.quick->repeat, &InsideRecorder::on_repeat);
    handlers_.add(at.quick->repeated, &InsideRecorder::on_repeated);
}

void InsideRecorder::on_mark() {
    follower_.on_mark();
    if (running_.empty() && code_.empty()) return;
    // A step whose stack is gone has failed, and something outside it has caught the error.
    while (!running_.empty() && running_.back().sp < lisp_.word_at(rom_.sp)) end_latest();
    handlers_.run(*this, lisp_);
}

// Null while a step that is not recorded runs inside the latest.
InsideRecorder::Running* InsideRecorder::running() {
    if (running_.empty() || step_of(running_.back()).stamp != lisp_.word_at(rom_.stamp) >> 1) return nullptr;
    return &running_.back();
}

void InsideRecorder::step_starts() {
    const u16 sp = lisp_.word_at(rom_.sp);
    while (!running_.empty() && running_.back().sp <= sp) end_latest();
    if (expansion_.cut_short) {
        expansion_.steps.back().inside.cut_short = true;
        return;
    }
    Running& now =
        running_.emplace_back(Running{.index = expansion_.steps.size() - 1, .sp = sp, .body = BodyWatch(sp)});
    ExpansionStep& step = step_of(now);
    const u16 macro = lisp_.word_at(rom_.macro_object);
    if (const auto code = code_of(lisp_, macro)) now.procedure = look_up(span_of(*code).fingerprint, step.name, now);
    step.inside.way = StepInside::Way::Procedure;
    if (now.procedure) step.inside.definition = now.procedure->definition;
    // The library's macros have only a t there, as has one that was given as a function.
    now.parameters = declared_parameters(lisp_, macro);
    if (now.parameters->is_symbol("t")) now.parameters = now.procedure ? now.procedure->parameters : std::nullopt;
    if (now.parameters && now.parameters->is_symbol("t")) now.parameters.reset();
}

void InsideRecorder::step_ends(std::size_t index) {
    while (!running_.empty() && running_.back().index >= index) end_latest();
}

void InsideRecorder::end_all() {
    step_ends(0);
    items_kept_ = 0;
}

void InsideRecorder::end_latest() {
    const Running& latest = running_.back();
    ExpansionStep& step = step_of(latest);
    if (latest.table) latest.table->finish(step);
    if (latest.rules) latest.rules->finish(step);
    if (items_kept_ > most_items) {
        step.inside.events.clear();
        step.inside.cut_short = true;
    } else if (step.after) {
        items_kept_ += step.after->size();
    }
    running_.pop_back();
}

MacroBook::Entry InsideRecorder::look_up(const Fingerprint& fingerprint, std::string_view name,
                                         const Running& running) {
    const Definition* within = running.procedure ? running.procedure->definition.get() : nullptr;
    return step_of(running).builtin ? library_.find(fingerprint, name, within) : book_.find(fingerprint, name, within);
}

InsideRecorder::CodeSpan& InsideRecorder::span_of(Location code) {
    const auto [entry, is_new] = code_.try_emplace({code.page, code.address});
    if (is_new) entry->second = {code_end(lisp_, code), fingerprint_of(lisp_, reference_, code)};
    return entry->second;
}

// With the instruction's offset in it.
std::pair<MacroBook::Entry, int> InsideRecorder::code_at(Location instruction, const Running& running) {
    std::optional<Location> code;
    if (auto before = code_.upper_bound({instruction.page, instruction.address}); before != code_.begin()) {
        const auto& [start, span] = *--before;
        if (start.first == instruction.page && instruction.address < span.end) code = {u16(start.second), start.first};
    }
    if (!code) code = code_around(lisp_, instruction);
    if (!code) return {};
    CodeSpan& span = span_of(*code);
    const Definition* within = running.procedure ? running.procedure->definition.get() : nullptr;
    const auto [known, is_new] = span.known.try_emplace({step_of(running).builtin, within});
    if (is_new) known->second = look_up(span.fingerprint, lisp_.name_of_code(*code), running);
    return {known->second, instruction.address - code->address};
}

void InsideRecorder::on_instruction() {
    Running* now = running();
    if (now == nullptr || now->rules || now->body.has_given_up() || items_kept_ > most_items) return;
    const auto& paged = rom_.paged;
    const Location ip{lisp_.word_at(rom_.ip), paged ? paged->page_of(lisp_.byte_at(paged->ip_mark)) : no_page};
    const auto bytecode = reference_.bytecodes.find(lisp_.byte_at(ip.address));
    if (bytecode == reference_.bytecodes.end()) return;
    auto [code, offset] = code_at(ip, *now);
    now->body.on_instruction(lisp_, {bytecode->second, std::move(code), offset}, keep_, step_of(*now).inside);
}

void InsideRecorder::on_error() {
    for (Running& each : running_) each.body.on_error();
}

void InsideRecorder::on_print() {
    if (running_.empty()) return;
    StepInside& inside = step_of(running_.back()).inside;
    if (inside.printed.size() == most_printed) {
        inside.cut_short = true;
        return;
    }
    const auto letter = char(lisp_.machine().registers().a);
    inside.printed += letter;
    if (inside.events.empty() || inside.events.back().kind != InsideEvent::Kind::Print) {
        if (inside.events.size() >= BodyWatch::most_events) return;
        inside.events.push_back(
            {.kind = InsideEvent::Kind::Print, .indent = running_.back().body.inner_indent(inside)});
    }
    std::optional<Datum>& text = inside.events.back().value;
    (text ? *text : text.emplace(Datum{.kind = Datum::Kind::String})).text += letter;
}

void InsideRecorder::on_default() {
    if (Running* now = running()) now->parameter_watch.on_default(lisp_);
}

void InsideRecorder::on_box() {
    if (Running* now = running()) now->parameter_watch.on_box(lisp_);
}

void InsideRecorder::on_arguments_end() {
    if (Running* now = running(); now != nullptr && now->parameters)
        now->parameter_watch.on_arguments_end(lisp_, *now->parameters, keep_binding_, step_of(*now));
}

void InsideRecorder::fill(u16 value) {
    Running* now = running();
    if (now == nullptr) return;
    if (!now->table) now->table.emplace(lisp_, now->parameters.value_or(Datum{}), step_of(*now));
    now->table->on_fill(lisp_, value, keep_, step_of(*now));
}

void InsideRecorder::on_quick_fill() { fill(word(lisp_.machine().registers().x, lisp_.machine().registers().a)); }

void InsideRecorder::on_quick_splice() {
    if (const auto& quick = rom_.steps->quick) fill(lisp_.word_at(quick->next_argument_at));
}

void InsideRecorder::clause_tried(u16 outcome) {
    Running* now = running();
    if (now == nullptr) return;
    ExpansionStep& step = step_of(*now);
    if (now->rules) return now->rules->on_clause(step);
    if (lisp_.type_of(outcome) != rom_.type.vector) return;
    const u16 names_and_values = lisp_.field(outcome, rom_.object_data);
    u16 values = lisp_.cdr(names_and_values);
    for (const Datum& name : lisp_.decode(lisp_.car(names_and_values)).items) {
        step.bindings.push_back({name.text, keep_binding_(lisp_.car(values))});
        values = lisp_.cdr(values);
    }
}

// lisp6502/expander/macro_arguments.s lists these. Clauses come by way of clause_tried.
void InsideRecorder::on_note() {
    Running* now = running();
    const u16 first = lisp_.car(acc());
    if (now == nullptr || lisp_.type_of(first) == rom_.type.fixnum) return;
    if (first == rom_.nil || lisp_.type_of(first) == rom_.type.string)
        return now->parameter_watch.on_bound(lisp_, acc(), keep_binding_, step_of(*now));
    if (lisp_.name_of(first) != "t") return on_rule_binding();
    const auto item = [&](int index) {
        u16 rest = acc();
        for (; index > 0; --index) rest = lisp_.cdr(rest);
        return lisp_.car(rest);
    };
    const int what = LispMemory::fixnum(item(1));
    if (what == rom_.steps->watch_rules) start_rules(item(2), item(3), item(4));
    if (what == rom_.steps->watch_repeat) repeat(item(2), LispMemory::fixnum(item(3)), item(4));
    if (what == rom_.steps->watch_repeated) repeated(item(2));
}

void InsideRecorder::start_rules(u16 dots, u16 literals, u16 rules) {
    Running* now = running();
    if (now == nullptr) return;
    ExpansionStep& step = step_of(*now);
    now->rules.emplace(lisp_.decode(dots));
    now->body = BodyWatch(now->sp);
    step.inside = {.way = StepInside::Way::Rules};
    if (items_kept_ > most_items) return;
    Definition definition = rules_definition(lisp_, step.name, dots, literals, rules);
    std::shared_ptr<const Definition>& latest = latest_rules_[step.name];
    if (!latest || !same_datum(latest->form, definition.form)) {
        items_kept_ += definition.form.size();
        latest = std::make_shared<const Definition>(std::move(definition));
    }
    step.inside.definition = latest;
}

void InsideRecorder::on_rule_binding() {
    if (Running* now = running(); now != nullptr && now->rules) now->rules->on_binding(lisp_, acc(), keep_);
}

void InsideRecorder::on_repeat() {
    repeat(slot(0), LispMemory::fixnum(lisp_.machine().registers().a), lisp_.word_at(rom_.arg));
}

void InsideRecorder::repeat(u16 from_item, int count, u16 tail) {
    if (Running* now = running(); now != nullptr && now->rules) now->rules->on_repeat(lisp_, from_item, count, tail);
}

void InsideRecorder::repeated(u16 items) {
    if (Running* now = running(); now != nullptr && now->rules) now->rules->on_repeated(items, keep_);
}

}  // namespace l65
