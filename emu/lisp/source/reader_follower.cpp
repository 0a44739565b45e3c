#include "lisp/source/reader_follower.hpp"

#include <algorithm>

#include "lisp/interface/source_interface.hpp"

namespace l65 {
namespace {

// The reader tells only where an atom ends. `before` is all the text since the item before it, with any comments.
std::size_t atom_length(std::string_view before) {
    if (before.size() > 1 && before.ends_with('"') && !before.ends_with("#\\\"")) {
        std::size_t open = before.size() - 1;
        do {
            open = before.rfind('"', open - 1);
        } while (open != std::string_view::npos && open > 0 && before[open - 1] == '\\');
        if (open != std::string_view::npos) return before.size() - open;
    }
    return before.size() - (before.find_last_of(" \t\n", std::max<std::size_t>(before.size(), 2) - 2) + 1);
}

}  // namespace

void ReaderFollower::add_marks(const DebugInterface& rom, std::vector<Location>& marks) const {
    const SourceInterface& at = *rom.source;
    marks.insert(marks.end(), {at.line, at.read_start, at.read_open, at.read_item, at.read_atom, at.read_close,
                               at.read_quote, at.read_quoted, at.form_read});
}

void ReaderFollower::observe(const LispMemory& lisp) {
    const SourceInterface& at = *lisp.rom().source;
    if (lisp.is_at(at.read_start)) return start(lisp);
    if (open_.empty()) return;
    // Piped text is dropped as it is used, so a form that spans two pieces has no place.
    if (!reads_serial_console() && (host_.files.size() >= readings_.size() || stream().text != readings_.back().text)) {
        return abandon();
    }
    if (lisp.is_at(at.line)) add_line(lisp);
    if (lisp.is_at(at.read_open) || lisp.is_at(at.read_quote)) open(offset(lisp));
    if (lisp.is_at(at.read_item) || lisp.is_at(at.read_atom)) add_item(lisp, offset(lisp));
    if (lisp.is_at(at.read_close) || lisp.is_at(at.read_quoted)) close(lisp, offset(lisp));
    if (lisp.is_at(at.form_read)) {
        source_->add_form(source_->line_of(std::max<u32>(offset(lisp), 1) - 1));
        open_.clear();
    }
}

void ReaderFollower::start(const LispMemory& lisp) {
    tags_.forget_from(int(host_.files.size()));
    if (reads_serial_console()) {
        source_ = std::make_shared<LispSource>("", "");
        add_line(lisp);
    } else {
        source_ = source_of_stream();
    }
    open_ = {std::make_shared<ReadForm>(ReadForm{span(offset(lisp), offset(lisp))})};
}

std::shared_ptr<LispSource> ReaderFollower::source_of_stream() {
    const InputStream& input = stream();
    readings_.resize(host_.files.size() + 1);
    Reading& reading = readings_.back();
    if (reading.text == input.text) return reading.source;
    const std::string& name = input.name.empty() && host_.files.empty() ? console_name : input.name;
    const auto lines_read = std::count(input.text->begin(), input.text->begin() + i64(input.position), '\n');
    reading = {input.text, std::make_shared<LispSource>(name, *input.text, input.line - int(lines_read))};
    if (!name.empty()) add_file(reading.source);
    return reading.source;
}

void ReaderFollower::add_file(const std::shared_ptr<LispSource>& file) {
    const auto known = std::ranges::find(files_, file->name(), &LispSource::name);
    (known != files_.end() ? *known : files_.emplace_back()) = file;
}

void ReaderFollower::resume_files() {
    readings_.assign(1, {});
    for (const InputStream& input : host_.files) {
        Reading& reading = readings_.emplace_back();
        const auto known = std::ranges::find(files_, input.name, &LispSource::name);
        if (known == files_.end() || !(*known)->text().ends_with(*input.text)) continue;
        reading = {input.text, *known, (*known)->text().size() - input.text->size()};
    }
}

void ReaderFollower::add_line(const LispMemory& lisp) {
    const SourceInterface& at = *lisp.rom().source;
    line_offset_ = source_->text().size();
    source_->append(lisp.bytes(at.line_buffer, lisp.byte_at(at.line_end)));
}

u32 ReaderFollower::offset(const LispMemory& lisp) const {
    const SourceInterface& at = *lisp.rom().source;
    const std::size_t taken =
        reads_serial_console() ? line_offset_ + lisp.byte_at(at.line_at) : readings_.back().skipped + stream().position;
    const std::size_t used = taken - (lisp.byte_at(at.held_byte) != 0 && taken > 0 ? 1 : 0);
    return u32(std::min(used, source_->text().size()));
}

SourceSpan ReaderFollower::position(const LispMemory& lisp) const {
    if (open_.empty() || reads_serial_console()) return {};
    if (stream().rest().empty())
        return open_.size() > 1 ? span(open_[1]->span.begin, open_[1]->span.begin + 1) : SourceSpan{};
    const u32 end = std::max<u32>(offset(lisp), 1);
    return span(end - 1, end);
}

// Until it is closed, a form's span ends where its latest item does.
void ReaderFollower::open(u32 end_of_mark) {
    const std::string_view before = std::string_view(source_->text()).substr(0, end_of_mark);
    const bool is_double = before.ends_with("#(") || before.ends_with("#{") || before.ends_with(",@");
    const u32 begin = end_of_mark - std::min<u32>(end_of_mark, is_double ? 2 : 1);
    open_.push_back(std::make_shared<ReadForm>(ReadForm{span(begin, end_of_mark)}));
}

void ReaderFollower::add_item(const LispMemory& lisp, u32 end) {
    ReadForm& list = *open_.back();
    if (end <= list.span.end) return;  // it is the list that has just been closed
    const u32 length = atom_length(std::string_view(source_->text()).substr(list.span.end, end - list.span.end));
    list.items.push_back(
        std::make_shared<ReadForm>(ReadForm{span(end - length, end), atom_key(lisp, lisp.word_at(lisp.rom().acc))}));
    list.span.end = end;
}

void ReaderFollower::close(const LispMemory& lisp, u32 end) {
    if (open_.size() < 2) return;
    const std::shared_ptr<ReadForm> form = std::move(open_.back());
    open_.pop_back();
    const u16 value = lisp.word_at(lisp.rom().acc);
    form->span.end = open_.back()->span.end = std::max(end, form->span.end);
    if (!lisp.is_pair(value)) form->atom = atom_key(lisp, value);
    open_.back()->items.push_back(form);
    tags_.add_list(lisp, value, form, int(host_.files.size()));
}

}  // namespace l65
