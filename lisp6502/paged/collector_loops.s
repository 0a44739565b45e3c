; The collector's loops over the heap, in their fastest form: pairs are dealt with in line, with the help of tables.

live_bits = root                ; of the cells not yet moved, in the byte of marks for scan

.define PLANE_START(byte) (HEAP_PAGES * ((byte) >> 5))
.define CELL_BIT(byte) (1 << (((byte) >> 2) & 7))
.define NIBBLE_BITS(bits) (((bits) & 1) + (((bits) >> 1) & 1) + (((bits) >> 2) & 1) + (((bits) >> 3) & 1))
.define BYTE_BITS(bits) (NIBBLE_BITS(bits) + NIBBLE_BITS((bits) >> 4))

; By the low byte of a cell's address: its bytes of marks and offsets, less its page; its bit; and the bits before that.
        .align 256
marks_low:
.for LOW, 0, 256
        .byte <(marks - >HEAP_START + PLANE_START({LOW}))
.endf
marks_high:
.for LOW, 0, 256
        .byte >(marks - >HEAP_START + PLANE_START({LOW}))
.endf
offsets_low:
.for LOW, 0, 256
        .byte <(offsets - >HEAP_START + PLANE_START({LOW}))
.endf
offsets_high:
.for LOW, 0, 256
        .byte >(offsets - >HEAP_START + PLANE_START({LOW}))
.endf
own_bit:
.for LOW, 0, 256
        .byte CELL_BIT({LOW})
.endf
earlier_bits:
.for LOW, 0, 256
        .byte CELL_BIT({LOW}) - 1
.endf

; By a byte of marks: how many are set, and the low bits of the address of the first cell that is marked.
bit_counts:
.for BITS, 0, 256
        .byte BYTE_BITS({BITS})
.endf
first_marked:
.for BITS, 0, 256
        .byte TAG_PAIR + CELL_SIZE * BYTE_BITS(({BITS} - 1) & ({BITS} ^ $FF))
.endf

; (plane),y = the byte of TABLE for the cell whose address is X (low) and Y (high).
.macro POINT_AT TABLE
        lda {@TABLE}_low,x
        sta plane
        lda {@TABLE}_high,x
        sta plane+1
.endm

; Z set if nothing is marked in the heap's page Y, counted from FIRST.
.macro IS_PAGE_DEAD FIRST
        lda marks - @FIRST,y
    .for PLANE, 1, 8
        ora marks - @FIRST + HEAP_PAGES * {PLANE},y
    .endf
.endm

; drain: scan what is on the mark stack until it is empty. A list's cdr waits there only while its item is followed.
; in: nothing   out: nothing   clobbers: A X Y the collector's own but scan, root and destination
; may collect: no
drain:
.pop:   ldx mark_top
        beq .done
        dec mark_top
        lda mark_stack_low,x
        sta slot
        lda mark_stack_high,x
        sta slot+1
.cell:  ldy #PAIR_CAR
        lda (slot),y
        lsr
        bcc .cdr
        iny
        lda (slot),y
        bmi .cdr
        cmp #>HEAP_START
        bcs .car
        cmp #HEADER_MARK
        beq .object
.cdr:   ldy #PAIR_CDR
.field: lda (slot),y
        tax
        lsr
        bcc .pop
        iny
        lsr
        lda (slot),y
        bmi .pop
        tay
        bcs .to_cell
.in_heap:
        cpy #>HEAP_START
        bcc .pop
        POINT_AT marks
        lda (plane),y
        ora own_bit,x
        cmp (plane),y
        beq .pop
        sta (plane),y
        stx slot
        sty slot+1
        bne .cell
.done:  rts
.to_cell:
        cpy #>HEAP_START
        bcc .pop
        inx
        bne .same_page
        iny
.same_page:
        inx
        bne .in_heap
.car:   ldy #PAIR_CDR
        lda (slot),y
        lsr
        bcc .item
        iny
        lda (slot),y
        cmp #>HEAP_START
        bcc .item
        jsr mark_field
.item:  ldy #PAIR_CAR
        beq .field
.object:
        jsr mark_object
        jmp .pop

; count_marks: fill offsets and the page bases as far as hp, and find the first page with a hole in it.
; in: nothing   out: dense_page   clobbers: A X Y destination   may collect: no
count_marks:
        SET_WORD destination, HEAP_START
        ldy #0
        sty dense_page
.page:  IS_PAGE_DEAD 0
        jeq .holes
        lda destination
        sta page_base_low,y
        lda destination+1
        sta page_base_high,y
        lda #0
        clc
.for PLANE, 0, 8
        sta offsets + HEAP_PAGES * {PLANE},y
        ldx marks + HEAP_PAGES * {PLANE},y
        adc bit_counts,x
.endf
        cmp #256 / CELL_SIZE
        bne .partly
        inc destination+1
        bne .counted
.partly:
        asl
        asl
        ADD_A destination
.holes: lda dense_page
        bne .counted
        tya
        clc
        adc #>HEAP_START
        sta dense_page
.counted:
        tya
        iny
        clc
        adc #>HEAP_START
        cmp hp+1
        jcc .page
        rts

; Where the value in X (low) and A (high) is going. out: X and A
forward_value:
        tay
        txa
        and #TAG_OBJECT ^ TAG_PAIR
        bne .object
.cell:  POINT_AT marks
        lda (plane),y
        and earlier_bits,x
        sta gc_tmp
        POINT_AT offsets
        ldx gc_tmp
        lda bit_counts,x
        clc
        adc (plane),y
        asl
        sec
        rol
        adc page_base_low - >HEAP_START,y
        tax
        lda page_base_high - >HEAP_START,y
        adc #0
        rts
.object:
        inx
        bne .same_page
        iny
.same_page:
        inx
        jsr .cell
        cpx #OBJECT_TYPE
        sbc #0
        dex
        dex
        rts

; Copy a field of the pair at scan to destination, and go to STAYS unless its value, in X (low) and A (high), may move.
.macro COPY_FIELD OFFSET, STAYS
        ldy #@OFFSET
        lda (scan),y
        sta (destination),y
        tax
        lsr
        iny
        lda (scan),y
        sta (destination),y
        bcc @STAYS
        bmi @STAYS
        cmp dense_page
        bcc @STAYS
.endm

.macro STORE_FORWARDED OFFSET
        ldy #@OFFSET + 1
        sta (destination),y
        dey
        txa
        sta (destination),y
.endm

; Go to TARGET if the cells after a header of type A can be moved and updated as pairs are. A spare last word may hold
; anything, which only marking must not follow.
.macro IF_LIKE_PAIRS TARGET
        cmp #TYPE_CLOSURE
        beq @TARGET
        cmp #TYPE_VECTOR
        beq @TARGET
.endm

; slide_down: move the live cells together, and update what they refer to.
; in: the marks, counted   out: hp, destination   clobbers: A X Y the collector's own   may collect: no
slide_down:
        jsr update_dense_pages
        MOVE destination, scan
.page:  ldy scan+1
        cpy hp+1
        bcc .in_heap
        beq .in_heap
        MOVE hp, destination
        rts
.next_page:
        lda #TAG_PAIR
        sta scan
        inc scan+1
        bne .page
.in_heap:
        IS_PAGE_DEAD >HEAP_START
        beq .next_page
        ldx scan
        POINT_AT marks
        lda earlier_bits,x
        eor #$FF
        and (plane),y
        bne .live
.next_byte:
        lda scan
        ora #7 * CELL_SIZE
        clc
        adc #CELL_SIZE
        bcs .next_page
        sta scan
        tax
        POINT_AT marks
        ldy scan+1
        lda (plane),y
        beq .next_byte
.live:  tax
        sta live_bits
        lda scan
        and #-8 * CELL_SIZE
        ora first_marked,x
        sta scan
        dex
        txa
        and live_bits
        sta live_bits
        COPY_FIELD PAIR_CAR, .maybe_object
        jsr forward_value
        STORE_FORWARDED PAIR_CAR
.cdr:   COPY_FIELD PAIR_CDR, .moved
        cmp scan+1
        beq .near
.far:   jsr forward_value
.store: STORE_FORWARDED PAIR_CDR
.moved: lda #CELL_SIZE
        ADD_A destination
        lda live_bits
        bne .live
        jmp .next_byte
.maybe_object:
        cmp #HEADER_MARK
        bne .cdr
        txa
        lsr
        bcc .cdr
        txa
        bmi .one_cell           ; a function
        IF_LIKE_PAIRS .one_cell
        jsr move_object
        jmp .page
.one_cell:
        ldy #PAIR_CDR
        lda (scan),y
        sta (destination),y
        iny
        lda (scan),y
        sta (destination),y
        jmp .moved
; A list's next pair is mostly the cell before or after, and it stays so.
.near:  txa
        sbc scan
        bcc .before
        cmp #CELL_SIZE
        bne .not_adjacent
        lda destination
        adc #CELL_SIZE - 1      ; the carry is set
        tax
        lda destination+1
        adc #0
        bne .store
.before:
        cmp #-CELL_SIZE
        bne .not_adjacent
        lda destination
        sbc #CELL_SIZE
        tax
        lda destination+1
        sbc #0
        jmp .store
.not_adjacent:
        lda scan+1
        jmp .far

; Update the object at scan, move it to destination, and step both past it.
move_object:
        MOVE slot, scan
        jsr update_object
        lda cell_end
        sec
        sbc scan
        sta gc_tmp
        lda cell_end+1
        sbc scan+1
        ldy #0
        tax
        beq .rest
.page:  lda (scan),y
        sta (destination),y
        iny
        bne .page
        inc scan+1
        inc destination+1
        dex
        bne .page
.rest:  cpy gc_tmp
        beq .moved
.rept 4
        lda (scan),y
        sta (destination),y
        iny
.endr
        bne .rest
.moved: tya
        ADD_A destination
        MOVE scan, cell_end
        rts

; Nothing below the first page with a hole moves, and little there refers to anything that does. out: scan, past those
update_dense_pages:
        SET_WORD scan, FIRST_CELL
.page:  lda scan+1
        cmp dense_page
        bcs .done
.cell:  ldy #PAIR_CAR + 1
        lda (scan),y
        cmp #HEADER_MARK
        beq .maybe_object
        cmp dense_page
        bcc .cdr
        jsr update_field
.cdr:   ldy #PAIR_CDR + 1
        lda (scan),y
        cmp dense_page
        bcc .next
        jsr update_field
.next:  lda scan
        clc
        adc #CELL_SIZE
        sta scan
        bcc .cell
        inc scan+1
        bne .page
.maybe_object:
        dey
        lda (scan),y
        IF_LIKE_PAIRS .next
        lsr
        bcc .cdr
        MOVE slot, scan
        jsr update_object
        MOVE scan, cell_end
        jmp .page
.done:  rts

; Update the word at scan whose high byte is A, at offset Y.
update_field:
        sta gc_tmp+1
        asl
        bcs .done
        dey
        lda (scan),y
        tax
        lsr
        bcc .done
        sty gc_y
        lda gc_tmp+1
        jsr forward_value
        ldy gc_y
        iny
        sta (scan),y
        dey
        txa
        sta (scan),y
.done:  rts
