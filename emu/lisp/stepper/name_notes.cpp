#include "lisp/stepper/name_notes.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "support/text.hpp"

namespace l65 {
namespace {

using GuideName = NameGuide::Name;

// "step 2 (either)"
std::string step_phrase(std::size_t index, const Walkthrough& steps) {
    const std::string& macro = steps.expansion().steps[index].name;
    const auto position = steps.position_of_step(index);
    return position ? fmt::format("step {} ({})", *position + 1, macro) : fmt::format("a hidden step ({})", macro);
}

// "your tmp", or "the tmp from step 2 (either)"
std::string name_phrase(const GuideName& name, const Walkthrough& steps) {
    const std::string text = subscripted(name, steps);
    return name.origin ? fmt::format("the {} from {}", text, step_phrase(*name.origin, steps)) : "your " + text;
}

std::string sentence(std::string words) {
    if (!words.empty() && words[0] >= 'a' && words[0] <= 'z') words[0] = char(words[0] - 'a' + 'A');
    return words + '.';
}

std::string why_renamed(const NameGuide::Renaming& renaming, const Walkthrough& steps) {
    const GuideName& binder = renaming.binder;
    if (binder.stamp != 0 && binder.origin) {
        const std::string step = step_phrase(*binder.origin, steps);
        if (steps.expansion().steps[*binder.origin].builtin)
            return step + " binds it, and a built-in macro is always hygienic";
        return fmt::format("{} binds it, so hygiene keeps it apart from any other {}", step, binder.text);
    }
    // The ROM may not say: the hidden name can be a core form.
    if (!renaming.hidden)
        return fmt::format("{} would hide the outer {}, which plain code may need", name_phrase(binder, steps),
                           binder.text);
    return fmt::format("{} would hide {}, which means an outer {}", name_phrase(binder, steps),
                       name_phrase(*renaming.hidden, steps), binder.text);
}

}  // namespace

std::string subscripted(const GuideName& name, const Walkthrough& steps) {
    std::string text = name.text;
    const auto position = name.stamp != 0 ? steps.position_of_step(name.origin) : std::nullopt;
    if (!position || !steps.names().has_namesakes(name.text)) return text;
    for (const char digit : std::to_string(*position + 1)) append_utf8(text, U'₀' + (digit - '0'));
    return text;
}

std::vector<NameNote> name_notes(const Walkthrough& steps, std::size_t position) {
    const bool at_end = position >= steps.end();
    const auto is_now = [&](std::optional<std::size_t> step) {
        return at_end || steps.position_of_step(step) == position;
    };
    std::vector<NameNote> notes;
    for (const auto& [use, binder] : steps.names().captures()) {
        if (!is_now(std::max(use.origin, binder.origin))) continue;
        notes.push_back({subscripted(use, steps) + " is captured",
                         sentence(fmt::format("{} is bound by {}, since they are one symbol", name_phrase(use, steps),
                                              name_phrase(binder, steps))),
                         steps.position_of_step(use.origin), true});
    }
    for (const NameGuide::Renaming& renaming : steps.names().renamings()) {
        const auto position_of_binder = steps.position_of_step(renaming.binder.origin);
        if (renaming.binder.origin && !position_of_binder) continue;  // no view has it
        if (!is_now(std::max(renaming.binder.origin, renaming.hidden ? renaming.hidden->origin : std::nullopt)))
            continue;
        notes.push_back({fmt::format("{} → {}", subscripted(renaming.binder, steps), renaming.to),
                         sentence(why_renamed(renaming, steps)), position_of_binder});
    }
    return notes;
}

std::string describe_name(const Datum& symbol, const Walkthrough& steps) {
    const NameGuide& guide = steps.names();
    const GuideName name = guide.name_of(symbol);
    if (symbol.occurrence == 0 && !name.origin) return {};
    std::string words = name.origin ? sentence("from " + step_phrase(*name.origin, steps)) : "You wrote this.";
    if (!guide.variables_bound_by(symbol).empty()) words += " It binds a variable.";
    std::set<std::string> binders;
    for (const int variable : guide.variables_used_by(symbol)) {
        const GuideName* binder = guide.binder_of(variable);
        if (binder == nullptr) continue;
        binders.insert(fmt::format(" It is {} by {}.", guide.is_captured(symbol, variable) ? "captured" : "bound",
                                   name_phrase(*binder, steps)));
    }
    for (const std::string& each : binders) words += each;
    if (binders.empty() && guide.is_free(symbol) && guide.variables_bound_by(symbol).empty())
        words += " No variable of this form binds it.";
    const auto spelling = steps.expansion().spellings.find(symbol.occurrence);
    if (spelling != steps.expansion().spellings.end() && spelling->second != symbol.text)
        words += fmt::format(" In plain code it is {}.", spelling->second);
    return words;
}

}  // namespace l65
