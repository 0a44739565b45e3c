#include "apps/link_rom/compiler.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "lisp/values/symbols.hpp"
#include "support/files.hpp"

namespace l65 {

Compiler::Compiler(const Firmware& firmware, const Kernel& kernel, const std::filesystem::path& module_folder)
    : hosted_(firmware), lisp_(hosted_.machine(), kernel.rom), reference_(parse_reference(firmware.reference)) {
    run("", "boot");
    hosted_.machine().poke(kernel.system_mode, 0x80);
    define_kernel_primitives(kernel);
    compile(module_folder / "prelude.lisp");
    for (const u16 address : follower_.addresses()) hosted_.machine().set_mark(address);
}

void Compiler::compile(const std::filesystem::path& source) { run(read_file(source), source.string()); }

void Compiler::run(const std::string& text, const std::string& name) {
    struct Listener : FormCollector {
        CodeFollower* follower = nullptr;
        void on_mark() override { follower->on_mark(); }
    } result;
    result.follower = &follower_;
    const RunOptions options{.job = Job::Quiet, .stop_at_error = true, .max_cycles = 2'000'000'000};
    const RunEnd end = hosted_.run(InputStream::of_text(text), options, result);
    for (const FormResult& form : result.forms) {
        if (!form.error.empty()) throw LinkError(fmt::format("{}:{}: {}", name, form.line, form.error));
    }
    if (end != RunEnd::Finished) throw LinkError(name + ": the machine did not come back to its prompt");
}

void Compiler::define_kernel_primitives(const Kernel& kernel) {
    std::set<u16> public_values;
    for (const SymbolEntry& entry : interned_symbols(lisp_)) public_values.insert(entry.value);
    const std::string prefix = "builtin_";
    std::map<std::string, u16> primitives;
    std::string definitions;
    for (const auto& [constant, value] : kernel.names.all()) {
        if (!constant.starts_with(prefix) || public_values.contains(value)) continue;
        if (lisp_.type_of(value) != kernel.rom.type.primitive) continue;
        std::string name = "%" + constant.substr(prefix.size());
        std::ranges::replace(name, '_', '-');
        primitives[name] = value;
        definitions += fmt::format("(define {} nil)", name);
    }
    run(definitions, "the kernel's primitives");
    for (const SymbolEntry& entry : interned_symbols(lisp_)) {
        if (!primitives.contains(entry.name)) continue;
        hosted_.machine().load(entry.symbol + kernel.rom.symbol_value, word_bytes(primitives[entry.name]));
    }
}

}  // namespace l65
