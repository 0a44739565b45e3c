; An interpreter, with environments as association lists.
(defun lookup (x env) (let ((b (assoc x env))) (if b (cdr b) (error "unbound" x))))
(defun bind (names values env) (if (null names) env (cons (cons (car names) (car values)) (bind (cdr names) (cdr values) env))))
(defun ev (e env)
  (cond ((number? e) e)
        ((symbol? e) (lookup e env))
        (t (case (car e)
             ((quote) (cadr e))
             ((if) (if (ev (cadr e) env) (ev (caddr e) env) (ev (nth 3 e) env)))
             ((lambda) (list 'closure (cadr e) (caddr e) env))
             (else (app (ev (car e) env) (map (lambda (a) (ev a env)) (cdr e))))))))
(defun app (f args) (if (function? f) (apply f args) (ev (caddr f) (bind (cadr f) args (nth 3 f)))))
(define genv (list (cons '+ +) (cons '- -) (cons '< <) (cons '* *) (cons '= =)))
(ev '((lambda (f) (f f 14)) (lambda (f n) (if (< n 2) n (+ (f f (- n 1)) (f f (- n 2)))))) genv) ;=> 377
