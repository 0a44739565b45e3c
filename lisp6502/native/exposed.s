; Names that debug_interface.inc gives the host for native code, whose own are in scopes.

NATIVE_CODE_START = unpaged(native::code_start)
NATIVE_SLOT_LOW   = unpaged(native::slot_low)
NATIVE_SLOT_HIGH  = unpaged(native::slot_high)
NATIVE_CONSTANT_LOW  = unpaged(native::constant_low)
NATIVE_CONSTANT_HIGH = unpaged(native::constant_high)
NATIVE_SITES_END  = unpaged(native::sites_end)
NATIVE_BASE_SP    = unpaged(native::base_sp)
NATIVE_OUTERMOST_RETURN = unpaged(native::outermost_return)
NATIVE_TAIL_UNCACHED = unpaged(native::tail_uncached)
NATIVE_TAIL_VARIADIC = unpaged(native::tail_variadic)
NATIVE_CALL_COUNT = unpaged(native::call_count)
NATIVE_CALLEE     = closure
NATIVE_POINTER    = native::pointer

TRANSLATOR_AT     = translator::at
TRANSLATOR_SHIFT  = translator::source_shift
TRANSLATOR_MARK   = translator::source_mark
TRANSLATOR_OUT    = translator::out
TRANSLATOR_DEPTH  = translator::depth
TRANSLATOR_HELD   = translator::held
HELD_IN_MEMORY    = translator::IN_MEMORY
HELD_IN_CODE      = translator::IN_CODE
HELD_IN_TABLE     = translator::IN_TABLE
HELD_IN_FIELD     = translator::IN_FIELD
HELD_IN_SLOT      = translator::IN_SLOT
HELD_HALF_PUSHED  = translator::HALF_PUSHED
