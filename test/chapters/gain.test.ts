import {sum} from "d3";
import {describe, expect, it} from "vitest";
import {alternating, examples} from "../../src/chapters/gain/examples.js";
import {gainTex, levelAt, termsAt} from "../../src/chapters/gain/levels.js";
import {applyFilter, frequencyResponse, fromRecursion, isStable, signals, toRecursion} from "../../src/dsp/index.js";

describe.each(Object.entries(examples))("the %s", (_, filter) => {
  it.each([
    [1, signals.step(401)],
    [-1, alternating(401)]
  ] as const)("settles where the sums for z = %i say", (z, input) => {
    const {top, bottom} = termsAt(filter, z);
    expect(applyFilter(filter, input)[400]).toBeCloseTo(sum(top) / sum(bottom), 10);
  });

  it("is levelled at any frequency without a change to its feedback", () => {
    const levelled = levelAt(filter, 0.3).filter;
    expect(frequencyResponse(levelled, [0.3]).magnitude[0]).toBeCloseTo(1, 12);
    expect(toRecursion(levelled).feedback).toEqual(toRecursion(filter).feedback);
  });
});

it.each([
  ["low-pass", 0.5],
  ["notch", 0.125],
  ["high-pass", 0]
] as const)("the %s is left alone at its zero, %f", (name, frequency) => {
  expect(levelAt(examples[name], frequency)).toEqual({filter: examples[name]});
});

it("the sums are written out with the gains that the text gives", () => {
  expect(gainTex(examples["low-pass"], 1)).toBe(
    String.raw`\frac{0.100 + 0.200 + 0.100}{1.000 - 1.600 + 0.650} = 8.000`
  );
  expect(gainTex(examples["high-pass"], 1)).toMatch(/= 0\.000$/);
  expect(gainTex(examples.notch, 1)).toMatch(/= 1\.090$/);
  expect(gainTex(examples.notch, -1)).toMatch(/= 1\.108$/);
});

it("the worked example's notch is normalized as in the text", () => {
  const {filter} = levelAt(examples.notch, 0);
  expect(toRecursion(filter).feedforward.map((a) => a.toFixed(3))).toEqual(["0.917", "-1.297", "0.917"]);
  expect(frequencyResponse(filter, [0.5]).magnitude[0]).toBeCloseTo(1.016, 3);
});

it("a tenth more feedback makes the low-pass unstable", () => {
  const {feedforward, feedback} = toRecursion(examples["low-pass"]);
  expect(isStable(fromRecursion({feedforward, feedback: feedback.map((b) => 1.1 * b)}))).toBe(false);
});
