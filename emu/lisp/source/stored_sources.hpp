// What is known of a machine's source, as images and snapshots keep it.
//
// It is a byte with the version, 1, and then three lists, each after its count: the texts, the compiled functions, and
// the native ones. Numbers and texts are as in support/bytes.hpp. A span has the number of its text, from 1, or 0.
#pragma once

#include "lisp/source/compiled_function.hpp"

namespace l65 {

struct StoredSources {
    std::vector<std::shared_ptr<LispSource>> files;  // the latest text of each
    std::vector<std::pair<Location, std::shared_ptr<const CompiledFunction>>> functions;
    std::vector<std::shared_ptr<const NativeFunction>> native;  // by address
};

std::string serialize_sources(const StoredSources& sources);
// The program runs without them, so bytes that are of another version or make no sense give none.
StoredSources deserialize_sources(std::string_view bytes);

}  // namespace l65
