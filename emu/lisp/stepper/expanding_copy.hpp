// A copy of the machine that expands some text. It first records the expansion, a slice at a time so that a window can
// go on drawing, and can then be taken to any cycle of it.
#pragma once

#include "debug/debugged_machine.hpp"
#include "lisp/expansions/form_recorder.hpp"
#include "lisp/heap/heap_use.hpp"
#include "lisp/rom_program.hpp"
#include "lisp/stepper/form_values.hpp"

namespace l65 {

class ExpandingCopy {
public:
    static constexpr u64 most_cycles = 100'000'000;
    static constexpr std::size_t history_limit = std::size_t{16} << 20;

    // `idle` is the machine as it waits for input. The last form of `text` is recorded, or the first that fails;
    // definitions before it take effect in the copy. The program must be the Lisp, and outlive the copy.
    // Without `hygiene`, that is as the machine has it. `known` has the definitions of its macros.
    ExpandingCopy(const RomProgram& program, const MachineState& idle, const Sandbox& sandbox, std::string_view text,
                  std::optional<bool> hygiene = {}, MacroBook known = {});

    const std::string& text() const { return *start_.host.console.text; }
    bool is_recording() const { return recorder_ != nullptr; }
    u64 cycles_spent() const { return machine_->debugger.timeline().now() - start_.machine.cycles; }
    void record(u64 max_cycles);
    void stop_recording();
    RecordedForm take_form();  // it first records what is left

    // What (hygiene) gave just before the form was expanded.
    bool is_hygienic() const { return hygienic_; }
    // Whether the hygiene that was asked for is not the machine's own; and whether the text then set it back.
    bool overrides_hygiene() const { return overrides_hygiene_; }
    bool text_sets_hygiene() const { return wanted_hygiene_ && *wanted_hygiene_ != hygienic_; }
    // Runs the text instead, on a further copy.
    FormValues evaluate(bool other_hygiene) const;

    DebuggedMachine& machine() { return *machine_; }
    const HeapHistory& heap() const { return heap_; }
    void move_to(u64 cycle);
    // Lets the machine run, but not past the end of the expansion.
    void advance(u64 max_cycles);

private:
    void make_machine();
    bool has_ended();
    void finish_recording(const std::string& cut_short_by);
    std::unique_ptr<HostedMachine> restarted(const MachineState& idle) const;
    bool has_hygiene(const MachineState& idle) const;
    MachineState with_hygiene(const MachineState& idle, bool on) const;

    const RomProgram& program_;
    Sandbox sandbox_;
    std::optional<bool> wanted_hygiene_;
    bool overrides_hygiene_;
    HostedState start_;
    std::unique_ptr<DebuggedMachine> machine_;
    HeapHistory heap_;
    std::unique_ptr<FormRecorder> recorder_;
    std::unique_ptr<MachineState> before_form_;
    RecordedForm form_;
    bool hygienic_ = true;
};

}  // namespace l65
