#include "lisp/source/compiler_follower.hpp"

#include "lisp/interface/source_interface.hpp"
#include "lisp/values/symbols.hpp"

namespace l65 {
namespace {

constexpr u16 stack_page = 0x100;

u16 return_address_at(const LispMemory& lisp, u8 s) { return lisp.word_at(stack_page + s + 1); }

// Whether users have no use for a variable of this name: a gensym, or one that a built-in macro brought in.
bool is_private(const LispMemory& lisp, u16 name) {
    const DebugInterface& rom = lisp.rom();
    if (lisp.type_of(name) == rom.type.alias) return lisp.field(name, rom.alias_env) == rom.system_env;
    return !lisp.is_symbol(name) || !is_interned(lisp, name) || lisp.name_of(name).starts_with('%');
}

bool is_written_as_lambda(const ReadForm& form) {
    const std::string head = form.items.empty() ? "" : form.items.front()->atom;
    return head.ends_with("lambda") || head == "name fn" || head == "name =>" || head == "name function";
}

bool mentions(const ReadForm& form, const auto& is_wanted) {
    return is_wanted(form.atom) ||
           std::ranges::any_of(form.items, [&](const auto& item) { return mentions(*item, is_wanted); });
}

// Parameters after a word such as &key are bound by lets around the body.
bool is_late_parameter(const ReadForm& definition, const std::string& name) {
    const auto list = std::ranges::find_if(definition.items, [](const auto& item) { return !item->items.empty(); });
    return list != definition.items.end() && mentions(**list, [&](const std::string& atom) { return atom == name; }) &&
           mentions(**list, [](const std::string& atom) { return atom.starts_with("name &"); });
}

}  // namespace

void CompilerFollower::add_marks(const DebugInterface& rom, std::vector<Location>& marks) const {
    const SourceInterface& at = *rom.source;
    marks.insert(marks.end(),
                 {at.code_start, at.capture, at.code_body, at.compile_form, at.compile_atom, at.compile_test,
                  at.emitted, at.join, at.loop, at.variable, at.let_body, at.code_finished});
    if (at.paged) marks.push_back(at.paged->installed);
}

void CompilerFollower::abandon() {
    open_.clear();
    functions_.clear();
    finished_.reset();
}

std::optional<CompilerFollower::Finished> CompilerFollower::observe(const LispMemory& lisp) {
    const SourceInterface& at = *lisp.rom().source;
    const u16 acc = lisp.word_at(lisp.rom().acc);
    if (at.paged && lisp.is_at(at.paged->installed)) return Finished{lisp.code_location(acc), std::move(finished_)};
    if (lisp.is_at(at.code_start)) start_function(lisp);
    if (functions_.empty()) return std::nullopt;

    if (lisp.is_at(at.compile_form) || lisp.is_at(at.compile_atom) ||
        (lisp.is_at(at.compile_test) && lisp.is_pair(acc))) {
        start_code(lisp, acc);
    } else if (lisp.is_at(at.emitted)) {
        add_instruction(lisp);
    } else if (lisp.is_at(at.variable)) {
        add_variable(lisp);
    } else if (lisp.is_at(at.capture)) {
        functions_.back().captures_next = true;
    } else if (lisp.is_at(at.code_body)) {
        functions_.back().in_body = functions_.back().needs_start = true;
    } else if (lisp.is_at(at.join)) {
        functions_.back().starts.clear();  // they gave no code, and what comes next has other ways to it
    } else if (lisp.is_at(at.loop)) {
        functions_.back().starts_loop = true;
    } else if (lisp.is_at(at.let_body)) {
        close_finished(lisp);
        start_let_body();
    } else if (lisp.is_at(at.code_finished)) {
        finish_function(lisp);
        if (!at.paged) return Finished{{acc}, std::move(finished_)};
    }
    return std::nullopt;
}

// A routine is at work while its return address is where it was, or where `enter` has put it on the Lisp stack.
void CompilerFollower::close_finished(const LispMemory& lisp) {
    const u16 sp = lisp.word_at(lisp.rom().sp);
    const u8 s = lisp.machine().registers().s;
    for (; !open_.empty() && !open_.back().is_function; open_.pop_back()) {
        const Open& open = open_.back();
        if (sp < open.sp && lisp.word_at(open.sp - 2) == open.return_address) return;
        if (sp <= open.sp && s < open.s && return_address_at(lisp, open.s) == open.return_address) return;
        functions_.back().scope = open.outer_scope;
    }
}

CompilerFollower::Open& CompilerFollower::push(const LispMemory& lisp) {
    const u8 s = lisp.machine().registers().s;
    return open_.emplace_back(Open{.return_address = return_address_at(lisp, s),
                                   .sp = lisp.word_at(lisp.rom().sp),
                                   .s = s,
                                   .form = open_.empty() ? nullptr : open_.back().form,
                                   .outer_scope = functions_.empty() ? no_variables : functions_.back().scope});
}

void CompilerFollower::start_function(const LispMemory& lisp) {
    using Kind = CompiledFunction::Kind;
    const SourceInterface& at = *lisp.rom().source;
    close_finished(lisp);
    CompiledFunction function;
    function.kind = open_.empty() ? Kind::TopLevel : lisp.machine().registers().x != 0 ? Kind::Macro : Kind::Function;
    if (at.paged) function.dialect = lisp.byte_at(at.paged->dialect);
    Open& open = push(lisp);
    open.is_function = true;
    const u16 body = lisp.cdr(lisp.cdr(lisp.word_at(lisp.rom().acc)));
    const std::shared_ptr<ReadForm> form = open_.size() == 1 ? tags_.of(lisp, lisp.car(body)) : open.form;
    if (form) function.span = form->span;
    functions_.push_back({.function = std::move(function), .form = form});
}

std::shared_ptr<ReadForm> CompilerFollower::form_of(const LispMemory& lisp, u16 code) {
    const DebugInterface& rom = lisp.rom();
    const std::shared_ptr<ReadForm>& around = open_.back().form;
    if (lisp.is_pair(code)) return tags_.of(lisp, code);
    const bool is_variable = lisp.type_of(code) == rom.type.variable;
    if (!around || (is_variable && !lisp.is_symbol(lisp.field(code, rom.variable_name)))) return nullptr;
    return around->take_atom(atom_key(lisp, code), around->compiled_to);
}

void CompilerFollower::start_code(const LispMemory& lisp, u16 code) {
    close_finished(lisp);
    const std::shared_ptr<ReadForm> form = form_of(lisp, code);
    const std::shared_ptr<ReadForm> around = push(lisp).form;
    if (!form || form == around) return;
    open_.back().form = form;
    if (around && around->span.contains(form->span)) around->compiled_to = form->span.end;
    if (!form->items.empty() && !form->items.front()->atom.empty()) form->items.front()->is_taken = true;
    const Unfinished& unfinished = functions_.back();
    const bool is_new_line = !(around && form->span.is_on_line_of(around->span)) &&
                             (unfinished.has_ended || !form->span.is_on_line_of(unfinished.latest_start));
    if (unfinished.needs_start || is_new_line) start_line(form->span);
}

void CompilerFollower::start_line(const SourceSpan& span) {
    Unfinished& unfinished = functions_.back();
    unfinished.needs_start = false;
    unfinished.latest_start = span;
    if (unfinished.starts.empty() || !unfinished.starts.back().span.is_on_line_of(span)) {
        unfinished.starts.push_back({span, unfinished.scope});
    }
}

void CompilerFollower::add_instruction(const LispMemory& lisp) {
    const SourceInterface& at = *lisp.rom().source;
    close_finished(lisp);
    Unfinished& unfinished = functions_.back();
    CompiledFunction& function = unfinished.function;
    const SourceSpan span = open_.back().form ? open_.back().form->span : function.span;
    if (unfinished.needs_start && span) start_line(span);
    const u16 offset = lisp.word_at(at.last_op_at);
    if (unfinished.in_body && function.body_offset == 0) function.body_offset = offset;
    if (function.instructions.empty() || function.instructions.back().offset != offset) {
        function.instructions.push_back({offset, span});
    }
    // Of two that are fused, only the second can fail.
    CompiledInstruction& instruction = function.instructions.back();
    instruction.span = span;
    instruction.scope = unfinished.scope;
    instruction.starts.insert(instruction.starts.end(), unfinished.starts.begin(), unfinished.starts.end());
    unfinished.starts.clear();
    unfinished.has_ended = lisp.word_at(at.acc_variable) == lisp.rom().unbound;
}

void CompilerFollower::add_variable(const LispMemory& lisp) {
    const DebugInterface& rom = lisp.rom();
    const SourceInterface& at = *rom.source;
    close_finished(lisp);
    Unfinished& unfinished = functions_.back();
    Open& open = open_.back();
    const bool is_captured = std::exchange(unfinished.captures_next, false);
    const u16 object = lisp.word_at(rom.acc);
    const u16 name = lisp.field(object, rom.variable_name);
    if (is_private(lisp, name)) return;
    // Or its first use might be taken for the name that binds it.
    if (!is_captured && open.form && lisp.is_symbol(name)) open.form->take_atom(atom_key(lisp, name), 0);

    const bool is_late = !open.is_function && open.form && open.form == unfinished.form &&
                         unfinished.function.kind != CompiledFunction::Kind::TopLevel &&
                         is_late_parameter(*open.form, atom_key(lisp, name));
    unfinished.binds_parameter = unfinished.binds_parameter || is_late;
    const u16 boxed = at.mutated | at.captured;
    LocalVariable variable{.name = lisp.name_of(name),
                           .depth = lisp.word_at(at.frame_depth),
                           .is_argument = is_late || (open.is_function && !is_captured),
                           .is_boxed = (lisp.byte_at(object + at.variable_flags) & boxed) == boxed,
                           .is_a_macros = !lisp.is_symbol(name)};
    const std::vector<LocalVariable>& known = unfinished.function.variables;
    Scope hidden = unfinished.scope;
    while (hidden != no_variables && known[hidden].name != variable.name) hidden = known[hidden].outer;
    variable.replaces_outer =
        hidden != no_variables && !open.is_function && unfinished.binders[hidden] == open.form.get();
    if (hidden != no_variables && !open.is_function) {
        open.waiting.push_back(std::move(variable));
    } else {
        bring_into_scope(std::move(variable));
    }
}

void CompilerFollower::bring_into_scope(LocalVariable variable) {
    Unfinished& unfinished = functions_.back();
    variable.outer = std::exchange(unfinished.scope, Scope(unfinished.function.variables.size()));
    unfinished.function.variables.push_back(std::move(variable));
    unfinished.binders.push_back(open_.back().form.get());
}

void CompilerFollower::start_let_body() {
    for (LocalVariable& variable : std::exchange(open_.back().waiting, {})) bring_into_scope(std::move(variable));
    Unfinished& unfinished = functions_.back();
    if (std::exchange(unfinished.starts_loop, false)) unfinished.needs_start = true;
    if (!std::exchange(unfinished.binds_parameter, false)) return;
    // So the body has not begun after all.
    for (CompiledInstruction& instruction : unfinished.function.instructions) instruction.starts.clear();
    unfinished.function.body_offset = 0;
    unfinished.starts.clear();
    unfinished.needs_start = true;
}

void CompilerFollower::finish_function(const LispMemory& lisp) {
    while (!open_.back().is_function) open_.pop_back();
    open_.pop_back();
    Unfinished unfinished = std::move(functions_.back());
    functions_.pop_back();
    CompiledFunction& function = unfinished.function;

    function.name = lisp.name_of_code({lisp.word_at(lisp.rom().acc)});
    function.is_named = function.kind == CompiledFunction::Kind::Macro || !function.name.empty();
    // Nobody wants to stop where it is being defined.
    if (functions_.size() == 1 && function.is_named && function.span == functions_.front().function.span) {
        functions_.front().only_defines = true;
    }
    for (CompiledInstruction& instruction : function.instructions) {
        std::erase_if(instruction.starts, [&](const LineStart& start) {
            return unfinished.only_defines && start.span.is_on_line_of(function.span);
        });
        for (const LineStart& start : instruction.starts) start.span.source->add_code_line(start.span.line);
    }
    if (function.span && function.is_named) function.span.source->add_code_line(function.span.line);
    const auto finished = std::make_shared<CompiledFunction>(std::move(function));
    find_home(finished, unfinished);
    finished_ = finished;
}

void CompilerFollower::find_home(const std::shared_ptr<CompiledFunction>& function, Unfinished& unfinished) {
    const bool is_whole_body = functions_.size() > 1 && unfinished.form == functions_.back().form;
    function->is_block = !functions_.empty() && !function->is_named && unfinished.form &&
                         (is_whole_body || !is_written_as_lambda(*unfinished.form));
    unfinished.blocks.push_back(function);
    for (const std::shared_ptr<CompiledFunction>& part : unfinished.blocks) {
        part->home = function->span;
        part->home_name = function->name;
        if (function->is_block) functions_.back().blocks.push_back(part);
    }
}

}  // namespace l65
