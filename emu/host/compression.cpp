#include "host/compression.hpp"

#include <lzma.h>

#include <array>

#include "host/help_pages.hpp"
#include "host/zstandard.hpp"
#include "support/bytes.hpp"

namespace l65 {
namespace {

const u8* bytes_of(std::string_view text) { return reinterpret_cast<const u8*>(text.data()); }
u8* room_of(std::string& text) { return reinterpret_cast<u8*>(text.data()); }

lzma_options_lzma lzma_options(std::string_view dictionary) {
    lzma_options_lzma options{};
    lzma_lzma_preset(&options, LZMA_PRESET_DEFAULT);
    options.dict_size = 2 << 20;  // all of a paged machine
    options.pb = 0;               // nothing in 6502 code is aligned
    options.preset_dict = bytes_of(dictionary);
    options.preset_dict_size = dictionary.size();
    return options;
}

std::array<lzma_filter, 2> lzma_filters(lzma_options_lzma& options) {
    return {{{LZMA_FILTER_LZMA2, &options}, {LZMA_VLI_UNKNOWN, nullptr}}};
}

std::string pack(std::string_view plain, std::string_view dictionary) {
    lzma_options_lzma options = lzma_options(dictionary);
    ByteWriter packed;
    packed.number(plain.size());
    std::size_t end = packed.bytes.size();
    packed.bytes.resize(end + lzma_stream_buffer_bound(plain.size()));
    if (lzma_raw_buffer_encode(lzma_filters(options).data(), nullptr, bytes_of(plain), plain.size(),
                               room_of(packed.bytes), &end, packed.bytes.size()) != LZMA_OK) {
        throw std::runtime_error("there is not enough memory to compress it");
    }
    return packed.bytes.substr(0, end);
}

std::string unpack(std::string_view bytes, std::string_view dictionary) {
    constexpr u32 most = 256 << 20;
    ByteReader packed{bytes};
    const u32 size = packed.number();
    if (size > most) throw FormatError("it does not decompress");
    lzma_options_lzma options = lzma_options(dictionary);
    std::string plain(size + 1, '\0');  // with room to spare, the decoder goes on to the stream's end
    std::size_t read = 0;
    std::size_t written = 0;
    const lzma_ret result = lzma_raw_buffer_decode(lzma_filters(options).data(), nullptr, bytes_of(packed.bytes), &read,
                                                   packed.bytes.size(), room_of(plain), &written, plain.size());
    if (result != LZMA_OK || written != size || read != packed.bytes.size()) {
        throw FormatError("it does not decompress");
    }
    plain.pop_back();
    return plain;
}

std::string dictionary_for(std::string_view reference) {
    return std::string(reference) + help_pages(parse_reference(reference));
}

}  // namespace

std::string compress(std::string_view body, std::string_view reference) {
    ByteWriter packed;
    packed.text(pack(reference, {}));
    packed.text(pack(body, dictionary_for(reference)));
    return packed.bytes;
}

std::string decompress(std::string_view bytes) {
    ByteReader packed{bytes};
    const std::string reference = unpack(packed.text(), {});
    std::string body = unpack(packed.text(), dictionary_for(reference));
    if (!packed.bytes.empty()) throw FormatError("it has bytes past its end");
    return body;
}

std::string stored_body(std::string_view bytes, u32 version) {
    if (version < 2) return std::string(bytes);
    return version == 2 ? decompress_zstandard(bytes) : decompress(bytes);
}

}  // namespace l65
