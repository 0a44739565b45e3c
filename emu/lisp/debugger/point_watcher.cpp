#include "lisp/debugger/point_watcher.hpp"

#include "lisp/frames/native_stack.hpp"

namespace l65 {
namespace {

// Where this instruction jumps back to, or address 0 if it ends no loop.
Location loop_target(const LispMemory& lisp, Location instruction) {
    if (lisp.byte_at(instruction, 0) != lisp.rom().source->op_loop) return {};
    return {u16(instruction.address + word(lisp.byte_at(instruction, 2), lisp.byte_at(instruction, 1))),
            instruction.page};
}

}  // namespace

int body_offset(const KnownCode& code) {
    return code.source ? code.source->body_offset : code.entry - code.code.address;
}

std::span<const LineStart> starts_at(const KnownCode& code, Location instruction) {
    const CompiledInstruction* compiled = code.instruction(instruction);
    if (compiled == nullptr || code.code.address + compiled->offset != instruction.address) return {};
    return compiled->starts;
}

bool Arrival::enters_at(int offset) const {
    const u16 address = code->code.address + offset;
    const auto is_there = [&](const NativePoint& point) { return point.instruction.address == address; };
    return !is_loop_turn && (instruction.address == address || std::ranges::any_of(points, is_there));
}

std::vector<FrameFocus> Arrival::line_starts() const {
    std::vector<FrameFocus> found;
    if (points.empty()) {
        for (const LineStart& start : starts_at(*code, instruction)) found.push_back({std::nullopt, start});
    }
    for (const NativePoint& point : points) {
        for (const LineStart& start : starts_at(*code, point.instruction)) found.push_back({point, start});
    }
    return found;
}

void PointWatcher::add_marks(const LispMemory& lisp, std::vector<Location>& marks, const Wanted& is_wanted) {
    const SourceInterface& at = *lisp.rom().source;
    const u64 now = lisp.machine().cycles();
    marks.push_back({at.dispatch});
    marked_revision_ = map_.native_revision(now);
    marks_are_stale_ = false;
    if (!at.paged) return;
    marks.push_back(at.paged->translated);
    for (const auto& [start, function] : map_.native_functions(now)) {
        const KnownCode* code = map_.code_at(lisp, function->points.front().instruction);
        if (code == nullptr) continue;
        for (const NativePoint& point : function->points) {
            // A loop at the head of a function must not pass for a call.
            const int target = loop_target(lisp, point.instruction).address - code->code.address;
            if (is_wanted(*code, point) || (target > 0 && target <= body_offset(*code))) {
                marks.push_back({point.address, at.paged->native_page});
            }
        }
    }
}

std::optional<Arrival> PointWatcher::arrival(const LispMemory& lisp) {
    const u16 pc = lisp.machine().registers().pc;
    Arrival arrival;
    if (pc == lisp.rom().source->dispatch) {
        arrival.instruction = bytecode_position(lisp);
    } else if (is_in_native_function(lisp)) {
        arrival.points = map_.native_points(lisp.machine().cycles(), pc);
        if (arrival.points.empty() || arrival.points.front().address != pc) return std::nullopt;
        arrival.instruction = arrival.points.front().instruction;
    } else {
        marks_are_stale_ = map_.native_revision(lisp.machine().cycles()) != marked_revision_;
        return std::nullopt;
    }
    const Latest before = std::exchange(latest_, {});
    arrival.code = map_.code_at(lisp, arrival.instruction);
    if (arrival.code == nullptr) return std::nullopt;
    const Location last = arrival.points.empty() ? arrival.instruction : arrival.points.back().instruction;
    arrival.is_loop_turn = before.loop_target == arrival.instruction;
    latest_.loop_target = loop_target(lisp, last);
    if (arrival.points.empty()) {
        const bool is_again = before.native_instruction == last && before.native_height == height(lisp, arrival);
        if (is_again) return std::nullopt;
    } else if (last.address == arrival.code->entry || !starts_at(*arrival.code, last).empty()) {
        latest_.native_instruction = last;
        latest_.native_height = height(lisp, arrival);
    }
    return arrival;
}

int PointWatcher::height(const LispMemory& lisp, const Arrival& arrival) const {
    const DebugInterface& rom = lisp.rom();
    if (arrival.points.empty() || !rom.source->paged) {
        return rom.stack_top - next_link(lisp, lisp.word_at(rom.sp)) - arrival.code->link_depth;
    }
    return NativeStack(lisp, *rom.source->paged).frames(map_).back().height;
}

}  // namespace l65
