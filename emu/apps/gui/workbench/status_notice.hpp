// A remark in the status line. It lapses when the panels turn to another machine, expansion or step.
#pragma once

#include <tuple>

#include "apps/gui/workbench/workbench.hpp"

namespace l65 {

class StatusNotice {
public:
    explicit StatusNotice(Workbench& bench) : bench_(bench) {}

    void show(std::string words) {
        words_ = std::move(words);
        scene_ = scene();
    }
    void clear() { words_.clear(); }
    // Once a frame. Empty if there is none.
    const std::string& text() {
        if (scene_ != scene()) clear();
        return words_;
    }

private:
    using Scene = std::tuple<bool, bool, u64>;

    Scene scene() const {
        const Stepper* stepper = bench_.stepper();
        return {bench_.showing_copy, bench_.recording() != nullptr, stepper != nullptr ? stepper->revision() : 0};
    }

    Workbench& bench_;
    std::string words_;
    Scene scene_;
};

}  // namespace l65
