#include "lisp/stepper/form_values.hpp"

#include <fmt/format.h>

#include "support/text.hpp"

namespace l65 {

FormValues::FormValues(std::unique_ptr<HostedMachine> hosted, std::vector<InputStream> sources)
    : hosted_(std::move(hosted)), sources_(std::move(sources)), limit_(hosted_->machine().cycles() + most_cycles) {
    HostDevice& device = hosted_->device();
    device.may_write_files = false;
    device.state.console_is_input = false;
    device.state.standard_input = InputStream::of_text("");
    if (sources_.empty()) finish("");
}

void FormValues::advance(u64 max_cycles) {
    if (!is_running()) return;
    const u64 slice = std::min(max_cycles, limit_ - hosted_->machine().cycles());
    const RunEnd end = hosted_->run(sources_[source_], {.max_cycles = slice}, collector_);
    sources_[source_] = hosted_->device().state.console;
    if (end == RunEnd::Finished && ++source_ == sources_.size()) return finish("");
    if (end == RunEnd::Exited) return finish(fmt::format("exits with status {}", hosted_->exit_status()));
    if (end == RunEnd::Jammed) return finish("jams the CPU");
    if (hosted_->machine().cycles() >= limit_)
        finish(fmt::format("none within {} million cycles", most_cycles / 1'000'000));
}

void FormValues::finish(const std::string& cut_short_by) {
    constexpr int longest_text = 2000;
    if (!is_running()) return;
    files_read_ = hosted_->device().sandbox.protected_files();
    hosted_.reset();
    for (const FormResult& form : std::exchange(collector_.forms, {})) {
        const bool failed = !form.error.empty();
        const std::string text = failed ? form.error.substr(0, form.error.find('\n')) : form.value;
        values_.push_back({clipped(text, longest_text), failed, clipped(form.output, longest_text)});
    }
    if (cut_short_by.empty()) return;
    if (values_.empty()) values_.emplace_back();
    values_.back().text = cut_short_by;
    values_.back().failed = true;
}

}  // namespace l65
