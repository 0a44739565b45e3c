#pragma once

#include <string>
#include <string_view>

namespace l65 {

// A whole page around some HTML, with the style sheet and the script. Neither holds anything of the user's.
std::string framed_page(std::string_view body);

}  // namespace l65
