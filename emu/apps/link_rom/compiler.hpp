// Boots the kernel and has it compile Lisp source. Its defmacro then makes built-in macros, and it knows the kernel's
// own primitives as %name.
#pragma once

#include <filesystem>

#include "apps/link_rom/kernel.hpp"
#include "host/hosted_machine.hpp"
#include "lisp/inside/code_follower.hpp"

namespace l65 {

class Compiler {
public:
    // It starts with the folder's prelude.lisp.
    Compiler(const Firmware& firmware, const Kernel& kernel, const std::filesystem::path& module_folder);

    void compile(const std::filesystem::path& source);
    const LispMemory& lisp() const { return lisp_; }
    const MacroBook& book() const { return book_; }  // of all that it has compiled

private:
    void run(const std::string& text, const std::string& name);
    void define_kernel_primitives(const Kernel& kernel);

    HostedMachine hosted_;
    LispMemory lisp_;
    Reference reference_;
    MacroBook book_;
    CodeFollower follower_{lisp_, reference_, book_, true};
};

}  // namespace l65
