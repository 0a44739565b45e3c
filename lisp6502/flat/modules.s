; Modules live with the host, compiled. A built-in that one provides is a stub in ROM, which every use goes through,
; so the collector may drop a module when memory is short.
;
; A module's bytes: a count of symbols, and each one's length and name; the size of its cells; then records that fill
; the cells, the first of which are the vector of exports.

RECORD_END      = 0             ; 1 to RECORD_BYTES: that many bytes follow
RECORD_BYTES    = $FD
RECORD_SYMBOL   = $FE           ; a byte follows: which symbol, counting back from the last
RECORD_RELATIVE = $FF           ; a word follows: a value, less the address of the first cell

; collect_harder: drop the modules, which come back unnoticed, and collect again.
; in: nothing   out: nothing   clobbers: A X Y   may collect: yes
collect_harder:
        ldx #2 * MODULE_COUNT - 1
        lda #0
.byte:  sta loaded_modules,x
        dex
        bpl .byte
        jmp collect

; load_export: find what a stub stands for, and load its module if need be.
; in: fn the stub   out: fn; keeps acc X   clobbers: A Y token_length scratch   may collect: yes
load_export:
        txa
        pha
find_export:
        ldy #AUTOLOAD_MODULE
        lda (fn),y
        asl
        tax
        lda loaded_modules,x
        sta ptr
        lda loaded_modules+1,x
        sta ptr+1
        beq load_module
        iny
        lda (fn),y
        asl
        adc #OBJECT_DATA
        tay
        LOAD_WORD fn, ptr
        pla
        tax
        rts
        IN_ORDER AUTOLOAD_, 1, MODULE, EXPORT

; Load the module whose number is half of X, and look again.
load_module:
        jsr push
        txa
        pha
        lda module_names,x
        ldy module_names+1,x
        jsr load_ay
        lda #COMMAND_MODULE
        jsr ask_host_about
        TAKE_REPLY
        pha
        beq .interned
.symbol:
        pha
        TAKE_REPLY_IN_X
        stx token_length
        ldy #0
.char:  TAKE_REPLY
        sta token_buffer,y
        iny
        dex
        bne .char
        jsr intern
        jsr push
        jsr tick
        pla
        sec
        sbc #1
        bne .symbol
.interned:
        TAKE_REPLY
        sta count
        TAKE_REPLY
        sta count+1
        lda #TYPE_STRING        ; whose header is left behind as a dead cell
        jsr allocate
        jsr point_at_data
        MOVE ptr, ptr2
.record:
        ldy #0
        TAKE_REPLY_IN_X
        beq .filled
        cpx #RECORD_SYMBOL
        bcs .value
.byte:  TAKE_REPLY
        sta (ptr2),y
        iny
        dex
        bne .byte
.step:  tya
        ldx #ptr2
        jsr add_to_register
        jmp .record
.value: beq .named
        TAKE_REPLY
        clc
        adc ptr
        sta acc
        TAKE_REPLY
        adc ptr+1
        sta acc+1
        bne .store
.named: TAKE_REPLY
        asl
        tay
        jsr load_slot
        ldy #0
.store: STORE_WORD ptr2, acc
        iny
        bne .step
.filled:
        pla
        asl
        ldx #sp
        jsr add_to_register
        pla
        tax
        lda ptr
        sec
        sbc #OBJECT_TYPE
        sta loaded_modules,x
        lda ptr+1
        sbc #0
        sta loaded_modules+1,x
        jsr pop
        jmp find_export
        IN_ORDER RECORD_, 1, BYTES, SYMBOL, RELATIVE
