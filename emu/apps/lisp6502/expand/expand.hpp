// lisp6502 expand: prints forms as the ROM's expander leaves them, and the steps on the way.
#pragma once

#include <vector>

#include "apps/lisp6502/runner/launcher.hpp"

namespace l65 {

struct ExpandOptions {
    bool once = false;
    bool trace = false;
    bool json = false;
    bool inside = false;
    bool reader = false;
    std::optional<std::string> html;
};

// With no programs it takes standard input. Returns the exit status.
int run_expand(const MachineOptions& options, const std::vector<SourceArgument>& programs, const ExpandOptions& expand);

}  // namespace l65
