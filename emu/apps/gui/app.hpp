// The state of the window that more than one part of it uses.
#pragma once

#include <functional>

#include "apps/gui/file_dialog.hpp"
#include "apps/gui/help_dialog.hpp"
#include "apps/gui/layout.hpp"
#include "apps/gui/widgets.hpp"
#include "apps/gui/workbench/settings.hpp"
#include "apps/gui/workbench/status_notice.hpp"
#include "apps/gui/workbench/workbench.hpp"
#include "debug/page_view.hpp"

namespace l65::gui {

// A place that a panel shows, and that others may send it to.
struct Target {
    u16 address = 0;
    int page = no_page;  // with none, whichever is shown there
    u64 serial = 1;      // goes up with each request, so that each panel can tell a new one

    void go_to(Location place) { *this = {place.address, place.page, serial + 1}; }
    void go_to(u16 place) { go_to(Location{place}); }
    bool is_new_to(u64& seen) const { return std::exchange(seen, serial) != serial; }
};

struct TerminalView {
    std::optional<i64> top_row;  // nothing while it follows the output
    int pages_to_scroll = 0;
    TerminalPlace selection_anchor;
    TerminalPlace selection_end;
};

struct App {
    App(Workbench& workbench, Settings& kept) : bench(workbench), settings(kept), layout(kept) {}

    Workbench& bench;
    Settings& settings;
    PanelLayout layout;
    FileDialog file_dialog;
    HelpDialog help;
    TerminalView terminal;

    Target code;  // the cursor of the disassembly and the source
    Target memory;
    Target function;  // an address in compiled Lisp, for the bytecode panel, until the machine moves; or 0
    std::string inspected;
    std::string stepper_text;
    std::string layout_before_code;  // to go back to, from a step's 6502 code

    std::string problem;  // shown until it is dismissed, or something else is tried
    StatusNotice notice{bench};
    bool asking_for_clock = false;
    std::string clock_text;
    int font_size = 0;
    bool font_failed = false;
    double measured_hz = 0;
    bool quitting = false;

    // Shows a failure, and goes on.
    void attempt(const std::function<void()>& action);

    void type(std::string_view text);
    void press(EditKey key);
    void paste();
    std::string selected_text() const;
    void open(const std::filesystem::path& path);
    void reload(bool afresh);

    void show_code(u16 address, int page = no_page);
    void show_memory(u16 address, int page = no_page);
    void inspect(u16 value);
    void show_bytecode(Location instruction);

    // Whether the steps go by lines of Lisp, and not by instructions.
    bool debugs_lisp() const { return layout.has(PanelId::LispSource) && bench.lisp.has_source(); }
    void revisit_error();

    void step_form(const std::string& text);
    void step_example();
    void export_steps();
    void go_to_step(std::size_t position);
    void enter_step_code();
    void leave_step_code();
    void show_live_machine();

    // For panels: moves the cursor with the PC, once a frame; and tells what the last command changed.
    void follow_machine();
    PageView view_of(const Target& target) { return {bench.shown().machine(), {target.address, target.page}}; }
    bool changed(u16 address, int size = 1, int page = no_page);
    ImU32 ink_for(u16 address, int size = 1, int page = no_page) {
        return changed(address, size, page) ? colour::changed : colour::text;
    }

private:
    void turn_to_terminal();
    void follow_lisp();

    std::tuple<const Machine*, u64, u16> followed_{};
    u64 lisp_stops_ = 0;
};

}  // namespace l65::gui
