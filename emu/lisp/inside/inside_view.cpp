#include "lisp/inside/inside_view.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "lisp/values/code_text.hpp"

namespace l65 {
namespace {

using EventKind = InsideEvent::Kind;

const Datum& piece_of(const InsideEvent& event) {
    static const Datum nothing{.kind = Datum::Kind::Cut};
    const Datum* piece = event.definition ? datum_at(event.definition->form, event.place) : nullptr;
    return piece != nullptr ? *piece : nothing;
}

bool puts_in_items(const InsideEvent& event) {
    return event.kind == EventKind::Splice || event.kind == EventKind::Repeat;
}

std::string counted(std::size_t count) { return count == 1 ? "1 item" : fmt::format("{} items", count); }

// What a hole adds to the list around it. A splice of what is no list ends that list.
Datum items_of(const InsideEvent& event, const Datum& value) {
    if (!puts_in_items(event)) return list_datum({value});
    if (value.is_collection() || value.kind == Datum::Kind::Nil) return value;
    return {.kind = Datum::Kind::List, .dotted = true, .items = {value}};
}

class Filler {
public:
    Filler(const StepInside& inside, std::size_t whole, std::size_t now) : inside_(inside), now_(now) {
        for (std::size_t index = whole; index < inside.events.size(); ++index) {
            const InsideEvent& event = inside.events[index];
            if (event.template_event == whole && event.kind != EventKind::Level) holes_.emplace(event.place, index);
        }
        from_ = inside.events[whole].place;
        Datum outer = list_datum({});
        add(piece_of(inside.events[whole]), outer);
        filling.form = outer.items.empty() ? Datum{.text = "nil"} : std::move(outer.items.front());
    }

    Filling filling;

private:
    void mark(std::vector<DatumPath>& places, const Datum& list) const {
        DatumPath place = to_;
        place.push_back(list.items.size());
        place.erase(place.begin());  // the list around the whole is not drawn
        places.push_back(std::move(place));
    }

    // Returns how many of the items after `part` go with it.
    std::size_t add(const Datum& part, Datum& list) {
        const auto [first, end] = holes_.equal_range(from_);
        if (first == end) {
            add_copy(part, list);
            return 0;
        }
        const auto is_filled = [&](const auto& hole) {
            return hole.second <= now_ && inside_.events[hole.second].value;
        };
        if (!is_filled(*first)) {
            mark(first->second == now_ ? filling.newest : filling.waiting, list);
            list.items.push_back(part);
            return 0;
        }
        for (auto hole = first; hole != end && is_filled(*hole); ++hole) {
            const InsideEvent& event = inside_.events[hole->second];
            Datum added = items_of(event, event.value.value_or(Datum{}));
            for (Datum& item : added.items) {
                if (hole->second == now_) mark(filling.newest, list);
                list.items.push_back(std::move(item));
            }
            list.dotted = list.dotted || added.dotted;
        }
        return inside_.events[first->second].count;
    }

    void add_copy(const Datum& part, Datum& list) {
        if (part.kind == Datum::Kind::Symbol) mark(filling.own_names, list);
        if (!part.is_collection()) return list.items.push_back(part);
        Datum copy{.kind = part.kind, .dotted = part.dotted};
        to_.push_back(list.items.size());
        for (std::size_t index = 0; index < part.items.size(); ++index) {
            from_.push_back(index);
            index += add(part.items[index], copy);
            from_.pop_back();
        }
        to_.pop_back();
        list.items.push_back(copy.dotted && copy.items.size() == 1 ? std::move(copy.items.front()) : std::move(copy));
    }

    const StepInside& inside_;
    std::size_t now_;
    std::multimap<DatumPath, std::size_t> holes_;
    DatumPath from_;  // in the definition
    DatumPath to_;
};

std::string template_words(const StepInside& inside, std::size_t index) {
    const auto is_hole = [&](const InsideEvent& it) {
        return it.template_event == index && it.kind != EventKind::Level;
    };
    const auto holes = std::ranges::count_if(inside.events, is_hole);
    const std::string_view what = inside.way == StepInside::Way::Rules ? "The template of the rule that matched"
                                                                       : "A backquote starts a template, at depth 1";
    return fmt::format("{}. It is copied as it stands{}.", what,
                       holes == 0   ? ""
                       : holes == 1 ? ", but for one hole"
                                    : fmt::format(", but for {} holes", holes));
}

}  // namespace

std::string way_words(const ExpansionStep& step) {
    const StepInside& inside = step.inside;
    if (inside.way == StepInside::Way::Table) return "The expander fills this template from the macro table.";
    if (inside.way == StepInside::Way::Rules) return "The first rule that fits the call has its template filled.";
    if (inside.way == StepInside::Way::Unwatched)
        return inside.cut_short ? "There was too much to keep." : "This ROM is too old to show the inside of a step.";
    if (inside.definition) return "The macro's body runs as Lisp.";
    return "The macro's body runs as Lisp, but its definition was not seen, and the machine keeps only bytecode. "
           "Define it again to look inside.";
}

std::string_view kind_name(InsideEvent::Kind kind) {
    constexpr std::array names{"call", "test", "template", "level", "hole", "splice", "repeat", "print"};
    return names.at(std::size_t(kind));
}

std::vector<DatumPath> event_places(const InsideEvent& event) {
    if (!event.definition) return {};
    std::vector<DatumPath> places{event.place};
    for (int dots = 0; event.kind == EventKind::Repeat && dots < event.count; ++dots) {
        places.push_back(places.back());
        ++places.back().back();
    }
    return places;
}

std::string event_code(const InsideEvent& event) {
    if (event.kind == EventKind::Print) return "prints";
    std::string text;
    for (const DatumPath& place : event_places(event)) {
        if (const Datum* piece = datum_at(event.definition->form, place))
            text += (text.empty() ? "" : " ") + print_datum(*piece);
    }
    return text;
}

std::string event_outcome(const InsideEvent& event) {
    if (event.kind == EventKind::Level) return fmt::format("stays, at depth {}", event.count);
    if (!event.value) return event.template_event ? "was never put in" : "did not finish";
    if (event.kind == EventKind::Test) return event.value->kind == Datum::Kind::Nil ? "is false" : "is true";
    if (event.kind == EventKind::Print) return print_datum(*event.value);
    if (!puts_in_items(event)) return "⇒ " + print_datum(*event.value);
    Datum items = items_of(event, *event.value);
    if (items.items.empty()) return "splices nothing";
    items.kind = Datum::Kind::List;
    const std::string text = items.items.size() == 2 && !items.dotted  // which might print as a quote does
                                 ? fmt::format("({} {})", print_datum(items.items[0]), print_datum(items.items[1]))
                                 : print_datum(items);
    return "splices " + text.substr(1, text.size() - 2);
}

std::string event_words(const StepInside& inside, std::size_t index) {
    const InsideEvent& event = inside.events.at(index);
    const std::string count = event.value ? counted(items_of(event, *event.value).items.size()) : "items";
    switch (event.kind) {
        case EventKind::Call:
            return event.value ? "The body calls a function, which gives this value."
                               : "The body calls a function, which gives no value.";
        case EventKind::Test:
            return "The body makes a test, to choose its way.";
        case EventKind::Template:
            return template_words(inside, index);
        case EventKind::Level:
            return fmt::format("This {} to depth {}. Only a comma that reaches depth 0 is filled now, so this stays.",
                               piece_of(event).head().starts_with("unquote") ? "comma goes back" : "backquote goes on",
                               event.count);
        case EventKind::Hole:
            return inside.way == StepInside::Way::Rules
                       ? "A pattern variable gives way to the form that it matched."
                       : "A comma reaches depth 0: what follows it is evaluated, and the value takes its place.";
        case EventKind::Splice:
            return fmt::format("A ,@ reaches depth 0: it gives a list, and its {} take{} the place, without brackets.",
                               count, count == counted(1) ? "s" : "");
        case EventKind::Repeat:
            return fmt::format("An ellipsis repeats the item before it for each form that was matched: {}.", count);
        case EventKind::Print:
            return "The macro prints this while it expands, before any of the form runs.";
    }
    return {};
}

std::optional<Filling> filling_at(const StepInside& inside, std::size_t index) {
    const InsideEvent& event = inside.events.at(index);
    const std::optional<std::size_t> whole = event.kind == EventKind::Template ? index : event.template_event;
    if (!whole) return std::nullopt;
    return Filler(inside, *whole, index).filling;
}

std::vector<QuoteLevel> levels_inwards(const Definition& definition) {
    std::vector<QuoteLevel> levels = definition.levels;
    std::ranges::stable_sort(levels, {}, &QuoteLevel::place);
    return levels;
}

int deepest_level(const Definition& definition) {
    return definition.levels.empty() ? 0 : std::ranges::max(definition.levels, {}, &QuoteLevel::depth).depth;
}

InsideMoment moment_of(const ExpansionStep& step, std::size_t moment) {
    const StepInside& inside = step.inside;
    InsideMoment shown{.definition = inside.definition, .definition_title = "The macro " + step.name};
    if (moment >= inside.events.size()) {
        if (step.after) shown.outcome = Filling{*step.after};
        shown.outcome_title = step.after ? "The expansion" : "Error";
        shown.words = inside.events.empty() ? way_words(step) + ' ' : "";
        if (inside.cut_short && !inside.events.empty()) shown.words += "The macro did more than could be kept. ";
        shown.words += step.after ? "This result takes the place of the call." : "It did not get as far as a result.";
        return shown;
    }
    const InsideEvent& event = inside.events[moment];
    if (event.definition && event.definition != inside.definition) {
        shown.definition = event.definition;
        shown.definition_title = "A function that " + step.name + " calls";
    }
    shown.places = event_places(event);
    shown.words = (moment == 0 ? way_words(step) + ' ' : "") + event_words(inside, moment);
    shown.outcome = filling_at(inside, moment);
    shown.outcome_title = shown.outcome                    ? "The template so far"
                          : event.kind == EventKind::Print ? "What it prints"
                          : event.value                    ? "Its value"
                                                           : "It did not finish";
    if (!shown.outcome && event.value) shown.outcome = Filling{*event.value};
    return shown;
}

}  // namespace l65
