import {ratioOfProducts} from "../algebra/product.js";
import {checkNumber} from "../checks.js";
import {abs, of, subtract, type Complex} from "../complex.js";
import {checkFilter, type Filter} from "../filter.js";

/** How far from the unit circle rounding can leave a root that is meant to be on it. */
export const ON_CIRCLE = 8 * Number.EPSILON;

/** H at any point of the filter's plane. At a pole it is {re: Infinity, im: 0}. */
export function evaluate(filter: Filter, point: Complex): Complex {
  return valueAt(checkFilter(filter), of(checkNumber("point.re", point?.re), checkNumber("point.im", point.im)));
}

/** With `snap`, a root that misses the point only by rounding counts as lying on it. */
export function responseAt(filter: Filter, frequency: number, snap = false): Complex {
  const point = pointAt(filter, frequency);
  return valueAt(filter, point, snap ? ON_CIRCLE * abs(point) : 0);
}

/** The point of the filter's plane that stands for a frequency: jω, or e^(j2πf/fs). */
export function pointAt(filter: Filter, frequency: number): Complex {
  return filter.domain === "s" ? of(0, frequency) : turn(frequency / filter.sampleRate);
}

/** e^(j2π·turns), exact at every quarter turn, so that a zero at half the sample rate gives a gain of just 0. */
export function turn(turns: number): Complex {
  const quarters = Math.floor(4 * turns + 0.5);
  const sin = Math.sin(2 * Math.PI * (turns - quarters / 4));
  // Within an eighth of a turn this is good to the last digit, and far quicker than a cosine.
  const cos = Math.sqrt(1 - sin * sin);
  const sign = quarters & 2 ? -1 : 1;
  return {re: 0 + sign * (quarters & 1 ? -sin : cos), im: 0 + sign * (quarters & 1 ? cos : sin)};
}

function valueAt({zeros, poles, gain}: Filter, point: Complex, tolerance = 0): Complex {
  if (gain === 0) return of(0);
  const gaps = (roots: readonly Complex[]) =>
    roots.map((root) => subtract(point, root)).map((gap) => (tolerance && abs(gap) <= tolerance ? of(0) : gap));
  const {re, im} = ratioOfProducts([of(gain), ...gaps(zeros)], gaps(poles));
  return of(re + 0, im + 0);
}
