// A machine at any cycle, in a file that every later release opens.
//
// It is "L65SNAPS", a 16-bit version, a body, and a CRC-32 of all that. The body is a byte that is 1 for the Lisp and 0
// for another ROM, and seven texts (the machine, the host device, modules, labels, debug information, reference and the
// terminal's last lines; see support/bytes.hpp). Version 2 compresses the body, and its machine has a board and pages.
// Version 3 compresses it better (see host/compression.hpp), and may end with an archive of another ROM's sources,
// or for the Lisp with its program's (see lisp/source/stored_sources.hpp).
#pragma once

#include "host/hosted_machine.hpp"

namespace l65 {

struct SnapshotFile {
    static constexpr std::string_view signature = "L65SNAPS";

    HostedState state;
    Firmware firmware;  // its ROM and its board are the machine's
    bool is_lisp = false;
    std::string terminal_text;
    std::string sources{};
};

std::string serialize_snapshot(const SnapshotFile& snapshot);

// Throws a std::runtime_error that says why, if the bytes are no snapshot, are damaged or come from a later release.
SnapshotFile deserialize_snapshot(std::string_view bytes);

}  // namespace l65
