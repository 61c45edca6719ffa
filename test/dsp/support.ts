import fc from "fast-check";
import {expect} from "vitest";
import {BANDS, complex, digitalFilter, FAMILIES, frequencyResponse, linspace} from "../../src/dsp/index.js";
import type {Complex, DesignOptions, Filter} from "../../src/dsp/index.js";

export const GRID = linspace(0, 0.5, 101);

/** SEED in the environment draws other cases. */
export function check<T>(arbitrary: fc.Arbitrary<T>, property: (value: T) => void, numRuns = 100) {
  fc.assert(
    fc.property(arbitrary, (value) => void property(value)),
    {seed: Number(process.env.SEED ?? 1969), numRuns}
  );
}

export function responseOf(filter: Filter, frequencies: ArrayLike<number> = GRID) {
  const {magnitude, phase} = frequencyResponse(filter, frequencies);
  return Array.from(magnitude, (size, i) => complex.polar(size, phase[i]));
}

export {gainAt} from "../../src/dsp/index.js";

/** Fails on a NaN, or on lists of different lengths. */
export function expectClose(
  actual: ArrayLike<number | Complex>,
  expected: ArrayLike<number | Complex>,
  tolerance: number
) {
  expect(actual.length).toBe(expected.length);
  const point = (value: number | Complex) => (typeof value === "number" ? complex.of(value) : value);
  const errors = Array.from(actual, (value, i) => complex.distance(point(value), point(expected[i])));
  expect(errors.reduce((a, b) => Math.max(a, b), 0)).toBeLessThanOrEqual(tolerance);
}

export function peakOf(values: ArrayLike<number | Complex>) {
  return Math.max(...Array.from(values, (value) => (typeof value === "number" ? Math.abs(value) : complex.abs(value))));
}

/** The difference equation just as it is written, with the feedback subtracted. */
export function recurse({numerator, denominator}: {numerator: number[]; denominator: number[]}, x: ArrayLike<number>) {
  const y: number[] = [];
  for (let n = 0; n < x.length; n++) {
    const forward = numerator.reduce((sum, b, k) => sum + b * (x[n - k] ?? 0), 0);
    y.push(denominator.slice(1).reduce((sum, a, k) => sum - a * (y[n - 1 - k] ?? 0), forward));
  }
  return y;
}

/** Evenly spread, where fc.double would crowd round 0. */
export const between = (low: number, high: number) =>
  fc.integer({min: 0, max: 1e6}).map((step) => low + ((high - low) * step) / 1e6);

export const anyEdges = fc
  .tuple(between(0.005, 0.4), between(0.03, 1))
  .map(([low, share]) => [low, low + (0.49 - low) * share] as const);

export const anyDesign = (maxOrder = 12): fc.Arbitrary<DesignOptions> =>
  fc
    .record({
      family: fc.constantFrom(...FAMILIES),
      band: fc.constantFrom(...BANDS),
      order: fc.integer({min: 1, max: maxOrder}),
      edges: anyEdges,
      rippleDb: between(0.01, 2),
      attenuationDb: between(50, 120)
    })
    .map(({edges, ...options}) => ({...options, cutoff: options.band.startsWith("band") ? edges : edges[0]}));

/** Real roots and conjugate pairs, some repeated and some at the origin. */
export const anyRoots = (radius: number) =>
  fc
    .array(fc.tuple(fc.integer({min: -10, max: 10}), fc.integer({min: 0, max: 6}), fc.boolean()), {maxLength: 3})
    .map((places) =>
      places.flatMap(([step, angle, twice]) => {
        const root = complex.polar((radius * step) / 10, angle / 2.3);
        const roots = angle ? [root, complex.conjugate(root)] : [root];
        return twice ? [...roots, ...roots] : roots;
      })
    );

/** A stable filter placed by hand, often with a delay. */
export const anyFilter = fc
  .tuple(anyRoots(1.5), anyRoots(0.8), between(0.1, 3), fc.boolean())
  .map(([zeros, poles, gain, negative]) => {
    const origin = zeros.slice(poles.length).map(() => complex.of(0));
    return digitalFilter({zeros, poles: [...poles, ...origin], gain: negative ? -gain : gain});
  });
