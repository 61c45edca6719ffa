import {expect, test} from "vitest";
import published from "../../data/published.json";
import answers from "../fixtures/lab-answers.json";
import * as dsp from "../../src/dsp/index.js";
import {expectClose, gainAt} from "./support.js";

test("Smith's 72 printed designs agree: feed-forward to 1e-5 relative, feedback to 2e-5", () => {
  expect(published.smithTables).toHaveLength(72);
  for (const {band, cutoff, ripplePercent, poles, ...printed} of published.smithTables) {
    const {feedforward, feedback} = dsp.toRecursion(dsp.smithChebyshev({band, cutoff, ripplePercent, poles}));
    expectClose(
      feedforward.map((a, k) => a / printed.feedforward[k]),
      printed.feedforward.map(() => 1),
      1e-5
    );
    expectClose(feedback, printed.feedback, 2e-5);
  }
});

test.each(published.smithStageTrace)("Smith's trace of stage $P with $PR % ripple agrees to 2e-6", (trace) => {
  const options = {band: trace.LH ? "highpass" : "lowpass", cutoff: trace.FC, ripplePercent: trace.PR, poles: trace.NP};
  const stage = dsp.smithChebyshevStages(options).stages[trace.P - 1];
  expectClose(
    Object.keys(trace).map((name) => stage[name]),
    Object.values(trace),
    2e-6
  );
});

test("Smith's notch has the printed coefficients", () => {
  const {frequency, poleRadius, ...printed} = published.smithNotch;
  const {feedforward, feedback} = dsp.toRecursion(dsp.notch({frequency, poleRadius}));
  expectClose([...feedforward, ...feedback], [...printed.feedforward, ...printed.feedback], 5e-4);
});

test("three of the six designs that Smith marks unstable are so as printed", () => {
  const radii = published.smithTables
    .filter(({markedUnstable}) => markedUnstable)
    .map(({feedforward, feedback}) => dsp.largestPoleRadius(dsp.fromRecursion({feedforward, feedback})));
  expectClose(
    radii.filter((radius) => radius > 1),
    [1.061, 1.04, 1.046],
    5e-4
  );
});

test.each(published.lozovsky)("Lozovsky's $band agrees: denominator to 5e-10, numerator to 2e-6", (printed) => {
  const {family, order, centre, bandwidth, level, dip, samplePeriod, numeratorScale} = printed;
  const filter = dsp.lozovskyDesign({family, order, centre, bandwidth, level, dip, sampleRate: 1 / samplePeriod});
  const {numerator, denominator} = dsp.toTransferFunction(filter);
  expectClose(denominator, printed.denominator, 5e-10);
  const ratios = printed.numerator.map((a, k) => (numerator[k] * numeratorScale) / a).slice(1);
  expectClose(
    ratios,
    ratios.map(() => 1),
    2e-6
  );
  expect([numerator[0], numerator.at(-1)]).toEqual([0, 0]);
});

test("the manual's worked example comes out of the separate stages", () => {
  const {sampleRate, centre, bandwidth, rippleDb, order, prewarpedCentreHz, corrected} = published.manualWorkedExample;
  const [middle, half] = [dsp.prewarp(centre, sampleRate), Math.PI * bandwidth];
  expect(middle / (2 * Math.PI)).toBeCloseTo(prewarpedCentreHz, 10);
  const cutoff = [Math.hypot(middle, half) - half, Math.hypot(middle, half) + half];
  const analog = dsp.transformAnalog(dsp.analogPrototype({family: "chebyshev1", order, rippleDb}), {
    band: "bandpass",
    cutoff
  });
  const {numerator, denominator} = dsp.toTransferFunction(dsp.normalizeGain(dsp.bilinear(analog, sampleRate), centre));
  expectClose(numerator, corrected.numerator, 1e-12);
  expectClose(denominator, corrected.denominator, 1e-9);
});

test.each(answers.answers)("the $part of lab variant $variant has SciPy's gain and settling time", (answer) => {
  const {part, edges, F0, K0} = answer;
  const common = {band: part, order: 2, sampleRate: 16000};
  const filter =
    part === "bandpass"
      ? dsp.scaleGain(dsp.design({...common, family: "butterworth", cutoff: edges}), K0)
      : dsp.normalizeGain(dsp.design({...common, family: "chebyshev1", cutoff: F0, rippleDb: 1}), 0, K0);
  expect(gainAt(filter, 2 * F0) / answer.gainAtTwiceF0).toBeCloseTo(1, 8);
  expect(dsp.measureStep(filter).settlingSamples).toBe(answer.settlingSamples);
});
