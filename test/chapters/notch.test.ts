import * as aq from "arquero";
import {expect, test} from "vitest";
import {distances} from "../../src/chapters/notch/geometry.js";
import {byAlgebra, doublings} from "../../src/chapters/notch/three-ways.js";
import {complex, frequencyResponse, notch} from "../../src/dsp/index.js";

const specimen = notch({frequency: 0.125, poleRadius: 0.95});

test("algebra, distances and the unit circle give the same gain", () => {
  for (const frequency of [0, 0.1, 0.125, 0.37, 0.5]) {
    const [gain] = frequencyResponse(specimen, [frequency]).magnitude;
    const [a, b, c, d] = distances(complex.polar(1, 2 * Math.PI * frequency), [...specimen.zeros, ...specimen.poles]);
    expect(byAlgebra(specimen)(frequency)).toBeCloseTo(gain, 12);
    expect((a * b) / (c * d)).toBeCloseTo(gain, 12);
  }
});

test("a measurement settles on the formula in double precision, and away from it with a short mantissa", () => {
  const [exact, rough] = [53, 5].map((bits) => doublings(aq, specimen, bits).objects().at(-1));
  expect(Math.max(exact.change, exact.error, rough.change)).toBeLessThan(1e-10);
  expect(rough.error).toBeGreaterThan(0.1);
});

test("a notch is (1 − r)/π wide, and its gain elsewhere is near 1/r", () => {
  const [edge, far] = frequencyResponse(specimen, [0.125 + 0.05 / Math.PI / 2, 0.4]).magnitude;
  expect(edge / far).toBeCloseTo(Math.SQRT1_2, 1);
  expect(far).toBeCloseTo(1 / 0.95, 2);
});
