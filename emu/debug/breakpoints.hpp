// Breakpoints, which stop before an instruction, and watchpoints, which stop after one that reads or writes.
#pragma once

#include <optional>
#include <set>
#include <vector>

#include "debug/condition.hpp"
#include "debug/watch.hpp"

namespace l65 {

struct Breakpoint {
    enum class Kind : u8 { Execute, Read, Write, Access };

    Kind kind = Kind::Execute;
    u16 first = 0;
    u16 last = 0;
    int page = no_page;  // with none, it holds in every page
    std::string description;
    Condition condition;
    std::function<bool(const Machine&)> applies;  // if set, narrows it further: to one macro, say
    bool enabled = true;
    std::set<u64> hits;  // the cycles at which it stopped a run, so that a replay adds none

    // What it was made from, to find its place in another build of the ROM.
    std::string typed;        // the place as it was typed; empty if it was set by its address
    std::optional<u8> event;  // if it is on an event of the program, the number that its maker gives that
    std::string problem;      // why this ROM has no place for it. It then stops nothing

    bool is_armed() const { return enabled && problem.empty(); }
};

Breakpoint breakpoint_at(u16 address, const Labels& labels, int page = no_page);

// `place` is an address, PAGE:ADDRESS or a label, or for a watchpoint also FIRST..LAST. Throws a LabelError or a
// ConditionError.
Breakpoint parse_breakpoint(Breakpoint::Kind kind, std::string_view place, const std::string& condition,
                            const Labels& labels);

class Breakpoints {
public:
    std::vector<Breakpoint> list;

    // The first breakpoint at this address, enabled or not; or null.
    const Breakpoint* at(u16 address, int page = no_page) const;
    // Removes those at this address, or else adds one.
    void toggle(u16 address, const Labels& labels, int page = no_page);

    void forget_hits_after(u64 cycle);

    std::vector<Location> locations() const;  // of the enabled breakpoints
    std::vector<Watch> watches() const;       // of the enabled watchpoints

    // The one that stops the machine at its next instruction, or at this access; or null.
    Breakpoint* met_by(const Machine& machine);
    Breakpoint* met_by(const Machine& machine, const BusCycle& access);
};

}  // namespace l65
