// Something that follows a program by the places that it passes, at no cost in cycles.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "machine/machine.hpp"

namespace l65 {

class Follower {
public:
    virtual ~Follower() = default;

    // Adds the places at which it wants to be called. It may be called at others too.
    virtual void add_marks(const Machine& machine, std::vector<Location>& marks) = 0;
    virtual bool wants_other_marks() const { return false; }

    // Called once for each arrival, in order, and never in a replay.
    virtual void observe(const Machine& /*machine*/) {}

    // The rest is for a Debugger. This is called in replays too, and gives a reason to stop, if it has one.
    virtual std::optional<std::string> check(const Machine& /*machine*/) { return std::nullopt; }
    virtual void on_stop() {}
    // The machine has jumped to another cycle.
    virtual void on_seek() {}
    // The history has lost its future, or its oldest part.
    virtual void forget_after(u64 /*cycle*/) {}
    virtual void forget_before(u64 /*cycle*/) {}
};

// The followers of a machine that has no debugger. They and the machine must outlive it.
class Followers {
public:
    explicit Followers(Machine& machine) : machine_(machine) {}

    void add(Follower& follower);
    // Call it whenever the machine stops at a mark.
    void on_mark();

private:
    void set_marks(Follower& follower);

    Machine& machine_;
    std::vector<Follower*> followers_;
};

}  // namespace l65
