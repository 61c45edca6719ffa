import {expect, test} from "vitest";
import {signals, spectrum, windowedSinc} from "../../../src/dsp/index.js";
import {expectClose} from "../support.js";

const mean = (values) => values.reduce((a, b) => a + b) / values.length;

test("an impulse, a step and a sine are what their names say", () => {
  expect([...signals.impulse(4, {at: 1, amplitude: -2})]).toEqual([0, -2, 0, 0]);
  expect([...signals.step(4, {at: 2})]).toEqual([0, 0, 1, 1]);
  expect([...signals.sine(4, {frequency: 2, phase: Math.PI / 2, sampleRate: 8})]).toEqual([1, 0, -1, 0]);
});

test("noise is white, has the deviation asked for, and repeats with its seed", () => {
  const noise = signals.noise(100_000, {amplitude: 2, seed: 7});
  const correlation = (lag) => mean(noise.subarray(lag).map((x, n) => x * noise[n])) / 4;
  expectClose([mean(noise), correlation(0), correlation(1), correlation(2)], [0, 1, 0, 0], 0.02);
  expect(signals.noise(9, {amplitude: 2, seed: 7})).toEqual(noise.subarray(0, 9));
  expect(signals.noise(9, {amplitude: 2, seed: 8})).not.toEqual(noise.subarray(0, 9));
});

test.each([
  ["linear", 0.1075],
  ["cosine", 0.0671],
  ["exponential", 0.0251]
])("a quarter of the way through a %s sweep the frequency is %f", (law, expected) => {
  const {frequencies, magnitude} = spectrum(
    signals.sweep(200_000, {from: 0.01, to: 0.4, law}).subarray(49_500, 50_500)
  );
  expect(Math.abs(frequencies[magnitude.indexOf(Math.max(...magnitude))] - expected)).toBeLessThan(0.001);
});

test("the ECG beats at its rate, and hum is simply added to it", () => {
  const options = {sampleRate: 250, beatsPerMinute: 90};
  const clean = signals.ecg(15_000, options);
  expect(Math.abs(clean.filter((x, n) => x > 0.6 && clean[n - 1] <= 0.6).length - 90)).toBeLessThanOrEqual(1);
  const hum = signals.ecg(15_000, {...options, hum: 0.2, humFrequency: 60}).map((x, n) => x - clean[n]);
  expectClose(hum, signals.sine(15_000, {frequency: 60, amplitude: 0.2, sampleRate: 250}), 1e-14);
});

test("the windowed sinc is SciPy's firwin", () => {
  expectClose(
    windowedSinc({cutoff: 0.1, length: 9}).subarray(0, 5),
    [0, 0.01106826149834619, 0.08495261706438773, 0.2389078911482364, 0.33014246057805935],
    1e-14
  );
});
