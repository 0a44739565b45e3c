; Listing a function in either form: paged only, no gc-stress.
(native nil) ;=> nil
(defun sample (v) (if (< v 2) (print '(1 "x") 70000) (sample (vector-ref v 3))))
(disassemble 'sample)
;>> ; bytecode, 30 bytes
;>>    0  COMPARE_CONSTANT to 18, if >=, 2
;>>    6  CONSTANT (1 "x")
;>>    9  PUSH_CONSTANT 70000
;>>   12  TAIL_GLOBAL print, 2, sp+2, 2
;>>   18  PUSH_SMALL 3
;>>   20  PRIMITIVE #<function vector-ref>, 2
;>>   24  TAIL_GLOBAL sample, 1, sp+0, 2
;=> nil
(disassemble 'car) ;=> error $05
(disassemble 5) ;=> error $05
(disassemble 'undefined) ;=> error $02
(native) ;=> nil
