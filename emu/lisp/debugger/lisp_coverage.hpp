// Counts how often each line of the Lisp files is run.
#pragma once

#include "debug/coverage.hpp"
#include "lisp/debugger/point_watcher.hpp"
#include "lisp/source/source_tracker.hpp"

namespace l65 {

class LispCoverage : public Follower {
public:
    // It must follow the machine after the tracker does, from before anything is loaded.
    explicit LispCoverage(SourceTracker& tracker);

    // A line's count is that of the expression on it that was come to most often. The first line of a definition
    // counts its calls.
    void add_to(LineCoverage& coverage) const;

    void add_marks(const Machine& machine, std::vector<Location>& marks) override;
    bool wants_other_marks() const override { return watcher_.wants_other_marks(); }
    void observe(const Machine& machine) override;

private:
    void count(const SourceSpan& span, u64 times);
    void count_all(const CompiledFunction& function, u64 times);

    const DebugInterface& rom_;
    SourceMap& map_;
    PointWatcher watcher_;
    // By file, and then by the line and the offset of an expression.
    std::map<std::string, std::map<std::pair<int, u32>, u64>> counts_;
};

}  // namespace l65
