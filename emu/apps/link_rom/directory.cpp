#include "apps/link_rom/directory.hpp"

#include "host/help_pages.hpp"
#include "lisp/values/symbols.hpp"

namespace l65 {
namespace {

// As find_symbol does in lisp6502/paged/names.s: from the last byte, rotate left and add.
u8 hash_name(const std::string& name) {
    u8 hash = 0;
    for (auto letter = name.rbegin(); letter != name.rend(); ++letter) hash = (hash << 1) + (hash >> 7) + u8(*letter);
    return hash;
}

}  // namespace

Declarations read_declarations(const std::string& image, const PagedKernel& kernel) {
    Declarations declared;
    for (std::size_t at = kernel.declarations_page * page_size;;) {
        const u16 what = word(image.at(at), image.at(at + 1));
        if (what == 0) return declared;
        const std::string name = &image.at(at + 2);
        at += 2 + name.size() + 1;
        if (what == kernel.declared_module) {
            declared.modules.push_back({name, {}});
        } else if (what == kernel.declared_export) {
            declared.modules.back().exports.push_back(name);
        } else if (!declared.symbols.emplace(name, what).second) {
            throw LinkError(name + " is declared twice");
        }
    }
}

u8 add_to_directory(std::string& image, const PagedKernel& kernel, const std::string& name, u16 value) {
    const DebugInterface::Paged& paged = kernel.paged;
    const u8 number = hash_name(name);
    const Location row = paged.row(paged.directory_page, number);
    const std::string_view bytes(&image.at(row.page * page_size + row.address % page_size), row_bytes);
    std::size_t end = paged.row_entries;
    for (; bytes[end] != 0; end += u8(bytes[end])) {
        if (bytes.substr(end + paged.name_text, u8(bytes[end]) - paged.name_text) == name) {
            throw LinkError(name + " is declared twice");
        }
    }
    const std::string entry = char(paged.name_text + name.size()) + word_bytes(value) + name;
    if (end + entry.size() >= row_bytes) throw LinkError("the directory's row for " + name + " is full");
    PagedKernel::put(image, {u16(row.address + end), row.page}, entry);
    return number;
}

// The format is described with its reader, in lisp6502/paged/help.s.
std::size_t write_help(std::string& image, const PagedKernel& kernel, const Reference& reference) {
    const std::string pages = help_pages(reference);
    const std::size_t room = std::size_t(kernel.paged.library_page - kernel.help_page) * page_size;
    if (reference.index().size() >= page_size) throw LinkError("the index of help is longer than a page");
    if (pages.size() > room) throw LinkError("the text of help is too long for its pages");
    PagedKernel::put(image, {kernel.paged.window, kernel.help_page}, pages);
    return room - pages.size();
}

}  // namespace l65
