import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {frequencyResponse, impulseInvariance, impulseResponse, lozovskyDesign} from "../../src/dsp/index.js";
import {lozovskyOrder} from "../../src/dsp/index.js";
import {compareExample, exampleOptions} from "../../src/chapters/impulse-invariance/examples.js";
import {searchVerdict, sweepVerdict} from "../../src/chapters/impulse-invariance/measurements.js";
import {bisectOrder} from "../../src/chapters/impulse-invariance/order.js";
import {runSearch, runSweep} from "../../src/chapters/impulse-invariance/runs.js";
import {bell, butterworth, costs, modeAt, modesOf} from "../../src/chapters/impulse-invariance/sampling.js";

const finish = (run) => [...run].at(-1);
const gain = (filter, frequency) => frequencyResponse(filter, [frequency]).magnitude[0];

describe("sampling", () => {
  test("the bell's samples sit on a fading sine", () => {
    impulseResponse(impulseInvariance(bell(3500), 8000), 33).forEach((sample, n) => {
      const t = n / 8000;
      expect(sample).toBeCloseTo((1200 / 8000) * Math.exp(-600 * t) * Math.sin(2 * Math.PI * 3500 * t), 13);
    });
  });

  test.each([2, 3, 4])("the terms of %i poles add up to the samples", (order) => {
    const analog = butterworth(order, "lowpass", 0.08);
    impulseResponse(impulseInvariance(analog), 21).forEach((sample, n) => {
      expect(modesOf(analog).reduce((sum, mode) => sum + modeAt(mode, n), 0)).toBeCloseTo(sample, 13);
    });
  });

  test.each([2, 5, 10])("with %i poles the recursion is the cheapest, and convolution pays for narrowness", (poles) => {
    const rows = costs(poles);
    for (const {recursion, convolution, fft} of rows) expect(recursion).toBeLessThan(Math.min(convolution, fft));
    expect(rows[3].convolution / rows[2].convolution).toBeCloseTo(10, 0);
  });

  test("two poles at 1000 Hz keep their gain at DC within 1 % from 18 500 Hz on", () => {
    const error = (rate) => 1 - gain(impulseInvariance(butterworth(2, "lowpass", 1000), rate), 0);
    expect(error(18000)).toBeGreaterThan(0.01);
    expect(error(18500)).toBeLessThan(0.01);
  });
});

test("bisection finds the module's order", () => {
  const widths = fc.record({
    family: fc.constantFrom("butterworth", "chebyshev1"),
    outerBandwidth: fc.integer({min: 250, max: 650}),
    outerLevel: fc.double({min: 0.002, max: 0.2, noNaN: true})
  });
  const agrees = fc.property(widths, (outer) => {
    const wanted = {...outer, bandwidth: 200, dip: 0.1};
    expect(bisectOrder(wanted).findLast(({fits}) => fits)?.order).toBe(lozovskyOrder(wanted));
  });
  fc.assert(agrees, {seed: 1});
});

describe("the printed designs", () => {
  test.each(["lowpass", "bandpass"] as const)("the %s agrees as closely as the page says", (name) => {
    for (const row of compareExample(name).slice(1)) {
      const allowed = row.name.startsWith("b") ? 5e-10 : 2e-6 * Math.abs(row.printed);
      expect(Math.abs(row.computed - row.printed)).toBeLessThan(allowed);
    }
  });

  test("the band-pass does not agree if its width is taken at 1/√2", () => {
    const {computed, printed} = compareExample("bandpass", {level: Math.SQRT1_2}).find(({name}) => name === "b₃")!;
    expect(Math.abs(computed - printed)).toBeGreaterThan(1e-4);
  });
});

describe("the running filter", () => {
  const filter = lozovskyDesign(exampleOptions("bandpass"));
  const sweep = (changes) => finish(runSweep({filter, law: "linear", samplesPerPoint: 1000, bits: 53, ...changes}));
  const miss = ({value}) => Math.max(...value.map((point) => Math.abs(point.gain - gain(filter, point.frequency))));

  test.each(["linear", "cosine", "exponential"])("a slow %s sweep lands on the formula", (law) => {
    const run = sweep({law});
    expect(run.value).toHaveLength(100);
    expect(miss(run)).toBeLessThan(0.03);
  });

  test("a hurried sweep lags", () => {
    const peak = sweep({samplesPerPoint: 30}).value.filter((point) => point.gain > 0.7);
    expect(peak[0].frequency).toBeGreaterThan(360);
  });

  test("the band-pass loses its shape at 24 bits and blows up at 22", () => {
    expect(miss(sweep({bits: 24}))).toBeGreaterThan(0.1);
    expect(sweepVerdict(filter, sweep({bits: 24}))[1]).toBe("plain");
    expect(sweepVerdict(filter, sweep({bits: 22}))[0]).toMatch("blown up");
  });

  test("the search ends sooner with a shorter mantissa or a narrower band", () => {
    const search = (changes) =>
      finish(runSearch({band: "lowpass", bandwidth: 1000, bits: 24, direction: "up", ...changes}));
    const {best} = search({}).value.at(-1);
    expect(searchVerdict(search({}))[0]).toMatch(`keeps order ${best},`);
    expect(search({bits: 16}).value.at(-1).best).toBeLessThan(best);
    expect(search({bandwidth: 200}).value.at(-1).best).toBeLessThan(best);
  });
});
