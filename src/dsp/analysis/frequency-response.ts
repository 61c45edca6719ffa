import {checkNumber, checkNumbers} from "../checks.js";
import {abs, arg, type Complex} from "../complex.js";
import {checkFilter, type Filter} from "../filter.js";
import {responseAt, turn} from "./response.js";

export interface FrequencyResponse {
  /** A ratio, not decibels. */
  readonly magnitude: Float64Array;
  /** Radians, from −π to π. */
  readonly phase: Float64Array;
}

/** Frequencies are in the unit of `sampleRate`, or in rad/s for an analog filter. */
export function frequencyResponse(filter: Filter, frequencies: ArrayLike<number>): FrequencyResponse {
  const checked = checkFilter(filter);
  checkNumbers("frequencies", frequencies);
  // The two arrays hold each point's coordinates until its result replaces them.
  const [magnitude, phase] = pointsAt(checked, frequencies);
  const zeros = factorsOf(checked.zeros);
  const poles = factorsOf(checked.poles);
  const size = Math.abs(checked.gain);
  const sign = Math.sign(checked.gain);
  for (let i = 0; i < magnitude.length; i++) {
    const {re: a, im: b} = productAt(magnitude[i], phase[i], zeros);
    const {re: c, im: d} = productAt(magnitude[i], phase[i], poles);
    if (size > 0 && isModerate(a * a + b * b) && isModerate(c * c + d * d)) {
      magnitude[i] = size * Math.sqrt((a * a + b * b) / (c * c + d * d));
      phase[i] = Math.atan2(0 + sign * (b * c - a * d), sign * (a * c + b * d));
    } else {
      // On a root, or near the ends of the range, the slower product that cannot overflow takes over.
      const value = responseAt(checked, frequencies[i]);
      magnitude[i] = abs(value);
      phase[i] = arg(value);
    }
  }
  return {magnitude, phase};
}

/** The magnitude of the response at one frequency. */
export function gainAt(filter: Filter, frequency: number): number {
  return frequencyResponse(filter, [checkNumber("frequency", frequency)]).magnitude[0];
}

function pointsAt(filter: Filter, frequencies: ArrayLike<number>): [re: Float64Array, im: Float64Array] {
  const re = new Float64Array(frequencies.length);
  const im = new Float64Array(frequencies);
  if (filter.domain === "s") return [re, im];
  for (let i = 0; i < im.length; i++) {
    const point = turn(im[i] / filter.sampleRate);
    re[i] = point.re;
    im[i] = point.im;
  }
  return [re, im];
}

/**
 * The roots two at a time, as the numbers first, second, height for first + j·height and second − j·height.
 * A real root left over comes alone at the end.
 */
function factorsOf(roots: readonly Complex[]): number[] {
  const factors: number[] = [];
  for (const {re, im} of roots) if (im > 0) factors.push(re, re, im);
  const real = roots.filter(({im}) => im === 0);
  for (const [i, {re}] of real.entries()) factors.push(...(i % 2 ? [re, 0] : [re]));
  return factors;
}

/** Π(x + jy − root). Differences are taken first, so that nothing cancels near a root. */
function productAt(x: number, y: number, factors: number[]): Complex {
  let re = 1;
  let im = 0;
  let k = 0;
  for (; k + 2 < factors.length; k += 3) {
    const first = x - factors[k];
    const second = x - factors[k + 1];
    const height = factors[k + 2];
    const pairRe = first * second - (y - height) * (y + height);
    const pairIm = (first + second) * y;
    const next = re * pairRe - im * pairIm;
    im = re * pairIm + im * pairRe;
    re = next;
  }
  const lastRe = k < factors.length ? x - factors[k] : 1;
  const lastIm = k < factors.length ? y : 0;
  return {re: re * lastRe - im * lastIm, im: re * lastIm + im * lastRe};
}

function isModerate(norm: number): boolean {
  return norm > 1e-150 && norm < 1e150;
}
