// Notices when files no longer hold what they held.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace l65 {

class FileWatch {
public:
    // Takes the file as it is now, or its absence, for what has been loaded.
    void watch(const std::filesystem::path& path);
    bool empty() const { return files_.empty(); }

    // Looks at the files, and returns whether changed() now gives something else.
    bool look();
    // In the order in which they were first watched. A file that is missing, as it may be while it is saved, is left
    // out.
    std::vector<std::filesystem::path> changed() const;

private:
    struct File {
        std::filesystem::path path;
        std::optional<std::string> loaded{};
        std::optional<std::pair<std::filesystem::file_time_type, std::uintmax_t>> stamp{};  // at the last look
        bool changed = false;
    };

    std::vector<File> files_;
};

}  // namespace l65
