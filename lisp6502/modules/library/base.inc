; What the paged ROMs' library needs of the kernel, and the modules of it that all others may use.

WORD "%values"
WORD "finally"
; Macros that are much used look for these or write them. Any other name of theirs is looked up each time.
WORD "..."
WORD "default"
WORD "%sequence"
WORD "start"
PRIMITIVE "%items", items, LATE, 1, 1
KERNEL_PRIMITIVE field, LATE, 2, 2
KERNEL_PRIMITIVE set_field, LATE, 3, 3
KERNEL_PRIMITIVE object, LATE, 2, MANY
KERNEL_PRIMITIVE raise, LATE, 2, 2
KERNEL_PRIMITIVE index, LATE, 1, 1
KERNEL_PRIMITIVE bucket, LATE, 2, 2
KERNEL_PRIMITIVE skip_items, LATE, 2, 2
KERNEL_PRIMITIVE skip_keys, LATE, 2, 2
KERNEL_PRIMITIVE string_order, LATE, 2, 2
KERNEL_PRIMITIVE quick_key, LATE, 2, 2
KERNEL_PRIMITIVE text_operation, LATE, 3, 3

MODULE "library/base"
GROUP "Lists"
PRIMITIVE "first", first, EARLY, 1, 1, "(first list)", "The first item of a list or vector, or nil."
PRIMITIVE "rest", rest, EARLY, 1, 1, "(rest list)", "A list of all but the first item of a list or vector."
MODULE_FUNCTION "member", "(member x list)", "The list from the first item equal to x, or nil."
MODULE_FUNCTION "assoc", "(assoc key list)", "The first item whose car is equal to the key, or nil."
GROUP "Numbers"
MODULE_FUNCTION "min", "(min n...)", "The least."
MODULE_FUNCTION "max", "(max n...)", "The greatest."
GROUP "Control"
MODULE_MACRO "dolist", "(dolist (name list [result]) body...)", "Evaluate the body for each item of the list or vector."
GROUP "Errors"
PRIMITIVE "break", break, LATE, 0, MANY, "(break x...)", "Stop here, if a debugger is watching, and show the values. Returns nil."
MODULE_MACRO "try", "(try body... [(catch name handler...)] [(finally form...)])", "Evaluate the body, or the handler if it raises any error but $10. The last forms run however it is left."
MODULE_MACRO "%paged"
MODULE_FUNCTION "%out-of-range"
MODULE_FUNCTION "%finally"
NAMED "call_macro"
MODULE_FUNCTION "%call-macro"
MODULE_FUNCTION "%compare-text"

MODULE "library/index"
MODULE_FUNCTION "%table"
MODULE_FUNCTION "%indexed-key"
MODULE_FUNCTION "%add-entry"
MODULE_FUNCTION "%remove-entry"

MODULE "library/patterns"
MODULE_FUNCTION "%warn"
MODULE_FUNCTION "%refuse"
MODULE_FUNCTION "%mentions?"
MODULE_FUNCTION "%match-each"
MODULE_FUNCTION "%check-for-t"
MODULE_FUNCTION "%check-repeats"
