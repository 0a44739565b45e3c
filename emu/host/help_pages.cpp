#include "host/help_pages.hpp"

#include <set>

#include "support/bytes.hpp"
#include "symbols/location.hpp"

namespace l65 {

std::string help_pages(const Reference& reference) {
    constexpr std::size_t window = 0x8000;
    constexpr int link_size = 2;
    ByteWriter pages;
    std::size_t last = 0;
    const auto add = [&](const std::string& name, const std::string& text) {
        const std::string entry = name + '\0' + text + '\0';
        if (!pages.bytes.empty() && pages.bytes.size() % page_size + link_size + entry.size() >= page_size) {
            pages.bytes.replace(last, link_size, link_size, '\0');
            pages.bytes.append(page_size - pages.bytes.size() % page_size, '\0');
        }
        last = pages.bytes.size();
        pages.number(window + last % page_size + link_size + entry.size(), link_size);
        pages.bytes += entry;
    };
    add("", reference.index());
    std::set<std::string_view> added;
    for (const Reference::Builtin& builtin : reference.builtins) {
        if (added.insert(builtin.name).second) add(builtin.name, builtin.help());
    }
    return pages.bytes.replace(last, link_size, link_size, '\xFF');
}

}  // namespace l65
