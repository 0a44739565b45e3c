#pragma once

#include <array>
#include <cstddef>

namespace l65 {

// As 0xRRGGBB, for a dark background. The step at each position takes the next, and so do the names that it introduces.
// None is red, which marks a capture.
inline constexpr std::array<unsigned, 7> step_colours{0xFF9F5A, 0x5CD6E6, 0xE58CFF, 0x9BE564,
                                                      0x8FA8FF, 0xF2E25C, 0x4FE0B0};

// Behind a definition, by the depth of quasiquotation. At depth 0 is code, on the usual background.
constexpr unsigned quote_depth_colour(int depth) {
    constexpr std::array<unsigned, 3> quoted{0x22344F, 0x45305C, 0x24493F};
    return depth <= 0 ? 0x14161C : quoted.at(std::size_t(depth - 1) % quoted.size());
}

}  // namespace l65
