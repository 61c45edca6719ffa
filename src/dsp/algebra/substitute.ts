import {add, divide, multiply, of, scale, sqrt, subtract, type Complex} from "../complex.js";
import {PrecisionError} from "../errors.js";
import type {AnalogFilterOptions, Filter} from "../filter.js";
import {checkGainRange, ratioOfProducts} from "./product.js";

/** A ratio of two real polynomials of equal length and of degree 1 or 2, highest power first. */
export type Substitution = readonly [above: readonly number[], below: readonly number[]];

/**
 * Puts above/below in place of a filter's variable. Every change of band, in s or z, and the bilinear transform
 * are this one step: the factor (x − root) becomes (above − root · below) / below, which is solved root by root.
 */
export function substitute(filter: Filter, [above, below]: Substitution): Required<AnalogFilterOptions> {
  const image = (root: Complex) => factor(above.map((value, k) => subtract(of(value), scale(root, below[k]))));
  const spare = factor(below.map((value) => of(value)));
  const count = Math.max(filter.zeros.length, filter.poles.length);
  const [zeros, poles] = [filter.zeros, filter.poles].map((roots) =>
    Array.from({length: count}, (_, i) => (i < roots.length ? image(roots[i]) : spare))
  );
  const leads = (factors: Factored[]) => factors.map(({lead}) => lead);
  const roots = (factors: Factored[]) => factors.flatMap(({roots}) => roots);
  if (![...roots(zeros), ...roots(poles)].every(({re, im}) => Number.isFinite(re + im))) {
    throw new PrecisionError("A pole or zero lies beyond the range of double precision.");
  }
  const gain = filter.gain && checkGainRange(ratioOfProducts([of(filter.gain), ...leads(zeros)], leads(poles)).re);
  return {zeros: roots(zeros), poles: roots(poles), gain};
}

interface Factored {
  readonly lead: Complex;
  readonly roots: Complex[];
}

function factor(coefficients: readonly Complex[]): Factored {
  const [lead, ...rest] = coefficients;
  if (rest.length === 0) return {lead, roots: []};
  if (lead.re === 0 && lead.im === 0) return factor(rest);
  const [b, c] = rest.map((coefficient) => divide(coefficient, lead));
  if (rest.length === 1) return {lead, roots: [scale(b, -1)]};
  const middle = scale(b, -0.5);
  const spread = sqrt(subtract(multiply(middle, middle), c));
  const alignment = middle.re * spread.re + middle.im * spread.im;
  if (alignment === 0) return {lead, roots: [add(middle, spread), subtract(middle, spread)]};
  // The smaller root comes from the product of the two, as a difference would cancel.
  const larger = add(middle, scale(spread, Math.sign(alignment)));
  return {lead, roots: [larger, divide(c, larger)]};
}
