; Watching the expander, and what `lisp6502 expand` does with each form.

; The trace hook gets a step's macro, call and result, and returns the result.

(defun macroexpand-trace (form &optional env)
  (let ((outer (%register @trace_hook)) (steps nil))
    (%register @trace_hook (lambda (name before after)
                             (push (list name (peek @MACRO_DEPTH) before after) steps)
                             after))
    (try (macroexpand-all form env)
         (catch failure (%register @trace_hook outer) (error failure)))
    (%register @trace_hook outer)
    (reverse steps)))

(defun show-step (name before after)
  (repeat (- (peek @MACRO_DEPTH) 1) (display "  "))
  (write before)
  (display " => ")
  (write after)
  (newline)
  after)

(defun trace-macros on
  (if on (%register @trace_hook (if (car on) show-step)))
  (function? (%register @trace_hook)))

(defmacro visible (names) (if (macro? '%paged) `(%visible-names ,names) names))

(defun macros ()
  (let ((names nil))
    (dotimes (group @SYMBOL_GROUPS (sort (visible names)))
      (dolist (name (%symbols group))
        (when (and (macro? name) (not (eq name '%clauses))) (push name names))))))

(defun headed? (form heads) (and (pair? form) (member (car form) heads)))

; Whether evaluating the form can do nothing but make a value.
(defun harmless? (form)
  (cond ((atom form) (or (atom (%items form)) (all-harmless? form)))
        ((headed? form '(lambda fn match-lambda quote)))
        ((headed? form '(+ - * / list cons vector make-vector hash-map hash-set empty-map empty-set str range))
         (all-harmless? (cdr form)))))

(defun all-harmless? (forms) (not (member nil (map harmless? forms))))

; Evaluate the definitions in a top-level form, and its orders to the expander. After one step, some are still macros.
(defun take-effect (form)
  (cond ((headed? form '(begin progn do)) (for-each take-effect (cdr form)))
        ((headed? form '(defun defmacro macro define-macro define-syntax defsyntax fn
                         defimmediate %define-immediate require hygiene macro-depth-limit dialect))
         (eval form))
        ((headed? form '(define var))
         (cond ((pair? (cadr form)) (eval form))
               ; It may use a variable whose own definition was not harmless.
               ((harmless? (caddr form)) (try (eval form) (catch failure nil)))))
        (t (if-paged (take-dialects-effect form)))))

; What the definitions of cl and lfe expand to.
(if-paged
 (defun take-dialects-effect (form)
   (cond ((headed? form '(%declare-special %define-writer %define-place %define-structure %define-type %define-slot
                          %add-arity))
          (eval form))
         ((and (headed? form '(%define-constant set)) (headed? (cadr form) '(quote)) (harmless? (caddr form)))
          (try (eval form) (catch failure nil)))
         ((and (headed? form '(if)) (headed? (cadr form) '(%has-value?)) (not (eval (cadr form))))
          (take-effect (last form))))))

; A copy in which each name that is not quoted is an occurrence, so that the host can follow it; or nil if all are.
; In a template, ',x is not quoted.
(defun with-occurrences (form)
  (cond ((pair? form)
         (if (and (%identical (car form) 'quote) (not (and (pair? (cdr form)) (headed? (cadr form) '(unquote)))))
             nil
             (items-with-occurrences form)))
        ((<= @TYPE_VECTOR (%type form) @TYPE_SET)
         (when-let [items (items-with-occurrences (%items form))] (%close (%type form) items)))
        (t (%occurrence form))))

(defun items-with-occurrences (items)
  (if (pair? items)
      (let ((head (with-occurrences (car items))) (tail (items-with-occurrences (cdr items))))
        (and (or head tail) (cons (or head (car items)) (or tail (cdr items)))))
      (with-occurrences items)))

(defun track (form) (%tracked (or (with-occurrences form) form)))

; Not the steps that a macro asks for, nor those of code that is being compiled.
(defun track-step (name before after)
  (if (and (= (peek @EXPAND_FLAG) 0) (>= (peek @expand_mode) @MODE_PLAIN)) (track after) after))

(defun tracked-expansion (form)
  (let ((outer (%register @trace_hook)))
    (%register @trace_hook track-step)
    (let ((expansion (macroexpand-all (track form))))
      (%register @trace_hook outer)
      expansion)))

(defun %expand-form (form once)
  (if (headed? form '(begin))
      (cons 'begin (map (lambda (form) (%expand-form form once)) (cdr form)))
      (let ((expansion (if once (macroexpand-1 form) (tracked-expansion form))))
        (take-effect expansion)
        expansion)))
