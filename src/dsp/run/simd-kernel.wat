;; Four second-order sections in one pass, in transposed direct form II. After a change, run `npm run build:kernel`.
;;
;; A recursion waits on its own last result, so speed comes from running several at once. Each vector has two lanes.
;; Lane 0 runs the first two sections on the sample at $lead. Lane 1 runs the last two on the sample at $trail, which
;; lane 0 finished some steps ago. The operations and their order are those of plain-kernel.ts, so every bit agrees.
;;
;; Memory, in doubles: 0 to 19 hold b0, b1, b2, a1, a2 for each section, 20 to 27 hold s1, s2 for each, samples follow.
(module
  (memory (export "memory") 1 1)

  ;; Lane 0 from one double and lane 1 from another.
  (func $gather (param $first i32) (param $second i32) (result v128)
    (v128.load64_lane 1
      (i32.shl (local.get $second) (i32.const 3))
      (v128.load64_zero (i32.shl (local.get $first) (i32.const 3)))))

  (func $scatter (param $first i32) (param $second i32) (param $lanes v128)
    (v128.store64_lane 0 (i32.shl (local.get $first) (i32.const 3)) (local.get $lanes))
    (v128.store64_lane 1 (i32.shl (local.get $second) (i32.const 3)) (local.get $lanes)))

  ;; Filters in place until $lead reaches $end. All three are addresses in bytes.
  (func (export "run") (param $trail i32) (param $lead i32) (param $end i32)
    ;; Each lane's first section is p, from x to u; its second is q, from u to y.
    (local $pb0 v128) (local $pb1 v128) (local $pb2 v128) (local $pa1 v128) (local $pa2 v128)
    (local $qb0 v128) (local $qb1 v128) (local $qb2 v128) (local $qa1 v128) (local $qa2 v128)
    (local $ps1 v128) (local $ps2 v128) (local $qs1 v128) (local $qs2 v128)
    (local $x v128) (local $u v128) (local $y v128)

    (local.set $pb0 (call $gather (i32.const 0) (i32.const 10)))
    (local.set $pb1 (call $gather (i32.const 1) (i32.const 11)))
    (local.set $pb2 (call $gather (i32.const 2) (i32.const 12)))
    (local.set $pa1 (call $gather (i32.const 3) (i32.const 13)))
    (local.set $pa2 (call $gather (i32.const 4) (i32.const 14)))
    (local.set $qb0 (call $gather (i32.const 5) (i32.const 15)))
    (local.set $qb1 (call $gather (i32.const 6) (i32.const 16)))
    (local.set $qb2 (call $gather (i32.const 7) (i32.const 17)))
    (local.set $qa1 (call $gather (i32.const 8) (i32.const 18)))
    (local.set $qa2 (call $gather (i32.const 9) (i32.const 19)))
    (local.set $ps1 (call $gather (i32.const 20) (i32.const 24)))
    (local.set $ps2 (call $gather (i32.const 21) (i32.const 25)))
    (local.set $qs1 (call $gather (i32.const 22) (i32.const 26)))
    (local.set $qs2 (call $gather (i32.const 23) (i32.const 27)))

    (loop $sample
      (local.set $x (v128.load64_lane 1 (local.get $trail) (v128.load64_zero (local.get $lead))))

      ;; u = b0·x + s1;  s1 = b1·x + s2 − a1·u;  s2 = b2·x − a2·u
      (local.set $u (f64x2.add (f64x2.mul (local.get $pb0) (local.get $x)) (local.get $ps1)))
      (local.set $ps1
        (f64x2.sub
          (f64x2.add (f64x2.mul (local.get $pb1) (local.get $x)) (local.get $ps2))
          (f64x2.mul (local.get $pa1) (local.get $u))))
      (local.set $ps2
        (f64x2.sub
          (f64x2.mul (local.get $pb2) (local.get $x))
          (f64x2.mul (local.get $pa2) (local.get $u))))

      ;; y = b0·u + s1;  s1 = b1·u + s2 − a1·y;  s2 = b2·u − a2·y
      (local.set $y (f64x2.add (f64x2.mul (local.get $qb0) (local.get $u)) (local.get $qs1)))
      (local.set $qs1
        (f64x2.sub
          (f64x2.add (f64x2.mul (local.get $qb1) (local.get $u)) (local.get $qs2))
          (f64x2.mul (local.get $qa1) (local.get $y))))
      (local.set $qs2
        (f64x2.sub
          (f64x2.mul (local.get $qb2) (local.get $u))
          (f64x2.mul (local.get $qa2) (local.get $y))))

      (v128.store64_lane 0 (local.get $lead) (local.get $y))
      (v128.store64_lane 1 (local.get $trail) (local.get $y))
      (local.set $trail (i32.add (local.get $trail) (i32.const 8)))
      (local.set $lead (i32.add (local.get $lead) (i32.const 8)))
      (br_if $sample (i32.lt_u (local.get $lead) (local.get $end))))

    (call $scatter (i32.const 20) (i32.const 24) (local.get $ps1))
    (call $scatter (i32.const 21) (i32.const 25) (local.get $ps2))
    (call $scatter (i32.const 22) (i32.const 26) (local.get $qs1))
    (call $scatter (i32.const 23) (i32.const 27) (local.get $qs2))))
