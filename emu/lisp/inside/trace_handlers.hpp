// A follower's member functions, each for a trace point.
#pragma once

#include <vector>

#include "lisp/values/lisp_memory.hpp"

namespace l65 {

template <class Follower>
class TraceHandlers {
public:
    using Handler = void (Follower::*)();

    void add(TracePoint point, Handler handler) { handlers_.emplace_back(point, handler); }

    std::vector<u16> addresses(std::vector<u16> others = {}) const {
        for (const auto& [point, handler] : handlers_) others.push_back(point.address);
        return others;
    }

    // Calls those that PC is at.
    void run(Follower& follower, const LispMemory& lisp) const {
        const u16 pc = lisp.machine().registers().pc;
        for (const auto& [point, handler] : handlers_) {
            if (point.address == pc && lisp.is_at(point)) (follower.*handler)();
        }
    }

private:
    std::vector<std::pair<TracePoint, Handler>> handlers_;
};

}  // namespace l65
