// How images and snapshots are compressed. Most of one is its ROM, and a fifth of a paged ROM is help that the
// reference has too.
//
// The bytes are two texts (see support/bytes.hpp), each a 32-bit size and a raw LZMA2 stream. The first is the
// reference. The second is the body, and starts with a dictionary of that reference and its help_pages.
#pragma once

#include <string>
#include <string_view>

#include "support/types.hpp"

namespace l65 {

std::string compress(std::string_view body, std::string_view reference = {});

// Gives the body. Throws a FormatError unless the bytes are whole, and it has at most 256 MB.
std::string decompress(std::string_view bytes);

// Version 1 of an image or a snapshot has a plain body, version 2 one of Zstandard, and later ones the above.
std::string stored_body(std::string_view bytes, u32 version);

}  // namespace l65
