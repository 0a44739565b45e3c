; Symbolic algebra and a stack machine, written with match and macros of clauses.

(defmacro defrules (name &rest rules)
  `(defun ,name (form)
     (match form
       ,@(map (lambda (rule) `(case ,(car rule) ,(caddr rule))) rules)
       (default form))))

(defmacro bump!
  ((list name) `(bump! ,name 1))
  ((list name by) `(set! ,name (+ ,name ,by))))

(defmacro fixpoint ((name start) &body body)
  `(let again ((,name ,start))
     (let ((better (begin ,@body)))
       (if (equal better ,name) better (again better)))))

(defrules tidy-sum
  ((list '+ 0 x) => x)
  ((list '+ x 0) => x)
  ((list '+ x x) => (list '* 2 x)))

(defrules tidy-product
  ((list '* 0 _) => 0)
  ((list '* _ 0) => 0)
  ((list '* 1 x) => x)
  ((list '* x 1) => x))

(define rewrites 0)

(defun fold-numbers (form)
  (match form
    (case (list op a b) (if (and (number? a) (number? b)))
      (bump! rewrites)
      (case op
        ((+) (+ a b))
        ((-) (- a b))
        ((*) (* a b))
        (else form)))
    (default form)))

(defun simplify (form)
  (fixpoint (form form)
    (-> (if (pair? form) (cons (car form) (map simplify (cdr form))) form)
        fold-numbers
        tidy-sum
        tidy-product)))

(defun derive (form x)
  (match form
    (case `(+ ,a ,b) `(+ ,(derive a x) ,(derive b x)))
    (case `(- ,a ,b) `(- ,(derive a x) ,(derive b x)))
    (case `(* ,a ,b) `(+ (* ,a ,(derive b x)) (* ,(derive a x) ,b)))
    (case name (if (eq name x)) 1)
    (default 0)))

(defun free-names (form)
  (match form
    (case (cons _ operands) (reduce append nil (map free-names operands)))
    (case name (if (symbol? name)) (list name))
    (default nil)))

(defun translate (form)
  (match form
    (case n (if (number? n)) (list (list 'push n)))
    (case (list (| '+ '- '*) a b) (append (translate a) (translate b) (list (list (car form)))))
    (default (list (list 'load form)))))

(define peephole
  (match-lambda
    ((nil) nil)
    (([['push 0] ['+] & more]) (peephole more))
    (([first & more]) (cons first (peephole more)))))

(defun execute (code names)
  (let ((stack nil))
    (for (step code)
      (match step
        (case ['push n] (push n stack))
        (case ['load name] (push (get names name) stack))
        (case [op]
          (let* ((b (pop stack)) (a (pop stack)))
            (push (fold-numbers (list op a b)) stack)))))
    (car stack)))

(defun show (form)
  (match form
    (case (list op a b) (str "(" (show a) " " op " " (show b) ")"))
    (default (str form))))

(defun table (form from to)
  (let ((rows nil) (code (->> form simplify translate peephole)))
    (for (x from to)
      (push (execute code (hash-map 'x x)) rows))
    (reverse rows)))

(defun depth (form)
  (if-let [operands (and (pair? form) (cdr form))]
    (inc (apply max (map depth operands)))
    0))

(show (simplify (derive '(* x x) 'x))) ;=> "(2 * x)"
