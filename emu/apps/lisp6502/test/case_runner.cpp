#include "apps/lisp6502/test/case_runner.hpp"

#include <fmt/core.h>

#include "apps/lisp6502/process/log.hpp"
#include "apps/lisp6502/runner/lisp_runner.hpp"
#include "apps/lisp6502/test/case_file.hpp"
#include "lisp/debugger/lisp_coverage.hpp"

namespace l65 {
namespace {

// The machine of one file.
class CaseMachine : private FormCollector {
public:
    CaseMachine(const Launcher& launcher, const MachineOptions& options, const std::optional<DebugInterface>& layout,
                const std::string& file_name, bool covers)
        : hosted_(launcher.start()),
          followers_(hosted_->machine()),
          limit_(options.max_cycles.value_or(options.gc_stress ? stressed_case_cycles : usual_case_cycles)) {
        if (layout && options.gc_stress) heap_watch_.emplace(hosted_->machine(), *layout);
        if (layout && layout->source) {
            followers_.add(tracker_.emplace(hosted_->device(), *layout));
            tracker_->restore(launcher.stored_sources());
            tracker_->name_console(file_name);
            if (covers) followers_.add(coverage.emplace(*tracker_));
        }
        // The boot counts against no case.
        if (hosted_->run("", {.max_cycles = usual_case_cycles}).end != RunEnd::Finished) {
            throw std::runtime_error("the ROM does not boot: " + describe_stuck(hosted_->machine(), usual_case_cycles));
        }
    }

    std::optional<TestFailure> run(const LispCase& test, const InputStream& file) {
        InputStream source{.directory = file.directory, .closed = true, .line = test.first_line};
        source.append(test.source);
        static_cast<FormCollector&>(*this) = {};
        const u64 start = hosted_->machine().cycles();
        const RunEnd end = hosted_->run(source, {.max_cycles = limit_}, *this);
        cycles += hosted_->machine().cycles() - start;
        std::string mishap;
        if (end == RunEnd::Exited) mishap = fmt::format("an exit with status {}", hosted_->exit_status());
        if (end == RunEnd::CycleLimit || end == RunEnd::Jammed) mishap = describe_stuck(hosted_->machine(), limit_);
        if (heap_watch_) mishap = std::exchange(heap_watch_->fault, {}).value_or(mishap);
        if (end != RunEnd::Finished) hosted_->recover();
        return judge_case(test, forms, mishap);
    }

    std::vector<std::filesystem::path> files_read() { return hosted_->device().sandbox.protected_files(); }

    u64 cycles = 0;
    std::optional<LispCoverage> coverage;

private:
    void on_event(const HostEvent& event) override {
        log_event(event);
        FormCollector::on_event(event);
    }

    void on_mark() override {
        followers_.on_mark();
        if (heap_watch_) heap_watch_->on_mark();
    }

    std::unique_ptr<HostedMachine> hosted_;
    Followers followers_;
    u64 limit_;
    std::optional<SourceTracker> tracker_;
    std::optional<HeapWatch> heap_watch_;
};

TestResult result_for(const LispCase& test, const InputStream& file) {
    return {file.name, test.line, test.form_at(test.form_line != 0 ? test.form_line : test.line)};
}

}  // namespace

CaseRunner::CaseRunner(const MachineOptions& options, const std::vector<std::string>& paths, bool covers)
    : options_(options), launcher_(options) {
    for (const std::string& path : paths) files_.emplace(path, launcher_.open({SourceArgument::Kind::File, path}));
    const FoundInterface found = find_interface(launcher_.firmware());
    layout_ = found.rom;
    if (!covers) return;
    require_source_interface(found, "--coverage");
    coverage_.emplace();
}

// Cases that the filter leaves out still run if a chosen one follows, since it may need their definitions.
void CaseRunner::run(const std::string& path, TestRun& run) {
    const InputStream& file = files_.at(path);
    for (const NearMiss& miss : find_near_misses(file.rest())) {
        run.warn(file.name, miss.line, fmt::format("'{}' checks nothing; write '{}'", miss.written, miss.marker));
    }
    std::vector<LispCase> cases = parse_cases(file.rest());
    while (!cases.empty() && !run.is_chosen(result_for(cases.back(), file))) cases.pop_back();
    if (cases.empty()) return;
    log_verbose("testing " + file.name);
    CaseMachine machine(launcher_, options_, layout_, file.name, coverage_.has_value());
    for (const LispCase& test : cases) {
        TestResult result = result_for(test, file);
        run.start_clock();
        result.failure = machine.run(test, file);
        if (run.is_chosen(result) && (test.expected || result.failure)) run.add(std::move(result));
    }
    if (machine.coverage && coverage_) machine.coverage->add_to(*coverage_);
    run.add_cycles(machine.cycles);
    run.add_inputs(machine.files_read());
}

}  // namespace l65
