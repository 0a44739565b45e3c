#include "host/embedded/embedded.hpp"

#include <fmt/format.h>

#include <map>

#include "host/board_fit.hpp"
#include "host/zstandard.hpp"
#include "support/bytes.hpp"

asm(".pushsection .rodata\n"
    "l65_embedded_begin:\n"
#include "embedded_files.inc"
    "l65_embedded_end:\n"
    ".popsection\n");

extern "C" const char l65_embedded_begin[];
extern "C" const char l65_embedded_end[];

namespace l65 {
namespace {

std::optional<std::string_view> packed_part(const Board& board, std::string_view extension) {
    return embedded_source(fmt::format("{}.{}", board.name, extension));
}

std::string part(const Board& board, std::string_view extension) {
    return decompress_zstandard(packed_part(board, extension).value_or(""));
}

// The built-in board whose ROM runs on this one, or null.
const Board* maker_for(const Board& board) {
    const Board* same_name = builtin_board(board.name);
    const auto serves = [&](const Board* maker) { return packed_part(*maker, "rom") && runs_roms_of(board, *maker); };
    if (same_name != nullptr && serves(same_name)) return same_name;
    for (const std::string& name : builtin_board_names()) {
        if (serves(builtin_board(name))) return builtin_board(name);
    }
    return nullptr;
}

}  // namespace

std::optional<std::string_view> embedded_source(std::string_view path) {
    return find_in_archive({+l65_embedded_begin, +l65_embedded_end}, path);
}

Firmware lisp_firmware(const Board& board) {
    const Board* maker = maker_for(board);
    if (maker == nullptr) {
        throw std::runtime_error(fmt::format(
            "{}: no built-in Lisp ROM has this board's memory and serial chip; give one with --rom", board.name));
    }
    return {part(*maker, "rom"),     part(*maker, "labels"),    part(*maker, "dbg"),
            part(*maker, "modules"), part(*maker, "reference"), fitted_for_lisp(board, *maker)};
}

const Firmware& embedded_firmware(std::string_view board) {
    static std::map<std::string, Firmware> unpacked;
    const std::string name(board);
    if (!unpacked.contains(name)) unpacked.emplace(name, lisp_firmware(load_board(name)));
    return unpacked.at(name);
}

Firmware embedded_if_same(const Firmware& firmware) {
    const Board* maker = maker_for(firmware.board);
    if (maker == nullptr || firmware.rom != part(*maker, "rom")) return firmware;
    const bool same_modules = firmware.modules.empty() || firmware.modules == part(*maker, "modules");
    return same_modules ? lisp_firmware(firmware.board) : firmware;
}

}  // namespace l65
