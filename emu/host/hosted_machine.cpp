#include "host/hosted_machine.hpp"

#include <algorithm>

namespace l65 {
namespace {

// Many times what the ROM needs.
constexpr u64 longest_rom_boot = 20'000'000;

u8 flags_for(BootOptions options) {
    return (options.batch ? host_flag::batch : 0) | (options.gc_stress ? host_flag::gc_stress : 0) |
           u8(options.dialect) << host_flag::dialect_shift;
}

}  // namespace

HostedMachine::HostedMachine(std::shared_ptr<const Firmware> firmware, BootOptions options)
    : device_(std::move(firmware), flags_for(options)), machine_(device_.firmware().board, device_.firmware().rom) {
    device_.state.native = options.native;
    machine_.attach(&device_);
}

HostedMachine::HostedMachine(const Image& image, BootOptions options) : HostedMachine(image.firmware, options) {
    load_ram(image, machine_);
    device_.state.flags |= host_flag::restored;
    machine_.reset();
}

HostedMachine::HostedMachine(std::shared_ptr<const Firmware> firmware, const HostedState& state)
    : device_(std::move(firmware)), machine_(state.machine) {
    device_.state = state.host;
    machine_.attach(&device_);
}

void HostedMachine::restore(const HostedState& state) {
    machine_.restore(state.machine);
    device_.state = state.host;
}

RunResult HostedMachine::run(std::string_view text, const RunOptions& options) {
    FormCollector collector;
    const RunEnd end = run(InputStream::of_text(text), options, collector);
    return {end, std::move(collector.forms)};
}

RunEnd HostedMachine::run(InputStream source, const RunOptions& options, RunListener& listener) {
    device_.state.exit_status.reset();
    device_.state.flags &= ~host_flag::interrupt;  // it came too late for the run that it was meant for
    device_.state.console = std::move(source);
    device_.state.job = options.job;
    interrupt_watch_ = {};
    before_run_ = std::make_unique<HostedState>(state());
    return resume(options, listener);
}

bool HostedMachine::recover() {
    struct Waiter : RunListener {
        const HostedMachine* hosted = nullptr;
        bool on_slice() override { return !hosted->ignores_interrupt(); }
    } waiter;
    waiter.hosted = this;
    if (!device_.state.exit_status && !ignores_interrupt()) {
        device_.state.console.abandon();
        device_.interrupt();
        if (resume({.max_cycles = InterruptWatch::longest_in_rom}, waiter) == RunEnd::Finished) return true;
    }
    before_run_->host.standard_input = device_.state.standard_input;  // what has been read stays read
    restore(*before_run_);
    return false;
}

RunEnd HostedMachine::resume(const RunOptions& options, RunListener& listener) {
    const u64 start = machine_.cycles();
    u64 slice_start = start;
    while (machine_.cycles() - start < options.max_cycles) {
        const u64 now = machine_.cycles();
        const u64 stretch = std::min(options.slice - (now - slice_start), options.max_cycles - (now - start));
        const std::optional<Stop> stop = listener.run_machine(machine_, stretch);
        if (!stop) return RunEnd::Abandoned;
        if (const auto end = deliver_events(options, listener)) return *end;
        if (stop == Stop::Jammed) return RunEnd::Jammed;
        if (stop == Stop::Mark) listener.on_mark();
        InputStream* starved = device_.take_starved_stream();
        if (starved != nullptr && !device_.interrupt_pending()) listener.on_starved(*starved);
        if (!device_.interrupt_pending()) interrupt_watch_ = {};
        if (const u64 cycles = machine_.cycles() - slice_start; cycles >= options.slice) {
            if (device_.interrupt_pending()) interrupt_watch_.add(cycles, machine_.registers().pc);
            if (!listener.on_slice()) return RunEnd::Abandoned;
            slice_start = machine_.cycles();
        }
    }
    return RunEnd::CycleLimit;
}

std::optional<RunEnd> HostedMachine::deliver_events(const RunOptions& options, RunListener& listener) {
    // Users' machine code may write to the serial chip itself.
    if (std::string serial = machine_.take_output(); !serial.empty()) {
        listener.on_event({.kind = HostEvent::Kind::Text, .cycle = machine_.cycles(), .text = std::move(serial)});
    }
    std::optional<RunEnd> end;
    for (const HostEvent& event : device_.take_events()) {
        listener.on_event(event);
        if (event.kind == HostEvent::Kind::Error && options.stop_at_error) device_.state.console.abandon();
        if (event.kind == HostEvent::Kind::End) end = RunEnd::Finished;
        if (event.kind == HostEvent::Kind::Exit) end = RunEnd::Exited;
    }
    return end;
}

bool uses_host_device(const Firmware& firmware) {
    HostedMachine hosted(Firmware{.rom = firmware.rom, .board = firmware.board});
    return hosted.machine().run(longest_rom_boot, {.idle = true}) == Stop::Requested;
}

}  // namespace l65
