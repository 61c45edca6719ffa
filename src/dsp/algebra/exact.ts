import {divide, of, type Complex} from "../complex.js";
import {PrecisionError} from "../errors.js";

/**
 * A real polynomial held without rounding, highest power first: coefficient k is integers[k] · 2^exponent.
 * Every double is such a number, and so is every sum and product of doubles.
 */
export interface ExactPolynomial {
  readonly integers: readonly bigint[];
  readonly exponent: number;
}

export function toExact(values: readonly number[]): ExactPolynomial {
  const parts = values.map((value) => {
    if (!Number.isFinite(value)) throw new PrecisionError("A root lies beyond the range of double precision.");
    let exponent = 0;
    for (; !Number.isInteger(value); exponent -= 4) value *= 16;
    return {integer: BigInt(value), exponent};
  });
  const exponent = Math.min(0, ...parts.map((part) => part.exponent));
  return {integers: parts.map((part) => part.integer << BigInt(part.exponent - exponent)), exponent};
}

/** integer · 2^exponent as a double. */
export function toDouble(integer: bigint, exponent: number): number {
  if (integer === 0n) return 0;
  const dropped = bitLength(integer) - 96;
  const half = Math.trunc((exponent + dropped) / 2);
  return Number(integer >> BigInt(dropped)) * 2 ** half * 2 ** (exponent + dropped - half);
}

/** The length in bits, overstated by at most 3. */
export function bitLength(integer: bigint): number {
  return 4 * (integer < 0n ? -integer : integer).toString(16).length;
}

export function multiplyExact(a: ExactPolynomial, b: ExactPolynomial): ExactPolynomial {
  const integers = new Array<bigint>(a.integers.length + b.integers.length - 1).fill(0n);
  a.integers.forEach((x, i) => b.integers.forEach((y, j) => (integers[i + j] += x * y)));
  return {integers, exponent: a.exponent + b.exponent};
}

export function addExact(a: ExactPolynomial, b: ExactPolynomial): ExactPolynomial {
  const exponent = Math.min(a.exponent, b.exponent);
  const length = Math.max(a.integers.length, b.integers.length);
  const term = (p: ExactPolynomial, k: number) => (p.integers.at(k - length) ?? 0n) << BigInt(p.exponent - exponent);
  return {integers: Array.from({length}, (_, k) => term(a, k) + term(b, k)), exponent};
}

/** gain · Π(x − root), for roots whose conjugates are exact. */
export function expandExact(roots: readonly Complex[], gain: number): ExactPolynomial {
  const factors = roots
    .filter(({im}) => im >= 0)
    .map(({re, im}) => {
      const linear = toExact([1, -re]);
      if (im === 0) return linear;
      return addExact(multiplyExact(linear, linear), multiplyExact(toExact([im]), toExact([im])));
    });
  return factors.reduce(multiplyExact, toExact([gain]));
}

/** Newton's step p(z)/p′(z), by Horner's rule in whole numbers: the only rounding is in the last division. */
export function exactNewtonStep(integers: readonly bigint[], z: Complex): Complex {
  // A part far below the other's last digit would only make the integers longer.
  const negligible = 1e-24 * (Math.abs(z.re) + Math.abs(z.im));
  const point = toExact([z.re, z.im].map((part) => (Math.abs(part) < negligible ? 0 : part)));
  const [x, y] = point.integers;
  let [re, im, slopeRe, slopeIm] = [0n, 0n, 0n, 0n];
  for (const [k, integer] of integers.entries()) {
    [slopeRe, slopeIm] = [slopeRe * x - slopeIm * y + re, slopeRe * y + slopeIm * x + im];
    [re, im] = [re * x - im * y + (integer << BigInt(-point.exponent * k)), re * y + im * x];
  }
  if (re === 0n && im === 0n) return of(0);
  const size = Math.max(bitLength(slopeRe), bitLength(slopeIm));
  const value = of(toDouble(re, point.exponent - size), toDouble(im, point.exponent - size));
  return divide(value, of(toDouble(slopeRe, -size), toDouble(slopeIm, -size)));
}
