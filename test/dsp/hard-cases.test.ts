import {expect, test} from "vitest";
import * as dsp from "../../src/dsp/index.js";
import {expectClose, gainAt, recurse, responseOf} from "./support.js";

const {complex, design, signals} = dsp;

test("a narrow band-pass is stable as sections, and its single polynomial draws a warning", () => {
  const filter = design({family: "butterworth", band: "bandpass", order: 5, cutoff: [49, 51], sampleRate: 44000});
  expect(dsp.largestPoleRadius(filter)).toBeCloseTo(0.99996, 5);
  const output = dsp.applyFilter(filter, signals.sine(400_000, {frequency: 50, sampleRate: 44000}));
  expect(Math.max(...output.subarray(-880))).toBeCloseTo(1, 4);
  const assessment = dsp.assessTransferFunction(filter);
  expect(assessment).toMatchObject({trustworthy: false, stable: false});
  expect(assessment.warning).toMatch(/unstable.*sections/);
  expect(dsp.isStable(dsp.fromTransferFunction(dsp.toTransferFunction(filter)))).toBe(false);
});

test("the sections of a wide band-stop are ordered so that its step response keeps its digits", () => {
  const filter = design({
    family: "butterworth",
    band: "bandstop",
    order: 20,
    cutoff: [69.8935, 8657.35],
    sampleRate: 48000
  });
  // The reference needs no recursion: it is the inverse DFT of the response, on a circle where the tail has died away.
  const [size, radius] = [8192, 1.005];
  const values = Array.from({length: size}, (_, k) => {
    const z = complex.polar(radius, (2 * Math.PI * k) / size);
    return complex.multiply(dsp.evaluate(filter, z), complex.divide(z, complex.subtract(z, complex.of(1))));
  });
  const expected = Array.from({length: 400}, (_, n) => {
    const terms = values.map(
      (value, k) => complex.multiply(value, complex.polar(radius ** n, (2 * Math.PI * k * n) / size)).re
    );
    return terms.reduce((a, b) => a + b) / size;
  });
  expectClose(dsp.stepResponse(filter, 400), expected, 1e-8);
});

test("the group delay of a narrow band-pass is not lost to a threshold", () => {
  const filter = design({family: "butterworth", band: "bandpass", order: 2, cutoff: [985, 1015], sampleRate: 96000});
  expect(dsp.groupDelay(filter, [1000])[0]).toBeCloseTo(1440.4, 1);
});

test("a numerator near 1e-15 keeps its eight zeros", () => {
  const polynomials = dsp.toTransferFunction(
    design({family: "butterworth", band: "lowpass", order: 8, cutoff: 0.0025})
  );
  expect(Math.max(...polynomials.numerator)).toBeLessThan(1e-14);
  expect(dsp.fromTransferFunction(polynomials).zeros).toEqual(new Array(8).fill(complex.of(-1)));
});

test("a delay survives every form", () => {
  const filter = dsp.fromTransferFunction({numerator: [0, 1], denominator: [1, -0.5]});
  const [impulse, expected] = [signals.impulse(4), [0, 1, 0.5, 0.25]];
  const forms = [
    filter,
    dsp.fromSections({sections: dsp.toSections(filter)}),
    dsp.fromRecursion(dsp.toRecursion(filter)),
    dsp.fromTransferFunction(dsp.toTransferFunction(filter)),
    dsp.parallel(...dsp.toParallel(filter).map((branch) => dsp.fromTransferFunction(branch))),
    dsp.invertSpectrum(dsp.invertSpectrum(filter))
  ];
  for (const form of forms) expect([...dsp.applyFilter(form, impulse)]).toEqual(expected);
  for (const structure of dsp.STRUCTURES) expectClose(dsp.simulate(filter, impulse, {structure}), expected, 0);
  expect(recurse(dsp.toTransferFunction(filter), impulse)).toEqual(expected);
});

test("an elliptic high-pass reaches 150 dB at order 15", () => {
  const options = dsp.minimumOrder({family: "elliptic", pass: 0.15, stop: 0.125, rippleDb: 0.5, attenuationDb: 150});
  expect(options.order).toBe(15);
  const {magnitude} = dsp.frequencyResponse(design(options), dsp.linspace(0, 0.125, 5000));
  expect(dsp.toDecibels(Math.max(...magnitude))).toBeCloseTo(-150, 3);
});

test.each([1, 2, 5, 8, 50])("a Chebyshev filter of order %i with 1e-18 dB of ripple is flat to its cutoff", (order) => {
  const filter = design({family: "chebyshev1", band: "lowpass", order, cutoff: 0.1, rippleDb: 1e-18});
  expect(dsp.isStable(filter)).toBe(true);
  expectClose(dsp.frequencyResponse(filter, [0, 0.05, 0.1]).magnitude, [1, 1, 1], 1e-12);
  expect(dsp.rippleFactor(1e-18) / 4.798525912188081e-10).toBeCloseTo(1, 14);
});

test("an odd elliptic band-pass makes 11 real sections, even if its conjugates differ in the last digit", () => {
  const losses = {rippleDb: 0.25, attenuationDb: 40};
  const filter = design({
    family: "elliptic",
    band: "bandpass",
    order: 11,
    cutoff: [0.75, 10],
    sampleRate: 180,
    ...losses
  });
  const nudge = (roots) => roots.map((root, i) => complex.scale(root, 1 + (i % 3) * Number.EPSILON));
  const sections = dsp.toSections({...filter, zeros: nudge(filter.zeros), poles: nudge(filter.poles)});
  expect(sections).toHaveLength(11);
  const frequencies = dsp.linspace(0, 20, 200);
  expectClose(
    responseOf(dsp.fromSections({sections, sampleRate: 180}), frequencies),
    responseOf(filter, frequencies),
    1e-9
  );
});

test.each(dsp.FAMILIES)("an odd %s high-pass has a gain of +1 at half the sample rate", (family) => {
  for (const route of ["s", "z"]) {
    for (const order of [1, 3, 7]) {
      const filter = design({family, band: "highpass", order, cutoff: 0.2, rippleDb: 1, attenuationDb: 50, route});
      expectClose(responseOf(filter, [0.5]), [1], 1e-12);
    }
  }
});

test.each([2, 3, 8])("impulse invariance of 1/(s + 1)^%i gives samples of the analog response", (power) => {
  const analog = dsp.analogFilter({zeros: [], poles: new Array(power).fill(complex.of(-1))});
  const factorial = {2: 1, 3: 2, 8: 5040}[power];
  const expected = Array.from({length: 100}, (_, n) => (0.1 * (n / 10) ** (power - 1) * Math.exp(-n / 10)) / factorial);
  expectClose(dsp.impulseResponse(dsp.impulseInvariance(analog, 10), 100), expected, 1e-14);
});

test.each([8, 20])("a narrow impulse-invariant band-pass of order %i follows its analog response", (order) => {
  const filter = design({family: "butterworth", band: "bandpass", order, cutoff: [0.01, 0.0101], method: "impulse"});
  const frequencies = dsp.linspace(0.0099, 0.0102, 61);
  const expected = frequencies.map((f) => 1 / Math.hypot(1, ((f * f - 0.01 * 0.0101) / (0.0001 * f)) ** order));
  expectClose(dsp.frequencyResponse(filter, frequencies).magnitude, expected, 1e-9);
});

test("after an impulse the output falls to 0, and does not linger among the subnormal numbers", () => {
  const output = dsp.impulseResponse(design({family: "butterworth", band: "lowpass", order: 8, cutoff: 0.05}), 40_000);
  expect(output.subarray(20_000).every((y) => y === 0)).toBe(true);
  expect(output.some((y) => y !== 0 && Math.abs(y) < 1e-280)).toBe(true);
});

test("zero-phase filtering starts without a transient, and says how long a signal must be", () => {
  const filter = design({family: "butterworth", band: "lowpass", order: 4, cutoff: 0.01});
  const constant = new Array(200).fill(1e7 + 0.3);
  expectClose(dsp.applyZeroPhase(filter, constant), constant, 1e-6);
  expect(() => dsp.applyZeroPhase(filter, constant.slice(0, 15))).toThrow(/samples.length: 15.*at least 16/);
  expect(dsp.applyZeroPhase(filter, constant.slice(0, 16))).toHaveLength(16);
});

test("two streams from one filter are independent", () => {
  const filter = dsp.notch({frequency: 0.1, poleRadius: 0.99});
  const inputs = [1, 2].map((seed) => signals.noise(900, {seed}));
  const streams = inputs.map(() => dsp.createStream(filter));
  const outputs = [[], []];
  for (const start of [0, 300, 600]) {
    for (const i of [0, 1]) outputs[i].push(...streams[i].process(inputs[i].subarray(start, start + 300)));
  }
  expect(outputs).toEqual(inputs.map((input) => [...dsp.applyFilter(filter, input)]));
});

test("a notch takes mains hum down by 40 dB and leaves 1 to 30 Hz within 0.5 dB", () => {
  const filter = dsp.normalizeGain(dsp.notch({frequency: 50, poleRadius: 0.98, sampleRate: 1000}), 0);
  const humIn = (samples) =>
    dsp.spectrum(samples.subarray(1000), {sampleRate: 1000}).magnitude[Math.round(0.05 * 8192)];
  const input = signals.ecg(9192, {sampleRate: 1000, hum: 0.3});
  expect(dsp.toDecibels(humIn(dsp.applyFilter(filter, input)) / humIn(input))).toBeLessThan(-40);
  for (let frequency = 1; frequency <= 30; frequency++) {
    expect(Math.abs(dsp.toDecibels(gainAt(filter, frequency)))).toBeLessThan(0.5);
  }
});
