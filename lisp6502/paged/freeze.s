; Freezing: a list or string that only one instruction refers to leaves the heap for its record, as it then is. Parts
; that anything else refers to stay behind. So no program can tell, whatever it has changed or compared.

PLENTY_OF_PAGES = 40
DEEPEST_RECORD  = HEAP_PAGES - 1

record_at   = destination
record_room = root              ; negative once it has run out
open_lists  = mark_top          ; the cdrs that wait, which are in these two:
waiting_low  = page_base_low
waiting_high = page_base_high
SHARED_PLANE = offsets - marks  ; marks says which cells are referred to, and offsets which more than once

; note_thawed: count bytes of constants that have come into the heap.
; in: tmp   out: nothing   clobbers: A   may collect: no
note_thawed:
        ADD_WORDS thawed_bytes, thawed_bytes, tmp
        lda #1
        sta has_thawed
        rts

; freeze_if_worth_it: freeze if the heap is getting full, and that would give it half as much room again.
; in: a collection has just ended   out: nothing   clobbers: A X Y   may collect: yes
freeze_if_worth_it:
        lda gc_stress
        beq .weigh
        lda thawed_bytes
        ora thawed_bytes+1
        bne collect_harder
        rts
.weigh: lda sp+1
        sec
        sbc hp+1
        cmp #PLENTY_OF_PAGES
        bcs not_worth_it
        lsr
        cmp thawed_bytes+1
        bcs not_worth_it
; collect_harder: freeze what can be frozen, and collect again.
; in: a collection has just ended   out: nothing   clobbers: A X Y   may collect: yes
collect_harder:
        lda has_thawed
        beq not_worth_it
        lda ptr
        pha
        lda ptr+1
        pha
        lda vector              ; native code may be in the middle of a call
        pha
        lda vector+1
        pha
        SAVE_PAGE
        jsr count_references
        lda #0
        sta measuring
        sta has_thawed
        sta thawed_bytes
        sta thawed_bytes+1
        LDAX freeze_block
        jsr each_block
        pla
        jsr map_page
        pla
        sta vector+1
        pla
        sta vector
        pla
        sta ptr+1
        pla
        sta ptr
        jmp collect
not_worth_it:
        rts

; Find the cells that are referred to more than once. The heap has no holes, and ends at destination.
count_references:
        ldx #8 * HEAP_PAGES / 4
        lda #0
.clear:
.for QUARTER, 0, 4
        sta marks - 1 + 2 * HEAP_PAGES * {QUARTER},x
        sta offsets - 1 + 2 * HEAP_PAGES * {QUARTER},x
.endf
        dex
        bne .clear
        SET_WORD visitor, .count
        SET_WORD scan, FIRST_CELL
.cell:  COMPARE_WORDS scan, destination
        bcs .others
        MOVE slot, scan
        jsr step_over_visited
        jmp .cell
.others:
        jsr visit_roots
        LDAX visit_block
        jmp each_block
.count: VALUE_TO_CELL
        FIND_MARK ref
        and cell_bit,x
        beq .first
        jsr to_shared_plane
.first: lda (plane),y
        ora cell_bit,x
        sta (plane),y
        ldy gc_y
        rts

to_shared_plane:
        lda plane
        clc
        adc #<SHARED_PLANE
        sta plane
        lda plane+1
        adc #>SHARED_PLANE
        sta plane+1
        rts

freeze_block:
        ldy #BLOCK_REFERENCES
        LOAD_WORD reference, scan
.next:  ldy #REFERENCE_SLOT
        LOAD_WORD slot, reference
        beq .done
        iny
        LOAD_WORD record_room, reference
        ora record_room
        beq .step
        ldy #0
        LOAD_WORD ref, slot
        bmi .step
        jsr .point_at_record
        jsr write_record
        bcs .stays
        jsr .point_at_record
        ldy #0
        STORE_WORD slot, record_at
.step:  jsr next_reference
        jmp .next
.stays: sty has_thawed          ; which write_record leaves non-zero
        bcs .step
.point_at_record:
        MOVE record_at, reference
        lda #REFERENCE_RECORD
        ADD_A record_at
.done:  rts

; write_record: freeze a value, or with measuring only take its size from record_room.
; in: ref, record_at, record_room   out: carry set and Y non-zero if it is no list or string of its own, or too big
; clobbers: A X Y ref plane cell_end gc_tmp   may collect: no
write_record:
        jsr own_type
        beq .failed
.value: jsr own_type
        beq .leaf
        lsr
        bne .string
        ldx open_lists
        cpx #DEEPEST_RECORD
        bcs .leaf
        LDAX UNBOUND
        jsr put_record_word
.item:  ldy #PAIR_CDR
        X_A_FROM ref
        jsr .wait
        ldy #PAIR_CAR
        FOLLOW ref
        bit record_room+1       ; which ends a circular list too
        bpl .value
.failed:
        ldy #0
        sty open_lists
        iny
        sec
        rts
.string:
        ldy #OBJECT_LENGTH
        LOAD_WORD cell_end, ref
        ldy #OBJECT_TYPE
.header:
        jsr .copy_byte
        cpy #OBJECT_DATA
        bne .header
.byte:  lda cell_end
        ora cell_end+1
        beq .written
        DEC_WORD cell_end
        jsr .copy_byte
        bne .byte
        inc ref+1
        bne .byte
.leaf:  lda ref
        ldx ref+1
.word:  jsr put_record_word
.written:
        ldx open_lists
        beq .end
        dec open_lists
        lda waiting_low - 1,x
        sta ref
        lda waiting_high - 1,x
        sta ref+1
        cmp #HEADER_MARK
        bne .rest
        lda ref
        lsr
        bcs .leaf               ; the token that ends a list
.rest:  jsr own_type
        cmp #TYPE_PAIR
        beq .item
        ldx #RECORD_LIST
        lda #HEADER_MARK
        jsr .wait
        jmp .value
.end:   lda #RECORD_END
        ldx #HEADER_MARK
        jsr put_record_word
        bit record_room+1
        bmi .failed
        clc
        rts
.wait:  ldy open_lists
        inc open_lists
        sta waiting_high,y
        txa
        sta waiting_low,y
        rts
.copy_byte:
        lda (ref),y
        jsr put_record_byte
        iny
        rts

; A and Z = TYPE_PAIR or TYPE_STRING if ref is one that nothing else refers to, and otherwise 0.
own_type:
        lda ref+1
        bmi .no
        cmp #>HEAP_START
        bcc .no
        lda ref
        lsr
        bcc .no
        lsr
        lda #TYPE_PAIR
        bcc .typed
        ldy #OBJECT_TYPE
        lda (ref),y
        cmp #TYPE_STRING
        bne .no
.typed: bit measuring
        bmi .own
        pha
        lda ref
        and #2
        clc
        adc ref
        sta gc_tmp
        lda ref+1
        adc #0
        sta gc_tmp+1
        FIND_MARK gc_tmp
        jsr to_shared_plane
        lda (plane),y
        and cell_bit,x
        cmp #1
        pla
        bcs .no
.own:   tax
        rts
.no:    lda #0
        rts

put_record_word:
        jsr put_record_byte
        txa
; Keeps X and Y.
put_record_byte:
        pha
        DEC_WORD record_room
        lda record_room+1
        ora measuring
        bmi .counted
        pla
        stx gc_tmp
        ldx #0
        sta (record_at,x)
        ldx gc_tmp
        INC_WORD record_at
        rts
.counted:
        pla
        rts
