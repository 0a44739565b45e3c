// The text of help as a paged ROM holds it, which lisp6502/paged/help.s describes.
//
// Images and snapshots leave out what this makes, and make it again when they are opened. So the bytes, with those of
// Reference::help and Reference::index, are part of their version 3, and the samples of it test that.
#pragma once

#include <string>

#include "host/reference.hpp"

namespace l65 {

// Whole pages but for the last.
std::string help_pages(const Reference& reference);

}  // namespace l65
