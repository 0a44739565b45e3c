#include "lisp/heap/object_numbers.hpp"

namespace l65 {

int ObjectNumbers::find(u16 object) const {
    const auto found = numbers_.find(object);
    return found != numbers_.end() ? found->second : 0;
}

bool MovedObjects::is_marked(int cell) const {
    const DebugInterface& rom = lisp_.rom();
    const int place = cell % 0x100 / rom.cell_size;
    const u16 plane = word(lisp_.byte_at(rom.plane_low + place), lisp_.byte_at(rom.plane_high + place));
    return (lisp_.byte_at(plane + cell / 0x100) & lisp_.byte_at(rom.cell_bit + place)) != 0;
}

std::optional<u16> MovedObjects::place_of(u16 object) {
    const DebugInterface& rom = lisp_.rom();
    for (; cell_ < object + rom.object_type; cell_ += rom.cell_size)
        dead_bytes_ += is_marked(cell_) ? 0 : rom.cell_size;
    return is_marked(cell_) ? std::optional(u16(object - dead_bytes_)) : std::nullopt;
}

}  // namespace l65
