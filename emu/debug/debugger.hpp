// Runs, stops and steps a machine, forwards and back.
//
// Single steps happen at once. A command that may take long (resume, step over or out, run to an address, run back)
// only sets a goal, and advance() works towards it a slice at a time, so the caller stays responsive.
#pragma once

#include "debug/breakpoints.hpp"
#include "debug/follower.hpp"
#include "debug/history/recent_past.hpp"
#include "debug/profiler.hpp"

namespace l65 {

class Debugger : private Observer {
public:
    // Attaches to the machine as it stands, and starts it running. The machine must outlive the debugger.
    Debugger(Machine& machine, RewindableDevice* device, std::size_t history_limit);

    const Machine& machine() const { return timeline_.machine(); }
    const Timeline& timeline() const { return timeline_; }
    Timeline::Output take_output() { return timeline_.take_output(); }

    bool paused() const { return goal_ == Goal::None; }
    bool running_back() const { return goal_ == Goal::Back; }
    bool waiting_for_input() const { return waiting_; }
    const std::string& stop_reason() const { return stop_reason_; }

    // Returns early when it pauses, when the program starts to wait for input, or when the device stops it.
    void advance(u64 max_cycles);

    void pause() { stop("Paused"); }
    void stop(std::string reason);
    void resume() { start(Goal::Run); }
    void step_cycle();
    void step_instruction();
    void step_over();
    void step_out();
    void run_to(u16 address, int page = no_page);
    void step_back();
    void step_cycle_back();
    void run_back() { start(Goal::Back); }  // to the latest breakpoint or watchpoint that was met
    void go_to_cycle(u64 cycle);

    // In the past, this abandons the future.
    void intervene(Intervention::Action action);

    // Calls `listener` whenever a run reaches one of these addresses, in any page.
    void listen(std::vector<u16> addresses, std::function<void(const Machine&)> listener);

    // All observe, and then all check, in this order. One must be removed before it ends, if the debugger goes on.
    void add_follower(Follower& follower) { followers_.push_back(&follower); }
    void remove_follower(Follower& follower) { std::erase(followers_, &follower); }

    Breakpoints& breakpoints() { return *breakpoints_; }
    void share_breakpoints(const Debugger& other) { breakpoints_ = other.breakpoints_; }

    CallConventions conventions;
    bool profiling = false;
    Profiler profiler;

    const RecentPast& recent();

    // The machine before the latest command or input, for showing what has changed.
    const MachineState& before() const { return *before_; }
    // Goes up whenever the machine changes.
    u64 revision() const { return revision_; }

private:
    enum class Goal : u8 { None, Run, Instruction, Address, Return, Back };

    Detail detail() const override;
    void on_cycle(const BusCycle& cycle, Machine& machine) override;
    void on_step(const Step& step, Machine& machine) override;
    void start(Goal goal);
    void update_marks();
    void run_forward(u64 max_cycles);
    bool stop_if_due();
    bool at_goal_depth() const;
    void search_back();
    std::optional<std::string> take_hit(bool counted);
    std::optional<std::string> ask_followers();
    void seek(u64 cycle);

    Timeline timeline_;
    std::shared_ptr<Breakpoints> breakpoints_ = std::make_shared<Breakpoints>();
    Goal goal_ = Goal::Run;
    Location goal_place_;
    // In a recursion, the goal counts only with S this high, and no more calls from its place on the second stack.
    u8 goal_s_ = 0;
    u16 goal_return_ = 0;
    int goal_parked_ = 0;
    bool goal_reached_ = false;
    u64 search_end_ = 0;  // running back: hits from this cycle on are not wanted
    bool waiting_ = false;
    std::string stop_reason_;
    std::optional<std::pair<Breakpoint*, BusCycle>> watch_hit_;
    u64 checked_cycle_ = ~u64{0};  // the breakpoints here have had their turn
    std::vector<Location> marks_;
    std::vector<Watch> watches_;
    std::vector<u16> listened_;
    std::function<void(const Machine&)> listener_;
    std::vector<Follower*> followers_;
    u64 observed_cycle_ = 0;  // the latest that the followers have seen
    std::unique_ptr<MachineState> before_;
    u64 revision_ = 1;
    RecentPast recent_;
    u64 recent_revision_ = 0;
};

}  // namespace l65
