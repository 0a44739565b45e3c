; The variables and tables of the native page, and emptying them.

tables = (runtime_end + 255) & $FF00
; The slots start a little way into a page, so that those below X cost no extra cycle.
slot_low      = tables + LONGEST_FRAME
slot_high     = slot_low + 256
key_low       = tables + $280   ; of the table of functions
key_mark      = key_low + NATIVE_FUNCTIONS
entry_low     = key_mark + NATIVE_FUNCTIONS
entry_high    = entry_low + NATIVE_FUNCTIONS
arities       = entry_high + NATIVE_FUNCTIONS
primitive_ways = arities + NATIVE_FUNCTIONS     ; by the place of the primitive's record
cached_calls  = CELLS_END                       ; those made lately, until a collection moves them: four bytes each,
cached_high   = cached_calls - TAG_OBJECT       ; indexed by the low byte of the function
cached_count  = cached_high + 1
cached_entry  = cached_count + 1
constant_low  = primitive_ways + 256
constant_high = constant_low + NATIVE_CONSTANTS
patch_low     = constant_high + NATIVE_CONSTANTS ; for a symbol, the code that loads its value; or see far_constant; or 0
patch_high    = patch_low + NATIVE_CONSTANTS
site_index_low = patch_high + NATIVE_CONSTANTS  ; the first site for each 256 bytes of code
site_index_high = site_index_low + 64           ; from here to heats, emptying clears
key_high      = site_index_high + 64
heats         = key_high + NATIVE_FUNCTIONS     ; by the same hash, but without keys
row_flags     = heats + NATIVE_FUNCTIONS
code_start    = row_flags + 256

code_end:       .res 2
cells_end:      .res 2          ; the latest cell
sites_end:      .res 2
function_count: .res 1
constant_count: .res 1
base_sp:        .res 2          ; the Lisp stack's top while native code runs: the link of its outermost call
helper_x:       .res 1          ; X, and the 6502's stack pointer, where native code called the routine that is running
helper_sp:      .res 1
live_top:       .res 1          ; the slots below this hold values
call_count:     .res 1
credit:         .res 1          ; short runs of native code that may still be followed at once by another
just_left:      .res 1          ; non-zero: this look at what is running is for that reason, and no sample
samples_left_out: .res 1        ; counts to 256
can_sink:       .res 1          ; bit 7: sinking.s is in this page
sunk_count:     .res 2          ; the frames on top of the Lisp stack that it can lift
runs_found:     .res 1          ; by the latest spill

; A routine that may collect or raise an error starts with this, with nothing pushed and A = live_top. Clobbers X.
.macro BEGIN_HELPER
        sta live_top
        stx helper_x
        tsx
        stx helper_sp
.endm

; return_acc: end a routine that started with BEGIN_HELPER. Jump here.
; in: acc its value   out: Y low, A high, X as native code had it   clobbers: nothing   may collect: no
return_acc:
        ldx helper_x
; acc_to_registers: give acc, as native code takes a value.
; in: acc   out: Y low, A high   clobbers: nothing   may collect: no
acc_to_registers:
        ldy acc
        lda acc+1
        rts

; flush: forget all native code. None may be running.
; in: nothing   out: nothing   clobbers: A Y   may collect: no
flush:  SET_WORD code_end, code_start
        SET_WORD cells_end, CELLS_END
        SET_WORD sites_end, WINDOW
        ldy #0
        sty can_sink
        sty function_count
        sty constant_count
.row:   lda row_flags,y
        and #ROW_VOLATILE
        sta row_flags,y
        lda #0
        sta site_index_high + 64,y
        cpy #64
        bcs .next
        sta site_index_high,y
.next:  iny
        bne .row
; forget_calls: empty the cache of calls.
; in: nothing   out: nothing   clobbers: A Y   may collect: no
forget_calls:
        ldy #0
        lda #VARIADIC
.byte:  sta cached_calls,y
        iny
        bne .byte
        rts
.assert site_index_high + 64 + 256 == row_flags

; The tables are that far below their own addresses.
.macro FIND_FUNCTION BELOW
        lda callee
        eor callee+1
.place: and #NATIVE_FUNCTIONS - 1
        tay
        lda unpaged(native::key_high) - @BELOW,y
        beq .absent
        cmp callee+1
        bne .other
        lda unpaged(native::key_low) - @BELOW,y
        cmp callee
        bne .other
        lda unpaged(native::key_mark) - @BELOW,y
        cmp tmp
        bne .other
        rts
.other: iny
        tya
        bne .place
.absent:
        clc
        rts
.endm

; find_function: look a function up.
; in: callee its code, tmp its mark   out: Y = its place, or with the carry clear a free one   clobbers: A
; may collect: no
find_function:
        FIND_FUNCTION 0

; redefined: a global is about to get another value, so forget any code that relies on the old one.
; in: ptr the symbol, X = ROW_VOLATILE for set! or 0   out: nothing   clobbers: A Y tmp   may collect: no
redefined:
        jsr is_relied_on
        bpl .done
        txa
        sta row_flags,y
        jmp flush
.done:  rts

; is_relied_on: test whether a symbol's value is one that native code may rely on: a function, or none yet.
; in: ptr the symbol   out: N set if so, and then Y = its row   clobbers: A Y tmp   may collect: no
is_relied_on:
        ldy #SYMBOL_VALUE
        LOAD_WORD tmp, ptr
        lda tmp
        and #TAG_MASK
        cmp #TAG_OBJECT
        bne .no
        ldy #OBJECT_TYPE
        lda (tmp),y
        bmi .row
        cmp #TYPE_PRIMITIVE
        beq .row
        cmp #TYPE_UNBOUND
        beq .row
.no:    lda #0
        rts
.row:   jsr symbol_row
        tay
        lda row_flags,y
        rts
