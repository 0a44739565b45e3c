; Where the rest of the kernel meets native code. This is in the fixed page.

; sample: a poll between two bytecodes, at the start of a function or of a loop.
; in: ip   out: does not return   clobbers: all   may collect: yes   switches pages: yes
sample: jsr poll
        lda native_mode
        jeq fetch
        ldy #0
        lda (ip),y
        cmp #OP_ARGUMENTS       ; which a call of 255 reaches, and native code has no part in
        jeq fetch
        MOVE ptr, ip
        jsr find_block
        jsr open_native
        jmp unpaged(native::consider)

; interpret: go on with the bytecode at ip.
; in: ip, ip_mark, acc   out: does not return   clobbers: all   may collect: yes   switches pages: yes
interpret:
        lda ip_mark
        jsr map_page
        jmp fetch

; run_for_native: run a primitive, and come back to the native page.
; in: vector, and its arguments   out: acc   clobbers: all   may collect: yes
run_for_native:
        jsr jump_to_vector
; open_native: show the native page in the window.
; in: nothing   out: window_mark   clobbers: A   may collect: no   switches pages: yes
open_native:
        lda #MARK(NATIVE_PAGE)
        jmp map_page

binary_operation = opcode       ; for native_rom
site      = text
site_key  = count
site_copy = num

; find_site: copy the first site, from one on, that has a certain word.
; in: site, site_key, Y the word's offset   out: site_copy   clobbers: A Y site   may collect: no
find_site:
        lda #MARK(SITES_PAGE)
        jsr map_page
.site:  lda (site),y
        cmp site_key
        bne .next
        iny
        lda (site),y
        cmp site_key+1
        beq .found
        dey
.next:  lda #SITE_SIZE
        ADD_A site
        jmp .site
.found: ldy #SITE_SIZE - 1
.byte:  lda (site),y
        sta site_copy,y
        dey
        bpl .byte
        bmi open_native
.assert operand == num + 4 && SITE_SIZE == 8, "site_copy takes both"

; constant_for_native: do what the instruction CONSTANT does.
; in: ip, ip_mark   out: acc   clobbers: A X Y scratch and the token   may collect: yes
constant_for_native:
        lda ip_mark
        jsr map_page
        LOAD_CONSTANT
        jmp open_native

; NATIVE_CALL ROUTINE: a way into the native page, which keeps X, Y and vector.
.macro NATIVE_CALL ROUTINE
        SAVE_PAGE
        jsr open_native
        jsr unpaged(native::@ROUTINE)
        jmp restore_page
.endm

; flush_native: forget all native code. None may be running.
; in: nothing   out: nothing   clobbers: A Y   may collect: no
flush_native:
        NATIVE_CALL flush

; visit_native: the collector's visit to the slots and functions of native code, if any is running.
; in: nothing   out: nothing   clobbers: A X Y the collector's own   may collect: no
visit_native:
        bit native_running
        bpl no_native_work
        NATIVE_CALL visit_native_roots

; redefine_for_native: a symbol is about to get another value.
; in: ptr the symbol, X = ROW_VOLATILE for set! or 0   out: nothing   clobbers: A Y tmp   may collect: no
redefine_for_native:
        NATIVE_CALL redefined
no_native_work:
        rts

; symbol_row: find the row of a symbol's name, or 0 if it has none.
; in: ptr the symbol   out: A   clobbers: Y   may collect: no
symbol_row:
        ldy #BUILTIN_ROW
        lda ptr+1
        cmp #>HEAP_START
        bcc .row
        ldy #SYMBOL_ROW
.row:   lda (ptr),y
        rts

; keep_block_at: mark a block, and all that it reaches.
; in: ptr an instruction, X its mark   out: nothing   clobbers: A X Y the collector's own   may collect: no
keep_block_at:
        jsr mark_block_at
        jmp drain

; copy_far_bytes: copy from a page that is not in the window.
; in: A its mark, ptr2 from, ptr to, Y one less than the count   out: nothing   clobbers: A X Y   may collect: no
copy_far_bytes:
        tax
        SAVE_PAGE
        txa
        jsr map_page
.byte:  lda (ptr2),y
        sta (ptr),y
        dey
        cpy #$FF
        bne .byte
        jmp restore_page

; thaw_far: make a value from a record in any page.
; in: A its mark, acc the record   out: acc   clobbers: A X Y scratch and the token   may collect: yes
; switches pages: yes
thaw_far:
        jsr map_page
        jmp thaw

        FAR_JUMP console, prim_code_part
