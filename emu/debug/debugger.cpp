#include "debug/debugger.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "cpu/opcodes.hpp"

namespace l65 {

Debugger::Debugger(Machine& machine, RewindableDevice* device, std::size_t history_limit)
    : timeline_(machine, device, history_limit), before_(std::make_unique<MachineState>(machine.snapshot())) {}

void Debugger::start(Goal goal) {
    *before_ = machine().snapshot();
    goal_ = goal;
    goal_reached_ = waiting_ = false;
    search_end_ = checked_cycle_ = timeline_.now();
    stop_reason_.clear();
}

void Debugger::stop(std::string reason) {
    goal_ = Goal::None;
    waiting_ = false;
    stop_reason_ = std::move(reason);
    for (Follower* follower : followers_) follower->on_stop();
}

void Debugger::advance(u64 max_cycles) {
    if (paused() || waiting_) return;
    if (running_back()) {
        search_back();
    } else {
        run_forward(max_cycles);
    }
}

void Debugger::update_marks() {
    std::vector<Location> marks = breakpoints_->locations();
    for (const u16 address : listened_) marks.push_back({address});
    if (goal_ == Goal::Address) marks.push_back(goal_place_);
    for (Follower* follower : followers_) follower->add_marks(machine(), marks);
    if (marks != marks_) timeline_.set_marks(marks_ = marks);
    if (const auto watches = breakpoints_->watches(); watches != watches_) timeline_.set_watches(watches_ = watches);
}

Observer::Detail Debugger::detail() const {
    return goal_ == Goal::Instruction || goal_ == Goal::Return ? Detail::Everything : Detail::Watches;
}

void Debugger::run_forward(u64 max_cycles) {
    update_marks();
    ++revision_;
    for (Follower* follower : followers_) follower->forget_before(timeline_.first_cycle());
    std::vector<Observer*> observers;
    if (!watches_.empty() || detail() == Detail::Everything) observers.push_back(this);
    if (profiling) observers.push_back(&profiler);
    const u64 end = timeline_.now() + max_cycles;
    Stop why = Stop::Mark;
    while (why == Stop::Mark && !paused()) {
        why = timeline_.run(end - timeline_.now(), observers, goal_ != Goal::Instruction || machine().cpu().waiting());
        if (stop_if_due()) return;
    }
    waiting_ = why == Stop::Idle;
}

bool Debugger::stop_if_due() {
    const Registers& registers = machine().registers();
    const bool arrived = machine().cpu().at_instruction() && checked_cycle_ != timeline_.now();
    if (arrived && std::ranges::count(listened_, registers.pc) != 0) listener_(machine());
    if (arrived && goal_ == Goal::Address && registers.pc == goal_place_.address && machine().shows(goal_place_) &&
        at_goal_depth()) {
        goal_reached_ = true;
    }
    if (auto hit = take_hit(true)) {
        stop(std::move(*hit));
    } else if (machine().cpu().jammed()) {
        const bool is_stp = machine().cpu().variant == CpuVariant::W65c02;
        stop(fmt::format("The CPU is {} at ${:04X}", is_stp ? "stopped by the STP" : "jammed by the opcode",
                         u16(registers.pc - 1)));
    } else if (goal_reached_) {
        stop("Paused");
    }
    return paused();
}

bool Debugger::at_goal_depth() const {
    return machine().registers().s >= goal_s_ && conventions.count_parked(machine(), goal_return_) <= goal_parked_;
}

// What stops the machine here, if anything does.
std::optional<std::string> Debugger::take_hit(bool counted) {
    const bool fresh = std::exchange(checked_cycle_, timeline_.now()) != timeline_.now();
    std::optional<std::string> reason = fresh && machine().cpu().at_instruction() ? ask_followers() : std::nullopt;
    if (const auto hit = std::exchange(watch_hit_, std::nullopt)) {
        const auto& [point, access] = *hit;
        if (counted) point->hits.insert(timeline_.now());
        return fmt::format("Watchpoint: {} ${:02X} at ${:04X}", is_write(access.access) ? "wrote" : "read", access.data,
                           access.address);
    }
    Breakpoint* point = fresh ? breakpoints_->met_by(machine()) : nullptr;
    if (point == nullptr) return reason;
    if (counted) point->hits.insert(timeline_.now());
    return "Breakpoint: " + point->description;
}

std::optional<std::string> Debugger::ask_followers() {
    const bool is_new = !timeline_.in_past() && std::exchange(observed_cycle_, timeline_.now()) != timeline_.now();
    std::optional<std::string> reason;
    for (Follower* follower : followers_) {
        if (is_new) follower->observe(machine());
    }
    for (Follower* follower : followers_) {
        if (auto own = follower->check(machine())) reason = std::move(own);
    }
    if (std::ranges::any_of(followers_, &Follower::wants_other_marks)) update_marks();
    return reason;
}

void Debugger::seek(u64 cycle) {
    timeline_.seek(cycle);
    profiler.forget_open_calls();
    for (Follower* follower : followers_) follower->on_seek();
}

void Debugger::on_cycle(const BusCycle& cycle, Machine& machine) {
    if (Breakpoint* point = breakpoints_->met_by(machine, cycle)) {
        watch_hit_.emplace(point, cycle);
        machine.request_stop();
    }
}

void Debugger::on_step(const Step& step, Machine& machine) {
    const Operation operation = opcodes_of(step.cpu)[step.bytes[0]].operation;
    const bool leaves = step.activity == Cpu::Activity::Instruction &&
                        (operation == Operation::RTS || operation == Operation::RTI || operation == Operation::JMP);
    if (goal_ == Goal::Instruction || (goal_ == Goal::Return && leaves && at_goal_depth())) {
        goal_reached_ = true;
        machine.request_stop();
    }
}

// Replays one stretch of the past, and stops at its last hit or else at its start.
void Debugger::search_back() {
    ++revision_;
    const u64 end = timeline_.now();
    const u64 begin = end - std::min(end - timeline_.first_cycle(), Recording::checkpoint_interval);
    std::optional<std::pair<u64, std::string>> last_hit;
    // An instruction that straddles `begin` is met whole in this stretch.
    seek(begin - std::min<u64>(begin, Cpu::longest_instruction));
    update_marks();
    std::vector<Observer*> observers;
    if (!watches_.empty()) observers.push_back(this);
    checked_cycle_ = ~u64{0};
    while (timeline_.now() < end && !machine().cpu().jammed()) {
        const Stop why = timeline_.run(end - timeline_.now(), observers);
        auto hit = take_hit(false);
        if (hit && why != Stop::CycleLimit && timeline_.now() < search_end_) last_hit.emplace(timeline_.now(), *hit);
    }
    seek(last_hit ? last_hit->first : begin);
    if (last_hit) {
        stop(last_hit->second);
    } else if (begin == timeline_.first_cycle()) {
        stop("At the start of the history");
    }
}

void Debugger::step_cycle() {
    start(Goal::Instruction);
    run_forward(1);
    if (!paused()) pause();
}

void Debugger::step_instruction() {
    start(Goal::Instruction);
    run_forward(Cpu::longest_instruction);
    if (!paused() && !machine().cpu().waiting()) pause();  // a wait is one step, however long it takes
}

void Debugger::step_over() {
    const Registers registers = machine().registers();
    if (machine().cpu().activity != Cpu::Activity::Instruction ||
        opcodes[machine().peek(registers.pc)].operation != Operation::JSR ||
        machine().peek_word(registers.pc + 1) == conventions.far_call) {
        step_instruction();
        return;
    }
    const u16 after_call = registers.pc + instruction_size(Mode::Absolute);
    run_to(conventions.skip_data(machine().location_of(after_call)), machine().page_at(after_call));
    goal_return_ = after_call;
    goal_parked_ = conventions.count_parked(machine(), after_call);
    goal_s_ = registers.s;
}

void Debugger::step_out() {
    if (recent().calls.empty()) {
        stop("There is no call to step out of");
        return;
    }
    const CallStack::Frame frame = recent().calls.back();
    start(Goal::Return);
    goal_s_ = frame.s;
    goal_return_ = frame.return_address;
    goal_parked_ = conventions.count_parked(machine(), goal_return_) - (frame.s == 0 ? 1 : 0);
}

void Debugger::run_to(u16 address, int page) {
    start(Goal::Address);
    goal_place_ = {address, page};
    goal_s_ = goal_return_ = goal_parked_ = 0;
}

void Debugger::step_back() { go_to_cycle(previous_instruction(timeline_)); }

void Debugger::step_cycle_back() { go_to_cycle(std::max<u64>(timeline_.now(), 1) - 1); }

void Debugger::go_to_cycle(u64 cycle) {
    start(Goal::None);
    seek(cycle);
    ++revision_;
    stop(timeline_.now() == timeline_.first_cycle() ? "At the start of the history" : "Paused");
}

void Debugger::intervene(Intervention::Action action) {
    if (waiting_ || paused()) *before_ = machine().snapshot();
    if (timeline_.in_past()) {
        breakpoints_->forget_hits_after(timeline_.now());
        for (Follower* follower : followers_) follower->forget_after(timeline_.now());
        observed_cycle_ = timeline_.now();
    }
    timeline_.intervene(std::move(action));
    waiting_ = false;
    ++revision_;
}

void Debugger::listen(std::vector<u16> addresses, std::function<void(const Machine&)> listener) {
    listened_ = std::move(addresses);
    listener_ = std::move(listener);
}

const RecentPast& Debugger::recent() {
    if (std::exchange(recent_revision_, revision_) != revision_) recent_ = recent_past(timeline_, conventions);
    return recent_;
}

}  // namespace l65
