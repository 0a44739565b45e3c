#include "apps/lisp6502/expand/expand.hpp"

#include <unistd.h>

#include <cstdlib>

#include "apps/lisp6502/expand/step_report.hpp"
#include "apps/lisp6502/runner/lisp_runner.hpp"
#include "lisp/page/step_page.hpp"
#include "support/exit_status.hpp"
#include "support/files.hpp"
#include "support/outputs.hpp"

namespace l65 {
namespace {

Job job_for(const ExpandOptions& expand) { return expand.once ? Job::ExpandOnce : Job::Expand; }

class ExpandRunner : public LispRunner {
public:
    ExpandRunner(const Launcher& launcher, const MachineOptions& options, const ExpandOptions& expand)
        : LispRunner(launcher, options),
          json_(expand.json),
          inside_(expand.inside),
          prints_reading_(expand.reader),
          prints_steps_(expand.trace || expand.inside || (expand.json && !expand.reader)) {
        lay_out_long_values();
        if (expand.html) page_.emplace();
        if (!prints_steps_ && !prints_reading_ && !page_) return;
        const auto& [rom, problem] = debug_interface();
        if (!rom) throw InterfaceError("the steps cannot be shown: " + problem);
        if (!rom->steps && (inside_ || prints_reading_))
            throw InterfaceError("this ROM is too old for --inside and --reader");
        recorder_.emplace(LispMemory(hosted().machine(), *rom), parse_reference(hosted().firmware().reference),
                          job_for(expand));
        if (inside_ || prints_reading_ || page_) recorder_->look_inside(hosted());
        recorder_->set_marks(hosted().machine());
    }

    std::vector<std::filesystem::path> files_read() { return hosted().device().sandbox.protected_files(); }

    // The forms' values come from a second machine, since this one only expands.
    void write_page(const std::string& path, const Launcher& launcher, std::vector<InputStream> sources) {
        if (sources.empty()) sources.emplace_back();
        for (InputStream& source : sources) {
            if (!source.closed) source = InputStream::of_text(std::exchange(standard_input_, {}));
        }
        FormValues run(launcher.start(), std::move(sources));
        while (run.is_running()) run.advance(FormValues::most_cycles);
        StepPage page = std::move(page_).value_or(StepPage{});
        for (std::size_t form = 0; form < std::min(page.form_count(), run.values().size()); ++form)
            page.add_value(form, "Value", run.values()[form]);
        check_outputs({path}, files_read());
        check_outputs({path}, run.files_read());
        write_file(path, page.html());
    }

private:
    void on_starved(InputStream& stream) override {
        const std::size_t had = stream.rest().size();
        LispRunner::on_starved(stream);
        if (page_ && &stream == &hosted().device().state.console) standard_input_ += stream.rest().substr(had);
    }

    void on_event(const HostEvent& event) override {
        if (recorder_) recorder_->on_event(event);
        if (event.kind == HostEvent::Kind::Ready) show_steps();
        LispRunner::on_event(event);
    }

    void on_mark() override {
        LispRunner::on_mark();
        if (recorder_) recorder_->on_mark();
    }

    // With --json, standard output holds nothing else.
    void show_output(std::string_view text) override { json_ ? write_error(text) : write_output(text); }
    void show_value(std::string_view text) override {
        if (!json_) write_output(text);
    }

    std::optional<int> on_stuck(RunEnd end) override {
        show_steps("the expansion did not end");
        return LispRunner::on_stuck(end);
    }

    void show_steps(std::string_view cut_short_by = {}) {
        std::optional<RecordedForm> form = recorder_ ? recorder_->take() : std::nullopt;
        if (!form) return;
        if (prints_reading_) write_output(json_ ? reading_as_json(form->reading) : reading_as_text(form->reading));
        if (prints_steps_) print_steps(form->expansion);
        if (form->expansion.cut_short) write_error("lisp6502: this expansion is too large to show in full\n");
        if (!cut_short_by.empty()) form->error = cut_short_by;
        if (page_) page_->add(Walkthrough(std::move(*form)));
    }

    void print_steps(const Expansion& expansion) const {
        const char* no_color = std::getenv("NO_COLOR");
        const bool colored = is_capable_terminal(STDOUT_FILENO) && (no_color == nullptr || *no_color == '\0');
        write_output(json_ ? steps_as_json(expansion, inside_)
                           : steps_as_text(expansion, {terminal_width(), colored, inside_}));
    }

    bool json_;
    bool inside_;
    bool prints_reading_;
    bool prints_steps_;
    std::optional<StepPage> page_;
    std::string standard_input_;  // kept for the page's values
    std::optional<FormRecorder> recorder_;
};

}  // namespace

int run_expand(const MachineOptions& options, const std::vector<SourceArgument>& programs,
               const ExpandOptions& expand) {
    Launcher launcher(options);
    const std::vector<InputStream> sources = launcher.open(programs);
    ExpandRunner runner(launcher, options, expand);
    if (expand.html) {
        if (expand.html->empty() || *expand.html == "-") throw UsageError("--html needs the name of a file");
        std::vector<std::filesystem::path> inputs = runner.files_read();
        inputs.emplace_back("/dev/stdin");
        if (options.restore) inputs.emplace_back(*options.restore);
        check_outputs({*expand.html}, inputs);
    }
    const Job job = job_for(expand);
    const std::optional<int> status =
        sources.empty() ? runner.run({}, job, false) : runner.run_until_error(sources, job);
    if (expand.html) runner.write_page(*expand.html, launcher, sources);
    return runner.finish(status);
}

}  // namespace l65
