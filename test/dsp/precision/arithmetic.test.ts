import fc from "fast-check";
import {expect, test} from "vitest";
import {FixedPoint} from "../../../src/dsp/precision/fixed-point.js";
import {FloatingPoint} from "../../../src/dsp/precision/floating-point.js";
import {check} from "../support.js";

/** A whole number rounded to a mantissa length, ties to even, in integers alone. */
function roundWhole(value: bigint, bits: number): number {
  if (value < 0n) return -roundWhole(-value, bits);
  const dropped = BigInt(Math.max(0, value.toString(2).length - bits));
  const [kept, twiceRest] = [value >> dropped, 2n * (value % (1n << dropped))];
  const up = twiceRest > 1n << dropped || (twiceRest === 1n << dropped && kept % 2n === 1n);
  return Number((kept + (up ? 1n : 0n)) << dropped);
}

test("sums and products are correctly rounded at every mantissa length", () => {
  const whole = fc
    .tuple(fc.bigInt(-(2n ** 60n), 2n ** 60n), fc.bigInt(0n, 59n))
    .map(([value, shift]) => value >> shift);
  check(
    fc.tuple(fc.oneof(fc.integer({min: 2, max: 53}), fc.integer({min: 48, max: 52})), whole, whole),
    ([bits, x, y]) => {
      const machine = new FloatingPoint(bits);
      const [a, b] = [x, y].map((value) => roundWhole(value, bits));
      expect(machine.add(a, b) + 0).toBe(roundWhole(BigInt(a) + BigInt(b), bits));
      expect(machine.multiply(a, b) + 0).toBe(roundWhole(BigInt(a) * BigInt(b), bits));
    },
    20_000
  );
});

test("a Q31 product is rounded from all 62 of its bits", () => {
  const word = fc.bigInt(-(2n ** 31n), 2n ** 31n - 1n);
  // The last pair's product is 1 short of a half, which a double cannot see.
  check(
    fc.oneof(fc.tuple(word, word), fc.constant([2n ** 31n - 1n, 2n ** 30n + 1n])),
    ([a, b]) => {
      const size = ((a * b < 0n ? -a * b : a * b) + 2n ** 30n) >> 31n;
      const product = new FixedPoint(31, true).multiply(Number(a) / 2 ** 31, Number(b) / 2 ** 31);
      expect(product * 2 ** 31 + 0).toBe(Number(a * b < 0n ? -size : size));
    },
    2000
  );
});
