// The device at a board's `host` address: files, modules, help, images, a cycle counter, and in batch mode the console.
//
//     HostDevice device(std::make_shared<Firmware>(firmware));   // serial mode: the console is the serial chip
//     machine.attach(&device);
//
// It stops the run (Stop::Requested) at (exit n), and after a file, which takes few cycles but much time. In batch mode
// it also does so at each step of the top level, so that memory can be looked at, and when it has run out of input.
#pragma once

#include <functional>
#include <memory>
#include <utility>
#include <vector>

#include "host/firmware.hpp"
#include "host/host_state.hpp"
#include "host/sandbox.hpp"
#include "machine/device.hpp"

namespace l65 {

struct HostEvent {
    enum class Kind : u8 {
        Ready,  // these are the commands of the same names
        Form,
        Run,
        Value,
        Error,
        End,
        Exit,
        Text,    // output, in batch mode
        Loaded,  // a file or a module has been read, or an image written; `text` is its name
        Saved,
        Warning,  // in batch mode; `text` is the whole line
    };

    Kind kind = Kind::Ready;
    u64 cycle = 0;
    Channel channel = Channel::Output;
    std::string text{};
    int code = 0;   // of an Error or an Exit
    int line = 0;   // where the current form of the console starts
    int files = 0;  // how many are being loaded
};

class HostDevice : public Device {
public:
    static constexpr std::size_t most_open_files = 64;
    static constexpr std::size_t longest_argument = 4096;

    explicit HostDevice(std::shared_ptr<const Firmware> firmware, u8 flags = 0);

    HostState state;
    Sandbox sandbox;
    bool may_write_files = true;
    // Gives what to print at the end of a line of an error's report, if anything is known of the source.
    std::function<std::string(const Machine&)> describe_place;
    // Gives what an image is to keep of the source.
    std::function<std::string(const Machine&)> stored_sources;

    const Firmware& firmware() const { return *firmware_; }
    const std::shared_ptr<const Firmware>& shared_firmware() const { return firmware_; }
    std::vector<HostEvent> take_events() { return std::exchange(events_, {}); }  // they pile up until taken

    void interrupt() { state.flags |= host_flag::interrupt; }
    bool interrupt_pending() const { return (state.flags & host_flag::interrupt) != 0; }

    // The stream that the ROM has found empty since the last call, or null.
    InputStream* take_starved_stream();

    u8 read(u8 reg, Machine& machine) override;
    void write(u8 reg, u8 value, Machine& machine) override;
    u8 peek(u8 reg, const Machine& machine) const override;
    bool is_steady(u8 reg) const override;

private:
    bool is_batch() const { return (state.flags & host_flag::batch) != 0; }
    InputStream& source() { return state.files.empty() ? state.console : state.files.back(); }
    HostEvent& report(HostEvent::Kind kind, const Machine& machine);
    void output(u8 byte, const Machine& machine);
    void run_command(HostCommand command, const std::string& argument, Machine& machine);
    void note_progress(HostCommand command, const std::string& argument, Machine& machine);
    void run_file_command(HostCommand command, const std::string& name, const Machine& machine);
    void save_image(const std::string& name, const Machine& machine);
    void open_source(HostCommand command, const std::string& name, const Machine& machine);
    void reply_with_module(const std::string& name, const Machine& machine);
    void reply_with_help(const std::string& name);
    void warn(const std::string& text, const Machine& machine);
    void fail(const std::string& message);

    std::shared_ptr<const Firmware> firmware_;
    std::vector<HostEvent> events_;
    bool starved_ = false;
};

}  // namespace l65
