// All that the window shows and does, without the window: the live machine, its terminal, and the stepper's copy.
#pragma once

#include "apps/gui/workbench/file_watch.hpp"
#include "apps/gui/workbench/lisp_session.hpp"
#include "apps/gui/workbench/loaded_files.hpp"
#include "apps/gui/workbench/rom_files.hpp"
#include "lisp/inside/code_follower.hpp"
#include "lisp/stepper/stepper.hpp"
#include "terminal/terminal.hpp"

namespace l65 {

class Workbench {
public:
    static constexpr std::size_t history_limit = std::size_t{128} << 20;

    Workbench(std::shared_ptr<const RomProgram> program, const Sandbox& sandbox, Dialect dialect = Dialect::Default,
              NativeChoice native = NativeChoice::None);

    Workbench(const RomFiles& files, const Sandbox& sandbox);
    ~Workbench() { lisp.detach(); }

    Terminal terminal;
    LispSession lisp;  // of the live machine
    FileWatch watched_files;

    const RomProgram& program() const { return *program_; }
    // Whether the ROM is the Lisp, and can be looked into. If only the first holds, the notice says why.
    bool is_lisp() const { return program_->lisp.rom.has_value(); }
    std::string lisp_notice() const;
    Debugger& live() { return live_->debugger; }
    std::optional<int> exit_status() const { return live_->hosted.device().state.exit_status; }

    // The panels show the live machine, or the stepper's copy. The live one runs on meanwhile.
    bool showing_copy = false;
    Debugger& shown() { return showing_copy ? stepper_->copy().debugger : live(); }
    LispMemory shown_lisp() { return {shown().machine(), program_->debug_interface()}; }
    const HeapHistory& shown_heap() const { return showing_copy ? stepper_->copy_heap() : heap_; }
    bool heap_is_readable();  // it is not, in the middle of a collection or a translation
    std::vector<CallFrame> shown_frames();
    void edit(Intervention::Action action);  // of the machine that is shown

    bool busy();  // whether advance() has anything to do
    // Runs for at most this many cycles, feeding the machine from the terminal. Returns how many went by.
    u64 advance(u64 max_cycles);

    // At a stop in Lisp, this gives the program up.
    void interrupt();
    // Ends what the Lisp is doing, past any breakpoint, and comes back to the prompt.
    void give_up();
    void power_cycle();

    // Null until a form has been stepped.
    Stepper* stepper() { return stepper_.get(); }
    // A short expansion is ready at once. advance() goes on with a long one, which then replaces the stepper.
    // Throws a std::runtime_error if the Lisp cannot be looked into, or has yet to reach a prompt.
    void step_form(std::string_view text, bool hide_builtins);
    const ExpandingCopy* recording() const { return recording_.get(); }  // or null
    bool stepper_is_busy() const { return recording_ || (stepper_ && stepper_->is_evaluating()); }
    void stop_stepper();
    // Steps the same text again with hygiene the other way, which then holds for later forms too. Only copies change.
    void switch_hygiene();
    // Throws a std::runtime_error that names the file, and then changes nothing.
    void export_steps(const std::filesystem::path& path);

    // These throw a FileError, and then change nothing.
    // A snapshot or an image replaces the machine. The Lisp loads any other file; another ROM has it typed.
    void open(const std::filesystem::path& path);
    void save_snapshot(const std::filesystem::path& path);
    void load_snapshot(const std::filesystem::path& path);
    // Ends what the Lisp is doing, and loads what has changed or this machine lacks, or else the last file; `afresh`
    // powers on, and loads them all. Another ROM's files are read again, and it is powered on. The breakpoints move
    // with the code.
    void reload(bool afresh = false);
    bool can_reload() const { return rom_files_ || (program_->runs_lisp && !loaded_.outermost().empty()); }

private:
    std::shared_ptr<const RomProgram> program_for(Firmware firmware, bool is_lisp_rom,
                                                  const std::string& sources = {}) const;
    void restore(std::string_view bytes, const std::filesystem::path& path);
    void start(std::shared_ptr<const RomProgram> program, const HostedState& state);
    void watch_rom_files();
    void load(const std::filesystem::path& path);
    bool at_prompt();
    void send_interrupt();
    void go_on_giving_up();
    bool wants_input();
    u64 advance_live(u64 max_cycles);
    void show_output();
    void advance_stepper(u64 max_cycles);

    std::shared_ptr<const RomProgram> own_program_;  // the one that it was started with
    std::shared_ptr<const RomProgram> program_;
    std::optional<RomFiles> rom_files_;
    LoadedFiles loaded_;
    bool is_giving_up_ = false;
    LoadedFiles::Paths to_load_;  // once the Lisp is back at its prompt
    Sandbox sandbox_;
    BootOptions boot_;  // for each machine that boots
    std::unique_ptr<DebuggedMachine> live_;
    HeapHistory heap_;
    MacroBook macros_;  // it outlasts the machine, since a snapshot may bring them back
    std::unique_ptr<CodeFollower> macro_follower_;
    std::unique_ptr<MachineState> last_idle_;
    std::unique_ptr<Stepper> stepper_;
    std::unique_ptr<ExpandingCopy> recording_;
    StepFilter next_filter_;            // for the stepper that it will become,
    std::size_t next_position_ = 0;     // and where that will start
    std::optional<bool> step_hygiene_;  // unless it is the live machine's
};

}  // namespace l65
