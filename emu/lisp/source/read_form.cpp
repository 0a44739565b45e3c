#include "lisp/source/read_form.hpp"

#include "lisp/heap/object_numbers.hpp"

namespace l65 {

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

void FormTags::add_expansion(const LispMemory& lisp, u16 step, u16 result) {
    const Tag* found = find(lisp, step);
    if (found == nullptr) return;
    const Tag tag = *found;
    // The lists inside it need tags too, since a body splices the forms of a begin.
    std::vector<u16> lists{result};
    for (int left = DecodeLimits().items; left > 0 && !lists.empty(); --left) {
        const u16 list = lists.back();
        lists.pop_back();
        if (!lisp.in_heap(list) || !lisp.is_pair(list) || tags_.contains(list)) continue;
        const Tag* own = find(lisp, list);
        tags_.emplace(list, Tag{(own != nullptr ? own : &tag)->form, tag.files, false, true});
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

void FormTags::follow_collection(const LispMemory& lisp) {
    if (!tags_.empty()) tags_ = MovedObjects(lisp).move_keys(tags_);
}

void FormTags::forget_from(int files) {
    std::erase_if(tags_, [files](const auto& entry) { return entry.second.files >= files; });
}

}  // namespace l65
