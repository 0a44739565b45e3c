#include "host/host_device.hpp"

#include <fmt/core.h>

#include "host/image.hpp"
#include "host/reference.hpp"
#include "machine/machine.hpp"
#include "support/files.hpp"

namespace l65 {
namespace {

template <class State>
auto& chosen_stream(State& state) {
    if (state.reading_input) return state.console_is_input ? state.console : state.standard_input;
    return state.files.empty() ? state.console : state.files.back();
}

}  // namespace

HostDevice::HostDevice(std::shared_ptr<const Firmware> firmware, u8 flags) : firmware_(std::move(firmware)) {
    state.flags = flags;
}

InputStream* HostDevice::take_starved_stream() {
    InputStream& stream = chosen_stream(state);
    return std::exchange(starved_, false) && stream.state() == InputState::Wait ? &stream : nullptr;
}

u8 HostDevice::peek(u8 reg, const Machine& /*machine*/) const {
    switch (HostRegister(reg)) {
        case HostRegister::SignatureL:
            return 'L';
        case HostRegister::Signature6:
            return '6';
        case HostRegister::Flags:
            return state.flags;
        case HostRegister::Command:
            return state.result;
        case HostRegister::Data:
            return state.reply_position < state.reply.size() ? state.reply[state.reply_position] : 0;
        case HostRegister::InputState:
            return u8(chosen_stream(state).state());
        case HostRegister::Input:
            return chosen_stream(state).peek();
        case HostRegister::Stream:
            return state.reading_input ? 1 : 0;
        case HostRegister::Native:
            return u8(state.native);
        default:
            return 0;
    }
}

bool HostDevice::is_steady(u8 reg) const { return HostRegister(reg) != HostRegister::Data; }

u8 HostDevice::read(u8 reg, Machine& machine) {
    const u8 value = peek(reg, machine);
    if (HostRegister(reg) == HostRegister::Data && state.reply_position < state.reply.size()) ++state.reply_position;
    if (HostRegister(reg) == HostRegister::InputState && InputState(value) == InputState::Wait && is_batch()) {
        starved_ = true;
        machine.request_stop();
    }
    return value;
}

void HostDevice::write(u8 reg, u8 value, Machine& machine) {
    switch (HostRegister(reg)) {
        case HostRegister::Flags:
            state.flags &= ~host_flag::interrupt;
            break;
        case HostRegister::Command:
            run_command(HostCommand(value), std::exchange(state.argument, {}), machine);
            break;
        case HostRegister::Data:
            // One byte too many is kept, to tell that there were.
            if (state.argument.size() <= longest_argument) state.argument += char(value);
            break;
        case HostRegister::Input:
            chosen_stream(state).consume();
            break;
        case HostRegister::Stream:
            state.reading_input = value != 0;
            break;
        case HostRegister::Output:
            output(value, machine);
            break;
        default:
            break;
    }
}

HostEvent& HostDevice::report(HostEvent::Kind kind, const Machine& machine) {
    const int line = state.console.form_line != 0 ? state.console.form_line : state.console.line;
    return events_.emplace_back(HostEvent{kind, machine.cycles(), state.channel, {}, 0, line, int(state.files.size())});
}

void HostDevice::output(u8 byte, const Machine& machine) {
    const bool continues = !events_.empty() && events_.back().kind == HostEvent::Kind::Text;
    (continues ? events_.back() : report(HostEvent::Kind::Text, machine)).text += char(byte);
}

void HostDevice::run_command(HostCommand command, const std::string& argument, Machine& machine) {
    state.result = 0;
    state.reply.clear();
    state.reply_position = 0;
    switch (command) {
        case HostCommand::Ready:
        case HostCommand::Form:
        case HostCommand::Run:
        case HostCommand::Value:
        case HostCommand::Error:
        case HostCommand::End:
        case HostCommand::Exit:
            note_progress(command, argument, machine);
            break;
        case HostCommand::Open:
        case HostCommand::Require:
        case HostCommand::Save:
            run_file_command(command, argument, machine);
            machine.request_stop();
            break;
        case HostCommand::Close:
            if (!state.files.empty()) state.files.pop_back();
            break;
        case HostCommand::Module:
            reply_with_module(argument, machine);
            break;
        case HostCommand::Help:
            reply_with_help(argument);
            break;
        case HostCommand::Cycles:
            for (int shift = 0; shift < 32; shift += 8) state.reply += char(machine.cycles() >> shift);
            break;
        case HostCommand::Warn:
            warn(argument, machine);
            break;
        case HostCommand::Place:
            if (describe_place) state.reply = describe_place(machine);
            state.result = state.reply.empty() ? 0 : 1;
            break;
        default:
            fail(fmt::format("the host has no command {}", int(command)));
    }
}

void HostDevice::note_progress(HostCommand command, const std::string& argument, Machine& machine) {
    // The first byte of an argument could be a stray poke.
    const int code = argument.empty() ? 0 : u8(argument.back());
    InputStream& stream = source();
    if (command == HostCommand::Ready) {
        state.files.clear();
        state.console.form_line = 0;
        state.channel = Channel::Output;
    } else if (command == HostCommand::Form) {
        stream.form_line = stream.line;
        state.result = u8(state.files.empty() ? state.job : Job::Quiet);
    } else if (command == HostCommand::Value) {
        state.channel = Channel::Value;
    } else if (command == HostCommand::Error) {
        state.channel = Channel::Error;
        const int line = stream.form_line != 0 ? stream.form_line : stream.line;
        if (!stream.name.empty()) state.reply = fmt::format("{}:{}: ", stream.name, line);
    } else if (command == HostCommand::End) {
        state.result = state.console.name.empty() ? 0 : 1;
        state.console = {};
    } else if (command == HostCommand::Exit) {
        state.exit_status = code;
    }
    report(HostEvent::Kind(u8(command) - u8(HostCommand::Ready)), machine).code = code;
    if (is_batch() || command == HostCommand::Exit) machine.request_stop();
}

void HostDevice::run_file_command(HostCommand command, const std::string& name, const Machine& machine) {
    try {
        if (name.size() > longest_argument) throw FileError(name.substr(0, 40) + "...", "the name is too long");
        command == HostCommand::Save ? save_image(name, machine) : open_source(command, name, machine);
    } catch (const std::runtime_error& error) {
        fail(error.what());
    }
}

void HostDevice::save_image(const std::string& name, const Machine& machine) {
    if (!may_write_files) throw std::runtime_error("a copy of the machine writes no files");
    Image image = capture_image(machine, *firmware_);
    if (stored_sources) image.sources = stored_sources(machine);
    sandbox.write(name, serialize_image(image));
    report(HostEvent::Kind::Saved, machine).text = name;
}

void HostDevice::open_source(HostCommand command, const std::string& name, const Machine& machine) {
    if (state.files.size() >= most_open_files) {
        throw FileError(name, fmt::format("loads are nested more than {} deep", most_open_files));
    }
    const auto& from = source().directory;
    state.files.push_back(command == HostCommand::Open ? sandbox.load(name, from) : sandbox.require(name, from));
    sandbox.protect(state.files.back().name);
    HostEvent& event = report(HostEvent::Kind::Loaded, machine);
    event.text = state.files.back().name;
    event.code = int(command);
}

void HostDevice::reply_with_module(const std::string& name, const Machine& machine) {
    if (const auto bytes = firmware_->module(name)) {
        state.reply = *bytes;
        report(HostEvent::Kind::Loaded, machine).text = "module " + name;
    } else {
        fail("module " + name + ": the host has none of that name for this ROM");
    }
}

void HostDevice::reply_with_help(const std::string& name) {
    const Reference reference = parse_reference(firmware_->reference);
    if (const auto text = name.empty() ? reference.index() : reference.help(name)) {
        state.reply = *text;
    } else {
        fail(name + ": no built-in has that name; (help) lists them");
    }
}

void HostDevice::warn(const std::string& text, const Machine& machine) {
    const InputStream& stream = source();
    std::string place = stream.name;
    if (!place.empty()) place += stream.form_line != 0 ? fmt::format(":{}: ", stream.form_line) : ": ";
    report(HostEvent::Kind::Warning, machine).text = fmt::format("{}warning: {}\n", place, text);
}

void HostDevice::fail(const std::string& message) {
    state.result = 1;
    state.reply = message;
}

}  // namespace l65
