#pragma once

#include <string>
#include <string_view>

namespace l65 {

inline constexpr char32_t replacement_character = U'\uFFFD';

// Takes bytes one at a time. What is not UTF-8 comes out as replacement characters.
class Utf8Decoder {
public:
    void feed(char byte, std::u32string& out);
    bool mid_character() const { return missing_ != 0; }

private:
    char32_t partial_ = 0;
    int missing_ = 0;
};

constexpr bool is_word_letter(char32_t letter) {
    return std::u32string_view(U" \t\n()[]{}\"'`,").find(letter) == std::u32string_view::npos;
}

std::u32string decode_utf8(std::string_view bytes);
std::string encode_utf8(std::u32string_view text);

}  // namespace l65
