#include "apps/lisp6502/repl/repl.hpp"

#include <unistd.h>

#include "apps/lisp6502/repl/line_editor.hpp"
#include "apps/lisp6502/repl/serial_console.hpp"
#include "apps/lisp6502/runner/lisp_runner.hpp"
#include "host/reference.hpp"
#include "lisp/values/usable_names.hpp"
#include "support/exit_status.hpp"
#include "support/text.hpp"

namespace l65 {
namespace {

// A plain runner until converse() is called.
class Repl : public LispRunner {
public:
    using LispRunner::LispRunner;

    int converse() {
        LineEditor& editor = editor_.emplace([this] { return symbol_names(); });
        lay_out_long_values();
        std::optional<int> status = run(InputStream::of_text(""), Job::Print, false);  // boots
        while (!status) {
            const LineEditor::Line entry = read_entry(editor);
            editor.remember(std::string(trimmed(entry.text)));
            hosted().device().state.standard_input = {};
            if (!entry.text.empty()) status = run(InputStream::of_text(entry.text), Job::Print, false);
            if (!status && entry.ended) status = exit_ok;
        }
        editor_.reset();
        return *status;
    }

private:
    // Lines up to the end of a form. Ctrl-C drops them all.
    static LineEditor::Line read_entry(LineEditor& editor) {
        std::string text;
        BracketCounter brackets;
        do {
            LineEditor::Line line = editor.read(text.empty() ? "> " : ".. ", brackets);
            if (line.interrupted) return line;
            if (line.ended) return {text, false, true};
            brackets.add_line(line.text);
            text += line.text + '\n';
        } while (!brackets.is_complete());
        return {text};
    }

    std::vector<std::string> symbol_names() {
        const auto& known = debug_interface().rom;
        if (!known) return {};
        return usable_names({hosted().machine(), *known}, parse_reference(hosted().firmware().reference));
    }

    void interrupt() override {
        LispRunner::interrupt();
        if (!editor_) return;
        hosted().device().state.console.abandon();
        editor_->discard_typed();
    }

    bool has_work_to_keep() const override { return editor_.has_value(); }

    void on_starved(InputStream& stream) override {
        if (!editor_) return LispRunner::on_starved(stream);
        // The editor redraws from the margin, so a question that the program has asked must be its prompt.
        std::string question = take_open_line();
        if (utf8_length(question) >= terminal_width().value_or(0)) question.clear();
        if (!question.empty()) std::fputc('\r', stdout);
        const LineEditor::Line line = editor_->read(question, std::nullopt);
        if (line.interrupted) return interrupt();
        stream.closed = line.ended;
        if (!line.ended) stream.append(line.text + '\n');
    }

    std::optional<int> on_stuck(RunEnd end) override {
        const std::optional<int> status = LispRunner::on_stuck(end);
        if (!editor_ || end == RunEnd::CycleLimit || is_debugging()) return status;
        if (!hosted().recover()) write_error("lisp6502: the machine is back as it was before that input\n");
        return std::nullopt;
    }

    std::optional<LineEditor> editor_;
};

}  // namespace

int run_lisp(const MachineOptions& options, const std::vector<SourceArgument>& programs, bool interactive) {
    Launcher launcher(options);
    const std::vector<InputStream> sources = launcher.open(programs);
    interactive = interactive || programs.empty();
    if (!launcher.has_lisp() && (options.debug || options.profile || !options.breakpoints.empty())) {
        throw UsageError("--debug, --break and --profile need a Lisp ROM that uses the host device");
    }
    if (!launcher.has_lisp()) return run_serial_console(launcher.firmware(), options, sources, interactive);

    Repl repl(launcher, options);
    std::optional<int> status = repl.run_until_error(sources, Job::Quiet);
    if (status || !interactive) return repl.finish(status);
    if (isatty(STDIN_FILENO) == 0) return repl.finish(repl.run({}, Job::Print, false));
    write_error("lisp6502 " LISP6502_VERSION ". (help) lists the built-ins, Tab completes, Ctrl-D leaves.\n");
    return repl.finish(repl.converse());
}

}  // namespace l65
