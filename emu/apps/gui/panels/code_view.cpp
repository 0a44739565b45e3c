#include "apps/gui/panels/code_view.hpp"

#include <algorithm>
#include <cmath>

#include "lisp/stepper/name_notes.hpp"
#include "support/text.hpp"

namespace l65::gui {
namespace {

bool find_path(const Datum& whole, const Datum* wanted, DatumPath& path) {
    if (&whole == wanted) return true;
    for (std::size_t index = 0; index < whole.items.size(); ++index) {
        path.push_back(index);
        if (find_path(whole.items[index], wanted, path)) return true;
        path.pop_back();
    }
    return false;
}

ImU32 darkened(ImU32 ink) {
    constexpr float share = 0.62F;
    const ImVec4 parts = ImGui::ColorConvertU32ToFloat4(ink);
    return ImGui::ColorConvertFloat4ToU32({parts.x * share, parts.y * share, parts.z * share, 1});
}

class CodePainter {
public:
    CodePainter(const ShownCode& shown, const Stepper& stepper, bool is_spaced)
        : stepper_(stepper),
          shown_(shown),
          pitch_(std::round(letter_size().y * (is_spaced ? ShownCode::row_pitch : 1))) {}

    std::optional<DatumPath> draw(const CodeViewOptions& options) {
        const ImVec2 size{letters(float(shown_.columns)), pitch_ * float(shown_.row_starts.size())};
        const bool clicked =
            ImGui::InvisibleButton("code", size, ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight);
        const CodeText::Span* hovered = ImGui::IsItemHovered() ? span_under_mouse() : nullptr;
        for (const auto& [place, paper] : options.shades) {
            if (const auto* span = code_.span_of(datum_at(*shown_.datum, place))) shade(*span, paper);
        }
        if (shown_.mark) shade(*shown_.mark, options.mark_colour);
        if (shown_.mark && options.scroll_to_mark) scroll_to(*shown_.mark);
        const CodeText::Span* subform = hovered != nullptr && options.selectable ? subform_around(*hovered) : nullptr;
        if (subform != nullptr) shade(*subform, rgb(0xFFFFFF, 0x14));
        for (const std::size_t at : find_all(code_.text, options.sought))
            shade({at, at + options.sought.size()}, faded(colour::changed, 0x60));
        const ShownCode::Name* name = name_at(hovered);
        draw_links(name, options.all_lines);
        draw_letters();
        if (name != nullptr) explain(*name, size);
        DatumPath path;
        if (clicked && subform != nullptr && find_path(*shown_.datum, subform->datum, path)) return path;
        return std::nullopt;
    }

private:
    ImVec2 on_screen(ShownCode::Point point) const {
        return {origin_.x + letter_.x * point.x, origin_.y + pitch_ * point.y};
    }

    ImVec2 pixel_at(ShownCode::Point point) const {
        const ImVec2 exact = on_screen(point);
        return {std::floor(exact.x) + 0.5F, std::floor(exact.y) + 0.5F};
    }

    // Of a letter, which stands in the middle of its row.
    ImVec2 corner_of(std::size_t offset) const {
        const ImVec2 corner = on_screen(shown_.point_at(offset));
        return {corner.x, corner.y + std::floor((pitch_ - letter_.y) / 2)};
    }

    std::size_t end_of_row(std::size_t row) const {
        return row + 1 < shown_.row_starts.size() ? shown_.row_starts[row + 1] - 1 : code_.text.size();
    }

    const CodeText::Span* span_under_mouse() const {
        const ImVec2 mouse = ImGui::GetMousePos();
        const auto row = std::size_t(std::max(0.0F, (mouse.y - origin_.y) / pitch_));
        if (row >= shown_.row_starts.size()) return nullptr;
        int column = int((mouse.x - origin_.x) / letter_.x);
        for (std::size_t at = shown_.row_starts[row]; at < end_of_row(row); ++at) {
            if (!is_utf8_continuation(code_.text[at]) && column-- == 0) return code_.innermost_at(at);
        }
        return nullptr;
    }

    const CodeText::Span* subform_around(const CodeText::Span& inner) const {
        const CodeText::Span* found = &inner;
        for (const CodeText::Span& span : code_.spans) {
            if (span.datum->is_collection() && span.begin <= inner.begin && span.end >= inner.end) found = &span;
        }
        return found;
    }

    const ShownCode::Name* name_at(const CodeText::Span* span) const {
        const auto is_it = [&](const ShownCode::Name& name) {
            return span != nullptr && name.span.datum == span->datum;
        };
        const auto found = std::ranges::find_if(shown_.names, is_it);
        return found != shown_.names.end() ? &*found : nullptr;
    }

    void shade(const CodeText::Span& span, ImU32 paper) const {
        const auto last_row = std::size_t(shown_.point_at(span.end).y);
        for (auto row = std::size_t(shown_.point_at(span.begin).y); row <= last_row; ++row) {
            const std::size_t from = std::max(span.begin, code_.text.find_first_not_of(' ', shown_.row_starts[row]));
            const std::size_t to = std::min(span.end, end_of_row(row));
            if (from >= to) continue;
            const ImVec2 far = corner_of(to);
            canvas_.AddRectFilled(corner_of(from), {far.x, far.y + letter_.y}, paper, 2);
        }
    }

    void outline(const ShownCode::Name& name, ImU32 ink) const {
        const ImVec2 near = corner_of(name.span.begin);
        const ImVec2 far = corner_of(name.span.end);
        canvas_.AddRect({near.x - 1, near.y}, {far.x + 1, far.y + letter_.y}, ink, 2);
    }

    void scroll_to(const CodeText::Span& span) const {
        const ShownCode::Point start = shown_.point_at(span.begin);
        const std::size_t margin = shown_.row_starts[std::size_t(start.y)];
        const auto indent = float(code_.text.find_first_not_of(' ', margin) - margin);
        ImGui::SetScrollY(std::max(0.0F, start.y * pitch_ - ImGui::GetWindowHeight() / 3));
        ImGui::SetScrollX(std::max(0.0F, letters(indent) - ImGui::GetWindowWidth() / 3));
    }

    // Pointing at a name picks out its variable: the binder, and every use.
    void draw_links(const ShownCode::Name* pointed, bool all) const {
        const auto is_picked = [&](const ShownCode::Link& link) {
            return pointed != nullptr &&
                   (&shown_.names[link.binder] == pointed ||
                    std::ranges::count(pointed->links, link.binder, &ShownCode::Link::binder) != 0);
        };
        const float thin = std::max(1.0F, letter_.y / 17);
        for (const ShownCode::Name& name : shown_.names) {
            for (const ShownCode::Link& link : name.links) {
                const ImU32 ink = link.is_capture ? colour::bad : origin_colour(name.position);
                const bool strong = is_picked(link) || link.is_capture;
                if (strong) outline(name, ink);
                if (is_picked(link)) shade(shown_.names[link.binder].span, faded(ink, 0x18));
                if (!all && !is_picked(link)) continue;
                // Opaque, since lines to one binder lie over each other.
                const ImU32 stroke = strong ? ink : darkened(ink);
                for (const ShownCode::Point point : link.route) canvas_.PathLineTo(pixel_at(point));
                canvas_.PathStroke(stroke, 0, strong ? 2 * thin : thin);
                canvas_.AddCircleFilled(pixel_at(link.route.back()), 2 * thin, ink);
            }
        }
    }

    // Below the code if that can be seen, where it covers none of the lines.
    void explain(const ShownCode::Name& name, ImVec2 size) const {
        const std::string words = describe_name(name.symbol, stepper_);
        if (words.empty()) return;
        const float pane_bottom = ImGui::GetWindowPos().y + ImGui::GetWindowHeight();
        const float width = letters(44);
        const float x = std::min(ImGui::GetMousePos().x, ImGui::GetIO().DisplaySize.x - width - letters(2));
        const float y = std::min({origin_.y + size.y + 4, pane_bottom, ImGui::GetIO().DisplaySize.y - 5 * letter_.y});
        ImGui::SetNextWindowPos({std::max(x, 0.0F), y});
        ImGui::BeginTooltip();
        ImGui::PushTextWrapPos(width);
        text(words);
        ImGui::PopTextWrapPos();
        ImGui::EndTooltip();
    }

    void draw_letters() const {
        std::vector<ImU32> inks(code_.text.size(), colour::dim);
        const auto paint = [&](const CodeText::Span& span, ImU32 ink) {
            std::fill(inks.begin() + span.begin, inks.begin() + span.end, ink);
        };
        for (const CodeText::Span& span : code_.spans) {
            // Brackets are dim, but a quote mark is too small for that.
            const bool is_quoted = std::string_view("'`,").find(code_.text[span.begin]) != std::string_view::npos;
            const std::size_t mark_length = code_.text.compare(span.begin, 2, ",@") == 0 ? 2 : 1;
            if (!span.datum->is_collection()) {
                paint(span, colour::text);
            } else if (is_quoted) {
                paint({span.begin, span.begin + mark_length}, colour::text);
            }
        }
        for (const ShownCode::Name& name : shown_.names) paint(name.span, origin_colour(name.position));
        for (std::size_t row = 0; row < shown_.row_starts.size(); ++row) {
            ImVec2 at{origin_.x, corner_of(shown_.row_starts[row]).y + 1};
            if (!ImGui::IsRectVisible(at, {FLT_MAX, at.y + letter_.y})) continue;
            const std::size_t end = end_of_row(row);
            for (std::size_t from = shown_.row_starts[row], to = from; from < end; from = to) {
                while (to < end && inks[to] == inks[from]) ++to;
                const std::string_view run = std::string_view(code_.text).substr(from, to - from);
                draw_text(at, run, inks[from]);
                at.x += letters(float(utf8_length(run)));
            }
        }
    }

    const Stepper& stepper_;
    const ShownCode& shown_;
    float pitch_;
    const CodeText& code_ = shown_.code;
    ImDrawList& canvas_ = *ImGui::GetWindowDrawList();
    ImVec2 letter_ = letter_size();
    ImVec2 origin_ = ImGui::GetCursorScreenPos();
};

}  // namespace

ImU32 origin_colour(std::optional<std::size_t> position) { return position ? step_colour(*position) : colour::text; }

std::optional<DatumPath> draw_code(const ShownCode& shown, const Stepper& stepper, const CodeViewOptions& options) {
    return CodePainter(shown, stepper, options.all_lines).draw(options);
}

std::optional<DatumPath> draw_code(const Datum& datum, const Stepper& stepper, const CodeViewOptions& options) {
    return draw_code(show_code(datum, stepper, letters_across() - 1, options.mark), stepper, options);
}

}  // namespace l65::gui
