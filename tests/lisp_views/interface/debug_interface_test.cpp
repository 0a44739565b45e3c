#include <set>

#include "assembler/assembler.hpp"
#include "lisp_views/lisp_bench.hpp"
#include "support/files.hpp"
#include "support/text.hpp"

using namespace l65;

namespace {

constexpr const char* declarations = SOURCE_DIR "/lisp6502/debug_interface.inc";

// For the ROM under test: the file ends with a half for 32 KB, and a half for pages.
const std::set<std::string>& declared_names() {
    static const std::set<std::string> names = [] {
        constexpr std::string_view keyword = "EXPOSE ";
        const std::string text = read_file(declarations);
        std::set<std::string> found;
        bool applies = true;
        for (const std::string_view whole_line : split(text, '\n')) {
            const std::string_view line = trimmed(whole_line.substr(0, whole_line.find(';')));
            if (line == ".if !PAGED" || line == ".else") applies = (line == ".else") == testing_pages();
            if (line == ".endif") applies = true;
            if (applies && line.starts_with(keyword)) found.emplace(trimmed(line.substr(keyword.size())));
        }
        return found;
    }();
    return names;
}

}  // namespace

TEST_CASE("the ROM declares just the names that the host reads") {
    NameResolver resolver(built_names());
    const DebugInterface rom(resolver);
    CHECK(rom.version == DebugInterface::latest_version);
    const std::set<std::string> read(resolver.asked().begin(), resolver.asked().end());
    const std::set<std::string>& declared = declared_names();
    for (const std::string& name : read) CHECK_MESSAGE(declared.contains(name), name, " is read, but not declared");
    for (const std::string& name : declared) CHECK_MESSAGE(read.contains(name), name, " is declared, but not read");
}

TEST_CASE("a ROM that has lost a declared name does not assemble") {
    const auto assemble_without = [](std::string_view gone) {
        std::string source = testing_pages() ? ".define PAGED 1\n" : ".define PAGED 0\n";
        for (const std::string& name : declared_names())
            source += name == gone || name == "IS_PAGED" ? "" : name + " = 1\n";
        return assembler::assemble_text(source + read_file(declarations) + "\nnop\n", {});
    };
    CHECK(assemble_without("").ok);
    const assembler::Result result = assemble_without("ENTRY_COUNT");
    CHECK_FALSE(result.ok);
    CHECK(result.diagnostics.find("ENTRY_COUNT") != std::string::npos);
}

TEST_CASE("whichever name is missing, that is found at load and named") {
    for (const std::string& gone : declared_names()) {
        if (gone == "IS_PAGED" && testing_pages()) continue;  // then the other half is missed too
        DebugInfo info;
        info.constants["DEBUG_INTERFACE_VERSION"] = DebugInterface::latest_version;
        for (const std::string& name : declared_names()) {
            if (name != gone) info.constants[name] = built_number(name);
        }
        const FoundInterface found = find_interface(RomNames({}, info));
        CHECK_FALSE(found.rom);
        CHECK(found.problem == "the ROM's labels and debug information lack " + gone);
    }
}

TEST_CASE("an unknown version, impossible sizes and unreadable files each give their reason") {
    const auto problem_with = [](const std::string& name, int value) {
        DebugInfo info = LispBench::program().debug_info;
        info.constants[name] = value;
        return find_interface(RomNames(LispBench::program().labels, info)).problem;
    };
    CHECK(problem_with("DEBUG_INTERFACE_VERSION", 99).starts_with("the ROM's debug interface has version 99, and"));
    CHECK(problem_with("DEBUG_INTERFACE_VERSION", 0).starts_with("the ROM's debug interface has version 0, and"));
    for (const char* size : {"CELL_SIZE", "STACK_TOP", "HYGIENE_END", "HYGIENE_ENTRY_SIZE"}) {
        CHECK_MESSAGE(problem_with(size, 0).find("impossible sizes") != std::string::npos, size);
    }
    const std::string labels = "al C:8000 .reset\n";
    CHECK(find_interface(Firmware{}).problem == "the ROM came without its .labels and .dbg files");
    CHECK(find_interface(Firmware{"", "?", "g65asm-debug-info 1\n"})
              .problem.starts_with("the ROM's labels cannot be read"));
    CHECK(find_interface(Firmware{"", labels, "?"}).problem.starts_with("the ROM's debug information cannot be read"));
    CHECK(find_interface(Firmware{"", labels, "g65asm-debug-info 1\n"}).problem.ends_with(" more"));
}

TEST_CASE("a field can depend on the version") {
    struct Fields : ResolvedFields {
        using ResolvedFields::ResolvedFields;
        u16 renamed = at(renamed_in(2, "new_name", "old_name"));
        std::optional<u16> added = since(2, "added");
        std::optional<u16> dropped = before(2, "dropped");
        std::optional<TracePoint> traced = point_since(2, "TRACE_NEW");
    };
    const auto fields_of = [](const decltype(DebugInfo::constants)& constants) {
        DebugInfo info;
        info.constants = constants;
        const RomNames names({}, info);
        NameResolver resolver(names);
        const Fields fields(resolver);
        resolver.require_all();
        return std::tuple{fields.renamed, fields.added.value_or(0), fields.dropped.value_or(0),
                          fields.traced.value_or(TracePoint{}).address};
    };
    CHECK((fields_of({{"old_name", 1}, {"added", 9}, {"dropped", 3}}) == std::tuple{1, 0, 3, 0}));
    CHECK((fields_of({{"DEBUG_INTERFACE_VERSION", 2}, {"new_name", 1}, {"added", 2}, {"TRACE_NEW", 4}}) ==
           std::tuple{1, 2, 0, 4}));
    CHECK_THROWS_WITH(fields_of({{"DEBUG_INTERFACE_VERSION", 2}, {"old_name", 1}, {"TRACE_NEW", 4}}),
                      "the ROM's labels and debug information lack new_name, added");
}

TEST_CASE("every trace point in the window has its page") {
    const DebugInterface& rom = LispBench::program().debug_interface();
    for (const std::string& name : declared_names()) {
        if (name.find("TRACE_") == std::string::npos) continue;
        const bool in_window = rom.paged && rom.paged->in_window(built_number(name));
        CHECK_MESSAGE((!in_window || built_names().page_of(name) != no_page), name);
    }
}
