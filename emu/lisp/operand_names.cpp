#include "lisp/operand_names.hpp"

#include <fmt/format.h>

#include <cctype>

namespace l65 {
namespace {

std::string_view without_scope(std::string_view name) {
    const std::size_t scope = name.rfind("::");
    return scope == std::string_view::npos ? name : name.substr(scope + 2);
}

bool spells_out(const RomProgram& program, DebugInfo::Place place, std::string_view name) {
    const std::vector<std::string>& lines = program.source_lines(place.file);
    if (place.line == 0 || place.line > lines.size()) return false;
    const std::string_view line = std::string_view(lines[place.line - 1]).substr(0, lines[place.line - 1].find(';'));
    const auto is_name_at = [&](std::size_t at) {
        return at < line.size() && (std::isalnum(u8(line[at])) != 0 || line[at] == '_');
    };
    for (std::size_t at = line.find(name); at != std::string_view::npos; at = line.find(name, at + 1)) {
        if (!is_name_at(at - 1) && !is_name_at(at + name.size())) return true;
    }
    return false;
}

// With no source to go by, a small number is too likely to be a count or a code.
std::string only_constant(const RomProgram& program, u16 address) {
    const bool is_clear = address > 0xFF && program.constants_by_value.count(address) == 1;
    return is_clear ? program.constants_by_value.find(address)->second : "";
}

}  // namespace

std::string constant_in_line(const RomProgram& program, Location place, u16 value) {
    const DebugInfo::Range* range = program.debug_info.range_at(place.address, place.page);
    if (range == nullptr || range->kind != DebugInfo::Kind::Code) return {};
    std::vector<DebugInfo::Place> lines{range->place};
    for (const DebugInfo::Call& call : program.debug_info.macro_chain(*range)) lines.push_back(call.place);
    const auto [first, last] = program.constants_by_value.equal_range(value);
    for (const DebugInfo::Place line : lines) {
        for (auto constant = first; constant != last; ++constant) {
            if (spells_out(program, line, without_scope(constant->second))) return constant->second;
        }
    }
    return {};
}

void label_address_constants(RomProgram& program) {
    if (program.constants_by_value.empty()) return;
    const auto machine = std::make_unique<Machine>(program.firmware->board, program.firmware->rom);
    for (const DebugInfo::Range& range : program.debug_info.ranges) {
        if (range.kind != DebugInfo::Kind::Code) continue;
        const Location place{range.address, range.page};
        const std::optional<u16> address = instruction_at(PageView(*machine, place), range.address).operand_address();
        if (!address || !program.labels.name_at(*address, range.page).empty()) continue;
        const std::string name = program.source_lines(range.place.file).empty()
                                     ? only_constant(program, *address)
                                     : constant_in_line(program, place, *address);
        if (!name.empty() && !program.labels.find(name)) program.labels.add(name, *address);
    }
}

std::string instruction_text(const RomProgram& program, const PageView& memory, const Instruction& instruction) {
    const Location place = memory.location_of(instruction.address);
    if (instruction.opcode().mode == Mode::Immediate) {
        const std::string constant = constant_in_line(program, place, instruction.bytes[1]);
        if (!constant.empty()) return fmt::format("{} #{}", instruction.opcode().mnemonic(), constant);
    }
    return disassemble(instruction, [&](u16 operand) {
        std::string name = constant_in_line(program, place, operand);
        if (name.empty()) name = program.labels.name_near(operand, 1, memory.page_at(operand));
        // Inside its own routine, a local label needs no scope.
        return instruction.opcode().is_branch() ? std::string(without_scope(name)) : name;
    });
}

}  // namespace l65
