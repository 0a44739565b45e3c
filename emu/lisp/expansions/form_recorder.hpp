// Follows a run form by form, and keeps what the expander did to the latest. Every front end records through this.
//
//     FormRecorder recorder(LispMemory(hosted.machine(), rom), reference, Job::Expand);
//     recorder.look_inside(hosted);
//     recorder.set_marks(hosted.machine());
//     hosted.run(InputStream::of_text("(when a b)"), {.job = Job::Expand}, recorder);
//     recorder.take()->expansion.steps;
#pragma once

#include "host/hosted_machine.hpp"
#include "lisp/expansions/expansion_recorder.hpp"
#include "lisp/reader/reader_recorder.hpp"

namespace l65 {

struct RecordedForm {
    Expansion expansion{};
    std::optional<Datum> value{};  // with an expanding job, the plain code
    std::string error{};           // the ROM's whole report, or empty
    u64 first_cycle = 0;           // once the form had been read
    u64 last_cycle = 0;            // of its value or error; if it has neither, the cycle at which it was taken
    Reading reading{};
};

class FormRecorder : public RunListener {
public:
    // `job` is what the machine does with each form.
    FormRecorder(const LispMemory& lisp, Reference reference, Job job);

    // Records also how each form is read, and each step's bindings and inside, unless the ROM is too old to tell.
    // `known` has the macros that were defined before. The machine must outlive the recorder.
    void look_inside(const HostedMachine& hosted, MacroBook known = {});

    // Where on_mark() must be called.
    std::vector<u16> addresses() const { return reader_ ? reader_->addresses(steps_.addresses()) : steps_.addresses(); }
    void set_marks(Machine& machine) const;

    void on_event(const HostEvent& event) override;
    void on_mark() override;

    // Whether the latest form ended in an error, and the Lisp is back at its top level.
    bool has_failed() const { return form_ && !under_way_ && !form_->error.empty(); }
    // The latest form, even if it is still under way. Nothing if none has begun since the last call.
    std::optional<RecordedForm> take();

private:
    RecordedForm& begin_form();

    LispMemory lisp_;
    ExpansionRecorder steps_;
    std::optional<ReaderRecorder> reader_;
    Job job_;
    std::optional<RecordedForm> form_;
    bool under_way_ = false;
};

}  // namespace l65
