// A form made ready to draw, in the window or on a page: folded, laid out, and with all that is known of each name.
#pragma once

#include <algorithm>

#include "lisp/stepper/walkthrough.hpp"
#include "lisp/values/code_text.hpp"

namespace l65 {

// The subforms that are shown as (head …). The one that a step rewrites stays open, as do those around it.
class CodeFolds {
public:
    bool all_the_rest = false;  // whether large ones away from the step are folded, unless they have been opened

    static bool can_fold(const DatumPath& place, const Datum& subform, const std::optional<DatumPath>& step_place);
    void set(const DatumPath& place, const Datum& subform, bool folded);
    bool is_folded(const DatumPath& place, const Datum& subform, const std::optional<DatumPath>& step_place) const;

private:
    // With the head, so that a choice lapses when a step puts something else there.
    std::map<std::pair<DatumPath, std::string>, bool> choices_;
};

struct ShownCode {
    static constexpr float row_pitch = 1.4F;  // in lines of text, to leave room for the links

    struct Point {
        float x = 0;  // in columns
        float y = 0;  // in rows
    };
    struct Link {
        std::size_t binder = 0;  // index into `names`
        bool is_capture = false;
        std::vector<Point> route{};  // from the use to the binder, for rows that are `row_pitch` apart
    };
    struct Name {
        CodeText::Span span;
        Datum symbol;                           // as it was recorded, with no subscript
        std::optional<std::size_t> position{};  // of the step that introduced it
        std::vector<Link> links{};

        bool is_captured() const { return std::ranges::any_of(links, &Link::is_capture); }
    };

    std::unique_ptr<Datum> datum;  // what the spans point into; a part has the same path as in the original
    CodeText code{};
    std::vector<Name> names{};  // in the order of the text
    std::optional<CodeText::Span> mark{};
    std::vector<std::size_t> row_starts{0};
    int columns = 1;

    Point point_at(std::size_t offset) const;  // the top left corner of that letter
};

ShownCode show_code(const Datum& datum, const Walkthrough& steps, int width, const std::optional<DatumPath>& mark = {});

struct ShownView {
    ShownCode before;
    std::optional<ShownCode> after;
};

ShownView show_view(const StepView& view, const Walkthrough& steps, int width, const CodeFolds& folds = {});

}  // namespace l65
