; Calls whose function is only known when they are made.

MOST_SPREAD = 24                ; arguments that apply passes natively

running_primitive:
        .res 2

; In place of a count, the cache may have one of these.
CACHED_VARIADIC  = $40
CACHED_APPLY     = $41
CACHED_PRIMITIVE = $80          ; plus the count. Its entry takes the last argument in acc as well
.assert LONGEST_FRAME < CACHED_VARIADIC && MOST_SPREAD < CACHED_VARIADIC

; Y = the place in the cache of a call of closure with call_count arguments, if one was made lately. Otherwise go to MISS,
; or to OTHER with what the cache has for a count in A.
.macro FIND_CACHED MISS, OTHER
        lda closure
        and #TAG_MASK
        cmp #TAG_OBJECT
        bne @MISS
        ldy #OBJECT_TYPE
        lda (closure),y
        cmp #TYPE_CLOSURE
        beq .closure
        ldy closure
        lda closure+1
        jmp .probe
.closure:
        ldy #CLOSURE_CODE
        lda (closure),y
        sta tmp+1
        iny
        lda (closure),y
        ldy tmp+1
.probe: cmp cached_high,y
        bne @MISS
        lda cached_count,y
        cmp call_count
        bne @OTHER
.endm

; The runtime is in RAM, so a jump through the cache is an instruction that is changed.
.macro AIM_AT_CACHED JUMP
        dey
        sty @JUMP + 1
.endm
.assert <(cached_entry + 1) == 0

; Move the arguments down by tmp slots. out: X at them
.macro SLIDE_ARGUMENTS
        txa
        tay
        sec
        sbc tmp
        tax
        lda slot_low,y
        sta slot_low,x
        lda slot_high,y
        sta slot_high,x
        lda call_count
        cmp #2
        bcc .slid
        lda slot_low + 1,y
        sta slot_low + 1,x
        lda slot_high + 1,y
        sta slot_high + 1,x
        lda call_count
        sbc #2
        beq .slid
        jsr slide_the_rest
.slid:
.endm
slide_the_rest:
        sta tmp+1
        stx tmp
.slot:  lda slot_low + 2,y
        sta slot_low + 2,x
        lda slot_high + 2,y
        sta slot_high + 2,x
        inx
        iny
        dec tmp+1
        bne .slot
        ldx tmp
        rts

slide_arguments:
        SLIDE_ARGUMENTS
        rts

tail_uncached:
        MOVE fn, closure
        lda fn
        and #TAG_MASK
        cmp #TAG_OBJECT
        jne call_counted
        ldy #OBJECT_TYPE
        lda (fn),y
        bmi .slide
        cmp #TYPE_CLOSURE
        beq .slide
        jsr is_apply
        jne call_counted
.slide: pla
        pla
        jsr slide_arguments
        jmp call_counted

; tail_call: the same as call_function, in place of the caller. Only a primitive comes back.
; in: closure the function, X the arguments, Y their count, A = X less the frame's first slot   out: Y and A
; clobbers: fn scratch   may collect: yes
tail_call:
        sty call_count
        sta tmp
        FIND_CACHED tail_uncached, .other
        AIM_AT_CACHED .jump
        pla                     ; the caller's return address
        pla
        SLIDE_ARGUMENTS
.jump:  jmp (cached_calls)
.other: cmp #CACHED_PRIMITIVE
        jcs call_cached_primitive
        cmp #CACHED_VARIADIC
        jcc tail_uncached
tail_variadic = *
        sty count
        pla
        pla
        jsr slide_arguments
        ldy count
        lda cached_count,y
        jmp call_cached_other

; call_function: call any value.
; in: closure the function, X the arguments, Y their count   out: Y and A   clobbers: fn scratch   may collect: yes
call_function:
        sty call_count
        FIND_CACHED call_uncached, .other
        AIM_AT_CACHED .jump
.jump:  jmp (cached_calls)
.other: cmp #CACHED_PRIMITIVE
        bcc call_cached_other
call_cached_primitive:
        eor call_count
        cmp #CACHED_PRIMITIVE
        bne call_uncached
jump_to_primitive = *
        AIM_AT_CACHED primitive_jump
        txa
        clc
        adc call_count
        tay
        lda slot_low - 1,y
        sta acc
        lda slot_high - 1,y
        sta acc+1
primitive_jump:
        jmp (cached_calls)
call_cached_other:
        cmp #CACHED_VARIADIC
        bcc call_uncached
        jne call_apply
        lda cached_entry,y
        sta vector
        lda cached_entry + 1,y
        sta vector+1
        jmp call_variadic
call_uncached:
        MOVE fn, closure
; The same for the function in fn.
call_counted:
        lda fn
        and #TAG_MASK
        cmp #TAG_OBJECT
        jne .spill
        ldy #OBJECT_TYPE
        lda (fn),y
        bmi .plain
        cmp #TYPE_CLOSURE
        jne .other
        MOVE closure, fn
        ldy #CLOSURE_CODE
        LOAD_WORD ptr, fn
.find:  ldy #FUNCTION_MARK
        lda (ptr),y
        sta tmp
        ldy #FUNCTION_CODE
        LOAD_WORD callee, ptr
        jsr find_function
        bcc .cold
        lda entry_low,y
        sta vector
        lda entry_high,y
        sta vector+1
        lda arities,y
        cmp call_count
        bne .other_arity
        jsr cache_call
        jmp (vector)
.plain: MOVE ptr, fn
        bne .find
.other_arity:
        cmp #VARIADIC
        beq .variadic
        cmp #UNTRANSLATED
        bne .spill
.cold:  jmp spill_for_cold
.other: cmp #TYPE_PRIMITIVE
        jeq call_primitive
.spill: jmp spill_and_call
.variadic:
        lda #CACHED_VARIADIC
        jsr cache_call
        jmp call_variadic

; Note that a call of the function in ptr, with count A, goes to vector. out: Y its place
cache_call:
        ldy ptr
        sta cached_count,y
        lda ptr+1
        sta cached_high,y
        lda vector
        sta cached_entry,y
        lda vector+1
        sta cached_entry + 1,y
        rts

is_apply:
        lda fn
        cmp #<builtin_apply
        bne .done
        lda fn+1
        cmp #>builtin_apply
.done:  rts

; Give the function at vector one argument for each parameter.
call_variadic:
        lda vector
        sec
        sbc #BEFORE_REQUIRED
        sta ptr
        lda vector+1
        sbc #0
        sta ptr+1
        ldy #BEFORE_REQUIRED - BEFORE_NAMED
        lda (ptr),y
        lsr
        sta count               ; named parameters
        dey
        lda (ptr),y
        lsr
        ror count+1             ; bit 7: and a rest list
        cmp call_count
        beq .enough
        bcc .enough
.spill: jmp spill_for_closure
.enough:
        txa
        clc
        adc count
        sta tmp+1               ; the slot after the named ones
        txa
        adc call_count
        tay
.missing:
        cpy tmp+1
        beq .no_more
        bcs .extra
        lda #UNBOUND
        jsr .store_low
        iny
        bne .missing
.no_more:
        lda #NIL
        jsr .store_low
        jmp (vector)
.store_low:
        sta slot_low,y
        lda #0
        sta slot_high,y
        rts
.extra: bit count+1
        bpl .spill
        sty tmp
        lda call_count
        sec
        sbc count
        asl
        asl
        adc hp
        bcs .new_page
        stx helper_x
        ldx tmp+1
        ldy #0
.item:  lda slot_low,x          ; the pairs lie side by side, so each cdr is the next cell
        sta (hp),y
        iny
        lda slot_high,x
        sta (hp),y
        iny
        inx
        cpx tmp
        beq .last
        tya
        adc #CELL_SIZE - PAIR_CDR
        adc hp
        sta (hp),y
        iny
        lda hp+1
        sta (hp),y
        iny
        bne .item
.last:  lda #NIL
        sta (hp),y
        iny
        lda #0
        sta (hp),y
        ldx tmp+1
        lda hp+1
        sta slot_high,x
        lda hp
        sta slot_low,x
        tya
        adc hp                  ; with the carry
        sta hp
        ldx helper_x
        jmp (vector)
.new_page:
        lda tmp+1
        BEGIN_HELPER
        tax
        lda call_count
        sec
        sbc count
        sta call_count
        jsr push_arguments
        ldx call_count
        jsr prim_list
        ldx live_top
        lda acc
        sta slot_low,x
        lda acc+1
        sta slot_high,x
        ldx helper_x
        jmp (vector)
.assert PAIR_CAR == 0 && LONGEST_FRAME < 256 / CELL_SIZE && MOST_SPREAD < 256 / CELL_SIZE

; out: Y = the place of the primitive in fn, in primitive_ways
.macro PRIMITIVE_PLACE
        lda fn+1
        lsr
        sta tmp
        lda fn
        ror
        lsr tmp
        ror
        tay
.endm
.assert builtin_objects_end - builtin_objects <= 4 * 256

call_primitive:
        lda fn+1
        bpl .spill
        MOVE ptr, fn
        PRIMITIVE_PLACE
        lda primitive_ways,y
        beq .not_leaf
        tay
        jsr look_up_way
        cmp call_count
        bne .other_count
        lda vector
.found: sta vector
        lda call_count
        ora #CACHED_PRIMITIVE
        jsr cache_call
        jmp jump_to_primitive
.other_count:
        stx helper_x
        ldx call_count
        jsr primitive_fits
        ldx helper_x
        bcc .spill
        lda call_count
        jeq call_counted_leaf
        lda count+1
        sta vector+1
        beq .leaf
        lda count
        jmp .found
.leaf:  lda #>call_closure_leaf
        sta vector+1
        lda #<call_closure_leaf
        jmp .found
.not_leaf:
        jsr is_apply
        bne .spill
        lda #CACHED_APPLY
        jsr cache_call
        jmp call_apply
.spill: jmp spill_and_call

; out: A = the count of way Y's shortcut, vector that shortcut, count its routine for any other count
look_up_way:
        SHOW_ROM
        lda shortcut_low - PRIMITIVE_LEAF,y
        sta vector
        lda shortcut_high - PRIMITIVE_LEAF,y
        sta vector+1
        lda several_low - PRIMITIVE_LEAF,y
        sta count
        lda several_high - PRIMITIVE_LEAF,y
        sta count+1
; The same for A alone.
way_count:
        SHOW_ROM
        lda shortcut_counts - PRIMITIVE_LEAF,y
        pha
        SHOW_RAM
        pla
        rts

call_closure_leaf:
        MOVE fn, closure
        jmp call_counted_leaf

; fall_back: where a shortcut does not apply, call its primitive.
; in: Y the shortcut's way, X the arguments, acc the last   out: Y and A   clobbers: scratch   may collect: yes
fall_back:
        jsr way_count
        sta call_count
        sty tmp
        txa
        clc
        adc call_count
        tay
        lda acc
        sta slot_low - 1,y
        lda acc+1
        sta slot_high - 1,y
        ldy tmp
; fall_back_counted: the same for any count of arguments.
; in: Y the shortcut's way, X the arguments, call_count   out: Y and A   clobbers: scratch   may collect: yes
fall_back_counted:
        SHOW_ROM
        lda record_low - PRIMITIVE_LEAF,y
        sta fn
        lda record_high - PRIMITIVE_LEAF,y
        sta fn+1
        SHOW_RAM
        ldy call_count
; call_leaf: call a primitive that takes that many arguments and runs no Lisp.
; in: fn, X the arguments, Y their count   out: Y and A   clobbers: scratch   may collect: yes
call_leaf:
        sty call_count
call_counted_leaf:
        MOVE running_primitive, fn
        ldy #PRIMITIVE_ENTRY
        LOAD_WORD vector, fn
        txa
        clc
        adc call_count
        BEGIN_HELPER
        ldx helper_x
        jsr push_arguments
        ldx call_count
        jsr run_for_native
        jmp return_acc

; (apply function x... list), for a short list. The others move down over the function, and the items follow them.
call_apply:
        ldy call_count
        cpy #2
        jcc spill_for_closure
        cpy #MOST_SPREAD
        jcs spill_for_closure
        stx kept_x
        lda slot_low,x
        sta text
        lda slot_high,x
        sta text+1
        dey
        sty count               ; one more than the arguments so far
        bne .shifted
.shift: lda slot_low + 1,x
        sta slot_low,x
        lda slot_high + 1,x
        sta slot_high,x
        inx
.shifted:
        dey
        bne .shift
        lda slot_high + 1,x
        sta acc+1
        sta ptr+1
        lda slot_low + 1,x
        sta acc
        stx tmp+1
.item:  sta ptr
        and #TAG_MASK
        cmp #TAG_PAIR
        bne .end
        ldy #PAIR_CAR
        lda (ptr),y
        sta slot_low,x
        iny
        lda (ptr),y
        sta slot_high,x
        inx
        iny
        lda (ptr),y
        sta tmp
        iny
        lda (ptr),y
        sta ptr+1
        inc count
        lda count
        cmp #MOST_SPREAD
        lda tmp
        bcc .item
        bcs .undo
.end:   lda ptr
        eor #NIL
        ora ptr+1
        bne .undo
        MOVE closure, text
        ldx kept_x
        ldy count
        dey
        jmp call_function
.undo:  ldx tmp+1
        lda acc
        sta slot_low + 1,x
        lda acc+1
        sta slot_high + 1,x
.unshift:
        cpx kept_x
        beq .function
        lda slot_low - 1,x
        sta slot_low,x
        lda slot_high - 1,x
        sta slot_high,x
        dex
        bcs .unshift
.function:
        lda text
        sta slot_low,x
        lda text+1
        sta slot_high,x
spill_for_closure:
        MOVE fn, closure
        jmp spill_and_call
