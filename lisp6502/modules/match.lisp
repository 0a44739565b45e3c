; match, match-lambda and the clauses of defmacro.
;
; A clause becomes one test and one let, so no failure needs a copy of the clauses after it. A place is code that
; reaches a part of the value, such as (cadr value); one that would grow long is kept in a spare variable.

; Whether x, a name or a quick form, is among the words. A paged ROM would make a quoted list anew each time.
(defmacro one-of? (x &rest words)
  (if (macro? '%paged) `(or ,@(map (lambda (word) `(eq ,x ',word)) words)) `(member ,x ',words)))

(defun variable? (x) (<= @TYPE_SYMBOL (%type x) @TYPE_ALIAS))

(defun find-variable (name bindings)
  (cond ((null bindings) nil)
        ((%identical name (caar bindings)) (car bindings))
        (t (find-variable name (cdr bindings)))))

(defun all-of (tests) (cond ((cdr tests) `(and . ,tests)) (tests (car tests)) (t t)))

(defun operand (pattern) (if (and (pair? (cdr pattern)) (null (cddr pattern))) (cadr pattern) (%malformed)))

; a b & rest, or a b . rest, as a pattern of conses.
(defun items-pattern (items)
  (cond ((atom items) items)
        ((one-of? (car items) & &rest &body) (operand items))
        ((if-paged (and (pair? (cdr items)) (eq (cadr items) '...))) (list* '%repeat (car items) (cddr items)))
        (t (list 'cons (car items) (items-pattern (cdr items))))))

(defun template-pattern (template)
  (cond ((vector? template) (list '%sequence (template-pattern (%items template))))
        ((map? template) (%close @TYPE_MAP (map template-pattern (%items template))))
        ((atom template) (list 'quote template))
        ((eq (car template) 'unquote) (operand template))
        ((and (pair? (car template)) (eq (caar template) 'unquote-splicing))
         (if (cdr template) (%malformed) (operand (car template))))
        (t (list 'cons (template-pattern (car template)) (template-pattern (cdr template))))))

; The work on one match has a state: the clause's bindings so far, the latest spare, all spares, and the environment.
(defmacro bindings-of (state) `(car ,state))
(defmacro spare-of (state) `(cadr ,state))
(defmacro spares-of (state) `(caddr ,state))
(defmacro env-of (state) `(cdddr ,state))

; An alias of an alias is a new name, and the same one each time, so all clauses share their spares.
(defun next-spare (state)
  (let ((spare (set-car! (cdr state) (%alias (spare-of state)))))
    (unless (find-variable spare (spares-of state)) (set-car! (cddr state) (cons (list spare ''nil) (spares-of state))))
    spare))

; The tests that the place fits the pattern. Its variables join the bindings.
(defun tests (state pattern place depth)
  (cond ((pair? pattern)
         (cond ((eq (car pattern) 'cons) (cons-tests state (cdr pattern) place depth))
               ((eq (car pattern) 'quote) (literal-tests (operand pattern) place))
               (t (form-tests state pattern (cdr pattern) place depth))))
        ((null pattern) `((null ,place)))
        ((eq pattern '_) nil)
        ((variable? pattern)
         (let ((earlier (find-variable pattern (bindings-of state))))
           (cond (earlier (%binds pattern (car earlier)) `((equal ,place ,(cadr earlier))))
                 (t (set-car! state (cons (list pattern place) (bindings-of state))) nil))))
        ((vector? pattern) (sequence-tests state (items-pattern (%items pattern)) place depth))
        ((map? pattern)
         (let ((table (next-spare state)))
           `((map? (set! ,table ,place)) ,@(key-tests state (%items pattern) table depth))))
        (t (literal-tests pattern place))))

(defun cons-tests (state parts place depth)
  (let* ((whole (if (and (pair? place) (pair? (cadr place))) (next-spare state) place))
         (inner (and (pair? whole) (eq (car whole) 'cdr) (cadr whole))))
    `((pair? ,(if (eq whole place) place `(set! ,whole ,place)))
      ,@(tests state (car parts) (if inner `(cadr ,inner) `(car ,whole)) depth)
      . ,(tests state (operand parts) (if inner `(cddr ,inner) `(cdr ,whole)) depth))))

(defun form-tests (state pattern parts place depth)
  (case (car pattern)
    (list (tests state (items-pattern parts) place depth))
    (list* (tests state (if (cdr parts) (list 'cons (car parts) (cons 'list* (cdr parts))) (operand pattern))
                  place depth))
    ((syntax-quote quasiquote) (tests state (template-pattern (operand pattern)) place depth))
    (%sequence (sequence-tests state (car parts) place depth))
    ((| or) (choice-tests state parts place depth))
    (else ((if-paged extended-tests macro-tests) state pattern place depth))))

(defun macro-tests (state pattern place depth)
  (unless (macro? (car pattern) (env-of state)) (%malformed))
  ; Given an endless macro, macroexpand-all raises the right error.
  (when (> depth (macro-depth-limit)) (macroexpand-all pattern (env-of state)) (%malformed))
  (tests state (macroexpand-1 pattern (env-of state)) place (+ depth 1)))

(if-paged
 (defun extended-tests (state pattern place depth)
   (define parts (cdr pattern))
   (define (all-tests patterns) (apply append (map (lambda (part) (tests state part place depth)) patterns)))
   (cond ((eq (car pattern) 'and) (all-tests parts))
         ((eq (car pattern) '%repeat) (repeat-tests state (car parts) (cdr parts) place depth))
         ((and (eq (car pattern) '?) (pair? parts) (not (macro? (car pattern) (env-of state))))
          (cons (list (car parts) place) (all-tests (cdr parts))))
         (t (macro-tests state pattern place depth)))))

; Each variable of the repeated pattern is then matched with the list of its values.
(if-paged
 (defun repeat-tests (state pattern after place depth)
   (let* ((outer (bindings-of state))
          (found (next-spare state))
          (item (next-spare state))
          (checks (begin (set-car! state nil) (tests state pattern item depth)))
          (inner (reverse (bindings-of state)))
          (tail (items-pattern after))
          (few (let next ((tail tail)) (if (and (pair? tail) (eq (car tail) 'cons)) (+ (next (caddr tail)) 1) 0))))
     (let next ((after after))
       (when (pair? after) (if (eq (car after) '...) (%refuse "a list may have only one ...") (next (cdr after)))))
     (set-car! state outer)
     `((set! ,found (%match-each ,place ,few ,(length inner)
                                 (lambda (,item) (and ,@checks (list t ,@(map cadr inner))))))
       ,@(apply append (map (lambda (binding n) (tests state (car binding) `(%nth ,found ,(+ n 1)) depth))
                            inner (range (length inner))))
       ,@(tests state tail `(car ,found) depth)))))

(defun sequence-tests (state pattern place depth)
  (let* ((items (next-spare state))
         (code `(set! ,items (if (vector? ,place) (vector->list ,place) ,place)))
         (more (tests state pattern items depth)))
    (if (and (pair? pattern) (eq (car pattern) 'cons))
        `((pair? ,code) ,@(cdr more))
        `((list? ,code) ,@more))))

; A name stands for name: name. Any other key is followed by its pattern.
(defun key-tests (state items table depth)
  (cond ((null items) nil)
        ((variable? (car items)) (key-tests state (cons (intern (str (car items) ":")) items) table depth))
        ((null (cdr items)) (%malformed))
        (t `((contains ,table ,(car items))
             ,@(tests state (cadr items) `(get ,table ,(car items)) depth)
             ,@(key-tests state (cddr items) table depth)))))

; The choice that fits leaves its variables in spares, and nil for those that only other choices have.
(defun choice-tests (state choices place depth)
  (let* ((outer (bindings-of state))
         (compiled (map (lambda (choice)
                          (set-car! state outer)
                          (let ((code (tests state choice place depth))) (cons code (bindings-of state))))
                        choices))
         (shared nil))
    (dolist (choice compiled)
      (dolist (binding (cdr choice))
        (unless (or (find-variable (car binding) outer) (find-variable (car binding) shared))
          (push (list (car binding) (next-spare state)) shared))))
    (set-car! state (append shared outer))
    `((or ,@(map (lambda (choice) (choice-code choice shared)) compiled)))))

(defun clauses-code (state subject clauses number failure watch)
  (if (null clauses)
      failure
      (let ((pattern (caar clauses)) (body (cdar clauses)))
        (if-paged (%check-for-t pattern body))
        (set-car! state nil)
        (set-car! (cdr state) `value)
        (let* ((checks (tests state pattern subject 0))
               (names (reverse (bindings-of state)))
               (guarded (guard? body))
               (test (watch (all-of (if guarded `(,@checks ,(scope names (cdar body))) checks)) number pattern names))
               (result (scope names (if guarded (cdr body) body))))
          (if (eq test t)
              result
              `(if ,test ,result ,(clauses-code state subject (cdr clauses) (+ number 1) failure watch)))))))

; clauses are (pattern . body), and the value is in the variable subject. watch may wrap each clause's test.
(defun match-code (subject clauses env failure watch)
  (let* ((state (list* nil nil nil env)) (code (clauses-code state subject clauses 1 failure watch)))
    (scope (spares-of state) (list code))))

(defun literal-tests (datum place)
  (list (cond ((null datum) `(null ,place))
              ((number? datum) `(eq ,place ,datum))
              ((symbol? datum) `(eq ,place ',datum))
              (t `(equal ,place ',datum)))))

; choice is (tests . bindings).
(defun choice-code (choice shared)
  (let ((stores (map (lambda (binding)
                       `(set! ,(cadr binding) ,(or (cadr (find-variable (car binding) (cdr choice))) ''nil)))
                     shared)))
    (all-of (if stores `(,@(car choice) (begin ,@stores t)) (car choice)))))

(defun guard? (body)
  (let ((form (car body)))
    (and (pair? form) (one-of? (car form) if when) (pair? (cdr form)) (null (cddr form)))))

(defun scope (bindings body)
  (cond ((null body) ''nil)
        ((or bindings (cdr body)) `(let ,bindings . ,body))
        (t (car body))))

(defun unwatched (test number pattern names) test)

(defun match-clause (clause)
  (cond ((atom clause) (%malformed))
        ((one-of? (car clause) default else) (cons '_ (cdr clause)))
        ((and (eq (car clause) 'case) (pair? (cdr clause))) (cdr clause))
        (t (%malformed))))

(defmacro match (&env form &rest clauses)
  `(let ((value ,form)) ,(match-code `value (map match-clause clauses) &env `(%no-match value) unwatched)))

(defun lambda-clause (clause)
  (if (atom clause) (%malformed) (cons (items-pattern (%items (car clause))) (cdr clause))))

(defmacro match-lambda (&env &rest clauses)
  `(lambda value ,(match-code `value (map lambda-clause clauses) &env `(%no-match value) unwatched)))

; For the stepper: the first (pattern . form) inside these two that plainly do not fit, or nil.
(defun difference (pattern form)
  (let ((head (and (pair? pattern) (car pattern))))
    (cond ((member head '(list cons list*))
           (let next ((parts (cdr pattern)) (form form))
             (cond ((null parts) (and form (cons nil form)))
                   ((not (or (cdr parts) (eq head 'list))) (difference (car parts) form))
                   ((atom form) (cons (car parts) form))
                   (t (or (difference (car parts) (car form)) (next (cdr parts) (cdr form)))))))
          ((eq head 'quasiquote) (difference (template-pattern (cadr pattern)) form))
          ((eq head 'quote) (if (equal (cadr pattern) form) nil (cons pattern form)))
          ((or (null pattern) (number? pattern) (string? pattern) (keyword? pattern))
           (if (equal pattern form) nil (cons pattern form))))))

; fits is nil, or (names . values).
(defun clause-tried (fits number pattern form)
  (%watched (list* number pattern (if fits (vector fits) (difference pattern form))))
  fits)

(defmacro %clauses (&env &rest clauses)
  (match-code '%arguments clauses &env (list %misfit)
              (lambda (test number pattern names)
                (list clause-tried `(if ,test (list ',(map car names) . ,(map cadr names)))
                      number (list 'quote pattern) '%arguments))))
