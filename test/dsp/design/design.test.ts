import fc from "fast-check";
import {expect, test} from "vitest";
import * as dsp from "../../../src/dsp/index.js";
import {anyDesign, anyEdges, between, check, expectClose, gainAt, GRID, responseOf} from "../support.js";

const {complex, design} = dsp;

function gainAtCutoff({family, rippleDb, attenuationDb}) {
  if (family === "butterworth" || family === "bessel") return Math.SQRT1_2;
  return dsp.fromDecibels(family === "chebyshev2" ? -attenuationDb : -rippleDb);
}

test("a bilinear design is stable, peaks at 1 and has its family's gain at each edge", () => {
  check(anyDesign(), (options) => {
    const filter = design(options);
    expect(dsp.isStable(filter)).toBe(true);
    expect(dsp.gainRange(filter).most.gain).toBeCloseTo(1, 7);
    for (const edge of [options.cutoff].flat()) expect(gainAt(filter, edge) / gainAtCutoff(options)).toBeCloseTo(1, 7);
  });
});

test("the routes through s and through z agree", () => {
  check(anyDesign(), (options) =>
    expectClose(responseOf(design({...options, route: "z"})), responseOf(design(options)), 1e-8)
  );
});

test("every family and band works at every order up to 50", () => {
  for (const family of dsp.FAMILIES) {
    for (let order = 1; order <= dsp.MAX_ORDER; order++) {
      for (const band of dsp.BANDS) {
        const cutoff = band.startsWith("band") ? [0.1, 0.3] : 0.1;
        const options = {family, band, order, cutoff, rippleDb: 0.1, attenuationDb: 20 + 3 * order};
        expect(gainAt(design(options), 0.1) / gainAtCutoff(options)).toBeCloseTo(1, 6);
      }
    }
  }
});

test("order 50 follows the closed forms", () => {
  const ratios = GRID.subarray(0, -1).map((f) => Math.tan(Math.PI * f) / Math.tan(Math.PI * 0.2));
  const chebyshev = (x) => (x <= 1 ? Math.cos(50 * Math.acos(x)) : Math.cosh(50 * Math.acosh(x)));
  const losses = {butterworth: (x) => x ** 50, chebyshev1: (x) => Math.sqrt(10 ** 0.1 - 1) * chebyshev(x)};
  for (const [family, loss] of Object.entries(losses)) {
    const {magnitude} = dsp.frequencyResponse(
      design({family, band: "lowpass", order: 50, cutoff: 0.2, rippleDb: 1}),
      GRID
    );
    expectClose(
      ratios.map((x, i) => magnitude[i] * Math.hypot(1, loss(x))),
      ratios.map(() => 1),
      1e-11
    );
  }
});

test("an extreme request is either right or refused", () => {
  const extreme = fc.record({
    family: fc.constantFrom(...dsp.FAMILIES),
    band: fc.constantFrom(...dsp.BANDS),
    route: fc.constantFrom("s", "z"),
    order: fc.integer({min: 1, max: 50}),
    rippleDb: between(-20, 1).map((x) => 10 ** x),
    attenuationDb: between(1.1, 2.8).map((x) => 10 ** x),
    edges: fc.tuple(between(-9, -0.7), between(-12, 0), fc.boolean())
  });
  let made = 0;
  check(
    extreme,
    ({edges: [place, width, mirrored], ...rest}) => {
      const pair = [10 ** place, 10 ** place * (1 + 10 ** width)];
      const edges = mirrored ? pair.map((edge) => 0.5 - edge).reverse() : pair;
      fc.pre(edges[0] < edges[1]);
      const options = {...rest, cutoff: rest.band.startsWith("band") ? edges : edges[0]};
      let filter;
      try {
        filter = design(options);
      } catch (error) {
        expect(error).toBeInstanceOf(dsp.PrecisionError);
        return;
      }
      made++;
      expect(dsp.isStable(filter)).toBe(true);
      for (const form of [filter, dsp.fromSections(dsp.toSections(filter))]) {
        expect(Math.abs(gainAt(form, edges[0]) - gainAtCutoff(options))).toBeLessThan(1e-4);
      }
    },
    600
  );
  expect(made).toBeGreaterThan(100);
});

test("the least order meets its mask, and one less cannot", () => {
  const anySpecification = fc
    .tuple(
      fc.constantFrom(...dsp.FAMILIES.slice(0, 4)),
      fc.nat(3),
      anyEdges,
      between(0.3, 0.9),
      between(0.05, 3),
      between(20, 90)
    )
    .map(([family, kind, inner, slack, rippleDb, attenuationDb]) => {
      const outer = [inner[0] * slack, 0.5 - (0.5 - inner[1]) * slack ** 2];
      const sides = kind < 2 ? [inner[0], outer[0]] : [inner, outer];
      return {family, pass: sides[kind % 2], stop: sides[1 - (kind % 2)], rippleDb, attenuationDb};
    });
  check(anySpecification, (specification) => {
    fc.pre(dsp.estimateOrder(specification).order <= 30);
    const options = dsp.minimumOrder(specification);
    const margin = dsp.maskMargin(design(options), specification);
    expect(margin.met).toBe(true);
    expect(margin.passbandDb).toBeCloseTo(0, 6);
    if (options.order > 1)
      expect(dsp.maskMargin(design({...options, order: options.order - 1}), specification).met).toBe(false);
  });
});

test("the bilinear map of a point has an inverse, and takes the prewarped axis to the circle", () => {
  check(fc.tuple(between(-3900, 3900), between(-5000, 5000)), ([frequency, sigma]) => {
    const omega = dsp.prewarp(frequency, 8000);
    expect(dsp.warp(omega, 8000)).toBeCloseTo(frequency, 9);
    expectClose(
      [dsp.bilinearPoint(complex.of(0, omega), 8000)],
      [complex.polar(1, (2 * Math.PI * frequency) / 8000)],
      1e-14
    );
    const s = complex.of(sigma, omega);
    expectClose([dsp.inverseBilinearPoint(dsp.bilinearPoint(s, 8000), 8000)], [s], 1e-8);
  });
});

test("the bilinear transform takes an integrator and a differentiator", () => {
  const origin = [complex.of(0)];
  const polynomials = (roots) => dsp.toTransferFunction(dsp.bilinear(dsp.analogFilter(roots), 2));
  expect(polynomials({zeros: [], poles: origin})).toEqual({numerator: [0.25, 0.25], denominator: [1, -1]});
  expect(polynomials({zeros: origin, poles: []})).toEqual({numerator: [4, -4], denominator: [1, 1]});
});

test("impulse invariance samples the analog response, with zeros and repeated poles too", () => {
  const [pair, real] = [dsp.conjugatePair(2, 2), complex.of(-0.5)];
  for (const roots of [
    {zeros: [], poles: [real]},
    {zeros: [], poles: [complex.of(0), complex.of(0)]},
    {zeros: [complex.of(1), real], poles: [...pair, real]},
    {zeros: [complex.of(-3)], poles: [...pair, ...pair, real, real], gain: -4}
  ]) {
    const analog = dsp.analogFilter(roots);
    const expected = dsp.analogImpulseResponse(analog, dsp.linspace(0, 10, 41)).map((h) => h / 4);
    expectClose(dsp.impulseResponse(dsp.impulseInvariance(analog, 4), 41), expected, 1e-12);
  }
});
