// Random bytes never pass a checksum. So after being tried as a file, the input is taken as changes to a good file,
// four bytes each (a section, an offset of 16 bits and the new byte), before it is compressed, and the checksum is put
// right.
#include "apps/gui/workbench/snapshot_file.hpp"
#include "fuzz/targets.hpp"
#include "host/compression.hpp"
#include "lisp/expansions/hygiene_table.hpp"
#include "lisp/expansions/macro_table.hpp"
#include "lisp/frames/bytecode.hpp"
#include "lisp/frames/call_frames.hpp"
#include "lisp/frames/code_objects.hpp"
#include "lisp/heap/heap_check.hpp"
#include "lisp/heap/heap_use.hpp"
#include "lisp/values/inspector.hpp"
#include "reliability/checked_lisp.hpp"
#include "support/crc32.hpp"

namespace l65::fuzz {
namespace {

constexpr u64 cycles_to_run = 200'000;
constexpr std::size_t crc_size = 4;

struct Section {
    std::size_t start = 0, size = 0;
};

// From a little before the text, to take in its length and the fields before that.
Section section_of(std::string_view file, std::string_view text) {
    constexpr std::size_t before = 8;
    return {file.find(text) - before, text.size() + before};
}

std::string changed(std::string file, const std::vector<Section>& sections, std::string_view changes) {
    for (ByteReader reader{changes}; reader.bytes.size() >= 4;) {
        const Section& section = sections[reader.number(1) % sections.size()];
        const std::size_t offset = reader.number(2) % section.size;
        file[section.start + offset] = char(reader.number(1));
    }
    return file;
}

void seal(std::string& file, std::size_t start, std::size_t size) {
    ByteWriter checksum;
    checksum.number(crc32(std::string_view(file).substr(start, size - crc_size)));
    file.replace(start + size - crc_size, crc_size, checksum.bytes);
}

// The header, and then the body as it is before compression.
std::string unpacked(const std::string& file, std::size_t header_size) {
    return file.substr(0, header_size) + decompress(file.substr(header_size, file.size() - header_size - crc_size));
}

std::string packed(const std::string& plain, std::size_t header_size) {
    std::string file = plain.substr(0, header_size) + compress(plain.substr(header_size)) + std::string(crc_size, '\0');
    seal(file, 0, file.size());
    return file;
}

const CheckedLisp::Checkpoint& busy_machine() {
    static const CheckedLisp::Checkpoint checkpoint = [] {
        CheckedLisp checked;
        checked.define(R"((define data '(1 "two" [3 100000] . :four))
                          (defmacro twice (x) `(let ((y ,x)) (list y y)))
                          (defun work (n) (if (= n 0) (gc) (cons (work (- n 1)) (twice data))))
                          (gc))");
        checked.hosted().run("(while t (work 9))", {.max_cycles = cycles_to_run});
        return checked.checkpoint();
    }();
    return checkpoint;
}

// As the debugger does, which must be safe on any bytes.
void look_at(const Machine& machine) {
    static const Reference reference = parse_reference(tested_firmware().reference);
    const LispMemory memory(machine, built_interface());
    check_heap(memory);
    heap_map(memory);
    macro_table(memory, reference);
    hygiene_table(memory);
    SourceMap no_source;
    call_frames(memory, no_source, nullptr);
    for (const ValueField& global : user_globals(memory)) {
        summarize_value(memory, global.value);
        value_fields(memory, global.value);
        if (const auto code = code_of(memory, global.value)) list_bytecode(memory, *code, reference, {});
    }
}

template <typename Parse>
auto parsed(Parse parse, std::string_view file) -> std::optional<decltype(parse(file))> {
    try {
        return parse(file);
    } catch (const std::runtime_error&) {
        return std::nullopt;
    }
}

// The parts of zero page and the heap that are in use, in RAM that starts at `ram`.
std::vector<Section> with_live_ram(std::vector<Section> sections, std::size_t ram) {
    sections.push_back({ram, 0x100});
    sections.push_back({ram + built_interface().macro_table, 0x200});
    sections.push_back({ram + built_interface().heap_start, 0x400});
    sections.push_back({ram + built_interface().stack_top - 0x80, 0x80});
    return sections;
}

}  // namespace

void image(std::string_view input) {
    static const Image good = [] {
        Firmware firmware = tested_firmware();
        firmware.labels = firmware.debug_info = firmware.reference = {};  // they are long, and are parsed elsewhere
        return capture_image(Machine(busy_machine().machine), firmware);
    }();
    constexpr std::size_t header_size = 14;
    // Its header states a size of 0, so that no change that packs better makes it seem cut short.
    static const std::string good_file = unpacked(serialize_image(good), header_size).replace(10, 4, 4, '\0');
    static const std::vector<Section> sections =
        with_live_ram({{0, 18},
                       section_of(good_file, good.ram),
                       section_of(good_file, good.firmware.rom),
                       section_of(good_file, good.firmware.modules),
                       section_of(good_file, format_board(good.firmware.board))},
                      good_file.find(good.ram));
    parsed(deserialize_image, input);
    const std::string file = changed(good_file, sections, input);
    const std::optional<Image> opened = parsed(deserialize_image, packed(file, header_size));
    require(opened || file != good_file, "a good image opens");
    if (!opened) return;
    HostedMachine hosted(*opened);
    hosted.run("(work 2) (-> data car)", {.max_cycles = 5 * cycles_to_run});
    look_at(hosted.machine());
}

void snapshot(std::string_view input) {
    static const SnapshotFile good{{busy_machine().machine, busy_machine().host}, {}, true, "> "};
    constexpr std::size_t header_size = 10;
    static const std::string good_file = unpacked(serialize_snapshot(good), header_size);
    static const std::string state = serialize_state(good.state.machine);
    static const std::size_t state_start = good_file.find(state);
    static const std::size_t state_end = state_start + state.size();
    static const auto& memory = good.state.machine.memory;
    static const std::size_t ram = good_file.find(std::string(memory.begin(), memory.end()));
    static const std::size_t hardware = ram + memory.size();
    static const std::vector<Section> sections =
        with_live_ram({{0, ram},
                       {hardware, std::min<std::size_t>(state_end - hardware, 0x400)},
                       {ram, 0x10000},
                       {state_end, good_file.size() - state_end}},
                      ram);
    parsed(deserialize_snapshot, input);
    std::string file = changed(good_file, sections, input);
    seal(file, state_start, state.size());
    const std::optional<SnapshotFile> opened = parsed(deserialize_snapshot, packed(file, header_size));
    require(opened || file != good_file, "a good snapshot opens");
    if (!opened) return;
    HostedMachine hosted(std::make_shared<const Firmware>(opened->firmware), opened->state);
    Machine& machine = hosted.machine();
    machine.is_idle();
    machine.send("1\r");
    machine.step();
    machine.run(cycles_to_run, {.idle = true, .self_jump = true});
    require(deserialize_state(serialize_state(machine.snapshot())) == machine.snapshot(), "it can be saved again");
    look_at(machine);
}

}  // namespace l65::fuzz
