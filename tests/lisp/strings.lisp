; str joins strings, symbols and numbers without the printer, to the same effect: no gc-stress.
(map str '(0 1 9 10 11 99 100 127 128 199 200 999 1000 1001 9999 10000 10203 16383 16384)) ;=> ("0" "1" "9" "10" "11" "99" "100" "127" "128" "199" "200" "999" "1000" "1001" "9999" "10000" "10203" "16383" "16384")
(map str '(-1 -10 -128 -1000 -10000 -16384 -16385)) ;=> ("-1" "-10" "-128" "-1000" "-10000" "-16384" "-16385")
(map str '(65535 65536 99999 100000 1000000 10000010 999999999 1000000000 2147483647 -2147483648)) ;=> ("65535" "65536" "99999" "100000" "1000000" "10000010" "999999999" "1000000000" "2147483647" "-2147483648")
(filter (lambda (n) (not (= n (read-from-string (str n))))) (range -70000 70000 397)) ;=> nil
(filter (lambda (n) (not (equal (list n) (read-from-string (str (list n)))))) (range -2147483647 2147483647 19999999)) ;=> nil
(str "" 'a "" :k 't 'car 12 "bc" "") ;=> "a:ktcar12bc"
(str "a" nil '(1 "b") 70000 'c) ;=> "anil(1 \"b\")70000c"
(let ((symbol (gensym))) (equal (str symbol 1) (str (name symbol) "1"))) ;=> t
(list (str) (str "") (length (str "" ""))) ;=> ("" "" 0)

; Every length, over many pages and collections, with a neighbour on each side.
(define text "")
(define wrong nil)
(dotimes (i 600)
  (let* ((before (list i)) (longer (str text (mod i 10))) (after (list i)))
    (unless (and (equal before after) (= (length longer) (+ i 1)) (equal (substring longer 0 i) text)
                 (= (string-ref longer i) (+ 48 (mod i 10))))
      (push i wrong))
    (set! text longer)))
wrong ;=> nil
(defun double (text) (double (str text text)))
(double "ab") ;=> error $07
