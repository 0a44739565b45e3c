#include "apps/gui/workbench/settings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "support/files.hpp"
#include "support/xdg.hpp"

namespace l65 {
namespace {

constexpr int settings_version = 1;

template <class AnySettings, class Visitor>
void for_each_setting(AnySettings& settings, const Visitor& visit) {
    visit("layout", settings.layout);
    visit("splits", settings.splits);
    visit("window_width", settings.window_width);
    visit("window_height", settings.window_height);
    visit("font_size", settings.font_size);
    visit("font", settings.font);
    visit("clock_hz", settings.clock_hz);
    visit("hide_builtins", settings.hide_builtins);
    visit("stop_at_errors", settings.stop_at_errors);
    visit("hint_seen", settings.hint_seen);
    visit("history", settings.history);
}

Settings parse_settings(const std::string& text) {
    const auto json = nlohmann::json::parse(text, nullptr, false);
    if (json.is_discarded()) throw std::runtime_error("damaged: it is not JSON");
    if (!json.contains("version") || !json["version"].is_number_integer()) {
        throw std::runtime_error("damaged: it has no version");
    }
    if (json["version"] > settings_version) {
        throw std::runtime_error(fmt::format("it has version {}, from a later release", json["version"].dump()));
    }
    Settings settings;
    for_each_setting(settings, [&](const std::string& name, auto& field) {
        try {
            if (json.contains(name)) json[name].get_to(field);
        } catch (const nlohmann::json::exception&) {
            throw std::runtime_error(fmt::format("damaged: \"{}\" has the wrong kind of value", name));
        }
    });
    const auto limit = [](int& value, int least, int most) { value = value == 0 ? 0 : std::clamp(value, least, most); };
    limit(settings.font_size, Settings::smallest_font, Settings::largest_font);
    limit(settings.window_width, Settings::smallest_window, Settings::largest_window);
    limit(settings.window_height, Settings::smallest_window, Settings::largest_window);
    settings.clock_hz = std::min(settings.clock_hz, Settings::fastest_clock);
    return settings;
}

}  // namespace

std::filesystem::path default_settings_path() { return config_file("gui.json"); }

SettingsFile::SettingsFile(std::filesystem::path path) : path_(std::move(path)) {
    std::error_code error;
    if (!exists(path_, error)) return;
    try {
        settings = parse_settings(read_file(path_));
        return;
    } catch (const FileError& failure) {
        problem_ = failure.what();
    } catch (const std::runtime_error& failure) {
        problem_ = fmt::format("{}: {}", path_.string(), failure.what());
    }
    problem_ += ". The default settings are in use, and the file is left as it is; mend or remove it to keep settings.";
}

void SettingsFile::save() const {
    if (path_.empty() || !problem_.empty()) return;
    nlohmann::json json{{"version", settings_version}};
    for_each_setting(settings, [&](const char* name, const auto& field) { json[name] = field; });
    create_private_directories(path_.parent_path());
    write_file(path_, json.dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + '\n');
}

}  // namespace l65
