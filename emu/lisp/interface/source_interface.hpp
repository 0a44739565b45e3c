// The part of the debug interface that ties code to its source. It came with version 3.
#pragma once

#include "lisp/interface/rom_names.hpp"

namespace l65 {

struct SourceInterface : ResolvedFields {
    using ResolvedFields::ResolvedFields;

    TracePoint read_open = point("TRACE_READ_OPEN");
    TracePoint read_item = point("TRACE_READ_ITEM");
    TracePoint read_atom = point("TRACE_READ_ATOM");
    TracePoint read_close = point("TRACE_READ_CLOSE");
    TracePoint read_quote = point("TRACE_READ_QUOTE");
    TracePoint read_quoted = point("TRACE_READ_QUOTED");
};

}  // namespace l65
