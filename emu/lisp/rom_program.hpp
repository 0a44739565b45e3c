// A ROM, and all that is known about it.
#pragma once

#include <functional>
#include <memory>

#include "cpu/disassembler.hpp"
#include "debug/call_conventions.hpp"
#include "debug/page_view.hpp"
#include "host/firmware.hpp"
#include "host/reference.hpp"
#include "lisp/values/lisp_memory.hpp"

namespace l65 {

class RomProgram {
public:
    // Gives the text of a file that the debug information names, if it can.
    using SourceFinder = std::function<std::optional<std::string>(const std::string& path)>;

    // With `is_lisp` off, the ROM is taken for anyone's. Then it throws a LabelError or a
    // DebugInfoError; the Lisp runs without what cannot be read, and says so in `lisp.problem`.
    RomProgram(Firmware files, bool is_lisp, SourceFinder find_source);

    std::shared_ptr<const Firmware> firmware;
    Labels labels;
    DebugInfo debug_info;
    std::multimap<u16, std::string> constants_by_value;
    Reference reference;
    bool runs_lisp;
    FoundInterface lisp;                            // empty, with no problem, for anyone's ROM
    const DebugInterface& debug_interface() const;  // throws an InterfaceError if there is none

    CallConventions call_conventions() const;  // valid for as long as this is

    const SourceFinder& source_finder() const { return find_source_; }
    // Empty if the file is not to be had. Tabs are spaces.
    const std::vector<std::string>& source_lines(u32 file) const;
    // The first instruction that a line gave, itself or through a macro.
    std::optional<Location> location_of_line(DebugInfo::Place place) const;

    // `count` instructions, of which up to `before` lead to the one at `address`.
    std::vector<Instruction> instructions_around(const PageView& memory, u16 address, int before, int count) const;

private:
    u16 instruction_before(const PageView& memory, u16 address) const;

    SourceFinder find_source_;
    mutable std::map<u32, std::vector<std::string>> sources_;
    std::map<std::pair<u32, u32>, Location> line_locations_;
};

}  // namespace l65
