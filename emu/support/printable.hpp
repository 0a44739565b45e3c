#pragma once

#include <string>
#include <string_view>

namespace l65 {

// Text that is safe in a terminal, a log or XML: controls other than newline and tab, and bytes that are not UTF-8,
// become \xNN.
std::string printable(std::string_view text);

// The same for the text or a double-quoted attribute of XML or HTML.
std::string markup_text(std::string_view text);

}  // namespace l65
