import {abs, arg, type Complex} from "../complex.js";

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
