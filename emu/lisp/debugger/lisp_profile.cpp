#include "lisp/debugger/lisp_profile.hpp"

#include <fmt/format.h>

#include <limits>

#include "lisp/debugger/template_source.hpp"
#include "lisp/frames/code_objects.hpp"
#include "lisp/interface/source_interface.hpp"
#include "support/printable.hpp"

namespace l65 {
namespace {

using RowKind = ProfileRow::Kind;

constexpr int above_all = std::numeric_limits<int>::max();  // the height of work that runs no Lisp

const std::string reading_text = "reading";
const std::string compiling_text = "expanding and compiling";
const std::string collecting_text = "collecting garbage";
const std::string translating_text = "translating to native code";
const std::string other_work = "starting, printing and waiting";

bool is_part_of_named(const KnownCode& code) {
    return code.source && code.source->is_block && !code.source->home_name.empty();
}

}  // namespace

void LispProfile::add_marks(const Machine& machine, std::vector<Location>& marks) {
    const SourceInterface& at = *rom_.source;
    marks.insert(marks.end(), {at.read_start, at.form_read, at.prepare, at.uncaught, rom_.trace_before,
                               rom_.trace_after, rom_.trace_collect, rom_.trace_collected});
    if (at.paged) marks.push_back(at.paged->translating);
    watcher_.add_marks({machine, rom_}, marks, [](const KnownCode& code, const NativePoint& point) {
        return point.follows_call || point.instruction.address == code.entry;
    });
}

void LispProfile::observe(const Machine& machine) {
    const u64 cycles = machine.cycles() - std::exchange(latest_cycle_, machine.cycles()).value_or(machine.cycles());
    Entry& running = stack_.empty() ? entry(RowKind::System, other_work) : *stack_.back().entry;
    running.own_cycles += cycles;
    if (stack_.empty()) running.total_cycles += cycles;
    clock_ += cycles;
    const LispMemory lisp(machine, rom_);
    if (const std::optional<Arrival> arrival = watcher_.arrival(lisp)) {
        follow_code(lisp, *arrival);
    } else {
        follow_event(lisp);
    }
}

void LispProfile::follow_event(const LispMemory& lisp) {
    const SourceInterface& at = *rom_.source;
    const int height = rom_.stack_top - lisp.word_at(rom_.sp);
    const auto start = [&](Entry& started, int own_height) {
        open(started, own_height);
        ++started.calls;
    };
    if (lisp.machine().registers().pc == at.dispatch) {
        if (bytecode_position(lisp).address == at.resume_code + at.call_length) close_from(height);
    } else if (lisp.is_at(at.read_start) || lisp.is_at(at.prepare)) {
        close_from(height);
        start(entry(RowKind::System, lisp.is_at(at.prepare) ? compiling_text : reading_text), height);
    } else if (lisp.is_at(at.form_read)) {
        close_latest(entry(RowKind::System, reading_text));
    } else if (lisp.is_at(rom_.trace_before) || lisp.is_at(rom_.trace_after)) {
        const u16 macro = lisp.is_pair(lisp.word_at(rom_.chain)) ? lisp.car(lisp.cdr(lisp.word_at(rom_.chain)))
                                                                 : lisp.word_at(rom_.macro_object);
        const std::optional<Location> code = code_of(lisp, macro);
        const KnownCode* known = code ? map_.code_at(lisp, code_start(lisp, *code)) : nullptr;
        Entry& counted =
            entry(RowKind::Macro, lisp.name_of(macro), known && known->source ? known->source->span : SourceSpan{});
        if (lisp.is_at(rom_.trace_after)) return close_latest(counted);
        open(counted, height - 1);  // under its procedure's frame
        if (!is_trial_step(lisp)) ++counted.calls;
    } else if (lisp.is_at(rom_.trace_collect)) {
        start(entry(RowKind::System, collecting_text), above_all);
    } else if (lisp.is_at(rom_.trace_collected)) {
        close_latest(entry(RowKind::System, collecting_text));
    } else if (at.paged && lisp.is_at(at.paged->translating)) {
        close_from(above_all);
        start(entry(RowKind::System, translating_text), above_all);
    } else if (lisp.is_at(at.uncaught)) {
        close_from(0);
    }
}

void LispProfile::follow_code(const LispMemory& lisp, const Arrival& arrival) {
    const KnownCode& code = *arrival.code;
    const bool is_call = arrival.enters_at(code.entry - code.code.address);
    const bool is_same_code = !stack_.empty() && stack_.back().code == code.code;
    // Only a return can lead to another frame of the same function.
    const u8 previous = lisp.byte_at(arrival.instruction, -rom_.source->call_length);
    const bool may_have_returned = previous >= rom_.source->op_call_global && previous <= rom_.source->op_primitive;
    if (!is_call && is_same_code && arrival.points.empty() && !may_have_returned) return;

    const int height = watcher_.height(lisp, arrival);
    close_from(is_call ? height : height + 1);
    if (!stack_.empty() && stack_.back().height == height && stack_.back().entry->kind != RowKind::System) {
        if (stack_.back().code == code.code) return;
        close_innermost();
    }
    // A macro's procedure is the macro.
    const bool is_procedure = code.name.empty() && !stack_.empty() && stack_.back().entry->kind == RowKind::Macro;
    Entry& counted = is_procedure ? *stack_.back().entry : entry_for(code);
    open(counted, height, code.code);
    if (is_call && !is_procedure && !is_part_of_named(code)) ++counted.calls;
}

LispProfile::Entry& LispProfile::entry_for(const KnownCode& code) {
    if (!code.source) return entry(RowKind::Function, code.name.empty() ? "(lambda)" : code.name);
    if (code.source->kind == CompiledFunction::Kind::TopLevel) return entry(RowKind::Function, "(top level)");
    if (is_part_of_named(code)) return entry(RowKind::Function, code.source->home_name, code.source->home);
    return entry(RowKind::Function, code.name.empty() ? "(lambda)" : code.name, code.source->span);
}

LispProfile::Entry& LispProfile::entry(RowKind kind, const std::string& name, const SourceSpan& span) {
    const auto [found, is_new] = entries_.try_emplace({kind, name, span.is_in_file() ? span.place() : ""});
    if (is_new) found->second = {{kind, name, span}};
    return found->second;
}

void LispProfile::open(Entry& entry, int height, Location code) {
    if (entry.open_calls++ == 0) entry.opened = clock_;
    stack_.push_back({&entry, height, code});
}

void LispProfile::close_innermost() {
    Entry& entry = *stack_.back().entry;
    if (--entry.open_calls == 0) entry.total_cycles += clock_ - entry.opened;
    stack_.pop_back();
}

void LispProfile::close_from(int height) {
    while (!stack_.empty() && stack_.back().height >= height) close_innermost();
}

void LispProfile::close_latest(const Entry& entry) {
    const auto is_meant = [&](const Activation& open) { return open.entry == &entry && open.code.address == 0; };
    const auto latest = std::find_if(stack_.rbegin(), stack_.rend(), is_meant);
    for (auto left = latest == stack_.rend() ? 0 : latest - stack_.rbegin() + 1; left > 0; --left) close_innermost();
}

void LispProfile::forget_after(u64 /*cycle*/) {
    while (!stack_.empty()) close_innermost();
    latest_cycle_.reset();
    watcher_.forget_latest();
}

void LispProfile::clear() {
    forget_after(0);
    entries_.clear();
    clock_ = 0;
}

std::vector<ProfileRow> LispProfile::rows() const {
    std::vector<ProfileRow> rows;
    for (const auto& [key, entry] : entries_) {
        if (entry.own_cycles == 0 && entry.calls == 0) continue;
        rows.push_back(entry);
        if (entry.open_calls > 0) rows.back().total_cycles += clock_ - entry.opened;
    }
    std::ranges::stable_sort(rows, std::greater(), &ProfileRow::own_cycles);
    return rows;
}

std::string format_lisp_profile(const LispProfile& profile) {
    const std::vector<ProfileRow> rows = profile.rows();
    std::string text;
    for (const auto& [kind, title] : {std::pair(RowKind::Function, "function"),
                                      {RowKind::Macro, "macro"},
                                      {RowKind::System, "the ROM's own work"}}) {
        if (std::ranges::count(rows, kind, &ProfileRow::kind) == 0) continue;
        text += fmt::format("      cycles       %  with callees       calls  {}\n", title);
        for (const ProfileRow& row : rows) {
            if (row.kind != kind) continue;
            const double share = 100.0 * double(row.own_cycles) / double(std::max<u64>(profile.total_cycles(), 1));
            text += fmt::format("{:12}{:8.1f}{:14}{:12}  {}{}\n", row.own_cycles, share, row.total_cycles, row.calls,
                                row.name, row.span.is_in_file() ? "  " + row.span.place() : "");
        }
        text += '\n';
    }
    return printable(text) + fmt::format("{:12}  in all\n", profile.total_cycles());
}

}  // namespace l65
