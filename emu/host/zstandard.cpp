#include "host/zstandard.hpp"

#include <zstd.h>

#include <algorithm>
#include <memory>

#include "support/bytes.hpp"

namespace l65 {

// It streams, since a frame need not state its size, and a damaged one may state any.
std::string decompress_zstandard(std::string_view bytes) {
    constexpr std::size_t most = std::size_t{256} << 20;
    constexpr std::size_t usual_ratio = 8;
    const std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context(ZSTD_createDCtx(), ZSTD_freeDCtx);
    std::string plain;
    plain.reserve(std::min(most, bytes.size() * usual_ratio));
    std::string block(ZSTD_DStreamOutSize(), '\0');
    ZSTD_inBuffer input{bytes.data(), bytes.size(), 0};
    for (std::size_t left = 1; left != 0;) {
        ZSTD_outBuffer output{block.data(), block.size(), 0};
        left = ZSTD_decompressStream(context.get(), &output, &input);
        plain.append(block, 0, output.pos);
        const bool starved = left != 0 && input.pos == input.size && output.pos < output.size;
        if (ZSTD_isError(left) != 0 || starved || plain.size() > most) throw FormatError("it does not decompress");
    }
    if (input.pos != input.size) throw FormatError("it has bytes past its end");
    return plain;
}

}  // namespace l65
