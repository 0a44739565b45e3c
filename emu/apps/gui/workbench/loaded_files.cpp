#include "apps/gui/workbench/loaded_files.hpp"

#include <algorithm>

namespace l65 {

std::optional<std::filesystem::path> LoadedFiles::note(const HostEvent& event) {
    const auto command = HostCommand(event.code);
    if (event.kind != HostEvent::Kind::Loaded || (command != HostCommand::Open && command != HostCommand::Require))
        return std::nullopt;
    const std::filesystem::path path = std::filesystem::absolute(event.text).lexically_normal();
    if (event.files == 1) {
        if (std::ranges::count(outermost_, path) == 0) outermost_.push_back(path);
        return latest_ = path;
    }
    std::erase_if(nested_, [&](const Nested& file) { return file.path == path && file.outermost == latest_; });
    nested_.push_back({path, latest_, command == HostCommand::Require});
    return path;
}

LoadedFiles::Paths LoadedFiles::to_reload(const Paths& changed) const {
    Paths files;
    Paths reached = changed;
    for (const Nested& file : nested_) {
        if (std::ranges::count(changed, file.path) == 0) continue;
        reached.push_back(file.outermost);
        if (file.required && std::ranges::count(files, file.path) == 0) files.push_back(file.path);
    }
    for (const std::filesystem::path& path : outermost_) {
        if (std::ranges::count(reached, path) != 0 && std::ranges::count(files, path) == 0) files.push_back(path);
    }
    return files.empty() && !latest_.empty() ? Paths{latest_} : files;
}

}  // namespace l65
