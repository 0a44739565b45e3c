#include "lisp/frames/backtrace.hpp"

#include <algorithm>

#include "lisp/frames/code_objects.hpp"

namespace l65 {
namespace {

// `mark` tells the page, in a ROM that has them.
void add_call(const LispMemory& lisp, u16 address, u8 mark, std::vector<LispFrame>& frames) {
    const auto& paged = lisp.rom().paged;
    const Location place{address, paged ? paged->page_of(mark) : no_page};
    if (!frames.empty() && frames.back().place == place) {
        ++frames.back().repeats;
    } else if (const auto code = code_around(lisp, place)) {
        const std::string name = lisp.name_of_code(*code);
        frames.push_back({name.empty() ? "λ" : name, place});
    }
}

}  // namespace

bool runs_native_code(const LispMemory& lisp, const Labels& labels) {
    const std::optional<u16> flag = labels.find("native_running");
    return lisp.rom().paged && flag && lisp.byte_at(*flag) >= 0x80;
}

std::vector<LispFrame> lisp_backtrace(const LispMemory& lisp, bool in_native_code) {
    constexpr int deepest_chain = 256;
    const DebugInterface& rom = lisp.rom();
    std::vector<LispFrame> frames;
    if (!in_native_code) add_call(lisp, lisp.word_at(rom.ip), rom.paged ? lisp.byte_at(rom.paged->ip_mark) : 0, frames);
    for (int slot = std::max(lisp.word_at(rom.sp), rom.heap_start); slot + 2 < rom.stack_top; slot += 2) {
        if (!lisp.is_link(lisp.word_at(slot))) continue;
        add_call(lisp, lisp.word_at(slot + 2), lisp.byte_at(slot), frames);
        slot += 2;
    }
    u16 chain = lisp.word_at(rom.chain);
    for (int depth = 0; depth < deepest_chain && lisp.is_pair(chain); ++depth, chain = lisp.cdr(lisp.cdr(chain))) {
        const u16 macro = lisp.car(lisp.cdr(chain));
        frames.push_back({lisp.name_of(macro), {}, macro});
    }
    return frames;
}

}  // namespace l65
