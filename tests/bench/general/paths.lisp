; Shortest paths, with lists in a vector.
(define n 60)
(define edges (make-vector n nil))
(dotimes (i n) (dotimes (k 4) (vector-set! edges i (cons (cons (mod (+ (* i 7) (* k k 5) 1) n) (+ 1 (mod (* i (+ k 3)) 9))) (vector-ref edges i)))))
(defun enqueue (x q) (if (or (null q) (< (car x) (caar q))) (cons x q) (cons (car q) (enqueue x (cdr q)))))
(defun shortest (from)
  (let ((dist (make-vector n 9999)) (queue (list (cons 0 from))) (seen nil))
    (vector-set! dist from 0)
    (while queue
      (let* ((top (pop queue)) (u (cdr top)))
        (unless (member u seen)
          (push u seen)
          (for-each (lambda (e) (let ((d (+ (car top) (cdr e))))
                      (when (< d (vector-ref dist (car e))) (vector-set! dist (car e) d) (set! queue (enqueue (cons d (car e)) queue)))))
                    (vector-ref edges u)))))
    (apply + (vector->list dist))))
(reduce + 0 (map shortest (range 30))) ;=> 5771419
