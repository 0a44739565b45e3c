#include "apps/gui/keyboard.hpp"

#include <imgui_internal.h>

#include <algorithm>

#include "apps/gui/commands.hpp"
#include "apps/gui/text_field.hpp"

namespace l65::gui {
namespace {

constexpr std::pair<Shortcut, EditKey> edit_keys[]{
    {{SDLK_RETURN}, EditKey::Enter},
    {{SDLK_RETURN, KMOD_SHIFT}, EditKey::NewLine},
    {{SDLK_KP_ENTER}, EditKey::Enter},
    {{SDLK_TAB}, EditKey::Tab},
    {{SDLK_ESCAPE}, EditKey::Escape},
    {{SDLK_BACKSPACE}, EditKey::Backspace},
    {{SDLK_BACKSPACE, KMOD_SHIFT}, EditKey::Backspace},
    {{SDLK_BACKSPACE, KMOD_CTRL}, EditKey::KillWord},
    {{SDLK_DELETE}, EditKey::Delete},
    {{SDLK_LEFT}, EditKey::Left},
    {{SDLK_RIGHT}, EditKey::Right},
    {{SDLK_LEFT, KMOD_CTRL}, EditKey::WordLeft},
    {{SDLK_RIGHT, KMOD_CTRL}, EditKey::WordRight},
    {{SDLK_HOME}, EditKey::Home},
    {{SDLK_END}, EditKey::End},
    {{SDLK_UP}, EditKey::Up},
    {{SDLK_DOWN}, EditKey::Down},
};

// With Ctrl, as in readline.
constexpr std::pair<SDL_Keycode, EditKey> control_keys[]{
    {SDLK_a, EditKey::Home},        {SDLK_e, EditKey::End},       {SDLK_b, EditKey::Left},
    {SDLK_f, EditKey::Right},       {SDLK_p, EditKey::Up},        {SDLK_n, EditKey::Down},
    {SDLK_d, EditKey::Delete},      {SDLK_h, EditKey::Backspace}, {SDLK_k, EditKey::KillToEnd},
    {SDLK_u, EditKey::KillToStart}, {SDLK_w, EditKey::KillWord},  {SDLK_j, EditKey::Enter},
    {SDLK_m, EditKey::Enter},
};

Shortcut shortcut_of(const SDL_Keysym& key) {
    Shortcut shortcut{key.sym};
    for (const int modifier : {KMOD_CTRL, KMOD_SHIFT, KMOD_ALT}) {
        if ((key.mod & modifier) != 0) shortcut.modifiers |= modifier;
    }
    const bool is_plus = key.sym == SDLK_PLUS || key.sym == SDLK_KP_PLUS || key.sym == SDLK_EQUALS;
    return is_plus ? Shortcut{SDLK_EQUALS, shortcut.modifiers & ~KMOD_SHIFT} : shortcut;
}

bool popup_is_open() { return !ImGui::GetCurrentContext()->OpenPopupStack.empty(); }

void close_menus() { ImGui::ClosePopupToLevel(0, true); }

void send_to_terminal(App& app, Shortcut pressed) {
    if (pressed == Shortcut{SDLK_v, KMOD_CTRL} || pressed == Shortcut{SDLK_INSERT, KMOD_SHIFT}) return app.paste();
    if (pressed.key == SDLK_PAGEUP) --app.terminal.pages_to_scroll;
    if (pressed.key == SDLK_PAGEDOWN) ++app.terminal.pages_to_scroll;
    for (const auto& [shortcut, key] : edit_keys) {
        if (shortcut == pressed) return app.press(key);
    }
    if (pressed.modifiers != KMOD_CTRL || pressed.key < SDLK_a || pressed.key > SDLK_z) return;
    if (!app.bench.terminal.line_editing) return app.type(std::string(1, char(pressed.key - SDLK_a + 1)));
    for (const auto& [letter, key] : control_keys) {
        if (letter == pressed.key) return app.press(key);
    }
}

}  // namespace

SDL_Keycode latin_key(const SDL_Keysym& key) {
    const auto is_letter = [](SDL_Keycode code) { return code >= SDLK_a && code <= SDLK_z; };
    if (is_letter(key.sym) || key.scancode < SDL_SCANCODE_A || key.scancode > SDL_SCANCODE_0) return key.sym;
    const SDL_Keycode american = u8("abcdefghijklmnopqrstuvwxyz1234567890"[key.scancode - SDL_SCANCODE_A]);
    const bool zooms = key.sym == SDLK_PLUS || key.sym == SDLK_MINUS;
    return !zooms && SDL_GetScancodeFromKey(american) == SDL_SCANCODE_UNKNOWN ? american : key.sym;
}

bool terminal_has_keyboard() { return !text_field_is_active() && !popup_is_open(); }

bool handle_key(App& app, const SDL_Keysym& key) {
    if (popup_is_open()) {
        if (key.sym == SDLK_ESCAPE) close_menus();
        return false;
    }
    Shortcut pressed = shortcut_of(key);
    const bool to_terminal = terminal_has_keyboard();
    const bool copies = to_terminal && pressed == Shortcut{SDLK_c, KMOD_CTRL} && !app.selected_text().empty();
    if (copies) pressed.modifiers |= KMOD_SHIFT;
    const auto command = std::ranges::find(commands(), pressed, &Command::shortcut);
    if (pressed.key != SDLK_UNKNOWN && command != commands().end() && (to_terminal || command->menu != "Terminal")) {
        if (command->is_enabled(app)) command->run(app);
        if (copies) app.terminal.selection_end = app.terminal.selection_anchor;  // so the next Ctrl+C interrupts
        return true;
    }
    if (to_terminal) send_to_terminal(app, pressed);
    return to_terminal;
}

}  // namespace l65::gui
