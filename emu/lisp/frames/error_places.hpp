// What the host adds to the ROM's report of an error: the counts of a wrong call, and a place for each line.
#pragma once

#include "lisp/frames/call_frames.hpp"

namespace l65 {

// What there is to know of the latest error only at the moment that it is raised.
class ErrorNotes {
public:
    static void add_marks(const DebugInterface& rom, std::vector<Location>& marks);
    void observe(const LispMemory& lisp);

    bool is_interrupt() const;
    std::string counts;  // "it takes 2 arguments, and was given 1", or empty

private:
    int code_ = 0;
    std::string culprit_;
    std::string coming_counts_;
};

// The ROM prints a line for each named function and each macro, and asks the host how to end it. The host's answer also
// has lines for the frames that come next and have no name.
class ErrorPlaces {
public:
    ErrorPlaces() = default;
    // `first_place` is what the first line gives, which need not be said again.
    ErrorPlaces(std::vector<CallFrame> frames, std::string first_place)
        : frames_(std::move(frames)), said_{std::move(first_place)} {}

    std::string end_first_line(const std::string& counts);
    std::string end_chain_line(const LispMemory& lisp);

private:
    std::string unnamed_lines(const std::string& latest_name);

    std::vector<CallFrame> frames_;
    std::size_t next_ = 0;
    std::set<std::string> said_;
    bool passed_top_level_ = false;
};

}  // namespace l65
