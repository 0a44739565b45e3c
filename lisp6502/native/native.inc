; Native code: hot functions, translated from bytecode into 6502 code. docs/native-code.md has the whole picture.
;
; It all lies in one page of RAM, after a copy of its runtime, and is thrown away whole when that fills or a function
; that it calls directly is redefined. A native frame holds the same values as a bytecode frame, in slots that X
; indexes, and its return address is on the 6502's stack. So at any call the frames can be spilled to the Lisp stack as
; bytecode frames, and that is how native code does all that is rare or hard.
;
; A function is called with X at the slot of its first argument. It keeps X, and returns its value in Y (low) and A.

SITES_PAGE  = FIRST_CODE_PAGE + CODE_PAGES
NATIVE_PAGE = SITES_PAGE + 1
SPARE_WINDOW_BELOW = PAGE_SIZE  ; the translator sees the native page this much lower, in place of the heap's top half

NATIVE_OFF    = 0               ; native_mode
NATIVE_HOT    = 1
NATIVE_ALWAYS = 2
SAMPLE_PERIOD = 47              ; calls and loop turns between two looks at what is running

CROWDED       = 2               ; flushes for want of room, in one top-level form, after which what fits is kept

; A function of one argument leaves its second slot empty, so each frame takes two at least, and a bound on X is a
; bound on the 6502's stack too.
LONGEST_FRAME = 36
DEEPEST_SLOT  = 150
LEAST_STACK_POINTER = $F0       ; to start native code with
.assert DEEPEST_SLOT + 2 * LONGEST_FRAME < 256 && LEAST_STACK_POINTER - DEEPEST_SLOT - 32 > STACK_FLOOR
.assert 4 * DEEPEST_SLOT + 4 * LONGEST_FRAME < 256 * (RUNNING_RESERVE - 1), "a spill must fit in the reserve"

; The table of functions, by the address of their bytecode. An arity is a count, VARIADIC, or one of these.
NATIVE_FUNCTIONS = 128
MOST_FUNCTIONS   = 100
UNTRANSLATED = $FE              ; its entry is a cell
LEFT_OUT     = $FD              ; the same, while the page is crowded
REFUSED      = $FC              ; the same, for good
; Before a function's entry lie these.
BEFORE_END      = 6             ; word: the address after its code
BEFORE_SITES    = 4             ; word: its first site
BEFORE_REQUIRED = 2             ; the two operands of its ARGUMENTS instruction, if it has one
BEFORE_NAMED    = 1

; A site ties a place in native code to a bytecode instruction. Sites follow each other in a page of their own, and
; the first for the start of a function or a loop is where bytecode goes over to native code.
SITE_SIZE   = 8
SITE_FLAGS  = 0                 ; the function's argument slots, plus:
SITE_TAIL   = $40               ; the instruction is a tail call
SITE_GUARD  = $80               ; the instruction is %try or %catch, whose function is running: see guards.s
SITE_MARK   = 1
SITE_X      = 2                 ; X, less the frame's first slot
SITE_IP     = 3
SITE_TOP    = 5                 ; how many slots are in use
SITE_KEY    = 6                 ; the return address of a jsr, or the address of an entry
.assert LONGEST_FRAME < SITE_TAIL
; Spare slots follow that primitive's two arguments, so that they take as many bytes as its frame will. The bound on a spill
; relies on that, and so does a debugger's height of each frame.
GUARD_SLOTS = 7
; A cell stands for a function that has no native code yet. Cells grow down from the end of the native page.
CELLS_END     = WINDOW + PAGE_SIZE - $100       ; the I/O page hides the rest from the translator
CELL_BYTES    = 8
CELL_COUNT    = 0               ; its arguments; or with bit 7 set, they are in call_count
CELL_FUNCTION = 1               ; a function's four bytes
CELL_JUMP     = 5               ; jsr call_untranslated, and later a jmp to its code

; The code for deep recursion borrows this part of the room between the two, while that is free.
SINKING_BYTES = 896
SINKING_END = CELLS_END - 48 * CELL_BYTES
SINKING     = SINKING_END - SINKING_BYTES

NATIVE_CONSTANTS = 160          ; values in the heap that native code names
FAR_CONSTANT = $C0              ; flips the high byte of the address of an instruction that loads one, to a positive byte

; Flags of a row of names. Symbols move, but their rows do not.
ROW_LINKED   = $80              ; native code relies on the value of a symbol in it
ROW_VOLATILE = $40              ; set! has changed such a value, so none is relied on again

; After "jsr slow_binary" come the operation, two operands, the live slots from X on, and a constant.
BINARY_ADD      = 0
BINARY_SUBTRACT = 1
BINARY_LESS     = 2             ; gives N
BINARY_GREATER  = 3
BINARY_EQUAL    = 4             ; gives Z
BINARY_KEEPS_POINTER = $80      ; added to the operation
BINARY_WAY      = 0             ; its place in the table of native_rom
BINARY_LENGTH   = 6
FROM_ACC        = $FF           ; an operand is one of these, or its slot from X plus SLOT_BIAS
FROM_CODE       = $FE
SLOT_BIAS       = 64

; How native code may call a primitive.
PRIMITIVE_SPILLS = 0            ; only from bytecode, since it may run Lisp or look at the stack
PRIMITIVE_LEAF   = 1            ; any more is that, with a shortcut

; Write the slots from X up to the Y bytes at sp, highest first. Y must not be 0.
.macro WRITE_LOCALS
.local: dey
        lda slot_high,x
        sta (sp),y
        lda slot_low,x
        inx
        dey
        sta (sp),y
        bne .local
.endm

; Take the word at (sp),y into the slot below X, and step both on.
.macro TAKE_INTO_SLOT
        dex
        lda (sp),y
        sta slot_low,x
        iny
        lda (sp),y
        sta slot_high,x
        iny
.endm
