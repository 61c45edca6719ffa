import fc from "fast-check";
import {describe, expect, it} from "vitest";
import {decibelsAt} from "../../src/chapters/chebyshev/measure.js";
import {factorsOf, productTex} from "../../src/chapters/prototypes/factors.js";
import {halfPowerLowpass} from "../../src/chapters/prototypes/families.js";
import {bandsOf, filterWithin, lossesOf} from "../../src/chapters/prototypes/masks.js";
import {contenders, estimate, fitted, formulaFamilies, meets} from "../../src/chapters/prototypes/orders.js";
import {gainAt, analogPrototype, estimateOrder, FAMILIES, gainRange, measureStep} from "../../src/dsp/index.js";

const between = (min: number, max: number) => fc.double({min, max, noNaN: true});
const opening = {stopEdge: 1.5, rippleDb: 1, attenuationDb: 40};

describe("masks", () => {
  it("turn tolerances into losses", () => {
    expect(lossesOf({delta1: 0.05, delta2: 0.01})).toEqual({rippleDb: expect.closeTo(0.446, 3), attenuationDb: 40});
  });

  it.each(["lowpass", "highpass", "bandpass", "bandstop", "multiband"] as const)(
    "are kept by the %s filter",
    (kind) => {
      const holds = fc.property(
        between(0.01, 0.25),
        between(0.001, 0.2),
        between(0.01, 0.08),
        (delta1, delta2, width) => {
          const bands = bandsOf(kind, width);
          const filter = filterWithin(bands, {delta1, delta2});
          for (const band of bands.pass) {
            const {least, most} = gainRange(filter, ...band);
            expect(least.gain).toBeGreaterThan(1 - delta1 - 1e-9);
            expect(most.gain).toBeLessThan(1 + 1e-9);
          }
          for (const band of bands.stop) expect(gainRange(filter, ...band).most.gain).toBeLessThan(delta2 + 1e-9);
        }
      );
      fc.assert(holds, {seed: 8, numRuns: 8});
    }
  );
});

describe("orders", () => {
  it("are 14, 7, 7 and 5 for the opening mask, which Bessel never meets", () => {
    expect(contenders(opening).map(({order}) => order)).toEqual([14, 7, 7, 5, undefined]);
    for (let order = 1; order <= 16; order++) expect(meets(fitted("bessel", order, opening), opening)).toBe(false);
  });

  it("are the least that meet the mask", () => {
    const mask = fc.record({stopEdge: between(1.25, 3), rippleDb: between(0.1, 3), attenuationDb: between(15, 80)});
    const least = fc.property(fc.constantFrom(...formulaFamilies), mask, (family, mask) => {
      const {order} = estimate(family, mask);
      expect(decibelsAt(fitted(family, order, mask), 1)).toBeCloseTo(-mask.rippleDb, 6);
      expect(meets(fitted(family, order, mask), mask)).toBe(true);
      if (order > 1) expect(meets(fitted(family, order - 1, mask), mask)).toBe(false);
    });
    fc.assert(least, {seed: 8, numRuns: 60});
  });

  it("all miss the opening mask when decibels are taken for a ratio", () => {
    expect(contenders(opening, true).map(({met}) => met)).toEqual([false, false, false, false, false]);
  });

  it("include Bessel for the loose mask of the caption", () => {
    expect(contenders({stopEdge: 3, rippleDb: 3, attenuationDb: 20}).at(-1)).toMatchObject({order: 3, met: true});
  });

  it("are those of the worked example", () => {
    const speech = {pass: 1000, stop: 1500, rippleDb: 1, attenuationDb: 40, sampleRate: 8000};
    const {selectivity, discrimination, exactOrder} = estimateOrder({family: "butterworth", ...speech});
    expect([selectivity.toFixed(3), discrimination.toFixed(1), exactOrder.toFixed(2)]).toEqual([
      "1.613",
      "196.5",
      "11.04"
    ]);
    expect([discrimination, selectivity].map((x) => Math.acosh(x).toFixed(3))).toEqual(["5.974", "1.057"]);
  });
});

describe("the Bessel filter", () => {
  it("keeps its overshoot near 1 % while the others' grows with the order", () => {
    for (const family of FAMILIES) {
      const [low, high] = [2, 6].map(
        (order) => measureStep(halfPowerLowpass({family, order, rippleDb: 0.5, attenuationDb: 40}, 0.05)).overshoot!
      );
      if (family === "bessel") expect(Math.max(low, high)).toBeLessThan(0.012);
      else expect(high).toBeGreaterThan(Math.max(low, 0.14));
    }
  });
});

describe("factors", () => {
  it.each(FAMILIES)("multiply back to the %s prototype", (family) => {
    for (let order = 1; order <= 8; order++) {
      const prototype = analogPrototype({family, order, rippleDb: 1, attenuationDb: 40});
      const factors = factorsOf(prototype);
      expect(factors).toHaveLength(Math.ceil(order / 2));
      const product = factors.reduce((gain, {filter}) => gain * gainAt(filter, 0.8), gainAt(prototype, 0));
      expect(product).toBeCloseTo(gainAt(prototype, 0.8), 10);
    }
  });

  it("are written as in the tables", () => {
    expect(productTex(analogPrototype({family: "butterworth", order: 2}))).toContain("s^{2} + 1.4142");
    const [sharpest] = factorsOf(analogPrototype({family: "chebyshev1", order: 4, rippleDb: 1}));
    expect(sharpest.filter.poles[0]).toEqual({re: expect.closeTo(-0.14, 2), im: expect.closeTo(0.98, 2)});
  });
});
