; What native code holds outside its frame survives a collection, and an alias is still its symbol: paged only.
(native 'always)
(define table (vector 0 0 0))
(defun store-sum (n) (vector-set! table 1 (+ n 16383)))
(list (store-sum 0) (store-sum 1) table) ;=> (16383 16384 [0 16384 0])
(defun store-in-first (boxes n) (set-car! (car boxes) (+ n 16383)) boxes)
(store-in-first (list (list 0)) 5) ;=> ((16388))
(defun at-sum (rows n) (vector-ref (car rows) (- n 16383)))
(at-sum (list (vector 'a 'b)) 16384) ;=> b
(defun relink (pair n) (set-cdr! pair (+ n 16383)) (set-car! pair (list n)) (list (car pair) (cdr pair)))
(relink (cons 1 2) 9) ;=> ((9) 16392)
(defun counter (n) (lambda () (set! n (+ n 16383)) (set! n (+ n 1)) (list n n)))
((counter 1)) ;=> (16385 16385)

(defun kind (x) (case x (one 1) (two 2) (3 'three) (else 'other)))
(defmacro kinds-of-aliases () (list 'quote (map kind `(one two 3 four))))
(kinds-of-aliases) ;=> (1 2 three other)
