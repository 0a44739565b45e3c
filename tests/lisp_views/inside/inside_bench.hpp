#pragma once

#include "lisp/expansions/form_recorder.hpp"
#include "lisp/inside/inside_view.hpp"
#include "lisp_views/lisp_bench.hpp"
#include "lisp_views/stepper/walk.hpp"

namespace l65 {

// Expands text on one machine, with one recorder that looks inside all of it.
struct InsideBench : LispBench {
    FormRecorder recorder{lisp, program().reference, Job::Expand};
    RecordedForm last;

    InsideBench() {
        recorder.look_inside(hosted);
        recorder.set_marks(hosted.machine());
    }

    const RecordedForm& record(const std::string& text) {
        CAPTURE(text);
        REQUIRE(hosted.run(InputStream::of_text(text), {.job = Job::Expand, .max_cycles = 500'000'000}, recorder) ==
                RunEnd::Finished);
        return last = recorder.take().value_or(RecordedForm{});
    }

    // Of the last form.
    const ExpansionStep& first_step(const std::string& text) {
        record(text);
        CAPTURE(text);
        CAPTURE(last.error);
        REQUIRE(!last.expansion.steps.empty());
        return last.expansion.steps.front();
    }

    static std::string bindings_of(const ExpansionStep& step) {
        std::string text;
        for (const ParameterBinding& binding : step.bindings)
            text += (text.empty() ? "" : ", ") + binding.name + " = " + binding.text();
        return text;
    }
    std::string bindings(const std::string& text) { return bindings_of(first_step(text)); }

    static std::string events_of(const ExpansionStep& step) {
        std::string text = "\n";
        for (const InsideEvent& event : step.inside.events)
            text += std::string(2 * event.indent, ' ') + event_code(event) + ' ' + event_outcome(event) + '\n';
        return text;
    }
    std::string events(const std::string& text) { return events_of(first_step(text)); }
};

}  // namespace l65
