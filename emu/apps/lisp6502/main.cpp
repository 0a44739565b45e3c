// The command line of lisp6502. This is the one file that includes CLI11; each command's work is in a file of its own.
#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <iostream>
#include <limits>
#include <span>

#include "apps/lisp6502/cpu_test/cpu_test.hpp"
#include "apps/lisp6502/exec/exec.hpp"
#include "apps/lisp6502/expand/expand.hpp"
#include "apps/lisp6502/process/log.hpp"
#include "apps/lisp6502/process/streams.hpp"
#include "apps/lisp6502/repl/repl.hpp"
#include "apps/lisp6502/test/test_command.hpp"
#include "support/exit_status.hpp"
#include "symbols/labels.hpp"

namespace l65 {
namespace {

// CLI11 by itself would take -1 for a huge count, and 010 for eight.
template <class Count>
CLI::Validator positive_count() {
    const auto check = [](std::string& text) -> std::string {
        constexpr u64 most = std::numeric_limits<Count>::max();
        const auto count = parse_number(text);
        if (!count || *count == 0 || *count > most) {
            return fmt::format("'{}' is not a number from 1 to {}", text, most);
        }
        text = std::to_string(*count);
        return {};
    };
    return {check, ""};
}

void add_cpu_option(CLI::App& app, std::optional<CpuVariant>& cpu, const char* help) {
    const auto check = [](const std::string& name) { return find_cpu(name) ? "" : "it is 6502 or 65c02"; };
    app.add_option_function<std::string>(
           "--cpu", [&cpu](const std::string& name) { cpu = find_cpu(name); }, help)
        ->type_name("CPU")
        ->check(check);
}

// What follows exec's `--` is taken as typed, so CLI11 must not see it. Returns the count of what it may see.
int count_before_arguments(int argc, char** argv) {
    if (argc < 3 || argv[1] != std::string_view("exec")) return argc;
    return int(std::find(argv + 2, argv + argc, std::string_view("--")) - argv);
}

// The words that no option took, as they were typed.
std::vector<std::string> program_arguments(const CLI::App& exec, std::span<char*> rest) {
    std::vector<std::string> arguments = exec.remaining();
    for (const std::string& argument : arguments) {
        if (argument.size() > 1 && argument[0] == '-') {
            throw UsageError("exec has no option " + argument + "; a program's own options go after --");
        }
    }
    if (!rest.empty()) arguments.insert(arguments.end(), rest.begin() + 1, rest.end());
    return arguments;
}

CLI::App* add_exec_command(CLI::App& app, ExecOptions& options) {
    CLI::App* exec = app.add_subcommand("exec", "Run any 6502 image, and check how it ends");
    const auto option = [&](const char* name, auto& value, const char* type, const char* help) {
        return exec->add_option(name, value, help)->type_name(type)->allow_extra_args(false);
    };
    option("IMAGE", options.image, "FILE", "A raw ROM, Intel HEX, a .prg file, or a sim65 program")->required();
    CLI::Option* flat = exec->add_flag("--flat", options.flat, "Load the image into 64 KB of RAM with no devices");
    option("--board", options.board, "BOARD", "sbc2, paged, rcbus, eater, or a board file")->excludes(flat);
    add_cpu_option(*exec, options.cpu, "6502 or 65c02, in place of the board's");
    option("--load", options.load, "ADDR", "With --flat or --board: the image is raw, and begins here");
    option("--start", options.start, "ADDR", "Begin here, and not at the reset vector");
    option("--call", options.call, "ADDR", "Boot, then JSR here and stop at the return");
    option("--until", options.until, "ADDR", "Stop on reaching this address; repeatable");
    option("--set", options.assignments, "ASSIGNMENT", "Set x=2, c=1, word:sum=0, buffer=[1 2 3]...; repeatable");
    // One at a time: for a vector, a recent CLI11 takes "[a] == [b]" as a list and strips its brackets.
    exec->add_option_function<std::string>(
            "--expect", [&options](const std::string& text) { options.expectations.push_back(text); },
            "Check a=$2A, pc=done, $00=$12, cycles<=900...; repeatable")
        ->type_name("COND")
        ->trigger_on_parse();
    option("--labels", options.labels, "FILE", "Labels in VICE format");
    option("--debug-info", options.debug_info, "FILE", "Source lines, from g65asm --debug-info");
    option("--max-cycles", options.max_cycles, "N", "Give up after N cycles")->transform(positive_count<u64>());
    option("--paced", options.paced_clock, "HZ", "Run the serial port at its baud rate, for a CPU clock of HZ")
        ->transform(positive_count<u32>())
        ->excludes(flat);
    exec->add_flag("--trace", options.trace, "Print each instruction");
    exec->add_flag("--trace-bus", options.trace_bus, "Print each instruction and its bus cycles");
    exec->add_flag("--profile", options.profile, "Print the cycles spent in each routine");
    option("--coverage", options.coverage, "[FILE]", "Report which instructions ran; as lcov with --debug-info")
        ->expected(0, 1);
    exec->add_flag("--stats", options.stats, "Print the cycle count on standard error");
    option("--allow", options.allow, "DIR", "Let a sim65 program reach the files under DIR; repeatable");
    exec->allow_extras();
    exec->footer(
        "ADDR is $1400, 0x1400, decimal or a label. Standard input and output are the serial port's.\n"
        "Other words, and all after --, are the arguments of a sim65 program.");
    return exec;
}

// The options of a command that runs Lisp.
class LispCommand {
public:
    LispCommand(CLI::App& app, MachineOptions& machine) : app_(app), machine_(machine) {}

    void add_programs() {
        file_option_ = app_.add_option("FILE", "Lisp source; - is standard input")
                           ->type_name("")
                           ->expected(0, -1)
                           ->allow_extra_args();
        forms_option_ = app_.add_option("-e,--eval", "Lisp source as text; repeatable")->type_name("FORM")->take_all();
    }

    void add_machine_options(const char* limit_help) {
        option("-I,--include", machine_.include, "DIR", "Where load and require also look; repeatable");
        option("--allow", machine_.allow, "DIR", "Let Lisp reach the files under DIR; repeatable");
        option("--board", machine_.board, "BOARD", "sbc2, paged, rcbus, eater, or a board file");
        option("--dialect", machine_.dialect, "NAME", "Start each file and the REPL in cl, scheme, hql or lfe");
        option("--native", machine_.native, "MODE", "Make 6502 code of functions: off, on (once hot) or always");
        CLI::Option* restore = option("--restore", machine_.restore, "IMAGE", "Start from an image of save-image");
        option("--rom", machine_.rom, "FILE", "Boot this ROM in place of the built-in one")->excludes(restore);
        option("--max-cycles", machine_.max_cycles, "N", limit_help)->transform(positive_count<u64>());
        app_.add_flag("--gc-stress", machine_.gc_stress, "Collect at every allocation, and check the heap each time");
        app_.add_flag("--stats", machine_.stats, "Print the cycle count on standard error");
        app_.add_flag_callback("--verbose", enable_verbose_log, "Log forms, files and modules on standard error");
    }

    template <class Value>
    CLI::Option* option(const char* name, Value& value, const char* type, const char* help) {
        return app_.add_option(name, value, help)->type_name(type)->allow_extra_args(false);
    }

    // In the order of the command line, and as typed: CLI11 would take brackets for its own.
    std::vector<SourceArgument> programs() const {
        std::vector<SourceArgument> programs;
        auto file = file_option_->results().begin();
        auto forms = forms_option_->results().begin();
        for (const CLI::Option* given : app_.parse_order()) {
            if (given == file_option_ && file != file_option_->results().end())
                programs.push_back({SourceArgument::Kind::File, *file++});
            if (given == forms_option_ && forms != forms_option_->results().end())
                programs.push_back({SourceArgument::Kind::Forms, *forms++});
        }
        return programs;
    }

private:
    CLI::App& app_;
    MachineOptions& machine_;
    const CLI::Option* file_option_ = nullptr;
    const CLI::Option* forms_option_ = nullptr;
};

LispCommand add_expand_command(CLI::App& app, MachineOptions& machine, ExpandOptions& options) {
    LispCommand command(app, machine);
    command.add_programs();
    app.add_flag("--once", options.once, "Make one step, and no more");
    app.add_flag("--trace", options.trace, "Show each step");
    app.add_flag("--inside", options.inside, "Show each step with its parameters, and what its macro did");
    app.add_flag("--reader", options.reader, "Show how each form was read, token by token");
    app.add_flag("--json", options.json, "Print only the steps, each as a line of JSON");
    app.add_option("--html", options.html, "Write the steps as one page that needs no other file")->type_name("FILE");
    command.add_machine_options("Give up after N cycles");
    app.footer("Macro and function definitions take effect. With no FILE or FORM, it reads standard input.");
    return command;
}

void add_test_command(CLI::App& app, MachineOptions& machine, TestOptions& options) {
    LispCommand command(app, machine);
    app.add_option("PATH", options.paths, "A .lisp case file, a .test.toml ROM test file, or a folder of them")
        ->type_name("")
        ->required();
    command.option("--filter", options.filter, "TEXT", "Count only the cases that have TEXT in 'file:line: form'");
    command.option("--junit", options.junit, "FILE", "Also write the results as JUnit XML");
    command.option("--coverage", options.coverage, "[FILE]", "Report as lcov which lines the tests ran")
        ->expected(0, 1);
    app.add_flag("--tap", options.tap, "Print the results in the Test Anything Protocol");
    command.add_machine_options("Fail a case after N cycles");
    app.footer(
        "After a form, ';=> TEXT' gives its value, or 'error $NN'; ';>> TEXT' lines above that give its output.");
}

int run_command_line(int argc, char** argv) {
    CLI::App app{"A Lisp with hygienic macros, on a cycle-accurate 6502.", "lisp6502"};
    app.set_version_flag("--version", "lisp6502 " LISP6502_VERSION);
    app.require_subcommand(0, 1);

    MachineOptions machine;
    ExpandOptions expand_options;
    CLI::App* expand = app.add_subcommand("expand", "Print forms with their macros expanded");
    const LispCommand expand_command = add_expand_command(*expand, machine, expand_options);

    TestOptions test_options;
    CLI::App* test = app.add_subcommand("test", "Run Lisp case files and ROM test files");
    add_test_command(*test, machine, test_options);

    ExecOptions exec_options;
    CLI::App* exec = add_exec_command(app, exec_options);

    std::vector<std::string> vector_files;
    CLI::App* cpu_test = app.add_subcommand("cpu-test", "Check the CPU against single-step vectors");
    cpu_test->add_option("FILE", vector_files, "JSON in the SingleStepTests layout")->type_name("")->required();
    std::optional<CpuVariant> tested_cpu;
    add_cpu_option(*cpu_test, tested_cpu, "6502, the default, or 65c02");

    LispCommand lisp(app, machine);
    bool interactive = false;
    lisp.add_programs();
    app.add_flag("-i,--interactive", interactive, "Go on to the REPL after the files and forms");
    lisp.option("--clock", machine.clock, "HZ", "Run no faster than a 6502 at this rate")
        ->transform(positive_count<u32>());
    app.add_flag("--debug", machine.debug, "Stop at an error or at (break), and take commands from standard input");
    lisp.option("--break", machine.breakpoints, "PLACE", "The same, and stop at NAME or FILE:LINE; repeatable");
    app.add_flag("--profile", machine.profile, "Print the cycles and calls of each function and macro");
    lisp.add_machine_options("Give up after N cycles");
    app.footer(
        "Runs the files and forms in order; with none, the REPL, or piped input.\n"
        "Exit status: 0 fine, 1 an error or a failed test, 2 usage, 3 cycle limit or jammed CPU, or (exit n).");

    const int parsed_count = count_before_arguments(argc, argv);
    if (parsed_count + 1 < argc) exec->get_option("IMAGE")->required(false);  // it may come after the --
    try {
        app.parse(parsed_count, argv);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? exit_ok : exit_usage;
    }
    if (app.get_subcommands().empty()) return run_lisp(machine, lisp.programs(), interactive);
    const bool runs_lisp = expand->parsed() || test->parsed();
    if (runs_lisp ? interactive || !lisp.programs().empty() : !app.parse_order().empty()) {
        const std::string name = app.get_subcommands().front()->get_name();
        throw UsageError("the command " + name + " must come first; for a file of that name, write ./" + name);
    }
    if (machine.debug || machine.profile || !machine.breakpoints.empty()) {
        throw UsageError("--debug, --break and --profile are for running programs, with no command");
    }
    if (expand->parsed()) return run_expand(machine, expand_command.programs(), expand_options);
    if (test->parsed()) return run_tests(machine, test_options);
    if (cpu_test->parsed()) return run_cpu_test(vector_files, tested_cpu.value_or(CpuVariant::Nmos));
    exec_options.arguments = program_arguments(*exec, {argv + parsed_count, argv + argc});
    if (exec->count("IMAGE") == 0) {
        exec_options.image = exec_options.arguments.at(0);
        exec_options.arguments.erase(exec_options.arguments.begin());
    }
    return run_exec(exec_options);
}

}  // namespace
}  // namespace l65

int main(int argc, char** argv) {
    try {
        const int status = l65::run_command_line(argc, argv);
        l65::flush_output();
        return status;
    } catch (const std::exception& error) {
        std::cerr << "lisp6502: " << error.what() << '\n';
        return dynamic_cast<const l65::UsageError*>(&error) != nullptr ? l65::exit_usage : l65::exit_failure;
    }
}
