#include "host/reference.hpp"

#include <algorithm>

#include "support/text.hpp"
#include "symbols/labels.hpp"

namespace l65 {
namespace {

std::string wrapped_paragraph(std::string_view text) {
    constexpr std::size_t width = 78;
    std::string lines;
    std::string line = " ";
    for (const std::string_view word : split(text, ' ')) {
        if (line.size() > 1 && line.size() + 1 + word.size() > width) {
            lines += line + '\n';
            line = " ";
        }
        (line += ' ') += word;
    }
    return lines + line + '\n';
}

}  // namespace

std::string Reference::Builtin::help() const {
    return (signature.empty() ? name : signature) + '\n' + wrapped_paragraph(text);
}

const Reference::Builtin* Reference::find(std::string_view name) const {
    const auto found =
        std::find_if(builtins.begin(), builtins.end(), [&](const Builtin& it) { return it.name == name; });
    return found != builtins.end() ? &*found : nullptr;
}

std::optional<std::string> Reference::help(std::string_view name) const {
    const Builtin* builtin = find(name);
    if (builtin == nullptr) return std::nullopt;
    return builtin->help();
}

std::string Reference::index() const {
    std::vector<std::string> groups;
    std::map<std::string, std::string> names;
    for (const Builtin& builtin : builtins) {
        std::string& listed = names[builtin.group];
        if (listed.empty()) groups.push_back(builtin.group);
        listed += (listed.empty() ? "" : " ") + builtin.name;
    }
    std::string text;
    for (const std::string& group : groups) text += group + '\n' + wrapped_paragraph(names[group]);
    return text + "(help name) describes one of these.\n";
}

Reference parse_reference(std::string_view text) {
    Reference reference;
    for (const std::string_view line : split(text, '\n')) {
        const std::vector<std::string_view> views = split(line, '\t');
        std::vector<std::string> fields(views.begin(), views.end());
        fields.resize(5);
        const std::optional<u64> code = parse_number(fields[1]);
        if (fields[0] == "builtin" && !fields[1].empty()) {
            reference.builtins.push_back({fields[1], fields[2], fields[3], fields[4]});
        } else if (fields[0] == "bytecode" && code) {
            reference.bytecodes[u8(*code)] = {fields[2], fields[3], fields[4]};
        } else if (fields[0] == "error" && code) {
            reference.errors.emplace(u8(*code), fields[2]);
        }
    }
    return reference;
}

}  // namespace l65
