import fc from "fast-check";
import {expect, test} from "vitest";
import {
  cascade,
  complex,
  design,
  invertSpectrum,
  normalizeGain,
  notch,
  parallel,
  scaleGain
} from "../../src/dsp/index.js";
import {analogPrototype, digitalFilter, impulseResponse, linspace, toRecursion} from "../../src/dsp/index.js";
import {anyDesign, anyFilter, check, expectClose, gainAt, peakOf, responseOf} from "./support.js";

const anyOfEither = fc.oneof(anyFilter, anyDesign(8).map(design));

test("a cascade multiplies responses and a parallel pair adds them", () => {
  check(fc.tuple(anyOfEither, anyOfEither), ([f, g]) => {
    const [a, b] = [responseOf(f), responseOf(g)];
    expectClose(
      responseOf(cascade(f, g)),
      a.map((x, i) => complex.multiply(x, b[i])),
      1e-12 * peakOf(a) * peakOf(b)
    );
    expectClose(
      responseOf(parallel(f, g)),
      a.map((x, i) => complex.add(x, b[i])),
      1e-10 * (peakOf(a) + peakOf(b))
    );
  });
});

test("inversion gives 1 − H", () => {
  check(anyOfEither, (filter) => {
    const expected = responseOf(filter).map((h) => complex.subtract(complex.of(1), h));
    expectClose(responseOf(invertSpectrum(filter)), expected, 1e-10 * (1 + peakOf(expected)));
  });
});

test("inversion follows Smith's rule for the coefficients", () => {
  const filter = notch({frequency: 0.125, poleRadius: 0.9});
  const {feedforward: a, feedback: b} = toRecursion(filter);
  expectClose(toRecursion(invertSpectrum(filter)).feedforward, [1 - a[0], -a[1] - b[0], -a[2] - b[1]], 1e-15);
});

test("narrow filters of high order add without loss", () => {
  const [f, g] = [0.01, 0.0101].map((low) =>
    design({family: "bessel", band: "bandpass", order: 12, cutoff: [low, low + 1e-4]})
  );
  const frequencies = linspace(0.0098, 0.0104, 99);
  const expected = responseOf(f, frequencies).map((x, i) => complex.add(x, responseOf(g, frequencies)[i]));
  expectClose(responseOf(parallel(f, g), frequencies), expected, 1e-9);
});

test("a filter added to itself keeps its order, and less itself is silent", () => {
  const filter = design({family: "butterworth", band: "lowpass", order: 9, cutoff: 0.02});
  expect(parallel(filter, filter)).toEqual(scaleGain(filter, 2));
  expect(peakOf(impulseResponse(parallel(filter, scaleGain(filter, -1)), 50))).toBe(0);
});

test("analog filters combine too", () => {
  const lowpass = analogPrototype({family: "butterworth", order: 1});
  expect(invertSpectrum(lowpass)).toEqual({domain: "s", zeros: [complex.of(0)], poles: [complex.of(-1)], gain: 1});
});

test("normalizing sets the magnitude and keeps the sign", () => {
  const filter = normalizeGain(scaleGain(notch({frequency: 0.2, poleRadius: 0.5}), -3), 0.31, 2);
  expect(gainAt(filter, 0.31)).toBeCloseTo(2, 14);
  expect(filter.gain).toBeLessThan(0);
});

test("a filter is frozen plain data that survives JSON", () => {
  check(anyOfEither, (filter) => {
    expect([filter, filter.poles, ...filter.poles].every(Object.isFrozen)).toBe(true);
    expect(digitalFilter(JSON.parse(JSON.stringify(filter)))).toEqual(filter);
  });
});
