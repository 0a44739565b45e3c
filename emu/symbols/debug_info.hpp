// What `g65asm --debug-info FILE` knows about an image: where each byte came from, the segments, and the constants.
//
// The file is text, one record a line. Numbers are decimal, and a name runs to the end of its line, with LF, CR
// and a backslash written as \n, \r and \\. Files and calls are numbered from 0 as they appear; -1 is "no call".
//
//     g65asm-debug-info 2
//     directory PATH
//     file PATH
//     call PARENT FILE LINE MACRO
//     segment START SIZE USED image|bss PAGE NAME
//     constant VALUE NAME
//     range ADDRESS SIZE code|data|space FILE LINE CALL PAGE
//
// A PAGE of -1 is "no page". Version 1 lacks the PAGE fields, and is what a program without pages gets.
// A reader skips records that it does not know, so a new kind of record needs no new version.
#pragma once

#include <map>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "symbols/location.hpp"

namespace l65 {

struct DebugInfoError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

struct DebugInfo {
    static constexpr int no_call = -1;

    struct Place {
        u32 file = 0;  // index into `files`
        u32 line = 0;  // from 1
        bool operator==(const Place&) const = default;
    };
    struct Call {
        std::string macro;
        Place place;           // of the calling line
        int parent = no_call;  // the call that this one was made in; always an earlier one
        bool operator==(const Call&) const = default;
    };
    enum class Kind : u8 {
        Code,   // one instruction, or the two of a lengthened long branch
        Data,   // the data of one line
        Space,  // .res or .align
    };
    struct Range {
        u16 address = 0;
        u32 size = 0;
        Kind kind = Kind::Code;
        Place place;         // in a macro, the line of its body
        int call = no_call;  // the innermost macro call
        int page = no_page;
        bool operator==(const Range&) const = default;
    };
    struct Segment {
        std::string name;
        u16 start = 0;
        u32 size = 0;
        u32 used = 0;
        bool bss = false;
        int page = no_page;
        bool operator==(const Segment&) const = default;
    };

    // Where the assembler ran, as a path from the folder that this file was written to. Empty if it is not known.
    std::string directory;
    std::vector<std::string> files;  // paths as the assembler opened them
    std::vector<Call> calls;
    std::vector<Range> ranges;  // by page, with no page first, and then by address
    std::vector<Segment> segments;
    std::map<std::string, i64, std::less<>> constants;  // every `NAME = value`, named like `outer::NAME`

    bool has_pages() const;
    void sort_ranges();

    // The range that holds `address` in this page or else in none, or null. Given no page, it takes the only one that
    // has a segment in that window, if there is just one.
    const Range* range_at(u16 address, int page = no_page) const;
    // The macro calls that led to `range`, innermost first.
    std::vector<Call> macro_chain(const Range& range) const;
    // The line outside any macro that led to `range`.
    Place outermost_place(const Range& range) const;

    bool operator==(const DebugInfo&) const = default;
};

std::string format_debug_info(const DebugInfo& info);

// Throws DebugInfoError, with the line at fault. Every index in the result is valid.
DebugInfo parse_debug_info(std::string_view text);
// The same for the constants alone, in a fraction of the time.
DebugInfo parse_debug_constants(std::string_view text);

}  // namespace l65
