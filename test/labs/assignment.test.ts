import {describe, expect, test} from "vitest";
import {parseComplex} from "../../src/figures/typed-number.js";
import {markWork} from "../../src/grading/mark.js";
import {lab} from "../../src/labs/assignment/tasks.js";
import reference from "../fixtures/lab-answers.json" with {type: "json"};
import {keyOf, sandbox, verdictOn} from "../grading/students.js";

const typed = (values: number[]) => values.map(String);

describe.each(reference.answers)("variant $variant, $part", (expected) => {
  const prefix = expected.part === "bandpass" ? "bp" : "lp";
  const sheet = lab.sheet({number: expected.variant});
  const key = keyOf(sheet);
  const pairs = (roots: number[][]) => roots.flatMap(([re, im]) => [`${re}-${im}i`, `${re}+${im}i`]);
  const fromSciPy = {
    prewarp: typed(expected.prewarpedEdgesHz.map((edge) => 2 * Math.PI * edge)),
    numerator: typed(expected.numerator),
    denominator: typed(expected.denominator.slice(1)),
    gains: typed([...expected.gainAtEdges, expected.gainAtTwiceF0]),
    settling: typed([expected.settlingSamples, expected.settlingSamples / 16]),
    sine: typed([expected.gainAtF0]),
    "sine-twice": typed([expected.gainAtTwiceF0]),
    prototype: pairs(expected.prototypePoles),
    poles: pairs(expected.poles),
    ...(prefix === "bp" && {edges: typed(expected.edges)})
  };

  test("the key agrees with SciPy to the ten digits given", () => {
    expect(sheet.parameters).toEqual({F0: expected.F0, K0: expected.K0});
    const sorted = (texts: readonly string[]) => texts.map((text) => parseComplex(text)!).sort((a, b) => a.im - b.im);
    for (const [name, values] of Object.entries(fromSciPy)) {
      const ours = sorted(key[`${prefix}-${name}`]);
      expect(ours).toHaveLength(values.length);
      for (const [i, {re, im}] of sorted(values).entries()) {
        expect(Math.hypot(ours[i].re - re, ours[i].im - im), name).toBeLessThanOrEqual(1e-9 * Math.hypot(re, im));
      }
    }
  });

  test("leaving out prewarping is named at each step that it reaches", async () => {
    const unwarped = typed(expected.edges.map((edge) => 2 * Math.PI * edge));
    const {credit, said} = await verdictOn(sheet, `${prefix}-prewarp`, {[`${prefix}-prewarp`]: unwarped});
    expect([credit, said]).toEqual([0.5, expect.stringContaining("without prewarping")]);
    const answers = await workedByHand(expected, unwarped.map(Number));
    for (const name of ["analog", "numerator", "denominator"]) {
      expect((await verdictOn(sheet, `${prefix}-${name}`, answers)).said, name).toContain("without prewarping");
    }
  });

  test("the page’s own formulas, worked from the digits that it asks for, earn full credit", async () => {
    const answers = await workedByHand(
      expected,
      fromSciPy.prewarp.map((edge) => Number(Number(edge).toPrecision(7)))
    );
    const {tasks} = await markWork(sheet, {answers, sandbox});
    expect(tasks.filter(({status}) => status === "right").map(({task}) => task.id)).toEqual(Object.keys(answers));
  });
});

/** Steps 1 to 5 as the page teaches them, in the worksheet, with nothing from the design module but `roots`. */
async function workedByHand({part, K0, prototypePoles}: (typeof reference.answers)[number], edges: number[]) {
  const [re, im] = prototypePoles[0].map((value) => value.toFixed(6));
  const source = `
    const [w1, w2] = ${JSON.stringify(edges)}, alpha = -2 * ${re}, gamma = (${re}) ** 2 + ${im} ** 2, k = 32000;
    const W = w2 - w1, w0 = w1 * w2, bandpass = ${part === "bandpass"};
    const c = ${K0} * gamma * (bandpass ? W : w1) ** 2;
    const d = bandpass ? [1, alpha * W, 2 * w0 + gamma * W * W, alpha * W * w0, w0 * w0] : [1, alpha * w1, gamma * w1 * w1];
    const rows = bandpass
      ? [[1, -4, 6, -4, 1], [1, -2, 0, 2, -1], [1, 0, -2, 0, 1], [1, 2, 0, -2, -1], [1, 4, 6, 4, 1]]
      : [[1, -2, 1], [1, 0, -1], [1, 2, 1]];
    const N = d.length - 1;
    const raw = d.map((_, j) => d.reduce((sum, di, i) => sum + di * k ** (N - i) * rows[i][j], 0));
    const A = raw.map((a) => a / raw[0]), B = rows[2].map((b) => (b * c * k ** (N - 2)) / raw[0]);`;
  const outcome = await sandbox({
    source,
    expression: "[[c, ...d.slice(1)], B, A.slice(1), roots(A)]",
    calculator: true
  });
  const [analog, numerator, denominator, poles] = (outcome as {value: never[][]}).value;
  const steps = {
    prewarp: typed(edges),
    prototype: [`${re} - ${im}j`, `${re} + ${im}j`],
    analog: analog.map((value: number) => value.toPrecision(7)),
    numerator: numerator.map((value: number) => value.toPrecision(14)),
    denominator: denominator.map((value: number) => value.toPrecision(14)),
    poles: poles.map(({re, im}: {re: number; im: number}) => `${re.toFixed(7)}${im < 0 ? "" : "+"}${im.toFixed(7)}j`)
  };
  return Object.fromEntries(
    Object.entries(steps).map(([name, answer]) => [`${part === "bandpass" ? "bp" : "lp"}-${name}`, answer])
  );
}

describe("feedback", () => {
  const sheet = lab.sheet({number: 3});
  const key = keyOf(sheet);
  const changed = (id: string, change: (value: number) => number | string) => ({
    ...key,
    [id]: key[id].map((text) => String(change(Number(text))))
  });

  test.each([
    ["bp-prewarp", (x: number) => x / (2 * Math.PI), "2π is missing"],
    ["bp-prewarp", (x: number) => x.toPrecision(4), "too few digits"],
    ["bp-numerator", (x: number) => x / 30, "K0 has been left out"],
    ["bp-denominator", (x: number) => -x, "wrong sign"],
    ["bp-denominator", (x: number) => x.toFixed(4), "too few digits"],
    ["bp-gains", (x: number) => 20 * Math.log10(x), "in decibels"],
    ["lp-numerator", (x: number) => x / 10 ** (1 / 20), "ripple’s peak"],
    ["bp-sine", (x: number) => 2 * x, "trough to crest"]
  ])(
    "in %s it names the mistake (%#), gives part of the credit and shows no digit of the answer",
    async (id, change, words) => {
      const {credit, said} = await verdictOn(sheet, id, changed(id, change));
      expect(said).toContain(words);
      expect(credit).toBeGreaterThan(0);
      expect(credit).toBeLessThan(1);
      expect(said).not.toMatch(/\d[.,]\d|\d{3}/);
    }
  );

  test("coefficients that are each within 1e-7 but spoil the response have too few digits", async () => {
    const narrow = lab.sheet({number: 1});
    const answers = {"bp-denominator": keyOf(narrow)["bp-denominator"].map((text) => Number(text).toFixed(7))};
    expect(await verdictOn(narrow, "bp-denominator", answers)).toEqual({
      credit: 0.5,
      said: expect.stringContaining("passband’s gain")
    });
  });

  test("a reading taken correctly from a wrong filter earns half, and points back to the cause", async () => {
    const answers = {...changed("bp-numerator", (x) => 3 * x), "bp-sine": ["90"]};
    expect(await verdictOn(sheet, "bp-sine", answers)).toEqual({
      credit: 0.5,
      said: expect.stringContaining("Band-pass: numerator")
    });
  });

  test.each([
    ["sum -= A", "sum += A", 0.5, "wrong sign"],
    ["y[n - k]", "x[n - k]", 0.5, "earlier outputs"],
    [/ && k <= n/g, "", 0, "not numbers"],
    ["k < A.length", "k < B.length && k < A.length", 0.75, "A is longer than its B"],
    ["n++", "", 0, /too long|memory/],
    ["function filter", "function other", 0, "Define a function called filter"],
    ["return y;", "return 1;", 0, "must return an array"],
    ["let sum = 0;", "let sum = zero;", 0, "line 4"]
  ])("a recursion with %s changed to %j is told why it fails", async (from, to, credit, words) => {
    const verdict = await verdictOn(sheet, "recursion", {recursion: [key.recursion[0].replace(from, to)]});
    expect(verdict).toEqual({credit, said: expect.stringMatching(words)});
  });
});

test("the review questions of variant 1 have the answers that a pencil gives", async () => {
  const answers = {
    q1: [`${3 / (1 - 0.57 / 2)}`],
    q2: ["0,2", "−0,1", "-57e-2", ".25"],
    q3: [`${2 / 0.43}`, `${Math.SQRT2 / Math.hypot(1, 0.57)}`],
    q4: ["10", "25"],
    q7: ["0.6-0.458i", "0.6+j0.458"],
    q8: [`${(16000 / Math.PI) * Math.atan((Math.PI * 4200) / 16000)}`],
    q9: [`${Math.tan((Math.PI * 4200) / 16000) / Math.tan(Math.PI / 8)}`],
    q10: ["8", "5"],
    q12: ["0.3-0.4j", "0.57", "0.3+0.4j"],
    q15: ["300", "300", "4e4"]
  };
  const {tasks} = await markWork(lab.sheet({number: 1}), {answers, sandbox});
  expect(tasks.filter(({status}) => status === "right").map(({task}) => task.id)).toEqual(Object.keys(answers));
  expect(tasks.filter(({task}) => /^q\d+$/.test(task.id))).toHaveLength(15);
});
