#include "apps/gui/workbench/file_watch.hpp"

#include <algorithm>
#include <utility>

#include "support/files.hpp"

namespace l65 {
namespace {

std::optional<std::string> bytes_if_readable(const std::filesystem::path& path) {
    std::error_code error;
    try {
        return is_regular_file(path, error) ? read_file(path) : std::optional<std::string>();
    } catch (const FileError&) {
        return std::nullopt;
    }
}

}  // namespace

void FileWatch::watch(const std::filesystem::path& path) {
    const auto known = std::ranges::find(files_, path, &File::path);
    (known != files_.end() ? *known : files_.emplace_back()) = File{path, bytes_if_readable(path)};
}

bool FileWatch::look() {
    bool differs = false;
    for (File& file : files_) {
        std::error_code error;
        const std::pair stamp{last_write_time(file.path, error), file_size(file.path, error)};
        // Two writes within one tick of the file system's clock leave one stamp.
        const bool is_settled = stamp.first < std::filesystem::file_time_type::clock::now() - std::chrono::seconds(3);
        if (is_settled && file.stamp == stamp) continue;
        file.stamp = stamp;
        const std::optional<std::string> bytes = bytes_if_readable(file.path);
        const bool changed = bytes && bytes != file.loaded;
        differs |= std::exchange(file.changed, changed) != changed;
    }
    return differs;
}

std::vector<std::filesystem::path> FileWatch::changed() const {
    std::vector<std::filesystem::path> paths;
    for (const File& file : files_) {
        if (file.changed) paths.push_back(file.path);
    }
    return paths;
}

}  // namespace l65
