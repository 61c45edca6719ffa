import {readFileSync} from "node:fs";
import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {design, fromSections, fromTransferFunction, impulseResponse, toSections} from "../../src/dsp/index.js";
import {toTransferFunction} from "../../src/dsp/index.js";
import {coefficientText} from "../../src/figures/conventions.js";
import {exportFilter, FormatError, readCoefficients} from "../../src/formats/index.js";
import {damaged} from "./damaged.js";

function expectSame(filter, expected, tolerance = 1e-12) {
  const [mine, theirs] = [filter, expected].map((each) => impulseResponse(each, 60));
  expect(Math.max(...mine.map((value, n) => Math.abs(value - theirs[n])))).toBeLessThan(tolerance);
}

const ratio = (numerator, denominator) => fromTransferFunction({numerator, denominator});
const simple = ratio([0.25, 0.5, 0.25], [1, -0.75, 0.125]);

const spellings = [
  "b = [0.25, 0.5, 0.25]\na = [1, -0.75, 0.125]",
  "(array([0.25, 0.5 , 0.25]), array([ 1.   , -0.75 ,  0.125]))",
  ">>> b, a = signal.butter(2, 0.2)\n>>> b\narray([0.25, 0.5 , 0.25])\n>>> a\narray([ 1.   , -0.75 ,\n  0.125], dtype=float32)",
  "[0.25 0.5  0.25] [ 1.    -0.75   0.125]",
  ">> [b,a] = butter(2,0.2)\r\n\r\nb =\r\n\r\n   1.0e-01 *\r\n\r\n    2.5000    5.0000    2.5000\r\n\r\na =\r\n\r\n  Columns 1 through 2\r\n\r\n    1.0000   -0.7500\r\n\r\n  Column 3\r\n\r\n    0.1250",
  "num = [0.25 0.5 ...\n 0.25]; den = [1 −0.75 0.125]; % from the notes",
  "b = 0,25 0,5 0,25\na = 1 -0,75 0,125",
  "const float b[3] = {0.25f, 0.5f, 0.25f}; /* zeros */\nconst float a[3] = {1.0f, -0.75f, 0.125f};",
  '{"numerator": [0.25, 0.5, 0.25], "denominator": [1, -0.75, 0.125]}',
  "0.25 0.5 0.25\n1 -0.75 0.125",
  "```csv\nA2;A1;A0;B2;B1;B0\n0.125;-0.75;1;0.25;0.5;0.25\n```",
  "b = [0.5 1 0.5], a = [2 -1.5 0.25]",
  "b0 = 0.25, b1 = 0.5, b2 = 0.25, a0 = 1, a1 = -0.75, a2 = 0.125",
  "array([[ 0.25 ,  0.5  ,  0.25 ,  1.   ,\n  -0.75 ,  0.125]])",
  "sos = [1 1 0 1 -0.5 0; 2 2 0 2 -0.5 0]; g = 0.25",
  "SOS =\n  Columns 1 through 4\n 1 1 0 1\n 1 1 0 1\n  Columns 5 through 6\n -0.5 0\n -0.25 0\nG =\n 0.5\n 0.5\n 1",
  "(array([-1., -1.]), array([0.5 +0.j, 0.25-0.j]), np.float64(0.25))",
  "z =\n -1\n -1\np =\n 0.5000 + 0.0000i\n 0.2500 + 0.0000i\nk = 0.2500"
];

test.each(spellings)("%j has one reading", (text) => {
  const readings = readCoefficients(text);
  expect(readings).toHaveLength(1);
  expectSame(readings[0].filter, simple);
});

describe("an open sign convention gives both readings, the stable one first", () => {
  test("Smith's letters", () => {
    const [smith, other] = readCoefficients(
      "a0= 2.500000E-01\na1= 5.000000E-01 b1= 1.273000E+00\na2= 2.500000E-01 b2= -8.100000E-01"
    );
    expect(smith).toMatchObject({description: expect.stringMatching(/added \(Smith\)/), warnings: []});
    expectSame(smith.filter, ratio([0.25, 0.5, 0.25], [1, -1.273, 0.81]));
    expect(other.warnings[0]).toMatch(/^Not stable/);
  });

  test.each(["a0 = 0.15 b1 = 0.85", "b0 = 0.15, a1 = 0.85", "0.15, 0, 0, 0.85, 0"])("%j", (text) => {
    const [added, subtracted] = readCoefficients(text);
    expectSame(added.filter, ratio([0.15], [1, -0.85]));
    expectSame(subtracted.filter, ratio([0.15], [1, 0.85]));
  });

  test("lists that are unstable as they stand, and stable with the feedback added", () => {
    const readings = readCoefficients("b = [1, 0, 0]; a = [1, 1.5, -0.7]");
    expect(readings).toHaveLength(2);
    expectSame(readings[0].filter, ratio([1], [1, -1.5, 0.7]));
  });

  test("Smith's notch as two lists, where a0 is 1", () => {
    const readings = readCoefficients("a = [1, -1.414, 1]\nb = [1.273, -0.81]");
    expectSame(readings[0].filter, ratio([1, -1.414, 1], [1, -1.273, 0.81]));
    expect(readings.length).toBeGreaterThan(1);
  });
});

describe("too few digits", () => {
  const print = (options, digits) => {
    const {numerator, denominator} = toTransferFunction(design({family: "butterworth", band: "lowpass", ...options}));
    return `b = ${numerator.map((v) => v.toFixed(digits)).join(" ")}\na = ${denominator.map((v) => v.toFixed(digits)).join(" ")}`;
  };

  test("four decimals get a warning, and fifteen none", () => {
    expect(readCoefficients(print({order: 4, cutoff: 0.1}, 4))[0].warnings[0]).toMatch(/Too few digits.*% of its peak/);
    expect(readCoefficients(print({order: 4, cutoff: 0.1}, 15))[0].warnings).toEqual([]);
  });

  test("the warning says when stability hangs on the lost digits", () => {
    expect(readCoefficients(print({order: 6, cutoff: 0.012}, 8))[0].warnings.join()).toMatch(/Too few digits/);
    expect(readCoefficients("b = 0.0001 0.0001\na = 1.0000 -1.9972 0.9973")[0].warnings.join()).toMatch(
      /whether it is stable/
    );
  });

  test("a numerator that was rounded away is an error", () => {
    expect(() => readCoefficients(print({order: 8, cutoff: 0.01}, 4))).toThrow(/too few digits.*format long/);
  });
});

describe("what the site itself writes reads back", () => {
  const filter = design({
    family: "elliptic",
    band: "bandpass",
    order: 3,
    cutoff: [900, 1500],
    rippleDb: 1,
    attenuationDb: 40,
    sampleRate: 8000
  });

  test.each(["scipy", "smith", "lozovsky"])("a copied table in the convention %s", (convention) => {
    const sections = toSections(filter).map((row) => ({numerator: row.slice(0, 3), denominator: row.slice(3)}));
    for (const ratios of [sections, [toTransferFunction(filter)]]) {
      const readings = readCoefficients(coefficientText(ratios, convention));
      expect(readings).toHaveLength(1);
      expectSame(readings[0].filter, filter);
    }
  });

  test.each(["json", "csv"])("an export as %s", (target) => {
    const [reading] = readCoefficients(exportFilter(filter, target).code, {sampleRate: 8000});
    expectSame(reading.filter, filter);
    expect(reading.warnings).toEqual([]);
  });

  test("JSON of version 1 opens, and a newer version is refused", () => {
    const text = readFileSync(new URL("../fixtures/formats/filter-v1.json", import.meta.url), "utf8");
    const [{filter}] = readCoefficients(text);
    expect(filter.sampleRate).toBe(8000);
    expectSame(filter, fromSections(JSON.parse(text).sections));
    expect(() => readCoefficients(text.replace('"version": 1', '"version": 2'))).toThrow(/newer release/);
  });
});

test.each([
  ["", /No filter was found/],
  ["b = [1, 2]", /“b” is given alone/],
  ["b = [1, 2]\na = [1, O.5]", /^Line 2: “O.5” is not a number/],
  ["b = [1, nan]\na = [1]", /^Line 1: “nan” is not a number/],
  ["b = 1\na = 1 (0.75)", /^Line 2: “\(0.75\)” may be a negative/],
  ["b0,b1,b2,a0,a1,a2\n,0.5,0.25,1,-0.75,0.125", /^Line 2: there are 5 values under 6 names/],
  ["array([1., ..., 2.]), array([1.])", /abridged/],
  ["a0 = 1\na2 = 1\nb1 = 0.5", /a1 is missing/],
  ["a0 = 1 a1 = 2 a1 = 3", /a1 is given twice/],
  ["1 2 3 4\n5 6 7 8\n1 1 1 1", /rows of 4 numbers/],
  ["z = [1]\np = [0.5+0.5j]\nk = 1", /conjugate/],
  ["b = [2, 1]\na = [0, 1]", /other than 0/],
  [`b = ${"1 ".repeat(200)}\na = 1`, /the limit is 100/],
  ["1 ".repeat(30_000), /the limit is 50000/]
])("text that is no filter gets the cause (%#)", (text, message) => {
  expect(() => readCoefficients(text)).toThrow(message);
});

test("damaged text gives readings or a FormatError", () => {
  const texts = [...spellings, "a0= 0.25\na1= 0.5 b1= 0.7", exportFilter(simple, "json").code];
  fc.assert(
    fc.property(fc.oneof(...texts.map((text) => damaged(Buffer.from(text)))), (bytes) => {
      try {
        expect(readCoefficients(Buffer.from(bytes).toString()).length).toBeGreaterThan(0);
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
      }
    }),
    {seed: 5, numRuns: Number(process.env.DAMAGE_RUNS ?? 1500)}
  );
});
