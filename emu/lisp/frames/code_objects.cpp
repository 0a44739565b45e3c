#include "lisp/frames/code_objects.hpp"

#include "lisp/interface/source_interface.hpp"

namespace l65 {

std::optional<Location> code_of(const LispMemory& lisp, u16 value) {
    const auto& types = lisp.rom().type;
    if (lisp.type_of(value) == types.macro || lisp.type_of(value) == types.immediate) {
        value = lisp.field(value, lisp.rom().macro_procedure);
    }
    if (lisp.type_of(value) == types.closure) value = lisp.field(value, lisp.rom().closure_code);
    return lisp.type_of(value) == types.code ? lisp.code_location(value) : std::optional<Location>();
}

std::optional<Location> code_around(const LispMemory& lisp, Location instruction) {
    const DebugInterface& rom = lisp.rom();
    const auto& paged = rom.paged;
    if (paged && !paged->in_window(instruction.address)) return std::nullopt;
    // Code objects lie `step` apart at the least, from `lowest` on.
    const int step = paged ? paged->block_unit : rom.cell_size;
    const int first_cell = (lisp.in_rom(instruction.address) ? rom.library_start : rom.heap_start) + rom.tag_pair;
    const int lowest = paged ? paged->window + paged->block_code : first_cell - rom.object_type;
    const int highest = instruction.address - rom.object_data;
    for (int address = highest - (highest - lowest + step) % step; address >= lowest; address -= step) {
        const Location code{u16(address), instruction.page};
        if (lisp.word_at(code, rom.object_type) != word(rom.type.code, rom.header_mark)) continue;
        return instruction.address < code_end(lisp, code) ? code : std::optional<Location>();
    }
    return std::nullopt;
}

Location code_start(const LispMemory& lisp, Location code) {
    return {u16(code.address + lisp.rom().code_start), code.page};
}

int code_end(const LispMemory& lisp, Location code) {
    return code.address + lisp.rom().object_data + lisp.word_at(code, lisp.rom().object_length);
}

Arity arity_of_code(const LispMemory& lisp, Location code) {
    const int count = lisp.byte_at(code, lisp.rom().source->code_arity);
    if (count != lisp.rom().source->variadic) return {count, count, count};
    // The operands of its ARGUMENTS instruction.
    const int required = lisp.byte_at(code_start(lisp, code), 1);
    const int named = lisp.byte_at(code_start(lisp, code), 2) / 2;
    const bool has_rest = required % 2 == 1;
    return {required / 2, has_rest ? std::nullopt : std::optional(named), named + (has_rest ? 1 : 0), 3};
}

Arity arity_of_primitive(const LispMemory& lisp, u16 primitive) {
    const SourceInterface& names = *lisp.rom().source;
    const int packed = lisp.byte_at(primitive + names.primitive_arity);
    const int most = packed >> 2 & names.many;
    return {packed & 3, most == names.many ? std::nullopt : std::optional(most)};
}

}  // namespace l65
