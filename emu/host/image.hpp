// What save-image writes: RAM, and the firmware that can run it, so that every later release opens it.
//
// The file is "L65IMAGE", a 16-bit version, the 32-bit size of the whole file, a body, and a CRC-32 of all that.
// In version 1 the body is six texts (RAM, ROM, modules, labels, debug information, reference; see bytes.hpp), and the
// board is sbc2. Version 2 adds two (the board's name, and its file), and compresses the body. Version 3 compresses it
// better: see compression.hpp. Version 4 adds a ninth text, the Lisp program's sources.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "host/firmware.hpp"
#include "support/bytes.hpp"

namespace l65 {

class Machine;

struct Image {
    std::string ram;  // at plain addresses, from the lowest; then the RAM pages, if the board has any
    Firmware firmware;
    std::string sources{};  // of the Lisp program: see lisp/source/stored_sources.hpp
};

// With the machine's own ROM and board. Of the debug information, source lines are left out, as the sources are.
Firmware firmware_to_store(const Machine& machine, const Firmware& firmware);

Image capture_image(const Machine& machine, const Firmware& firmware);
// Into a machine of the image's board.
void load_ram(const Image& image, Machine& machine);

std::string serialize_image(const Image& image);

// Throws a FormatError that says why, if the bytes are no image, are damaged or come from a later release.
Image deserialize_image(std::string_view bytes);

// The same, with a FileError.
Image read_image(const std::filesystem::path& path);

}  // namespace l65
