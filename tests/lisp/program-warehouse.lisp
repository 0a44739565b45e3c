; A whole program, in the style of Clojure and HQL: a warehouse that replays its events. no gc-stress
(require 'hql)

(macro update! [table key f & arguments]
  `(let [table# ~table key# ~key]
     (put! table# key# (~f (get table# key#) ~@arguments))))

(macro check [test & message]
  `(when-not ~test (error ~@message)))

(macro record [type & fields]
  `(fn ~type [~@fields]
     (hash-map type: '~type
               ~@(reduce (fn [items field] (append items (list (intern (str field ":")) field))) nil fields))))

(record product code title price stock)
(record sale customer code count total)

(var products (empty-map))
(var codes nil)
(var sales nil)
(var refusals nil)

(fn find-product [code]
  (ifLet [found (get products code)]
    found
    (error "no product" code)))

(fn discount [count]
  (cond (>= count 10) 20
        (>= count 5) 10
        else 0))

(fn cost [item count]
  (-> (get item price:)
      (* count)
      (* (- 100 (discount count)))
      (/ 100)))

(fn sell [customer code count]
  (let [item (find-product code)
        stock (get item stock:)]
    (check (<= count stock) "only" stock "of" code)
    (update! item stock: - count)
    (push (sale customer code count (cost item count)) sales)))

(fn handle [event]
  (match event
    (case [:new code {title price}]
      (check (not (contains products code)) code "exists")
      (put! products code (product code title price 0))
      (push code codes))
    (case [(| :deliver :return) code count] (if (> count 0))
      (update! (find-product code) stock: + count))
    (case [:order customer & lines]
      (for [line lines]
        (match line
          (case [code count] (sell customer code count))
          (case code (sell customer code 1)))))
    (default (error "cannot handle" event))))

(fn replay [events]
  (for [event events]
    (try (handle event)
         (catch failure (push (error-message failure) refusals)))))

(replay
  [[:new 'cpu {title: "Processor", price: 900}]
   [:new 'ram {title: "Memory", price: 450}]
   [:new 'acia {price: 700, title: "Serial port"}]
   [:new 'ram {title: "More memory", price: 1}]]) ;=> nil
(replay
  [[:deliver 'cpu 12] [:deliver 'ram 40] [:deliver 'acia 2] [:deliver 'ram -1]
   [:order "north" ['cpu 10] ['ram 5]]
   [:order "south" 'cpu 'acia ['ram 2]]
   [:order "east" ['acia 3]]
   [:order "east" 'rom]
   [:return 'cpu 1]
   [:order "east" ['ram 20]]]) ;=> nil

(reverse refusals) ;=> ("ram exists" "cannot handle [:deliver ram -1]" "only 1 of acia" "no product rom")

(fn totals-by [key]
  (loop [left sales totals (empty-map) keys nil]
    (if (isEmptyList left)
        (map (fn [key] [key (get totals key)]) keys)
        (let [group (get (first left) key)
              known (contains totals group)]
          (recur (rest left)
                 (doto totals (put! group (+ (get totals group 0) (get (first left) total:))))
                 (if known keys (cons group keys)))))))

(fn ranking [key]
  (as-> (totals-by key) rows
    (sort rows (fn [a b] (> (get a 1) (get b 1))))))

(ranking customer:) ;=> (["north" 9225] ["east" 7200] ["south" 2500])
(ranking code:) ;=> ([ram 10125] [cpu 8100] [acia 700])

(fn padded [x width]
  (let [text (str x)]
    (repeat (- width (length text)) (set text (str " " text)))
    text))

(fn report []
  (for [code (sort codes)]
    (match (find-product code)
      (case {title stock} (print (str code ":") title (padded stock (- 20 (length title) (length (str code))))))))
  (->> codes
       (map find-product)
       (map (fn [item] (* (get item price:) (get item stock:))))
       (reduce + 0)))

(report)
;>> acia: Serial port     1
;>> cpu: Processor        2
;>> ram: Memory          13
;=> 8350
