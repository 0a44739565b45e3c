; All that the host may read of this ROM, by way of the labels and the debug information.
; emu/lisp/interface/debug_interface.hpp has a field for each name, and a test checks that the two agree.
;
; Images and snapshots keep the ROM that made them. So once a version is released, a name that is added, dropped,
; renamed or given another meaning needs the next version, and the host goes on reading the earlier ones.

DEBUG_INTERFACE_VERSION = 3

.macro EXPOSE NAME
    .assert @NAME >= 0 && @NAME <= $FFFF, "the host reads {@NAME} as a word"
.endm

; Trace points: when PC is at one, memory tells of an event.
EXPOSE TRACE_BEFORE             ; a step starts: acc is the call, macro_object the macro
EXPOSE TRACE_AFTER              ; it ends: acc is its result
EXPOSE TRACE_TRACKED            ; acc is that result, or the form about to be expanded, now with occurrences
EXPOSE TRACE_NOTE               ; acc is an occurrence and A its new notes; with NOTE_BOUND, arg is its variable, or
                                ; what it is spelt like
EXPOSE TRACE_HIDER              ; acc is a variable that is spelt like a name from further out, which is on the stack
EXPOSE TRACE_RENAME             ; arg is an alias or a variable, and acc the gensym that stands for it in plain code
EXPOSE TRACE_CLAUSE             ; a clause was tried: acc is (number pattern . outcome); see prim_watched for the rest
EXPOSE TRACE_ERROR              ; A is the code, and acc the culprit
EXPOSE TRACE_COLLECT            ; a collection starts
EXPOSE TRACE_COLLECTED          ; it ends, and the heap has no holes

; From source to code, for emu/lisp/interface/source_interface.hpp. First, the reader.
EXPOSE TRACE_LINE               ; the serial console has given line_buffer, up to line_end
EXPOSE line_buffer
EXPOSE line_at
EXPOSE line_end
EXPOSE held_byte
EXPOSE TRACE_READ_START         ; the source is at a top-level form
EXPOSE TRACE_READ_OPEN          ; the opening bracket of a list, vector, map or set has been taken
EXPOSE TRACE_READ_ITEM          ; acc is its next item
EXPOSE TRACE_READ_ATOM          ; the same, on a quick path
EXPOSE TRACE_READ_CLOSE         ; acc is the whole of it
EXPOSE TRACE_READ_QUOTE         ; a quote mark, or its like, has been taken
EXPOSE TRACE_READ_QUOTED        ; acc is the list that it stands for

; The same: the expander and the compiler. A form of expanded code is compiled for as long as the return address that it
; started with stays on the Lisp stack.
EXPOSE TRACE_PREPARE            ; a form is about to be expanded and compiled
EXPOSE TRACE_EXPANDED           ; acc is the code for form, or for an atom in it
EXPOSE TRACE_SCANNED            ; acc, a definition or a begin in a body, takes the place of form and keeps it
EXPOSE TRACE_CODE_START         ; a function starts, which is a macro's if X is not 0
EXPOSE TRACE_CAPTURE            ; the next variable is one that it captures
EXPOSE TRACE_CODE_BODY          ; its parameters are ready
EXPOSE TRACE_COMPILE_FORM       ; acc is the code to be compiled next
EXPOSE TRACE_COMPILE_ATOM
EXPOSE TRACE_COMPILE_TEST
EXPOSE TRACE_EMITTED            ; the instruction at the offset last_op_at has been written, or added to
EXPOSE TRACE_JOIN               ; a jump forwards leads to the next instruction
EXPOSE TRACE_LOOP               ; a loop starts there
EXPOSE TRACE_VARIABLE           ; acc is a variable whose slot is at frame_depth
EXPOSE TRACE_LET_BODY
EXPOSE acc_variable
EXPOSE frame_depth
EXPOSE VARIABLE_FLAGS
EXPOSE MUTATED
EXPOSE CAPTURED

; The same: running, and failing.
EXPOSE dispatch                 ; the instruction at ip is about to run
EXPOSE resume_code
EXPOSE CALL_LENGTH
EXPOSE OP_LOOP
EXPOSE OP_CALL_GLOBAL           ; from this to OP_PRIMITIVE are the calls that return
EXPOSE OP_PRIMITIVE
EXPOSE CODE_ARITY
EXPOSE VARIADIC
EXPOSE PRIMITIVE_ARITY
EXPOSE MANY
EXPOSE TRACE_WRONG_COUNT        ; fn cannot take X arguments, or argc if it is variadic
EXPOSE fn
EXPOSE argc
EXPOSE TRACE_SLIDE              ; a frame is about to give way to a call of fn with X arguments
EXPOSE TRACE_RAISE_AGAIN        ; the next error is one that has been caught before
EXPOSE frame                    ; the innermost try, finally or file being loaded, or 0
EXPOSE error_interrupted        ; a debugger may jump here from any of its stops, once native_running is clear
EXPOSE TRACE_UNCAUGHT           ; an error is about to be reported
EXPOSE lines_left               ; of its chain
EXPOSE CHAIN_LINES
EXPOSE required                 ; a root that a reset keeps, as it does the heap of an image

; The inside of a macro step, for emu/lisp/interface/step_interface.hpp.
EXPOSE TRACE_PRINT              ; A goes to the console
EXPOSE TRACE_DEFAULT            ; the optional parameter that will be pushed next has no argument
EXPOSE TRACE_BOX                ; the variable that will be pushed next lives in a pair
EXPOSE TRACE_ARGUMENTS_END      ; a list of arguments fits. If macro_cursors has no other, the parameters top the stack
EXPOSE macro_cursors
EXPOSE TRACE_FILL               ; acc is what the token that ends at token_at stands for
EXPOSE TRACE_FILL_SPLICE        ; acc is what is left to splice for it
EXPOSE token_at
EXPOSE WATCH_RULES
EXPOSE WATCH_REPEAT
EXPOSE WATCH_REPEATED

; The same, as macros and their templates are compiled.
EXPOSE TRACE_FORM_READ          ; acc is a top-level form
EXPOSE special_lambda
EXPOSE special_macro_lambda
EXPOSE TRACE_GLOBAL_MACRO       ; acc is a new macro
EXPOSE TRACE_LOCAL_MACRO
EXPOSE TRACE_TEMPLATE           ; acc is a template, the operand of form
EXPOSE TRACE_TEMPLATE_LEVEL     ; acc is a quasiquote or unquote in it that is data, and QUASI_DEPTH the depth inside
EXPOSE TRACE_HOLE               ; acc is an unquote or splice that is an item
EXPOSE TRACE_HOLE_END           ; acc is its code: (join operand rest), around that of each further operand
EXPOSE TRACE_TAIL_HOLE          ; acc is an unquote that is a tail
EXPOSE TRACE_TAIL_HOLE_END      ; it has its code, which the next join takes for its rest
EXPOSE TRACE_TEMPLATE_PAIR      ; acc is the (item rest) of a join for an item that is no hole
EXPOSE TRACE_TEMPLATE_END
EXPOSE form
EXPOSE QUASI_DEPTH
EXPOSE TRACE_CODE_BEGUN         ; the compiler starts on a function: the top of the stack is its lambda's operands
EXPOSE TRACE_COMPILE_CALL       ; acc is the function of a call, and the top of the stack its operands
EXPOSE TRACE_COMPILE_INLINE
EXPOSE TRACE_COMPILED_FORM      ; with sp as it was then, the call's last instruction is at the offset last_op_at
EXPOSE TRACE_COMPILED_PATH      ; the same, with the operands popped
EXPOSE TRACE_COMPILED_TEST      ; the same again: the instruction jumps if the call's truth is sense
EXPOSE code_at
EXPOSE last_op_at
EXPOSE sense
EXPOSE TRACE_CODE_FINISHED      ; acc is the function's code, in the heap

; The same, for the tokenizer.
EXPOSE TRACE_TOKEN              ; a token has been taken, or a string's opening quote
EXPOSE token
EXPOSE token_length
EXPOSE token_buffer
EXPOSE bracket
EXPOSE HASH_BRACKET
EXPOSE TOK_END
EXPOSE TOK_OPEN
EXPOSE TOK_CLOSE
EXPOSE TOK_ATOM
EXPOSE TOK_QUOTE
EXPOSE TOK_BACKQUOTE
EXPOSE TOK_COMMA
EXPOSE TOK_COMMA_AT
EXPOSE TOK_FUNCTION
EXPOSE TOK_TILDE_AT
EXPOSE TOK_STRING
EXPOSE TOK_NAME

; Types.
EXPOSE TYPE_FIXNUM
EXPOSE TYPE_PAIR
EXPOSE TYPE_CODE
EXPOSE TYPE_CLOSURE
EXPOSE TYPE_PRIMITIVE
EXPOSE TYPE_AUTOLOAD
EXPOSE TYPE_STRING
EXPOSE TYPE_INTEGER
EXPOSE TYPE_KEYWORD
EXPOSE TYPE_SYMBOL
EXPOSE TYPE_ALIAS
EXPOSE TYPE_VECTOR
EXPOSE TYPE_MAP
EXPOSE TYPE_SET
EXPOSE TYPE_MACRO
EXPOSE TYPE_AUTOMACRO
EXPOSE TYPE_IMMEDIATE
EXPOSE TYPE_SPECIAL
EXPOSE TYPE_ERROR
EXPOSE TYPE_VARIABLE
EXPOSE TYPE_NIL
EXPOSE TYPE_UNBOUND

; The memory map.
IS_PAGED = PAGED
EXPOSE IS_PAGED
EXPOSE HEAP_START
EXPOSE STACK_TOP
EXPOSE ROM_START
EXPOSE library_start

; Values.
EXPOSE TAG_MASK
EXPOSE TAG_PAIR
EXPOSE TAG_OBJECT
EXPOSE CELL_SIZE
EXPOSE NIL
EXPOSE UNBOUND
EXPOSE SYSTEM_ENV
EXPOSE HEADER_MARK

; The fields of pairs and objects, as offsets from the value.
EXPOSE PAIR_CAR
EXPOSE PAIR_CDR
EXPOSE OBJECT_TYPE
EXPOSE OBJECT_MARK
EXPOSE OBJECT_LENGTH
EXPOSE OBJECT_DATA
EXPOSE CODE_NAME
EXPOSE CODE_START
EXPOSE CLOSURE_CODE
EXPOSE CLOSURE_VALUES
EXPOSE SYMBOL_NEXT
EXPOSE SYMBOL_VALUE
EXPOSE SYMBOL_NAME
EXPOSE ALIAS_SYMBOL
EXPOSE ALIAS_ENV
EXPOSE ALIAS_STAMP
EXPOSE ALIAS_RENAME
EXPOSE OCCURRENCE_NAME
EXPOSE OCCURRENCE_NOTES
EXPOSE NOTE_BOUND
EXPOSE NOTE_PLAIN
EXPOSE MACRO_NAME
EXPOSE MACRO_PROCEDURE
EXPOSE MACRO_ENV
EXPOSE MACRO_PARAMETERS
EXPOSE MACRO_ENTRY
EXPOSE ERROR_CODE
EXPOSE ERROR_CULPRIT
EXPOSE VARIABLE_NAME
EXPOSE VARIABLE_NEXT

; Interned and built-in symbols.
EXPOSE FIRST_BUILTIN
EXPOSE BUILTIN_COUNT
EXPOSE builtin_values
EXPOSE FIRST_PARALLEL
EXPOSE PARALLEL_END
EXPOSE PARALLEL_OFFSET

; The evaluator's registers and stack.
EXPOSE acc
EXPOSE arg
EXPOSE ip
EXPOSE sp
EXPOSE LINK_MARK

; The collector's variables and roots.
EXPOSE hp
EXPOSE collections
EXPOSE plane_low                ; with the next two, where the mark of each cell of a page is
EXPOSE plane_high
EXPOSE cell_bit
EXPOSE roots
EXPOSE roots_end

; The expander's variables.
EXPOSE chain
EXPOSE macro_object
EXPOSE stamp
EXPOSE expand_mode
EXPOSE MODE_PLAIN
EXPOSE MODE_PROBE
EXPOSE MACRO_DEPTH

; The macro table.
EXPOSE MACRO_TABLE
EXPOSE MACRO_ENTRIES
EXPOSE MACRO_ENTRY_SIZE
EXPOSE MACRO_PTR
EXPOSE ENTRY_NAME
EXPOSE ENTRY_COUNT
EXPOSE ENTRY_TEMPLATE
EXPOSE TOKEN_PARAMETERS
EXPOSE TOKEN_PROCEDURE
EXPOSE TOKEN_SPLICE
EXPOSE TOKEN_BODY
EXPOSE TOKEN_NUMBER
EXPOSE TOKEN_OPEN
EXPOSE TOKEN_CLOSE
EXPOSE TOKEN_SMALL
EXPOSE TOKEN_OBJECT

; The hygiene table.
EXPOSE HYGIENE_TABLE
EXPOSE HYGIENE_END
EXPOSE HYGIENE_ENTRY_SIZE
EXPOSE HYGIENE_PTR

.if !PAGED
; The tables of names, and the modules that are loaded.
EXPOSE symbol_buckets
EXPOSE SYMBOL_BUCKETS
EXPOSE builtin_names
EXPOSE NAME_END
EXPOSE fragments
EXPOSE FRAGMENT_SECOND
EXPOSE loaded_modules
EXPOSE MODULE_COUNT

.else
; The pages.
EXPOSE WINDOW
EXPOSE FIRST_MARK
EXPOSE DIRECTORY_PAGE
EXPOSE VALUES_PAGE
EXPOSE LIBRARY_PAGE
EXPOSE NAMES_PAGE
EXPOSE FIRST_CODE_PAGE
EXPOSE CODE_PAGES
EXPOSE ip_mark
EXPOSE code_end_mark
EXPOSE far_call

; Functions, their blocks, and frozen constants.
EXPOSE FUNCTION_MARK
EXPOSE FUNCTION_CODE
EXPOSE BLOCK_UNIT
EXPOSE BLOCK_SIZE
EXPOSE BLOCK_STATE
EXPOSE BLOCK_REFERENCES
EXPOSE BLOCK_CODE
EXPOSE BLOCK_USED
EXPOSE REFERENCE_SLOT
EXPOSE REFERENCE_ROOM
EXPOSE REFERENCE_RECORD
EXPOSE RECORD_LIST
EXPOSE RECORD_END
EXPOSE opcode_formats
EXPOSE FORMAT_LENGTH
EXPOSE FORMAT_VALUE_AT_4

; The rows of names.
EXPOSE ROW_PAGES
EXPOSE ROW_ENTRIES
EXPOSE NAME_SIZE
EXPOSE NAME_VALUE
EXPOSE NAME_TEXT
EXPOSE BUILTIN_ROW
EXPOSE SYMBOL_KIND
EXPOSE SYMBOL_ROW
EXPOSE SYMBOL_ORIGINAL
EXPOSE UNINTERNED_SYMBOL
EXPOSE DIRECTORY_SYMBOL

; From source to code, with pages.
EXPOSE TRACE_INSTALLED          ; acc is the function that was finished last
EXPOSE TRACE_BREAK              ; acc is the arguments of break
EXPOSE EXPANDER_PAGE
EXPOSE dialect
EXPOSE prompt_dialect

; The same for native code: native/exposed.s gives these names.
EXPOSE TRACE_TRANSLATING        ; the translator starts on a function, or starts it again
EXPOSE TRACE_NATIVE_LABEL       ; its next instruction is one that is jumped to
EXPOSE TRACE_NATIVE_STEP        ; the code for the instruction at TRANSLATOR_AT will start at TRANSLATOR_OUT
EXPOSE TRACE_TRANSLATED
EXPOSE TRANSLATOR_AT
EXPOSE TRANSLATOR_SHIFT
EXPOSE TRANSLATOR_MARK
EXPOSE TRANSLATOR_OUT
EXPOSE TRANSLATOR_DEPTH
EXPOSE TRANSLATOR_HELD
EXPOSE HELD_IN_MEMORY
EXPOSE HELD_IN_CODE
EXPOSE HELD_IN_TABLE
EXPOSE HELD_IN_FIELD
EXPOSE HELD_IN_SLOT
EXPOSE HELD_HALF_PUSHED
EXPOSE SPARE_WINDOW_BELOW
EXPOSE native_running
EXPOSE NATIVE_PAGE
EXPOSE NATIVE_CODE_START
EXPOSE NATIVE_SLOT_LOW
EXPOSE NATIVE_SLOT_HIGH
EXPOSE NATIVE_CONSTANT_LOW
EXPOSE NATIVE_CONSTANT_HIGH
EXPOSE NATIVE_TAIL_UNCACHED     ; at either, a frame is about to give way to a call of NATIVE_CALLEE
EXPOSE NATIVE_TAIL_VARIADIC
EXPOSE NATIVE_CALL_COUNT
EXPOSE NATIVE_CALLEE
EXPOSE NATIVE_POINTER
EXPOSE NATIVE_SITES_END
EXPOSE NATIVE_BASE_SP
EXPOSE NATIVE_OUTERMOST_RETURN
EXPOSE SITES_PAGE
EXPOSE SITE_SIZE
EXPOSE SITE_FLAGS
EXPOSE SITE_TAIL
EXPOSE SITE_MARK
EXPOSE SITE_X
EXPOSE SITE_IP
EXPOSE SITE_KEY

; The inside of a macro step, on the quick paths.
EXPOSE TRACE_TOKEN_OPEN         ; these two are as TRACE_TOKEN
EXPOSE TRACE_TOKEN_CLOSE
EXPOSE TRACE_QUICK_FILL         ; as TRACE_FILL, with X (low) and A for acc
EXPOSE TRACE_QUICK_FILL_SPLICE  ; as TRACE_FILL_SPLICE, with the next for acc
EXPOSE next_argument_at
EXPOSE TRACE_RULES              ; as WATCH_RULES: the stack has the rules, the literals and the dots
EXPOSE TRACE_RULE_BINDING       ; acc is (name depth . value)
EXPOSE TRACE_REPEAT             ; as WATCH_REPEAT: the top of the stack is the template, A the count, arg the tail
EXPOSE TRACE_REPEATED           ; acc is the items
EXPOSE TRACE_TAIL_STEP          ; the next step will take the place of its parent, which is first in chain
.endif
