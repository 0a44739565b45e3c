#include "lisp/inside/body_watch.hpp"

#include <algorithm>
#include <utility>

namespace l65 {
namespace {

using EventKind = InsideEvent::Kind;

bool is_hole(const CodeSite& site) { return site.kind == EventKind::Hole || site.kind == EventKind::Splice; }

}  // namespace

int BodyWatch::depth_now(const LispMemory& lisp) const {
    int links = 0;
    for (int slot = lisp.word_at(lisp.rom().sp); slot < base_; slot += 2) {
        if (!lisp.is_link(lisp.word_at(slot))) continue;
        ++links;
        slot += 2;
    }
    return links;
}

int BodyWatch::inner_indent(const StepInside& inside) const {
    if (frames_.empty()) return 0;
    const Frame& frame = frames_.back();
    const auto is_under_way = [&](const Open& open) { return open.site->last == frame.offset && !is_hole(*open.site); };
    const auto call = std::ranges::find_if(frame.open, is_under_way);
    return call != frame.open.end() ? inside.events[call->event].indent + 1 : frame.indent;
}

void BodyWatch::on_instruction(const LispMemory& lisp, const Instruction& next, const KeepValue& keep,
                               StepInside& inside) {
    if (++instructions_ > most_instructions) {
        inside.cut_short = true;
        return frames_.clear();
    }
    const DebugInterface& rom = lisp.rom();
    const int depth = depth_now(lisp);
    leave_frames(lisp, depth, next.offset == rom.code_start, keep, inside);
    if (next.bytecode.name == "RESUME") return;
    if (frames_.empty() || frames_.back().depth < depth || frames_.back().is_leaving ||
        frames_.back().code != next.code) {
        frames_.push_back({depth, next.code, inner_indent(inside)});
    }
    Frame& frame = frames_.back();
    close_sites(lisp, next.offset, keep, inside);
    frame.offset = next.offset;
    frame.following = next.offset + 1 + int(next.bytecode.operands.size());
    frame.is_leaving = next.bytecode.name.starts_with("TAIL");
    if (!next.code) return;
    for (const CodeSite& site : next.code->sites) {
        if (site.first > next.offset) break;
        if (next.offset <= site.last && std::ranges::count(frame.open, &site, &Open::site) == 0)
            open_site(site, inside);
    }
    // A join is about to take a hole's value from the stack, and the rest of the list from acc.
    for (const Open& open : frame.open) {
        if (is_hole(*open.site) && open.site->last == next.offset)
            inside.events[open.event].value = keep(lisp.word_at(open.site->is_tail ? rom.acc : lisp.word_at(rom.sp)));
    }
}

// A frame has a value only if it was left by a return. An error's handler starts where the frames that it ended were.
void BodyWatch::leave_frames(const LispMemory& lisp, int depth, bool at_entry, const KeepValue& keep,
                             StepInside& inside) {
    const bool unwound = std::exchange(is_unwinding_, false);
    const bool returned = !unwound && !frames_.empty() && frames_.back().depth == depth + 1;
    while (!frames_.empty() && frames_.back().depth > depth - (unwound && at_entry ? 1 : 0)) {
        if (returned) close_sites(lisp, std::nullopt, keep, inside);
        frames_.pop_back();
    }
}

// Those of the latest frame that do not hold the offset, or with none, all of them.
void BodyWatch::close_sites(const LispMemory& lisp, std::optional<int> offset, const KeepValue& keep,
                            StepInside& inside) {
    Frame& frame = frames_.back();
    const auto is_over = [&](const Open& open) {
        return !offset || *offset < open.site->first || *offset > open.site->last;
    };
    for (Open& open : frame.open) {
        const CodeSite& site = *open.site;
        if (!is_over(open) || site.last != frame.offset || is_hole(site)) continue;
        const bool is_true = (offset != frame.following) == site.jumps_if_true;
        inside.events[open.event].value = site.kind != EventKind::Test ? keep(lisp.word_at(lisp.rom().acc))
                                          : is_true                    ? symbol_datum("t")
                                                                       : Datum{.text = "nil"};
        tell_levels(open, nullptr, inside);
    }
    std::erase_if(frame.open, is_over);
}

void BodyWatch::open_site(const CodeSite& site, StepInside& inside) {
    if (inside.events.size() >= most_events) {
        inside.cut_short = true;
        return;
    }
    Frame& frame = frames_.back();
    InsideEvent event{site.kind, frame.indent, frame.code->definition, site.place};
    Open* whole = nullptr;
    for (Open& outer : frame.open) {
        if (outer.site->place == site.place || !is_within(site.place, outer.site->place)) continue;
        event.indent = inside.events[outer.event].indent + 1;
        if (outer.site->kind == EventKind::Template) whole = &outer;
    }
    if (whole != nullptr && is_hole(site)) {
        event.template_event = whole->event;
        tell_levels(*whole, &site.place, inside);
    }
    frame.open.push_back({&site, inside.events.size()});
    inside.events.push_back(std::move(event));
}

// No instruction stands for one, so they are told in their turn among the holes.
void BodyWatch::tell_levels(Open& whole, const DatumPath* before, StepInside& inside) {
    const std::vector<QuoteLevel>& levels = whole.site->levels;
    for (; whole.levels_told < levels.size(); ++whole.levels_told) {
        const auto& [place, depth] = levels[whole.levels_told];
        if (before != nullptr && *before < place) return;
        const int indent = inside.events[whole.event].indent + 1;
        inside.events.push_back(
            {EventKind::Level, indent, frames_.back().code->definition, place, std::nullopt, whole.event, depth});
    }
}

}  // namespace l65
