// Tells when Lisp comes to an instruction, in bytecode and in native code alike.
#pragma once

#include <functional>

#include "lisp/frames/call_frames.hpp"

namespace l65 {

struct Arrival {
    const KnownCode* code = nullptr;
    Location instruction{};                 // the first
    std::span<const NativePoint> points{};  // empty in bytecode
    bool is_loop_turn = false;              // a loop has jumped back to it

    // Whether a call has just got as far as this offset in the code.
    bool enters_at(int offset) const;
    // The lines that start here, in order.
    std::vector<FrameFocus> line_starts() const;
};

class PointWatcher {
public:
    explicit PointWatcher(SourceMap& map) : map_(map) {}

    // Bytecode has one mark for all its instructions. In native code, only those that are wanted get one.
    using Wanted = std::function<bool(const KnownCode&, const NativePoint&)>;
    void add_marks(const LispMemory& lisp, std::vector<Location>& marks, const Wanted& is_wanted);
    bool wants_other_marks() const { return marks_are_stale_; }
    // While there are no marks of its own.
    void rest() { marks_are_stale_ = false; }

    // Call it at every mark. What it gives lasts until the machine runs.
    std::optional<Arrival> arrival(const LispMemory& lisp);
    void forget_latest() { latest_ = {}; }

    // That of the running function's frame: see CallFrame.
    int height(const LispMemory& lisp, const Arrival& arrival) const;

private:
    struct Latest {
        Location loop_target{};
        // Native code leaves what is rare to bytecode, which starts the same instruction again.
        Location native_instruction{};
        int native_height = 0;
    };

    SourceMap& map_;
    u64 marked_revision_ = 0;
    bool marks_are_stale_ = false;
    Latest latest_;
};

// The offset at which a call of this code has its arguments in place.
int body_offset(const KnownCode& code);
// The lines that start at an instruction.
std::span<const LineStart> starts_at(const KnownCode& code, Location instruction);

}  // namespace l65
