#include "symbols/debug_info.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <iterator>
#include <limits>
#include <utility>

#include "symbols/lines.hpp"

namespace l65 {
namespace {

constexpr std::string_view debug_info_magic = "g65asm-debug-info";
constexpr int version_with_pages = 2;
constexpr int latest_version = 2;
constexpr std::array<std::string_view, 3> range_kinds{"code", "data", "space"};
constexpr std::array<std::string_view, 2> segment_kinds{"image", "bss"};

std::string escaped_name(std::string_view name) {
    std::string text;
    for (const char c : name) {
        if (c == '\n' || c == '\r' || c == '\\') text += '\\';
        text += c == '\n' ? 'n' : c == '\r' ? 'r' : c;
    }
    return text;
}

// The fields of one line, taken from left to right.
class DebugRecord {
public:
    DebugRecord(std::string_view text, int line) : rest_(text), line_(line) {}

    [[noreturn]] void fail(const std::string& cause) const {
        throw DebugInfoError(fmt::format("debug information, line {}: {}", line_, cause));
    }

    std::string_view word() {
        const std::string_view found = rest_.substr(0, rest_.find(' '));
        rest_.remove_prefix(std::min(rest_.size(), found.size() + 1));
        return found;
    }

    i64 number(i64 least, i64 most) {
        const std::string_view digits = word();
        i64 value = 0;
        const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
        if (error != std::errc{} || end != digits.data() + digits.size() || value < least || value > most) {
            fail(fmt::format("'{}' is not a number from {} to {}", digits, least, most));
        }
        return value;
    }

    template <std::size_t N>
    std::size_t choice(const std::array<std::string_view, N>& words) {
        const std::string_view found = word();
        const std::size_t index = std::find(words.begin(), words.end(), found) - words.begin();
        if (index == N) fail(fmt::format("unknown kind '{}'", found));
        return index;
    }

    std::string name() const {
        std::string text;
        for (std::size_t i = 0; i < rest_.size(); ++i) {
            const bool escaped = rest_[i] == '\\' && i + 1 < rest_.size();
            if (escaped) ++i;
            text += escaped && rest_[i] == 'n' ? '\n' : escaped && rest_[i] == 'r' ? '\r' : rest_[i];
        }
        return text;
    }

    DebugInfo::Place place(const DebugInfo& info) {
        const u32 file = u32(number(0, std::ssize(info.files) - 1));
        return {file, u32(number(1, std::numeric_limits<u32>::max()))};
    }

    int call(const DebugInfo& info) { return int(number(DebugInfo::no_call, std::ssize(info.calls) - 1)); }

    int page(i64 version) { return version < version_with_pages ? no_page : int(number(no_page, last_page)); }

private:
    std::string_view rest_;
    int line_;
};

// Returns the version.
i64 read_header(DebugRecord& record) {
    if (record.word() != debug_info_magic) record.fail("not written by g65asm --debug-info");
    const i64 version = record.number(1, std::numeric_limits<int>::max());
    if (version > latest_version) record.fail(fmt::format("version {} needs a later release", version));
    return version;
}

void read_record(DebugRecord& record, i64 version, DebugInfo& info) {
    const std::string_view kind = record.word();
    if (kind == "directory") {
        info.directory = record.name();
    } else if (kind == "file") {
        info.files.push_back(record.name());
    } else if (kind == "call") {
        const int parent = record.call(info);
        const DebugInfo::Place place = record.place(info);
        info.calls.push_back({record.name(), place, parent});
    } else if (kind == "segment") {
        DebugInfo::Segment& segment = info.segments.emplace_back();
        segment.start = u16(record.number(0, 0xFFFF));
        segment.size = u32(record.number(0, 0x10000 - segment.start));
        segment.used = u32(record.number(0, segment.size));
        segment.bss = record.choice(segment_kinds) != 0;
        segment.page = record.page(version);
        segment.name = record.name();
    } else if (kind == "constant") {
        const i64 value = record.number(std::numeric_limits<i64>::min(), std::numeric_limits<i64>::max());
        info.constants[record.name()] = value;
    } else if (kind == "range") {
        DebugInfo::Range& range = info.ranges.emplace_back();
        range.address = u16(record.number(0, 0xFFFF));
        range.size = u32(record.number(1, 0x10000 - range.address));
        range.kind = DebugInfo::Kind(record.choice(range_kinds));
        range.place = record.place(info);
        range.call = record.call(info);
        range.page = record.page(version);
    }
}

// Only those whose lines start so.
DebugInfo parse_records(std::string_view text, std::string_view start) {
    DebugInfo info;
    text = without_byte_order_mark(text);
    DebugRecord header(take_line(text), 1);
    const i64 version = read_header(header);
    for (int number = 2; !text.empty(); ++number) {
        const std::string_view line = take_line(text);
        if (!line.starts_with(start)) continue;
        DebugRecord record(line, number);
        read_record(record, version, info);
    }
    info.sort_ranges();
    return info;
}

std::pair<int, u16> order_of(const DebugInfo::Range& range) { return {range.page, range.address}; }

int only_page_at(const DebugInfo& info, u16 address) {
    int found = no_page;
    for (const DebugInfo::Segment& segment : info.segments) {
        if (segment.page == no_page || window_of(segment.start) != window_of(address)) continue;
        if (found != no_page && found != segment.page) return no_page;
        found = segment.page;
    }
    return found;
}

}  // namespace

bool DebugInfo::has_pages() const {
    const auto is_paged = [](const auto& part) { return part.page != no_page; };
    return std::ranges::any_of(segments, is_paged) || std::ranges::any_of(ranges, is_paged);
}

void DebugInfo::sort_ranges() { std::ranges::stable_sort(ranges, {}, order_of); }

const DebugInfo::Range* DebugInfo::range_at(u16 address, int page) const {
    for (const int tried : {page == no_page ? only_page_at(*this, address) : page, no_page}) {
        const auto after = std::ranges::upper_bound(ranges, std::pair(tried, address), {}, order_of);
        if (after == ranges.begin()) continue;
        const Range& range = *(after - 1);
        if (range.page == tried && address < range.address + range.size) return &range;
    }
    return nullptr;
}

std::vector<DebugInfo::Call> DebugInfo::macro_chain(const Range& range) const {
    std::vector<Call> chain;
    for (int call = range.call; call != no_call; call = calls[call].parent) chain.push_back(calls[call]);
    return chain;
}

DebugInfo::Place DebugInfo::outermost_place(const Range& range) const {
    Place place = range.place;
    for (int call = range.call; call != no_call; call = calls[call].parent) place = calls[call].place;
    return place;
}

std::string format_debug_info(const DebugInfo& info) {
    const bool paged = info.has_pages();
    const auto page_field = [&](int page) { return paged ? fmt::format(" {}", page) : std::string(); };
    std::string text = fmt::format("{} {}\n", debug_info_magic, paged ? version_with_pages : 1);
    const auto out = std::back_inserter(text);
    if (!info.directory.empty()) fmt::format_to(out, "directory {}\n", escaped_name(info.directory));
    for (const std::string& path : info.files) fmt::format_to(out, "file {}\n", escaped_name(path));
    for (const DebugInfo::Call& call : info.calls) {
        fmt::format_to(out, "call {} {} {} {}\n", call.parent, call.place.file, call.place.line,
                       escaped_name(call.macro));
    }
    for (const DebugInfo::Segment& segment : info.segments) {
        fmt::format_to(out, "segment {} {} {} {}{} {}\n", segment.start, segment.size, segment.used,
                       segment_kinds[segment.bss], page_field(segment.page), escaped_name(segment.name));
    }
    for (const auto& [name, value] : info.constants) fmt::format_to(out, "constant {} {}\n", value, escaped_name(name));
    for (const DebugInfo::Range& range : info.ranges) {
        fmt::format_to(out, "range {} {} {} {} {} {}{}\n", range.address, range.size, range_kinds[u8(range.kind)],
                       range.place.file, range.place.line, range.call, page_field(range.page));
    }
    return text;
}

DebugInfo parse_debug_info(std::string_view text) { return parse_records(text, ""); }

DebugInfo parse_debug_constants(std::string_view text) { return parse_records(text, "constant "); }

}  // namespace l65
