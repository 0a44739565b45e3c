#include "apps/gui/workbench/moved_breakpoints.hpp"

#include <algorithm>

#include "apps/gui/workbench/event_breakpoints.hpp"
#include "apps/gui/workbench/moved_lines.hpp"

namespace l65 {
namespace {

std::optional<Location> by_source_line(Location place, const RomProgram& from, const RomProgram& to) {
    const DebugInfo::Range* range = from.debug_info.range_at(place.address, place.page);
    if (range == nullptr) return std::nullopt;
    const DebugInfo::Place old_line = from.debug_info.outermost_place(*range);
    const std::vector<std::string>& files = to.debug_info.files;
    const auto file = u32(std::ranges::find(files, from.debug_info.files[old_line.file]) - files.begin());
    const std::vector<std::string>& before = from.source_lines(old_line.file);
    const std::vector<std::string>& after = to.source_lines(file);
    if (before.empty()) return std::nullopt;
    for (DebugInfo::Place line{file, u32(moved_line(before, after, int(old_line.line)))}; line.line <= after.size();
         ++line.line) {
        const std::optional<Location> start = to.location_of_line(line);
        if (!start) continue;
        // A macro's line has many instructions.
        const u16 address = start->address + place.address - from.location_of_line(old_line).value_or(place).address;
        const DebugInfo::Range* same = to.debug_info.range_at(address, start->page);
        const bool fits = same != nullptr && same->address == address && to.debug_info.outermost_place(*same) == line;
        return fits ? Location{address, start->page} : start;
    }
    return std::nullopt;
}

Breakpoint moved_click(Breakpoint& point, const RomProgram& from, const RomProgram& to) {
    Location place{point.first, point.page};
    const std::string label = from.labels.name_at(place.address, place.page);
    const std::optional<Location> line = by_source_line(place, from, to);
    if (to.labels.by_name().count(label) == 1) {
        place = to.labels.location_of(label);
    } else if (line) {
        place = *line;
    } else if (point.typed = from.labels.name_near(place.address, 255, place.page); !point.typed.empty()) {
        place = parse_location(point.typed, to.labels);
    }
    return breakpoint_at(place.address, to.labels, place.page);
}

}  // namespace

Breakpoint moved_breakpoint(const Breakpoint& point, const RomProgram& from, const RomProgram& to) {
    Breakpoint moved = point;
    moved.hits.clear();
    if (&from == &to) return moved;
    try {
        Breakpoint found = point.event ? event_breakpoint(LispEvent(*point.event), point.typed, to.debug_interface())
                           : point.typed.empty() ? moved_click(moved, from, to)
                                                 : parse_breakpoint(point.kind, point.typed, "", to.labels);
        found.enabled = point.enabled;
        found.condition = point.condition;
        moved = found;
        moved.condition = Condition(point.condition.text(), to.labels);
    } catch (const std::runtime_error& error) {
        moved.problem = error.what();
        moved.applies = nullptr;  // it may refer to the old ROM
    }
    return moved;
}

}  // namespace l65
