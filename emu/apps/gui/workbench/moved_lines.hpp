#pragma once

#include <string>
#include <vector>

namespace l65 {

// Where a line of a text, counted from 1, is after an edit. One that was changed or removed gives what took its place.
int moved_line(const std::vector<std::string>& before, const std::vector<std::string>& after, int line);

}  // namespace l65
