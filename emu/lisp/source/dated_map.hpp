// A map that can show what it held at an earlier cycle.
#pragma once

#include <deque>
#include <map>

#include "support/types.hpp"

namespace l65 {

// A Value is a pointer, and null stands for no entry.
template <class Key, class Value>
class DatedMap {
public:
    const std::map<Key, Value>& shown() const { return shown_; }
    // Changes whenever what is shown does.
    u64 revision() const { return revision_; }

    // Changes must come in the order of their cycles.
    void set(u64 cycle, const Key& key, Value value) {
        show(cycle);
        changes_.push_back({cycle, key, std::move(value)});
        show(cycle);
    }

    // With the changes of that cycle made.
    void show(u64 cycle) {
        while (made_ < changes_.size() && changes_[made_].cycle <= cycle) swap_in(changes_[made_++]);
        while (made_ > 0 && changes_[made_ - 1].cycle > cycle) swap_in(changes_[--made_]);
    }

    void forget_after(u64 cycle) {
        show(cycle);
        changes_.resize(made_);
    }

    void forget_before(u64 cycle) {
        for (; made_ > 0 && changes_.front().cycle < cycle; --made_) changes_.pop_front();
    }

private:
    struct Change {
        u64 cycle = 0;
        Key key{};
        Value other{};  // the new value, or once the change is made, the old
    };

    void swap_in(Change& change) {
        std::swap(shown_[change.key], change.other);
        if (!shown_[change.key]) shown_.erase(change.key);
        ++revision_;
    }

    std::map<Key, Value> shown_;
    std::deque<Change> changes_;
    std::size_t made_ = 0;
    u64 revision_ = 0;
};

}  // namespace l65
