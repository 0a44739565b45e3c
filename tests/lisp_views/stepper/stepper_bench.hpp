#pragma once

#include "lisp_views/lisp_bench.hpp"
#include "lisp_views/stepper/walk.hpp"

namespace l65 {

// Steps forms on copies of a Lisp that has just started.
struct StepperBench : LispBench {
    static inline const std::string either = "(defmacro either (a b) `(let ((tmp ,a)) (if tmp tmp ,b))) ";

    StepperBench() { evaluate("nil"); }

    Stepper& step(const std::string& text, bool hide_builtins = false) { return start(text, {}, {hide_builtins}); }
    Stepper& step_without_hygiene(const std::string& text) { return start(text, false, {}); }

    Stepper& start(const std::string& text, std::optional<bool> hygiene, StepFilter filter) {
        latest = std::make_unique<Stepper>(
            std::make_unique<ExpandingCopy>(program(), hosted.machine().snapshot(), Sandbox{}, text, hygiene),
            std::move(filter));
        return *latest;
    }

    static Stepper& evaluated(Stepper& stepper) {
        while (stepper.is_evaluating()) stepper.evaluate(250'000);
        return stepper;
    }

    std::unique_ptr<Stepper> latest;
};

}  // namespace l65
