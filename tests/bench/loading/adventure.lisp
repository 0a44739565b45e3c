; A text adventure, in a little language of templates and procedural macros.

(defmacro incf (place &optional (by 1)) `(set! ,place (+ ,place ,by)))
(defmacro decf (place &optional (by 1)) `(set! ,place (- ,place ,by)))
(defmacro aif (test then &optional else) `(let ((,'it ,test)) (if ,'it ,then ,else)))
(defmacro until (test &body body) `(while (not ,test) ,@body))

(defun join-names (a b) (intern (str a "-" b)))

; A record is a vector whose first item is its type.
(defmacro defrecord (name &rest fields)
  `(begin
     (defun ,(join-names 'make name) ,fields (vector ',name ,@fields))
     ,@(map (lambda (field n) `(defmacro ,(join-names name field) (x) (list 'vector-ref x ,n)))
            fields
            (range 1 (+ (length fields) 1)))))

(defrecord place title text exits things)
(defrecord thing title weight)

(define places nil)
(define verbs nil)
(define here nil)
(define carried nil)
(define score 0)
(define said nil)

(defmacro say (&rest parts) `(push (str ,@parts) said))

(defmacro defplace (name text exits &rest things)
  `(push (cons ',name (make-place ',name ,text ',exits
                                  (list ,@(map (lambda (item) `(make-thing ',(car item) ,(cadr item))) things))))
         places))

(defmacro defverb (name parameters &body body)
  `(push (cons ',name (lambda ,parameters ,@body)) verbs))

(defmacro with-thing ((name title things) &body body)
  (with-gensyms (wanted)
    `(let* ((,wanted ,title)
            (,name (car (filter (lambda (x) (eq (thing-title x) ,wanted)) ,things))))
       (if ,name (begin ,@body) (say "There is no " ,wanted " here.")))))

(defplace hall "A draughty hall." ((north library) (east kitchen)) (lamp 2) (umbrella 3))
(defplace library "Shelves to the ceiling." ((south hall) (down cellar)) (atlas 6))
(defplace kitchen "Something is burning." ((west hall)) (key 1) (kettle 4))
(defplace cellar "It is very dark." ((up library)) (chest 20))

(defun find-place (name)
  (aif (assoc name places) (cdr it) (error "no such place" name)))

(defun burden ()
  (let ((total 0))
    (dolist (item carried total)
      (incf total (thing-weight item)))))

(defun without (item items)
  (cond ((null items) nil)
        ((eq item (car items)) (cdr items))
        (else (cons (car items) (without item (cdr items))))))

(defun holding? (title)
  (let ((found nil))
    (dolist (item carried)
      (when (eq (thing-title item) title)
        (set! found t)))
    found))

(defverb look ()
  (say (place-text here))
  (unless (and (eq (place-title here) 'cellar) (not (holding? 'lamp)))
    (dolist (item (place-things here))
      (say "You see a " (thing-title item) "."))))

(defverb go (way)
  (aif (assoc way (place-exits here))
       (begin (set! here (find-place (cadr it)))
              (incf score))
       (say "You cannot go " way ".")))

(defverb take (title)
  (with-thing (item title (place-things here))
    (cond ((> (+ (burden) (thing-weight item)) 10)
           (say "That is too heavy."))
          (else
           (vector-set! here 4 (without item (place-things here)))
           (push item carried)
           (incf score 5)))))

(defverb drop (title)
  (with-thing (item title carried)
    (set! carried (without item carried))
    (vector-set! here 4 (cons item (place-things here)))
    (decf score 2)))

(defverb open (title)
  (with-thing (item title (place-things here))
    (case title
      ((chest) (if (holding? 'key) (incf score 50) (say "It is locked.")))
      ((atlas umbrella) (say "Nothing happens."))
      (else (say "It does not open.")))))

(defun rank ()
  (cond ((>= score 60) 'master)
        ((>= score 20) 'explorer)
        ((> score 0) 'visitor)
        (t 'idler)))

(defun play (commands)
  (set! here (find-place 'hall))
  (until (null commands)
    (let ((command (pop commands)))
      (aif (assoc (car command) verbs)
           (apply (cdr it) (cdr command))
           (say "I do not know how to " (car command) "."))))
  (list (rank) score))

(play '((go east) (take key) (go west) (go north) (go down) (open chest))) ;=> (explorer 59)
