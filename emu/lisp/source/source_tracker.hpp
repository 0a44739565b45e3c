// Follows Lisp from its text to its code, by watching the ROM read, expand, compile and translate it. With that it
// gives the lines of an error's chain their places.
//
//     SourceTracker tracker(hosted.device(), rom);
//     followers.add(tracker);   // or debugger.add_follower(tracker)
#pragma once

#include "debug/follower.hpp"
#include "host/host_device.hpp"
#include "lisp/frames/error_places.hpp"
#include "lisp/frames/lost_frames.hpp"
#include "lisp/source/compiler_follower.hpp"
#include "lisp/source/reader_follower.hpp"
#include "lisp/source/translator_follower.hpp"

namespace l65 {

class SourceTracker : public Follower {
public:
    // Both must outlive it, and the ROM must have a `source` interface. Only a debugger needs the history.
    SourceTracker(HostDevice& device, const DebugInterface& rom, bool keeps_history = false);
    ~SourceTracker() override;
    SourceTracker(const SourceTracker&) = delete;
    SourceTracker& operator=(const SourceTracker&) = delete;

    const DebugInterface& rom() const { return rom_; }
    SourceMap map;
    std::function<void(const std::shared_ptr<const CompiledFunction>&)> on_compiled;

    // The latest text of each file that has been read.
    const std::vector<std::shared_ptr<LispSource>>& files() const { return reader_.files(); }
    // For the places in a console's text that has no name.
    void name_console(std::string name) { reader_.console_name = std::move(name); }
    // Whether the ROM is reading what is typed, as it does at the present.
    bool reads_typed_text() const { return reader_.stream().name.empty(); }

    // What it knows at the cycle that the machine is at, for an image or a snapshot; and the reverse, before it runs.
    std::string stored(const Machine& machine);
    void restore(std::string_view stored_bytes);

    // Innermost first, at the cycle that the machine is at.
    std::vector<CallFrame> frames(const LispMemory& lisp, const FrameFocus& focus = {});

    void add_marks(const Machine& machine, std::vector<Location>& marks) override;
    void observe(const Machine& machine) override;
    void forget_after(u64 cycle) override;
    void forget_before(u64 cycle) override { map.forget_before(cycle); }

private:
    void add_lost_frames(std::vector<CallFrame>& frames) const;
    std::string describe_place(const Machine& machine);

    HostDevice& device_;
    const DebugInterface& rom_;
    bool keeps_history_;
    FormTags tags_;
    u64 tags_cycle_ = 0;  // before which the tags say nothing
    ReaderFollower reader_;
    CompilerFollower compiler_;
    TranslatorFollower translator_;
    ErrorNotes error_;
    LostFrames lost_;
    u64 report_cycle_ = 0;  // of the latest error that nothing caught
    SourceSpan misread_;    // where the reader was at the latest error
    ErrorPlaces places_;
};

}  // namespace l65
