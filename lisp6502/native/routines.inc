; The runtime's routines that have names in listings and profiles. Each is given to the macro EACH.
.macro RUNTIME_ROUTINES EACH
        @EACH check_call, poll_native, call_function, tail_call, call_leaf, resume_bytecode, slow_binary
        @EACH not_pair, cons_at, cons_below, is_same, far_constant, fill_symbol, make_closure, set_global
        @EACH unsettable, wrong_sequence, find_element, find_byte, note_alias, call_try, call_catch
        @EACH read_field, test_false, follow_field, point_at_pair, count_call, count_turn
        @EACH quick_vector_ref, quick_vector_set, quick_string_ref, quick_length, quick_append, quick_equal
        @EACH quick_reverse, quick_multiply, quick_divide, quick_mod, quick_rem, quick_logand, quick_ash
.endm
