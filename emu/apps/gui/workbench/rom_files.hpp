// Another ROM than the Lisp, as files that can be read again once they have been rebuilt.
#pragma once

#include "lisp/rom_program.hpp"

namespace l65 {

struct RomFiles {
    std::string rom{};
    // Each of these may be empty.
    std::string labels{}, debug_info{}, board{}, cpu{};

    // Throws a std::runtime_error that names the file at fault.
    std::shared_ptr<const RomProgram> load() const;
    std::vector<std::filesystem::path> paths() const;
};

}  // namespace l65
