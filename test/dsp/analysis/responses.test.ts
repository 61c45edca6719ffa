import {expect, test} from "vitest";
import * as dsp from "../../../src/dsp/index.js";
import {anyFilter, check, expectClose, GRID, peakOf, responseOf} from "../support.js";

const {complex, design, signals} = dsp;

test("the response is H on the circle, and the FFT of the impulse response", () => {
  check(anyFilter, (filter) => {
    const {frequencies, magnitude, phase} = dsp.fftResponse(dsp.impulseResponse(filter, 512));
    const response = responseOf(filter, frequencies);
    const tolerance = 1e-10 * peakOf(response);
    expectClose(
      response,
      Array.from(frequencies, (f) => dsp.evaluate(filter, complex.polar(1, 2 * Math.PI * f))),
      tolerance
    );
    expectClose(
      response,
      Array.from(magnitude, (size, k) => complex.polar(size, phase[k])),
      tolerance
    );
  });
});

test("the response repeats with the sample rate and mirrors about 0", () => {
  const filter = dsp.notch({frequency: 0.1, poleRadius: 0.8});
  expectClose(
    responseOf(
      filter,
      GRID.map((f) => f + 3)
    ),
    responseOf(filter),
    1e-13
  );
  expectClose(
    responseOf(
      filter,
      GRID.map((f) => -f)
    ),
    responseOf(filter).map(complex.conjugate),
    1e-14
  );
});

test("a root on the circle gives 0 or Infinity, never NaN", () => {
  const on = {zeroRadius: 1, zeroFrequency: 0.1, poleRadius: 1, poleFrequency: 0.2};
  const {magnitude, phase} = dsp.frequencyResponse(dsp.biquad(on), [0.1, 0.2]);
  expect([...magnitude, ...phase]).toEqual([0, Infinity, 0, 0]);
  expect([...dsp.groupDelay(dsp.biquad(on), [0.1, 0.2])]).toEqual([0, 0]);
  expect(dsp.frequencyResponse(dsp.notch({frequency: 0.1, poleRadius: 1}), [0.1]).magnitude[0]).toBe(1);
  for (const angle of GRID)
    expect(dsp.isStable(dsp.digitalFilter({zeros: [], poles: dsp.conjugatePair(1, angle)}))).toBe(false);
});

test("an analog response whose products would overflow is still right", () => {
  const filter = dsp.transformAnalog(dsp.analogPrototype({family: "butterworth", order: 50}), {
    band: "highpass",
    cutoff: 1e9
  });
  expectClose(dsp.frequencyResponse(filter, [0, 1e9, 1e12]).magnitude, [0, Math.SQRT1_2, 1], 1e-13);
});

test("group delay is the slope of the phase", () => {
  const slope = (filter, f, step) => {
    const [before, after] = responseOf(filter, [f - step, f + step]);
    return complex.arg(complex.divide(before, after)) / (2 * step);
  };
  check(anyFilter, (filter) =>
    expect(dsp.groupDelay(filter, [0.11])[0]).toBeCloseTo(slope(filter, 0.11, 1e-6) / (2 * Math.PI), 5)
  );
  const analog = dsp.analogPrototype({family: "elliptic", order: 5, rippleDb: 1, attenuationDb: 40});
  expect(dsp.groupDelay(analog, [0.9])[0]).toBeCloseTo(slope(analog, 0.9, 1e-6), 6);
});

test("a two-pole Butterworth overshoots by e^−π when it is sampled finely", () => {
  const filter = design({family: "butterworth", band: "lowpass", order: 2, cutoff: 0.001});
  for (const gain of [1, -5]) {
    const {overshoot, finalValue} = dsp.measureStep(dsp.scaleGain(filter, gain));
    expectClose([overshoot, finalValue], [Math.exp(-Math.PI), gain], 1e-6);
  }
});

test("one pole settles when its power falls below the tolerance", () => {
  const filter = dsp.fromRecursion({feedforward: [0.1], feedback: [0.9]});
  expect(dsp.measureStep(filter, {tolerance: 0.01}).settlingSamples).toBe(
    Math.ceil(Math.log(0.01) / Math.log(0.9)) - 1
  );
  expect(dsp.measureStep(dsp.invertSpectrum(filter)).overshoot).toBeUndefined();
});

test("a mask catches a spike that an even grid would miss", () => {
  const mask = {family: "chebyshev2", pass: 0.1, stop: 0.2, rippleDb: 1, attenuationDb: 40};
  const spike = dsp.biquad({
    zeroRadius: 1 - 1e-7,
    zeroFrequency: 0.31234,
    poleRadius: 1 - 1e-10,
    poleFrequency: 0.31234
  });
  const filter = design(dsp.minimumOrder(mask));
  expect(dsp.maskMargin(filter, mask).stopbandDb).toBeCloseTo(0, 6);
  expect(dsp.maskMargin(dsp.cascade(filter, spike), mask).met).toBe(false);
  expect(dsp.maskMargin(dsp.scaleGain(filter, 1.01), {...mask, attenuationDb: 30}).met).toBe(false);
});

test.each(["rectangular", "hann", "hamming", "blackman"])("a spectrum with a %s window reads amplitudes", (window) => {
  const samples = signals.sine(1024, {frequency: 125, amplitude: 3, sampleRate: 1000}).map((x) => x + 2);
  const {frequencies, magnitude} = dsp.spectrum(samples, {sampleRate: 1000, window});
  expectClose([frequencies[128], magnitude[128], magnitude[0], magnitude[300]], [125, 3, 2, 0], 1e-12);
});

test("the shortest transforms work", () => {
  expect([...dsp.fftResponse([3]).magnitude]).toEqual([3, 3]);
  expectClose(dsp.fftResponse([1, 2, 3]).magnitude, [6, Math.hypot(2, 2), 2], 1e-15);
});

test("the scales include their ends and undo each other", () => {
  expect([...dsp.linspace(1, 0, 5)]).toEqual([1, 0.75, 0.5, 0.25, 0]);
  expectClose(dsp.logspace(3, 3000, 4), [3, 30, 300, 3000], 1e-12);
  expect([0, 0.1, -100].map(dsp.toDecibels)).toEqual([-Infinity, -20, 40]);
  expect(dsp.fromDecibels(dsp.toDecibels(0.3))).toBeCloseTo(0.3, 15);
  const angles = dsp.linspace(0, -40, 50);
  expectClose(dsp.unwrapPhase(angles.map((angle) => complex.arg(complex.polar(1, angle)))), angles, 1e-13);
});
