#pragma once

#include <array>
#include <cstddef>

namespace l65 {

// As 0xRRGGBB, for a dark background. The step at each position takes the next, and so do the names that it introduces.
// None is red, which marks a capture.
inline constexpr std::array<unsigned, 7> step_colours{0xFF9F5A, 0x5CD6E6, 0xE58CFF, 0x9BE564,
                                                      0x8FA8FF, 0xF2E25C, 0x4FE0B0};

}  // namespace l65
