// What the ROM's declarations say about its built-ins, bytecodes and errors. The file has lines of tab-separated
// fields:
//
//     builtin NAME GROUP SIGNATURE TEXT
//     bytecode OPCODE NAME OPERAND-LETTERS TEXT
//     error CODE TEXT
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/types.hpp"

namespace l65 {

struct Reference {
    struct Builtin {
        std::string name, group, signature, text;

        std::string help() const;
    };
    struct Bytecode {
        std::string name, operands, text;
    };

    std::vector<Builtin> builtins;  // in the order of the file
    std::map<u8, Bytecode> bytecodes;
    std::map<u8, std::string> errors;

    const Builtin* find(std::string_view name) const;

    // What (help name) prints, if the name is known.
    std::optional<std::string> help(std::string_view name) const;
    // What (help) prints: every name, by group.
    std::string index() const;
};

// Skips lines that it does not understand.
Reference parse_reference(std::string_view text);

}  // namespace l65
