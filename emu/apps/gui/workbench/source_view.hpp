// Which Lisp text the source panel shows, and where in it.
#pragma once

#include "apps/gui/workbench/source_listing.hpp"
#include "lisp/source/lisp_source.hpp"

namespace l65 {

class SourceView {
public:
    int cursor_line = 0;

    const std::shared_ptr<LispSource>& source() const { return source_; }  // or null
    const SourceListing& listing() const { return listing_; }
    // Goes up with each call of show(), so that the panel scrolls once.
    u64 serial() const { return serial_; }

    void show(std::shared_ptr<LispSource> source, int line) {
        if (source != source_) listing_ = SourceListing(source->text());
        source_ = std::move(source);
        cursor_line = line;
        ++serial_;
    }
    void show(const SourceSpan& span) {
        if (span) show(span.source, span.line);
    }

private:
    std::shared_ptr<LispSource> source_;
    SourceListing listing_;
    u64 serial_ = 0;
};

}  // namespace l65
