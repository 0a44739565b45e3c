; Every built-in name, declared once. The symbol table, the primitives' table, help and the reference come from here.
;
;   SPECIAL name, id, usage, help                   PRIMITIVE name, id, binding, fewest, most, usage, help
;   LIBRARY name, usage, help: defined in lib/      SAME_AS name, value, usage, help
;   WORD name: a symbol with no value               KERNEL_PRIMITIVE id, binding, fewest, most: %id to the library
;   MODULE name, then its MODULE_FUNCTION and MODULE_MACRO name, usage, help: defined in modules/
;   NAMED "id" before any of them lets the kernel say sym_id. A name with no usage is internal.

GROUP "Core"
NAMED "quote"
SPECIAL "quote", quote, "(quote datum)", "The datum itself, unevaluated. Written 'datum."
NAMED "quasiquote"
SPECIAL "quasiquote", quasiquote, "(quasiquote template)", "Fill a template. Written `template; name# in it is a fresh symbol."
NAMED "unquote"
SPECIAL "unquote", unquote, "(unquote form)", "In a template, the form's value. Written ,form or ~form."
NAMED "unquote_splicing"
SPECIAL "unquote-splicing", unquote, "(unquote-splicing form)", "In a template, the items of a list or vector. Written ,@form or ~@form."
NAMED "if"
SPECIAL "if", if, "(if test then [else])", "Evaluate then if test is true, otherwise else. Only nil and 0 are false."
NAMED "set"
SPECIAL "set!", set, "(set! name value)", "Change a variable, and return the value."
NAMED "begin"
SPECIAL "begin", begin, "(begin form...)", "Evaluate the forms in order, and return the last value."
NAMED "lambda"
SPECIAL "lambda", lambda, "(lambda parameters body...)", "A function. Parameters may use &optional, &rest, &body, & or a dotted tail."
NAMED "let"
SPECIAL "let", let, "(let [name] bindings body...)", "Bind variables: ((a 1) (b 2)) in parallel, (a 1 b 2) or [a 1 b 2] in turn. A name makes a loop."
NAMED "define"
SPECIAL "define", define, "(define name value)", "Define a variable, or with (name parameters...) a function. Local in a body. Returns the name."
NAMED "defmacro"
SPECIAL "defmacro", defmacro, "(defmacro name parameters body...)", "Define a macro. Parameters destructure; (pattern body...) clauses may stand in their place."
; Like the core's names, these two get no aliases.
NAMED "form_parameter"
WORD "&form"
NAMED "env_parameter"
WORD "&env"
NAMED "t"
WORD "t"
NAMED "nil"
WORD "nil"

GROUP "Definitions"
NAMED "defun"
SPECIAL "defun", defun, "(defun name parameters body...)", "Define a global function."
SPECIAL "var", define, "(var name value)", "The same as define."
LIBRARY "fn", "(fn [name] parameters body...)", "With no name, lambda; with one, define."
LIBRARY "let*", "(let* bindings body...)", "Bind variables in turn, so that each sees those before it."
LIBRARY "letrec", "(letrec bindings body...)", "Bind variables that may refer to each other."

GROUP "Macros"
SPECIAL "macro", defmacro, "(macro name parameters body...)", "The same as defmacro."
NAMED "define_macro"
SPECIAL "define-macro", define_macro, "(define-macro name function)", "Define a macro from a function of the argument list and the environment."
NAMED "define_syntax"
SPECIAL "define-syntax", define_syntax, "(define-syntax name rules)", "Define a macro from syntax-rules. In a body it is local, and sees the whole body."
SPECIAL "macrolet", macrolet, "(macrolet ((name parameters body...)...) body...)", "Bind local macros."
SPECIAL "let-macro", let_macro, "(let-macro ((name function)...) body...)", "Bind local macros, each given as for define-macro."
SPECIAL "letrec-syntax", let_macro, "(letrec-syntax ((name rules)...) body...)", "Bind local syntax-rules macros that may use themselves."
SPECIAL "let-syntax", let_syntax, "(let-syntax ((name rules)...) body...)", "Bind local syntax-rules macros that see neither themselves nor each other."
SPECIAL "eval-when-compile", eval_when_compile, "(eval-when-compile form...)", "Evaluate the forms when the expander meets them. Its value is nil."
SPECIAL "syntax-quote", quasiquote, "(syntax-quote template)", "The same as quasiquote."
NAMED "raw_quasiquote"
SPECIAL "raw-quasiquote", raw_quasiquote, "(raw-quasiquote template)", "A template without hygiene, to capture names on purpose."
PRIMITIVE "macroexpand-1", macroexpand_1, EARLY, 1, 2, "(macroexpand-1 form [env])", "Expand a macro call by one step, with the names that would be captured renamed."
SAME_AS "macroexpand", builtin_macroexpand_1, "(macroexpand form [env])", "The same as macroexpand-1."
PRIMITIVE "macroexpand-all", macroexpand_all, LATE, 1, 2, "(macroexpand-all form [env])", "Expand every macro call in a form."
PRIMITIVE "macro?", is_macro, LATE, 1, 2, "(macro? name [env])", "Whether the name is a macro's."
PRIMITIVE "macro-depth-limit", depth_limit, LATE, 0, 1, "(macro-depth-limit [n])", "Get or set how deep expansions may nest: 1 to 250, and 100 at boot."
PRIMITIVE "hygiene", hygiene, LATE, 0, 1, "(hygiene [on])", "Get or set whether your macros' templates are hygienic."
PRIMITIVE "gensym", gensym, LATE, 0, 1, "(gensym [prefix])", "A new symbol that is unlike any other."
LIBRARY "with-gensyms", "(with-gensyms names body...)", "Bind each name to a new symbol."
LIBRARY "once-only", "(once-only names body...)", "In a macro, make the expansion evaluate each named argument once, in order."
LIBRARY "%first", "(%first form)", "The first item of a list or bracket form."
LIBRARY "%rest", "(%rest form)", "A list of the items after the first."
LIBRARY "%nth", "(%nth form n)", "Item n of a list or bracket form, from 0."
LIBRARY "%length", "(%length form)", "The number of items in a list or bracket form."
LIBRARY "%empty?", "(%empty? form)", "Whether a list or bracket form has no items."
SAME_AS "%eval", builtin_eval, "(%eval form)", "The same as eval."
SAME_AS "%macroexpand-1", builtin_macroexpand_1, "(%macroexpand-1 form [env])", "The same as macroexpand-1."
SAME_AS "%macroexpand-all", builtin_macroexpand_all, "(%macroexpand-all form [env])", "The same as macroexpand-all."
LIBRARY "run-macro-tests", "(run-macro-tests)", "Check the built-in macros, and return t if all is well."

GROUP "Immediates"
LIBRARY "defimmediate", "(defimmediate name () body...)", "Define a word that runs inside the compiler, after its arguments are emitted."
PRIMITIVE "peek-quote", peek_quote, LATE, 0, 0, "(peek-quote)", "In an immediate, the constant whose push was emitted last, or nil."
PRIMITIVE "unpush", unpush, LATE, 0, 0, "(unpush)", "In an immediate, take back the push of a constant."
PRIMITIVE "emit-lit", emit_literal, LATE, 1, 1, "(emit-lit value)", "In an immediate, emit a push of the value."
PRIMITIVE "emit-word", emit_word, LATE, 2, 2, "(emit-word name n)", "In an immediate, emit a call of the function on the top n values."
LIBRARY "const", "(const 'form)", "The form's value, computed at compile time."

GROUP "Control"
NAMED "when"
LIBRARY "when", "(when test body...)", "Evaluate the body if the test is true."
NAMED "unless"
LIBRARY "unless", "(unless test body...)", "Evaluate the body if the test is false."
LIBRARY "cond", "(cond clause...)", "The body of the first (test body...) whose test is true. => f calls f with it. Tests and results may also just alternate."
LIBRARY "case", "(case value clause...)", "The body of the first (keys body...) with a key eq to the value; else matches anything. => f calls f with the value."
NAMED "and"
LIBRARY "and", "(and form...)", "The first false value, or the last."
NAMED "or"
LIBRARY "or", "(or form...)", "The first true value, or the last."
NAMED "not"
PRIMITIVE "not", not, EARLY, 1, 1, "(not x)", "Whether x is false."
LIBRARY "xor", "(xor a b)", "The one that is true, or nil if both or neither are."
LIBRARY "if-let", "(if-let [name test] then [else])", "Like if, with the test's value bound in then."
LIBRARY "when-let", "(when-let [name test] body...)", "Like when, with the test's value bound."
LIBRARY "if-not", "(if-not test then [else])", "Like if, with the test reversed."
LIBRARY "when-not", "(when-not test body...)", "The same as unless."
LIBRARY "progn", "(progn form...)", "The same as begin."
LIBRARY "do", "(do form...)", "The same as begin."
LIBRARY "while", "(while test body...)", "Repeat the body while the test is true."
LIBRARY "repeat", "(repeat count body...)", "Evaluate the body count times."
LIBRARY "dotimes", "(dotimes (name count [result]) body...)", "Evaluate the body with name from 0 up to below count."
.if !PAGED
LIBRARY "dolist", "(dolist (name list [result]) body...)", "Evaluate the body for each item of the list."
.endif
LIBRARY "loop", "(loop bindings body...)", "Like let; recur starts the body again."
LIBRARY "recur", "(recur value...)", "Start the innermost loop again with new values."

GROUP "Errors"
PRIMITIVE "error", error, LATE, 0, MANY, "(error message...)", "Raise error $09, or raise a caught error again."
.if !PAGED
LIBRARY "try", "(try body... (catch name handler...))", "Evaluate the body, or the handler if it raises any error but $10."
.endif
PRIMITIVE "error-code", error_code, LATE, 1, 1, "(error-code error)", "A caught error's number."
PRIMITIVE "error-message", error_message, LATE, 1, 1, "(error-message error)", "A caught error's text."
LIBRARY "call/ec", "(call/ec function)", "Call the function with another that returns from call/ec at once."

GROUP "Small macros"
NAMED "inc"
LIBRARY "inc", "(inc x)", "x plus one. It changes nothing."
NAMED "dec"
LIBRARY "dec", "(dec x)", "x less one. It changes nothing."
NAMED "square"
LIBRARY "square", "(square x)", "x times x, evaluating x twice."
LIBRARY "swap", "(swap a b)", "Exchange the values of two variables."
LIBRARY "push", "(push item name)", "Put the item on the front of the list in a variable."
LIBRARY "pop", "(pop name)", "Take the first item off the list in a variable."
LIBRARY "set", "(set name value...)", "The same as set!, for any number of variables."
LIBRARY "setq", "(setq name value...)", "The same as set."

GROUP "Numbers"
NAMED "add"
PRIMITIVE "+", add, FOLDED, 0, MANY, "(+ n...)", "The sum. Past 32 signed bits, arithmetic is error $06."
NAMED "subtract"
PRIMITIVE "-", subtract, FOLDED, 1, MANY, "(- n...)", "The first less the rest, or the negation of one."
NAMED "multiply"
PRIMITIVE "*", multiply, FOLDED, 0, MANY, "(* n...)", "The product."
PRIMITIVE "/", divide, FOLDED, 1, MANY, "(/ n...)", "The first divided by the rest, rounded towards zero."
PRIMITIVE "mod", mod, FOLDED, 2, 2, "(mod n d)", "The remainder, with the sign of d."
PRIMITIVE "rem", rem, FOLDED, 2, 2, "(rem n d)", "The remainder, with the sign of n."
PRIMITIVE "=", number_equal, EARLY, 1, MANY, "(= n...)", "Whether the numbers are equal."
PRIMITIVE "<", less, EARLY, 1, MANY, "(< n...)", "Whether the numbers rise."
PRIMITIVE ">", greater, EARLY, 1, MANY, "(> n...)", "Whether the numbers fall."
PRIMITIVE "<=", at_most, EARLY, 1, MANY, "(<= n...)", "Whether the numbers never fall."
PRIMITIVE ">=", at_least, EARLY, 1, MANY, "(>= n...)", "Whether the numbers never rise."
LIBRARY "abs", "(abs n)", "The magnitude."
.if !PAGED
LIBRARY "min", "(min n...)", "The least."
LIBRARY "max", "(max n...)", "The greatest."
.endif
PRIMITIVE "zero?", zero, EARLY, 1, 1, "(zero? n)", "Whether n is 0."
LIBRARY "even?", "(even? n)", "Whether n is even."
LIBRARY "odd?", "(odd? n)", "Whether n is odd."
PRIMITIVE "logand", logand, FOLDED, 0, MANY, "(logand n...)", "Bitwise and."
PRIMITIVE "logior", logior, FOLDED, 0, MANY, "(logior n...)", "Bitwise or."
PRIMITIVE "logxor", logxor, FOLDED, 0, MANY, "(logxor n...)", "Bitwise exclusive or."
LIBRARY "lognot", "(lognot n)", "Bitwise not."
LIBRARY "~", "(~ n)", "The same as lognot."
PRIMITIVE "ash", ash, FOLDED, 2, 2, "(ash n count)", "Shift left, or right if count is negative."
PRIMITIVE "random", random, LATE, 1, 1, "(random n)", "A number from 0 to below n. The sequence is the same after each boot."

GROUP "Lists"
NAMED "cons"
PRIMITIVE "cons", cons, EARLY, 2, 2, "(cons a b)", "A new pair."
PRIMITIVE "car", car, EARLY, 1, 1, "(car list)", "The first item, or nil of nil."
PRIMITIVE "cdr", cdr, EARLY, 1, 1, "(cdr list)", "The rest, or nil of nil."
PRIMITIVE "caar", caar, EARLY, 1, 1, "(caar list)", "The car of the car."
PRIMITIVE "cadr", cadr, EARLY, 1, 1, "(cadr list)", "The second item."
PRIMITIVE "cdar", cdar, EARLY, 1, 1, "(cdar list)", "The cdr of the car."
PRIMITIVE "cddr", cddr, EARLY, 1, 1, "(cddr list)", "All after the second item."
PRIMITIVE "caddr", caddr, EARLY, 1, 1, "(caddr list)", "The third item."
PRIMITIVE "cdddr", cdddr, EARLY, 1, 1, "(cdddr list)", "All after the third item."
PRIMITIVE "cadar", cadar, EARLY, 1, 1, "(cadar list)", "The second item of the first."
.if !PAGED
SAME_AS "first", builtin_car, "(first list)", "The same as car."
SAME_AS "rest", builtin_cdr, "(rest list)", "The same as cdr."
.endif
PRIMITIVE "set-car!", set_car, EARLY, 2, 2, "(set-car! pair x)", "Change a pair's car, and return x."
PRIMITIVE "set-cdr!", set_cdr, EARLY, 2, 2, "(set-cdr! pair x)", "Change a pair's cdr, and return x."
NAMED "list"
PRIMITIVE "list", list, EARLY, 0, MANY, "(list x...)", "A list of the arguments."
NAMED "list_star"
PRIMITIVE "list*", list_star, LATE, 1, MANY, "(list* x... tail)", "A list of the arguments that ends in the last."
PRIMITIVE "append", append, LATE, 0, MANY, "(append list... tail)", "The lists joined. All but the last are copied."
PRIMITIVE "reverse", reverse, LATE, 1, 1, "(reverse list)", "A copy in reverse order."
PRIMITIVE "length", length, LATE, 1, 1, "(length x)", "The number of items in a list, vector, map or set, or of bytes in a string."
LIBRARY "nth", "(nth n list)", "Item n, from 0; nil past the end."
LIBRARY "last", "(last list)", "The last item."
LIBRARY "range", "(range [start] end [step])", "A list of the numbers from start up to, and not including, end."
.if !PAGED
LIBRARY "member", "(member x list)", "The list from the first item equal to x, or nil."
LIBRARY "assoc", "(assoc key list)", "The first item whose car is equal to the key, or nil."
.endif
LIBRARY "map", "(map function list...)", "A list of the function's results for the items of lists or vectors."
LIBRARY "for-each", "(for-each function list...)", "The same as map, for effect."
LIBRARY "filter", "(filter function list)", "A list of the items for which the function is true."
LIBRARY "reduce", "(reduce function initial list)", "Fold the items from the left."

GROUP "Tests"
PRIMITIVE "null", null, EARLY, 1, 1, "(null x)", "Whether x is nil."
PRIMITIVE "atom", atom, EARLY, 1, 1, "(atom x)", "Whether x is not a pair."
PRIMITIVE "pair?", pair, EARLY, 1, 1, "(pair? x)", "Whether x is a pair."
LIBRARY "list?", "(list? x)", "Whether x is a pair or nil."
PRIMITIVE "symbol?", symbol, EARLY, 1, 1, "(symbol? x)", "Whether x is a symbol."
LIBRARY "keyword?", "(keyword? x)", "Whether x is a symbol like :key or key:."
PRIMITIVE "number?", number, EARLY, 1, 1, "(number? x)", "Whether x is a number."
PRIMITIVE "string?", string, EARLY, 1, 1, "(string? x)", "Whether x is a string."
PRIMITIVE "vector?", is_vector, EARLY, 1, 1, "(vector? x)", "Whether x is a vector."
PRIMITIVE "map?", is_map, LATE, 1, 1, "(map? x)", "Whether x is a map."
PRIMITIVE "function?", function, LATE, 1, 1, "(function? x)", "Whether x can be called."
PRIMITIVE "eq", eq, EARLY, 2, 2, "(eq a b)", "Whether a and b are the same object or the same number."
PRIMITIVE "equal", equal, EARLY, 2, 2, "(equal a b)", "Whether a and b have the same contents."

GROUP "Text"
PRIMITIVE "str", str, LATE, 0, MANY, "(str x...)", "A string of the arguments as display shows them."
PRIMITIVE "substring", substring, LATE, 2, 3, "(substring string start [end])", "The bytes from start up to end."
PRIMITIVE "string-ref", string_ref, EARLY, 2, 2, "(string-ref string n)", "Byte n, from 0."
PRIMITIVE "list->string", list_to_string, LATE, 1, 1, "(list->string bytes)", "A string of the bytes in a list."
PRIMITIVE "name", name, LATE, 1, 1, "(name symbol)", "A symbol's name, as a string."
PRIMITIVE "intern", intern, LATE, 1, 1, "(intern string)", "The symbol of that name. Written #\"name\" if it would not read back."
PRIMITIVE "read", read, LATE, 0, 0, "(read)", "The next form of standard input, or nil at its end."
PRIMITIVE "read-line", read_line, LATE, 0, 0, "(read-line)", "The next line of standard input, or nil at its end."
PRIMITIVE "read-from-string", read_from_string, LATE, 1, 1, "(read-from-string string)", "The first form in the string."
PRIMITIVE "print", print, LATE, 0, MANY, "(print x...)", "Show the arguments on one line, and return the last."
PRIMITIVE "display", display, LATE, 1, 1, "(display x)", "Show x, a string or symbol without any quotes, and return it."
PRIMITIVE "write", write, LATE, 1, 1, "(write x)", "Show x so that it reads back, and return it."
PRIMITIVE "newline", newline, LATE, 0, 0, "(newline)", "End the line."

GROUP "Vectors"
PRIMITIVE "vector", vector, LATE, 0, MANY, "(vector x...)", "A vector of the arguments. Written [x...]."
PRIMITIVE "make-vector", make_vector, LATE, 1, 2, "(make-vector n [fill])", "A vector of n items."
PRIMITIVE "vector-ref", vector_ref, EARLY, 2, 2, "(vector-ref vector n)", "Item n, from 0."
PRIMITIVE "vector-set!", vector_set, EARLY, 3, 3, "(vector-set! vector n x)", "Change item n, and return x."
PRIMITIVE "vector->list", vector_to_list, LATE, 1, 1, "(vector->list vector)", "A list of the items."
PRIMITIVE "list->vector", list_to_vector, LATE, 1, 1, "(list->vector list)", "A vector of the items."
PRIMITIVE "empty-array", empty_array, LATE, 0, 0, "(empty-array)", "A vector with no items."

GROUP "Functions"
PRIMITIVE "apply", apply, TAIL, 2, MANY, "(apply function x... list)", "Call the function with the arguments, then the list's items."
LIBRARY "funcall", "(funcall function x...)", "Call the function with the arguments."
PRIMITIVE "eval", eval, TAIL, 1, 1, "(eval form)", "The form's value in the global environment."

GROUP "Familiar spellings"
SAME_AS "null?", builtin_null, "(null? x)", "The same as null."
SAME_AS "eq?", builtin_eq, "(eq? a b)", "The same as eq."
SAME_AS "eqv?", builtin_eq, "(eqv? a b)", "The same as eq."
SAME_AS "eql", builtin_eq, "(eql a b)", "The same as eq."
SAME_AS "equal?", builtin_equal, "(equal? a b)", "The same as equal."
SAME_AS "consp", builtin_pair, "(consp x)", "The same as pair?."
LIBRARY "listp", "(listp x)", "The same as list?."
SAME_AS "symbolp", builtin_symbol, "(symbolp x)", "The same as symbol?."
SAME_AS "numberp", builtin_number, "(numberp x)", "The same as number?."
LIBRARY "mapcar", "(mapcar function list...)", "The same as map."

GROUP "System"
PRIMITIVE "load", load, LATE, 1, 1, "(load path)", "Evaluate a file. The path is relative to the file that loads it."
PRIMITIVE "gc", gc, LATE, 0, 0, "(gc)", "Collect garbage, and return the free bytes."
LIBRARY "room", "(room)", "Show the bytes in use and free, and return the free bytes."
NAMED "cycles"
PRIMITIVE "cycles", cycles, LATE, 0, 0, "(cycles)", "The 6502's cycle count, modulo 2 to the 31st."
PRIMITIVE "peek", peek, EARLY, 1, 1, "(peek address)", "The byte at the address."
PRIMITIVE "poke", poke, EARLY, 2, 2, "(poke address byte)", "Store a byte. $00-$1F and $0200-$03FF are yours."
PRIMITIVE "sys", sys, LATE, 1, 4, "(sys address [a x y])", "Call machine code, and return the list (a x y p)."
PRIMITIVE "save-image", save_image, LATE, 1, 1, "(save-image path)", "Save all definitions and data, for --restore."
NAMED "exit"
PRIMITIVE "exit", exit, LATE, 0, 1, "(exit [status])", "End the program."

.include "modules/exports.inc"

; Names that the kernel and the library's templates use.
NAMED "optional"
WORD "&optional"
NAMED "rest"
WORD "&rest"
NAMED "body"
WORD "&body"
NAMED "ampersand"
WORD "&"
NAMED "env"
WORD "$env"
NAMED "anything"
WORD "_"
NAMED "arguments"
WORD "%arguments"
WORD "%recur"
WORD "else"
WORD "otherwise"
WORD "=>"
WORD "catch"
WORD "value"
WORD "next"
WORD "limit"
NAMED "syntax"
SPECIAL "%syntax", syntax
PRIMITIVE "%try", try, LATE, 2, 2
PRIMITIVE "%define-immediate", define_immediate, LATE, 2, 2
PRIMITIVE "%no-match", no_match, LATE, 1, 1
PRIMITIVE "%help", help, LATE, 0, 1
NAMED "macro_failures"
LIBRARY "%macro-failures"

KERNEL_PRIMITIVE catch, LATE, 2, 2
KERNEL_PRIMITIVE throw, LATE, 2, 2
KERNEL_PRIMITIVE define_macro, LATE, 3, 3
KERNEL_PRIMITIVE splice, LATE, 2, 2
KERNEL_PRIMITIVE close, LATE, 2, 2
.if !PAGED
KERNEL_PRIMITIVE items, LATE, 1, 1
.endif
KERNEL_PRIMITIVE set_items, LATE, 2, 2
KERNEL_PRIMITIVE type, LATE, 1, 1
KERNEL_PRIMITIVE identical, LATE, 2, 2
KERNEL_PRIMITIVE alias, LATE, 1, 1
KERNEL_PRIMITIVE occurrence, LATE, 1, 1
KERNEL_PRIMITIVE tracked, LATE, 1, 1
KERNEL_PRIMITIVE binds, LATE, 2, 2
KERNEL_PRIMITIVE is_word, LATE, 2, 2
KERNEL_PRIMITIVE misfit, LATE, 0, 0
KERNEL_PRIMITIVE malformed, LATE, 0, 0
KERNEL_PRIMITIVE wrong_type, LATE, 1, 1
KERNEL_PRIMITIVE watched, LATE, 1, 1
.if PAGED
KERNEL_PRIMITIVE run_rules, LATE, 3, 4
KERNEL_PRIMITIVE rule_fault, LATE, 3, 3
KERNEL_PRIMITIVE holds, LATE, 2, 2
.endif
KERNEL_PRIMITIVE symbols, LATE, 1, 1
KERNEL_PRIMITIVE register, LATE, 1, 2
KERNEL_PRIMITIVE require_file, LATE, 1, 1
.if PAGED
KERNEL_PRIMITIVE dialect_operation, LATE, 3, 3
KERNEL_PRIMITIVE translate, LATE, 1, 1
KERNEL_PRIMITIVE is_translated, LATE, 1, 1
KERNEL_PRIMITIVE code_part, LATE, 3, 3
.endif
