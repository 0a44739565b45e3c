#include "lisp/source/translator_follower.hpp"

#include "lisp/interface/source_interface.hpp"

namespace l65 {

void TranslatorFollower::add_marks(const DebugInterface& rom, std::vector<Location>& marks) const {
    if (const auto& at = rom.source->paged) {
        marks.insert(marks.end(), {at->translating, at->native_label, at->native_step, at->translated});
    }
}

std::shared_ptr<const NativeFunction> TranslatorFollower::observe(const LispMemory& lisp) {
    const auto& at = lisp.rom().source->paged;
    if (!at) return nullptr;
    if (lisp.is_at(at->translating)) {
        function_.emplace();
        after_call_ = at_label_ = false;
    }
    if (!function_) return nullptr;
    const u16 address = lisp.word_at(at->translator_out) + at->spare_window_below;
    if (lisp.is_at(at->native_label)) at_label_ = true;
    if (lisp.is_at(at->native_step)) add_point(lisp, address);
    if (!lisp.is_at(at->translated) || function_->points.empty()) return nullptr;
    function_->end = address;
    return std::make_shared<const NativeFunction>(*std::exchange(function_, std::nullopt));
}

void TranslatorFollower::add_point(const LispMemory& lisp, u16 address) {
    const DebugInterface& rom = lisp.rom();
    const SourceInterface& names = *rom.source;
    if (!names.paged || !rom.paged || !function_) return;
    const SourceInterface::Paged& at = *names.paged;
    std::vector<NativePoint>& points = function_->points;
    // The translator may take back code. And a jump to a label must not seem to pass what gave no code before it.
    const int first_lost = address + (std::exchange(at_label_, false) ? 0 : 1);
    for (; !points.empty() && points.back().address >= first_lost; points.pop_back()) {
        after_call_ = after_call_ || points.back().follows_call;
    }
    const u16 copy = lisp.word_at(at.translator_at);
    const Location instruction{u16(copy + lisp.word_at(at.translator_shift)),
                               rom.paged->page_of(lisp.byte_at(at.translator_mark))};
    points.push_back({address, instruction, after_call_, lisp.byte_at(at.translator_depth),
                      lisp.byte_at(at.translator_held), lisp.word_at(at.translator_held + 1)});
    const u8 opcode = lisp.byte_at(copy);
    after_call_ = opcode >= names.op_call_global && opcode <= names.op_primitive;
}

}  // namespace l65
