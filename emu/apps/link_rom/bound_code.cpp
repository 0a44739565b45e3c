#include "apps/link_rom/bound_code.hpp"

#include <algorithm>
#include <cctype>

namespace l65 {
namespace {

// @name, with no definition, is the kernel's label or constant of that name.
u16 global_value(const LispMemory& lisp, const Kernel& kernel, u16 symbol) {
    const u16 value = lisp.field(symbol, kernel.rom.symbol_value);
    if (value != kernel.rom.unbound) return value;
    const std::string name = lisp.name_of(symbol);
    if (name.starts_with('@')) {
        std::string label = name.substr(1);
        if (!kernel.names.find(label)) {
            std::ranges::transform(label, label.begin(), [](unsigned char c) { return std::toupper(c); });
        }
        constexpr u16 fixnum_limit = 0x4000;
        if (const auto number = kernel.names.find(label); number && *number < fixnum_limit) return *number * 2;
    }
    throw LinkError(name + " is not defined");
}

}  // namespace

BoundCode bind_code(const LispMemory& lisp, const Kernel& kernel, u16 code) {
    const DebugInterface& rom = kernel.rom;
    const Location object = lisp.code_location(code);
    const int end = rom.object_data + lisp.word_at(object, rom.object_length);
    BoundCode bound;
    bound.bytes = lisp.bytes(object, rom.object_type, end - rom.object_type);
    bound.name = lisp.name_of(code).starts_with('%') ? rom.nil : lisp.word_at(object, rom.code_name);

    for (int at = rom.code_start; at < end;) {
        u8 opcode = lisp.byte_at(object, at);
        const u8 format = lisp.byte_at(kernel.opcode_formats + opcode / 2);
        BoundCode::Operand operand;
        operand.offset = at + ((format & kernel.format_value_at_4) != 0 ? 4 : 1);
        operand.value = lisp.word_at(object, operand.offset);
        if (opcode == kernel.op_set_global || opcode == kernel.op_define) {
            throw LinkError("compiled code changes the global " + lisp.name_of(operand.value));
        }
        if (kernel.bound_opcodes.contains(opcode) && operand.value != kernel.sym_env) {
            opcode = kernel.bound_opcodes.at(opcode);
            bound.bytes[at - rom.object_type] = char(opcode);
            operand.value = global_value(lisp, kernel, operand.value);
        }
        if (opcode == kernel.op_call_constant || opcode == kernel.op_tail_constant) {
            operand.arguments = lisp.byte_at(object, operand.offset + 2);
        }
        if (format > kernel.format_length) bound.operands.push_back(operand);
        at += 1 + (format & kernel.format_length);
    }
    return bound;
}

std::vector<u16> linked_fields(const LispMemory& lisp, const Kernel& kernel, u16 object) {
    const DebugInterface& rom = kernel.rom;
    const bool is_macro = lisp.type_of(object) == rom.type.macro || lisp.type_of(object) == rom.type.immediate;
    std::vector<u16> fields;
    for (int offset = rom.object_data; offset < rom.object_data + lisp.data_length(object); offset += 2) {
        const u16 value = lisp.field(object, offset);
        // The library's book has a built-in macro's parameters.
        fields.push_back(is_macro && offset == rom.macro_parameters && value != rom.nil ? kernel.sym_t : value);
    }
    return fields;
}

}  // namespace l65
