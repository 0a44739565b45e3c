// Expansions as one HTML page, which needs no other file and can be read with scripts turned off.
#pragma once

#include "lisp/stepper/stepper.hpp"

namespace l65 {

class StepPage {
public:
    // `remark` stands under the form, as "Hygiene is off." might.
    void add(const Walkthrough& steps, std::string_view remark = {});
    // Of the form that was added in this turn, counted from 0. A form may have several, with different labels.
    void add_value(std::size_t form, std::string_view label, const FormValue& value);

    std::size_t form_count() const { return forms_.size(); }
    std::string html() const;

private:
    struct Form {
        std::string start;
        std::string values;
        std::string steps;
    };
    std::vector<Form> forms_;
};

// The steps that the stepper shows, and the values that it has found.
std::string page_of(const Stepper& stepper);

}  // namespace l65
