#include "lisp/frames/native_stack.hpp"

namespace l65 {
namespace {

constexpr int least_slots = 2;  // of a frame, so a function of one argument leaves one empty

const SourceInterface::Paged* native_names(const LispMemory& lisp) {
    const auto& source = lisp.rom().source;
    return source && source->paged ? &*source->paged : nullptr;
}

}  // namespace

bool runs_native_code(const LispMemory& lisp) {
    const SourceInterface::Paged* at = native_names(lisp);
    return at != nullptr && lisp.byte_at(at->native_running) >= 0x80;
}

bool is_in_native_function(const LispMemory& lisp) {
    const SourceInterface::Paged* at = native_names(lisp);
    const u16 pc = lisp.machine().registers().pc;
    return at != nullptr && pc >= at->native_code_start && lisp.machine().page_at(pc) == at->native_page;
}

bool is_translating(const LispMemory& lisp) {
    const auto& paged = lisp.rom().paged;
    return paged && lisp.machine().page_at(page_size) >= paged->first_code_page + paged->code_pages;
}

// The sites are in the order of their code.
std::optional<Location> NativeStack::site_of(u16 return_address) const {
    const u16 first = window_of(at_.native_code_start) * page_size;
    const auto site = [&](int number) { return Location{u16(first + number * at_.site_size), at_.sites_page}; };
    int low = 0;
    int high = (lisp_.word_at({at_.native_sites_end, at_.native_page}, 0) - first) / at_.site_size;
    while (low < high) {
        const int middle = (low + high) / 2;
        const u16 key = lisp_.word_at(site(middle), at_.site_key);
        if (key == return_address) return site(middle);
        if (key < return_address) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return std::nullopt;
}

std::vector<NativeFrame> NativeStack::frames(SourceMap& map) const {
    const DebugInterface& rom = lisp_.rom();
    const Machine& machine = lisp_.machine();
    const int top = 0x100 + machine.registers().s;
    int at = 0x1FE;
    while (at > top && lisp_.word_at(at) != at_.native_outermost_return) --at;

    std::vector<NativeFrame> frames;
    NativeFrame next{{}, 0, rom.stack_top - base() - link_bytes};
    u16 inner_address = is_in_native_function(lisp_) ? machine.registers().pc : 0;
    for (at -= 2; at > top && rom.paged; at -= 2) {
        const std::optional<Location> site = site_of(lisp_.word_at(at));
        if (!site) {
            if (inner_address == 0) inner_address = lisp_.word_at(at);  // a call of a routine that needs no site
            break;
        }
        next.instruction = {lisp_.word_at(*site, at_.site_ip), rom.paged->page_of(lisp_.byte_at(*site, at_.site_mark))};
        frames.push_back(next);
        const int arguments = lisp_.byte_at(*site, at_.site_flags) & (at_.site_tail - 1);
        const int slots = lisp_.byte_at(*site, at_.site_x);
        next.first_slot += slots;
        next.height += 2 * (arguments + std::max(slots - std::max(arguments, least_slots), 0)) + link_bytes;
    }
    const std::span<const NativePoint> points = map.native_points(machine.cycles(), inner_address);
    next.instruction = points.empty() ? Location{} : points.back().instruction;
    if (!points.empty() || is_in_native_function(lisp_)) frames.push_back(next);
    return frames;
}

u16 NativeStack::slot(int number) const {
    return word(lisp_.byte_at({at_.native_slot_low, at_.native_page}, number),
                lisp_.byte_at({at_.native_slot_high, at_.native_page}, number));
}

int NativeStack::slot_of_depth(int depth, int link_depth) {
    const int arguments = (link_depth - link_bytes) / 2;
    return depth < link_depth ? depth / 2 - 1 : std::max(arguments, least_slots) + (depth - link_depth) / 2 - 1;
}

u16 NativeStack::held_value(const NativePoint& point, int first_slot, int link_depth) const {
    const Registers& registers = lisp_.machine().registers();
    const u8 number = point.held_word & 0xFF;
    if (point.held_kind == at_.held_in_memory) return lisp_.word_at(number);
    if (point.held_kind == at_.held_in_code) return point.held_word;
    if (point.held_kind == at_.held_in_field) return lisp_.field(lisp_.word_at(at_.native_pointer), number);
    if (point.held_kind == at_.held_in_slot) return slot(first_slot + number);
    if (point.held_kind == at_.held_in_table) {
        return word(lisp_.byte_at({at_.native_constant_low, at_.native_page}, number),
                    lisp_.byte_at({at_.native_constant_high, at_.native_page}, number));
    }
    if (point.held_kind == at_.held_half_pushed) {
        return word(slot(first_slot + slot_of_depth(2 * point.depth + 2, link_depth)) & 0xFF, registers.a);
    }
    return word(registers.y, registers.a);
}

}  // namespace l65
