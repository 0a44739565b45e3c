#include "apps/gui/workbench/snapshot_file.hpp"

#include <fmt/format.h>

#include "host/compression.hpp"
#include "support/bytes.hpp"
#include "support/crc32.hpp"

namespace l65 {
namespace {

constexpr u32 snapshot_version = 3;

template <class AnySnapshot>
auto snapshot_texts(AnySnapshot& snapshot) {
    auto& firmware = snapshot.firmware;
    return std::array{&firmware.modules, &firmware.labels, &firmware.debug_info, &firmware.reference,
                      &snapshot.terminal_text};
}

}  // namespace

std::string serialize_snapshot(const SnapshotFile& snapshot) {
    ByteWriter body;
    body.number(snapshot.is_lisp ? 1 : 0, 1);
    body.text(serialize_state(snapshot.state.machine));
    body.text(serialize_host_state(snapshot.state.host));
    for (const std::string* text : snapshot_texts(snapshot)) body.text(*text);
    body.text(snapshot.sources);
    ByteWriter file{std::string(SnapshotFile::signature)};
    file.number(snapshot_version, 2);
    file.bytes += compress(body.bytes, snapshot.firmware.reference);
    file.number(crc32(file.bytes));
    return file.bytes;
}

SnapshotFile deserialize_snapshot(std::string_view bytes) {
    constexpr std::size_t checksum_size = 4;
    if (!bytes.starts_with(SnapshotFile::signature)) throw FormatError("not a lisp6502 snapshot");
    if (bytes.size() < SnapshotFile::signature.size() + 2 + checksum_size)
        throw FormatError("the snapshot is cut short");
    const std::string_view checked = bytes.substr(0, bytes.size() - checksum_size);
    if (ByteReader{bytes.substr(checked.size())}.number() != crc32(checked)) {
        throw FormatError("the snapshot is damaged or cut short");
    }
    ByteReader reader{checked.substr(SnapshotFile::signature.size())};
    const u32 version = reader.number(2);
    if (version > snapshot_version) {
        throw FormatError(fmt::format("the snapshot has version {}, from a later release", version));
    }
    const std::string unpacked = stored_body(reader.bytes, version);
    reader.bytes = unpacked;
    SnapshotFile snapshot;
    snapshot.is_lisp = reader.number(1) != 0;
    snapshot.state.machine = deserialize_state(reader.text());
    snapshot.state.host = deserialize_host_state(reader.text());
    for (std::string* text : snapshot_texts(snapshot)) *text = reader.text();
    if (!reader.bytes.empty()) snapshot.sources = reader.text();
    const auto machine = std::make_unique<Machine>(snapshot.state.machine);
    snapshot.firmware.rom = machine->rom_image();
    snapshot.firmware.board = machine->board();
    return snapshot;
}

}  // namespace l65
