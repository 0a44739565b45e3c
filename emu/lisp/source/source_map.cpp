#include "lisp/source/source_map.hpp"

#include "lisp/frames/code_objects.hpp"
#include "lisp/heap/object_numbers.hpp"
#include "lisp/interface/source_interface.hpp"

namespace l65 {
namespace {

std::array<u16, 3> header_of(const LispMemory& lisp, Location code) {
    const DebugInterface& rom = lisp.rom();
    return {lisp.word_at(code, rom.object_type), lisp.word_at(code, rom.object_length),
            lisp.word_at(code, rom.code_name)};
}

KnownCode describe_code(const LispMemory& lisp, Location code) {
    KnownCode known{code, code_start(lisp, code).address, code_end(lisp, code), 0, lisp.name_of_code(code)};
    if (!lisp.rom().source) return known;
    const Arity arity = arity_of_code(lisp, code);
    known.entry += arity.skipped_bytes;
    known.link_depth = 2 * std::max(arity.slots, 1) + link_bytes;
    return known;
}

}  // namespace

void SourceMap::add_function(u64 cycle, Location code, std::shared_ptr<const CompiledFunction> function) {
    functions_.set(cycle, {code.page, code.address}, std::move(function));
}

void SourceMap::add_native(u64 cycle, std::shared_ptr<const NativeFunction> function) {
    const u16 start = function->points.front().address;
    const auto& shown = native_functions(cycle);
    while (!shown.empty() && shown.rbegin()->first >= start) native_.set(cycle, shown.rbegin()->first, nullptr);
    native_.set(cycle, start, std::move(function));
}

void SourceMap::follow_collection(const LispMemory& lisp) {
    if (lisp.rom().paged) return;
    const u64 cycle = lisp.machine().cycles();
    functions_.show(cycle);
    MovedObjects moved(lisp);
    // Each moves down, so in this order none lands on one that has yet to move.
    for (const auto& [key, function] : std::map(functions_.shown())) {
        const std::optional<u16> address = moved.place_of(key.second);
        if (address == key.second) continue;
        functions_.set(cycle, key, nullptr);
        if (address) functions_.set(cycle, {key.first, *address}, function);
    }
}

void SourceMap::forget_after(u64 cycle) {
    functions_.forget_after(cycle);
    native_.forget_after(cycle);
}

void SourceMap::forget_before(u64 cycle) {
    functions_.forget_before(cycle);
    native_.forget_before(cycle);
}

const KnownCode* SourceMap::code_at(const LispMemory& lisp, Location instruction) {
    functions_.show(lisp.machine().cycles());
    if (std::exchange(cached_revision_, functions_.revision()) != functions_.revision()) {
        cache_.clear();
        latest_ = nullptr;
    }
    if (latest_ == nullptr || !latest_->holds(instruction) || latest_->header != header_of(lisp, latest_->code)) {
        latest_ = find_code(lisp, instruction);
    }
    return latest_;
}

const SourceMap::Cached* SourceMap::find_code(const LispMemory& lisp, Location instruction) {
    if (auto before = cache_.lower_bound({instruction.page, instruction.address}); before != cache_.begin()) {
        const Cached& cached = (--before)->second;
        if (cached.holds(instruction) && cached.header == header_of(lisp, cached.code)) return &cached;
    }
    const std::optional<Location> code = code_around(lisp, instruction);
    if (!code) return nullptr;
    const Key key{code->page, code->address};
    Cached& cached = cache_[key] = {describe_code(lisp, *code), header_of(lisp, *code)};
    if (const auto found = functions_.shown().find(key); found != functions_.shown().end()) {
        cached.source = found->second;
        cached.name = cached.source->name;
    }
    return &cached;
}

const std::map<u16, std::shared_ptr<const NativeFunction>>& SourceMap::native_functions(u64 cycle) {
    native_.show(cycle);
    return native_.shown();
}

std::span<const NativePoint> SourceMap::native_points(u64 cycle, u16 address) {
    const auto& functions = native_functions(cycle);
    auto function = functions.upper_bound(address);
    if (function == functions.begin() || address >= (--function)->second->end) return {};
    const std::vector<NativePoint>& points = function->second->points;
    const auto last = std::ranges::upper_bound(points, address, {}, &NativePoint::address);
    return {std::ranges::lower_bound(points, (last - 1)->address, {}, &NativePoint::address), last};
}

StoredSources SourceMap::contents(u64 cycle) {
    StoredSources sources;
    functions_.show(cycle);
    for (const auto& [key, function] : functions_.shown()) {
        sources.functions.emplace_back(Location{key.second, key.first}, function);
    }
    for (const auto& [start, function] : native_functions(cycle)) sources.native.push_back(function);
    return sources;
}

u64 SourceMap::native_revision(u64 cycle) {
    native_.show(cycle);
    return native_.revision();
}

}  // namespace l65
