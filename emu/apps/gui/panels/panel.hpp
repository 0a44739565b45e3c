#pragma once

#include <memory>
#include <vector>

#include "symbols/location.hpp"

namespace l65::gui {

struct App;

class Panel {
public:
    virtual ~Panel() = default;
    virtual void draw(App& app) = 0;
};

enum class PanelId : unsigned char {
    Terminal,
    Stepper,
    MacroTable,
    Hygiene,
    ZeroPage,
    Backtrace,
    Inspector,
    Bytecode,
    Heap,
    Registers,
    Memory,
    Disassembly,
    Source,
    CallStack,
    Bus,
    Profiler,
    Breakpoints,
    Board,
    LispSource,
    Variables,
    LispProfile,
};

struct PanelKind {
    const char* name;
    bool needs_lisp;
    std::unique_ptr<Panel> (*make)();
};

// In the order of PanelId.
const std::vector<PanelKind>& panel_kinds();

// These keep state of their own from frame to frame,
std::unique_ptr<Panel> make_stepper_panel();
std::unique_ptr<Panel> make_bytecode_panel();
std::unique_ptr<Panel> make_memory_panel();
std::unique_ptr<Panel> make_disassembly_panel();
std::unique_ptr<Panel> make_source_panel();
std::unique_ptr<Panel> make_breakpoints_panel();
std::unique_ptr<Panel> make_macro_table_panel();
std::unique_ptr<Panel> make_lisp_source_panel();
std::unique_ptr<Panel> make_variables_panel();
std::unique_ptr<Panel> make_lisp_profile_panel();

// and these do not.
void draw_terminal(App& app);
void draw_hygiene_table(App& app);
void draw_zero_page(App& app);
void draw_backtrace(App& app);
void draw_inspector(App& app);
void draw_heap(App& app);
void draw_registers(App& app);
void draw_call_stack(App& app);
void draw_bus(App& app);
void draw_profiler(App& app);
void draw_board(App& app);

// A line that names the page, if there is one, and warns if the CPU does not see it now.
void draw_page_note(App& app, Location place);

// In the middle of a collection this says so, and returns false.
bool heap_is_readable(App& app);
// If the ROM is too old to tell of Lisp source, this says so, and returns false.
bool has_lisp_source(App& app);

}  // namespace l65::gui
