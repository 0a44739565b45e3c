// Follows the ROM's tokenizer and reader through one top-level form. It costs no cycle. FormRecorder drives it.
#pragma once

#include "host/input_stream.hpp"
#include "lisp/inside/trace_handlers.hpp"
#include "lisp/reader/reading.hpp"

namespace l65 {

class ReaderRecorder {
public:
    // The stream is the one that the ROM reads, and must outlive it. The ROM must have the step interface.
    ReaderRecorder(const LispMemory& lisp, const InputStream& source);

    std::vector<u16> addresses(std::vector<u16> others) const { return handlers_.addresses(std::move(others)); }
    // The ROM has found where a form starts.
    void begin_form();
    void on_mark();
    Reading take();

private:
    void take_text();
    void stop();
    void change(ReadChange::Kind kind, Datum datum);
    void change_to_acc(ReadChange::Kind kind);

    void on_token();
    void on_open();
    void on_quote();
    void on_item() { change_to_acc(ReadChange::Kind::Item); }
    void on_close() { change_to_acc(ReadChange::Kind::Close); }
    void on_whole();

    LispMemory lisp_;
    const InputStream& source_;
    TraceHandlers<ReaderRecorder> handlers_;
    Reading reading_;
    bool is_reading_ = false;
    InputStream seen_;  // the source as far as its text has been kept
    bool in_string_ = false;
};

}  // namespace l65
