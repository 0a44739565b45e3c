// The command line of lisp6502-gui.
#include <CLI/CLI.hpp>
#include <charconv>
#include <iostream>

#include "apps/gui/main_loop.hpp"
#include "apps/gui/workbench/clock_text.hpp"
#include "host/dialect.hpp"
#include "host/embedded/embedded.hpp"
#include "host/native_choice.hpp"
#include "support/exit_status.hpp"
#include "support/files.hpp"

namespace l65::gui {
namespace {

struct Options {
    std::vector<std::string> files, includes, allowed;
    std::string board, cpu, dialect, native, rom, labels, debug_info, restore, clock, layout, size, font;
    int font_size = 0;
};

void declare_options(CLI::App& command, Options& options) {
    const auto option = [&](const char* name, auto& value, const char* type, const char* help) {
        return command.add_option(name, value, help)->type_name(type)->allow_extra_args(false);
    };
    command.set_version_flag("--version", "lisp6502-gui " LISP6502_VERSION);
    command.add_option("FILE", options.files, "Lisp files to load, or a snapshot or an image to open")->type_name("");
    option("-I", options.includes, "DIR", "Search DIR for load and require; repeatable");
    option("--allow", options.allowed, "DIR", "Let Lisp reach the files under DIR; repeatable");
    option("--restore", options.restore, "FILE", "Start from a snapshot, or an image of save-image");
    option("--board", options.board, "BOARD", "sbc2, paged, rcbus, eater, or a board file");
    option("--cpu", options.cpu, "CPU", "6502 or 65c02, in place of the board's")->check([](const std::string& name) {
        return find_cpu(name) ? "" : "it is 6502 or 65c02";
    });
    CLI::Option* rom = option("--rom", options.rom, "FILE", "Debug this ROM, with the Lisp panels off");
    option("--dialect", options.dialect, "NAME", "Start in cl, scheme, hql or lfe")->excludes(rom);
    option("--native", options.native, "MODE", "Make 6502 code of functions: off, on or always")->excludes(rom);
    option("--labels", options.labels, "FILE", "The ROM's labels, in VICE format")->needs(rom);
    option("--debug-info", options.debug_info, "FILE", "The ROM's source lines, from g65asm --debug-info")->needs(rom);
    option("--clock", options.clock, "HZ", "A rate such as 1000000 or 1.79MHz, or unlimited");
    option("--layout", options.layout, "NAME", "The layout to start in")
        ->transform(CLI::IsMember(PanelLayout::names(true), CLI::ignore_case));
    option("--size", options.size, "WxH", "The window's size, such as 1280x720");
    option("--font", options.font, "FILE", "A monospace TrueType font");
    option("--font-size", options.font_size, "PIXELS", "The height of the text")
        ->check(CLI::Range(Settings::smallest_font, Settings::largest_font));
    command.footer(
        "Settings are kept in $XDG_CONFIG_HOME/lisp6502/gui.json. Of these options, only --font is added to them.");
}

int parse_side(std::string_view text) {
    int pixels = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), pixels);
    if (end != text.end() || pixels < Settings::smallest_window || pixels > Settings::largest_window) {
        throw UsageError(fmt::format("--size: expected a size such as 1280x720, each side from {} to {}",
                                     Settings::smallest_window, Settings::largest_window));
    }
    return pixels;
}

void apply_options(const Options& options, Settings& settings) {
    if (!options.clock.empty()) {
        const std::optional<u64> hertz = parse_clock(options.clock);
        if (!hertz) throw UsageError(fmt::format("--clock: '{}' is not a rate from 1 Hz to 10 GHz", options.clock));
        settings.clock_hz = *hertz;
    }
    if (const std::string_view size = options.size; !size.empty()) {
        settings.window_width = parse_side(size.substr(0, size.find('x')));
        settings.window_height =
            parse_side(size.find('x') != std::string_view::npos ? size.substr(size.find('x') + 1) : "");
    }
    if (!options.rom.empty()) settings.layout = "Machine";
    if (!options.layout.empty()) settings.layout = options.layout;
    if (!options.font.empty()) settings.font = std::filesystem::absolute(options.font).string();
    if (options.font_size != 0) settings.font_size = options.font_size;
}

// What an option set holds for one run, unless the user has since chosen something else.
void undo_options(const Settings& stored, const Settings& at_start, Settings& settings) {
    const auto undo = [&](auto field) {
        if (settings.*field == at_start.*field) settings.*field = stored.*field;
    };
    undo(&Settings::clock_hz);
    undo(&Settings::layout);
    undo(&Settings::font_size);
    undo(&Settings::window_width);
    undo(&Settings::window_height);
}

Workbench make_workbench(const Options& options) {
    Sandbox sandbox;
    for (const std::string& directory : options.includes) sandbox.include(directory);
    for (const std::string& directory : options.allowed) sandbox.allow(directory);
    if (!options.rom.empty())
        return {RomFiles{options.rom, options.labels, options.debug_info, options.board, options.cpu}, sandbox};
    Firmware firmware =
        lisp_firmware(options.board.empty() ? *builtin_board(default_lisp_board) : load_board(options.board));
    firmware.board.cpu = find_cpu(options.cpu).value_or(firmware.board.cpu);
    const auto program = std::make_shared<const RomProgram>(std::move(firmware), true, [](const std::string& path) {
        return std::optional<std::string>(embedded_source(path));
    });
    const Board& board = program->firmware->board;
    return {program, sandbox, choose_dialect(options.dialect, board), choose_native(options.native, board)};
}

void complain(std::string_view message) { std::cerr << "lisp6502-gui: " << message << '\n'; }

int run(const Options& options) {
    SettingsFile kept(default_settings_path());
    Settings& settings = kept.settings;
    if (!kept.problem().empty()) complain(kept.problem());
    const Settings stored = settings;
    apply_options(options, settings);
    const Settings at_start = settings;
    Workbench bench = make_workbench(options);
    if (!options.restore.empty()) bench.load_snapshot(options.restore);
    for (const std::string& file : options.files) bench.open(file);
    bench.terminal.line.history = settings.history;

    Window window(settings.window_width, settings.window_height);
    App app(bench, settings);
    app.problem = kept.problem();
    run_main_loop(app, window);

    settings.history = bench.terminal.line.history;
    settings.window_width = window.size().x;
    settings.window_height = window.size().y;
    if (!app.layout_before_code.empty()) settings.layout = app.layout_before_code;
    undo_options(stored, at_start, settings);
    if (app.font_failed) settings.font = stored.font;
    try {
        kept.save();
    } catch (const FileError& error) {
        complain(std::string("the settings were not saved: ") + error.what());
    }
    return bench.exit_status().value_or(exit_ok);
}

}  // namespace
}  // namespace l65::gui

int main(int argc, char** argv) {
    CLI::App command{"A terminal, a macro stepper, and debuggers of Lisp and of the 6502.", "lisp6502-gui"};
    try {
        l65::gui::Options options;
        l65::gui::declare_options(command, options);
        command.parse(argc, argv);
        return l65::gui::run(options);
    } catch (const CLI::ParseError& error) {
        return command.exit(error) == 0 ? l65::exit_ok : l65::exit_usage;
    } catch (const std::exception& error) {
        l65::gui::complain(error.what());
        return dynamic_cast<const l65::UsageError*>(&error) != nullptr ? l65::exit_usage : l65::exit_failure;
    }
}
