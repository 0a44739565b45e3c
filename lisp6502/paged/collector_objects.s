; The collector's quick ways with what running programs make most, after pairs: closures, vectors, strings and boxed
; integers, and the frames of a deep recursion.

last_byte  = cell_end           ; one less than that of an object, which puts it in the same four as its cell's address
values_end = cell               ; the offset after an object's last value

; Go to TARGET if an object of type A holds no values.
.macro IF_ONLY_BYTES TARGET
        cmp #TYPE_INTEGER
        beq @TARGET
        cmp #TYPE_STRING
        beq @TARGET
.endm

.macro FIND_LAST_BYTE
        lda slot
        ora #CELL_SIZE - 2
        clc
        ldy #OBJECT_LENGTH - OBJECT_TYPE
        adc (slot),y
        sta last_byte
        iny
        lda slot+1
        adc (slot),y
        sta last_byte+1
.endm

; mark_object: mark the rest of an object's cells, and what it refers to.
; in: slot its first cell   out: nothing   clobbers: A X Y ptr the collector's own but scan, root and destination
; may collect: no
mark_object:
        ldy #0
        lda (slot),y
        IF_LIKE_PAIRS mark_values
        IF_ONLY_BYTES mark_cells
        jmp visit_fields

mark_cells:
        FIND_LAST_BYTE
        ldx slot
        ldy slot+1
        lda earlier_bits,x
        eor #$FF
.byte:  sta gc_tmp
        POINT_AT marks
        txa
        ora #8 * CELL_SIZE - 1
        tax
        cmp last_byte
        tya
        sbc last_byte+1
        bcs .last
        lda gc_tmp
        ora (plane),y
        sta (plane),y
        lda #$FF
        inx
        bne .byte
        iny
        bne .byte
.last:  ldx last_byte
        lda earlier_bits,x
        ora own_bit,x
        and gc_tmp
        ora (plane),y
        sta (plane),y
        rts

mark_values:
        jsr mark_cells
        ldy #OBJECT_LENGTH - OBJECT_TYPE
        lda (slot),y
        clc
        adc #CELL_SIZE + 1      ; a literal vector's length is one short
        and #$FE
        sta values_end
        iny
        lda (slot),y
        adc #0
        sta values_end+1
        iny
.value: cpy values_end
        beq .maybe_done
.more:  lda (slot),y
        iny
        lsr
        bcc .next
        lda (slot),y
        cmp #>HEAP_START
        bcc .next
        jsr mark_field
.next:  iny
        bne .value
        inc slot+1
        dec values_end+1
        bpl .value
.maybe_done:
        lda values_end+1
        bne .more
        rts

; mark_field: mark an odd value that is not below the heap, and leave it to be scanned if it was not marked before.
; in: A its high byte, which is at (slot),y   out: keeps Y   clobbers: A X plane gc_tmp gc_y   may collect: no
mark_field:
        tax
        bmi .done
        sta gc_tmp
        sty gc_y
        dey
        lda (slot),y
        ldy gc_tmp
        tax
        and #TAG_OBJECT ^ TAG_PAIR
        beq .cell
        inx
        bne .same_page
        iny
.same_page:
        inx
.cell:  POINT_AT marks
        lda (plane),y
        ora own_bit,x
        cmp (plane),y
        beq .marked
        sta (plane),y
        txa
        ldx mark_top
        inx
        beq .full
        stx mark_top
        sta mark_stack_low,x
        tya
        sta mark_stack_high,x
.marked:
        ldy gc_y
.done:  rts
.full:  lda #1                  ; rescan will find it
        sta mark_overflow
        bne .marked

; update_object: update what an object refers to.
; in: slot its first cell   out: cell_end   clobbers: A X Y ptr the collector's own but scan and destination
; may collect: no
update_object:
        ldy #0
        lda (slot),y
        IF_ONLY_BYTES .bytes
        jmp visit_fields
.bytes: FIND_LAST_BYTE
        lda last_byte
        ora #CELL_SIZE - 1
        adc #2
        sta cell_end
        bcc .done
        inc cell_end+1
.done:  rts

; The links that have been followed lately, by the low bits of their address. Marking has no other use for the table.
KNOWN_LINKS = 16
known_marks = page_base_low
known_low   = known_marks + KNOWN_LINKS
known_high  = known_low + KNOWN_LINKS
.assert 3 * KNOWN_LINKS <= HEAP_PAGES

; visit_stack: visit the values on the Lisp stack and, when marking, the code that its links point into.
; in: visitor, gc_phase   out: nothing   clobbers: A X Y ptr the collector's own   may collect: no
visit_stack:
        bit gc_phase
        bmi .start
        ldx #KNOWN_LINKS - 1
        lda #0
.clear: sta known_marks,x
        dex
        bpl .clear
.start: MOVE root, sp
        jmp .page
.word:  ldy #0
        lda (root),y
        lsr
        bcc .next
        iny
        lda (root),y
        cmp #>LINK_MARK
        beq .link
        cmp #>HEAP_START
        bcc .next
        ldx root
        stx slot
        ldx root+1
        stx slot+1
        bit gc_phase
        bmi .visit
        jsr mark_field
        jsr drain
        jmp .next
.visit: dey
        jsr visit
.next:  inc root
        inc root
        bne .word
        inc root+1
.page:  lda root+1
        cmp #>STACK_TOP
        bcc .word
        rts
.link:  dey
        lda (root),y
        sta gc_tmp
        lda #2
        ADD_A root
        bit gc_phase
        bmi .next
        lda (root),y
        and #KNOWN_LINKS - 1
        tax
        lda (root),y
        cmp known_low,x
        bne .new
        iny
        lda (root),y
        cmp known_high,x
        bne .new
        lda gc_tmp
        cmp known_marks,x
        beq .next
.new:   ldy #0
        lda (root),y
        sta known_low,x
        iny
        lda (root),y
        sta known_high,x
        lda gc_tmp
        sta known_marks,x
        tax
        jsr visit_code_address
        jmp .next
.assert <STACK_TOP == 0
