import {expect, test} from "vitest";
import {notch, toTransferFunction} from "../../src/dsp/index.js";
import {coefficientText} from "../../src/figures/conventions.js";
import {takeNumbers} from "../../src/figures/equation-slots.js";
import {judgeNumber} from "../../src/figures/exercises.js";
import {fixed, formatComplex, numberTex, polynomialTex, recursionTex, significant} from "../../src/figures/index.js";
import {safeGain} from "../../src/figures/loudspeaker.js";

test("numbers have a true minus sign, no negative zero, and a power of ten when they need one", () => {
  expect([fixed(-1.5, 1), fixed(-1e-9), fixed(-Infinity), fixed(NaN)]).toEqual(["−1.5", "0.000", "−∞", "—"]);
  expect([significant(0.99996), significant(-1.3914e-10), significant(0)]).toEqual(["1.000", "−1.391×10⁻¹⁰", "0"]);
  expect(formatComplex({re: 0.5, im: -0.25})).toBe("0.500 − 0.250j");
  expect(numberTex(2.5e-7)).toBe(String.raw`2.50{\times}10^{-7}`);
});

test("a polynomial leaves out terms of 0 and factors of 1", () => {
  expect(polynomialTex([1, 0, -0.5])).toBe(String.raw`1  - 0.500\,z^{-2}`);
  expect(polynomialTex([-1, 1, 2], {powers: "positive"})).toBe("- z^{2} + z + 2.000");
});

test("the difference equation adds its feedback", () => {
  expect(recursionTex(notch({frequency: 0.125, poleRadius: 0.9}))).toContain(
    String.raw`+ 1.273\,y[n{-}1] - 0.810\,y[n{-}2]`
  );
});

test("each convention has its own letters and signs", () => {
  const ratio = toTransferFunction({domain: "z", zeros: [], poles: [{re: 0.5, im: 0}], gain: 2, sampleRate: 1});
  expect(coefficientText([ratio], "scipy")).toBe("b = [0, 2]\na = [1, -0.5]\n");
  expect(coefficientText([ratio], "smith")).toMatch(/\+ Σ.*\na0 = 0\na1 = 2\nb1 = 0.5\n$/);
  expect(coefficientText([ratio], "lozovsky")).toMatch(/− Σ.*\na0 = 0\na1 = 2\nb1 = -0.5\n$/);
});

test("an exercise names the slip behind a wrong answer", () => {
  const question = {
    label: "r",
    answer: 0.8,
    mistakes: [{value: 1.25, hint: "That is 1/r."}],
    hint: "Think.",
    why: "So."
  };
  const feedback = (text) => judgeNumber(text, question);
  expect(feedback("0,8")).toEqual(["Right. So.", true]);
  expect(feedback("1.25")).toEqual(["Not yet. That is 1/r.", false]);
  expect(feedback("−0.8")[0]).toMatch(/sign/);
  expect(feedback("0.82")[0]).toMatch(/digits/);
  expect(feedback("7")[0]).toBe("Not yet. Think.");
  expect(feedback("")[0]).toMatch(/Type one number/);
});

test("no signal is played loud, and one that has overflowed is not played at all", () => {
  expect(1e9 * safeGain([1e9, ...Array(1000).fill(0)])).toBeCloseTo(0.25);
  expect(3 * safeGain([3, -3, 3, -3])).toBeCloseTo(0.05);
  expect([safeGain([1, Infinity]), safeGain([NaN])]).toEqual([0, 0]);
});

test("an equation keeps its skeleton while only its numbers change, and its lengths are left alone", () => {
  const [first, second] = [0.25, 12.5].map((value) =>
    takeNumbers(String.raw`${polynomialTex([1 - 1e-16, value])} \\[0.5em] 2`)
  );
  expect([first.numbers, second.numbers]).toEqual([["0.250"], ["12.500"]]);
  expect(second.skeleton).toBe(first.skeleton);
  expect(first.skeleton).toContain("[0.5em]");
});
