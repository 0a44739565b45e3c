; What the collector starts from.

words_left = destination + 1
word_stride = destination

; visit_root: visit a root and, when marking, all that it reaches.
; in: root its address   out: nothing   clobbers: A X Y ptr the collector's own   may collect: no
visit_root:
        MOVE slot, root
        ldy #0
        jsr visit
        jmp drain

; Visit the words from root on: X of them, Y bytes apart. Most are not in the heap, and cost little.
visit_range:
        sty word_stride
.word:  ldy #1
        lda (root),y
        cmp #>HEAP_START
        bcc .next
        asl
        bcs .next
        stx words_left
        jsr visit_root
        ldx words_left
.next:  lda word_stride
        ADD_A root
        dex
        bne .word
        rts

.macro VISIT_RANGE FIRST, COUNT, STRIDE
        SET_WORD root, @FIRST
        ldx #@COUNT
        ldy #@STRIDE
        jsr visit_range
.endm

; next_root: step root on by a word.
; in: root   out: root   clobbers: A   may collect: no
next_root:
        lda #2
        ADD_A root
        rts

; visit_roots: visit the registers, the built-in symbols, ip, the macro table and the stack.
; in: visitor, gc_phase   out: nothing   clobbers: A X Y ptr vector the collector's own   may collect: no
visit_roots:
        VISIT_RANGE roots, (roots_end - roots) / 2, 2
.if !PAGED
        VISIT_RANGE loaded_modules, MODULE_COUNT, 2
.endif
        VISIT_RANGE FIRST_BUILTIN + SYMBOL_VALUE, BUILTIN_COUNT, 4
        SET_WORD root, ip
.if PAGED
        ldx ip_mark
.endif
        jsr visit_code_address
.if PAGED
        jsr visit_native
.endif
        jsr visit_macro_table
.if PAGED
        jmp visit_stack
.else
        MOVE root, sp
.word:  lda root+1
        cmp #>STACK_TOP
        bcs .done
        ldy #0
        lda (root),y
        tax
        lsr
        bcc .next
        iny
        lda (root),y
        cmp #>LINK_MARK
        bne .value
        jsr next_root
        jsr visit_code_address
        jmp .next
.value: jsr visit_root
.next:  jsr next_root
        jmp .word
.done:  rts
.endif
.assert (roots_end - roots) % 2 == 0 && (state - roots) % 2 == 0, "every root is a word"
