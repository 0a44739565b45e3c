; Work RAM that only the paged ROM has.

TYPE_AHEAD = 256
typed_ahead:     .res TYPE_AHEAD
name_buffer:     .res LONGEST_NAME
digit_buffer:    .res 12                    ; a number in decimal
far_a:           .res 1                     ; registers, for a moment of a far call
far_y:           .res 1
name_row:        .res 1                     ; where the token's name belongs
name_size:       .res 1                     ; the size of an entry for it
code_end_mark:   .res 1                     ; the first code page that has never been used
rover_mark:      .res 1                     ; where the search for a free block goes on
rover:           .res 2
code_units:      .res 2                     ; BLOCK_UNITs in use, as of the last collection
thawed_bytes:    .res 2                     ; of constants that have come into the heap since the last freeze
has_thawed:      .res 1                     ; non-zero if the heap may hold any
installing:      .res 1                     ; see install_code
measuring:       .res 1                     ; bit 7: write_record only counts
                 .align 2
reported_culprit: .res 2                    ; kept while nothing moves, for explain_error
block_visitor:   .res 2
native_mode:     .res 1
native_running:  .res 1                     ; bit 7: there are native frames
tick_period:     .res 1                     ; calls and loop turns from one poll to the next
kernel_ticks:    .res 1                     ; safe points in machine code until the next poll
early_looks:     .res 1                     ; at what is running, in this top-level form, up to EARLY_LOOKS
full_flushes:    .res 1                     ; of the native page for want of room, in this top-level form
