import fc from "fast-check";
import {describe, expect, it} from "vitest";
import {aliasOf, describeExponential, powers} from "../../src/chapters/z-transform/exponentials.js";
import {toS, toZ} from "../../src/chapters/z-transform/planes.js";
import {toPoint, toPolar} from "../../src/chapters/z-transform/point.js";
import {probe, specimens} from "../../src/chapters/z-transform/probe.js";
import {complex, frequencyResponse, fromRecursion, impulseResponse} from "../../src/dsp/index.js";

const between = (min, max) => fc.double({min, max, noNaN: true});
const seeded = {seed: 1, numRuns: 50};

describe("a point as a signal", () => {
  it("gives each sample as z times the one before", () => {
    const z = {radius: 0.9, frequency: 0.125};
    const signal = powers(z, 9);
    signal.slice(1).forEach((sample, n) => {
      expect(complex.distance(sample, complex.multiply(signal[n], toPoint(z)))).toBeLessThan(1e-14);
    });
    expect(signal[8].re).toBeCloseTo(0.43, 2);
  });

  it("is described by where it lies", () => {
    expect(describeExponential({radius: 0.93, frequency: -0.08})).toMatch(/shrinks by 7 %.*12\.5 samples/);
    expect(describeExponential({radius: 1.1, frequency: 0})).toMatch(/grows by 10 %.*does not oscillate/);
    expect(describeExponential({radius: 1, frequency: 0.5})).toMatch(/keeps its size.*2\.0 samples/);
    expect(describeExponential({radius: 0, frequency: 0.2})).toMatch(/a single 1/);
  });

  it("has the samples of its alias", () => {
    const property = fc.property(between(0, 3), fc.nat(20), (f, n) => {
      expect(aliasOf(f)).toBeLessThanOrEqual(0.5);
      expect(Math.cos(2 * Math.PI * aliasOf(f) * n)).toBeCloseTo(Math.cos(2 * Math.PI * f * n), 10);
    });
    fc.assert(property, seeded);
  });
});

describe("the probe", () => {
  it("rings as the caption says", () => {
    impulseResponse(specimens.Ringing, 30).forEach((sample, n) => {
      expect(sample).toBeCloseTo(0.85 ** n * Math.cos(2 * Math.PI * 0.1 * n), 12);
    });
  });

  it("adds up to the transform outside the poles", () => {
    const signal = fc.constantFrom(...Object.values(specimens));
    const property = fc.property(signal, between(0.95, 1.4), between(-0.5, 0.5), (signal, radius, frequency) => {
      const {totals, limit} = probe(signal, {radius, frequency}, 300);
      expect(complex.distance(totals[300], limit!)).toBeLessThan(1e-11);
    });
    fc.assert(property, seeded);
  });

  it("has no limit at the poles' radius or within it", () => {
    expect(probe(specimens.Ringing, {radius: 0.85, frequency: 0.3}).limit).toBeUndefined();
    expect(probe(specimens.Decay, {radius: 0.5, frequency: 0}).limit).toBeUndefined();
    expect(probe(specimens.Decay, {radius: 0.81, frequency: 0}).limit!.re).toBeCloseTo(81, 9);
  });

  it("closes four ones into a square at a quarter turn", () => {
    const {totals} = probe(specimens["Four ones"], {radius: 1, frequency: 0.25});
    expect(complex.distance(totals[2], complex.of(1, -1))).toBeLessThan(1e-12);
    expect(complex.abs(totals[4])).toBeLessThan(1e-12);
  });
});

describe("the two planes", () => {
  it("follow a drag round the circle without a jump", () => {
    let place = {sigma: -0.3, frequency: 0};
    for (let step = 1; step <= 14; step++) {
      place = toS(toPolar(toPoint(toZ({sigma: -0.3, frequency: step / 10}))), place);
      expect(place.frequency).toBeCloseTo(step / 10, 12);
      expect(place.sigma).toBeCloseTo(-0.3, 12);
    }
  });
});

it("the worked example has the gains and the phase in the text", () => {
  const {magnitude, phase} = frequencyResponse(fromRecursion({feedforward: [1], feedback: [0.8]}), [0, 0.25, 0.5]);
  expect(Array.from(magnitude, (gain) => gain.toFixed(3))).toEqual(["5.000", "0.781", "0.556"]);
  expect((phase[1] * 180) / Math.PI).toBeCloseTo(-38.7, 1);
});
