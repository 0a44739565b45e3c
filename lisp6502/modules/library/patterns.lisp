; What match and syntax-rules need only in the paged ROMs: repetition at run time, and warnings.

(defun %warn parts (%text-operation (apply str parts) nil @WARN_OPERATION))

; Raise $0F for the macro call, with a hint for its report.
(defun %refuse parts
  (%set-field '%reason @SYMBOL_VALUE (cons (%register @macro_form) (apply str parts)))
  (%malformed))

(define %mentions? %holds)

; Match all but the last few items. fit gives an item's count values after a t, or nil.
; The result is the items left, then for each variable a list of its values; or nil.
(defun %match-each (items few count fit)
  (let next ((left (- (let measure ((items items) (n 0)) (if (pair? items) (measure (cdr items) (+ n 1)) n)) few))
             (items items)
             (columns (map not (range 1 (+ count 1)))))
    (if (<= left 0)
        (cons items (map reverse columns))
        (when-let [row (fit (car items))] (next (- left 1) (cdr items) (map cons (cdr row) columns))))))

; t matches only itself, which is a slip where the result uses it, or where it stands for a list's tail.
(defun slip? (part result)
  (let ((items (%items part)))
    (and (pair? items)
         (not (member (car items) '(quote quasiquote ?)))
         (or (eq (cdr items) t)
             (and (member (car items) '(cons list* &))
                  (or (equal (cdr items) '(t)) (and (pair? (cdr items)) (equal (cddr items) '(t)))))
             (and (eq (car items) t) (%mentions? result t))
             (slip? (car items) result)
             (slip? (cdr items) result)))))

(defun %check-for-t (pattern result)
  (when (and (%mentions? pattern t) (slip? pattern result))
    (%warn "t in the pattern " (%text-operation pattern nil @WRITTEN_OPERATION)
           " is the constant true and no variable; give it another name")))

; Calls the function on each part of the tree that the dots follow, outermost only.
(defun each-repeated (function tree dots)
  (let next ((items (%items tree)))
    (when (and (pair? items) (not (eq (car items) dots)))
      (if (and (pair? (cdr items)) (eq (cadr items) dots))
          (begin (function (car items)) (next (cddr items)))
          (begin (when (pair? (%items (car items))) (each-repeated function (car items) dots))
                 (next (cdr items)))))))

(defun shares-name? (tree other dots)
  (let ((items (%items tree)))
    (if (pair? items)
        (or (shares-name? (car items) other dots) (shares-name? (cdr items) other dots))
        (and (symbol? items) (not (eq items dots)) (%mentions? other items)))))

; Refuses a template that repeats a part in which no name is repeated by the pattern.
(defun %check-repeats (pattern template dots)
  (let ((repeated nil))
    (each-repeated (lambda (part) (push part repeated)) pattern dots)
    (each-repeated (lambda (part)
                     (unless (shares-name? part repeated dots)
                       (%refuse dots " follows " (%text-operation part nil @WRITTEN_OPERATION)
                                " in the template, but no name of it in the pattern")))
                   template dots)))
