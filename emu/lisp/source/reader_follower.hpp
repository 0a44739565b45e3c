// Watches the ROM's reader take a top-level form, and notes where in the text each of its parts lies.
#pragma once

#include "host/host_state.hpp"
#include "lisp/source/read_form.hpp"

namespace l65 {

class ReaderFollower {
public:
    // Both must outlive it.
    ReaderFollower(const HostState& host, FormTags& tags) : host_(host), tags_(tags) {}

    std::string console_name;  // for the console's text, if it has none

    void add_marks(const DebugInterface& rom, std::vector<Location>& marks) const;
    void observe(const LispMemory& lisp);
    void abandon() { open_.clear(); }

    // The latest text of each file, in the order in which they were first read.
    const std::vector<std::shared_ptr<LispSource>>& files() const { return files_; }
    void add_file(const std::shared_ptr<LispSource>& file);
    // A snapshot has only the rest of each file that was being loaded. This finds that in the whole.
    void resume_files();
    // Where it is in the middle of a form; or at the end of the text, where that form starts.
    SourceSpan position(const LispMemory& lisp) const;
    const InputStream& stream() const { return host_.files.empty() ? host_.console : host_.files.back(); }

private:
    // A text that is being read.
    struct Reading {
        std::shared_ptr<const std::string> text;
        std::shared_ptr<LispSource> source;
        std::size_t skipped = 0;  // bytes of the source that come before the text
    };

    bool reads_serial_console() const { return host_.files.empty() && (host_.flags & host_flag::batch) == 0; }
    void start(const LispMemory& lisp);
    std::shared_ptr<LispSource> source_of_stream();
    void add_line(const LispMemory& lisp);
    u32 offset(const LispMemory& lisp) const;
    SourceSpan span(u32 begin, u32 end) const { return {source_, begin, end, source_->line_of(begin)}; }
    void open(u32 end_of_mark);
    void add_item(const LispMemory& lisp, u32 end);
    void close(const LispMemory& lisp, u32 end);

    const HostState& host_;
    FormTags& tags_;
    std::vector<std::shared_ptr<LispSource>> files_;
    std::vector<Reading> readings_;  // by the number of files being loaded
    std::shared_ptr<LispSource> source_;
    std::size_t line_offset_ = 0;                  // of the serial console's line
    std::vector<std::shared_ptr<ReadForm>> open_;  // the first stands for the top level
};

}  // namespace l65
