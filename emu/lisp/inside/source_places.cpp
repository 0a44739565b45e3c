#include "lisp/inside/source_places.hpp"

#include <algorithm>

#include "lisp/values/code_text.hpp"

namespace l65 {
namespace {

void reshape(const LispMemory& lisp, Datum& datum) {
    datum.stamp = datum.inner_stamp = 0;
    for (Datum& item : datum.items) reshape(lisp, item);
    const std::size_t size = datum.items.size();
    if (datum.kind != Datum::Kind::List || datum.dotted || size < 3 || !datum.items[size - 2].is_symbol("unquote"))
        return;
    Datum tail{.kind = Datum::Kind::List, .value = datum.value, .items = {datum.items.end() - 2, datum.items.end()}};
    for (std::size_t skipped = 0; skipped < size - 2; ++skipped) tail.value = lisp.cdr(tail.value);
    datum.items.pop_back();
    datum.items.back() = std::move(tail);
    datum.dotted = true;
}

void find_cell(const Datum& datum, u16 cell, DatumPath& path, std::vector<DatumPath>& found) {
    if (datum.value == cell && datum.is_collection()) found.push_back(path);
    for (std::size_t index = 0; index < datum.items.size(); ++index) {
        path.push_back(index);
        find_cell(datum.items[index], cell, path, found);
        path.pop_back();
    }
}

std::string_view defined_name(const Datum& form) {
    if (form.items.size() < 3) return {};
    return form.items[1].is_collection() ? form.items[1].head() : std::string_view(form.items[1].text);
}

// These are rewritten on the way, so only their names are left to know them by.
const Datum* find_named(const Datum& form, const Datum& definition) {
    const std::string_view head = form.head();
    const bool defines_macro = head == "defmacro" || head == "define-macro" || head == "macro";
    if (defines_macro && definition.head() == "defmacro" && defined_name(form) == defined_name(definition))
        return &form;
    for (std::size_t index = 1; head == "begin" && index < form.items.size(); ++index) {
        if (const Datum* found = find_named(form.items[index], definition)) return found;
    }
    return nullptr;
}

}  // namespace

Datum decode_source_form(const LispMemory& lisp, u16 form) {
    Datum datum = lisp.decode(form);
    reshape(lisp, datum);
    return datum;
}

std::vector<DatumPath> places_of_cell(const LispMemory& lisp, u16 form, u16 cell) {
    DatumPath path;
    std::vector<DatumPath> found;
    find_cell(decode_source_form(lisp, form), cell, path, found);
    return found;
}

void WrittenForm::add_macro_call(const Datum& call) {
    constexpr std::size_t most_calls = 1000;
    if (macro_calls_.size() < most_calls && call.size() < size_) macro_calls_.insert(print_datum(call));
}

bool WrittenForm::became(const Datum& written, const Datum& code) const {
    const auto item_became = [&](const Datum& item, const Datum& its_code) {
        return became(item, its_code) || (!macro_calls_.empty() && macro_calls_.contains(print_datum(item)));
    };
    return written.kind == code.kind && written.dotted == code.dotted && written.text == code.text &&
           std::ranges::equal(written.items, code.items, item_became);
}

void WrittenForm::find_code(const Datum& part, const Datum& code, int quoted, DatumPath& path,
                            std::vector<DatumPath>& found) const {
    if (quoted == 0 && became(part, code)) return found.push_back(path);
    const std::string_view head = part.head();
    if (quoted == 0 && head == "quote") return;
    if (head == "quasiquote") ++quoted;
    if (head.starts_with("unquote")) quoted = std::max(quoted - 1, 0);
    for (std::size_t index = 0; index < part.items.size(); ++index) {
        if (!part.items[index].is_collection()) continue;
        path.push_back(index);
        find_code(part.items[index], code, quoted, path, found);
        path.pop_back();
    }
}

Datum WrittenForm::as_written(const Datum& definition) const {
    std::set<DatumPath> taken;
    const std::optional<DatumPath> place = take_place(form_, definition, taken);
    const Datum* written = place ? datum_at(form_, *place) : find_named(form_, definition);
    return written != nullptr ? *written : definition;
}

std::optional<DatumPath> WrittenForm::take_place(const Datum& definition, const Datum& code,
                                                 std::set<DatumPath>& taken) const {
    DatumPath path;
    std::vector<DatumPath> found;
    find_code(definition, code, 0, path, found);
    for (const DatumPath& place : found) {
        if (taken.insert(place).second) return place;
    }
    return found.empty() ? std::nullopt : std::optional(found.back());
}

}  // namespace l65
