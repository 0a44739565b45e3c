#include "apps/gui/workbench/workbench.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "apps/gui/workbench/moved_breakpoints.hpp"
#include "apps/gui/workbench/snapshot_file.hpp"
#include "host/hosted_machine.hpp"
#include "host/source_decoder.hpp"
#include "lisp/frames/native_stack.hpp"
#include "lisp/values/code_text.hpp"
#include "support/bytes.hpp"
#include "support/files.hpp"
#include "support/outputs.hpp"

namespace l65 {
namespace {

// The Lisp keeps only so many bytes that arrive while it is running, and a line may hold more than one form.
constexpr std::size_t input_piece = 48;
constexpr i64 rows_in_snapshot = 200;
constexpr std::string_view control_c = "\x03";

HostedState power_on(const auto& firmware_or_image, BootOptions boot) {
    return std::make_unique<HostedMachine>(firmware_or_image, boot)->state();
}

std::string archive_of_sources(const RomProgram& program) {
    ByteWriter archive;
    for (u32 file = 0; file < program.debug_info.files.size(); ++file) {
        archive.bytes += program.debug_info.files[file] + '\0';
        archive.text(fmt::format("{}", fmt::join(program.source_lines(file), "\n")));
    }
    return archive.bytes;
}

}  // namespace

// The window's console is the serial chip.
Workbench::Workbench(std::shared_ptr<const RomProgram> program, const Sandbox& sandbox, Dialect dialect,
                     NativeChoice native)
    : own_program_(std::move(program)), sandbox_(sandbox), boot_{.batch = false, .dialect = dialect, .native = native} {
    start(own_program_, power_on(*own_program_->firmware, boot_));
}

Workbench::Workbench(const RomFiles& files, const Sandbox& sandbox) : Workbench(files.load(), sandbox) {
    rom_files_ = files;
    watch_rom_files();
}

void Workbench::watch_rom_files() {
    for (const std::filesystem::path& path : rom_files_.value_or(RomFiles{}).paths()) {
        sandbox_.protect(path);
        live_->hosted.device().sandbox.protect(path);
        watched_files.watch(path);
    }
}

void Workbench::reload(bool afresh) {
    if (rom_files_) {
        own_program_ = rom_files_->load();
        watch_rom_files();
        return power_cycle();
    }
    watched_files.look();
    LoadedFiles::Paths changed = watched_files.changed();
    for (const std::filesystem::path& path : changed) watched_files.watch(path);  // even one that is no longer loaded
    for (const std::shared_ptr<LispSource>& file : lisp.files()) {
        if (!lisp.is_loaded(file)) changed.push_back(std::filesystem::absolute(file->name()).lexically_normal());
    }
    if (afresh) power_cycle();
    if (!afresh) give_up();
    is_giving_up_ = true;
    to_load_ = afresh ? loaded_.outermost() : loaded_.to_reload(changed);
}

void Workbench::give_up() {
    showing_copy = false;
    if (live().timeline().in_past()) live().go_to_cycle(live().timeline().present());
    if (lisp.stop() != nullptr && shown_lisp().is_at(shown_lisp().rom().source->uncaught)) {
        terminal.cancel();
    } else if (lisp.abandon_program()) {
        terminal.cancel();
        live().intervene(Intervention::DiscardInput{});
    } else if (!at_prompt()) {
        send_interrupt();
    }
    is_giving_up_ = true;
    live().resume();
}

bool Workbench::at_prompt() {
    const TerminalPlace cursor = terminal.screen.cursor();
    return live().machine().is_idle() && terminal.screen.text({cursor.row, 0}, cursor) == Terminal::first_prompt;
}

// No breakpoint holds up a program that is being given up.
void Workbench::go_on_giving_up() {
    if (live().paused() && !live().machine().cpu().jammed()) live().resume();
    if (!live().waiting_for_input()) return;
    is_giving_up_ = false;
    for (const std::filesystem::path& path : std::exchange(to_load_, {})) load(path);
}

void Workbench::start(std::shared_ptr<const RomProgram> program, const HostedState& state) {
    auto machine = std::make_unique<DebuggedMachine>(program->firmware, state, sandbox_, history_limit);
    machine->debugger.conventions = program->call_conventions();
    if (live_) {
        for (Breakpoint& point : live().breakpoints().list) point = moved_breakpoint(point, *program_, *program);
        machine->debugger.share_breakpoints(live());
    }
    if (!program_ || program->runs_lisp != program_->runs_lisp)
        terminal.line_editing = terminal.edits_lisp = program->runs_lisp;
    showing_copy = false;
    stepper_.reset();
    recording_.reset();
    last_idle_.reset();
    is_giving_up_ = false;
    to_load_.clear();
    heap_ = {};
    lisp.detach();
    live_ = std::move(machine);
    program_ = std::move(program);
    lisp.attach(*live_, *program_);
    terminal.cancel();
    terminal.screen.forget_numbers();
    if (terminal.screen.cursor().column != 0) terminal.screen.write("\n");
    if (!is_lisp()) return;
    const DebugInterface& rom = program_->debug_interface();
    macro_follower_ = std::make_unique<CodeFollower>(LispMemory(live().machine(), rom), program_->reference, macros_);
    const std::vector<u16> collections{rom.trace_collect.address, rom.trace_collected.address};
    live().listen(macro_follower_->addresses(collections), [this, &rom](const Machine& running) {
        heap_.add({running, rom});
        macro_follower_->on_mark();
    });
}

std::string Workbench::lisp_notice() const {
    const std::string& problem = program_->lisp.problem;
    return problem.empty() ? "" : fmt::format("The Lisp panels are off: {}.", problem);
}

void Workbench::power_cycle() { start(own_program_, power_on(*own_program_->firmware, boot_)); }

bool Workbench::heap_is_readable() {
    return is_lisp() && !is_translating(shown_lisp()) && !shown_heap().collecting_at(shown().timeline().now());
}

std::vector<CallFrame> Workbench::shown_frames() {
    if (!showing_copy && lisp.has_source()) return lisp.frames();
    SourceMap no_source;
    return call_frames(shown_lisp(), no_source, nullptr);
}

void Workbench::edit(Intervention::Action action) {
    if (!showing_copy) heap_.forget_after(live().timeline().now());
    shown().intervene(std::move(action));
}

// The Lisp is fed only while it waits. Another ROM may never be seen to wait, so it is fed as fast as it reads.
bool Workbench::wants_input() {
    if (terminal.waiting() == 0 || live().paused() || live().running_back() || live().timeline().in_past())
        return false;
    return live().waiting_for_input() ||
           ((!program_->runs_lisp || !terminal.line_editing) && live().machine().input_waiting() == 0);
}

bool Workbench::busy() {
    if (stepper_is_busy()) return true;
    if ((showing_copy && !shown().paused()) || live().timeline().has_output()) return true;
    return !exit_status() && !live().paused() && (!live().waiting_for_input() || wants_input());
}

u64 Workbench::advance(u64 max_cycles) {
    constexpr u64 stepper_slice = 250'000;  // whatever the clock
    advance_stepper(stepper_slice);
    show_output();  // of single steps
    const u64 spent = exit_status() ? 0 : advance_live(max_cycles);
    if (!showing_copy || shown().paused()) return spent;
    stepper_->advance_copy(max_cycles);
    return max_cycles;
}

u64 Workbench::advance_live(u64 max_cycles) {
    if (wants_input()) live().intervene(Intervention::Send{terminal.take_input(input_piece)});
    const bool was_waiting = live().waiting_for_input();
    const bool was_paused = live().paused();
    const u64 start = live().timeline().now();
    live().advance(max_cycles);
    if (live().paused() && !was_paused) showing_copy = false;
    for (const HostEvent& event : live_->hosted.device().take_events()) {
        if (const auto path = loaded_.note(event)) watched_files.watch(*path);
    }
    show_output();
    if (is_giving_up_ && !was_paused) go_on_giving_up();
    lisp.follow();
    if (live().waiting_for_input() && !was_waiting) terminal.follow_prompt();
    if (is_lisp() && live().waiting_for_input() && !was_waiting) {
        last_idle_ = std::make_unique<MachineState>(live().machine().snapshot());
    }
    if (is_lisp() && last_idle_) heap_.add({live().machine(), program_->debug_interface()});
    return std::max(live().timeline().now(), start) - start;
}

void Workbench::show_output() {
    const Timeline::Output output = live().take_output();
    terminal.screen.write(output.bytes, output.first_number);
}

void Workbench::interrupt() {
    if (recording_ || (showing_copy && stepper_is_busy())) return stop_stepper();
    if (showing_copy) {  // even if it has just stopped by itself, the key was not meant for the live machine
        if (!shown().paused()) shown().pause();
        return;
    }
    if (lisp.stop() != nullptr) return give_up();
    if (!live().timeline().in_past()) return send_interrupt();
    terminal.cancel();
    live().pause();  // a replay cannot be interrupted without losing its future
}

void Workbench::send_interrupt() {
    terminal.cancel();
    live().intervene(Intervention::DiscardInput{});
    live().intervene(Intervention::Send{std::string(control_c)});
}

void Workbench::open(const std::filesystem::path& path) {
    const std::string bytes = read_file(path);
    // Snapshots and images both start so, and no text that is worth loading does.
    if (bytes.starts_with("L65") || path.extension() == ".snapshot") return restore(bytes, path);
    live_->hosted.device().sandbox.protect(path);
    if (!program_->runs_lisp) return terminal.type(decode_source(bytes));
    sandbox_.allow_beside(path);
    live_->hosted.device().sandbox.allow_beside(path);
    load(path);
}

void Workbench::load(const std::filesystem::path& path) {
    const std::filesystem::path near = path.lexically_proximate(std::filesystem::current_path());
    const std::string name = (path.is_absolute() && *near.begin() != ".." ? near : path).string();
    terminal.submit("(load " + print_datum({.kind = Datum::Kind::String, .text = name}) + ')');
}

void Workbench::load_snapshot(const std::filesystem::path& path) { restore(read_file(path), path); }

std::shared_ptr<const RomProgram> Workbench::program_for(Firmware firmware, bool is_lisp_rom,
                                                         const std::string& sources) const {
    const Firmware& own = *own_program_->firmware;
    const bool same_kind = is_lisp_rom == own_program_->runs_lisp && (!is_lisp_rom || find_interface(firmware).rom);
    // A short ROM is stored as the board holds it.
    if (same_kind && firmware.board == own.board && firmware.modules == own.modules &&
        firmware.rom == std::make_unique<Machine>(own.board, own.rom)->rom_image()) {
        return own_program_;
    }
    if (same_kind && is_lisp_rom && firmware.labels == own.labels) {  // the same kernel, edited or on another board
        firmware.debug_info = own.debug_info;
        return std::make_shared<RomProgram>(std::move(firmware), is_lisp_rom, own_program_->source_finder());
    }
    return std::make_shared<RomProgram>(std::move(firmware), is_lisp_rom, [sources](const std::string& path) {
        return std::optional<std::string>(find_in_archive(sources, path));
    });
}

void Workbench::restore(std::string_view bytes, const std::filesystem::path& path) {
    try {
        if (bytes.starts_with("L65IMAGE")) {
            const Image image = deserialize_image(bytes);
            start(program_for(image.firmware, true), power_on(image, boot_));
            return lisp.restore_sources(image.sources);
        }
        const SnapshotFile snapshot = deserialize_snapshot(bytes);
        start(program_for(snapshot.firmware, snapshot.is_lisp, snapshot.is_lisp ? "" : snapshot.sources),
              snapshot.state);
        lisp.restore_sources(snapshot.sources);
        terminal.screen.write(snapshot.terminal_text);
        terminal.screen.forget_numbers();
        if (!live().machine().is_idle()) live().stop("Loaded a snapshot");
    } catch (const std::runtime_error& error) {
        throw FileError(path, error.what());
    }
}

void Workbench::save_snapshot(const std::filesystem::path& path) {
    const TerminalScreen& screen = terminal.screen;
    const TerminalPlace cursor = screen.cursor();
    SnapshotFile snapshot{live_->state(), firmware_to_store(live().machine(), *program_->firmware), program_->runs_lisp,
                          screen.text({cursor.row - rows_in_snapshot, 0}, cursor), lisp.stored_sources()};
    if (!program_->runs_lisp) {
        snapshot.firmware.debug_info = program_->firmware->debug_info;
        snapshot.sources = archive_of_sources(*program_);
    }
    check_outputs({path}, live_->hosted.device().sandbox.protected_files());
    write_file(path, serialize_snapshot(snapshot));
}

}  // namespace l65
