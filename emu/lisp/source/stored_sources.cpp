#include "lisp/source/stored_sources.hpp"

#include <map>

#include "cpu/address_space.hpp"
#include "support/bytes.hpp"

namespace l65 {
namespace {

constexpr u32 sources_version = 1;
constexpr int last_first_line = 1 << 30;

// Each of these goes through a record's fields for a SourceWriter or a SourceReader, so the two cannot differ.
void visit_place(auto& io, auto& place) { io.numbers(place.address, place.page); }

void visit_function(auto& io, auto& function) {
    io.numbers(function.kind, function.is_named, function.is_block, function.body_offset, function.dialect);
    io.text(function.name);
    io.span(function.span);
    io.text(function.home_name);
    io.span(function.home);
    io.list(function.variables, [&](auto& variable) {
        io.text(variable.name);
        io.numbers(variable.depth, variable.is_argument, variable.is_boxed, variable.is_a_macros,
                   variable.replaces_outer, variable.outer);
    });
    io.list(function.instructions, [&](auto& instruction) {
        io.numbers(instruction.offset, instruction.scope);
        io.span(instruction.span);
        io.list(instruction.starts, [&](auto& start) {
            io.numbers(start.scope);
            io.span(start.span);
        });
    });
}

void visit_native(auto& io, auto& function) {
    io.numbers(function.end);
    io.list(function.points, [&](auto& point) {
        io.numbers(point.address, point.follows_call, point.depth, point.held_kind, point.held_word);
        visit_place(io, point.instruction);
    });
}

class SourceWriter {
public:
    ByteWriter out;
    std::vector<const LispSource*> texts;

    void numbers(const auto&... values) { (out.number(u64(values), sizeof values), ...); }
    void text(const std::string& value) { out.text(value); }
    void span(const SourceSpan& value) { numbers(value ? number_of(*value.source) : 0, value.begin, value.end); }
    void list(const auto& items, const auto& visit) {
        out.number(items.size());
        for (const auto& item : items) visit(item);
    }

    u32 number_of(const LispSource& source) {
        const auto [found, is_new] = numbers_.try_emplace(&source, texts.size() + 1);
        if (is_new) texts.push_back(&source);
        return found->second;
    }

private:
    std::map<const LispSource*, u32> numbers_;
};

void require_sense(bool makes_sense) {
    if (!makes_sense) throw FormatError("the sources are damaged");
}

class SourceReader {
public:
    ByteReader in;
    std::vector<std::shared_ptr<LispSource>> texts{};

    template <class... Numbers>
    void numbers(Numbers&... values) {
        ((values = in.number<Numbers>(sizeof values)), ...);
    }
    void text(std::string& value) { value = in.text(); }
    void span(SourceSpan& value) {
        const u32 number = in.number();
        numbers(value.begin, value.end);
        if (number == 0) return;
        require_sense(number <= texts.size() && value.begin <= value.end &&
                      value.end <= texts[number - 1]->text().size());
        value.source = texts[number - 1];
        value.line = value.source->line_of(value.begin);
    }
    void list(auto& items, const auto& visit) {
        for (u32 left = in.number(); left > 0; --left) visit(items.emplace_back());
    }
};

void check_function(const CompiledFunction& function) {
    const auto is_below = [](Scope scope, std::size_t count) { return scope >= no_variables && scope < i64(count); };
    require_sense(function.kind <= CompiledFunction::Kind::Macro);
    for (std::size_t index = 0; index < function.variables.size(); ++index) {
        const LocalVariable& variable = function.variables[index];
        require_sense(is_below(variable.outer, index) && variable.depth == u16(variable.depth));
    }
    for (const CompiledInstruction& instruction : function.instructions) {
        require_sense(is_below(instruction.scope, function.variables.size()));
        for (const LineStart& start : instruction.starts) {
            require_sense(start.span && is_below(start.scope, function.variables.size()));
        }
    }
}

void read_place(SourceReader& reader, Location& place) {
    visit_place(reader, place);
    require_sense(place.page >= no_page && place.page < page_count);
}

StoredSources read_sources(SourceReader reader) {
    StoredSources sources;
    require_sense(reader.in.number(1) == sources_version);
    reader.list(reader.texts, [&](std::shared_ptr<LispSource>& source) {
        const std::string name(reader.in.text());
        const std::string_view text = reader.in.text();
        const u32 first_line = reader.in.number();
        require_sense(first_line <= last_first_line);
        source = std::make_shared<LispSource>(name, text, int(first_line));
        if (reader.in.number(1) != 0) sources.files.push_back(source);
        for (u32 left = reader.in.number(); left > 0; --left) source->add_form(reader.in.number<int>());
        for (u32 left = reader.in.number(); left > 0; --left) source->add_code_line(reader.in.number<int>());
    });
    reader.list(sources.functions, [&](auto& entry) {
        CompiledFunction function;
        read_place(reader, entry.first);
        visit_function(reader, function);
        check_function(function);
        entry.second = std::make_shared<const CompiledFunction>(std::move(function));
    });
    reader.list(sources.native, [&](auto& entry) {
        NativeFunction function;
        visit_native(reader, function);
        require_sense(!function.points.empty() && std::ranges::is_sorted(function.points, {}, &NativePoint::address));
        for (const NativePoint& point : function.points) {
            require_sense(point.instruction.page >= 0 && point.instruction.page < page_count);
        }
        entry = std::make_shared<const NativeFunction>(std::move(function));
    });
    return sources;
}

}  // namespace

std::string serialize_sources(const StoredSources& sources) {
    SourceWriter code;
    for (const std::shared_ptr<LispSource>& file : sources.files) code.number_of(*file);
    code.list(sources.functions, [&](const auto& entry) {
        visit_place(code, entry.first);
        visit_function(code, *entry.second);
    });
    code.list(sources.native, [&](const auto& function) { visit_native(code, *function); });

    SourceWriter head;
    head.out.number(sources_version, 1);
    head.list(code.texts, [&](const LispSource* source) {
        head.text(source->name());
        head.text(source->text());
        head.numbers(source->first_line(), code.number_of(*source) <= sources.files.size());
        for (const std::set<int>* lines : {&source->form_ends(), &source->code_lines()}) {
            head.list(*lines, [&](int line) { head.numbers(line); });
        }
    });
    return head.out.bytes + code.out.bytes;
}

StoredSources deserialize_sources(std::string_view bytes) {
    try {
        return read_sources({{bytes}});
    } catch (const FormatError&) {
        return {};
    }
}

}  // namespace l65
