#include "lisp/expansions/expansion.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lisp/values/code_text.hpp"

namespace l65 {
namespace {

// A bare name would read as a word of the sentence.
std::string in_sentence(const Datum& datum) {
    return datum.kind == Datum::Kind::Symbol ? fmt::format("‘{}’", datum.text) : print_datum(datum);
}

class CallSearch {
public:
    explicit CallSearch(const Datum& call) : call_(call) {}

    std::optional<DatumPath> find(const Datum& whole, const DatumPath& start) {
        path_ = start;
        if (const Datum* region = datum_at(whole, start)) search(*region);
        return found_;
    }

private:
    bool search(const Datum& datum) {
        if (same_datum(datum, call_)) {
            if (!found_ || datum.value == call_.value) found_ = path_;
            return datum.value == call_.value;
        }
        if (datum.head() == "quote") return false;
        // A name that stands alone as a macro call is never the head of a list.
        const bool skips_head = !call_.is_collection() && datum.kind == Datum::Kind::List;
        for (std::size_t index = skips_head ? 1 : 0; index < datum.items.size(); ++index) {
            path_.push_back(index);
            if (search(datum.items[index])) return true;
            path_.pop_back();
        }
        return false;
    }

    const Datum& call_;
    DatumPath path_;
    std::optional<DatumPath> found_;
};

}  // namespace

Datum Expansion::form_before(std::size_t count) const {
    Datum whole = form;
    for (std::size_t index = 0; index < std::min(count, steps.size()); ++index) {
        const ExpansionStep& step = steps[index];
        if (!step.place || !step.after) continue;
        if (Datum* call = datum_at(whole, *step.place)) *call = *step.after;
    }
    return whole;
}

std::optional<std::size_t> Expansion::step_with_stamp(int stamp) const {
    const auto found =
        std::find_if(steps.rbegin(), steps.rend(), [&](const auto& step) { return step.stamp == stamp; });
    return found != steps.rend() ? std::optional<std::size_t>(steps.rend() - found - 1) : std::nullopt;
}

Datum Expansion::renamed(Datum datum) const {
    // As data, an alias is its symbol.
    if (datum.head() == "quote" && !spellings.contains(datum.items[0].occurrence)) return datum;
    for (Datum& item : datum.items) item = renamed(std::move(item));
    const auto respell = [&](const std::string& name) {
        datum.text = name;
        datum.interned = false;
    };
    if (datum.occurrence != 0) {
        if (spellings.contains(datum.occurrence)) respell(spellings.at(datum.occurrence));
    } else if (const auto maker = datum.stamp != 0 ? step_with_stamp(datum.stamp) : std::nullopt) {
        // A step that a macro asked for has no occurrences, nor has any in a version 1 ROM.
        const std::vector<Rename>& renames = steps[*maker].renames;
        const auto rename = std::ranges::find_if(renames, [&](const Rename& each) {
            return each.from.text == datum.text && each.from.inner_stamp == datum.inner_stamp;
        });
        if (rename != renames.end()) respell(rename->to);
    }
    return datum;
}

Datum Expansion::shown_call(const ExpansionStep& step) const {
    return !step.parent && step.place && step.place->empty() ? step.before : renamed(step.before);
}

std::optional<DatumPath> find_call(const Datum& whole, const DatumPath& region, const Datum& call) {
    return CallSearch(call).find(whole, region);
}

std::string_view ParameterBinding::remark() const {
    return how == How::Default ? "its default" : how == How::Unused ? "not used by the template" : "";
}

std::string ParameterBinding::text() const {
    if (how == How::Given) return print_datum(argument);
    return fmt::format("{}; {}", how == How::Default ? print_datum(argument) + ' ' : "", remark());
}

std::string collection_remark(u64 collecting) {
    return collecting == 0 ? ""
                           : fmt::format("{} of the cycles went to collecting garbage", fmt::group_digits(collecting));
}

std::string explain_misfit(const Datum& pattern, const Datum& form) {
    const bool pattern_ended = pattern.kind == Datum::Kind::Nil;
    if (pattern_ended && form.kind == Datum::Kind::List) return print_datum(form) + " is left over";
    if (!pattern_ended && form.kind == Datum::Kind::Nil) return "nothing is left for " + in_sentence(pattern);
    return fmt::format("{} does not fit {}", in_sentence(form), in_sentence(pattern));
}

}  // namespace l65
