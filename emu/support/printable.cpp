#include "support/printable.hpp"

#include <fmt/core.h>

#include "support/text.hpp"

namespace l65 {
namespace {

// The size of the character at the front, or 0 if it is not printable.
std::size_t printable_size(std::string_view text) {
    const u8 lead = text.front();
    if (lead < 0x80) return (lead >= ' ' && lead != 0x7F) || lead == '\n' || lead == '\t' ? 1 : 0;
    const std::size_t size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    u32 code = lead & 0x7F >> size;
    for (const char byte : text.substr(1, size - 1)) code = code << 6 | (byte & 0x3F);
    std::string proper;
    append_utf8(proper, code);
    const bool allowed =
        (code >= 0xA0 && code < 0xD800) || (code >= 0xE000 && code < 0xFFFE) || (code >= 0x10000 && code <= 0x10FFFF);
    return allowed && text.starts_with(proper) ? proper.size() : 0;
}

}  // namespace

std::string printable(std::string_view text) {
    std::string shown;
    while (!text.empty()) {
        const std::size_t size = printable_size(text);
        shown += size != 0 ? std::string(text.substr(0, size)) : fmt::format("\\x{:02X}", u8(text.front()));
        text.remove_prefix(std::max<std::size_t>(1, size));
    }
    return shown;
}

std::string markup_text(std::string_view text) {
    std::string markup;
    for (const char c : printable(text))
        markup += c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '&' ? "&amp;" : c == '"' ? "&quot;" : std::string(1, c);
    return markup;
}

}  // namespace l65
