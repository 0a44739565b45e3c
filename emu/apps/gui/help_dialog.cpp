#include "apps/gui/help_dialog.hpp"

#include "apps/gui/commands.hpp"
#include "apps/gui/text_field.hpp"
#include "support/letter_case.hpp"
#include "support/text.hpp"

namespace l65::gui {
namespace {

using HelpRow = std::pair<const char*, const char*>;

constexpr HelpRow first_steps[]{
    {"Write Lisp", "Type into the terminal. File > Open loads a file, and so does dropping one on the window."},
    {"Debug Lisp",
     "Choose the Lisp layout. An error stops at the failing expression, with its variables. Click left of a line to "
     "stop "
     "there, or type a function's name under Breakpoints. F10 goes to the next line, F11 into a call, and Shift+F10 "
     "back. "
     "In another layout, F4 goes back to the last error."},
    {"Watch a macro", "Type a form, then press F7 to step through its expansion. F1 steps an example."},
    {"Debug the 6502",
     "Choose the Machine layout. Click left of an instruction for a breakpoint. The slider at the top goes back to any "
     "earlier cycle."},
    {"Find a panel", "The View menu lists them all. Drag the gaps between them to resize them."},
};

constexpr HelpRow terminal_keys[]{
    {"Enter", "Send the line. In an open form, the next one is indented"},
    {"Shift+Enter", "Start a new line without sending"},
    {"Up, Down", "Earlier entries, whole; or another line of the one being edited"},
    {"Tab", "Complete a name, and list the choices"},
    {"Ctrl+A, E, K, U, W", "Move and delete, as in readline"},
    {"Page Up, Page Down", "Scroll"},
};

void draw_first_steps() {
    for (const auto& [task, how] : first_steps) {
        text(task, colour::name);
        wrapped(how);
        ImGui::Spacing();
    }
}

void draw_keys(App& app) {
    if (!begin_table("keys", {"Where", "Keys", "Do"})) return;
    const auto row = [](std::string_view where, std::string_view keys, std::string_view effect) {
        cell(where, colour::dim);
        cell(keys, colour::name);
        cell(effect);
    };
    for (const auto& [keys, effect] : terminal_keys) row("Terminal", keys, effect);
    for (const Command& command : commands()) {
        if (command.shortcut.key != SDLK_UNKNOWN && menu_is_shown(app, command.menu))
            row(command.menu, command.shortcut.name(), command.name);
    }
    ImGui::EndTable();
}

void draw_about(App& app) {
    const Firmware& firmware = *app.bench.program().firmware;
    text("lisp6502 " LISP6502_VERSION, colour::name);
    wrapped("A Lisp whose reader, expander, compiler and collector are 6502 code in a ROM, on an emulated board.");
    ImGui::Spacing();
    wrapped(fmt::format("This board is {}, with {} bytes of ROM.", firmware.board.name, grouped(firmware.rom.size())));
    wrapped(
        "The manual is in docs/ of the source, and in share/doc/lisp6502/ of an installation. debugger.md is "
        "about this window, and man lisp6502-gui lists its options.");
    text("Dear ImGui " IMGUI_VERSION, colour::dim);
}

}  // namespace

void HelpDialog::open(Page page) {
    page_ = page;
    just_asked_ = true;
}

void HelpDialog::draw_reference(App& app) {
    if (ImGui::IsWindowAppearing()) ImGui::SetKeyboardFocusHere();
    entry_field("##search", "part of a name, or of what it does", search_);
    const std::string wanted = lower_case(trimmed(search_));
    std::vector<const Reference::Builtin*> found;
    std::size_t by_name = 0;
    for (const Reference::Builtin& builtin : app.bench.program().reference.builtins) {
        if (builtin.name.find(wanted) != std::string::npos) {
            found.insert(builtin.name == wanted ? found.begin() : found.begin() + by_name, &builtin);
            ++by_name;
        } else if (lower_case(builtin.text).find(wanted) != std::string::npos) {
            found.push_back(&builtin);
        }
    }
    ImGui::BeginChild("found");
    if (found.empty()) text("No built-in fits.", colour::dim);
    for (const Reference::Builtin* builtin : found) {
        text(builtin->signature, colour::name);
        text_after(builtin->group, colour::dim);
        ImGui::Indent(letters(2));
        wrapped(builtin->text);
        ImGui::Unindent(letters(2));
    }
    ImGui::EndChild();
}

void HelpDialog::draw(App& app) {
    constexpr std::array titles{"First steps", "Keys", "Lisp reference", "About"};
    const char* title = titles.at(std::size_t(page_));
    if (std::exchange(just_asked_, false)) ImGui::OpenPopup(title);
    if (!begin_dialog(title)) return;
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    const float height = page_ == Page::About ? 9 * ImGui::GetTextLineHeightWithSpacing() : screen.y * 0.7F;
    ImGui::BeginChild("page", {std::min(letters(100), screen.x * 0.9F), height});
    if (page_ == Page::Start) draw_first_steps();
    if (page_ == Page::Keys) draw_keys(app);
    if (page_ == Page::Reference) draw_reference(app);
    if (page_ == Page::About) draw_about(app);
    ImGui::EndChild();
    if (ImGui::Button("Close")) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

}  // namespace l65::gui
