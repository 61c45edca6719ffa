import fc from "fast-check";
import {expect, test} from "vitest";
import * as dsp from "../../../src/dsp/index.js";
import {between, check, expectClose, gainAt} from "../support.js";

const anySmith = fc.record({
  band: fc.constantFrom("lowpass", "highpass"),
  cutoff: between(0.005, 0.495),
  ripplePercent: between(0, 29),
  poles: fc.integer({min: 1, max: 10}).map((pairs) => 2 * pairs)
});

test("each of Smith's stages is the filter that its coefficients say", () => {
  check(anySmith, (options) => {
    const {stages, gain, filter} = dsp.smithChebyshevStages(options);
    for (const {A0, A1, A2, B1, B2, P, ...stage} of stages) {
      expectClose(Object.values(dsp.toRecursion(stage.filter)).flat(), [A0, A1, A2, B1, B2], 1e-11);
      expect(stage.cascade.poles).toHaveLength(2 * P);
    }
    expect(dsp.scaleGain(stages.at(-1).cascade, 1 / gain)).toEqual(filter);
  });
});

test("Smith's passband ripples up from 1, and his cutoff is at 0.707 of its peak", () => {
  check(anySmith, (options) => {
    const filter = dsp.smithChebyshev(options);
    const peak = 100 / (100 - options.ripplePercent);
    const gains = [gainAt(filter, options.band === "lowpass" ? 0 : 0.5), gainAt(filter, options.cutoff)];
    expectClose([...gains, dsp.gainRange(filter).most.gain], [1, Math.SQRT1_2 * peak, peak], 1e-8);
  });
});

test("Lozovsky's band has its level at both edges, and the least order that narrows it enough", () => {
  const anyBand = fc.record({
    family: fc.constantFrom("butterworth", "chebyshev1"),
    dip: between(0.01, 0.25),
    outerBandwidth: between(320, 800),
    outerLevel: between(0.02, 0.3)
  });
  check(
    anyBand,
    ({outerBandwidth, outerLevel, ...rest}) => {
      const common = {...rest, centre: 440, bandwidth: 200, sampleRate: 16000};
      const {order, analog, resonant, cutoff} = dsp.lozovskyStages({...common, outerBandwidth, outerLevel});
      expect(cutoff).toEqual([340, 540]);
      expectClose(
        [340, 540].map((f) => gainAt(analog, 2 * Math.PI * f)),
        [Math.SQRT1_2, Math.SQRT1_2],
        1e-12
      );
      const outerEdge = 2 * Math.PI * (Math.hypot(resonant, outerBandwidth / 2) + outerBandwidth / 2);
      expect(gainAt(analog, outerEdge)).toBeLessThanOrEqual(outerLevel);
      if (order > 1)
        expect(gainAt(dsp.lozovskyStages({...common, order: order - 1}).analog, outerEdge)).toBeGreaterThan(outerLevel);
    },
    40
  );
});

test("with no real resonant frequency Lozovsky's design is a low-pass", () => {
  const options = {family: "butterworth", centre: 100, bandwidth: 200, order: 3, sampleRate: 16000};
  expect(dsp.lozovskyStages(options)).toMatchObject({band: "lowpass", cutoff: 200, resonant: 0});
});

test("a biquad has the coefficients of its radii and angles, and may be unstable", () => {
  const filter = dsp.biquad({zeroRadius: 0.5, zeroFrequency: 4, poleRadius: 1.2, poleFrequency: 1, sampleRate: 8});
  expectClose(dsp.toSections(filter)[0], [1, 1, 0.25, 1, -1.2 * Math.SQRT2, 1.44], 1e-15);
  expect(dsp.isStable(filter)).toBe(false);
});
