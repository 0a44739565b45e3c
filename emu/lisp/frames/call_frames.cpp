#include "lisp/frames/call_frames.hpp"

#include "lisp/frames/native_stack.hpp"

namespace l65 {
namespace {

constexpr int deepest_chain = 256;

Location code_location(const LispMemory& lisp, u16 address, u8 mark) {
    const auto& paged = lisp.rom().paged;
    return {address, paged ? paged->page_of(mark) : no_page};
}

bool has_name(const CallFrame& frame, const std::string& name) {
    return std::ranges::any_of(frame.variables,
                               [&](const FrameVariable& known) { return !known.is_hidden && known.name == name; });
}

class FrameWalk {
public:
    FrameWalk(const LispMemory& lisp, SourceMap& map, const FormTags* tags, const FrameFocus& focus)
        : lisp_(lisp), rom_(lisp.rom()), map_(map), tags_(tags), focus_(focus), chain_(lisp.word_at(rom_.chain)) {}

    std::vector<CallFrame> walk(std::size_t most = SIZE_MAX) {
        int top = std::max(lisp_.word_at(rom_.sp), rom_.heap_start);
        Location position = bytecode_position(lisp_);
        if (rom_.source && rom_.source->paged && runs_native_code(lisp_)) {
            const NativeStack stack(lisp_, *rom_.source->paged);
            add_native_frames(stack);
            top = stack.base();
            position = {};
        }
        for (int link = next_link(lisp_, top); frames_.size() < most; link = next_link(lisp_, top)) {
            if (is_in_expander(position)) add_expansions(top);
            if (link == rom_.stack_top) break;
            add_bytecode_frame(position, top, link);
            position = code_location(lisp_, lisp_.word_at(link + 2), lisp_.byte_at(link));
            top = link + link_bytes;
        }
        add_expansions(rom_.stack_top);
        frames_.resize(std::min(frames_.size(), most));
        for (std::size_t number = frames_.size(); number-- > 0;) add_home_variables(number);
        return std::move(frames_);
    }

private:
    // Lisp that 6502 code has called returns to resume_code, and it is the expander that macros return to.
    bool is_in_expander(Location position) const {
        if (!rom_.source) return false;
        const SourceInterface& at = *rom_.source;
        return (position.address == at.resume_code || position.address == at.resume_code + at.call_length) &&
               (!at.paged || position.page == at.paged->expander_page);
    }

    SourceSpan span_of(u16 form) const {
        const std::shared_ptr<ReadForm> read = tags_ != nullptr ? tags_->of(lisp_, form) : nullptr;
        return read ? read->span : SourceSpan{};
    }

    void add_expansions(int top) {
        const int height = rom_.stack_top - top;
        if (frames_.empty() && rom_.source) {
            const SourceSpan form = span_of(lisp_.word_at(rom_.source->form));
            const SourceSpan call = span_of(chain_);
            if (form && (call ? call.contains(form) && call != form : !lisp_.is_pair(chain_))) {
                frames_.push_back({.kind = CallFrame::Kind::Form, .span = form, .height = height});
            }
        }
        for (int depth = 0; depth < deepest_chain && lisp_.is_pair(chain_); ++depth) {
            const u16 macro = lisp_.car(lisp_.cdr(chain_));
            const SourceSpan span = span_of(chain_);
            chain_ = lisp_.cdr(lisp_.cdr(chain_));
            frames_.push_back({.kind = CallFrame::Kind::Expansion,
                               .name = lisp_.name_of(macro),
                               .span = span,
                               .height = height,
                               .macro = macro,
                               .outer_steps = chain_});
        }
        chain_ = rom_.nil;
    }

    void add_native_frames(const NativeStack& stack) {
        const std::vector<NativeFrame> native = stack.frames(map_);
        for (auto frame = native.rbegin(); frame != native.rend(); ++frame) {
            const NativePoint* point = frame == native.rbegin() && focus_.point ? &*focus_.point : nullptr;
            const Location position = point != nullptr ? point->instruction : frame->instruction;
            const KnownCode* code = map_.code_at(lisp_, position);
            if (code == nullptr) continue;
            add_frame(*code, position, frame->height, [&](int depth) {
                return point != nullptr && depth > 2 * point->depth
                           ? stack.held_value(*point, frame->first_slot, code->link_depth)
                           : stack.slot(frame->first_slot + NativeStack::slot_of_depth(depth, code->link_depth));
            });
            frames_.back().is_native = true;
        }
    }

    void add_bytecode_frame(Location position, int top, int link) {
        const KnownCode* code = map_.code_at(lisp_, position);
        if (code == nullptr) return;
        const int base = link + code->link_depth;
        // A variable's push may be part of the next instruction.
        add_frame(*code, position, rom_.stack_top - base,
                  [&](int depth) { return lisp_.word_at(base - depth >= top ? base - depth : rom_.acc); });
    }

    void add_frame(const KnownCode& code, Location position, int height, const auto& value_at_depth) {
        CallFrame frame{.kind = code.name.empty() ? CallFrame::Kind::Lambda : CallFrame::Kind::Function,
                        .name = code.name,
                        .height = height,
                        .instruction = position,
                        .source = code.source};
        if (code.source && code.source->kind == CompiledFunction::Kind::TopLevel) {
            frame.kind = CallFrame::Kind::TopLevel;
        } else if (code.source && code.source->kind == CompiledFunction::Kind::Macro) {
            frame.kind = CallFrame::Kind::MacroBody;
            frame.name = lisp_.name_of(lisp_.is_pair(chain_) ? lisp_.car(lisp_.cdr(chain_)) : rom_.nil);
        }
        if (const CompiledInstruction* instruction = code.instruction(position)) {
            const LineStart own{instruction->span, instruction->scope};
            const LineStart& at = frames_.empty() && focus_.start ? *focus_.start : own;
            frame.span = at.span;
            add_variables(frame, at.scope, value_at_depth);
        }
        frames_.push_back(std::move(frame));
    }

    void add_variables(CallFrame& frame, Scope scope, const auto& value_at_depth) const {
        std::set<std::string> replaced;
        for (; scope != no_variables; scope = frame.source->variables[scope].outer) {
            const LocalVariable& variable = frame.source->variables[scope];
            const bool is_replaced = replaced.erase(variable.name) != 0;
            if (variable.replaces_outer) replaced.insert(variable.name);
            if (is_replaced) continue;
            const u16 slot = value_at_depth(variable.depth);
            frame.variables.push_back({variable.name, variable.is_boxed && lisp_.is_pair(slot) ? lisp_.car(slot) : slot,
                                       variable.is_argument, variable.is_a_macros || has_name(frame, variable.name)});
        }
        std::ranges::reverse(frame.variables);
    }

    // A block has only what it uses, but the rest is in the frame that called it.
    void add_home_variables(std::size_t number) {
        CallFrame& frame = frames_[number];
        const std::size_t outer = home_frame(frames_, number);
        if (outer == number) return;
        std::vector<FrameVariable> variables;
        for (const FrameVariable& variable : frames_[outer].variables) {
            if (!variable.is_hidden && !has_name(frame, variable.name)) variables.push_back(variable);
        }
        frame.variables.insert(frame.variables.begin(), variables.begin(), variables.end());
    }

    const LispMemory& lisp_;
    const DebugInterface& rom_;
    SourceMap& map_;
    const FormTags* tags_;
    const FrameFocus& focus_;
    u16 chain_;
    std::vector<CallFrame> frames_;
};

}  // namespace

std::string CallFrame::title() const {
    switch (kind) {
        case Kind::Function:
            return name;
        case Kind::Lambda:
            return source && !source->home_name.empty() ? source->home_name : "a lambda";
        case Kind::TopLevel:
            return "the top-level form";
        case Kind::MacroBody:
            return name.empty() ? "the body of a macro" : "the body of " + name;
        case Kind::Expansion:
            return "macro " + name;
        case Kind::Form:
            break;
    }
    return "the form";
}

std::vector<CallFrame> call_frames(const LispMemory& lisp, SourceMap& map, const FormTags* tags,
                                   const FrameFocus& focus) {
    return FrameWalk(lisp, map, tags, focus).walk();
}

std::vector<CallFrame> innermost_frames(const LispMemory& lisp, SourceMap& map, std::size_t most) {
    return FrameWalk(lisp, map, nullptr, {}).walk(most);
}

std::size_t home_frame(const std::vector<CallFrame>& frames, std::size_t number) {
    const std::shared_ptr<const CompiledFunction>& block = frames[number].source;
    if (!block || !block->is_block) return number;
    const auto outer = std::find_if(frames.begin() + i64(number) + 1, frames.end(),
                                    [](const CallFrame& frame) { return frame.source != nullptr; });
    const bool is_home = outer != frames.end() && outer->source->shares_home(*block) && outer->source != block;
    return is_home ? outer - frames.begin() : number;
}

Location bytecode_position(const LispMemory& lisp) {
    const DebugInterface& rom = lisp.rom();
    return code_location(lisp, lisp.word_at(rom.ip), rom.paged ? lisp.byte_at(rom.paged->ip_mark) : 0);
}

int next_link(const LispMemory& lisp, int from) {
    const int top = lisp.rom().stack_top;
    while (from + 2 < top && !lisp.is_link(lisp.word_at(from))) from += 2;
    return from + 2 < top ? from : top;
}

}  // namespace l65
