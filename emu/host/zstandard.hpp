// Zstandard, for the embedded ROMs, which must be quick to open, and for version 2 of images and snapshots.
#pragma once

#include <string>
#include <string_view>

namespace l65 {

// Throws a FormatError unless the bytes are one whole frame, of at most 256 MB.
std::string decompress_zstandard(std::string_view bytes);

}  // namespace l65
