import fc from "fast-check";
import {expect, test} from "vitest";
import {complex, conjugatePair, convolve, expandRoots, findRoots, signals} from "../../../src/dsp/index.js";
import {anyRoots, between, check, expectClose, peakOf} from "../support.js";

const sorted = (roots) => roots.toSorted((a, b) => a.re - b.re || a.im - b.im);

test("convolution multiplies polynomials", () => {
  expect(convolve([1, 2], new Float64Array([1, -2, 4]))).toEqual([1, 0, 0, 8]);
});

test("expanding the roots that were found gives the polynomial back", () => {
  const coefficients = fc.array(fc.integer({min: -20, max: 20}), {maxLength: 14}).map((rest) => [1, ...rest]);
  check(
    fc.oneof(coefficients, anyRoots(2).map(expandRoots)),
    (polynomial) => {
      expectClose(expandRoots(findRoots(polynomial)), polynomial, 1e-12 * peakOf(polynomial));
    },
    300
  );
});

test.each([2, 3, 5, 10, 20])("a root that repeats %i times comes back repeated", (count) => {
  for (const root of [0.5, -1, 0.9, -123.4]) {
    const roots = new Array(count).fill(complex.of(root));
    expectClose(findRoots(expandRoots(roots)), roots, 1e-14 * Math.abs(root));
  }
});

test("a repeated complex pair comes back repeated", () => {
  const roots = [1, 2, 3].flatMap(() => conjugatePair(0.9, 1));
  expectClose(sorted(findRoots(expandRoots(roots))), sorted(roots), 1e-14);
});

test("close roots that the coefficients can tell apart stay apart", () => {
  expectClose(sorted(findRoots(expandRoots([complex.of(1), complex.of(1.00001)]))), [1, 1.00001], 1e-10);
});

test("roots of very different sizes each keep their digits", () => {
  const sizes = [1e-40, 1e-9, 3, 1e12, 1e50];
  const found = sorted(findRoots(expandRoots(sizes.map((size) => complex.of(size)))));
  expectClose(
    found.map(({re}, i) => re / sizes[i]),
    sizes.map(() => 1),
    1e-14
  );
});

test("leading zeros are ignored and trailing ones are roots", () => {
  expect(sorted(findRoots([0, 0, 2, -6, 0]))).toEqual([complex.of(0), complex.of(3)]);
  expect(findRoots([7])).toEqual([]);
});

test("a polynomial of degree 100 is factored", () => {
  const polynomial = [1, ...signals.noise(100)];
  expectClose(expandRoots(findRoots(polynomial)), polynomial, 1e-12);
});

test("complex functions undo each other", () => {
  check(fc.tuple(between(0.1, 9), between(-3.14, 3.14)), ([radius, angle]) => {
    const [z, w] = [complex.polar(radius, angle), complex.of(angle, radius)];
    const root = complex.sqrt(z);
    const results = [
      complex.multiply(root, root),
      complex.exp(complex.log(z)),
      complex.divide(complex.multiply(z, w), w)
    ];
    expectClose(results, [z, z, z], 1e-14);
    expect(root.re).toBeGreaterThanOrEqual(0);
  });
});
