;; The loops that see every byte of a large file. JavaScript has neither 64-bit words nor vectors.
;; `pnpm assemble` turns this file into kernels-binary.ts.
(module
  ;; Text goes in at 0, and integers come out at 128 KiB.
  (memory (export "memory") 5)
  ;; Where `integers` stopped, and the place and count at the start of its last, unfinished line.
  (global $stop (export "stop") (mut i32) (i32.const 0))
  (global $lineStart (export "lineStart") (mut i32) (i32.const 0))
  (global $lineCount (export "lineCount") (mut i32) (i32.const 0))

  ;; The line feeds before $end, a multiple of 16; -1 if there is a NUL, a CR or a non-ASCII byte.
  (func (export "plainLines") (param $end i32) (result i32)
    (local $at i32) (local $lines i32) (local $bytes v128) (local $odd v128)
    (loop $block
      (local.set $bytes (v128.load (local.get $at)))
      (local.set $odd (v128.or (local.get $odd) (v128.or
        (i8x16.le_s (local.get $bytes) (i8x16.splat (i32.const 0)))
        (i8x16.eq (local.get $bytes) (i8x16.splat (i32.const 13))))))
      (local.set $lines (i32.add (local.get $lines) (i32.popcnt (i8x16.bitmask
        (i8x16.eq (local.get $bytes) (i8x16.splat (i32.const 10)))))))
      (br_if $block (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
    (select (i32.const -1) (local.get $lines) (v128.any_true (local.get $odd))))

  ;; Reads plain integers of up to nine digits that start before $end, and returns their count. The
  ;; last of a line is stored as its complement. Stops at anything else, and, unless $width is 0,
  ;; at a line that does not have $width of them.
  (func (export "integers") (param $at i32) (param $end i32) (param $separator i32) (param $width i32) (result i32)
    (local $count i32) (local $length i32) (local $value i32) (local $next i32) (local $mark i32) (local $digits i64)
    (global.set $lineStart (i32.const -1))
    (global.set $lineCount (i32.const 0))
    (block $done
      (loop $integer
        (br_if $done (i32.ge_u (local.get $at) (local.get $end)))

        ;; Eight bytes at once: adding 0x76 sets the high bit of each one that is above 9.
        (local.set $digits (i64.xor (i64.load (local.get $at)) (i64.const 0x3030303030303030)))
        (local.set $length (i32.shr_u (i32.wrap_i64 (i64.ctz (i64.and (i64.const 0x8080808080808080)
          (i64.or (local.get $digits) (i64.add (local.get $digits) (i64.const 0x7676767676767676))))))
          (i32.const 3)))
        (br_if $done (i32.eqz (local.get $length)))
        ;; 007 is a text, not 7.
        (br_if $done (i32.and (i32.gt_u (local.get $length) (i32.const 1))
          (i64.eqz (i64.and (local.get $digits) (i64.const 0xff)))))

        ;; Shift out what follows the digits, then join neighbours: pairs, fours, all eight.
        (local.set $digits (i64.shl (local.get $digits)
          (i64.extend_i32_u (i32.sub (i32.const 64) (i32.shl (local.get $length) (i32.const 3))))))
        (local.set $digits (i64.and (i64.const 0x00ff00ff00ff00ff)
          (i64.shr_u (i64.mul (local.get $digits) (i64.const 0xa01)) (i64.const 8))))
        (local.set $digits (i64.and (i64.const 0x0000ffff0000ffff)
          (i64.shr_u (i64.mul (local.get $digits) (i64.const 0x640001)) (i64.const 16))))
        (local.set $value (i32.wrap_i64
          (i64.shr_u (i64.mul (local.get $digits) (i64.const 0x271000000001)) (i64.const 32))))

        (local.set $next (i32.add (local.get $at) (local.get $length)))
        (local.set $mark (i32.load8_u (local.get $next)))
        (if (i32.lt_u (i32.sub (local.get $mark) (i32.const 48)) (i32.const 10)) (then
          (local.set $value (i32.add (i32.mul (local.get $value) (i32.const 10)) (i32.sub (local.get $mark) (i32.const 48))))
          (local.set $mark (i32.load8_u (local.tee $next (i32.add (local.get $next) (i32.const 1)))))))

        (if (i32.ne (local.get $mark) (i32.const 10)) (then
          (br_if $done (i32.ne (local.get $mark) (local.get $separator)))
          ;; A separator may trail the line.
          (if (i32.eq (i32.load8_u offset=1 (local.get $next)) (i32.const 10)) (then
            (local.set $mark (i32.const 10))
            (local.set $next (i32.add (local.get $next) (i32.const 1)))))))

        (i32.store offset=0x20000 (i32.shl (local.get $count) (i32.const 2))
          (i32.xor (local.get $value) (i32.sub (i32.const 0) (i32.eq (local.get $mark) (i32.const 10)))))
        (local.set $count (i32.add (local.get $count) (i32.const 1)))
        (if (i32.eq (local.get $mark) (i32.const 10)) (then
          (br_if $done (i32.and (i32.ne (local.get $width) (i32.const 0))
            (i32.ne (i32.sub (local.get $count) (global.get $lineCount)) (local.get $width))))
          (global.set $lineStart (i32.add (local.get $next) (i32.const 1)))
          (global.set $lineCount (local.get $count))))
        (local.set $at (i32.add (local.get $next) (i32.const 1)))
        (br $integer)))
    (global.set $stop (local.get $at))
    (local.get $count)))
