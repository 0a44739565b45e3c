// The list of steps as a tree that can be folded and searched.
#pragma once

#include "lisp/stepper/walkthrough.hpp"

namespace l65 {

// Where the text has what is sought, whatever the case of its ASCII letters.
std::vector<std::size_t> find_all(std::string_view text, std::string_view sought);

class StepOutline {
public:
    struct Row {
        std::size_t position = 0;
        std::size_t descendants = 0;
        bool folded = false;
    };

    explicit StepOutline(const Walkthrough& steps) : steps_(steps) { update(); }
    void update();  // once the plan has changed

    // Each step is under its parent, so the numbers may be out of order: in a body, the expander does the head of every
    // form first. The end has the last row.
    const std::vector<Row>& rows() const { return rows_; }
    // The nearest position that has a row, in the order of time.
    std::size_t after(std::size_t position) const;
    std::size_t before(std::size_t position) const;

    void fold(std::size_t position, bool folded);
    void fold_all(bool folded);
    // Leaves only the steps whose macro, call or result has this text, folded away or not. An empty one leaves all.
    void search(std::string sought);
    const std::string& sought() const { return sought_; }

private:
    bool matches(const ExpansionStep& step) const;

    const Walkthrough& steps_;
    std::set<std::size_t> folded_;  // indexes of steps, which outlast a change of plan
    std::string sought_;
    std::vector<Row> rows_;
    std::set<std::size_t> listed_;
};

}  // namespace l65
