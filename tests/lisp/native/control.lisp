; Calls, closures and escapes in native code: paged only.
(native 'always) ;=> always

(defun optional (a &optional (b (+ a 1)) c &rest more) (list a b c more))
(defun call-optional () (list (optional 1) (optional 1 5) (optional 1 5 6) (optional 1 5 6 7 8)))
(list (call-optional) (equal (call-optional) (call-optional))) ;=> (((1 2 nil nil) (1 5 nil nil) (1 5 6 nil) (1 5 6 (7 8))) t)
(defun all (&rest items) items)
(defun spread (n) (length (apply all 'a 'b (range n))))
(map spread '(0 1 21 22 23 24 25 40)) ;=> (2 3 23 24 25 26 27 42)
(defun call (f &rest arguments) (list (apply f arguments)))
(call optional) ;=> error $04
(call car 1 2) ;=> error $04
(call apply + '(1 2)) ;=> (3)
(defun keyed (&key (a 1) (b a)) (list a b))
(list (call keyed) (call keyed :a 2) (call keyed :b 3)) ;=> (((1 1)) ((2 2)) ((1 3)))

(defun counter (n) (lambda (&optional (step 1)) (set! n (+ n step))))
(let ((a (counter 16381)) (b (counter 0))) (list (a) (b 5) (a) (a) (a -2) (b))) ;=> (16382 5 16383 16384 16382 6)
(defun capture (a b c) (lambda (d) (lambda () (list a b c d))))
(((capture (list 1) "b" 70000) [4])) ;=> ((1) "b" 70000 [4])
(defun order (a) (list a (set! a (+ a 1)) a (+ a (begin (set! a 10) a)) (cons a (set! a 0))))
(order 1) ;=> (1 2 2 12 (10 . 0))
(defun rotate (n a b c) (if (= n 0) (list a b c) (rotate (- n 1) b c a)))
(rotate 4 1 2 3) ;=> (2 3 1)
(defun narrow (n) (if (= n 0) 'done (wide (- n 1) 1 2 3 4)))
(defun wide (n a b c d) (if (= (+ a d) (+ b c)) (narrow n) 'wrong))
(narrow 3) ;=> done
(defun walk (x) (list (car x) (begin (set! x (cdr x)) (car x)) (begin (set-car! x 9) (car x))))
(walk (list 1 2)) ;=> (1 2 9)

; A running function is replaced, and so is one that it calls.
(defun callee () 1)
(defun caller () (list (callee) (begin (eval '(defun callee () 2)) (callee)) (begin (set! callee (lambda () 3)) (callee))))
(list (caller) (caller)) ;=> ((1 2 3) (3 2 3))
(defun self (n) (when (= n 2) (set! self (lambda (n) (list 'new n)))) (cons n (self (+ n 1))))
(self 0) ;=> (0 1 2 new 3)
(defun looping (n) (when (= n 2) (set! looping list)) (looping (+ n 1)))
(looping 0) ;=> (3)
(defun early () (list (late)))
(early) ;=> error $02
(defun late () 'here)
(early) ;=> (here)
(defun late (x) x)
(early) ;=> error $04
(define late 5)
(early) ;=> error
(define late list)
(early) ;=> (nil)
(define changing 1)
(defun read-changing () changing)
(list (read-changing) (begin (set! changing car) (eq car (read-changing))) (begin (set! changing 2) (read-changing))) ;=> (1 t 2)

(defun down (n thunk) (if (= n 0) (thunk) (+ 1 (down (- n 1) thunk))))
(down 3 (lambda () (try (down 4 (lambda () (car 5))) (catch e 10)))) ;=> 13
(down 3 (lambda () (call/ec (lambda (k) (down 90 (lambda () (k 20))))))) ;=> 23
(define again nil)
(define seen nil)
(defun reenter ()
  (let ((value (down 5 (lambda () (call/cc (lambda (k) (set! again k) 0))))))
    (push value seen)
    (eval '(defun callee () 4))
    (if (< (length seen) 3) (again (* 10 (length seen))) seen)))
(reenter) ;=> (25 15 5)

; A call through a variable finds the right code after functions have moved, and others have taken their places.
(defun call-each (functions) (map (lambda (f) (list (f))) functions))
(defun numbered (i) (eval `(lambda () ,i)))
(map (lambda (i) (gc) (call-each (list (numbered i) (numbered (- i))))) '(1 2 3)) ;=> (((1) (-1)) ((2) (-2)) ((3) (-3)))

; A pair that is being read moves while a sum is boxed.
(defun sums (p) (list (+ (car p) 70000) (+ (cdr p) 70000) (car p) (cdr p)))
(sums (cons 70000 1)) ;=> (140000 70001 70000 1)
(defun boxed (a b) (list (* a b) (/ a b) (mod a b) (logxor a b) (ash a 3) (- a b) (< a b)))
(boxed 100000 20000) ;=> (2000000000 5 0 116864 800000 80000 nil)
(defun texts (s) (list (substring s 1 3) (str s s) (list->string (list 97 98)) (assoc s (list (list "x") (list (str s) 1)))))
(texts "word") ;=> ("or" "wordword" "ab" ("word" 1))
(defun lists (l) (list (append l l) (reverse l) `(,@l 0) (make-vector 2 l) (member 2 l)))
(lists (list 1 2)) ;=> ((1 2 1 2) (2 1) (1 2 0) [(1 2) (1 2)] (2))

; A constant is one object, however its function runs.
(defun constant () '(1 "two" [3]))
(list (eq (constant) (begin (gc) (constant))) (constant)) ;=> (t (1 "two" [3]))

(dialect 'cl)
(defun zero-is-true (x) (if x 'yes 'no))
(list (zero-is-true 0) (zero-is-true nil)) ;=> (yes no)

(dialect nil)

; A direct call fills in the parameters that it has no arguments for, whether or not the callee is native yet.
(defun none-needed (&optional (a 1) (b 2) &rest more) (list a b more))
(defun tail-calls (n) (case n (0 (none-needed)) (1 (none-needed n)) (2 (none-needed n n)) (else (none-needed n n n n))))
(repeat 3 (print (map tail-calls '(0 1 2 3))))
;>> ((1 2 nil) (1 2 nil) (2 2 nil) (3 3 (3 3)))
;>> ((1 2 nil) (1 2 nil) (2 2 nil) (3 3 (3 3)))
;>> ((1 2 nil) (1 2 nil) (2 2 nil) (3 3 (3 3)))
;=> nil
(defun count-down (n &optional (last 'none)) (cond ((= n 0) last) ((odd? n) (count-down (- n 1) n)) (t (count-down (- n 1)))))
(count-down 1000) ;=> 1
(defun too-few () (list (count-down)))
(too-few) ;=> error $04
(let ((sum 0)) (dotimes (i 300 sum) (set! sum (+ sum (apply + (all i 1 2)))))) ;=> 45750

; Frames of several sites and sizes, in runs and in turn, are spilled together.
(defun zigzag (n)
  (cond ((= n 0) nil)
        ((< (mod n 7) 3) (cons n (zigzag (- n 1))))
        ((odd? n) (let ((a n) (b (- n 1))) (cons a (zagzig b a))))
        (t (append (list n) (zigzag (- n 1))))))
(defun zagzig (n before) (let ((rest (zigzag n))) (if (= before (+ n 1)) rest 'lost)))
(equal (zigzag 300) (range 300 0 -1)) ;=> t

; Making the rest list may freeze the constant, by a far call.
(defun first-of (a &rest more) a)
(defun spread-constant () (apply first-of '(9 8 7 6 5)))
(defun pass-on (function) (function (car '(9 8)) 8 7))
(let ((all nil)) (dotimes (i 4) (push (list (spread-constant) (pass-on first-of)) all)) all) ;=> ((9 9) (9 9) (9 9) (9 9))
