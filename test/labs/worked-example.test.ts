import * as aq from "arquero";
import {describe, expect, it} from "vitest";
import {printed} from "../../src/chapters/printed.js";
import {complex, gainAt, measureStep, prewarp, rippleFactor, toTransferFunction, warp} from "../../src/dsp/index.js";
import {upperPoles} from "../../src/labs/worked-example/charts.js";
import {compareCoefficients} from "../../src/labs/worked-example/comparison.js";
import {edgesAround, sampleRate, withoutPrewarping, workThrough} from "../../src/labs/worked-example/design.js";
import {decibelsAt, finalAmplitude, rippleOf, sineTest} from "../../src/labs/worked-example/measurements.js";

const manual = printed.manualWorkedExample;
const inputs = {centre: manual.centre, width: manual.bandwidth, rippleDb: manual.rippleDb};
const example = {...inputs, family: "chebyshev1", band: "bandpass"} as const;
const near = (values: number[], decimals: number) => values.map((value) => expect.closeTo(value, decimals));

describe("steps 1 to 3", () => {
  const {prototype, analog} = workThrough(example);

  it("give the printed prewarped centre and prototype", () => {
    expect(sampleRate).toBe(manual.sampleRate);
    expect(prewarp(manual.centre, sampleRate) / (2 * Math.PI)).toBeCloseTo(manual.prewarpedCentreHz, 10);
    const {re, im} = prototype.poles.find(({im}) => im > 0)!;
    expect([rippleFactor(manual.rippleDb), re, im, prototype.gain]).toEqual(
      near([manual.epsilon, ...manual.prototypePole, manual.gamma], 4)
    );
  });

  it("give the printed analog gains, the second relative to the first", () => {
    const [centre, double] = [2 * Math.PI * manual.centre, 4 * Math.PI * manual.centre];
    expect(gainAt(analog, centre)).toBeCloseTo(manual.analogGainAtCentre, 4);
    expect(decibelsAt(analog, double) - decibelsAt(analog, centre)).toBeCloseTo(manual.analogDbAtTwiceCentre, 3);
  });

  it("miss a band at 600 Hz without prewarping", () => {
    expect(decibelsAt(withoutPrewarping({...inputs, centre: 600}), 590)).toBeLessThan(-15);
  });
});

describe("with the slip", () => {
  const {digital} = workThrough({...example, slip: true});

  it("every coefficient rounds to the printed one", () => {
    expect(toTransferFunction(digital)).toEqual({
      numerator: near(manual.printed.numerator, 8),
      denominator: near(manual.printed.denominator, 4)
    });
    expect(compareCoefficients(aq, digital, manual.printed).array("agrees")).toEqual(Array(7).fill(true));
  });

  it("the poles and gains are the printed ones, and the ripple is 0.75 dB", () => {
    expect(upperPoles(digital).map(({re, im}) => [re, im])).toEqual(manual.printed.poles.map((pole) => near(pole, 4)));
    expect(upperPoles(digital).map(complex.abs)).toEqual(near(manual.printed.poleRadii, 4));
    expect(gainAt(digital, 100)).toBeCloseTo(manual.printed.gainAtCentre, 10);
    expect(decibelsAt(digital, 200)).toBeCloseTo(manual.printed.dbAtTwiceCentre, 4);
    expect(rippleOf(digital)).toBeCloseTo(0.75, 2);
  });
});

describe("without the slip", () => {
  const {digital} = workThrough(example);

  it("the coefficients and gains are the corrected ones, and the ripple is 1 dB", () => {
    expect(toTransferFunction(digital)).toEqual({
      numerator: near(manual.corrected.numerator, 12),
      denominator: near(manual.corrected.denominator, 9)
    });
    expect(gainAt(digital, 100)).toBeCloseTo(manual.corrected.gainAtCentre, 10);
    expect(decibelsAt(digital, 200)).toBeCloseTo(manual.corrected.dbAtTwiceCentre, 4);
    expect(rippleOf(digital)).toBeCloseTo(1, 8);
  });

  it.each([100, 200])("a sine at %i Hz settles to the gain there, but not within 400 samples", (frequency) => {
    const error = (length: number) =>
      Math.abs(
        finalAmplitude(sineTest(digital, frequency, length)[1], sampleRate / frequency) / gainAt(digital, frequency) - 1
      );
    expect(error(400)).toBeGreaterThan(0.005);
    expect(error(2000)).toBeLessThan(0.001);
  });

  it("half the width takes about twice as long to settle", () => {
    const narrow = workThrough({...example, width: 10}).digital;
    expect(measureStep(narrow).settlingSamples / measureStep(digital).settlingSamples).toBeCloseTo(2, 1);
  });
});

describe("the other two filters", () => {
  const butterworth = workThrough({...example, family: "butterworth"}).digital;
  const lowpass = workThrough({...example, band: "lowpass"}).digital;

  it("have the gains that their requirements name", () => {
    const edges = edgesAround(prewarp(100, sampleRate), 2 * Math.PI * 20).map((edge) => warp(edge, sampleRate));
    expect([100, ...edges].map((f) => gainAt(butterworth, f))).toEqual(near([1, Math.SQRT1_2, Math.SQRT1_2], 10));
    expect([gainAt(lowpass, 0), gainAt(lowpass, 100), rippleOf(lowpass)]).toEqual(near([1, 1, 1], 8));
  });

  it("settle sooner than the example", () => {
    const times = [lowpass, butterworth, workThrough(example).digital].map(
      (filter) => measureStep(filter).settlingSamples
    );
    expect(times).toEqual(times.toSorted((a, b) => a - b));
  });
});
