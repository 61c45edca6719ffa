import {abs, add, divide, multiply, of, polar, subtract, type Complex} from "../complex.js";
import {PrecisionError} from "../errors.js";
import {matchConjugates, withConjugate} from "./conjugates.js";
import {bitLength, exactNewtonStep, toDouble} from "./exact.js";

/**
 * The roots of a polynomial with whole coefficients, highest power first, each right to the last digit or two.
 * A quick pass in double precision comes close; a pass with exact evaluation finishes, however the roots cluster.
 */
export function solveExact(integers: readonly bigint[], guesses?: readonly Complex[]): Complex[] {
  let rest = integers.slice(integers.findIndex((integer) => integer !== 0n));
  const plain: Complex[] = [];
  for (const root of [0n, 1n, -1n]) {
    for (let quotient; rest.length > 1 && (quotient = divideOut(rest, root)); rest = quotient) {
      plain.push(of(Number(root)));
    }
  }
  const size = Math.max(...rest.map(bitLength));
  const rounded = rest.map((integer) => toDouble(integer, 400 - size));
  const roots = rest.length <= 3 ? closedForm(rest, rounded, size) : startingPoints(rest);
  let converged = true;
  if (rest.length > 3) {
    if (guesses) guesses.slice(0, roots.length).forEach((guess, i) => (roots[i] = guess));
    else refine(roots, (z) => roundedNewtonStep(rounded, z), 200);
    converged = refine(roots, (z) => exactNewtonStep(rest, z), 200 + 25 * roots.length);
  }
  if (converged && roots.every((root) => Number.isFinite(abs(root)))) return [...plain, ...matchConjugates(roots)];
  throw new PrecisionError("The polynomial's roots lie beyond the range of double precision.");
}

/** The quotient by (x − root), if nothing remains. */
function divideOut(integers: readonly bigint[], root: bigint): bigint[] | undefined {
  let carry = 0n;
  const quotient = integers.map((integer) => (carry = carry * root + integer));
  return quotient.pop() === 0n ? quotient : undefined;
}

function closedForm(integers: readonly bigint[], [a, b, c]: readonly number[], size: number): Complex[] {
  if (integers.length < 3) return integers.length === 2 ? [of(-b / a)] : [];
  const discriminant = toDouble(integers[1] ** 2n - 4n * integers[0] * integers[2], 800 - 2 * size);
  const spread = Math.sqrt(Math.abs(discriminant));
  if (discriminant <= 0) return withConjugate(of(-b / (2 * a), spread / Math.abs(2 * a)));
  const q = -(b + (b < 0 ? -spread : spread)) / 2;
  return [of(q / a), of(c / q)];
}

/** Circles whose radii are the slopes of the Newton polygon, the upper hull of log|coefficient| against power. */
function startingPoints(integers: readonly bigint[]): Complex[] {
  const heights = integers.map((integer) => {
    const length = bitLength(integer);
    return length + Math.log2(Math.abs(toDouble(integer, -length)));
  });
  const points: Complex[] = [];
  for (let from = 0, to = 1; to < heights.length; from = to++) {
    const slope = (k: number) => (heights[k] - heights[from]) / (k - from);
    for (let k = to; k < heights.length; k++) if (slope(k) >= slope(to)) to = k;
    // The offset breaks the symmetry about the real axis, which the iteration would otherwise keep.
    for (let k = from; k < to; k++) points.push(polar(2 ** slope(to), (2 * Math.PI * k) / (to - from) + 0.7 + from));
  }
  return points;
}

/** Aberth's iteration, in place: Newton's method with each estimate repelled by the others. True if all settled. */
export function refine(roots: Complex[], newtonStep: (z: Complex) => Complex, sweeps: number): boolean {
  const moving = new Set(roots.keys());
  for (let sweep = 0; sweep < sweeps && moving.size > 0; sweep++) {
    for (const i of moving) {
      const z = roots[i];
      const newton = newtonStep(z);
      let repulsion = of(0);
      for (const other of roots) {
        if (other.re !== z.re || other.im !== z.im) repulsion = add(repulsion, divide(of(1), subtract(z, other)));
      }
      const step = divide(newton, subtract(of(1), multiply(newton, repulsion)));
      roots[i] = Number.isFinite(abs(step)) ? subtract(z, step) : multiply(z, polar(1 + 1e-9, 1e-9));
      if (abs(newton) <= 2 * Number.EPSILON * abs(z)) {
        roots[i] = subtract(z, newton);
        moving.delete(i);
      }
    }
  }
  return moving.size === 0;
}

/** Newton's step in double precision, or 0 where rounding hides the polynomial's value. */
function roundedNewtonStep(coefficients: readonly number[], z: Complex): Complex {
  const radius = abs(z);
  let [value, slope, bound] = [of(0), of(0), 0];
  for (const coefficient of coefficients) {
    slope = add(multiply(slope, z), value);
    value = add(multiply(value, z), of(coefficient));
    bound = bound * radius + Math.abs(coefficient);
  }
  return abs(value) > 4 * Number.EPSILON * bound ? divide(value, slope) : of(0);
}
