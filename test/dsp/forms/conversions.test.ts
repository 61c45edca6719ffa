import fc from "fast-check";
import {expect, test} from "vitest";
import * as dsp from "../../../src/dsp/index.js";
import {anyDesign, anyFilter, check, expectClose, GRID, peakOf, recurse, responseOf} from "../support.js";

const {complex, design} = dsp;

test("every form leads back to the same response", () => {
  check(
    anyFilter,
    (filter) => {
      const expected = responseOf(filter);
      for (const copy of [
        dsp.fromSections({sections: dsp.toSections(filter)}),
        dsp.fromTransferFunction(dsp.toTransferFunction(filter)),
        dsp.fromRecursion(dsp.toRecursion(filter))
      ]) {
        expectClose(responseOf(copy), expected, 1e-7 * peakOf(expected));
      }
    },
    300
  );
});

test("a design of any order goes to sections and back", () => {
  check(anyDesign(14).map(design), (filter) => {
    const sections = dsp.toSections(filter);
    expect(sections).toHaveLength(Math.ceil(filter.poles.length / 2));
    expectClose(responseOf(dsp.fromSections(sections)), responseOf(filter), 1e-8);
  });
});

test("the peak gain is near 1 at every cut between sections", () => {
  check(
    anyDesign(8).map(design),
    (filter) => {
      const sections = dsp.toSections(filter);
      for (let count = 1; count <= sections.length; count++) {
        expect(dsp.gainRange(dsp.fromSections(sections.slice(0, count))).most.gain).toBeCloseTo(1, 0.7);
      }
    },
    50
  );
});

test("the sharpest poles take the nearest zeros", () => {
  const [zeros, poles] = [
    [1, 1],
    [0.5, 0.99]
  ].map(([a, b]) => [...dsp.conjugatePair(a, 2), ...dsp.conjugatePair(b, 1)]);
  const sharpest = dsp.pairSections(dsp.digitalFilter({zeros, poles})).at(-1);
  expect(sharpest).toMatchObject({zeros: zeros.slice(2), poles: poles.slice(2)});
});

test("changing the rows that toSections gave does not change the filter", () => {
  const filter = dsp.notch({frequency: 0.1, poleRadius: 0.9});
  dsp.toSections(filter)[0].fill(0);
  expect(dsp.toSections(filter)[0][0]).toBe(1);
});

test("Smith's feedback has the opposite sign, and a0 is divided out", () => {
  const filter = dsp.fromTransferFunction({numerator: [1, 1], denominator: [2, -1], sampleRate: 8000});
  expect(dsp.toRecursion(filter)).toEqual({feedforward: [0.5, 0.5], feedback: [0.5]});
  expect(dsp.fromSections([[1, 1, 0, 2, -1, 0]], {sampleRate: 8000})).toEqual(filter);
});

test("a gain alone, a pure delay and a non-recursive filter all run", () => {
  for (const feedforward of [[3], [0, 0, 0, 2], [1, 2, 3, 4], [0]]) {
    expectClose(
      dsp.impulseResponse(dsp.fromRecursion({feedforward, feedback: []}), 5),
      [...feedforward, 0, 0, 0, 0].slice(0, 5),
      1e-14
    );
  }
});

test("polynomials that are called trustworthy run as the filter does", () => {
  const step = dsp.signals.step(300);
  check(anyDesign(10).map(design), (filter) => {
    const {trustworthy, warning} = dsp.assessTransferFunction(filter);
    expect(warning === undefined).toBe(trustworthy);
    if (trustworthy) expectClose(recurse(dsp.toTransferFunction(filter), step), dsp.applyFilter(filter, step), 1e-3);
  });
  expect(dsp.assessTransferFunction(dsp.notch({frequency: 0.1, poleRadius: 1})).trustworthy).toBe(true);
});

test("partial fractions with a double pole and a direct part are SciPy's", () => {
  const {terms, direct} = dsp.partialFractions(
    dsp.fromTransferFunction({numerator: [1, 2, 3, 4], denominator: [1, -1, 0.25]})
  );
  expect(terms.map(({pole, power}) => [pole.re, power])).toEqual([
    [0.5, 1],
    [0.5, 2]
  ]);
  expectClose([...terms.map(({residue}) => residue), ...direct], [-124, 49, 76, 16], 1e-12);
});

test("analog partial fractions of (s + 3)/((s + 1)²(s + 2)) are those worked by hand", () => {
  const [zeros, poles] = [[-3], [-1, -1, -2]].map((roots) => roots.map((root) => complex.of(root)));
  const {terms, direct} = dsp.partialFractions(dsp.analogFilter({zeros, poles}));
  expect(terms.map(({pole, power, residue}) => [pole.re, power, residue.re])).toEqual([
    [-1, 1, -1],
    [-1, 2, 2],
    [-2, 1, 1]
  ]);
  expect(direct).toEqual([]);
});

test("the branches of the parallel form add up to the filter", () => {
  const input = dsp.signals.noise(60);
  check(fc.oneof(anyFilter, anyDesign(6).map(design)), (filter) => {
    const outputs = dsp.toParallel(filter).map((branch) => recurse(branch, input));
    const sum = input.map((_, n) => outputs.reduce((total, output) => total + output[n], 0));
    expectClose(
      sum,
      dsp.applyFilter(filter, input),
      1e-10 * Math.max(...outputs.map(peakOf), peakOf(responseOf(filter, GRID)))
    );
  });
});
