// Runs forms on a machine of their own, a slice at a time, to see what they give.
#pragma once

#include "host/hosted_machine.hpp"

namespace l65 {

struct FormValue {
    std::string text;  // the value as the ROM prints it, the first line of its error, or why there is neither
    bool failed = false;
    std::string printed{};

    bool operator==(const FormValue&) const = default;
};

class FormValues {
public:
    static constexpr u64 most_cycles = 100'000'000;  // for all the forms together

    // The machine will write no file, and its standard input is empty.
    FormValues(std::unique_ptr<HostedMachine> hosted, std::vector<InputStream> sources);

    bool is_running() const { return hosted_ != nullptr; }
    void advance(u64 max_cycles);

    // Once it has ended: one for each form that was begun.
    const std::vector<FormValue>& values() const { return values_; }
    const std::vector<std::filesystem::path>& files_read() const { return files_read_; }

private:
    void finish(const std::string& cut_short_by);

    std::unique_ptr<HostedMachine> hosted_;
    std::vector<InputStream> sources_;
    std::size_t source_ = 0;
    u64 limit_;
    FormCollector collector_;
    std::vector<FormValue> values_;
    std::vector<std::filesystem::path> files_read_;
};

}  // namespace l65
