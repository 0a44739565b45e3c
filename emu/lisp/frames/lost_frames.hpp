// The frames that led to an error, but are gone by the time it is reported: that of a tail call with the wrong count,
// and those that were unwound before a handler or a finally raised the error again.
#pragma once

#include "lisp/frames/call_frames.hpp"

namespace l65 {

class LostFrames {
public:
    static void add_marks(const DebugInterface& rom, std::vector<Location>& marks);
    void observe(const LispMemory& lisp, SourceMap& map);

    // Of the latest error, innermost first. Those that a collection has passed have no variables.
    const std::vector<CallFrame>& frames() const { return lost_; }

private:
    void check_tail_call(const LispMemory& lisp, SourceMap& map, u16 function, int count);
    void follow_error(const LispMemory& lisp, SourceMap& map);

    std::vector<CallFrame> lost_;
    std::vector<CallFrame> wrong_call_;
    std::vector<CallFrame> at_first_;  // the innermost, when the latest error was first raised
    int code_ = 0;
    std::string culprit_;
    bool is_raised_again_ = false;
};

}  // namespace l65
