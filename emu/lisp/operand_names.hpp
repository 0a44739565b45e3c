// Names for operands that are the assembler's constants. Many constants may have one value, so the source decides.
#pragma once

#include "lisp/rom_program.hpp"

namespace l65 {

// The constant with this value that the source line of the instruction at `place` spells out, or "".
std::string constant_in_line(const RomProgram& program, Location place, u16 value);

// Makes a label of each constant that an instruction uses as an address, unless the address has one.
void label_address_constants(RomProgram& program);

// The instruction, with labels and constants by name.
std::string instruction_text(const RomProgram& program, const PageView& memory, const Instruction& instruction);

}  // namespace l65
