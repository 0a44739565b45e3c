#include "apps/link_rom/paged_linker.hpp"

#include <fmt/format.h>

#include "apps/link_rom/compiler.hpp"
#include "apps/link_rom/directory.hpp"
#include "apps/link_rom/page_copier.hpp"
#include "lisp/inside/library_book.hpp"
#include "lisp/values/symbols.hpp"

namespace l65 {
namespace {

// Compiles the sources on the ROM as it stands. Then it gives their values to the kernel's symbols that had none, and
// enters the other exports in the directory.
void link_sources(Firmware& firmware, const PagedKernel& kernel, const std::filesystem::path& module_folder,
                  const std::vector<std::filesystem::path>& sources, const std::vector<std::string>& exports,
                  FreeSpace& space, MacroBook& book) {
    const DebugInterface& rom = kernel.rom;
    Compiler compiler(firmware, kernel, module_folder);
    for (const std::filesystem::path& source : sources) compiler.compile(source);
    book.add_all(compiler.book());
    const LispMemory& lisp = compiler.lisp();
    PageCopier copier(lisp, kernel, firmware.rom, space, {exports.begin(), exports.end()});

    std::map<std::string, SymbolEntry> bound;
    for (const SymbolEntry& entry : interned_symbols(lisp)) {
        if (entry.value == rom.unbound || entry.symbol == kernel.sym_env) continue;
        bound[entry.name] = entry;
        if (!builtin_index(lisp, entry.symbol) || boot_value(lisp, entry.symbol) != rom.unbound) continue;
        const u16 value = copier.copy_to_fixed_page(entry.value);
        PagedKernel::put(firmware.rom, {listed_value_address(rom, entry.symbol).value_or(0), 0}, word_bytes(value));
    }
    for (const std::string& name : exports) {
        try {
            if (!bound.contains(name)) throw LinkError("it is not defined");
            if (builtin_index(lisp, bound[name].symbol)) continue;
            add_to_directory(firmware.rom, kernel, name, copier.copy_to_directory(bound[name].value));
        } catch (const LinkError& error) {
            throw LinkError(fmt::format("{}: {}", name, error.what()));
        }
    }
    copier.copy_code();
}

}  // namespace

std::vector<Size> link_paged(Firmware& firmware, const PagedKernel& kernel, const LispSources& sources) {
    const DebugInterface& rom = kernel.rom;
    const u16 window = kernel.paged.window;
    const Declarations declared = read_declarations(firmware.rom, kernel);
    for (const auto& [name, symbol] : declared.symbols) {
        const std::string row(1, char(add_to_directory(firmware.rom, kernel, name, symbol)));
        const int index = (symbol - rom.first_builtin) / rom.cell_size;
        PagedKernel::put(firmware.rom, {u16(kernel.builtin_rows.address + index), kernel.builtin_rows.page}, row);
    }

    FreeSpace space{{window, kernel.paged.library_page}, u16(rom.library_start + rom.tag_pair), window};
    const auto library_room = [&] {
        return std::size_t((kernel.rom_pages - space.block.page) * page_size - (space.block.address - window));
    };
    std::vector<Size> sizes;
    MacroBook book;
    const auto link = [&](const std::string& what, const std::vector<std::filesystem::path>& files,
                          const std::vector<std::string>& exports) {
        const std::size_t before = library_room();
        try {
            link_sources(firmware, kernel, sources.module_folder, files, exports, space, book);
        } catch (const LinkError& error) {
            throw LinkError(fmt::format("{}: {}", what, error.what()));
        }
        sizes.push_back({before - library_room(), what});
    };
    std::vector<std::filesystem::path> library = sources.library;
    library.push_back(sources.module_folder / "../paged/library.lisp");
    link("lisp6502/lib", library, {});
    for (const Declarations::Module& module : declared.modules) {
        link("the module " + module.name, {sources.module_folder / (module.name + ".lisp")}, module.exports);
    }
    store_library_book(firmware, book);

    sizes.push_back({library_room(), "free in the library's pages"});
    sizes.push_back({write_help(firmware.rom, kernel, parse_reference(firmware.reference)), "free in help's pages"});
    sizes.push_back({std::size_t(window + page_size - space.value_record), "free in the page of values"});
    sizes.push_back({std::size_t(kernel.library_end - space.fixed_cell), "free in the fixed page"});
    return sizes;
}

}  // namespace l65
