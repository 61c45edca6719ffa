import {describe, expect, test} from "vitest";
import {BANDS, FAMILIES, bilinear, design, frequencyResponse, prewarp, toRecursion} from "../../src/dsp/index.js";
import {toTransferFunction, transformDigital, warp} from "../../src/dsp/index.js";
import {allpassFor, bandOf, borrowedFrequency, largestDifference} from "../../src/chapters/bilinear-transform/bands.js";
import {analogGain, analogNotch} from "../../src/chapters/bilinear-transform/hertz.js";
import {project} from "../../src/chapters/bilinear-transform/warping.js";

const gain = (filter, frequency) => frequencyResponse(filter, [frequency]).magnitude[0];
const close = (values) => values.map((value) => expect.closeTo(value, 12));

describe("warping", () => {
  test("a notch aimed at 2546 Hz removes a whistle at 2000 Hz, and one aimed at 2000 Hz does not", () => {
    expect(analogGain(analogNotch(2000), 2000)).toBeLessThan(1e-12);
    expect(gain(bilinear(analogNotch(2000), 8000), 2000)).toBeGreaterThan(0.8);
    expect(gain(bilinear(analogNotch(8000 / Math.PI), 8000), 2000)).toBeLessThan(1e-12);
  });

  test("the projected edge keeps its 2 dB, and lands on the mark only when prewarped", () => {
    for (const prewarped of [true, false]) {
      const {digital, digitalEdge} = project(2800, prewarped);
      expect(gain(digital, digitalEdge)).toBeCloseTo(10 ** (-2 / 20), 10);
      expect(digitalEdge).toBeCloseTo(prewarped ? 2800 : 2120.7, 0);
    }
  });

  test("the figures in the prose and the solutions are right", () => {
    const hertz = (f, rate) => prewarp(f, rate) / (2 * Math.PI);
    expect(hertz(0.05, 1) / 0.05).toBeCloseTo(1.008, 3);
    expect(hertz(0.25, 1) / 0.25).toBeCloseTo(1.27, 2);
    expect(hertz(15, 48)).toBeCloseTo(22.87, 2);
    expect(warp(2 * Math.PI * 15, 48)).toBeLessThan(12);
    expect([2000, 3000].map((f) => Math.round(hertz(f, 8000)))).toEqual([2546, 6148]);
  });
});

test("the worked example's formulas give the module's coefficients", () => {
  const K = Math.tan(Math.PI / 8);
  const D = 1 + Math.SQRT2 * K + K * K;
  expect(toRecursion(design({family: "butterworth", band: "lowpass", order: 2, cutoff: 1 / 8}))).toEqual({
    feedforward: close([1, 2, 1].map((c) => (c * K * K) / D)),
    feedback: close([(2 * (1 - K * K)) / D, -(1 - Math.SQRT2 * K + K * K) / D])
  });
});

describe("changing the band", () => {
  const {sin, cos, tan, PI} = Math;
  const [theta, w1, w2] = [0.125, 0.2, 0.35].map((f) => 2 * PI * f);
  const options = (band) => ({from: 0.125, ...bandOf({band, edge: 0.2, other: 0.35}, 0.01)});

  test("the printed substitutions are the ones that the module makes", () => {
    const low = sin((theta - w1) / 2) / sin((theta + w1) / 2);
    const high = -cos((theta + w1) / 2) / cos((theta - w1) / 2);
    const c = cos((w2 + w1) / 2) / cos((w2 - w1) / 2);
    const mirrored = (sign, below) => ({
      numerator: close(below.toReversed().map((x) => (sign * x) / below[0])),
      denominator: close(below.map((x) => x / below[0]))
    });
    const second = (k) => [1 + k, -2 * c, 1 - k];
    expect(BANDS.map((band) => toTransferFunction(allpassFor(options(band))))).toEqual([
      mirrored(1, [1, -low]),
      mirrored(-1, [1, high]),
      mirrored(-1, second(tan((w2 - w1) / 2) / tan(theta / 2))),
      mirrored(1, second(tan((w2 - w1) / 2) * tan(theta / 2)))
    ]);
  });

  test.each(BANDS)("a %s has the old low-pass's gain at the borrowed frequency", (band) => {
    const old = design({family: "chebyshev1", band: "lowpass", order: 3, rippleDb: 1, cutoff: 0.125});
    for (const f of [0.03, 0.2, 0.27, 0.44]) {
      const borrowed = borrowedFrequency(allpassFor(options(band)), f);
      expect(gain(transformDigital(old, options(band)), f)).toBeCloseTo(gain(old, borrowed), 12);
    }
  });

  test("edges may be given in either order, or be equal", () => {
    expect(bandOf({band: "bandpass", edge: 3, other: 2}, 0.5).cutoff).toEqual([2, 3]);
    expect(bandOf({band: "bandstop", edge: 2, other: 2}, 0.5).cutoff).toEqual([2, 2.5]);
  });

  test.each(FAMILIES)("both routes give the same %s filters", (family) => {
    for (const band of BANDS) {
      const wanted = {family, order: 10, rippleDb: 1, attenuationDb: 40, ...bandOf({band, edge: 0.15, other: 0.3}, 0)};
      expect(largestDifference(design(wanted), design({...wanted, route: "z"}))).toBeLessThan(1e-11);
    }
  });
});
