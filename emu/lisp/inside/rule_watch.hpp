// Follows syntax-rules as it tries its rules and fills a template. lisp6502/modules/syntax.lisp explains what it tells.
#pragma once

#include "lisp/inside/parameter_watch.hpp"

namespace l65 {

// (define-syntax name (syntax-rules ...)), from the three values that the ROM keeps.
Definition rules_definition(const LispMemory& lisp, const std::string& name, u16 dots, u16 literals, u16 rules);

class RuleWatch {
public:
    explicit RuleWatch(Datum dots) : dots_(std::move(dots)) {}

    void on_binding(const LispMemory& lisp, u16 binding, const KeepValue& keep);
    // The step's latest clause has just been tried.
    void on_clause(ExpansionStep& step);
    void on_repeat(const LispMemory& lisp, u16 from_item, int count, u16 tail);
    void on_repeated(u16 items, const KeepValue& keep);
    void finish(ExpansionStep& step) const;

private:
    // Under an ellipsis, a name is bound once for each form, and then to the whole group of forms.
    struct Variable {
        Datum name;
        int depth = 0;
        std::vector<Datum> values{};  // those that no group has gathered yet
    };
    struct Repeat {
        Datum item;
        int count = 0;
        std::size_t tail_length = 0;
        std::optional<Datum> items{};
    };

    const Repeat* repeat_at(const Datum& list, std::size_t index) const;
    void add_holes(const Datum& part, DatumPath& place, StepInside& inside) const;

    Datum dots_;
    std::vector<Variable> variables_;
    int matched_ = 0;  // the rule's number
    int open_repeats_ = 0;
    std::vector<Repeat> repeats_;  // only the outermost
};

}  // namespace l65
