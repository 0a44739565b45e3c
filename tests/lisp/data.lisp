; Lists, vectors, strings, and the machine.
(list (append) (append nil) (append '(1) 2) (list* 1) (reverse nil) (last nil) (nth 5 '(1))) ;=> (nil nil (1 . 2) 1 nil nil nil)
(append 1 '(2)) ;=> error $05
(length '(1 . 2)) ;=> error $05
(nth -1 '(1)) ;=> error $05
(list (range 0) (range 2 5) (range 5 0 -2) (map + [1 2] '(10 20 30)) (filter odd? [1 2 3])) ;=> (nil (2 3 4) (5 3 1) (11 22) (1 3))
(list (cadar '((1 2))) (cdddr '(1 2 3 4)) (map caddr '((1 2 3))) (cdar '((1 . 2)))) ;=> (2 (4) (3) 2)
(set-car! nil 1) ;=> error $05
(list (equal [1 [2]] [1 [2]]) (equal [1] [1 2]) (equal "ab" "ac") (equal '(1 . 2) '(1 2)) (equal 70000 70000)) ;=> (t nil nil nil t)
(list (symbol? :a) (keyword? 'a:) (keyword? t) (keyword? ':) (function? car) (function? when) (list? nil) (atom [])) ;=> (t t nil nil t nil t t)

(let ((v (make-vector 3))) (vector-set! v 2 'x) (list v (vector->list v) (list->vector '(1)) (vector))) ;=> ([nil nil x] (nil nil x) [1] [])
(vector-ref [1] -1) ;=> error $05
(vector-ref [1] 100000) ;=> error $05
(vector-ref '(1) 0) ;=> error $05
(make-vector -1) ;=> error $05
(make-vector 100000) ;=> error $07
(map (lambda (n) (let ((v (make-vector n 7))) (vector-ref v (- n 1)))) '(1 255 256 257)) ;=> (7 7 7 7)

(list (substring "hello" 2) (substring "hello" 5 5) (str "a" '("b") nil) (name nil) (list->string '(104 105))) ;=> ("llo" "" "a(\"b\")nil" "nil" "hi")
(substring "hello" 3 2) ;=> error $05
(substring "hello" 0 6) ;=> error $05
(string-ref "a" 1) ;=> error $05
(string-ref "a" -1) ;=> error $05
(list (intern "nil") (eq (intern "Big") 'big) (keyword? (intern ":k"))) ;=> (nil nil t)

; ADC #1, INX, TAY, RTS
(for-each poke (range $200 $205) '($69 1 $E8 $A8 $60))
(let ((registers (sys $200 4 9))) (list (car registers) (cadr registers) (caddr registers))) ;=> (5 10 5)
(poke $200 256) ;=> error $05
(peek 65536) ;=> error $05

(map (lambda (x) (case x ((quote) 1) ('a 2) ("s" 3) ((nil) 4) (otherwise 5))) '(quote a "s" nil b)) ;=> (1 2 3 4 5)
(map (lambda (n) (equal (vector->list (apply vector (range n))) (range n))) '(0 1 2 3 125 126)) ;=> (t t t t t t)
