#include "lisp/source/source_tracker.hpp"

#include "lisp/interface/source_interface.hpp"

namespace l65 {

SourceTracker::SourceTracker(HostDevice& device, const DebugInterface& rom, bool keeps_history)
    : device_(device), rom_(rom), keeps_history_(keeps_history), reader_(device.state, tags_), compiler_(tags_) {
    device.describe_place = [this](const Machine& machine) { return describe_place(machine); };
    device.stored_sources = [this](const Machine& machine) { return stored(machine); };
}

SourceTracker::~SourceTracker() {
    device_.describe_place = nullptr;
    device_.stored_sources = nullptr;
}

std::string SourceTracker::stored(const Machine& machine) {
    StoredSources sources = map.contents(machine.cycles());
    sources.files = files();
    return serialize_sources(sources);
}

void SourceTracker::restore(std::string_view stored_bytes) {
    const StoredSources sources = deserialize_sources(stored_bytes);
    for (const std::shared_ptr<LispSource>& file : sources.files) reader_.add_file(file);
    reader_.resume_files();
    for (const auto& [code, function] : sources.functions) map.add_function(0, code, function);
    for (const auto& function : sources.native) map.add_native(0, function);
}

void SourceTracker::add_marks(const Machine& /*machine*/, std::vector<Location>& marks) {
    marks.insert(marks.end(), {rom_.trace_before, rom_.trace_after, rom_.source->expanded, rom_.source->scanned,
                               rom_.source->uncaught, rom_.trace_collected});
    LostFrames::add_marks(rom_, marks);
    ErrorNotes::add_marks(rom_, marks);
    reader_.add_marks(rom_, marks);
    compiler_.add_marks(rom_, marks);
    translator_.add_marks(rom_, marks);
}

void SourceTracker::observe(const Machine& machine) {
    const SourceInterface& at = *rom_.source;
    if (machine.registers().pc == at.dispatch) return;
    const LispMemory lisp(machine, rom_);
    const u64 now = machine.cycles();
    if (lisp.is_at(rom_.trace_before)) {
        tags_.add_stand_in(lisp, lisp.word_at(rom_.acc), lisp.word_at(rom_.chain));
    } else if (lisp.is_at(rom_.trace_after)) {
        tags_.add_expansion(lisp, lisp.word_at(rom_.chain), lisp.word_at(rom_.acc));
    } else if (lisp.is_at(at.uncaught)) {
        report_cycle_ = now;
    } else if (lisp.is_at(at.expanded)) {
        tags_.add_stand_in(lisp, lisp.word_at(at.form), lisp.word_at(rom_.acc));
    } else if (lisp.is_at(at.scanned)) {
        tags_.replace_form(lisp, lisp.word_at(at.form), lisp.word_at(rom_.acc));
    } else if (lisp.is_at(rom_.trace_collected)) {
        tags_.follow_collection(lisp);
        map.follow_collection(lisp);
        tags_cycle_ = now;
    } else if (lisp.is_at(rom_.trace_error)) {
        misread_ = reader_.position(lisp);
        reader_.abandon();
        compiler_.abandon();
    } else if (lisp.is_at(at.read_start)) {
        tags_cycle_ = now;
    }
    error_.observe(lisp);
    lost_.observe(lisp, map);
    reader_.observe(lisp);
    if (const auto finished = compiler_.observe(lisp)) {
        map.add_function(now, finished->code, finished->function);
        if (on_compiled && finished->function) on_compiled(finished->function);
    }
    if (auto function = translator_.observe(lisp)) map.add_native(now, std::move(function));
    if (!keeps_history_) map.forget_before(now);
}

void SourceTracker::forget_after(u64 cycle) {
    map.forget_after(cycle);
    if (tags_cycle_ > cycle) tags_.forget_from(0);
    reader_.abandon();
    compiler_.abandon();
    translator_.abandon();
}

std::vector<CallFrame> SourceTracker::frames(const LispMemory& lisp, const FrameFocus& focus) {
    const u64 now = lisp.machine().cycles();
    std::vector<CallFrame> all = call_frames(lisp, map, now >= tags_cycle_ ? &tags_ : nullptr, focus);
    if (now == report_cycle_) add_lost_frames(all);
    return all;
}

void SourceTracker::add_lost_frames(std::vector<CallFrame>& frames) const {
    frames.insert(frames.begin(), lost_.frames().begin(), lost_.frames().end());
    if (misread_) frames.insert(frames.begin(), {.kind = CallFrame::Kind::Form, .span = misread_});
}

std::string SourceTracker::describe_place(const Machine& machine) {
    const LispMemory lisp(machine, rom_);
    if (lisp.byte_at(rom_.source->lines_left) != rom_.source->chain_lines) return places_.end_chain_line(lisp);
    std::vector<CallFrame> all = frames(lisp);
    // A call that does not fit its macro is not the fault of the macro's body.
    if (!error_.counts.empty() && !all.empty() && all.front().kind == CallFrame::Kind::MacroBody &&
        all.front().span == all.front().source->span) {
        all.erase(all.begin());
    }
    add_lost_frames(all);
    const InputStream& stream = reader_.stream();
    places_ = ErrorPlaces(std::move(all), stream.name + ':' + std::to_string(stream.form_line));
    return places_.end_first_line(error_.counts);
}

}  // namespace l65
