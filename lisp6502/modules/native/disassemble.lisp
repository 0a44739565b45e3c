; Listing a function: its bytecode, or its 6502 code.

(defun byte-at (place offset) (%code-part place offset @PART_BYTE))
(defun word-at (place offset) (+ (byte-at place offset) (* 256 (byte-at place (+ offset 1)))))
(defun line (&rest parts) (print (apply str parts)))
(defun hex (n width) (string-pad-left (string-upcase (number->string n 16)) width 48))

(defun text-at (offset &optional bytes)
  (let ((byte (byte-at @NAMES_MARK offset)))
    (if (= byte 0) (list->string (reverse bytes)) (text-at (+ offset 1) (cons byte bytes)))))

; ---- Bytecode

; For each opcode its name, a space, and the letters of its operands, which bytecodes.inc explains.
(defun descriptions (offset)
  (when (< offset @ADDRESS_NAMES)
    (let ((text (text-at offset))) (cons text (descriptions (+ offset (length text) 1))))))
(defun name-and-letters (text)
  (let ((space (string-index text 32))) (cons (substring text 0 space) (substring text (+ space 1)))))

(defun bytecode-operand (code at letter name)
  (let ((byte (byte-at code at)) (high-first (+ (* 256 (byte-at code at)) (byte-at code (+ at 1)))))
    (cond ((and (equal letter "v") (member name '("CALL_CONSTANT" "TAIL_CONSTANT")))
           (write-to-string (%code-part code at @PART_CALLEE)))
          ((member letter '("v" "n")) (write-to-string (%code-part code at @PART_VALUE)))
          ((equal letter "a") (str (or (%code-part code at @PART_PRIMITIVE) (str "$" (hex (word-at code at) 4)))))
          ((equal letter "j")
           (str "to " (logand (+ (- at 1 @CODE_START) (if (equal name "LOOP") high-first (- high-first))) 65535)))
          ((equal letter "m") (str "if " (nth (logand (/ byte 2) 7) '("never" "<" "=" "<=" ">" "/=" ">=" "always"))))
          ((equal letter "s") (str "sp+" byte))
          ((equal letter "S") (str "sp+" high-first))
          ((member name '("SMALL" "PUSH_SMALL")) (str (/ byte 2)))
          (t (str byte)))))

(defun bytecode-operands (code at letters name)
  (unless (equal letters "")
    (let* ((letter (substring letters 0 1)) (size (if (member letter '("v" "n" "a" "j" "S")) 2 1)))
      (cons (bytecode-operand code at letter name)
            (bytecode-operands code (+ at size) (substring letters size (length letters)) name)))))

(defun list-bytecode (code)
  (let ((at @CODE_START) (end (+ @OBJECT_DATA (word-at code @OBJECT_LENGTH))) (all (descriptions @BYTECODE_NAMES)))
    (line "; bytecode, " (- end at) " bytes")
    (while (< at end)
      (let* ((known (name-and-letters (nth (/ (byte-at code at) 2) all)))
             (operands (bytecode-operands code (+ at 1) (cdr known) (car known))))
        (line (string-pad-left (str (- at @CODE_START)) 4) "  " (car known) (if operands " " "")
                 (string-join operands ", "))
        (set! at (+ at 1 (length (cdr known))))))))

; ---- 6502 code

(defun native-byte (offset) (byte-at @NATIVE_MARK offset))
(defun table-word (low high i) (+ (native-byte (+ low i)) (* 256 (native-byte (+ high i)))))
(defun window () 32768)

; The mnemonic and addressing mode of a documented opcode, whose bits are aaabbbcc.
(defun decode (opcode)
  (let ((a (/ opcode 32)) (b (logand (/ opcode 4) 7)) (c (logand opcode 3)))
    (define (pick names mode) (cons (substring names (* a 4) (+ (* a 4) 3)) mode))
    (cond ((= c 1) (pick "ora and eor adc sta lda cmp sbc" (nth b '(pointer-x zero number far pointer-y zero-x far-y far-x))))
          ((= opcode 32) '("jsr" . far))
          ((= opcode 108) '("jmp" . pointer))
          ((= opcode 150) '("stx" . zero-y))
          ((= opcode 182) '("ldx" . zero-y))
          ((= opcode 190) '("ldx" . far-y))
          ((and (= c 0) (= b 0) (< a 4)) (pick "brk jsr rti rts" 'none))
          ((= b 2) (pick (if (= c 0) "php plp pha pla dey tay iny inx" "asl rol lsr ror txa tax dex nop") 'none))
          ((= b 4) (pick "bpl bmi bvc bvs bcc bcs bne beq" 'branch))
          ((= b 6) (pick (if (= c 0) "clc sec cli sei tya clv cld sed" "??? ??? ??? ??? txs tsx ??? ???") 'none))
          (t (pick (if (= c 0) "??? bit jmp ??? sty ldy cpy cpx" "asl rol lsr ror stx ldx dec inc")
                   (nth b '(number zero none far none zero-x none far-x)))))))

; Pairs of an address and its name.
(defun address-names (offset)
  (let ((text (text-at (+ offset 2))))
    (unless (equal text "")
      (cons (cons (word-at @NAMES_MARK offset) text) (address-names (+ offset (length text) 3))))))

(defun callee-name (address)
  (some (lambda (i)
          (and (> (native-byte (+ @KEY_HIGH_AT i)) 0)
               (= address (table-word @ENTRY_LOW_AT @ENTRY_HIGH_AT i))
               (%code-part (native-byte (+ @KEY_MARK_AT i))
                           (+ (- (table-word @KEY_LOW_AT @KEY_HIGH_AT i) (window)) @NAME_FIELD) @PART_VALUE)))
        (range @NATIVE_FUNCTIONS)))

(defun address-name (address width is-call names)
  (define (within name start below above)
    (let ((distance (- address (window) start)))
      (and (<= (- below) distance) (< distance above) (str name (if (< distance 0) "" "+") distance))))
  (or (within "slot_low" @SLOT_LOW_AT @LONGEST_FRAME 128)
      (within "slot_high" @SLOT_HIGH_AT @LONGEST_FRAME 128)
      (within "constant_low" @CONSTANT_LOW_AT 0 @NATIVE_CONSTANTS)
      (within "constant_high" @CONSTANT_HIGH_AT 0 @NATIVE_CONSTANTS)
      (cdr (assoc address names))
      (let ((low (and (< address 256) (assoc (- address 1) names)))) (and low (str (cdr low) "+1")))
      (and is-call (callee-name address))
      (str "$" (hex address width))))

(defun operand-size (mode) (case mode ((none) 0) ((far far-x far-y pointer) 2) (else 1)))

(defun native-operand (at mode names)
  (let* ((byte (native-byte (+ at 1))) (size (operand-size mode)))
    (case mode
      ((none) "")
      ((number) (str " #$" (hex byte 2)))
      ((branch) (str " $" (hex (+ (window) at 2 (if (< byte 128) byte (- byte 256))) 4)))
      (else (str (case mode ((pointer pointer-x pointer-y) " (") (else " "))
                 (address-name (if (= size 2) (word-at @NATIVE_MARK (+ at 1)) byte) (* size 2)
                               (member (native-byte at) '(32 76)) names)
                 (case mode
                   ((zero-x far-x) ",x") ((zero-y far-y) ",y")
                   ((pointer) ")") ((pointer-x) ",x)") ((pointer-y) "),y") (else "")))))))

(defun list-native (at end names)
  (define (numbered . parts) (apply line (hex (+ (window) at) 4) "  " parts))
  (line "; 6502 code, " (- end at) " bytes")
  (while (< at end)
    (let* ((opcode (native-byte at)) (known (decode opcode))
           (has-data (and (= opcode 32) (= (word-at @NATIVE_MARK (+ at 1)) (+ (window) @SLOW_BINARY_AT)))))
      (numbered (car known) (native-operand at (cdr known) names))
      (set! at (+ at 1 (operand-size (cdr known))))
      (when has-data
        (numbered ".byte " (string-join (map (lambda (i) (str "$" (hex (native-byte (+ at i)) 2))) (range @BINARY_LENGTH)) ", "))
        (set! at (+ at @BINARY_LENGTH))))))

; Nothing is translated meanwhile, since that could flush the code that is being listed.
(defun disassemble (function)
  (let ((code (%code-of function)) (mode (native)))
    (native nil)
    (%finally (lambda ()
                (if (%is-translated code)
                    (let ((span (%translate code))) (list-native (car span) (cdr span) (address-names @ADDRESS_NAMES)))
                    (list-bytecode code)))
              (lambda () (native mode)))
    nil))
