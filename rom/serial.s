; The serial console, on any chip of drivers/. Keys wait in the ring typed_ahead: from typed_head they have been looked
; at for Ctrl-C, and from typed_seen to typed_tail not yet. With FLOW_CONTROL an interrupt fills the ring, and XOFF
; stops the terminal well before it is full.

CTRL_C = 3
XON    = $11
XOFF   = $13
PAUSE_AT = TYPE_AHEAD / 4       ; leaves room for what a terminal has already sent

interrupt:
.if FLOW_CONTROL
        pha
        jsr service_port
        pla
.endif
ignore_interrupt:
        rti

; send_byte: write to the serial port.
; in: A   out: nothing   clobbers: nothing   may collect: no
send_byte:
        php
.if FLOW_CONTROL
        sei
.endif
        pha
        jsr poll_soon
.if PAGED && FLOW_CONTROL
        lda typed_tail          ; mostly nothing is being typed, and the port is ready
        cmp typed_head
        bne .wait
        lda flow
        cmp #XON
        bne .wait
        lda SERIAL_STATUS
        and #SERIAL_RECEIVED | SERIAL_CAN_SEND
        cmp #SERIAL_CAN_SEND
        beq .ready
.endif
.wait:  jsr service_port
        beq .wait
.ready: pla
        pha
        jsr write_port
        pla
        plp
        rts

; Take a byte that has come, and tell the terminal to stop or go on. Interrupts are off. Keeps X and Y.
; out: Z clear if the port can send
service_port:
        jsr receive_byte
        lda port_status
        and #SERIAL_CAN_SEND
.if FLOW_CONTROL
        beq .done
        jsr count_typed
        beq .empty
        cmp #PAUSE_AT
        bcc .done
        lda #XOFF
        bne .wanted
.empty: lda #XON
.wanted:
        cmp flow
        beq .unchanged
        sta flow
        SIGNAL_FLOW
        jsr write_port
        lda #0
.unchanged:
        ora #0
.endif
.done:  rts

write_port:
        WRITE_PORT
        rts

count_typed:
        lda typed_tail
        sec
        sbc typed_head
        and #TYPE_AHEAD - 1
        rts

; receive_byte: put the byte that has come, if there is one, in typed_ahead. Interrupts must be off.
; in: nothing   out: port_status; keeps Y   clobbers: A   may collect: no
receive_byte:
        lda SERIAL_STATUS
        sta port_status
        and #SERIAL_RECEIVED
        beq .done
        jsr count_typed
        cmp #TYPE_AHEAD - 1
        lda port_status
        and #SERIAL_OVERRUN
.if SERIAL_KEEPS_BYTE
        bcc .take
        beq .done               ; when full, leave the byte in the chip until bytes are being lost anyway
.else
        adc #0
.endif
.take:  ora input_lost
        sta input_lost
        tya
        pha
        ldy typed_tail
        lda SERIAL_DATA
        sta typed_ahead,y
        jsr next_in_ring
        sta typed_tail
        pla
        tay
.done:  rts

; A = the place after Y.
next_in_ring:
        iny
        tya
        and #TYPE_AHEAD - 1
        rts

; Look at one more key, so that those typed before a Ctrl-C have their turn. While nothing comes this is short, and an
; emulator can tell that read_key is idle.
poll_serial:
        ldy typed_seen
        cpy typed_tail
        bne .key
        lda SERIAL_STATUS
        and #SERIAL_RECEIVED
.if FLOW_CONTROL
        beq keys_done
service_now = *
        php
        sei
        jsr service_port
        plp
        rts
.key:   jsr service_now         ; a byte left in the chip would make it lose a Ctrl-C, and bring no more interrupts
.else
        bne receive_byte
        rts
.key:
.endif
        lda typed_ahead,y
        pha
        jsr next_in_ring
        sta typed_seen
        pla
        cmp #CTRL_C
        beq interrupted
keys_done:
        rts

; check_interrupt: raise $10 if the user has asked for it.
; in: nothing   out: nothing   clobbers: A Y   may collect: no
check_interrupt:
        bit host_present
        bpl poll_serial
        bit HOST_FLAGS
        bmi .asked
        bvc poll_serial
        rts
.asked: sta HOST_FLAGS
        jsr discard_typing
interrupted:
        jsr discard_seen
        jmp error_interrupted

; discard_typing: forget the keys that wait, and the line and the form that were being read.
; in: nothing   out: nothing   clobbers: A vector   may collect: no
discard_typing:
        lda typed_tail
        sta typed_seen
discard_seen:
        lda typed_seen
        sta typed_head
        jsr abandon_form
        sta line_at
        sta line_end
        sta input_lost
        rts

; read_key: wait for a key.
; in: nothing   out: A   clobbers: Y   may collect: no
read_key:
        ldy typed_head
        cpy typed_seen
        bne .typed
        jsr check_interrupt
        jmp read_key
.typed: lda typed_ahead,y
        pha
        jsr next_in_ring
        sta typed_head
.if FLOW_CONTROL
        jsr service_now
.endif
        pla
        rts
