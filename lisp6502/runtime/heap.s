; Allocation. The heap's pointer only goes up; the collector slides what lives back down.

FIRST_CELL      = HEAP_START + 5    ; the cell before it is never used, so that no object's value is below HEAP_START
RUNNING_RESERVE = 4                 ; a program leaves the top level room to read the form that frees its data
LEAST_RESERVE   = 2
DEEP_STACK      = $1000

; has_pages: test for free pages between the heap and the stack.
; in: A how many   out: carry set if there are at least so many   clobbers: A gc_tmp   may collect: no
has_pages:
        clc
        adc hp+1
        bcs .no
        sta gc_tmp
        lda sp+1
        cmp gc_tmp
        rts
.no:    clc
        rts

; reserve_for_program: get ready to run the user's code. If the heap is nearly full, even one pair must ask for room.
; in: nothing   out: reserve   clobbers: A   may collect: no
reserve_for_program:
        lda #RUNNING_RESERVE
        sta reserve
        jsr has_pages
        jcc fill_page
        rts

; need_pages_or_stress: need_pages, but always collect if gc_stress is set.
; in: A how many   out: keeps scratch   clobbers: A X Y   may collect: yes
need_pages_or_stress:
        ldx gc_stress
        bne collect_for
; need_pages: collect if too few pages are free, and raise $07 or $08 if that is not enough.
; in: A how many   out: keeps scratch   clobbers: A X Y   may collect: yes
need_pages:
        tax
        jsr has_pages
        bcs have_room
        txa
; collect_for: the same, but collect in any case, unless an error is being reported.
; in: A how many pages   out: keeps scratch   clobbers: A X Y   may collect: yes
collect_for:
        bit no_collect
        bmi have_room
        pha
        jsr collect
.if PAGED
        jsr freeze_if_worth_it
.endif
        pla
        pha
        jsr has_pages
        bcs .enough
        jsr collect_harder
        pla
        jsr has_pages
        bcs have_room
        lda sp+1
        cmp #>(STACK_TOP - DEEP_STACK)
        jcc error_stack_overflow
        jmp error_out_of_memory
.enough:
        pla
have_room:
        rts

; allocate_small: allocate, for an object with under 256 bytes of data.
; in: A the type, Y the bytes   out: ptr, count   clobbers: A X Y tmp   may collect: yes
allocate_small:
        sty count
        ldy #0
        sty count+1
; allocate: make an object, whose data must be filled before the next collection.
; in: A the type, count the bytes of data   out: ptr; keeps count and the roots   clobbers: A X Y tmp   may collect: yes
allocate:
        pha
        jsr heap_after
        bcs .too_big
        sec
        sbc hp+1
        ora gc_stress
        beq .fits
.if PAGED
        lda gc_stress
        bne .weigh
        lda sp+1
        sec
        sbc tmp+1
        bcc .weigh
        cmp reserve
        bcs .fits
.weigh: sec
.endif
        lda tmp+1
        sbc hp+1
        clc
        adc reserve
        bcc .ask
.too_big:
        lda #$FF
.ask:   jsr need_pages_or_stress
        jsr heap_after
        sec                     ; the heap's end has moved within its page, and may now spill into one more
        sbc hp+1
        clc
        adc reserve
        jsr need_pages
        jsr heap_after
.fits:  lda hp
        sec
        sbc #OBJECT_TYPE
        sta ptr
        lda hp+1
        sbc #0
        sta ptr+1
        ldy #OBJECT_TYPE
        pla
        sta (ptr),y
        iny
        lda #HEADER_MARK
        sta (ptr),y
        iny
        STORE_WORD ptr, count
        MOVE hp, tmp
; pad_for_stress: if gc_stress is set, make the next allocation take the slow path.
; in: nothing   out: hp   clobbers: A   may collect: no
pad_for_stress:
        lda gc_stress
        beq page_filled
; Leave one cell in the page, so that the next allocation takes the slow path.
fill_page:
        lda #$FD
        sta hp
page_filled:
        rts
        IN_ORDER OBJECT_, 1, TYPE, MARK, LENGTH
.assert OBJECT_DATA == OBJECT_TYPE + CELL_SIZE, "the header is one cell"

; tmp = hp after an object with count bytes of data. out: A = its high byte; carry set if it wraps
heap_after:
        lda count
        clc
        adc #CELL_SIZE + 3
        and #$FC
        tax
        lda count+1
        adc #0
        bcs .done
        tay
        txa
        adc hp
        sta tmp
        tya
        adc hp+1
        sta tmp+1
.done:  rts

MOST_POPPED = (256 - OBJECT_DATA) / 2

; pop_object: make an object whose fields are the top words of the stack, pushed in order.
; in: A the type, Y how many, from 1 to MOST_POPPED   out: acc   clobbers: A X Y ptr count tmp   may collect: yes
pop_object:
        pha
        tya
        asl
        tay
        pla
        jsr allocate_small
        lda count
        clc
        adc #OBJECT_DATA - 2
        tax
.field: jsr pop
        txa
        tay
        STORE_WORD ptr, acc
        dex
        dex
        cpx #OBJECT_DATA
        bcs .field
; ptr_to_acc: copy ptr to acc.
; in: ptr   out: acc   clobbers: A X   may collect: no
ptr_to_acc:
        ldx #ptr
        jmp load_register

; point_at_data: find an object's data.
; in: ptr the object   out: ptr2   clobbers: A   may collect: no
point_at_data:
        lda ptr
        clc
        adc #OBJECT_DATA
        sta ptr2
        lda ptr+1
        adc #0
        sta ptr2+1
        rts

; copy_text: copy bytes. Of text and ptr2, only the high bytes change.
; in: text, text_length, ptr2 where to   out: nothing   clobbers: A X Y ptr2 text   may collect: no
copy_text:
        ldy #0
        ldx text_length+1
        beq .rest
.page:  lda (text),y
        sta (ptr2),y
        iny
        bne .page
        inc text+1
        inc ptr2+1
        dex
        bne .page
.rest:  ldx text_length
        beq .done
.byte:  lda (text),y
        sta (ptr2),y
        iny
        dex
        bne .byte
.done:  rts

; fill_object: fill a new object's data with one value, a word at a time. Its cells have room for an odd length.
; in: acc, ptr the object, count its bytes   out: nothing   clobbers: A X Y ptr2 tmp   may collect: no
fill_object:
        jsr point_at_data
        ldy #0
        lda count+1
        sta tmp
        lsr
        lda count
        ror
        adc #0
        tax                     ; words, low byte
        lsr tmp                 ; whole runs of 256 words
        txa
        bne .word
        lda count
        lsr
        bcc .whole_runs
        inc tmp                 ; rounding up carried
.whole_runs:
        dec tmp
        bmi .done
.word:  STORE_WORD ptr2, acc
        iny
        bne .same_page
        inc ptr2+1
.same_page:
        dex
        bne .word
        beq .whole_runs
.done:  rts

; free_bytes: count the bytes between the heap and the stack.
; in: nothing   out: acc   clobbers: A X Y ptr count tmp num   may collect: yes
free_bytes:
        lda sp
        sec
        sbc hp
        pha
        lda sp+1
        sbc hp+1
        tax
        pla
        jmp load_unsigned
