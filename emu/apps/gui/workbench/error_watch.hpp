// Notes where the latest error that nothing caught came from, without stopping the machine.
#pragma once

#include <functional>

#include "lisp/source/source_tracker.hpp"

namespace l65 {

struct NotedError {
    u64 cycle = 0;
    CallFrame frame;       // the innermost that has source or is the program's
    bool is_seen = false;  // the machine has stopped at it
};

// It passes over Ctrl-C, and a slip in the form that was just typed, of which the terminal shows all there is.
class ErrorWatch : public Follower {
public:
    SourceTracker* tracker = nullptr;
    std::optional<NotedError> latest;
    // Called at every uncaught error, in replays too, before any later follower checks it.
    std::function<void(bool is_notable)> on_error;

    void add_marks(const Machine& machine, std::vector<Location>& marks) override;
    std::optional<std::string> check(const Machine& machine) override;
    void forget_after(u64 cycle) override;

private:
    ErrorNotes notes_;
    u64 noted_until_ = 0;  // so a replay does not bring back an error that has been put away
};

}  // namespace l65
