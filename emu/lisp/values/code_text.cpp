#include "lisp/values/code_text.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <span>

#include "lisp/values/atom_text.hpp"
#include "support/text.hpp"

namespace l65 {
namespace {

std::string_view quote_prefix(const Datum& datum) {
    if (datum.items.size() != 2 || datum.dotted) return {};
    const std::string_view head = datum.head();
    return head == "quote"              ? "'"
           : head == "quasiquote"       ? "`"
           : head == "unquote"          ? ","
           : head == "unquote-splicing" ? ",@"
                                        : "";
}

std::string_view opening_of(const Datum& datum) {
    using Kind = Datum::Kind;
    return datum.kind == Kind::List ? "(" : datum.kind == Kind::Vector ? "[" : datum.kind == Kind::Map ? "{" : "#{";
}

char closing_of(const Datum& datum) {
    return datum.kind == Datum::Kind::List ? ')' : datum.kind == Datum::Kind::Vector ? ']' : '}';
}

// What is left of `room` after the datum on one line; it gives up once that is negative.
int room_after(const Datum& datum, int room) {
    if (!datum.is_collection()) return room - utf8_length(atom_text(datum));
    if (const auto prefix = quote_prefix(datum); !prefix.empty())
        return room_after(datum.items[1], room - int(prefix.size()));
    room -= int(opening_of(datum).size()) + std::max<int>(1, int(datum.items.size())) + (datum.dotted ? 2 : 0);
    for (auto item = datum.items.begin(); item != datum.items.end() && room >= 0; ++item)
        room = room_after(*item, room);
    return room;
}

// For a form with a body, how many operands stay beside its name.
std::optional<std::size_t> operands_before_body(const Datum& form) {
    static const std::map<std::string_view, std::size_t> counts{{"begin", 0},
                                                                {"do", 0},
                                                                {"progn", 0},
                                                                {"try", 0},
                                                                {"eval-when-compile", 0},
                                                                {"match-lambda", 0},
                                                                {"lambda", 1},
                                                                {"fn", 1},
                                                                {"let", 1},
                                                                {"let*", 1},
                                                                {"letrec", 1},
                                                                {"define", 1},
                                                                {"var", 1},
                                                                {"when", 1},
                                                                {"unless", 1},
                                                                {"while", 1},
                                                                {"repeat", 1},
                                                                {"dotimes", 1},
                                                                {"dolist", 1},
                                                                {"for", 1},
                                                                {"loop", 1},
                                                                {"case", 1},
                                                                {"match", 1},
                                                                {"catch", 1},
                                                                {"when-let", 1},
                                                                {"if-let", 1},
                                                                {"when-not", 1},
                                                                {"macrolet", 1},
                                                                {"let-macro", 1},
                                                                {"let-syntax", 1},
                                                                {"syntaxlet", 1},
                                                                {"syntax-rules", 1},
                                                                {"define-syntax", 1},
                                                                {"define-macro", 1},
                                                                {"defsyntax", 1},
                                                                {"with-gensyms", 1},
                                                                {"once-only", 1},
                                                                {"defun", 2},
                                                                {"defmacro", 2},
                                                                {"macro", 2},
                                                                {"defimmediate", 2}};
    const auto found = counts.find(form.head());
    if (found == counts.end()) return std::nullopt;
    const bool may_be_named = form.head() == "let" || form.head() == "fn";
    const bool named = may_be_named && form.items.size() > 1 && form.items[1].kind == Datum::Kind::Symbol;
    return found->second + (named ? 1 : 0);
}

// Such as &optional, which only a list of parameters has.
bool is_parameter_word(const Datum& item) {
    return item.kind == Datum::Kind::Symbol && item.text.size() > 2 && item.text.starts_with('&');
}

struct Sheet {
    CodeText code;
    int column = 0;
    int margin = 0;  // the indentation of the line being written

    void put(std::string_view text) {
        code.text += text;
        column += utf8_length(text);
    }
    void start_line(int indent) {
        column = margin = indent;
        code.text.append(1, '\n').append(indent, ' ');
    }
};

// Writes one form, or two side by side, for which it then makes each choice once.
class CodeWriter {
public:
    struct Part {
        Sheet* sheet = nullptr;
        const Datum* datum = nullptr;
    };
    using Parts = std::span<const Part>;

    // Without a width, all is on one line.
    CodeWriter(std::optional<int> width, bool in_pane, const Datum* changed = nullptr)
        : width_(width), in_pane_(in_pane), changed_(changed) {}

    // `closers` is the number of brackets that will follow on the last line.
    void write(Parts parts, int closers = 0, bool flat = false, bool in_brackets = false) {
        if (parts.size() > 1 && !are_alike(*parts[0].datum, *parts[1].datum)) {
            for (const Part& part : parts) write({&part, 1}, closers, flat, in_brackets);
            return;
        }
        std::array<std::size_t, 2> spans{};
        for (const Part& part : parts) {
            CodeText& code = part.sheet->code;
            spans.at(&part - parts.data()) = code.spans.size();
            code.spans.push_back({code.text.size(), 0, part.datum});
        }
        const Datum& datum = *parts[0].datum;
        const std::string_view prefix = quote_prefix(datum);
        const bool comma_is_space = in_brackets && templates_ == 0;
        if (!datum.is_collection()) {
            parts[0].sheet->put(atom_text(datum, templates_ > 0));
        } else if (!prefix.empty() && !(prefix == "," && comma_is_space)) {
            write_quoted(prefix, parts, closers, flat);
        } else {
            write_collection(parts, closers, flat || fit(parts, closers));
        }
        for (const Part& part : parts) {
            CodeText& code = part.sheet->code;
            code.spans[spans.at(&part - parts.data())].end = code.text.size();
        }
    }

private:
    // Of a collection that takes several lines. Of two, the earlier needs the less room.
    enum class Style : u8 { Body, Indented, Column, UnderFirstOperand, Filled };

    struct Items {
        std::array<Part, 2> parts{};
        std::size_t count = 0;

        Items(Parts wholes, std::size_t index) {
            for (const Part& whole : wholes) parts.at(count++) = {whole.sheet, &whole.datum->items[index]};
        }
        Parts all() const { return {parts.data(), count}; }
    };

    bool are_alike(const Datum& one, const Datum& other) const {
        return &one != changed_ && one.is_collection() && one.kind == other.kind && one.dotted == other.dotted &&
               one.items.size() == other.items.size() && quote_prefix(one) == quote_prefix(other) &&
               operands_before_body(one) == operands_before_body(other);
    }

    int right_edge(const Sheet& sheet) const {
        constexpr int shortest_line = 20;
        const int edge = width_.value_or(0);
        return in_pane_ ? std::max(edge, sheet.margin + std::min(edge, shortest_line)) : edge;
    }

    bool fit(Parts parts, int more) const {
        constexpr int most_closers_in_view = 4;  // in a pane, a long run of them may pass the edge
        return room_for(parts, in_pane_ ? std::min(more, most_closers_in_view) : more);
    }

    bool room_for(Parts parts, int more) const {
        return !width_ || std::ranges::all_of(parts, [&](const Part& part) {
            return room_after(*part.datum, right_edge(*part.sheet) - part.sheet->column - more) >= 0;
        });
    }

    void write_quoted(std::string_view prefix, Parts parts, int closers, bool flat) {
        const Items operands(parts, 1);
        for (const auto& [sheet, operand] : operands.all()) {
            sheet->put(prefix);
            if (prefix == "," && !operand->is_collection() && atom_text(*operand).starts_with('@')) sheet->put(" ");
        }
        const int outer = templates_;
        if (prefix != "'") templates_ = prefix == "`" ? outer + 1 : std::max(outer - 1, 0);
        write(operands.all(), closers, flat);
        templates_ = outer;
    }

    // With the opening bracket just written.
    Style style_of(const Datum& datum, const Sheet& sheet) const {
        const auto is_small = [](const Datum& item) { return !item.is_collection() || room_after(item, 12) >= 0; };
        const auto is_atom = [](const Datum& item) { return !item.is_collection(); };
        const auto& items = datum.items;
        if (operands_before_body(datum)) return Style::Body;
        if (std::ranges::any_of(items, is_parameter_word)) return Style::Filled;
        const bool fill = datum.kind != Datum::Kind::Map &&
                          std::all_of(items.begin(), items.end(), items.size() > 8 ? +is_small : +is_atom);
        if (fill || datum.head().empty()) return fill ? Style::Filled : Style::Column;
        const int edge = right_edge(sheet);
        const int operand_column = sheet.column + utf8_length(datum.head()) + 1;
        const auto fits_there = [&](const Datum& item) { return room_after(item, edge - operand_column - 1) >= 0; };
        const bool is_short = operand_column - sheet.column <= 5 && (!in_pane_ || operand_column <= edge / 2);
        const bool aligned =
            is_short || operand_column <= edge / 3 || std::all_of(items.begin() + 1, items.end(), fits_there);
        return aligned ? Style::UnderFirstOperand : Style::Indented;
    }

    int indent_for(Style style, const Datum& datum, int column) const {
        if (style == Style::Body || style == Style::Indented) ++column;
        if (style == Style::UnderFirstOperand) column += utf8_length(datum.head()) + 1;
        return in_pane_ ? column : std::min(column, width_.value_or(0) * 2 / 3);  // a terminal cannot scroll sideways
    }

    // A word such as &rest needs room for its parameter too.
    bool fits_on_line(Parts wholes, std::size_t index, int closers) const {
        const std::vector<Datum>& items = wholes[0].datum->items;
        if (!is_parameter_word(items[index]) || index + 1 == items.size())
            return fit(Items(wholes, index).all(), closers + 1);
        const int word = utf8_length(items[index].text) + 1;
        return room_for(Items(wholes, index + 1).all(), word + (index + 2 == items.size() ? 2 : 1));
    }

    void write_collection(Parts parts, int closers, bool flat) {
        const Datum& datum = *parts[0].datum;
        Style style = Style::Filled;
        for (const Part& part : parts) {
            part.sheet->put(opening_of(datum));
            if (!flat) style = std::min(style, style_of(*part.datum, *part.sheet));
        }
        std::array<int, 2> indents{};
        for (const Part& part : parts)
            indents.at(&part - parts.data()) = indent_for(style, *part.datum, part.sheet->column);
        const std::size_t on_first_line = flat                   ? datum.items.size()
                                          : style == Style::Body ? 1 + operands_before_body(datum).value_or(0)
                                          : style == Style::UnderFirstOperand ? 2
                                                                              : 1;
        for (std::size_t index = 0; index < datum.items.size(); ++index) {
            const Items items(parts, index);
            const bool last = index + 1 == datum.items.size();
            const int item_closers = last ? closers + 1 : 0;
            const bool map_value = datum.kind == Datum::Kind::Map && index % 2 == 1;
            const bool joins_line = map_value || (style == Style::Filled && fits_on_line(parts, index, item_closers));
            const bool new_line = index >= on_first_line && !joins_line;
            for (const Part& part : parts) {
                if (new_line) part.sheet->start_line(indents.at(&part - parts.data()));
                if (!new_line && index != 0) part.sheet->put(" ");
                if (last && datum.dotted) part.sheet->put(". ");
            }
            write(items.all(), item_closers, flat, datum.kind != Datum::Kind::List);
        }
        for (const Part& part : parts) part.sheet->put(std::string(1, closing_of(datum)));
    }

    std::optional<int> width_;
    bool in_pane_;
    const Datum* changed_;
    int templates_ = 0;  // around the part being written, less the unquotes
};

CodeText written(const Datum& datum, std::optional<int> width, bool in_pane) {
    Sheet sheet;
    CodeWriter(width, in_pane).write(std::array{CodeWriter::Part{&sheet, &datum}});
    return std::move(sheet.code);
}

}  // namespace

const CodeText::Span* CodeText::span_of(const Datum* datum) const {
    const auto found = std::find_if(spans.begin(), spans.end(), [&](const Span& span) { return span.datum == datum; });
    return found != spans.end() ? &*found : nullptr;
}

const CodeText::Span* CodeText::innermost_at(std::size_t offset) const {
    const auto holds = [&](const Span& span) { return span.begin <= offset && offset < span.end; };
    const auto found = std::find_if(spans.rbegin(), spans.rend(), holds);
    return found != spans.rend() ? &*found : nullptr;
}

CodeText lay_out(const Datum& datum, int width) { return written(datum, std::max(width, 1), false); }

CodeText lay_out_in_pane(const Datum& datum, int width) { return written(datum, std::max(width, 1), true); }

std::array<CodeText, 2> lay_out_alike(const Datum& before, const Datum& after, const Datum* changed, int width) {
    Sheet left;
    Sheet right;
    const std::array<CodeWriter::Part, 2> parts{{{&left, &before}, {&right, &after}}};
    CodeWriter(std::max(width, 1), true, changed).write(parts);
    return {std::move(left.code), std::move(right.code)};
}

std::string print_datum(const Datum& datum) { return written(datum, std::nullopt, false).text; }

}  // namespace l65
