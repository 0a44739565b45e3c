// Numbers for objects in the heap, which stay with them when the collector moves them.
#pragma once

#include <map>

#include "lisp/values/lisp_memory.hpp"

namespace l65 {

// Where a collection has put objects. PC must be at TRACE_COLLECTED, when its marks still say which cells lived.
class MovedObjects {
public:
    explicit MovedObjects(const LispMemory& lisp) : lisp_(lisp), cell_(lisp.rom().first_cell()) {}

    // Nothing if it was garbage. Ask in rising order.
    std::optional<u16> place_of(u16 object);

    // The same map, with its keys moved and the garbage gone.
    template <class Value>
    std::map<u16, Value> move_keys(const std::map<u16, Value>& before) {
        std::map<u16, Value> after;
        for (const auto& [object, value] : before) {
            if (const std::optional<u16> place = place_of(object)) after.emplace_hint(after.end(), *place, value);
        }
        return after;
    }

private:
    bool is_marked(int cell) const;

    const LispMemory& lisp_;
    int cell_;
    int dead_bytes_ = 0;
};

class ObjectNumbers {
public:
    // From 1. An object that has none gets the next.
    int of(u16 object) { return numbers_.contains(object) ? numbers_[object] : renumber(object); }
    // 0 if it has none.
    int find(u16 object) const;
    int renumber(u16 object) { return numbers_[object] = ++latest_; }

    // With PC at TRACE_COLLECTED.
    void follow_collection(const LispMemory& lisp) { numbers_ = MovedObjects(lisp).move_keys(numbers_); }

private:
    std::map<u16, int> numbers_;
    int latest_ = 0;
};

}  // namespace l65
