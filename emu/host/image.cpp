#include "host/image.hpp"

#include <fmt/format.h>

#include "host/compression.hpp"
#include "machine/machine.hpp"
#include "support/crc32.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

namespace l65 {
namespace {

constexpr std::string_view image_signature = "L65IMAGE";
constexpr u32 image_version = 4;
constexpr std::size_t image_header_size = image_signature.size() + 2 + 4;
constexpr std::size_t image_checksum_size = 4;

template <class AnyImage>
auto image_sections(AnyImage& image) {
    auto& firmware = image.firmware;
    return std::array{&image.ram,       &firmware.rom,        &firmware.modules,
                      &firmware.labels, &firmware.debug_info, &firmware.reference};
}

std::vector<u16> plain_ram_addresses(const Board& board) {
    std::vector<u16> addresses;
    for (unsigned address = 0; address <= 0xFFFF; ++address) {
        if (board.answer_at(address) == Board::Answer::Ram) addresses.push_back(address);
    }
    return addresses;
}

int ram_pages(const Board& board) { return board.is_paged() ? page_count - first_ram_page : 0; }

std::string without_source_lines(std::string_view debug_info) {
    std::string kept;
    for (const std::string_view line : split(debug_info, '\n')) {
        const auto is_a = [&](std::string_view record) { return line.starts_with(record); };
        if (!is_a("range ") && !is_a("call ") && !is_a("file ") && !is_a("directory ")) kept.append(line) += '\n';
    }
    return kept;
}

Image read_body(std::string_view body, u32 version) {
    const std::string unpacked = stored_body(body, version);
    ByteReader reader{unpacked};
    Image image;
    for (std::string* section : image_sections(image)) *section = reader.text();
    Board& board = image.firmware.board;
    if (version >= 2) {
        const std::string name(reader.text());
        board = parse_board(reader.text(), name);
    }
    if (version >= 4) image.sources = reader.text();
    const std::size_t ram_size = plain_ram_addresses(board).size() + std::size_t(ram_pages(board)) * page_size;
    if (image.ram.size() != ram_size || image.firmware.rom.size() != board.rom_size()) {
        throw FormatError("its memory has the wrong size");
    }
    return image;
}

}  // namespace

Firmware firmware_to_store(const Machine& machine, const Firmware& firmware) {
    return {machine.rom_image(), firmware.labels,    without_source_lines(firmware.debug_info),
            firmware.modules,    firmware.reference, machine.board()};
}

Image capture_image(const Machine& machine, const Firmware& firmware) {
    Image image{"", firmware_to_store(machine, firmware)};
    for (const u16 address : plain_ram_addresses(machine.board())) image.ram += char(machine.peek(address));
    for (int page = 0; page < ram_pages(machine.board()); ++page) {
        const std::span<const u8> bytes = machine.page_bytes(first_ram_page + page);
        image.ram.append(bytes.begin(), bytes.end());
    }
    return image;
}

void load_ram(const Image& image, Machine& machine) {
    ByteReader ram{image.ram};
    for (const u16 address : plain_ram_addresses(machine.board())) machine.poke(address, ram.number<u8>(1));
    for (int page = 0; page < ram_pages(machine.board()); ++page) {
        machine.load_page(first_ram_page + page, ram.take(page_size));
    }
}

std::string serialize_image(const Image& image) {
    ByteWriter body;
    for (const std::string* section : image_sections(image)) body.text(*section);
    body.text(image.firmware.board.name);
    body.text(format_board(image.firmware.board));
    body.text(image.sources);
    const std::string packed = compress(body.bytes, image.firmware.reference);
    ByteWriter file{std::string(image_signature)};
    file.number(image_version, 2);
    file.number(image_header_size + packed.size() + image_checksum_size);
    file.bytes += packed;
    file.number(crc32(file.bytes));
    return file.bytes;
}

Image deserialize_image(std::string_view bytes) {
    if (bytes.empty()) throw FormatError("empty, so not a lisp6502 image");
    if (!image_signature.starts_with(bytes.substr(0, image_signature.size())))
        throw FormatError("not a lisp6502 image");
    if (bytes.size() < image_header_size + image_checksum_size) throw FormatError("the image is cut short");
    const std::string_view checked = bytes.substr(0, bytes.size() - image_checksum_size);
    ByteReader reader{checked.substr(image_signature.size())};
    const u32 version = reader.number(2);
    if (version > image_version) {
        throw FormatError(fmt::format("the image has version {}: it is damaged or needs a later release", version));
    }
    if (const u32 size = reader.number(); bytes.size() < size) {
        throw FormatError(fmt::format("the image is cut short: {} of {} bytes", bytes.size(), size));
    }
    if (ByteReader{bytes.substr(checked.size())}.number() != crc32(checked)) {
        throw FormatError("the image is damaged: its checksum is wrong");
    }
    try {
        return read_body(reader.bytes, version);
    } catch (const std::runtime_error& error) {
        throw FormatError(fmt::format("the image is damaged: {}", error.what()));
    }
}

Image read_image(const std::filesystem::path& path) {
    try {
        return deserialize_image(read_file(path));
    } catch (const FormatError& error) {
        throw FileError(path, error.what());
    }
}

}  // namespace l65
