; What each module provides. Its source is the file of the same name beside this one.

.if PAGED
    .include "library/base.inc"
.endif

MODULE "match"
GROUP "Patterns"
MODULE_MACRO "match", "(match value clause...)", "The body of the first (case pattern [(if guard)] body...) that fits, or of (default body...)."
MODULE_MACRO "match-lambda", "(match-lambda ((pattern...) body...)...)", "A function that chooses its body by matching its arguments."
NAMED "clauses"
MODULE_MACRO "%clauses"

MODULE "syntax"
MODULE_MACRO "syntax-rules", "(syntax-rules (literal...) (pattern template)...)", "A macro's function, made of rules. ... repeats what is before it."
MODULE_MACRO "defsyntax", "(defsyntax name (pattern template)...)", "Define a macro by rules whose patterns leave out its name."
MODULE_MACRO "syntaxlet", "(syntaxlet ((name (pattern template)...)...) body...)", "Bind local macros as defsyntax would."
MODULE_FUNCTION "%rules"

MODULE "maps"
GROUP "Maps and sets"
NAMED "hash_map"
MODULE_FUNCTION "hash-map", "(hash-map key value...)", "A map of the keys and values. Written \{key value...}."
NAMED "hash_set"
MODULE_FUNCTION "hash-set", "(hash-set x...)", "A set of the arguments. Written #\{x...}."
MODULE_FUNCTION "get", "(get table key [default])", "A map's value for the key, a set's item, or a vector's item; else the default."
MODULE_FUNCTION "put!", "(put! table key [value])", "Set a map's value for the key, or add the key to a set."
MODULE_FUNCTION "contains", "(contains table key)", "Whether a map or set has the key."
MODULE_FUNCTION "empty-map", "(empty-map)", "A map with no keys."
MODULE_FUNCTION "empty-set", "(empty-set)", "A set with no items."
.if PAGED
MODULE_FUNCTION "remove!", "(remove! table key)", "Take the key out of a map or set, and return that."
.endif
NAMED "map_key"
MODULE_FUNCTION "%map-key"
NAMED "equal_tables"
MODULE_FUNCTION "%equal-tables"

MODULE "flow"
GROUP "Loops and threading"
MODULE_MACRO "for", "(for (name range...) body...)", "Loop over (x items), (i start end [step]) or (i from: start to: end by: step), short of end."
MODULE_MACRO "->", "(-> value form...)", "Pass the value through the forms as each one's first argument."
MODULE_MACRO "->>", "(->> value form...)", "Pass the value through the forms as each one's last argument."
MODULE_MACRO "as->", "(as-> value name form...)", "Bind the name to the value, then to each form's value in turn."
MODULE_MACRO "doto", "(doto value form...)", "Give the value to each form as its first argument, and return it."

MODULE "sort"
GROUP "Lists"
MODULE_FUNCTION "sort", "(sort list [less])", "A sorted copy of a list or vector. Equal items keep their order."

.if PAGED
    .include "dialects/exports.inc"
.endif

MODULE "trace"
GROUP "Traces"
MODULE_FUNCTION "macroexpand-trace", "(macroexpand-trace form [env])", "A list of (name depth before after) for each step of the full expansion."
MODULE_FUNCTION "trace-macros", "(trace-macros [on])", "Get or set whether every expansion step is shown as it happens."
MODULE_FUNCTION "macros", "(macros)", "A list of the names of all global macros."
NAMED "expand_form"
MODULE_FUNCTION "%expand-form"

MODULE "hql"
MODULE_FUNCTION "%hql"

MODULE "system"
GROUP "System"
MODULE_FUNCTION "require", "(require name)", "Load name.lisp, or the hql names, unless that has been done."
MODULE_MACRO "time", "(time form)", "Show the cycles and bytes that the form takes, and return its value."
MODULE_MACRO "help", "(help [name])", "Describe a built-in, or list them all."
MODULE_FUNCTION "%time"

.if PAGED
    .include "library/exports.inc"
    .include "native/exports.inc"
    .include "scheme/exports.inc"
    .include "cl/exports.inc"
    .include "hql/exports.inc"
    .include "lfe/exports.inc"
.endif

MODULE "calls"
GROUP "Traces"
MODULE_FUNCTION "trace", "(trace name...)", "Show each call of these global functions, and its value. With no name, list those that are traced."
MODULE_FUNCTION "untrace", "(untrace name...)", "Stop tracing these functions, or with no name all. Returns their names."
