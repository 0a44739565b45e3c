#include "apps/gui/workbench/rom_files.hpp"

#include "support/files.hpp"

namespace l65 {

std::shared_ptr<const RomProgram> RomFiles::load() const {
    Firmware firmware = read_firmware(rom, board.empty() ? std::optional<Board>() : load_board(board));
    firmware.board.cpu = find_cpu(cpu).value_or(firmware.board.cpu);
    if (!firmware.debug_info.starts_with("g65asm")) firmware.debug_info.clear();  // ld65 also writes NAME.dbg
    if (!labels.empty()) {
        read_labels(labels);  // for an error that names the file
        firmware.labels = read_file(labels);
    }
    if (!debug_info.empty()) firmware.debug_info = read_file(debug_info);
    try {
        const std::filesystem::path beside = std::filesystem::path(debug_info.empty() ? rom : debug_info).parent_path();
        const std::string assembled_in =
            firmware.debug_info.empty() ? "" : parse_debug_info(firmware.debug_info).directory;
        const auto find_source = [beside, assembled_in](const std::string& path) -> std::optional<std::string> {
            for (const std::filesystem::path& directory : {beside / assembled_in, std::filesystem::path(), beside}) {
                try {
                    return read_file(directory / path);
                } catch (const FileError&) {
                    continue;
                }
            }
            return std::nullopt;
        };
        return std::make_shared<RomProgram>(std::move(firmware), false, find_source);
    } catch (const std::runtime_error& error) {
        throw FileError(debug_info.empty() ? "the files beside " + rom : debug_info, error.what());
    }
}

std::vector<std::filesystem::path> RomFiles::paths() const {
    std::vector<std::filesystem::path> all = firmware_files(rom);
    for (const std::string& file : {labels, debug_info, builtin_board(board) ? "" : board}) {
        if (!file.empty()) all.emplace_back(file);
    }
    return all;
}

}  // namespace l65
