; The tables made from builtins.inc.

; Built-in symbols lie in three runs. Those that the kernel names come first, so that they share a page. The value of
; each in the second run is the object that lies PARALLEL_OFFSET above it. builtin_values lists all the others'.
.define NAMED_RUN    0
.define PARALLEL_RUN 1
.define LISTED_RUN   2

; The paged ROM's linker makes the directory from these. Each is a symbol or one of two kinds, then a name.
DECLARED_EXPORT = 1             ; of the module before it
DECLARED_MODULE = 2
.define DECLARED_SIZE 0
.macro DECLARE WHAT, NAME
    .if DECLARED_SIZE > $4000 || DECLARED_SIZE + strlen(@NAME) + 3 <= $4000
        .word @WHAT
        .asciiz @NAME
        .define DECLARED_SIZE {DECLARED_SIZE + strlen(@NAME) + 3}
    .else
        DECLARED_BYTE <(@WHAT)
        DECLARED_BYTE >(@WHAT)
        .for LETTER, 0, strlen(@NAME)
        DECLARED_BYTE {substr(@NAME, LETTER, 1)}
        .endf
        DECLARED_BYTE 0
    .endif
.endm
; They run on into a second page with no gap.
.macro DECLARED_BYTE BYTE
    .if DECLARED_SIZE == $4000
        .segment "MORE_DECLARATIONS", WINDOW, PAGE_SIZE, page DECLARATIONS_PAGE + 1
    .endif
        .byte @BYTE
    .define DECLARED_SIZE {DECLARED_SIZE + 1}
.endm

; Every declaration comes here. RUN is its run unless the kernel names it.
.macro SYMBOL NAME, VALUE, RUN
    .if ROUND == @RUN * (NEXT_ID == "")
        .if TABLE == "names"
            .if NEXT_ID != ""
sym_{NEXT_ID} = FIRST_BUILTIN + 4 * {INDEX}
.assert >sym_{NEXT_ID} == SYMBOL_PAGE, "too many symbols are named by the kernel"
            .endif
            .if ROUND == PARALLEL_RUN
.assert @VALUE == FIRST_BUILTIN + 4 * {INDEX} + PARALLEL_OFFSET
            .endif
            .if PAGED
        DECLARE FIRST_BUILTIN + 4 * {INDEX}, @NAME
            .else
        PACKED @NAME
            .endif
        .elif TABLE == "values"
        .word @VALUE
        .endif
        .define INDEX {INDEX + 1}
    .endif
    .define NEXT_ID ""
.endm
.macro NAMED ID
    .define NEXT_ID {@ID}
.endm
.macro GROUP
.endm
.macro WORD NAME
    SYMBOL @NAME, UNBOUND, LISTED_RUN
.endm
.macro LIBRARY NAME
    SYMBOL @NAME, UNBOUND, LISTED_RUN
.endm
.macro SAME_AS NAME, VALUE
    SYMBOL @NAME, @VALUE, LISTED_RUN
.endm
.macro SPECIAL NAME, ID
    SYMBOL @NAME, special_{@ID}, LISTED_RUN
.endm
.macro PRIMITIVE_RECORD RUN, ID, BINDING, FEWEST, MOST
    .if TABLE == "objects" && ROUND == @RUN * (NEXT_ID == "")
        .assert @FEWEST < 4 && @MOST <= MANY
builtin_{@ID} = * - OBJECT_TYPE
        .byte TYPE_PRIMITIVE, @FEWEST + 4 * @MOST + @BINDING
        .word prim_{@ID}
    .endif
.endm
.macro KERNEL_PRIMITIVE
    PRIMITIVE_RECORD LISTED_RUN, @!
.endm
.macro PRIMITIVE NAME, ID, BINDING, FEWEST, MOST
    PRIMITIVE_RECORD PARALLEL_RUN, @ID, @BINDING, @FEWEST, @MOST
    SYMBOL @NAME, builtin_{@ID}, PARALLEL_RUN
.endm
.macro MODULE NAME
    .define MODULE_INDEX {MODULE_INDEX + 1}
    .define EXPORT_INDEX 0
    .if TABLE == "modules" && PAGED
        DECLARE DECLARED_MODULE, @NAME
    .elif TABLE == "modules"
        .res (1 - *) & 3        ; a header starts one byte into its cell
module_name_{MODULE_INDEX} = * - OBJECT_TYPE
        .byte TYPE_STRING, HEADER_MARK
        .word {strlen(@NAME)}
        .byte @NAME
    .endif
.endm
.macro STUB NAME, TYPE
    .if TABLE == "objects" && ROUND == PARALLEL_RUN * (NEXT_ID == "")
stub_{MODULE_INDEX}_{EXPORT_INDEX} = * - OBJECT_TYPE
        .byte @TYPE, {MODULE_INDEX}, {EXPORT_INDEX}, 0
    .endif
    SYMBOL @NAME, stub_{MODULE_INDEX}_{EXPORT_INDEX}, PARALLEL_RUN
    .define EXPORT_INDEX {EXPORT_INDEX + 1}
.endm
; In the paged ROM a module's name takes no room outside the directory, unless the kernel names it.
.macro EXPORT NAME, STUB_TYPE
    .if !PAGED
        STUB @NAME, @STUB_TYPE
    .else
        .if TABLE == "modules"
        DECLARE DECLARED_EXPORT, @NAME
        .endif
        .if NEXT_ID != ""
        LIBRARY @NAME
        .endif
    .endif
.endm
.macro MODULE_FUNCTION NAME
    EXPORT @NAME, TYPE_AUTOLOAD
.endm
.macro MODULE_MACRO NAME
    EXPORT @NAME, TYPE_AUTOMACRO
.endm

.macro BUILTIN_TABLE WHAT, RUN
    .define TABLE {@WHAT}
    .define ROUND {@RUN}
    .define NEXT_ID ""
    .define MODULE_INDEX {-1}
    .include "lisp6502/builtins.inc"
.endm

.define INDEX 0
.if PAGED
        .segment "DECLARATIONS", WINDOW, PAGE_SIZE, page DECLARATIONS_PAGE
.endif
packed_names:
        BUILTIN_TABLE "names", NAMED_RUN
FIRST_PARALLEL = FIRST_BUILTIN + 4 * {INDEX}
        BUILTIN_TABLE "names", PARALLEL_RUN
PARALLEL_END = FIRST_BUILTIN + 4 * {INDEX}
        BUILTIN_TABLE "names", LISTED_RUN
BUILTIN_COUNT = {INDEX}
MODULE_COUNT = {MODULE_INDEX + 1}
.if PAGED
        BUILTIN_TABLE "modules", 0
        DECLARED_BYTE 0
        DECLARED_BYTE 0
        .segment "ROM"
.endif
builtin_values:                 ; the linker fills in the library's
        BUILTIN_TABLE "values", NAMED_RUN
        BUILTIN_TABLE "values", LISTED_RUN
.if !PAGED
module_names:
.for EACH, 0, MODULE_INDEX + 1
        .word module_name_{EACH}
.endf
        BUILTIN_TABLE "modules", 0
.endif

        .align 4
        .byte 0                 ; from here on, each object is whole cells
builtin_objects:
PARALLEL_OFFSET = * - OBJECT_TYPE - FIRST_PARALLEL
        BUILTIN_TABLE "objects", PARALLEL_RUN
        BUILTIN_TABLE "objects", NAMED_RUN
        BUILTIN_TABLE "objects", LISTED_RUN
builtin_objects_end:
