import fc from "fast-check";
import {expect, test} from "vitest";
import {significant} from "../../src/figures/index.js";
import {parseComplex, parseNumber} from "../../src/figures/typed-number.js";

const finite = fc.double({noNaN: true, noDefaultInfinity: true});

test.each([
  ["0.5", 0.5],
  ["0,5", 0.5],
  [" .5 ", 0.5],
  ["5e-1", 0.5],
  ["5E−1", 0.5],
  ["−0.5", -0.5],
  ["- 2", -2],
  ["+3.", 3],
  ["2,5·10^-3", 0.0025],
  ["2.5 × 10⁻³", 0.0025],
  ["2.5*10^(-3)", 0.0025],
  ["16 000", 16000],
  ["16\u00a0000,5", 16000.5]
])("%j is the number %d", (text, value) => expect(parseNumber(text)).toBe(value));

test.each(["", "-", "1 2", "1,2,3", "1.2.3", "0x10", "1e999", "NaN", "Infinity", "5 Hz", "2j", "2²", "1".repeat(200)])(
  "%j is not a number",
  (text) => expect(parseNumber(text)).toBeUndefined()
);

test.each([
  ["0.5+0.2j", 0.5, 0.2],
  ["−0,5 − 0,2i", -0.5, -0.2],
  ["0.5 + j0.2", 0.5, 0.2],
  ["0.2*i - 1", -1, 0.2],
  ["(1e-3-2e-3j)", 0.001, -0.002],
  ["-j", 0, -1],
  ["3", 3, 0]
])("%j is the complex number %d, %d", (text, re, im) => expect(parseComplex(text)).toEqual({re, im}));

test.each(["", "1+2", "1j+2j", "1+2k", "jj", "1+-2j", "2j3"])("%j is not a complex number", (text) =>
  expect(parseComplex(text)).toBeUndefined()
);

test("every double reads back from the way JavaScript writes it, alone or as part of a complex number", () => {
  fc.assert(
    fc.property(finite, finite, (re, im) => {
      expect(parseNumber(String(re))).toBe(re + 0);
      expect(parseComplex(`${re} ${im < 0 ? "-" : "+"} ${Math.abs(im)}j`)).toEqual({re: re + 0, im: im + 0});
    }),
    {seed: 1}
  );
});

test("a number copied from a page reads back to the digits that the page shows", () => {
  fc.assert(
    fc.property(fc.double({min: 1e-300, max: 1e300, noNaN: true}), (value) => {
      expect(Math.abs(parseNumber(significant(-value, 5)) / -value - 1)).toBeLessThanOrEqual(5e-5);
    }),
    {seed: 2}
  );
});
