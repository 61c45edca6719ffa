import {max, maxIndex} from "d3";
import {expect, it} from "vitest";
import {butterworth, humpAndRipple, levelNotch} from "../../src/chapters/spectral-inversion/examples.js";
import {applyFilter, applyZeroPhase, frequencyResponse, invertSpectrum} from "../../src/dsp/index.js";
import {linspace, notch, toRecursion} from "../../src/dsp/index.js";

const invertedGains = (filter, frequencies) => frequencyResponse(invertSpectrum(filter), frequencies).magnitude;

it("the worked example's notch inverts to the coefficients in the text", () => {
  const {feedforward, feedback} = toRecursion(invertSpectrum(notch({frequency: 0.125, poleRadius: 0.9})));
  expect([...feedforward, ...feedback].map((value) => Number(value.toFixed(3)))).toEqual([
    0, 0.141, -0.19, 1.273, -0.81
  ]);
});

it.each([
  [1, 1],
  [2, 1.27202],
  [6, 1.98771]
])("an inverted low-pass with %i poles peaks at SciPy's %f", (poles, peak) => {
  expect(max(invertedGains(butterworth(poles), linspace(0, 0.5, 5001)))).toBeCloseTo(peak, 5);
});

it("the six-pole low-pass is half a cycle late at 0.075, with its gain still near 1", () => {
  const {magnitude, phase} = frequencyResponse(butterworth(6), [0.075]);
  expect(magnitude[0]).toBeGreaterThan(0.98);
  expect(Math.cos(phase[0])).toBeLessThan(-0.999);
});

it("the levelled notch inverts into a band-pass with no floor", () => {
  const [dc, centre, half] = invertedGains(levelNotch(0.95), [0, 0.125, 0.5]);
  expect(dc).toBeLessThan(0.005);
  expect(centre).toBeCloseTo(1, 10);
  expect(half).toBeLessThan(1e-12);
});

it("the hump comes six samples late when filtered forwards, and on time when filtered both ways", () => {
  const {hump, both} = humpAndRipple();
  expect(maxIndex(applyFilter(butterworth(6), both)) - maxIndex(hump)).toBe(6);
  applyZeroPhase(butterworth(6), both).forEach((sample, n) => expect(sample).toBeCloseTo(hump[n], 3));
});
