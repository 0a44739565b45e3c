#include "apps/lisp6502/test/test_report.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/printable.hpp"
#include "support/text.hpp"

namespace l65 {
namespace {

constexpr int longest_shown_name = 400;
constexpr int longest_shown_result = 2000;

std::string prefixed(std::string_view first, std::string_view others, std::string_view text) {
    std::string lines;
    for (const std::string_view line : split(text, '\n')) {
        lines += fmt::format("{}{}\n", lines.empty() ? first : others, line);
    }
    return lines;
}

std::string labelled(std::string_view label, const std::string& text) {
    return prefixed(label, std::string(label.size(), ' '),
                    text.empty() ? "(nothing)" : clipped(text, longest_shown_result));
}

std::string xml_text(std::string_view text, bool in_attribute = true) {
    std::string xml;
    for (const char c : markup_text(text))
        xml += in_attribute && (c == '\n' || c == '\t') ? fmt::format("&#{};", int(c)) : std::string(1, c);
    return xml;
}

std::string junit_counts(std::span<const TestResult> results) {
    double seconds = 0;
    for (const TestResult& result : results) seconds += result.seconds;
    return fmt::format(R"(tests="{}" failures="{}" errors="0" time="{:.3f}")", results.size(), count_failures(results),
                       seconds);
}

std::string junit_case(const TestResult& result) {
    const std::string start = fmt::format(
        R"(    <testcase classname="{0}" name="{1}" file="{0}" line="{2}" time="{3:.3f}")", xml_text(result.file),
        xml_text(clipped(result.name(), longest_shown_name)), result.line, result.seconds);
    if (!result.failure) return start + "/>\n";
    const std::string message =
        fmt::format("expected {}, got {}", clipped(result.failure->expected, longest_shown_name),
                    clipped(result.failure->got, longest_shown_name));
    return fmt::format("{}>\n      <failure message=\"{}\">{}</failure>\n    </testcase>\n", start, xml_text(message),
                       xml_text(result_as_text(result), false));
}

}  // namespace

std::string TestResult::name() const { return fmt::format("{}:{}: {}", file, line, title); }

std::size_t count_failures(std::span<const TestResult> results) {
    return std::ranges::count_if(results, [](const TestResult& result) { return result.failure.has_value(); });
}

std::string result_as_text(const TestResult& result) {
    if (!result.failure) return {};
    const TestFailure& failure = *result.failure;
    return printable(fmt::format("{}:{}: {}\n{}{}{}", result.file, failure.line,
                                 clipped(failure.subject, longest_shown_name),
                                 labelled("  expected: ", failure.expected), labelled("       got: ", failure.got),
                                 prefixed("  ", "  ", failure.details)));
}

std::string result_as_tap(const TestResult& result, std::size_t number) {
    std::string description;
    for (const char c : printable(clipped(result.name(), longest_shown_name))) {
        if (c == '#' || c == '\\') description += '\\';  // a bare # could start a SKIP or a TODO
        description += c == '\n' ? ' ' : c;
    }
    return fmt::format("{} {} - {}\n{}", result.failure ? "not ok" : "ok", number, description,
                       prefixed("# ", "# ", result_as_text(result)));
}

std::string results_as_junit(std::span<const TestResult> results) {
    std::string xml =
        fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {}>\n", junit_counts(results));
    for (auto first = results.begin(); first != results.end();) {
        const auto end =
            std::find_if(first, results.end(), [&](const TestResult& it) { return it.file != first->file; });
        xml += fmt::format("  <testsuite name=\"{}\" {}>\n", xml_text(first->file), junit_counts({first, end}));
        for (; first != end; ++first) xml += junit_case(*first);
        xml += "  </testsuite>\n";
    }
    return xml + "</testsuites>\n";
}

}  // namespace l65
