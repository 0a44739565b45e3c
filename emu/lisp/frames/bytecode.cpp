#include "lisp/frames/bytecode.hpp"

#include <fmt/format.h>

#include "lisp/frames/code_objects.hpp"
#include "lisp/values/inspector.hpp"
#include "lisp/values/records.hpp"
#include "support/hex.hpp"

namespace l65 {
namespace {

// Bit 1 is less, bit 2 equal and bit 3 greater.
std::string jump_outcomes(u8 mask) {
    constexpr std::array relations{"never", "if <", "if =", "if <=", "if >", "if /=", "if >=", "always"};
    return relations.at(mask >> 1 & 7);
}

std::string describe_constant(const LispMemory& lisp, u16 operand, int page, BytecodeLine& line) {
    if (const std::optional<Location> record = record_of_operand(lisp, operand, page)) {
        line.function = code_of_record(lisp, *record);
        return summarize_record(lisp, *record);
    }
    line.constant = operand;
    line.function = code_of(lisp, operand);
    return summarize_value(lisp, operand);
}

// The letters are those of lisp6502/bytecodes.inc.
void decode_operands(const LispMemory& lisp, std::string_view letters, const Labels& labels, int page,
                     BytecodeLine& line) {
    for (std::size_t index = 0; index < letters.size(); ++index) {
        const u16 at = line.address + 1 + index;
        const u8 byte = lisp.byte_at({at, page}, 0);
        const u16 low_first = lisp.word_at({at, page}, 0);
        const u16 high_first = word(low_first >> 8, byte);
        const char letter = letters[index];
        std::string text = std::to_string(byte);
        if (line.name.ends_with("SMALL")) text = summarize_value(lisp, byte);
        if (letter == 'v') text = describe_constant(lisp, low_first, page, line);
        if (letter == 'n') text = summarize_value(lisp, low_first);
        if (letter == 'a') text = labels.describe(low_first);
        if (letter == 'j') text = "→ " + hex_word(line.name == "LOOP" ? at - 1 + high_first : at - 1 - high_first);
        if (letter == 'm') text = jump_outcomes(byte);
        if (letter == 's') text.insert(0, "sp+");
        if (letter == 'S') text = fmt::format("sp+{}", high_first);
        if (std::string_view("vnajS").find(letter) != std::string_view::npos) ++index;
        line.operands += (line.operands.empty() ? "" : ", ") + text;
    }
}

}  // namespace

std::vector<BytecodeLine> list_bytecode(const LispMemory& lisp, Location code, const Reference& reference,
                                        const Labels& labels) {
    std::vector<BytecodeLine> lines;
    const int end = code_end(lisp, code);
    for (int address = code_start(lisp, code).address; address < end; address += lines.back().size) {
        BytecodeLine& line = lines.emplace_back();
        line.address = address;
        line.size = 1;
        const u8 opcode = lisp.byte_at({line.address, code.page}, 0);
        const auto known = reference.bytecodes.find(opcode);
        if (known == reference.bytecodes.end()) {
            line.name = hex_byte(opcode);
            continue;
        }
        line.name = known->second.name;
        line.meaning = known->second.text;
        line.size += int(known->second.operands.size());
        decode_operands(lisp, known->second.operands, labels, code.page, line);
    }
    return lines;
}

}  // namespace l65
