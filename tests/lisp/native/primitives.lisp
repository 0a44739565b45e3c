; Each primitive with a shortcut gives what bytecode gives, value or error, for each kind of operand: paged only, no gc-stress.
(defun outcome (f arguments) (try (apply f arguments) (catch e (str e))))
(defun outcomes (f cases) (map (lambda (arguments) (outcome f arguments)) cases))
(defun pairs (xs ys) (append-map (lambda (x) (map (lambda (y) (list x y)) ys)) xs))

; Redefining a function that native code calls empties the page, and an empty page gets the longer code.
(defun linked () 0)
(defun empty-the-page () (compile (eval '(lambda () (list (linked))))) (eval '(defun linked () 0)))

; The cases in which a function of a and b differs once it is native.
(defun differences (body cases)
  (native nil)
  (let* ((f (eval `(lambda (a b) ,body))) (expected (outcomes f cases)))
    (empty-the-page)
    (native 'always)
    (unless (compile f) (error "not translated"))
    (let ((got (outcomes f cases)))
      (native t)
      (filter-map (lambda (case x y) (if (equal x y) nil (list body case x y))) cases expected got))))
(defun check (shapes operators cases)
  (append-map (lambda (operator) (append-map (lambda (shape) (differences (subst operator 'op shape) cases)) shapes))
              operators))

(define edges '(0 1 -1 7 127 128 256 16383 16384 -16384 -16385 65536 2147483647 -2147483648 nil))
(define edge-pairs (pairs edges edges))
(check '((op a b)) '(+ - * / mod rem logand logior logxor < <= = eq) edge-pairs) ;=> nil
(set! edge-pairs nil)
(check '((op a b)) '(* / mod rem) (pairs '(181 255 8191 16383 46341 65535 16777216 2000000011) '(2 3 90 91 129 255 257 46340 65535 131072 196608))) ;=> nil
(check '((op a b)) '(ash) (pairs edges '(0 1 7 13 14 15 31 32 127 128 -1 -14 -15 -32 -128 -129 16384 x))) ;=> nil

; Operands in slots, in the accumulator and in the code, for a value and for a branch.
(define few '(0 1 -1 16383 -16384 16384 x))
(check '((list (op a b)) (list (op (car (list a)) (car (list b)))) (let ((f op)) (list (f a b)))) '(+ -) (pairs few few)) ;=> nil
(check '((if (op a b) 1 2) (if (not (op (car (list a)) (car (list b)))) 1 2) (let ((f op)) (list (f a b))))
       '(< > <= >= = eq) (pairs few few)) ;=> nil
(define singles (pairs '(0 1 -1 127 128 -128 16383 -16384 16384 -16385 2147483647 nil) '(0)))
(defun with-constants (shapes) (append-map (lambda (k) (subst k 'k shapes)) '(0 1 -1 128 16383 -16384)))
(check (with-constants '((list (op a k)) (list (op k a)))) '(+ -) singles) ;=> nil
(check (with-constants '((if (op a k) 1 2))) '(< > <= >= = eq) singles) ;=> nil

(define kinds (list nil t 0 5 70000 'a :k "" "ab" '(1) '(1 . 2) '((1) "ab") [] [1 2] {1 2} car))
(check '((list (op a)) (if (op a) 1 2) (let ((f op)) (list (f a))))
       '(car cdr cadr length reverse null not pair? number? symbol? atom zero? first rest) (pairs kinds '(0))) ;=> nil
(check '((list (op a b))) '(append) (pairs kinds '(nil 5 (1) [1] "x"))) ;=> nil
(check '(`(,@a ,@b) `(,@a . ,b) `[,@a ,b]) '(none) (pairs kinds '(nil 5 (1) [1]))) ;=> nil
(define copies (list nil 0 70000 'a "" "ab" "ac" (list 1) (cons 1 2) (list (list 1) (str "a" "b")) (vector 1 2) {1 2}))
(check '((list (op a b))) '(equal eq) (pairs kinds copies)) ;=> nil
(defun nested (n) (if (= n 0) nil (list (nested (- n 1)) n)))
(defun long-text (n last) (str (make-string n 97) last))
(check '((list (equal a b))) '(none)
       (append (map (lambda (n) (list (nested n) (nested n))) '(1 40 130))
               (list (list (range 300) (range 300)) (list (range 300) (range 301)))
               (append-map (lambda (n) (pairs (list (long-text n "x")) (list (long-text n "x") (long-text n "y"))))
                           '(0 248 249 250 251 255)))) ;=> nil
(define places (pairs (list nil 5 "" "ab" (long-text 300 "z") [] [1 2] (make-vector 200 7) '(1 2)) '(0 1 2 -1 199 200 300 301 -16384 70000 a)))
(check '((list (op a b))) '(vector-ref string-ref) places) ;=> nil
(check '((list (vector-set! a b 7) (vector-ref a b))) '(none) places) ;=> nil
(check '((let ((x (if (pair? a) (cons 1 2) a))) (list (op x b) x))) '(set-car! set-cdr!) (pairs kinds '(9))) ;=> nil

; Small operands have ways of their own.
(check '((op a b)) '(* / mod rem) (pairs '(0 1 2 63 126 127 128 200 255 5000 16383 -1 -7 -64 -200) '(0 1 2 3 7 64 100 127 128 1024 -2))) ;=> nil
(check '((op b)) '(length pair? number?) (pairs '(0) (list nil '(1 2) '(1 . 2) "" (make-string 300 65) [1] '#(1 2) {} 5 70000 'x))) ;=> nil
(define tables (list nil 5 '(1 a "ab" 70000) '(a . b) '((1 . 2) (a) ("ab" 3) ((1)) (70000 . 1) (nil . 4)) '(nil (a . 1)) '((1) . 2) [1 2]))
(check '((list (op a b))) '(assoc member) (pairs (list nil 1 2 'a "ab" 70000 '(1)) tables)) ;=> nil
(define small '(0 1 2 3 15 16 63 64 127 128 129 255 256))
(check '((op a b)) '(* mod rem /) (pairs small small)) ;=> nil

; Elements are read and written in line, with the operands taken from wherever they are.
(define seen nil)
(check '((list (op (car (list a)) b)) (list (op a (car (list b)))) (list (op a (+ b 1))) (+ 1 (op a b)) (if (< (op a b) 3) 1 2)
         (list (op a b) (op a b)) (let ((p (list a b))) (list (op (car p) (cadr p)))) (begin (set! seen a) (list (op seen b))))
       '(vector-ref string-ref) places) ;=> nil
(set! places nil)
(define indexes '(0 1 121 122 124 125 127 128 129 249 250 255 256 -1))
(check (map (lambda (k) `(list (op a ,k))) indexes) '(vector-ref string-ref)
       (pairs (list nil "a" [1] '#(1 2) (list->vector (range 126)) (list->vector (range 257)) (list->string (range 256))) '(0))) ;=> nil
(check '((list (op a b))) '(vector-ref string-ref)
       (pairs (list '#(1 2) (list->vector (range 128)) (list->vector (range 257)) (list->string (range 256))) indexes)) ;=> nil
(check '((list (vector-set! a b b) (vector-ref a b)) (list (vector-set! a 125 b) (vector-ref a 125))
         (list (vector-set! a (+ b 1) (list b)) (vector-ref a (+ b 1))) (list (vector-set! (car (list a)) b 'x) (vector-ref a b))
         (list (vector-ref a 0) (begin (set! a b) (vector-ref a 0))))
       '(none) (pairs (list 'a (make-vector 2 0) (make-vector 126 0) (make-vector 257 0)) indexes)) ;=> nil
(check '((let ((p (list (list 1) 2))) (list (op (car p) a) (op (cdr p) (cadr p)) (op p (+ b 16383)) (car p) (cdr p)))
         (list (op (cdr a) (cdr a)) b))
       '(set-car! set-cdr!) (pairs '(nil 5 (1)) '(0 1 x))) ;=> nil

; Tests of truth, and runs of comparisons with symbols.
(check '((if a 1 2) (if (not (car (list a))) 1 2) (if (null (begin (gensym) (list* a))) 1 2) (or (list* a) b) (and (list* a) b)
         (case a ((a b) 1) (5 2) (:k 3) (70000 4) ((nil) 5) ((t) 6) (else 7)) (if (= (length (list* a)) 0) 1 2))
       '(none) (pairs (list* 128 21 22 'b kinds) '(9))) ;=> nil

; Once the page has overflowed, the rest of a top-level form gets shorter code.
(defun overflow-the-page () (repeat 110 (compile (eval '(lambda () 0)))))
(begin (overflow-the-page)
       (check '((list (op a)) (list (op (car a))) (list (op (cdr (list 1 a)))) (op (list* a)) (if (op a) (op a) b)
                (let next ((x a) (n 300)) (if (= n 0) (op x) (next x (- n 1)))))
              '(car cdr cadr length) (pairs kinds '(9)))) ;=> nil
(begin (overflow-the-page)
       (check '((if (list* a) 1 2) (and (list* a) b) (case a (a 1) (:k 2) (else 3)) (list (vector-ref a b)) (list (string-ref a b)))
              '(none) (pairs (list* 128 21 22 kinds) '(0 2)))) ;=> nil

; equal on vectors that differ in one place, and on lists that are long or circular.
(defun changed (n i x) (let ((v (list->vector (range n)))) (vector-set! v i x) v))
(defun with-changes (n)
  (append-map (lambda (i) (list (list (changed n i 'a) (changed n i 'a)) (list (changed n i 300) (changed n i 428))
                                (list (changed n i (list 1)) (changed n i (list 1))) (list (changed n i "a") (changed n i 1))))
              (list 0 (- n 1))))
(append-map (lambda (n) (check '((list (equal a b))) '(none) (with-changes n))) '(1 124 125 126 253)) ;=> nil
(define vectors (list [] [1] [1 2] '#(1 2) '#(1 3) '#(1 2) (list [1] 2) (list [1] 3) (list [1] 2)))
(check '((list (equal a b))) '(none) (pairs vectors vectors)) ;=> nil
(defun circle () (let ((items (list 1 2))) (set-cdr! (cdr items) items) items))
(native 'always)
(defun same? (a b) (list (equal a b)))
(list (same? (range 600) (range 600)) (same? (range 600) (range 601)) (same? '(1 (2) 3) '(1 (2) 4))) ;=> ((t) (nil) (nil))
(same? (circle) (circle)) ;=> error $05
