import {abs, arg, distance, type Complex} from "../complex.js";
import type {DigitalFilter} from "../filter.js";
import {evaluate, turn} from "./response.js";

/** The most that rounding may change a response before it counts as another filter: 1 in 10,000, or 0.001 dB. */
export const TOLERANCE = 1e-4;

/**
 * Frequencies as fractions of the sample rate, in order from 0 to 0.5: an even grid, with more points around each
 * root at the given multiples of its distance from the circle. That distance is the width of its peak or dip, so
 * no feature falls between the points, however narrow the filter.
 */
export function probeFrequencies(roots: readonly Complex[], evenSteps: number, offsets: readonly number[]): number[] {
  const probes = new Set(Array.from({length: evenSteps + 1}, (_, i) => i / (2 * evenSteps)));
  for (const root of roots.filter(({im}) => im >= 0)) {
    const width = Math.abs(1 - abs(root));
    for (const offset of offsets) {
      for (const side of [-1, 1]) probes.add((arg(root) + side * offset * width) / (2 * Math.PI));
    }
  }
  return [...probes].filter((probe) => probe >= 0 && probe <= 0.5).sort((a, b) => a - b);
}

/** The largest difference on the unit circle between a filter and a stand-in for it, over the filter's peak gain. */
export function responseError(filter: DigitalFilter, standIn: (z: Complex) => Complex): number {
  let [peak, worst] = [0, 0];
  for (const z of probeFrequencies(filter.poles, 32, [0, 1, 4]).map(turn)) {
    // At a pole on the circle there is nothing finite to compare.
    if (filter.poles.some((pole) => distance(pole, z) < 1e-13)) continue;
    const value = evaluate(filter, z);
    peak = Math.max(peak, abs(value));
    worst = Math.max(worst, distance(value, standIn(z)));
  }
  return Number.isNaN(worst) ? Infinity : worst && worst / peak;
}
