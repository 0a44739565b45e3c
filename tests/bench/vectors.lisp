; Vectors: a sieve, and an insertion sort.
; At most 6600000 cycles.
(defun count-primes (limit)
  (let ((crossed (make-vector limit nil)) (count 0))
    (for (n 2 limit)
      (unless (vector-ref crossed n)
        (set! count (+ count 1))
        (for (multiple (+ n n) limit n) (vector-set! crossed multiple t))))
    count))

(defun sort-in-place (items)
  (for (i 1 (length items))
    (let ((item (vector-ref items i)))
      (let next ((at i))
        (if (and (> at 0) (< item (vector-ref items (- at 1))))
            (begin (vector-set! items at (vector-ref items (- at 1))) (next (- at 1)))
            (vector-set! items at item)))))
  items)

(defun shuffled (size) (list->vector (map (lambda (i) (mod (* i 37) size)) (range size))))

(list (count-primes 3000) (equal (sort-in-place (shuffled 120)) (list->vector (range 120)))) ;=> (430 t)
