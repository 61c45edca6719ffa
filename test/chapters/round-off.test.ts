import {describe, expect, test} from "vitest";
import {biquad, complex, createSimulation, design, signals, simulate, tryPrecision} from "../../src/dsp/index.js";
import {printed} from "../../src/chapters/printed.js";
import {reachablePoles, roundedPole} from "../../src/chapters/round-off/pole-grid.js";
import {runLimits, runMap} from "../../src/chapters/round-off/runs.js";
import {markedDesigns, sixPole} from "../../src/chapters/round-off/sensitivity.js";
import {structureErrors} from "../../src/chapters/round-off/structures.js";

const finish = (run) => [...run].at(-1).value;

describe("the six-pole low-pass", () => {
  const error = (precision, structure) => tryPrecision(sixPole, {precision, structure}).error;

  test("fails in single precision, and either cure works", () => {
    expect(error("single", "direct1")).toBe(Infinity);
    expect(error("double", "direct1")).toBeLessThan(1e-6);
    expect(error("single", "cascade")).toBeLessThan(1e-4);
  });

  test("needs 20 bits in sections, and about twice that as one recursion", () => {
    for (const structure of ["cascade", "parallel"]) expect(error(20, structure)).toBeLessThan(0.001);
    for (const structure of ["direct1", "direct2", "transposed"]) {
      expect(error(37, structure)).toBeGreaterThan(0.001);
      expect(error(43, structure)).toBeLessThan(0.001);
    }
  });
});

test("three of the six marked designs are unstable as printed", () => {
  const rows = markedDesigns();
  expect(rows.map(({designed}) => designed < 1)).toEqual(new Array(6).fill(true));
  expect(rows.filter(({asPrinted}) => asPrinted > 1).map(({name, asPrinted}) => [name, asPrinted.toFixed(3)])).toEqual([
    ["Low-pass 0.01, 6 poles", "1.061"],
    ["Low-pass 0.025, 6 poles", "1.040"],
    ["High-pass 0.01, 6 poles", "1.046"]
  ]);
});

describe("the most poles", () => {
  const smith = printed.smithMostPolesInSinglePrecision;
  const limits = (options, cutoffs = smith.map(({cutoff}) => cutoff)) =>
    finish(runLimits({band: "lowpass", cutoffs, ...options})).map(({accurate}) => accurate);

  test("match Smith at four cutoffs, and are within four poles at the others", () => {
    const gaps = limits({precision: "single"}).map((poles, i) => Math.abs(poles - smith[i].poles));
    expect(gaps.filter((gap) => gap === 0)).toHaveLength(4);
    expect(Math.max(...gaps)).toBe(4);
  });

  test.each(["lowpass", "highpass"])("of a %s at least double at both ends, and reach 20 in stages", (band) => {
    const ends = [0.02, 0.48];
    const [single, double] = ["single", "double"].map((precision) => limits({band, precision}, ends));
    double.forEach((poles, i) => expect(poles).toBeGreaterThanOrEqual(2 * single[i]));
    expect(limits({band, precision: "single", structure: "cascade"}, ends)).toEqual([20, 20]);
  });
});

test("the band-pass's map has the most room near a quarter of the sample rate", () => {
  const held = finish(runMap({band: "bandpass", bits: 24})).filter(({stable}) => stable);
  const most = Math.max(...held.map(({order}) => order));
  for (const {frequency} of held.filter(({order}) => order === most)) expect(frequency).toBeGreaterThan(0.15);
  expect(Math.max(...held.filter(({frequency}) => frequency < 0.01).map(({order}) => order))).toBeLessThan(most / 3);
});

describe("fixed point", () => {
  const working = (precision, cutoff) =>
    structureErrors(design({family: "chebyshev1", band: "lowpass", order: 4, rippleDb: 1, cutoff}), precision)
      .filter(({error}) => error < 0.5)
      .map(({structure}) => structure);

  test("direct form II fails even in Q31, and only sections survive a low cutoff in Q15", () => {
    expect(working("q31", 0.05)).toEqual(["direct1", "transposed", "cascade", "parallel"]);
    expect(working("q15", 0.02)).toEqual(["cascade", "parallel"]);
  });

  test("each bit gives about four times as many poles, and rounding lands on one of them", () => {
    expect(reachablePoles(5).length / reachablePoles(4).length).toBeCloseTo(4, 0);
    expect(reachablePoles(4)).toContainEqual(roundedPole(complex.polar(0.8, 1), 4));
    expect(roundedPole(complex.polar(0.9, 0.01), 4).im).toBe(0);
  });

  test("a step of 0.95 fits, and one of 0.97 wraps again and again", () => {
    const smoother = design({family: "butterworth", band: "lowpass", order: 2, cutoff: 0.05});
    const overflows = (amplitude, overflow) => {
      const chip = createSimulation(smoother, {precision: "q15", overflow});
      chip.process(signals.step(80, {amplitude}));
      return chip.overflows;
    };
    expect(overflows(0.95, "wrap")).toBe(0);
    expect(overflows(0.97, "wrap")).toBeGreaterThan(3 * overflows(0.97, "saturate"));
  });

  test("a limit cycle is about the size that the formula gives, at every radius on the slider", () => {
    for (let percent = 90; percent < 100; percent++) {
      const poleRadius = percent / 100;
      const ringer = biquad({zeroRadius: 0, zeroFrequency: 0, poleRadius, poleFrequency: 0.1});
      const output = simulate(ringer, signals.impulse(300, {amplitude: 40 / 2 ** 15}), {precision: "q15"});
      const steps = 2 ** 15 * Math.max(...output.slice(-50).map(Math.abs));
      expect(Math.abs(steps - 0.5 / (1 - poleRadius ** 2)), `radius ${poleRadius}`).toBeLessThan(1.5);
    }
  });
});
