; Grids, the game of life and some statistics: plain functions that lean on the built-in macros.

(define width 8)
(define height 6)

(defmacro cell (grid x y) `(vector-ref ,grid (+ (* ,y width) ,x)))
(defmacro set-cell! (grid x y value) `(vector-set! ,grid (+ (* ,y width) ,x) ,value))
(defmacro add! (name n) `(set! ,name (+ ,name ,n)))
(defmacro between? (low x high) (once-only (x) `(and (<= ,low ,x) (< ,x ,high))))

(defmacro do-grid ((x y) &body body)
  `(dotimes (,y height)
     (dotimes (,x width)
       ,@body)))

(defmacro summing (&body body)
  `(let ((total 0))
     (let ((,'sum (lambda (n) (add! total n))))
       ,@body)
     total))

(defmacro assert (test &rest message)
  `(unless ,test (error "assertion failed:" ',test ,@message)))

(defun make-grid () (make-vector (* width height) 0))

(defun grid-of (points)
  (let ((grid (make-grid)))
    (dolist (point points grid)
      (assert (between? 0 (car point) width) point)
      (set-cell! grid (car point) (cadr point) 1))))

(defun neighbours (grid x y)
  (let ((count 0))
    (dolist (dy '(-1 0 1))
      (dolist (dx '(-1 0 1))
        (unless (and (= dx 0) (= dy 0))
          (when (and (between? 0 (+ x dx) width) (between? 0 (+ y dy) height))
            (add! count (cell grid (+ x dx) (+ y dy)))))))
    count))

(defun fate (alive count)
  (case count
    ((3) 1)
    ((2) alive)
    (else 0)))

(defun generation (grid)
  (let ((new (make-grid)))
    (do-grid (x y)
      (set-cell! new x y (fate (cell grid x y) (neighbours grid x y))))
    new))

(defun population (grid)
  (summing
    (do-grid (x y)
      (sum (cell grid x y)))))

(defun draw (grid)
  (dotimes (y height)
    (dotimes (x width)
      (display (if (= (cell grid x y) 1) "#" ".")))
    (newline)))

; Statistics of a run.
(defun history (grid turns)
  (let ((counts nil))
    (repeat turns
      (push (population grid) counts)
      (set! grid (generation grid)))
    (reverse counts)))

(defun mean (numbers)
  (assert (pair? numbers) "no numbers")
  (/ (summing (dolist (n numbers) (sum n))) (length numbers)))

(defun bubble-sort! (items)
  (let ((moved t))
    (while moved
      (set! moved nil)
      (dotimes (i (dec (length items)))
        (let ((a (vector-ref items i))
              (b (vector-ref items (inc i))))
          (when (> a b)
            (swap a b)
            (vector-set! items i a)
            (vector-set! items (inc i) b)
            (set! moved t)))))
    items))

(defun trend (counts)
  (loop [counts counts rises 0 falls 0]
    (cond ((null (cdr counts))
           (cond ((> rises falls) 'growing)
                 ((< rises falls) 'dying)
                 (else 'steady)))
          ((< (car counts) (cadr counts)) (recur (cdr counts) (inc rises) falls))
          ((> (car counts) (cadr counts)) (recur (cdr counts) rises (inc falls)))
          (else (recur (cdr counts) rises falls)))))

(defun period (grid limit)
  (call/ec
    (lambda (return)
      (let ((later grid))
        (dotimes (turn limit)
          (set! later (generation later))
          (when (equal later grid)
            (return (inc turn))))))))

(defun safely-mean (numbers)
  (try (mean numbers)
       (catch failure 0)))

(list (fate 1 2) (trend '(3 4 4)) (safely-mean '(2 4))) ;=> (1 growing 3)
