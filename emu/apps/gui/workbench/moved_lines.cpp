#include "apps/gui/workbench/moved_lines.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <span>

#include "support/text.hpp"

namespace l65 {
namespace {

using TextLines = std::span<const std::string>;

bool same_line(const std::string& one, const std::string& other) { return trimmed(one) == trimmed(other); }

// Of the lines that each text has just once, the nearest to `index`: its place in both.
std::optional<std::pair<int, int>> nearest_anchor(TextLines before, TextLines after, int index) {
    std::map<std::string_view, std::pair<std::vector<int>, std::vector<int>>> places;
    for (int at = 0; at < std::ssize(before); ++at) places[trimmed(before[at])].first.push_back(at);
    for (int at = 0; at < std::ssize(after); ++at) places[trimmed(after[at])].second.push_back(at);
    std::optional<std::pair<int, int>> anchor;
    for (const auto& [text, both] : places) {
        if (text.empty() || both.first.size() != 1 || both.second.size() != 1) continue;
        if (!anchor || std::abs(both.first[0] - index) < std::abs(anchor->first - index))
            anchor = {both.first[0], both.second[0]};
    }
    return anchor;
}

// Lines that both start or end with stay; otherwise the texts are parted at an anchor, and the line's part is tried.
int moved_index(TextLines before, TextLines after, int index) {
    const auto head = int(std::ranges::mismatch(before, after, same_line).in1 - before.begin());
    if (index < head) return index;
    before = before.subspan(head);
    after = after.subspan(head);
    index -= head;
    const auto tail = int(std::mismatch(before.rbegin(), before.rend(), after.rbegin(), after.rend(), same_line).first -
                          before.rbegin());
    if (index >= std::ssize(before) - tail) return head + index + int(std::ssize(after) - std::ssize(before));
    before = before.first(before.size() - tail);
    after = after.first(after.size() - tail);
    const auto anchor = nearest_anchor(before, after, index);
    if (!anchor) return head + std::max(0, std::min(index, int(after.size()) - 1));
    const auto [from, to] = *anchor;
    if (index < from) return head + moved_index(before.first(from), after.first(to), index);
    return head + to + moved_index(before.subspan(from), after.subspan(to), index - from);
}

}  // namespace

int moved_line(const std::vector<std::string>& before, const std::vector<std::string>& after, int line) {
    return std::clamp(moved_index(before, after, line - 1) + 1, 1, std::max(1, int(after.size())));
}

}  // namespace l65
