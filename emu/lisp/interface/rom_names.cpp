#include "lisp/interface/rom_names.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace l65 {

RomNames::RomNames(const Labels& labels, const DebugInfo& info)
    : numbers_(labels.by_name().begin(), labels.by_name().end()) {
    std::map<std::string, int> scope_pages;
    for (const auto& [name, address] : labels.by_name()) {
        const int page = labels.location_of(name).page;
        if (page == no_page) continue;
        pages_.emplace(name, page);
        if (const std::size_t end = name.rfind("::"); end != std::string::npos)
            scope_pages.try_emplace(name.substr(0, end), page);
    }
    for (const auto& [name, value] : info.constants) {
        numbers_.emplace(name, u16(value));
        // A trace point written "NAME = *" is no label, but lies in the page of its scope.
        const std::size_t end = name.find("::TRACE_");
        const auto scope = end != std::string::npos ? scope_pages.find(name.substr(0, end)) : scope_pages.end();
        if (scope == scope_pages.end()) continue;
        pages_.emplace(name, scope->second);
        pages_.emplace(name.substr(end + 2), scope->second);
    }
}

int RomNames::page_of(std::string_view label) const {
    const auto found = pages_.find(label);
    return found != pages_.end() ? found->second : no_page;
}

std::optional<u16> RomNames::find(std::string_view name) const {
    const auto found = numbers_.find(name);
    return found != numbers_.end() ? std::optional(found->second) : std::nullopt;
}

u16 NameResolver::resolve(std::string_view name) {
    asked_.emplace_back(name);
    const std::optional<u16> number = names_.find(name);
    if (!number && std::ranges::count(missing_, name) == 0) missing_.emplace_back(name);
    return number.value_or(0);
}

void NameResolver::require_all() const {
    constexpr std::size_t most_named = 4;
    if (missing_.empty()) return;
    const std::size_t named = std::min(missing_.size(), most_named);
    throw InterfaceError(
        fmt::format("the ROM's labels and debug information lack {}{}",
                    fmt::join(missing_.begin(), missing_.begin() + int(named), ", "),
                    named < missing_.size() ? fmt::format(" and {} more", missing_.size() - named) : ""));
}

}  // namespace l65
