import {checkNumbers} from "../checks.js";
import type {Complex} from "../complex.js";
import {ArgumentError, PrecisionError} from "../errors.js";
import {checkRoots, MAX_ROOTS} from "../filter.js";
import {solveExact} from "./aberth.js";
import {mergeClusters} from "./clusters.js";
import {expandExact, toDouble, toExact} from "./exact.js";

/** The product of two polynomials, which is also the convolution of two sequences. */
export function convolve(a: ArrayLike<number>, b: ArrayLike<number>): number[] {
  checkNumbers("a", a, 1);
  checkNumbers("b", b, 1);
  const product = new Array<number>(a.length + b.length - 1).fill(0);
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < b.length; j++) product[i + j] += a[i] * b[j];
  }
  return product;
}

/** The coefficients of Π(x − root), highest power first. Each complex root needs its conjugate. */
export function expandRoots(roots: readonly Complex[]): number[] {
  return expandScaled(checkRoots("roots", roots), 1);
}

/** gain · Π(x − root), each coefficient rounded once. */
export function expandScaled(roots: readonly Complex[], gain: number): number[] {
  const {integers, exponent} = expandExact(roots, gain);
  const coefficients = integers.map((integer) => toDouble(integer, exponent));
  if (coefficients.every(Number.isFinite)) return coefficients;
  throw new PrecisionError("The polynomial's coefficients are too large for double precision.");
}

/**
 * The roots of a real polynomial, given highest power first. A repeated root is listed as often as it repeats.
 * @example findRoots([1, -1.8, 0.81]) // 0.9, twice
 */
export function findRoots(coefficients: ArrayLike<number>): Complex[] {
  checkPolynomial("coefficients", coefficients);
  const values = Array.from(coefficients);
  if (!values.some(Boolean)) throw new ArgumentError("coefficients", values, "a list in which not all are 0");
  return mergeClusters(exactRoots(values));
}

/** The roots of the coefficients just as they stand, with no cluster merged. */
export function exactRoots(coefficients: readonly number[]): Complex[] {
  return solveExact(toExact(coefficients).integers);
}

export function checkPolynomial(name: string, coefficients: ArrayLike<number>, least = 1): void {
  checkNumbers(name, coefficients, least);
  if (coefficients.length <= MAX_ROOTS + least) return;
  throw new ArgumentError(`${name}.length`, coefficients.length, `at most ${MAX_ROOTS + least}`);
}
