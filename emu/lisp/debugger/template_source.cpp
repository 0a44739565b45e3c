#include "lisp/debugger/template_source.hpp"

#include "lisp/frames/code_objects.hpp"

namespace l65 {

bool is_trial_step(const LispMemory& lisp) {
    return (lisp.word_at(lisp.rom().expand_mode) & lisp.rom().mode_probe) != 0;
}

std::shared_ptr<const CompiledFunction> template_source(const LispMemory& lisp, SourceMap& map) {
    const DebugInterface& rom = lisp.rom();
    const u16 entry = lisp.word_at(rom.macro_ptr);
    if (entry < rom.macro_table || lisp.byte_at(entry + rom.entry_template) == rom.token_procedure) return nullptr;
    const std::optional<Location> code = code_of(lisp, lisp.word_at(rom.macro_object));
    const KnownCode* known = code ? map.code_at(lisp, code_start(lisp, *code)) : nullptr;
    return known != nullptr && known->source && known->source->span ? known->source : nullptr;
}

}  // namespace l65
