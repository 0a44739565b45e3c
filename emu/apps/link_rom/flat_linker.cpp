#include "apps/link_rom/flat_linker.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "apps/link_rom/compiler.hpp"
#include "apps/link_rom/object_copier.hpp"
#include "lisp/inside/library_book.hpp"
#include "lisp/values/symbols.hpp"
#include "support/bytes.hpp"

namespace l65 {
namespace {

namespace fs = std::filesystem;
using Kind = ObjectCopier::Word::Kind;

// The format is described with its loader, in lisp6502/flat/modules.s.
std::string module_bytes(const ObjectCopier& copier, const FlatKernel& kernel) {
    const std::vector<std::string>& symbols = copier.symbols();
    if (symbols.size() > 127) throw LinkError("more than 127 symbols that are not built in");
    std::string bytes(1, char(symbols.size()));
    for (const std::string& name : symbols) bytes += char(name.size()) + name;
    const std::string& cells = copier.cells();
    bytes += word_bytes(cells.size());
    for (std::size_t at = 0; at < cells.size();) {
        const auto fixup = copier.fixups().lower_bound(at);
        const std::size_t run_end = fixup == copier.fixups().end() ? cells.size() : fixup->first;
        if (at < run_end) {
            const std::size_t count = std::min<std::size_t>(run_end - at, kernel.record_bytes);
            bytes += char(count) + cells.substr(at, count);
            at += count;
            continue;
        }
        if (fixup->second.kind == Kind::Symbol) {
            bytes += char(kernel.record_symbol);
            bytes += char(symbols.size() - 1 - fixup->second.value);
        } else {
            bytes += char(kernel.record_relative);
            bytes += word_bytes(fixup->second.value);
        }
        at += 2;
    }
    return bytes + char(kernel.record_end);
}

// The values that the stubs of one module stand for, in their order.
std::vector<u16> module_exports(const Compiler& compiler, const FlatKernel& kernel, int module) {
    const LispMemory& lisp = compiler.lisp();
    const DebugInterface& rom = lisp.rom();
    std::vector<u16> exports;
    for (const SymbolEntry& entry : interned_symbols(lisp)) {
        if (!entry.builtin) continue;
        const u16 stub = boot_value(lisp, entry.symbol);
        const bool is_macro = lisp.type_of(stub) == rom.type.automacro;
        if (!is_macro && lisp.type_of(stub) != rom.type.autoload) continue;
        if (lisp.byte_at(stub + kernel.autoload_module) != module) continue;
        if (entry.value == stub || is_macro != (lisp.type_of(entry.value) == rom.type.macro))
            throw LinkError(fmt::format("{} is not defined as a {}", entry.name, is_macro ? "macro" : "function"));
        const u8 index = lisp.byte_at(stub + kernel.autoload_export);
        exports.resize(std::max<std::size_t>(exports.size(), index + 1));
        exports[index] = entry.value;
    }
    return exports;
}

// Returns the bytes that it takes.
std::size_t link_library(Firmware& firmware, const FlatKernel& kernel, const LispSources& sources, MacroBook& book) {
    const DebugInterface& rom = kernel.rom;
    Compiler compiler(firmware, kernel, sources.module_folder);
    for (const fs::path& source : sources.library) compiler.compile(source);
    book.add_all(compiler.book());

    const u16 first_cell = rom.library_start + rom.tag_pair;
    const auto placed = [&](ObjectCopier::Word word) {
        return word_bytes(word.kind == Kind::Relative ? first_cell + word.value : word.value);
    };
    ObjectCopier copier(compiler.lisp(), kernel);
    for (const SymbolEntry& entry : interned_symbols(compiler.lisp())) {
        const bool is_new = entry.builtin && entry.value != rom.unbound && entry.value != rom.nil &&
                            boot_value(compiler.lisp(), entry.symbol) == rom.unbound;
        if (is_new)
            firmware.rom.replace(listed_value_address(rom, entry.symbol).value() - rom.rom_start, 2,
                                 placed(copier.copy(entry.value)));
    }
    if (!copier.symbols().empty())
        throw LinkError(fmt::format("the library uses the symbol {}, which is not built in", copier.symbols().front()));

    std::string cells = copier.cells();
    for (const auto& [offset, word] : copier.fixups()) cells.replace(offset, 2, placed(word));
    const int excess = first_cell + int(cells.size()) - kernel.library_end;
    if (excess > 0) throw LinkError(fmt::format("the library is {} bytes too big for the ROM", excess));
    firmware.rom.replace(first_cell - rom.rom_start, cells.size(), cells);
    return cells.size() + rom.tag_pair;
}

// Each may use those before it. Returns the heap that each takes.
std::vector<Size> link_modules(Firmware& firmware, const FlatKernel& kernel, const fs::path& folder, MacroBook& book) {
    const DebugInterface& rom = kernel.rom;
    std::vector<Size> linked;
    for (int module = 0; module < kernel.flat.module_count; ++module) {
        Compiler compiler(firmware, kernel, folder);
        const LispMemory& lisp = compiler.lisp();
        const u16 name_string = lisp.word_at(kernel.module_names + 2 * module);
        const std::string name = lisp.bytes(name_string + rom.object_data, lisp.data_length(name_string));
        compiler.compile(folder / (name + ".lisp"));
        book.add_all(compiler.book());
        try {
            ObjectCopier copier(lisp, kernel);
            copier.add_vector(module_exports(compiler, kernel, module));
            ByteWriter entry{name + '\0'};
            entry.text(module_bytes(copier, kernel));
            firmware.modules += entry.bytes;
            linked.push_back({copier.cells().size(), fmt::format("of heap while the module {} is loaded", name)});
        } catch (const LinkError& error) {
            throw LinkError(fmt::format("module {}: {}", name, error.what()));
        }
    }
    return linked;
}

}  // namespace

std::vector<Size> link_flat(Firmware& firmware, const FlatKernel& kernel, const LispSources& sources) {
    MacroBook book;
    const std::size_t library_bytes = link_library(firmware, kernel, sources, book);
    std::vector<Size> sizes = link_modules(firmware, kernel, sources.module_folder, book);
    store_library_book(firmware, book);
    sizes.push_back({library_bytes, "lisp6502/lib"});
    sizes.push_back({kernel.library_end - kernel.rom.library_start - library_bytes, "free"});
    return sizes;
}

}  // namespace l65
