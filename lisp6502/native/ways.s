; The primitives that native code may call, and their shortcuts. These tables are only in the ROM's page.

.macro PRIMITIVE_WAYS
        SHORTCUT vector_ref, 2
        SHORTCUT vector_set, 3
        SHORTCUT string_ref, 2
        SHORTCUT length, 1
        SHORTCUT items, 1
        SHORTCUT car, 1
        SHORTCUT cdr, 1
        SHORTCUT first, 1
        SHORTCUT rest, 1
        SHORTCUT caar, 1
        SHORTCUT cadr, 1
        SHORTCUT cdar, 1
        SHORTCUT cddr, 1
        SHORTCUT caddr, 1
        SHORTCUT cons, 2
        SHORTCUT set_car, 2
        SHORTCUT set_cdr, 2
        SHORTCUT reverse, 1
        SHORTCUT append, 2
        SHORTCUT splice, 2
        SHORTCUT substring, 3
        SHORTCUT vector_to_list, 1
        SHORTCUT list_to_vector, 1
        SHORTCUT eq, 2
        SHORTCUT equal, 2
        SHORTCUT skip_items, 2
        SHORTCUT skip_keys, 2
        SHORTCUT null, 1
        SHORTCUT not, 1
        SHORTCUT pair, 1
        SHORTCUT number, 1
        SHORTCUT symbol, 1
        SHORTCUT atom, 1
        SHORTCUT string, 1
        SHORTCUT is_vector, 1
        SHORTCUT function, 1
        SHORTCUT zero, 1
        SHORTCUT random, 1
        SHORTCUT add, 2, several_add
        SHORTCUT subtract, 2, several_subtract
        SHORTCUT multiply, 2
        SHORTCUT divide, 2
        SHORTCUT mod, 2
        SHORTCUT rem, 2
        SHORTCUT logand, 2
        SHORTCUT logior, 2
        SHORTCUT logxor, 2
        SHORTCUT ash, 2
        SHORTCUT less, 2, several_less
        SHORTCUT greater, 2, several_greater
        SHORTCUT at_most, 2, several_at_most
        SHORTCUT at_least, 2, several_at_least
        SHORTCUT number_equal, 2, several_number_equal
.endm
.macro LEAVES
        LEAF cdddr, cadar, list, list_star, is_map, type, identical, set_items, close
        LEAF vector, make_vector, empty_array, field, set_field, object, index, bucket, quick_key, string_order
        LEAF str, list_to_string, name, intern, gensym, print, display, write, newline, peek, poke
.endm

; The first of each table is for a leaf with no shortcut. A third operand is the routine for any other count of
; arguments, which are then all in their slots, and counted in call_count.
.macro SHORTCUT ID, COUNT
    .if COLUMN == "counts"
way_{@ID} = * - shortcut_counts + PRIMITIVE_LEAF
        .byte @COUNT
    .elif COLUMN == "low"
        .byte <native::quick_{@ID}
    .elif COLUMN == "high"
        .byte >native::quick_{@ID}
    .elif COLUMN == "several low" || COLUMN == "several high"
        .if @argc > 2
        .byte native::@3 >> {8 * (COLUMN == "several high")} & $FF
        .else
        .byte 0
        .endif
    .else
        LEAF @ID
    .endif
.endm
.macro LEAF
    .while @argc > 0
        .byte builtin_{@1} >> {8 * (COLUMN == "record high")} & $FF
        .shift
    .endw
.endm
.macro WAYS_COLUMN WHAT, FIRST
    .define COLUMN {@WHAT}
        .byte @FIRST
        PRIMITIVE_WAYS
.endm
.macro SHORTCUT_TABLES
shortcut_counts:
        WAYS_COLUMN "counts", $FF
shortcut_low:
        WAYS_COLUMN "low", 0
shortcut_high:
        WAYS_COLUMN "high", 0
several_low:
        WAYS_COLUMN "several low", 0
several_high:
        WAYS_COLUMN "several high", 0
.endm
        SHORTCUT_TABLES
SHORTCUT_WAYS = shortcut_low - shortcut_counts
record_low:
        WAYS_COLUMN "record low", 0
        LEAVES
LEAF_RECORDS = * - record_low
record_high:
        WAYS_COLUMN "record high", 0
        LEAVES

; fill_primitive_ways: make the table by which a call finds its primitive's way.
; in: the table is clear, with the native page in the spare window   out: nothing   clobbers: A X Y fn tmp   may collect: no
fill_primitive_ways:
        ldx #LEAF_RECORDS - 1
.record:
        lda record_low,x
        sta fn
        lda record_high,x
        sta fn+1
        PRIMITIVE_PLACE
        txa
        cpx #SHORTCUT_WAYS
        bcc .way
        lda #0
.way:   clc
        adc #PRIMITIVE_LEAF
        sta primitive_ways - SPARE_WINDOW_BELOW,y
        dex
        bne .record
        rts
