#include "apps/lisp6502/test/test_command.hpp"

#include <algorithm>

#include "apps/lisp6502/rom_test/rom_test_runner.hpp"
#include "apps/lisp6502/test/case_runner.hpp"
#include "host/firmware.hpp"
#include "support/exit_status.hpp"
#include "support/text.hpp"

namespace l65 {
namespace {

bool is_test_file(const std::filesystem::path& path) {
    return equal_in_any_case(path.extension().string(), ".lisp") || is_rom_test_file(path.string());
}

std::vector<std::string> test_files_in(const std::vector<std::string>& paths) {
    std::vector<std::string> files;
    for (const std::string& path : paths) {
        std::error_code error;
        if (!std::filesystem::is_directory(path, error)) {
            if (equal_in_any_case(std::filesystem::path(path).extension().string(), ".toml") &&
                !is_rom_test_file(path)) {
                throw UsageError(path + ": the name of a ROM test file must end with .test.toml");
            }
            files.push_back(path == "-" ? "/dev/stdin" : path);
            continue;
        }
        const auto earlier = std::ssize(files);
        for (const auto& entry : std::filesystem::recursive_directory_iterator(path)) {
            if (is_test_file(entry.path()) && entry.is_regular_file()) files.push_back(entry.path().string());
        }
        std::sort(files.begin() + earlier, files.end());
    }
    return files;
}

}  // namespace

int run_tests(const MachineOptions& machine, const TestOptions& options) {
    const std::vector<std::string> files = test_files_in(options.paths);
    TestRun run(options);
    run.add_inputs({files.begin(), files.end()});
    if (machine.rom) run.add_inputs(firmware_files(*machine.rom));
    if (machine.board && builtin_board(*machine.board) == nullptr) run.add_inputs({*machine.board});
    if (machine.restore) run.add_inputs({*machine.restore});
    std::vector<std::string> lisp_files = files;
    std::erase_if(lisp_files, is_rom_test_file);
    RomTestRunner roms({.board = machine.board, .include_directories = machine.include},
                       machine.max_cycles.value_or(usual_case_cycles), options.coverage.has_value());
    for (const std::string& file : files) {
        if (is_rom_test_file(file)) roms.read(file, run);
    }
    std::optional<CaseRunner> cases;
    if (!lisp_files.empty()) cases.emplace(machine, lisp_files, options.coverage.has_value());
    run.begin();
    for (const std::string& file : files) {
        if (is_rom_test_file(file)) {
            roms.run(file, run);
        } else if (cases) {
            cases->run(file, run);
        }
    }
    return run.finish(machine.stats, (cases ? cases->coverage() : "") + roms.coverage());
}

}  // namespace l65
