import {expect, test} from "vitest";
import * as dsp from "../../../src/dsp/index.js";
import {expectClose, gainAt, peakOf, recurse} from "../support.js";

const {design, signals, simulate} = dsp;
const input = signals.noise(600, {amplitude: 0.02});
const mild = design({family: "elliptic", band: "lowpass", order: 5, cutoff: 0.2, rippleDb: 1, attenuationDb: 40});
const narrow = dsp.smithChebyshev({band: "lowpass", cutoff: 0.01, ripplePercent: 0.5, poles: 6});
const lowpass = (order, cutoff = 0.02) => design({family: "butterworth", band: "lowpass", order, cutoff});

test.each(dsp.STRUCTURES)("in %s the error follows the length of the word", (structure) => {
  const expected = dsp.applyFilter(mild, input);
  for (const [precision, unit] of [
    ["double", 2 ** -58],
    ["single", 2 ** -29],
    [12, 2 ** -17],
    [40, 2 ** -45],
    ["q15", 2 ** -16],
    ["q31", 2 ** -32]
  ]) {
    const error = peakOf(simulate(mild, input, {precision, structure}).map((y, n) => y - expected[n]));
    expect(error).toBeLessThan(200 * unit);
    expect(error).toBeGreaterThan(unit / 2);
  }
  expect(simulate(mild, input, {precision: 24, structure})).toEqual(simulate(mild, input, {structure}));
});

test("single precision gives, to the bit, what a loop over 32-bit floats gives", () => {
  const {feedforward, feedback} = dsp.toRecursion(mild);
  const [a, b, x] = [feedforward, feedback, input].map((values) => Float32Array.from(values));
  const y = new Float32Array(x.length);
  for (let n = 0; n < x.length; n++) {
    a.forEach((weight, k) => (y[n] += Math.fround(weight * (x[n - k] ?? 0))));
    b.forEach((weight, k) => (y[n] += Math.fround(weight * (y[n - 1 - k] ?? 0))));
  }
  expectClose(simulate(mild, input), y, 0);
});

test("Smith's narrow six-pole filter fails in single precision, and both cures work", () => {
  expect(dsp.tryPrecision(narrow).error).toBeGreaterThan(0.5);
  expect(dsp.tryPrecision(narrow, {precision: "double"}).error).toBeLessThan(1e-6);
  expect(dsp.tryPrecision(narrow, {structure: "cascade"}).error).toBeLessThan(1e-3);
});

test("fixed point wraps or saturates, and counts how often", () => {
  expect([...dsp.quantize([1.25, -1.5, 1, -1], {precision: "q15", overflow: "wrap"})]).toEqual([-0.75, 0.5, -1, -1]);
  const simulation = dsp.createSimulation(dsp.fromRecursion({feedforward: [3], feedback: []}), {precision: "q15"});
  expect([...simulation.process([0.25, 0.5, -0.5])]).toEqual([0.75, 32767 / 32768, -1]);
  expect(simulation.overflows).toBe(2);
  simulation.reset();
  expect(simulation.overflows).toBe(0);
});

test("rounding keeps a limit cycle alive within the dead band, 0.5/(1 − |a|) steps", () => {
  const filter = dsp.fromRecursion({feedforward: [1], feedback: [-0.875]});
  const tail = simulate(filter, signals.impulse(200, {amplitude: 0.5}), {precision: "q15"}).subarray(-2);
  expect([...tail].map((y) => y * 32768)).toEqual([4, -4]);
});

test.each(dsp.STRUCTURES)("the quantized filter in %s is the one that its rounded coefficients run", (structure) => {
  const options = {precision: 9, structure};
  const stages = dsp.quantizeCoefficients(mild, options);
  const outputs = stages.map((stage) => recurse(stage, input));
  const expected =
    structure === "parallel"
      ? input.map((_, n) => outputs.reduce((sum, output) => sum + output[n], 0))
      : stages.reduce((signal, stage) => recurse(stage, signal), input);
  expectClose(dsp.applyFilter(dsp.quantizeFilter(mild, options), input), expected, 1e-14);
});

test("a simulation that blows up gives Infinity, never NaN", () => {
  for (const precision of ["single", "double", 10]) {
    const output = simulate(dsp.notch({frequency: 0.1, poleRadius: 9}), input, {precision});
    expect(output.some(Number.isNaN)).toBe(false);
    expect(Math.abs(output.at(-1))).toBe(Infinity);
  }
});

test.each(["linear", "cosine", "exponential"])("a %s sweep measures the analytic curve", (law) => {
  const filter = lowpass(3, 0.1);
  const points = [...dsp.sweptSine(filter, {from: 0.02, to: 0.3, law})];
  expect(points).toHaveLength(100);
  expectClose(
    points.map(({gain}) => gain),
    points.map(({frequency}) => gainAt(filter, frequency)),
    0.01
  );
});

test("the order search stops at the edge of stability from either side", () => {
  const up = [...dsp.searchOrder(lowpass, {direction: "up"})];
  const {best} = up.at(-1);
  expect(up.map(({stable}) => stable)).toEqual([...new Array(best).fill(true), false]);
  expect([...dsp.searchOrder(lowpass, {start: 12})].at(-1)).toMatchObject({order: best, best, stable: true});
  expect([...dsp.searchOrder(lowpass, {start: 12, direction: "up"})].at(-1).best).toBe(best);
  expect([...dsp.searchOrder(lowpass, {structure: "cascade"})].map(({order}) => order)).toEqual([30]);
});

test("the stable region grows with the cutoff and with the mantissa", () => {
  const counts = (precision) => {
    const cells = [...dsp.stabilityMap(lowpass, {orders: [2, 4, 6, 8, 12, 16], frequencies: [0.005, 0.1], precision})];
    return [0.005, 0.1].map((f) => cells.filter(({frequency, stable}) => stable && frequency === f).length);
  };
  const [short, long] = [counts(16), counts(40)];
  expect([short[0] < short[1], long[0] < long[1], short[0] < long[0], short[1] < long[1]]).toEqual([
    true,
    true,
    true,
    true
  ]);
});

test("mostPoles is the last count within the tolerance", () => {
  const poles = dsp.mostPoles({cutoff: 0.05});
  const error = (poles) =>
    dsp.tryPrecision(dsp.smithChebyshev({band: "lowpass", cutoff: 0.05, ripplePercent: 0.5, poles})).error;
  expect(error(poles)).toBeLessThanOrEqual(0.01);
  expect(error(poles + 2)).toBeGreaterThan(0.01);
  expect(dsp.mostPoles({cutoff: 0.05, structure: "cascade"})).toBe(20);
});
