; Strings: scanning, cutting, joining and comparing.
; At most 6700000 cycles.
(defun words (text)
  (let next ((start 0) (at 0) (found nil))
    (cond ((= at (length text)) (reverse (cons (substring text start) found)))
          ((= (string-ref text at) 32) (next (+ at 1) (+ at 1) (cons (substring text start at) found)))
          (t (next start (+ at 1) found)))))

(defun join (words) (reduce (lambda (text word) (str text " " word)) (car words) (cdr words)))

(defun backwards (word)
  (let ((bytes nil)) (dotimes (i (length word) (list->string bytes)) (push (string-ref word i) bytes))))

(defun run (rounds text)
  (let ((palindromes 0))
    (dotimes (round rounds (list palindromes text))
      (let ((all (words text)))
        (dolist (word all) (when (equal word (backwards word)) (set! palindromes (+ palindromes 1))))
        (set! text (join (reverse all)))))))

(run 61 "at noon the radar saw a kayak level with the pier")
;=> (305 "pier the with level kayak a saw radar the noon at")
