; Arithmetic, through variables so that nothing is folded, across the edge between small and boxed integers.
(defun both (f a b) (list (f a b) (f b a)))
(defun add (a b) (+ a b))
(defun subtract (a b) (- a b))
(list (add 16383 1) (add -16384 -1) (add 16384 -1) (subtract 0 -16384) (subtract -16384 1)) ;=> (16384 -16385 16383 16384 -16385)
(let ((n 16383)) (list (+ n 1) (- n -1) (- n -16384) (+ 1 n n 1))) ;=> (16384 16384 32767 32768)
(add 2147483647 1) ;=> error $06
(subtract -2147483648 1) ;=> error $06
(- -2147483648) ;=> error $06
(list (both * 127 129) (both * 128 128) (both * -3 7) (both * 0 100000) (both * -65536 32768)) ;=> ((16383 16383) (16384 16384) (-21 -21) (0 0) (-2147483648 -2147483648))
(both * 65536 32768) ;=> error $06
(list (both / 200 7) (both / 16383 -2) (both / 1000000 1000)) ;=> ((28 0) (-8191 0) (1000 0))
(/ -2147483648 -1) ;=> error $06
(list (rem -2147483648 -1) (both mod 100000 -7) (both rem 100000 -7) (both mod 12 4)) ;=> (0 (-2 99993) (5 -7) (0 4))
(mod 1 0) ;=> error $06
(list (logand) (logior) (logand -1 100000) (logxor -1 5) (logior 1 2 65536) (lognot 100000)) ;=> (-1 0 100000 -6 65539 -100001)
(list (ash -1 31) (ash -1 -100) (ash 0 1000) (ash 100000 -3) (ash 5 0)) ;=> (-2147483648 -1 0 12500 5)
(ash 1 31) ;=> error $06
(defun order (a b) (list (if (< a b) '<) (if (<= a b) '<=) (if (= a b) '=) (if (>= a b) '>=) (if (> a b) '>)))
(list (order -1 1) (order 16383 -16384) (order 100000 100000) (order -100000 5)) ;=> ((< <= nil nil nil) (nil nil nil >= >) (nil <= = >= nil) (< <= nil nil nil))
(let ((n 5)) (list (if (< 3 n) 1 0) (if (> 3 n) 1 0) (if (<= 5 n) 1 0) (if (zero? n) 1 0))) ;=> (1 0 1 0)
(list (< 1) (> 3 2 1) (= 1 1 2) (zero? 0) (zero? 65536)) ;=> (t t nil t nil)
(order 1 'a) ;=> error $05
(< 2 1 'a) ;=> error $05
(zero? nil) ;=> error $05
(list (min 3) (max -1 -100000) (abs -100000) (even? -2) (odd? -3) (odd? 65537)) ;=> (3 -1 100000 t t t)
(let ((seen (map (lambda (i) (random 3)) (range 30)))) (list (apply min seen) (apply max seen))) ;=> (0 2)
(random 0) ;=> error $06

; Folding leaves an error to run time.
(defun later () (/ 1 0)) ;=> later
(later) ;=> error $06
(defimmediate folded () (let ((value (peek-quote))) (unpush) (emit-lit (list 'folded value))))
(folded (+ 1 (* 2 3))) ;=> (folded 7)

; Long sums, on both sides of the most that are added as fixnums.
(map (lambda (n) (apply + (map (lambda (i) 16383) (range n)))) '(3 127 128 129 255)) ;=> (49149 2080641 2097024 2113407 4177665)
(map (lambda (n) (apply + (map (lambda (i) -16384) (range n)))) '(3 127 128 129)) ;=> (-49152 -2080768 -2097152 -2113536)
(list (apply + (range -60 60)) (apply + '(1 -1 0)) (apply + '(70000 1 2)) (apply + '(1 70000 2)) (apply + '(1 2 70000))) ;=> (-60 0 70003 70003 70003)
(apply + '(1 a 2)) ;=> error $05
