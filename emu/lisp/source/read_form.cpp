#include "lisp/source/read_form.hpp"

#include "lisp/heap/object_numbers.hpp"

namespace l65 {
namespace {

// The arguments of a call that are on later lines.
std::vector<std::shared_ptr<ReadForm>> later_arguments(const ReadForm& call) {
    std::vector<std::shared_ptr<ReadForm>> parts;
    for (const std::shared_ptr<ReadForm>& item : call.items) {
        if (!item->span.is_on_line_of(call.span)) parts.push_back(item);
    }
    return parts;
}

}  // namespace

std::shared_ptr<ReadForm> ReadForm::take_atom(const std::string& key, u32 from) {
    for (const std::shared_ptr<ReadForm>& item : items) {
        if (item->span.end <= from || item->is_code || item->is_taken) continue;
        if (item->atom == key) {
            item->is_taken = true;
            return item;
        }
        if (std::shared_ptr<ReadForm> inner = item->take_atom(key, from)) return inner;
    }
    return nullptr;
}

std::string atom_key(const LispMemory& lisp, u16 value) {
    const DebugInterface& rom = lisp.rom();
    const std::optional<u16> type = lisp.type_of(value);
    if (type == rom.type.fixnum) return "number " + std::to_string(value);
    const bool is_name = lisp.is_symbol(value) || type == rom.type.alias || type == rom.type.variable;
    return is_name ? "name " + lisp.name_of(value) : "type " + std::to_string(type.value_or(0));
}

const FormTags::Tag* FormTags::find(const LispMemory& lisp, u16 pair) const {
    auto found = tags_.find(pair);
    if (found == tags_.end() && lisp.is_pair(pair)) {
        found = tags_.find(lisp.cdr(pair));
        if (found != tags_.end() && !found->second.is_rest) return nullptr;
    }
    return found != tags_.end() ? &found->second : nullptr;
}

std::shared_ptr<ReadForm> FormTags::of(const LispMemory& lisp, u16 pair) const {
    const Tag* tag = find(lisp, pair);
    return tag != nullptr ? tag->form : nullptr;
}

void FormTags::add(const LispMemory& lisp, u16 pair, const Tag& tag) {
    if (lisp.in_heap(pair) && lisp.is_pair(pair)) tags_.emplace(pair, tag);
}

void FormTags::add_list(const LispMemory& lisp, u16 pair, const std::shared_ptr<ReadForm>& form, int files) {
    add(lisp, pair, {form, files});
    add(lisp, lisp.cdr(pair), {form, files, true});
}

// A macro such as -> makes a call of its own out of an argument, by adding to it.
std::shared_ptr<ReadForm> FormTags::take_rebuilt(const LispMemory& lisp, u16 list,
                                                 std::vector<std::shared_ptr<ReadForm>>& parts) const {
    if (!lisp.is_symbol(lisp.car(list))) return nullptr;
    const std::string head = atom_key(lisp, lisp.car(list));
    const auto is_in_list = [&](const std::shared_ptr<ReadForm>& part) {
        if (part->items.empty()) return part->atom == head;
        if (part->items.front()->atom != head) return false;
        std::size_t found = 0;
        u16 rest = list;
        for (std::size_t left = part->items.size() + 1; left > 0 && found < part->items.size() && lisp.is_pair(rest);
             --left, rest = lisp.cdr(rest)) {
            const u16 item = lisp.car(rest);
            const std::shared_ptr<ReadForm>& wanted = part->items[found];
            if (lisp.is_pair(item) ? of(lisp, item) == wanted : atom_key(lisp, item) == wanted->atom) ++found;
        }
        return found == part->items.size();
    };
    // The outermost call, which comes first, is of the last argument.
    const auto found = std::find_if(parts.rbegin(), parts.rend(), is_in_list);
    if (found == parts.rend()) return nullptr;
    std::shared_ptr<ReadForm> part = *found;
    parts.erase(std::next(found).base());
    return part;
}

void FormTags::add_expansion(const LispMemory& lisp, u16 step, u16 result) {
    const Tag* found = find(lisp, step);
    if (found == nullptr) return;
    const Tag tag = *found;
    // The lists inside it need tags too, since a body splices the forms of a begin.
    std::vector<u16> lists{result};
    std::vector<std::shared_ptr<ReadForm>> parts = later_arguments(*tag.form);
    for (int left = DecodeLimits().items; left > 0 && !lists.empty(); --left) {
        const u16 list = lists.back();
        lists.pop_back();
        if (!lisp.in_heap(list) || !lisp.is_pair(list) || tags_.contains(list)) continue;
        const Tag* own = find(lisp, list);
        const std::shared_ptr<ReadForm> part = own != nullptr ? own->form : take_rebuilt(lisp, list, parts);
        tags_.emplace(list, Tag{part ? part : tag.form, tag.files, false, true});
        for (u16 rest = list; left > 0 && lisp.is_pair(rest); rest = lisp.cdr(rest), --left) {
            if (lisp.is_pair(lisp.car(rest))) lists.push_back(lisp.car(rest));
        }
    }
}

void FormTags::add_stand_in(const LispMemory& lisp, u16 form, u16 pair) {
    const Tag* tag = find(lisp, form);
    if (tag == nullptr) return;
    if (!tag->is_rest && !tag->is_borrowed) tag->form->is_code = true;
    add(lisp, pair, {tag->form, tag->files, false, true});
}

void FormTags::replace_form(const LispMemory& lisp, u16 form, u16 inner) {
    if (const Tag* own = find(lisp, inner)) add(lisp, lisp.cdr(inner), {own->form, own->files, true});
    const Tag* outer = find(lisp, form);
    if (outer != nullptr && lisp.in_heap(inner)) tags_[inner] = Tag{outer->form, outer->files, false, true};
}

void FormTags::follow_collection(const LispMemory& lisp) {
    if (!tags_.empty()) tags_ = MovedObjects(lisp).move_keys(tags_);
}

void FormTags::forget_from(int files) {
    std::erase_if(tags_, [files](const auto& entry) { return entry.second.files >= files; });
}

}  // namespace l65
