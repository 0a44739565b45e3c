#include "debug/debugged_machine.hpp"

#include <algorithm>

namespace l65 {

DebuggedMachine::DebuggedMachine(std::shared_ptr<const Firmware> firmware, const HostedState& start,
                                 const Sandbox& sandbox, std::size_t history_limit)
    : hosted(std::move(firmware), start),
      debugger(hosted.machine(), this, history_limit),
      first_host_state_(start.host) {
    hosted.device().sandbox = sandbox;
}

HostState DebuggedMachine::host_state_at(const std::deque<DeviceAccess>& accesses, u64 cycle) const {
    const auto end = std::ranges::lower_bound(accesses, cycle, {}, &DeviceAccess::cycle);
    auto first = accesses.begin();
    // Only the last command's reply is left, and it may be the cycle count.
    const auto clock = std::make_unique<MachineState>();
    for (auto access = first; access != end; ++access) {
        if (!access->write || HostRegister(access->reg) != HostRegister::Command) continue;
        clock->cycles = access->cycle;
        // Of what went before a Ready, only the batch console's position is left.
        if (HostCommand(access->value) == HostCommand::Ready && (first_host_state_.flags & host_flag::batch) == 0)
            first = access;
    }
    HostDevice scratch = hosted.device();
    scratch.state = first_host_state_;
    scratch.may_write_files = false;
    scratch.describe_place = nullptr;
    const auto machine = std::make_unique<Machine>(*clock);
    for (auto access = first; access != end; ++access) {
        if (access->write) {
            scratch.write(access->reg, access->value, *machine);
        } else {
            scratch.read(access->reg, *machine);
        }
    }
    return scratch.state;
}

HostedState DebuggedMachine::state() const {
    const Timeline& timeline = debugger.timeline();
    HostedState state = hosted.state();
    if (timeline.in_past()) state.host = host_state_at(timeline.recording().accesses(), timeline.now());
    return state;
}

}  // namespace l65
