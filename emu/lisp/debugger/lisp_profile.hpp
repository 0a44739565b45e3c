// Where a Lisp program's cycles go, by function and by macro. It counts what runs at the present, and no replay.
#pragma once

#include "debug/follower.hpp"
#include "lisp/debugger/point_watcher.hpp"
#include "lisp/source/source_tracker.hpp"

namespace l65 {

struct ProfileRow {
    enum class Kind : u8 { Function, Macro, System };  // the last is the ROM's own work

    Kind kind = Kind::Function;
    std::string name{};
    SourceSpan span{};     // of its definition
    u64 own_cycles = 0;    // with those of the primitives that it calls
    u64 total_cycles = 0;  // with its callees too
    u64 calls = 0;
};

class LispProfile : public Follower {
public:
    // It must follow the machine after the tracker does, and not outlive it. It may start in the middle of a program.
    explicit LispProfile(SourceTracker& tracker) : rom_(tracker.rom()), map_(tracker.map), watcher_(tracker.map) {}

    // The costliest first.
    std::vector<ProfileRow> rows() const;
    u64 total_cycles() const { return clock_; }
    void clear();

    void add_marks(const Machine& machine, std::vector<Location>& marks) override;
    bool wants_other_marks() const override { return watcher_.wants_other_marks(); }
    void observe(const Machine& machine) override;
    // Call it too when the profile has been off for a while.
    void forget_after(u64 cycle) override;

private:
    struct Entry : ProfileRow {
        int open_calls = 0;
        u64 opened = 0;  // when the outermost began, by clock_
    };
    struct Activation {
        Entry* entry = nullptr;
        int height = 0;
        Location code{};  // if it is Lisp
    };

    void follow_event(const LispMemory& lisp);
    void follow_code(const LispMemory& lisp, const Arrival& arrival);
    Entry& entry_for(const KnownCode& code);
    Entry& entry(ProfileRow::Kind kind, const std::string& name, const SourceSpan& span = {});
    void open(Entry& entry, int height, Location code = {});
    void close_from(int height);
    void close_latest(const Entry& entry);
    void close_innermost();

    const DebugInterface& rom_;
    SourceMap& map_;
    PointWatcher watcher_;
    std::map<std::tuple<ProfileRow::Kind, std::string, std::string>, Entry> entries_;  // by kind, name and place
    std::vector<Activation> stack_;
    std::optional<u64> latest_cycle_;
    u64 clock_ = 0;  // the cycles that have been counted
};

// A table for each kind.
std::string format_lisp_profile(const LispProfile& profile);

}  // namespace l65
