#include "lisp/debugger/stopped_copy.hpp"

#include <fmt/format.h>

#include "lisp/interface/source_interface.hpp"
#include "lisp/values/code_text.hpp"
#include "support/text.hpp"

namespace l65 {
namespace {

constexpr u64 longest_report = 20'000'000;  // cycles

void poke_word(Machine& machine, u16 address, u16 value) {
    machine.poke(address, value & 0xFF);
    machine.poke(address + 1, value >> 8);
}

u16 make_pair(Machine& machine, const DebugInterface& rom, u16 car, u16 cdr) {
    const u16 pair = machine.peek_word(rom.hp);
    poke_word(machine, pair + rom.pair_car, car);
    poke_word(machine, pair + rom.pair_cdr, cdr);
    poke_word(machine, rom.hp, pair + rom.cell_size);
    return pair;
}

// The values wait in a list on a root that a reset keeps. The ROM reads a call with a stand-in for each, and this puts
// them in its place before the call is expanded.
class ArgumentFiller : public FormCollector {
public:
    ArgumentFiller(HostedMachine& copy, const DebugInterface& rom) : copy_(copy), lisp_(copy.machine(), rom) {}

    bool closes_too_much = false;

    void keep(const std::vector<u16>& values) {
        const DebugInterface& rom = lisp_.rom();
        u16 list = rom.nil;
        for (auto value = values.rbegin(); value != values.rend(); ++value) {
            list = make_pair(copy_.machine(), rom, *value == rom.unbound ? rom.nil : *value, list);
        }
        const u16 root = rom.source->required;
        poke_word(copy_.machine(), root, make_pair(copy_.machine(), rom, list, lisp_.word_at(root)));
    }

    void on_event(const HostEvent& event) override {
        FormCollector::on_event(event);
        if (event.kind != HostEvent::Kind::Run || std::exchange(is_filled_, true)) return;
        const DebugInterface& rom = lisp_.rom();
        if (InputStream& text = copy_.device().state.console; !text.rest().empty()) {
            closes_too_much = true;
            text.abandon();
            poke_word(copy_.machine(), rom.acc, rom.nil);
        }
        const u16 kept = lisp_.word_at(rom.source->required);
        poke_word(copy_.machine(), rom.source->required, lisp_.cdr(kept));
        u16 stand_ins = lisp_.cdr(lisp_.word_at(rom.acc));
        for (u16 values = lisp_.car(kept); lisp_.is_pair(values); values = lisp_.cdr(values)) {
            const u16 operand = lisp_.cdr(lisp_.car(stand_ins));
            if (lisp_.is_pair(operand)) poke_word(copy_.machine(), operand + rom.pair_car, lisp_.car(values));
            stand_ins = lisp_.cdr(stand_ins);
        }
    }

private:
    HostedMachine& copy_;
    LispMemory lisp_;
    bool is_filled_ = false;
};

// As if its RAM were an image: the heap stays, and the stacks are emptied.
void restart(HostedMachine& copy, const DebugInterface& rom, const CallFrame& frame) {
    HostState host;
    host.flags = host_flag::batch | host_flag::restored;
    host.console_is_input = false;
    host.standard_input.closed = true;
    copy.device().state = host;
    if (const auto& paged = rom.source->paged) {
        Machine& machine = copy.machine();
        machine.poke(paged->native_running, 0);
        machine.poke(paged->prompt_dialect, frame.source ? frame.source->dialect : machine.peek(paged->dialect));
    }
    copy.machine().discard_input();
    copy.machine().reset();
}

}  // namespace

Evaluation evaluate_in_frame(HostedMachine& copy, const DebugInterface& rom, const CallFrame& frame,
                             std::string_view text, u64 max_cycles) {
    std::string names;
    std::string stand_ins;
    std::vector<u16> values;
    for (const FrameVariable& variable : frame.variables) {
        if (variable.is_hidden) continue;
        names += print_datum({.kind = Datum::Kind::Symbol, .interned = true, .text = variable.name}) + ' ';
        stand_ins += " (%syntax 0)";
        values.push_back(variable.value);
    }
    ArgumentFiller filler(copy, rom);
    filler.keep(values);
    restart(copy, rom, frame);
    const std::string call = fmt::format("((lambda ({}) {}\n){})", names, text, stand_ins);
    const RunEnd end = copy.run(InputStream::of_text(call), {.stop_at_error = true, .max_cycles = max_cycles}, filler);

    Evaluation result;
    for (const FormResult& form : filler.forms) {
        result = {result.output + form.output, form.value, std::string(trimmed(form.error))};
    }
    if (filler.closes_too_much) result.error = "it closes more brackets than it opens";
    if (end == RunEnd::CycleLimit) result.error = fmt::format("it did not end within {} cycles", max_cycles);
    if (end == RunEnd::Exited) result.error = fmt::format("it exits with status {}", copy.exit_status());
    if (end == RunEnd::Jammed) result.error = "it jams the CPU";
    if (!result.error.empty()) result.value.clear();
    return result;
}

std::string error_message(HostedMachine& copy, const DebugInterface& rom) {
    Machine& machine = copy.machine();
    poke_word(machine, rom.source->frame, 0);
    bool has_ended = false;
    copy.device().describe_place = [&](const Machine& /*machine*/) {
        has_ended = true;
        machine.request_stop();
        return std::string();
    };
    const u64 end = machine.cycles() + longest_report;
    while (!has_ended && machine.cycles() < end && machine.run(end - machine.cycles()) != Stop::Jammed) continue;
    copy.device().describe_place = nullptr;

    std::string text = machine.take_output();
    for (const HostEvent& event : copy.device().take_events()) {
        if (event.kind == HostEvent::Kind::Text) text += event.text;
    }
    std::erase(text, '\r');
    return text.substr(std::min(text.find("error $"), text.size()));
}

}  // namespace l65
