// From the code in a machine back to its source, at the present or at any cycle of the history.
#pragma once

#include <span>

#include "lisp/source/compiled_function.hpp"
#include "lisp/source/dated_map.hpp"
#include "lisp/source/stored_sources.hpp"
#include "lisp/values/lisp_memory.hpp"

namespace l65 {

inline constexpr int link_bytes = 4;  // of a frame: the way back to its caller

// Any compiled function, the library's too.
struct KnownCode {
    Location code;
    u16 entry = 0;  // the first instruction that a call runs
    int end = 0;
    int link_depth = 0;  // the bytes of its arguments and its link
    std::string name{};
    std::shared_ptr<const CompiledFunction> source{};  // null if it was not seen to be compiled

    bool holds(Location at) const { return at.page == code.page && at.address > code.address && at.address < end; }
    const CompiledInstruction* instruction(Location at) const {
        return source ? source->instruction_at(at.address - code.address) : nullptr;
    }
};

class SourceMap {
public:
    void add_function(u64 cycle, Location code, std::shared_ptr<const CompiledFunction> function);
    // It replaces all that lay at or above its address, since native code is thrown away whole.
    void add_native(u64 cycle, std::shared_ptr<const NativeFunction> function);
    // With PC at TRACE_COLLECTED.
    void follow_collection(const LispMemory& lisp);
    void forget_after(u64 cycle);
    void forget_before(u64 cycle);

    // The rest answer for the cycle that the machine is at. What they give lasts until it runs.
    // The function that holds this instruction, or null.
    const KnownCode* code_at(const LispMemory& lisp, Location instruction);
    const std::map<u16, std::shared_ptr<const NativeFunction>>& native_functions(u64 cycle);
    // The points at this address of native code, or else the nearest before it in the same function.
    std::span<const NativePoint> native_points(u64 cycle, u16 address);
    u64 native_revision(u64 cycle);
    // All but the files.
    StoredSources contents(u64 cycle);

private:
    using Key = std::pair<int, u16>;  // page and address

    struct Cached : KnownCode {
        std::array<u16, 3> header{};  // to tell that it has not moved
    };
    const Cached* find_code(const LispMemory& lisp, Location instruction);

    DatedMap<Key, std::shared_ptr<const CompiledFunction>> functions_;
    DatedMap<u16, std::shared_ptr<const NativeFunction>> native_;
    std::map<Key, Cached> cache_;
    const Cached* latest_ = nullptr;
    u64 cached_revision_ = 0;
};

}  // namespace l65
