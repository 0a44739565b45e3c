// Runs Lisp case files, each on a fresh machine.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "apps/lisp6502/runner/launcher.hpp"
#include "apps/lisp6502/test/test_run.hpp"
#include "debug/coverage.hpp"
#include "lisp/interface/debug_interface.hpp"

namespace l65 {

// For each case, where the options give no limit.
inline constexpr u64 usual_case_cycles = 2'000'000'000;
inline constexpr u64 stressed_case_cycles = 20'000'000'000;

class CaseRunner {
public:
    // Reads all the files, so that a missing one is found before any runs. Throws a FileError, or with `covers`
    // a UsageError if the ROM cannot be followed.
    CaseRunner(const MachineOptions& options, const std::vector<std::string>& paths, bool covers);

    void run(const std::string& path, TestRun& run);
    std::string coverage() const { return coverage_ ? coverage_->lcov() : ""; }

private:
    const MachineOptions& options_;
    Launcher launcher_;
    std::map<std::string, InputStream> files_;
    std::optional<DebugInterface> layout_;
    std::optional<LineCoverage> coverage_;
};

}  // namespace l65
