// What the window remembers from one run to the next.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "support/types.hpp"

namespace l65 {

struct Settings {
    static constexpr int smallest_font = 10;
    static constexpr int largest_font = 40;
    static constexpr int smallest_window = 320;
    static constexpr int largest_window = 16'384;
    static constexpr u64 fastest_clock = 10'000'000'000;

    std::string layout = "Macros";
    std::map<std::string, std::vector<float>> splits;  // for each layout that has been adjusted
    int window_width = 0;                              // 0 suits the screen
    int window_height = 0;
    int font_size = 0;  // pixels; 0 suits the window
    std::string font;   // a TrueType file; empty to look for one
    u64 clock_hz = 0;   // 0 is unlimited
    bool hide_builtins = false;
    bool stop_at_errors = true;  // in the Lisp layout
    bool hint_seen = false;
    std::vector<std::string> history;

    bool operator==(const Settings&) const = default;
};

// $XDG_CONFIG_HOME/lisp6502/gui.json, or under ~/.config; empty if there is neither.
std::filesystem::path default_settings_path();

// A file that cannot be read gives the defaults and a `problem`, and is then never written over.
class SettingsFile {
public:
    explicit SettingsFile(std::filesystem::path path);

    Settings settings;
    const std::string& problem() const { return problem_; }

    // Throws a FileError.
    void save() const;

private:
    std::filesystem::path path_;
    std::string problem_;
};

}  // namespace l65
