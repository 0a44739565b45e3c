// Reports of which instructions ran, from a profiler's counts.
#pragma once

#include <map>
#include <string>

#include "debug/profiler.hpp"
#include "machine/machine.hpp"
#include "symbols/debug_info.hpp"

namespace l65 {

// How often each line of source ran, summed over any number of runs.
class LineCoverage {
public:
    // A line of a macro's body and the lines that called it all count; a line's count is that of its most executed
    // instruction.
    void add(const Profiler& profiler, const DebugInfo& info);
    void add(const std::string& path, u32 line, u64 count) { files_[path][line] += count; }

    // An lcov tracefile.
    std::string lcov() const;

private:
    using Files = std::map<std::string, std::map<u32, u64>>;

    Files files_;
};

// Each instruction that ran, with its count, as memory holds it now. A blank line stands for bytes that never ran.
std::string format_executed(const Profiler& profiler, const Machine& machine, const Labels& labels);

}  // namespace l65
