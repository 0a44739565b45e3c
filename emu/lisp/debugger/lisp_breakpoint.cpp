#include "lisp/debugger/lisp_breakpoint.hpp"

#include <fmt/format.h>

#include <charconv>
#include <filesystem>

#include "support/text.hpp"

namespace l65 {

// A dialect's own functions have its name before theirs.
bool LispBreakpoint::is_on_name(std::string_view function) const {
    if (name.empty() || function.size() < name.size()) return false;
    const std::string_view prefix = function.substr(0, function.size() - name.size());
    return equal_in_any_case(function.substr(prefix.size()), name) &&
           (prefix.empty() || prefix == "cl:" || prefix == "scheme:" || prefix == "hql:" || prefix == "lfe:");
}

bool LispBreakpoint::is_in(const LispSource& source) const {
    if (file.empty() || source.name().empty()) return false;
    std::error_code error;
    const std::string whole = std::filesystem::absolute(source.name(), error).lexically_normal().string();
    const std::filesystem::path typed = std::filesystem::path(file).lexically_normal();
    return whole.ends_with(("/" / typed).string()) || std::filesystem::equivalent(typed, source.name(), error);
}

LispBreakpoint parse_lisp_breakpoint(std::string_view text) {
    text = trimmed(text);
    if (text.empty()) throw std::runtime_error("a breakpoint needs a NAME or a FILE:LINE");
    const std::size_t colon = text.rfind(':');
    const std::string_view digits = colon == std::string_view::npos ? text : text.substr(colon + 1);
    const bool is_number =
        !digits.empty() && digits.find_first_not_of("-0123456789") == std::string_view::npos && digits.back() != '-';
    const bool is_path = text.find(".lisp") != std::string_view::npos;
    if (!is_number && !is_path && text.find_first_of(" \t()") == std::string_view::npos) {
        return {.name = std::string(text)};
    }
    LispBreakpoint point;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), point.line);
    if (colon == std::string_view::npos || colon == 0 || error != std::errc() || end != digits.data() + digits.size() ||
        point.line < 1) {
        throw std::runtime_error(fmt::format("'{}' is neither a NAME nor a FILE:LINE, with lines from 1", text));
    }
    point.file = text.substr(0, colon);
    return point;
}

}  // namespace l65
