#include "apps/gui/workbench/lisp_session.hpp"

#include "support/text.hpp"

namespace l65 {

void LispSession::attach(DebuggedMachine& machine, const RomProgram& program) {
    detach();
    if (!program.lisp.rom || !program.lisp.rom->source) return;
    machine_ = &machine;
    program_ = &program;
    machine.debugger.add_follower(errors_);
    debugger_ = std::make_unique<LispDebugger>(machine, *program.lisp.rom);
    debugger_->breakpoints = std::exchange(kept_breakpoints_, {});
    // A file's breakpoints must have moved before any of its new code runs.
    debugger_->tracker.on_compiled = [this](const auto& /*function*/) { follow_files(); };
    errors_.tracker = &debugger_->tracker;
    errors_.on_error = [this](bool is_notable) {
        debugger_->stops_at_errors = is_notable && (stops_at_errors || is_revisiting_);
    };
    profile_ = std::make_unique<LispProfile>(debugger_->tracker);
    if (is_profiling_) machine.debugger.add_follower(*profile_);
}

void LispSession::detach() {
    if (!debugger_) return;
    machine_->debugger.remove_follower(*profile_);
    machine_->debugger.remove_follower(errors_);
    kept_breakpoints_ = std::move(debugger_->breakpoints);
    for (LispBreakpoint& point : kept_breakpoints_) point.hits.clear();
    profile_.reset();
    debugger_.reset();
    errors_ = {};
    followed_.reset();
    evaluated_.clear();
}

void LispSession::follow() {
    if (!debugger_) return;
    follow_files();
    const Debugger& machine = machine_->debugger;
    const std::optional<u64> now = machine.paused() ? std::optional(machine.revision()) : std::nullopt;
    if (std::exchange(followed_, now) == now) return;
    evaluated_.clear();
    if (!now) return;
    is_revisiting_ = false;
    if (stop() != nullptr) ++stops_;
    if (errors_.latest && errors_.latest->cycle == machine.timeline().now()) errors_.latest->is_seen = true;
    choose_frame(debugger_->likely_frame());
}

void LispSession::step(LispStep kind) {
    if (!debugger_) return;
    debugger_->step(kind, frame() != nullptr ? frame_ : 0);
    followed_.reset();
    follow();
}

void LispSession::pause() {
    if (debugger_) debugger_->pause();
    follow();
}

const std::vector<CallFrame>& LispSession::frames() {
    static const std::vector<CallFrame> none;
    return debugger_ ? debugger_->frames() : none;
}

const CallFrame* LispSession::frame() {
    return debugger_ && machine_->debugger.paused() && frame_ < frames().size() ? &frames()[frame_] : nullptr;
}

void LispSession::choose_frame(std::size_t number) {
    frame_ = number;
    if (number < frames().size()) view.show(frames()[number].span);
}

bool LispSession::is_at_a_caller() { return debugger_ && frame_ > debugger_->likely_frame(); }

void LispSession::evaluate(const std::string& form) {
    if (!debugger_ || trimmed(form).empty()) return;
    const bool can_be_copied = machine_->debugger.paused() || machine_->debugger.waiting_for_input();
    evaluated_.push_back({form, can_be_copied ? debugger_->evaluate(frame_, form)
                                              : Evaluation{.error = "the program is running: pause it first"}});
}

const NotedError* LispSession::passed_error() const {
    return errors_.latest && errors_.latest->cycle < machine_->debugger.timeline().now() ? &*errors_.latest : nullptr;
}

void LispSession::revisit_error() {
    if (!errors_.latest) return;
    machine_->debugger.go_to_cycle(errors_.latest->cycle - 1);
    machine_->debugger.resume();
    is_revisiting_ = true;
}

void LispSession::set_profiling(bool is_on) {
    if (std::exchange(is_profiling_, is_on) == is_on || !profile_) return;
    profile_->forget_after(0);
    is_on ? machine_->debugger.add_follower(*profile_) : machine_->debugger.remove_follower(*profile_);
}

}  // namespace l65
