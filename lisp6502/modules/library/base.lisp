; The paged ROMs' own forms of a few built-ins, and what the other modules of the library stand on.

; Shared modules ask whether this is a macro, to tell which kind of ROM they are compiled for.
(defmacro %paged () t)

(defun %out-of-range (x) (%raise x @error_number_range))

(defun member (x items)
  (let next ((items (%skip-items x items)))
    (cond ((pair? items) (if (equal x (car items)) items (next (cdr items))))
          ((null items) nil)
          (t (next (vector-items items))))))

(defun assoc (key items)
  (let next ((items (%skip-keys key items)))
    (cond ((pair? items) (if (equal key (caar items)) (car items) (next (cdr items))))
          ((null items) nil)
          (t (next (vector-items items))))))

; Up to three numbers need no list.
(defmacro define-extreme (name beats)
  `(defun ,name (a &optional (b a) (c b) &rest more)
     (let next ((best (if (,beats b a) b a)) (other c) (more more))
       (let ((best (if (,beats other best) other best)))
         (if more (next best (car more) (cdr more)) best)))))
(define-extreme min <)
(define-extreme max >)

(defun vector-items (x) (if (vector? x) (vector->list x) (car x)))

(defmacro dolist ((name items &rest result) &body body)
  `(let next ((value (%items ,items)))
     (if value (let ((,name (car value))) ,@body (next (cdr value))) . ,result)))

; A throw stops at a catch whose tag is 0, and gives it (tag . value).
(defun %finally (thunk cleanup)
  (let* ((ending :threw)
         (result (%catch 0 (lambda ()
                             (%try (lambda () (let ((result (thunk))) (set! ending :returned) result))
                                   (lambda (failure) (set! ending :failed) failure)))))
         (all-values (%field '%values @SYMBOL_VALUE)))
    (cleanup)
    (%set-field '%values @SYMBOL_VALUE all-values)
    (case ending
      (:returned result)
      (:failed (error result))
      (else (%throw (car result) (cdr result))))))

(defun clause? (form word) (and (pair? form) (eq (car form) word)))

(defmacro try forms
  (let* ((backwards (reverse forms)) (clause (car backwards)) (before (reverse (cdr backwards))))
    (cond ((clause? clause 'catch)
           `(%try (lambda () ,(one-form before)) (lambda (,(cadr clause)) ,(one-form (cddr clause)))))
          ((clause? clause 'finally)
           `(%finally (lambda () ,(if (clause? (cadr backwards) 'catch) `(try . ,before) (one-form before)))
                      (lambda () ,(one-form (cdr clause)))))
          (t (%malformed)))))

; What a call does whose function turns out to be a macro.
(defun %call-macro (x macro)
  (case (and (eq (%field macro @MACRO_ENV) 0) (%field macro @MACRO_NAME))
    (inc (inc x))
    (dec (dec x))
    (square (square x))
    (else (%raise macro @error_number_not_function))))

; Negative, 0 or positive, as one string or name comes before another, is the same, or comes after it.
(defun %compare-text (a b) (%string-order (if (string? a) a (name a)) (if (string? b) b (name b))))
