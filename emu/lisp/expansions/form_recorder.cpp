#include "lisp/expansions/form_recorder.hpp"

#include <utility>

#include "lisp/expansions/core_names.hpp"

namespace l65 {

FormRecorder::FormRecorder(const LispMemory& lisp, Reference reference, Job job)
    : lisp_(lisp), steps_(lisp, std::move(reference)), job_(job) {}

void FormRecorder::look_inside(const HostedMachine& hosted, MacroBook known) {
    if (!lisp_.rom().steps) return;
    steps_.look_inside(hosted.firmware(), std::move(known));
    reader_.emplace(lisp_, hosted.device().state.console);
}

void FormRecorder::on_mark() {
    steps_.on_mark();
    if (reader_) reader_->on_mark();
}

void FormRecorder::set_marks(Machine& machine) const {
    for (const u16 address : addresses()) machine.set_mark(address);
}

RecordedForm& FormRecorder::begin_form() {
    steps_.take();
    under_way_ = true;
    return form_.emplace(RecordedForm{.first_cycle = lisp_.machine().cycles()});
}

void FormRecorder::on_event(const HostEvent& event) {
    using Kind = HostEvent::Kind;
    const bool is_report = event.kind == Kind::Text && event.channel == Channel::Error;
    // An error needs no form: there may be a comment that never ends.
    if (!under_way_ && event.kind != Kind::Form && event.kind != Kind::Error && !is_report) return;
    RecordedForm& form = under_way_ && form_ ? *form_ : begin_form();
    const u64 now = lisp_.machine().cycles();
    if (is_report) form.error += event.text;
    if (event.kind == Kind::Form && event.files == 0 && reader_) reader_->begin_form();
    if (event.kind == Kind::Error) steps_.on_uncaught();
    if (event.kind == Kind::Run && event.files == 0) {  // the forms of a loaded file are part of the one that loads it
        steps_.begin_form(job_);
        form.first_cycle = now;
    }
    if (event.kind == Kind::Value) form.value = lisp_.decode(lisp_.word_at(lisp_.rom().acc));
    if (event.kind == Kind::Error) form.value.reset();
    if (event.kind == Kind::Value || event.kind == Kind::Error) form.last_cycle = now;
    if (event.kind == Kind::Ready) under_way_ = false;
}

std::optional<RecordedForm> FormRecorder::take() {
    if (form_) {
        form_->expansion = steps_.take();
        if (job_ == Job::Expand || job_ == Job::ExpandOnce) follow_core_names(form_->expansion, form_->value);
        if (reader_) form_->reading = reader_->take();
        if (under_way_ || form_->last_cycle < form_->first_cycle) form_->last_cycle = lisp_.machine().cycles();
    }
    under_way_ = false;
    return std::exchange(form_, std::nullopt);
}

}  // namespace l65
