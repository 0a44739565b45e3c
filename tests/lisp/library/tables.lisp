; paged only. Listing and shrinking maps and sets, below and above the size at which they get an index.
(let ((s #{1 2 3})) (remove! s 1) (remove! s 9) (list s (keys s) (set? s))) ;=> (#{2 3} (2 3) t)
(let ((m {a: 1})) (list (merge m {a: 2 b: 3}) (map->list m) (list->map '((x . 1))) (clear! (copy-map m)) m)) ;=> ({a: 2 b: 3} ((a: . 1)) {x 1} {} {a: 1})
(list (frequencies '(a b a)) (group-by odd? '(1 2 3))) ;=> ({a 2 b 1} {t (1 3) nil (2)})
(let ((h (make-hash-table))) (hash-table-set! h 'k nil) (list (call-with-values (lambda () (gethash 'k h)) list) (remhash 'k h) (remhash 'k h))) ;=> ((nil t) t nil)
(keys '(1)) ;=> error $05

(defun all-kinds () (list* "text" '(1 (2)) [1 2] {a: 1} 100000 'car 'word :key nil car (range 25)))
(define table (reduce (lambda (m key) (put! m key (list key))) {} (all-kinds)))
(begin (gc) (every (lambda (key) (equal (get table key) (list key))) (all-kinds))) ;=> t
(list (equal (keys table) (all-kinds)) (contains table 25) (equal table (list->map (reverse (map->list table))))) ;=> (t nil t)
(begin (remove! table 24) (remove! table "text") (remove! table 5) (put! table 5 'again) (list (length table) (last (keys table)) (get table 24))) ;=> (33 5 nil)
(list (clear! table) (put! table 1 2) (get table 1)) ;=> ({1 2} {1 2} 2)
(let ((quoted '{1 1 2 2 3 3 4 4 5 5 6 6 7 7 8 8 9 9})) (put! quoted 10 10) (remove! quoted 1) (vals quoted)) ;=> (2 3 4 5 6 7 8 9 10)

; Small tables compare addresses where that is enough.
(let ((m {a: 1 'b 2 3 4 "s" 5 100000 6 nil 7 '(c) 8})) (map (lambda (k) (get m k 0)) (list a: 'b 3 (str "s") (* 1000 100) nil (list 'c) 'z 1 2))) ;=> (1 2 4 5 6 7 8 0 0 0)
(let ((s #{'a 2 b:})) (map (lambda (k) (contains s k)) '(a 2 b: b 3))) ;=> (t t t nil nil)
(defmacro keyed-by-template () (let ((m (hash-map `name 1))) (list 'list (get m 'name) (get (hash-map 'name 2) `name))))
(keyed-by-template) ;=> (1 2)
