#include "debug/breakpoints.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/text.hpp"

namespace l65 {
namespace {

bool breaks_at(const Breakpoint& point, u16 address, int page) {
    const bool in_page = point.page == page || point.page == no_page || page == no_page;
    return point.kind == Breakpoint::Kind::Execute && point.first == address && in_page && point.problem.empty();
}

bool stops_at(Breakpoint::Kind kind, Access access) {
    using Kind = Breakpoint::Kind;
    if (access == Access::Read) return kind == Kind::Read || kind == Kind::Access;
    return access == Access::Write && (kind == Kind::Write || kind == Kind::Access);
}

}  // namespace

Breakpoint breakpoint_at(u16 address, const Labels& labels, int page) {
    Breakpoint point;
    point.first = point.last = address;
    point.page = page;
    point.description = (page != no_page ? fmt::format("{}:", page) : "") + labels.describe(address, page);
    return point;
}

Breakpoint parse_breakpoint(Breakpoint::Kind kind, std::string_view place, const std::string& condition,
                            const Labels& labels) {
    constexpr std::array verbs{"", "read ", "write ", "access "};
    const std::size_t dots = place.find("..");
    const Location first = parse_location(trimmed(place.substr(0, dots)), labels);
    Breakpoint point = breakpoint_at(first.address, labels, first.page);
    if (dots != std::string_view::npos) {
        if (kind == Breakpoint::Kind::Execute) throw LabelError("only a watchpoint can cover a range");
        const Location last = parse_location(trimmed(place.substr(dots + 2)), labels);
        if (last.page != no_page && last.page != first.page) throw LabelError("the range must stay in one page");
        point.last = last.address;
        if (point.last < point.first) throw LabelError("the range ends before it starts");
        point.description += ".." + labels.describe(point.last, point.page);
    }
    point.kind = kind;
    point.typed = trimmed(place);
    // Of an address's names, and the constants that equal it, the one that was typed says most.
    if (point.typed.find_first_of("$%0123456789") != 0) {
        const std::string page = point.page != no_page ? fmt::format("{}:", point.page) : "";
        const std::string last = point.last != point.first ? fmt::format("..${:04X}", point.last) : "";
        point.description = fmt::format("{}${:04X}{} ({})", page, point.first, last, point.typed);
    }
    point.description.insert(0, verbs.at(std::size_t(kind)));
    point.condition = Condition(condition, labels);
    return point;
}

const Breakpoint* Breakpoints::at(u16 address, int page) const {
    const auto found =
        std::ranges::find_if(list, [&](const Breakpoint& point) { return breaks_at(point, address, page); });
    return found != list.end() ? &*found : nullptr;
}

void Breakpoints::toggle(u16 address, const Labels& labels, int page) {
    if (std::erase_if(list, [&](const Breakpoint& point) { return breaks_at(point, address, page); }) == 0) {
        list.push_back(breakpoint_at(address, labels, page));
    }
}

void Breakpoints::forget_hits_after(u64 cycle) {
    for (Breakpoint& point : list) point.hits.erase(point.hits.upper_bound(cycle), point.hits.end());
}

std::vector<Location> Breakpoints::locations() const {
    std::vector<Location> result;
    for (const Breakpoint& point : list) {
        if (point.is_armed() && point.kind == Breakpoint::Kind::Execute) result.push_back({point.first, point.page});
    }
    return result;
}

std::vector<Watch> Breakpoints::watches() const {
    std::vector<Watch> result;
    for (const Breakpoint& point : list) {
        if (!point.is_armed() || point.kind == Breakpoint::Kind::Execute) continue;
        result.push_back(
            {point.first, point.last, stops_at(point.kind, Access::Read), stops_at(point.kind, Access::Write)});
    }
    return result;
}

Breakpoint* Breakpoints::met_by(const Machine& machine) {
    if (!machine.cpu().at_instruction()) return nullptr;
    const u16 pc = machine.registers().pc;
    for (Breakpoint& point : list) {
        if (point.is_armed() && breaks_at(point, pc, machine.page_at(pc)) &&
            (!point.applies || point.applies(machine)) && point.condition.holds(machine)) {
            return &point;
        }
    }
    return nullptr;
}

Breakpoint* Breakpoints::met_by(const Machine& machine, const BusCycle& access) {
    for (Breakpoint& point : list) {
        if (point.is_armed() && access.address >= point.first && access.address <= point.last &&
            stops_at(point.kind, access.access) && machine.shows({access.address, point.page}) &&
            point.condition.holds(machine, access)) {
            return &point;
        }
    }
    return nullptr;
}

}  // namespace l65
