; The translator's variables. It runs from the ROM with the native page in place of the heap's top half, never
; allocates, and so can borrow the collector's tables.

.define NATIVE(name) unpaged(native::name) - SPARE_WINDOW_BELOW

MOST_LABELS    = 56
LABEL_BUCKETS  = 32
LONGEST_SOURCE = 960

; A label is a place in the bytecode that is jumped to. Number 0 is none.
label_buckets = marks
label_next    = label_buckets + LABEL_BUCKETS - 1
label_low     = label_next + MOST_LABELS
label_high    = label_low + MOST_LABELS
label_flags   = label_high + MOST_LABELS
label_depth   = label_flags + MOST_LABELS       ; the state that it is reached in
label_x       = label_depth + MOST_LABELS
label_done    = label_x + MOST_LABELS
label_pointer = label_done + MOST_LABELS
label_kind    = label_pointer + MOST_LABELS
label_value_low  = label_kind + MOST_LABELS
label_value_high = label_value_low + MOST_LABELS
label_code_low   = label_value_high + MOST_LABELS       ; a loop's code; or the latest jump that waits for it, whose
label_code_high  = label_code_low + MOST_LABELS         ; operand leads to the one before
copy_of       = label_code_high + MOST_LABELS + 1       ; for each slot, the one that it was pushed from, or $FF
passed        = copy_of + LONGEST_FRAME                 ; of a direct call: its arguments,
named         = passed + 1                              ; and the callee's named parameters if it is variadic, or $FF
known_vector  = named + 1                               ; the slot that has been checked to hold a vector, or $FF
has_room      = known_vector + 1                        ; bit 7: this function may have the longer, quicker code
had_constants = has_room + 1                            ; before this function
postponed_from = had_constants + 1                      ; the depth at which pushes began to be postponed, or 0
postponed     = postponed_from + 1                      ; the places of up to two such values
source        = postponed + 2 * 3                       ; a copy of the code object, from its value on
.assert source + LONGEST_SOURCE <= page_base_high + HEAP_PAGES && offsets == marks + 8 * HEAP_PAGES

LABEL_LOOP     = $80
LABEL_JOINS    = $40            ; there is more than one way to it, so they must agree
LABEL_NO_VALUE = $20            ; the instruction there does not use acc
LABEL_SEEN     = $10            ; its state has been recorded

; The translator follows where acc's value is, and moves it only when it must. A place is a kind and a word. The kinds
; that are operands are the bits of their addressing mode.
IN_REGISTERS = $00              ; Y and A
IN_MEMORY    = $04              ; the word of zero page at its low byte
IN_CODE      = $08              ; the word is the value
IN_TABLE     = $0C              ; the constant of that number
IN_FIELD     = $10              ; that field of the pair in native::pointer
IN_SLOT      = $1C
HALF_PUSHED  = $02              ; the low byte is in the slot that it is about to be pushed to, and the high one in A
PLACE_KIND = 0
PLACE_LOW  = 1
PLACE_HIGH = 2

; What the code has done on every way here.
DONE_CHECK = $80                ; checked the slots, and counted towards a poll
DONE_PAD   = $40                ; emptied the second slot
DONE_ALIAS = $01                ; just tested whether acc is an alias

; In zero page, which nothing else needs between two bytecodes. Of these, contracts list only word as clobbered.
held        = num               ; three bytes: the place of acc's value
depth       = num + 3           ; the words that the bytecode frame has
other       = operand           ; three bytes: a second operand
x_offset    = operand + 3       ; X, less the frame's first slot
target      = remainder         ; three bytes: where a value is going
done        = remainder + 3
out         = text              ; the next byte of code, as the translator sees it
at          = text_length       ; the instruction being translated, in source
next_operand = sign
word        = count             ; an operand to emit
the_label   = saved_y
source_end  = cell_end
source_shift = cell             ; from source to the bytecode's own address
source_mark = gc_y
arguments   = argc              ; its argument slots
in_pointer  = opcode            ; the slot that native::pointer has, checked to be a pair; or $FF
unreachable = operand_source    ; bit 7: the last instruction does not lead to the next
label_count = link_depth
give_up_sp  = dense_page
entry       = scan
the_function = mark_overflow    ; its place in the table
the_count   = context           ; of the call being translated
own_code    = destination
site_extra  = sense             ; flags for the sites of this instruction

; show_heap: make the heap whole, with the native page out of sight.
; in: nothing   out: keeps A   clobbers: nothing   may collect: no   switches pages: yes
show_heap:
        pha
        lda #FIRST_RAM_PAGE + 1
        bne show_page
; show_native_page: put the native page in place of the heap's top half.
; in: nothing   out: keeps A   clobbers: nothing   may collect: no   switches pages: yes
show_native_page:
        pha
        lda #NATIVE_PAGE
show_page:
        SELECT_SPARE_PAGE
        pla
        rts
