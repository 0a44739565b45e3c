#include "lisp/rom_program.hpp"

#include <set>

#include "host/source_decoder.hpp"
#include "lisp/operand_names.hpp"
#include "support/text.hpp"

namespace l65 {
namespace {

std::string with_tabs_as_spaces(std::string_view line) {
    constexpr std::size_t tab_width = 8;
    std::string text;
    for (const char letter : line) {
        text.append(letter == '\t' ? tab_width - text.size() % tab_width : 1, letter == '\t' ? ' ' : letter);
    }
    return text;
}

}  // namespace

RomProgram::RomProgram(Firmware files, bool is_lisp, SourceFinder find_source)
    : firmware(std::make_shared<const Firmware>(std::move(files))),
      reference(parse_reference(firmware->reference)),
      runs_lisp(is_lisp),
      find_source_(std::move(find_source)) {
    try {
        labels = parse_labels(firmware->labels);
        if (!firmware->debug_info.empty()) debug_info = parse_debug_info(firmware->debug_info);
    } catch (const std::runtime_error&) {
        if (!is_lisp) throw;
    }
    for (std::string& path : debug_info.files) path = std::filesystem::path(path).lexically_normal().string();
    if (is_lisp)
        lisp = debug_info.constants.empty() ? find_interface(*firmware) : find_interface(RomNames(labels, debug_info));
    for (const DebugInfo::Range& range : debug_info.ranges) {
        if (range.kind != DebugInfo::Kind::Code) continue;
        line_locations_.try_emplace({range.place.file, range.place.line}, Location{range.address, range.page});
        for (const DebugInfo::Call& call : debug_info.macro_chain(range)) {
            line_locations_.try_emplace({call.place.file, call.place.line}, Location{range.address, range.page});
        }
    }
    add_constants(labels, debug_info);
    for (const auto& [name, value] : debug_info.constants) {
        if (value >= 0 && value <= 0xFFFF) constants_by_value.emplace(u16(value), name);
    }
    if (is_lisp) return;
    for (u32 file = 0; file < debug_info.files.size(); ++file) source_lines(file);  // before anyone edits them
    label_address_constants(*this);
}

const DebugInterface& RomProgram::debug_interface() const {
    if (!lisp.rom) throw InterfaceError(runs_lisp ? lisp.problem : "this ROM is not the Lisp");
    return *lisp.rom;
}

CallConventions RomProgram::call_conventions() const {
    const auto skip_data = [this](Location after) {
        const DebugInfo::Range* range = debug_info.range_at(after.address, after.page);
        return range != nullptr && range->kind == DebugInfo::Kind::Data ? u16(range->address + range->size)
                                                                        : after.address;
    };
    std::set<int> pages;
    for (const DebugInfo::Range& range : debug_info.ranges) {
        if (range.kind == DebugInfo::Kind::Code && range.page != no_page) pages.insert(range.page);
    }
    const auto pages_with_code = [this, pages](u16 address, int likely_page) {
        std::vector<int> found;
        for (const int page : pages) {
            const DebugInfo::Range* range = debug_info.range_at(address, page);
            if (range != nullptr && range->page == page && range->address == address &&
                range->kind == DebugInfo::Kind::Code) {
                found.push_back(page);
            }
        }
        // Stacks also hold the addresses of routines.
        if (!labels.name_at(address + 2, likely_page).empty())
            std::erase_if(found, [&](int page) { return page != likely_page; });
        const DebugInfo::Range* known = debug_info.range_at(address, likely_page);
        const bool is_operand = known != nullptr && known->kind == DebugInfo::Kind::Code && known->address != address;
        if (found.empty() && !is_operand && (known == nullptr || known->page == no_page)) found = {no_page};
        return found;
    };
    CallConventions conventions{0, 0, skip_data, pages_with_code};
    if (!lisp.rom) return conventions;
    conventions.second_stack_pointer = lisp.rom->sp;
    conventions.second_stack_top = lisp.rom->stack_top;
    conventions.marks_data = [mark = lisp.rom->link_mark](u16 word) { return word % 2 == 1 && word >> 8 == mark >> 8; };
    if (lisp.rom->paged) conventions.far_call = lisp.rom->paged->far_call;
    return conventions;
}

const std::vector<std::string>& RomProgram::source_lines(u32 file) const {
    const auto [entry, is_new] = sources_.try_emplace(file);
    if (is_new && find_source_ && file < debug_info.files.size()) {
        const std::string text = decode_source(find_source_(debug_info.files[file]).value_or(""));
        for (const std::string_view line : split(text, '\n')) entry->second.push_back(with_tabs_as_spaces(line));
    }
    return entry->second;
}

std::optional<Location> RomProgram::location_of_line(DebugInfo::Place place) const {
    const auto found = line_locations_.find({place.file, place.line});
    return found != line_locations_.end() ? found->second : std::optional<Location>();
}

// 6502 code cannot be read backwards. So this reads forwards, from a known start or else from as far back as ends
// exactly at the address: a wrong start falls into step within a few instructions.
u16 RomProgram::instruction_before(const PageView& memory, u16 address) const {
    int farthest = 24;
    if (const DebugInfo::Range* range = debug_info.range_at(address - 1, memory.page_at(address - 1));
        range && range->kind == DebugInfo::Kind::Code) {
        farthest = u16(address - range->address);
    }
    for (int back = 1; back < farthest; ++back) {
        if (!labels.name_at(address - back, memory.page_at(address - back)).empty()) farthest = back;
    }
    for (int back = farthest; back > 0; --back) {
        int left = back;
        int size = 0;
        for (; left > 0; left -= size) size = instruction_at(memory, address - left).size();
        if (left == 0) return address - size;
    }
    return address - 1;
}

std::vector<Instruction> RomProgram::instructions_around(const PageView& memory, u16 address, int before,
                                                         int count) const {
    std::vector<Instruction> lines;
    for (u16 earlier = address; int(lines.size()) < before;) {
        earlier = instruction_before(memory, earlier);
        lines.insert(lines.begin(), instruction_at(memory, earlier));
    }
    for (; int(lines.size()) < count; address += lines.back().size()) lines.push_back(instruction_at(memory, address));
    return lines;
}

}  // namespace l65
