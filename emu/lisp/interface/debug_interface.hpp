// Where the ROM keeps things, for every version of lisp6502/debug_interface.inc. A field has the ROM's name in lower
// case; lisp6502/objects.inc and variables.s explain them. rom_names.hpp shows how a field can depend on the version.
#pragma once

#include <memory>

#include "host/firmware.hpp"
#include "lisp/interface/rom_names.hpp"

namespace l65 {

struct SourceInterface;
struct StepInterface;

struct DebugInterface : ResolvedFields {
    static constexpr int latest_version = 3;

    // Throws an InterfaceError for an unknown version, a missing name or sizes that make no sense. Nothing fails later.
    explicit DebugInterface(NameResolver& names);

    int version = resolver().version();

    TracePoint trace_before = point("TRACE_BEFORE");
    TracePoint trace_after = point("TRACE_AFTER");
    std::optional<TracePoint> trace_tracked = point_since(2, "TRACE_TRACKED");
    std::optional<TracePoint> trace_note = point_since(2, "TRACE_NOTE");
    std::optional<TracePoint> trace_hider = point_since(2, "TRACE_HIDER");
    TracePoint trace_rename = point("TRACE_RENAME");
    TracePoint trace_clause = point("TRACE_CLAUSE");
    TracePoint trace_error = point("TRACE_ERROR");
    TracePoint trace_collect = point("TRACE_COLLECT");
    TracePoint trace_collected = point("TRACE_COLLECTED");

    struct Types : ResolvedFields {
        using ResolvedFields::ResolvedFields;
        u16 fixnum = at("TYPE_FIXNUM");
        u16 pair = at("TYPE_PAIR");
        u16 code = at("TYPE_CODE");
        u16 closure = at("TYPE_CLOSURE");
        u16 primitive = at("TYPE_PRIMITIVE");
        u16 autoload = at("TYPE_AUTOLOAD");
        u16 string = at("TYPE_STRING");
        u16 integer = at("TYPE_INTEGER");
        u16 keyword = at("TYPE_KEYWORD");
        u16 symbol = at("TYPE_SYMBOL");
        u16 alias = at("TYPE_ALIAS");
        u16 vector = at("TYPE_VECTOR");
        u16 map = at("TYPE_MAP");
        u16 set = at("TYPE_SET");
        u16 macro = at("TYPE_MACRO");
        u16 automacro = at("TYPE_AUTOMACRO");
        u16 immediate = at("TYPE_IMMEDIATE");
        u16 special = at("TYPE_SPECIAL");
        u16 error = at("TYPE_ERROR");
        u16 variable = at("TYPE_VARIABLE");
        u16 nil = at("TYPE_NIL");
        u16 unbound = at("TYPE_UNBOUND");
    };
    Types type{resolver()};

    // The memory map.
    bool is_paged = since(2, "IS_PAGED").value_or(0) != 0;
    u16 heap_start = at("HEAP_START");
    u16 stack_top = at("STACK_TOP");
    u16 rom_start = at("ROM_START");
    u16 library_start = at("library_start");

    // Values.
    u16 tag_mask = at("TAG_MASK");
    u16 tag_pair = at("TAG_PAIR");
    u16 tag_object = at("TAG_OBJECT");
    u16 cell_size = at("CELL_SIZE");
    u16 nil = at("NIL");
    u16 unbound = at("UNBOUND");
    u16 system_env = at("SYSTEM_ENV");
    u16 header_mark = at("HEADER_MARK");

    // The fields of pairs and objects, as offsets from the value.
    u16 pair_car = at("PAIR_CAR");
    u16 pair_cdr = at("PAIR_CDR");
    u16 object_type = at("OBJECT_TYPE");
    u16 object_mark = at("OBJECT_MARK");
    u16 object_length = at("OBJECT_LENGTH");
    u16 object_data = at("OBJECT_DATA");
    u16 code_name = at("CODE_NAME");
    u16 code_start = at("CODE_START");
    u16 closure_code = at("CLOSURE_CODE");
    u16 closure_values = at("CLOSURE_VALUES");
    u16 symbol_next = at("SYMBOL_NEXT");
    u16 symbol_value = at("SYMBOL_VALUE");
    u16 symbol_name = at("SYMBOL_NAME");
    u16 alias_symbol = at("ALIAS_SYMBOL");
    u16 alias_env = at("ALIAS_ENV");
    u16 alias_stamp = at("ALIAS_STAMP");
    u16 alias_rename = at("ALIAS_RENAME");
    std::optional<u16> occurrence_name = since(2, "OCCURRENCE_NAME");
    u16 occurrence_notes = since(2, "OCCURRENCE_NOTES").value_or(0);
    u16 note_bound = since(2, "NOTE_BOUND").value_or(0);
    u16 note_plain = since(2, "NOTE_PLAIN").value_or(0);
    u16 macro_name = at("MACRO_NAME");
    u16 macro_procedure = at("MACRO_PROCEDURE");
    u16 macro_env = at("MACRO_ENV");
    u16 macro_parameters = at("MACRO_PARAMETERS");
    u16 macro_entry = at("MACRO_ENTRY");
    u16 error_code = at("ERROR_CODE");
    u16 error_culprit = at("ERROR_CULPRIT");
    u16 variable_name = at("VARIABLE_NAME");
    u16 variable_next = at("VARIABLE_NEXT");

    // Interned and built-in symbols.
    u16 first_builtin = at("FIRST_BUILTIN");
    u16 builtin_count = at("BUILTIN_COUNT");
    u16 builtin_values = at("builtin_values");
    u16 first_parallel = since(2, "FIRST_PARALLEL").value_or(first_builtin);
    u16 parallel_end = since(2, "PARALLEL_END").value_or(first_builtin);
    u16 parallel_offset = since(2, "PARALLEL_OFFSET").value_or(0);

    // The evaluator's registers and stack.
    u16 acc = at("acc");
    u16 arg = at("arg");
    u16 ip = at("ip");
    u16 sp = at("sp");
    u16 link_mark = at("LINK_MARK");

    // The collector's variables and roots.
    u16 hp = at("hp");
    u16 collections = at("collections");
    u16 plane_low = since(2, "plane_low").value_or(0);
    u16 plane_high = since(2, "plane_high").value_or(0);
    u16 cell_bit = since(2, "cell_bit").value_or(0);
    u16 roots = at("roots");
    u16 roots_end = at("roots_end");

    // The expander's variables.
    u16 chain = at("chain");
    u16 macro_object = at("macro_object");
    u16 stamp = at("stamp");
    u16 expand_mode = at("expand_mode");
    u16 mode_plain = at("MODE_PLAIN");
    u16 mode_probe = at("MODE_PROBE");
    u16 macro_depth = at("MACRO_DEPTH");

    // The macro table.
    u16 macro_table = at("MACRO_TABLE");
    u16 macro_entries = at("MACRO_ENTRIES");
    u16 macro_entry_size = at("MACRO_ENTRY_SIZE");
    u16 macro_ptr = at("MACRO_PTR");
    u16 entry_name = at("ENTRY_NAME");
    u16 entry_count = at("ENTRY_COUNT");
    u16 entry_template = at("ENTRY_TEMPLATE");
    u16 token_parameters = at("TOKEN_PARAMETERS");
    u16 token_procedure = at("TOKEN_PROCEDURE");
    std::optional<u16> token_splice = since(2, "TOKEN_SPLICE");
    std::optional<u16> token_body = since(2, "TOKEN_BODY");
    u16 token_number = at("TOKEN_NUMBER");
    u16 token_open = at("TOKEN_OPEN");
    u16 token_close = at("TOKEN_CLOSE");
    u16 token_small = at("TOKEN_SMALL");
    u16 token_object = at("TOKEN_OBJECT");

    // The hygiene table.
    u16 hygiene_table = at("HYGIENE_TABLE");
    u16 hygiene_end = at("HYGIENE_END");
    u16 hygiene_entry_size = at("HYGIENE_ENTRY_SIZE");
    u16 hygiene_ptr = at("HYGIENE_PTR");

    // A ROM of 32 KB: its tables of names, and the modules that are loaded.
    struct Flat : ResolvedFields {
        using ResolvedFields::ResolvedFields;
        u16 symbol_buckets = at("symbol_buckets");
        u16 bucket_count = at("SYMBOL_BUCKETS");
        u16 builtin_names = at("builtin_names");
        u16 name_end = at("NAME_END");
        std::optional<u16> fragments = since(2, "fragments");
        u16 fragment_second = since(2, "FRAGMENT_SECOND").value_or(0);
        u16 loaded_modules = at("loaded_modules");
        u16 module_count = at("MODULE_COUNT");
    };

    // A paged ROM: lisp6502/paged/pages.inc explains these.
    struct Paged : ResolvedFields {
        using ResolvedFields::ResolvedFields;
        u16 window = at("WINDOW");
        u16 first_mark = at("FIRST_MARK");
        u16 directory_page = at("DIRECTORY_PAGE");
        u16 values_page = at("VALUES_PAGE");
        u16 library_page = at("LIBRARY_PAGE");
        u16 names_page = at("NAMES_PAGE");
        u16 first_code_page = at("FIRST_CODE_PAGE");
        u16 code_pages = at("CODE_PAGES");
        u16 ip_mark = at("ip_mark");
        u16 code_end_mark = at("code_end_mark");
        u16 far_call = at("far_call");

        u16 function_mark = at("FUNCTION_MARK");
        u16 function_code = at("FUNCTION_CODE");
        u16 block_unit = at("BLOCK_UNIT");
        u16 block_size = at("BLOCK_SIZE");
        u16 block_state = at("BLOCK_STATE");
        u16 block_references = at("BLOCK_REFERENCES");
        u16 block_code = at("BLOCK_CODE");
        u16 block_used = at("BLOCK_USED");
        u16 reference_slot = at("REFERENCE_SLOT");
        u16 reference_room = at("REFERENCE_ROOM");
        u16 reference_record = at("REFERENCE_RECORD");
        u16 record_list = at("RECORD_LIST");
        u16 record_end = at("RECORD_END");
        u16 opcode_formats = at("opcode_formats");
        u16 format_length = at("FORMAT_LENGTH");
        u16 format_value_at_4 = at("FORMAT_VALUE_AT_4");

        u16 row_pages = at("ROW_PAGES");
        u16 row_entries = at("ROW_ENTRIES");
        u16 name_size = at("NAME_SIZE");
        u16 name_value = at("NAME_VALUE");
        u16 name_text = at("NAME_TEXT");
        u16 builtin_row = at("BUILTIN_ROW");
        u16 symbol_kind = at("SYMBOL_KIND");
        u16 symbol_row = at("SYMBOL_ROW");
        u16 symbol_original = at("SYMBOL_ORIGINAL");
        u16 uninterned_symbol = at("UNINTERNED_SYMBOL");
        u16 directory_symbol = at("DIRECTORY_SYMBOL");

        int page_of(u8 mark) const { return (mark - first_mark) / 2; }
        u8 mark_of(int page) const { return first_mark + 2 * page; }
        bool in_window(u16 address) const { return window_of(address) == window_of(window); }
        bool is_frozen(u16 operand) const { return operand % 2 == 1 && in_window(operand); }
        // Of the table that starts in that page.
        Location row(int first_page, u8 number) const {
            return {u16(window + 256 * (number / row_pages)), first_page + number % row_pages};
        }
    };

    // One of the two is there.
    std::optional<Flat> flat = is_paged ? std::nullopt : std::optional(Flat(resolver()));
    std::optional<Paged> paged = is_paged ? std::optional(Paged(resolver())) : std::nullopt;

    // Null before version 3. Each has a header of its own.
    std::shared_ptr<const SourceInterface> source;
    std::shared_ptr<const StepInterface> steps;

    // The lowest cell of the heap is not used.
    u16 first_cell() const { return heap_start + cell_size + tag_pair; }
    // The bytes that the heap and the Lisp stack share.
    int capacity() const { return stack_top - heap_start; }
};

struct FoundInterface {
    std::optional<DebugInterface> rom{};
    std::string problem{};  // why there is none
};

FoundInterface find_interface(const RomNames& names);
FoundInterface find_interface(const Firmware& firmware);

}  // namespace l65
