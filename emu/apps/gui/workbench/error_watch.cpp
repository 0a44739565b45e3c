#include "apps/gui/workbench/error_watch.hpp"

#include "lisp/interface/source_interface.hpp"

namespace l65 {
namespace {

// A function from an image may have no source, but unlike a built-in one it lies in RAM.
bool is_of_a_program(const DebugInterface& rom, const CallFrame& frame) {
    if (frame.span.is_in_file()) return true;
    if (frame.kind != CallFrame::Kind::Function && frame.kind != CallFrame::Kind::MacroBody) return false;
    const Location code = frame.instruction;
    return code.address < rom.stack_top || (rom.paged && code.page >= rom.paged->first_code_page);
}

}  // namespace

void ErrorWatch::add_marks(const Machine& /*machine*/, std::vector<Location>& marks) {
    ErrorNotes::add_marks(tracker->rom(), marks);
    marks.push_back(tracker->rom().source->uncaught);
}

std::optional<std::string> ErrorWatch::check(const Machine& machine) {
    const LispMemory lisp(machine, tracker->rom());
    notes_.observe(lisp);
    if (!lisp.is_at(lisp.rom().source->uncaught)) return std::nullopt;
    const std::vector<CallFrame> frames = tracker->frames(lisp);
    const auto own =
        std::ranges::find_if(frames, [&](const auto& frame) { return is_of_a_program(lisp.rom(), frame); });
    const bool is_notable = !notes_.is_interrupt() && own != frames.end();
    // A replay may know less of the source than the run did.
    const bool is_latest = latest && latest->cycle == machine.cycles();
    if (!latest || latest->cycle < machine.cycles()) latest.reset();
    if (is_notable && machine.cycles() > noted_until_) {
        latest = {machine.cycles(),
                  *std::find_if(frames.begin(), own, [](const auto& frame) { return bool(frame.span); })};
    }
    noted_until_ = std::max(noted_until_, machine.cycles());
    on_error(is_notable || is_latest);
    return std::nullopt;
}

void ErrorWatch::forget_after(u64 cycle) {
    if (latest && latest->cycle > cycle) latest.reset();
    noted_until_ = std::min(noted_until_, cycle);
}

}  // namespace l65
