// Everything in the menus, each with its shortcut. The menus, the toolbar and the keyboard all work from this list.
#pragma once

#include <SDL_keycode.h>

#include <string>
#include <vector>

#include "apps/gui/app.hpp"

namespace l65::gui {

struct Shortcut {
    SDL_Keycode key = SDLK_UNKNOWN;
    int modifiers = KMOD_NONE;  // of KMOD_CTRL, KMOD_SHIFT and KMOD_ALT

    bool operator==(const Shortcut&) const = default;
    std::string name() const;
};

struct Command {
    std::string menu;
    std::string name;  // empty for a separator
    Shortcut shortcut{};
    std::function<void(App&)> run{};
    std::function<bool(App&)> enabled{};  // always, if not set
    std::function<bool(App&)> checked{};

    bool is_enabled(App& app) const { return !enabled || enabled(app); }
};

const std::vector<Command>& commands();
bool menu_is_shown(App& app, std::string_view menu);

// A button that runs the command of that name, and whose tooltip gives its shortcut.
void command_button(App& app, const char* label, std::string_view name);

}  // namespace l65::gui
