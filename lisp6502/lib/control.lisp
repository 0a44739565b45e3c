; Conditionals, bindings and loops. Their templates use value, next and limit, which hygiene keeps from the caller,
; and never a bare nil, which a user may have made a macro. They end lists with ". ,x", which is shorter than ,@x.

(defmacro progn body `(begin . ,body))
(define do progn)

(defmacro when (test &body body) `(if ,test ,(one-form body)))
(defmacro unless (test &body body) `(if (not ,test) ,(one-form body)))
(define when-not unless)
(defmacro if-not (test then &optional else) `(if (not ,test) ,then ,else))

(defun logic-form (forms is-and)
  (if (cdr forms)
      (let ((branches (list `value (logic-form (cdr forms) is-and))))
        `(let ((value ,(car forms))) (if value . ,(if is-and (reverse branches) branches))))
      (car forms)))
(defmacro and forms (if forms (logic-form forms t) t))
(defmacro or forms (logic-form forms nil))
(defmacro xor (a b) `(let ((value ,a) (next ,b)) (if value (if next 'nil value) next)))

; (a 1 b 2) as ((a 1) (b 2))
(defun pair-up (items)
  (if items
      (if (cdr items) (cons (list (car items) (cadr items)) (pair-up (cddr items))) (%malformed))))

; A list of no forms or one: the ifs that try the clauses in turn.
(defun clause-forms (clauses)
  (if clauses
      (let ((test (caar clauses)) (body (cdar clauses)) (more (clause-forms (cdr clauses))))
        (list (if (%is-word (car body) '=>)
                  `(let ((value ,test)) (if value (,(cadr body) value) . ,more))
                  (if (or (eq test t) (%is-word test 'else))
                      (if body (one-form body) t)
                      (if (null body) `(or ,test . ,more) `(if ,test ,(one-form body) . ,more))))))))

(defmacro cond clauses (car (clause-forms (if (filter atom clauses) (pair-up clauses) clauses))))

(defun key-test (key) (if (string? key) `(equal value ,key) `(eq value ',key)))

(defun case-clause (clause)
  (if (atom clause) (%malformed))
  (let ((keys (car clause)))
    (cons (cond ((or (%is-word keys 'else) (member keys '(otherwise t _))) t)
                ((atom keys) (key-test keys))
                ((and (eq (car keys) 'quote) (cdr keys)) (key-test (cadr keys)))
                (t `(or . ,(map key-test keys))))
          (cond ((%is-word (cadr clause) '=>) `((,(caddr clause) value)))
                ((cdr clause))
                (t '('nil))))))

(defmacro case (form &rest clauses)
  `(let ((value ,form)) ,(car (clause-forms (map case-clause clauses)))))

; Bindings, flat or not, as a list of (name value).
(defun binding-list (bindings)
  (let ((items (%items bindings)))
    (cond ((not (list? items)) (%malformed))
          ((symbol? (car items)) (pair-up items))
          (t (map (lambda (item)
                    (let ((item (%items item)))
                      (if (or (atom item) (cddr item)) (%malformed) (list (car item) (cadr item)))))
                  items)))))

(defmacro let* (bindings &body body)
  `(let ,(reduce append nil (binding-list bindings)) . ,body))

(defmacro letrec (bindings &body body)
  `(let () ,@(map (lambda (binding) (cons `define binding)) (binding-list bindings)) (let () . ,body)))

(defmacro fn (first &rest more)
  (if (and (symbol? first) (cdr more))
      `(define ,first (lambda . ,more))
      `(lambda ,first . ,more)))

(defmacro if-let (bindings then &optional else)
  (let ((binding (car (binding-list bindings))))
    `(let ((value ,(cadr binding))) (if value (let ((,(car binding) value)) ,then) ,else))))
(defmacro when-let (bindings &body body) `(if-let ,bindings ,(one-form body)))

(defmacro while (test &body body) `(let next () (if ,test (begin ,@body (next)))))

(defmacro dotimes ((name count &rest result) &body body)
  `(let ((limit ,count))
     (let next ((,name 0))
       (if (< ,name limit) (begin ,@body (next (+ ,name 1))) . ,result))))

(defmacro repeat (count &body body) `(dotimes (value ,count) . ,body))

(defmacro dolist ((name items &rest result) &body body)
  `(let next ((value ,items))
     (if value (let ((,name (car value))) ,@body (next (cdr value))) . ,result)))

; loop and recur meet through a name that hygiene leaves alone.
(defmacro loop (bindings &body body)
  `(let* ,bindings
     (let ,'%recur ,(map (lambda (binding) (list (car binding) (car binding))) (binding-list bindings)) . ,body)))
(defmacro recur forms (cons '%recur forms))

(defmacro try forms
  (let* ((backwards (reverse forms)) (clause (car backwards)))
    (if (and (pair? clause) (eq (car clause) 'catch))
        `(%try (lambda () ,(one-form (reverse (cdr backwards))))
               (lambda (,(cadr clause)) ,(one-form (cddr clause))))
        (%malformed))))

(defun call/ec (function)
  (let ((tag (list nil)))
    (%catch tag (lambda () (function (lambda (&optional result) (%throw tag result)))))))
