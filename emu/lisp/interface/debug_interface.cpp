#include "lisp/interface/debug_interface.hpp"

#include <fmt/format.h>

#include "lisp/interface/source_interface.hpp"
#include "lisp/interface/step_interface.hpp"

namespace l65 {

DebugInterface::DebugInterface(NameResolver& names) : ResolvedFields(names) {
    if (version < 1 || version > latest_version) {
        throw InterfaceError(fmt::format("the ROM's debug interface has version {}, and this release knows 1 to {}",
                                         version, latest_version));
    }
    if (version >= 3) {
        source = std::make_shared<SourceInterface>(names);
        steps = std::make_shared<StepInterface>(names);
    }
    names.require_all();
    // The views divide by these sizes, and walk over these ranges.
    if (cell_size == 0 || capacity() < cell_size || hygiene_entry_size == 0 ||
        hygiene_end - hygiene_table < hygiene_entry_size || macro_entries * i64{macro_entry_size} > heap_start ||
        (paged && (paged->row_pages == 0 || paged->block_unit == 0))) {
        throw InterfaceError("the ROM's debug information gives impossible sizes for its heap or its tables");
    }
}

FoundInterface find_interface(const RomNames& names) {
    try {
        NameResolver resolver(names);
        return {.rom = DebugInterface(resolver)};
    } catch (const InterfaceError& error) {
        return {.problem = error.what()};
    }
}

FoundInterface find_interface(const Firmware& firmware) {
    if (firmware.labels.empty() || firmware.debug_info.empty()) {
        return {.problem = "the ROM came without its .labels and .dbg files"};
    }
    try {
        return find_interface(RomNames(parse_labels(firmware.labels), parse_debug_constants(firmware.debug_info)));
    } catch (const LabelError& error) {
        return {.problem = fmt::format("the ROM's labels cannot be read: {}", error.what())};
    } catch (const DebugInfoError& error) {
        return {.problem = fmt::format("the ROM's debug information cannot be read: {}", error.what())};
    }
}

}  // namespace l65
