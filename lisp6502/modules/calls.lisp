; trace and untrace: showing the calls of a function, by putting a wrapper in its name's place.

(defun global (symbol) (if-paged (%global symbol) (eval symbol)))
(defun set-global (symbol value) (if-paged (%set-global! symbol value) (eval (list 'define symbol (list 'quote value)))))

; ---- A traced call

(defun word-at (address) (+ (peek address) (* 256 (peek (+ address 1)))))

; Each traced call runs in a catch whose tag is its depth, negated. So however calls are left, the depth stays right,
; and no error is caught on its way. Other tags are pairs, whose words are odd, or 0.
(defun depth-here ()
  (let next ((frame (word-at @frame)))
    (if (< frame 256)  ; the chain ends at a high byte of 0
        0
        (let ((tag (word-at (+ frame @FRAME_TAG))))
          (if (and (= (peek (+ frame @FRAME_KIND)) @KIND_ESCAPE) (>= tag #x8000) (even? tag))
              (/ (- #x10000 tag) 2)
              (next (word-at (+ frame @FRAME_PREVIOUS))))))))

(defun start-line (depth)
  (unless (= (peek @last_output) #\newline) (newline))
  (repeat (if (< depth 20) depth 20) (display "  "))
  (when (> depth 20) (display (str "[" depth "] "))))

(defun %traced-call (name function arguments)
  (let ((depth (depth-here)))
    (start-line depth)
    (write (cons name arguments))
    (newline)
    (let ((result (%catch (- -1 depth) (lambda () (apply function arguments)))))
      (start-line depth)
      (write name)
      (display " => ")
      (write result)
      (newline)
      result)))

; ---- What is traced

; The global %traced lists (name symbol wrapper function), since a module may be dropped. Redefined ones do not count.
(defun entries ()
  (filter (lambda (entry) (eq (global (cadr entry)) (caddr entry)))
          (if-paged (%global '%traced) (try (eval '%traced) (catch failure nil)))))

(defun entry-for (function)
  (car (filter (lambda (entry) (eq (caddr entry) function)) (entries))))

; A function stands for the name that it was defined with, so that (trace f) works as in Common Lisp.
(defun name-for (x)
  (cond ((symbol? x) x)
        ((car (entry-for x)))
        (t (let* ((text (str x)) (start (length "#<function ")) (end (- (length text) 1))
                  (name (and (function? x) (< start end) (intern (substring text start end)))))
             (if (and name (eq (try (global name) (catch failure nil)) x))
                 name
                 (error "not the name of a global function:" x))))))

(defun function-named (name)
  (when (macro? name) (error "a macro is traced with trace-macros:" name))
  (if-paged (when (and (= (%type name) @TYPE_SYMBOL) (= (%type (%field name @SYMBOL_VALUE)) @TYPE_SPECIAL))
              (error "not the name of a global function:" name)))
  (let ((value (eval (if-paged (%function-name name) name))))
    (if (function? value) value (error "not the name of a global function:" name))))

; In a dialect, a built-in may be kept under a prefix.
(defun symbol-for (name function)
  (if-paged (or (find (lambda (symbol) (eq (%global symbol) function))
                      (list (intern (str (dialect) ":" name)) (intern (str "nil-only:" name))))
                name)
            name))

(defun start-tracing (name)
  (let* ((function (function-named name))
         (symbol (symbol-for name function)))
    (unless (assoc name (entries))
      (let ((others (entries))
            (wrapper (lambda arguments (%traced-call name function arguments))))
        (set-global symbol wrapper)
        (set-global '%traced (append others (list (list name symbol wrapper function))))))))

(defun trace functions
  (let ((names (map name-for functions)))
    (dolist (name names) (function-named name))  ; so that a mistake traces none
    (dolist (name names) (start-tracing name))
    (or names (map car (entries)))))

(defun untrace functions
  (let* ((names (map name-for functions))
         (ended (filter (lambda (entry) (or (null names) (member (car entry) names))) (entries))))
    (dolist (entry ended) (set-global (cadr entry) (last entry)))
    (set-global '%traced (entries))
    (map car ended)))
