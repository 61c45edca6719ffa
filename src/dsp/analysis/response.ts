import {ratioOfProducts} from "../algebra/product.js";
import {checkNumber, checkNumbers} from "../checks.js";
import {abs, arg, of, subtract, type Complex} from "../complex.js";
import {checkFilter, type Filter} from "../filter.js";

export interface FrequencyResponse {
  /** A ratio, not decibels. */
  readonly magnitude: Float64Array;
  /** Radians, from −π to π. */
  readonly phase: Float64Array;
}

/** How far from the unit circle rounding can leave a root that is meant to be on it. */
export const ON_CIRCLE = 8 * Number.EPSILON;

/** H at any point of the filter's plane. At a pole it is {re: Infinity, im: 0}. */
export function evaluate(filter: Filter, point: Complex): Complex {
  return valueAt(checkFilter(filter), of(checkNumber("point.re", point?.re), checkNumber("point.im", point.im)));
}

/** Frequencies are in the unit of `sampleRate`, or in rad/s for an analog filter. */
export function frequencyResponse(filter: Filter, frequencies: ArrayLike<number>): FrequencyResponse {
  const checked = checkFilter(filter);
  checkNumbers("frequencies", frequencies);
  const magnitude = new Float64Array(frequencies.length);
  const phase = new Float64Array(frequencies.length);
  for (let i = 0; i < frequencies.length; i++) {
    const value = responseAt(checked, frequencies[i]);
    magnitude[i] = abs(value);
    phase[i] = arg(value);
  }
  return {magnitude, phase};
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
  const quarters = Math.round(4 * turns);
  const angle = 2 * Math.PI * (turns - quarters / 4);
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const sign = quarters & 2 ? -1 : 1;
  return quarters & 1 ? of(0 - sign * sin, sign * cos) : of(sign * cos, 0 + sign * sin);
}

function valueAt({zeros, poles, gain}: Filter, point: Complex, tolerance = 0): Complex {
  if (gain === 0) return of(0);
  const gaps = (roots: readonly Complex[]) =>
    roots.map((root) => subtract(point, root)).map((gap) => (tolerance && abs(gap) <= tolerance ? of(0) : gap));
  const {re, im} = ratioOfProducts([of(gain), ...gaps(zeros)], gaps(poles));
  return of(re + 0, im + 0);
}
