import {readFileSync} from "node:fs";
import fc from "fast-check";
import {parseHTML} from "linkedom";
import {describe, expect, test} from "vitest";
import {chartToSvg} from "../../src/figures/chart/draw.js";
import type {Sheet} from "../../src/grading/index.js";
import {markWork} from "../../src/grading/mark.js";
import {markedLabs} from "../../src/labs/catalogue.js";
import {keyOf, sandbox} from "../grading/students.js";

const labs = await Promise.all([...markedLabs.values()].map(async (load) => (await load()).lab));
const {document} = parseHTML("<html></html>");
const shapeOf = ({tasks}: Sheet) => tasks.map(({id, weight, fields}) => [id, weight, fields.length]);

describe.each(labs)("$name", (lab) => {
  const first = lab.sheet({number: 1});

  async function expectSolvable(sheet: Sheet) {
    const mark = await markWork(sheet, {answers: keyOf(sheet), sandbox});
    expect(mark.tasks.filter(({task, status}) => task.check && status !== "right")).toEqual([]);
    expect(mark.points).toBe(mark.outOf);
    expect(shapeOf(sheet)).toEqual(shapeOf(first));
  }

  test("the key of each numbered variant earns full marks", async () => {
    for (let number = 1; number <= lab.variantCount; number++) await expectSolvable(lab.sheet({number}));
  });

  test("every personal variant is solvable", async () => {
    const text = fc.string({unit: "grapheme"});
    const property = fc.asyncProperty(text, text, (student, seed) => expectSolvable(lab.sheet({student, seed})));
    await fc.assert(property, {seed: 5, numRuns: 30});
  });

  test("no answer, however odd, breaks the marking or a plot", async () => {
    const odd = [
      "",
      "0",
      "-1",
      "1",
      "2",
      "0.5",
      "12",
      "250",
      "1e300",
      "-1e300",
      "1e-300",
      "5e-324",
      "1+j",
      "1-j",
      "1e308j",
      "x",
      "cascade",
      "elliptic"
    ];
    const key = keyOf(first);
    const field = (right: string) => fc.oneof({arbitrary: fc.constant(right), weight: 2}, fc.constantFrom(...odd));
    const answers = fc.record(Object.fromEntries(first.tasks.map(({id}) => [id, fc.tuple(...key[id].map(field))])));
    const property = fc.asyncProperty(answers, async (answers) => {
      const {points, outOf} = await markWork(first, {answers, sandbox});
      expect(points >= 0 && points <= outOf).toBe(true);
      for (const {figure} of first.tasks) {
        for (const chart of (await figure?.({answers, sandbox}))?.charts ?? []) {
          expect(chartToSvg(chart, {document}).match(/.{0,60}(NaN|Infinity)/)?.[0]).toBeUndefined();
        }
      }
    });
    await fc.assert(property, {seed: 5, numRuns: 25, endOnFailure: true});
  });

  test("its page has a heading for each step, and shows each task once, in order", () => {
    const page = readFileSync(`src/labs/${lab.name}.md`, "utf8");
    for (const {id} of first.steps) expect(page).toContain(`{#${id}}`);
    const shown = [...page.matchAll(/lab\.(step|tasks)\((.*?)\)/g)].flatMap(([, call, list]) => {
      const ids: string[] = JSON.parse(`[${list}]`);
      return call === "tasks" ? ids : first.steps.find(({id}) => id === ids[0])!.tasks.map(({id}) => id);
    });
    expect(shown).toEqual(first.tasks.map(({id}) => id));
  });
});

test("no two labs share a task id, since each is a column of the grades", () => {
  const ids = labs.flatMap((lab) => lab.sheet({number: 1}).tasks.map(({id}) => id));
  expect(new Set(ids).size).toBe(ids.length);
});

test("a personal variant depends on the seed and the id, but not on how the id is typed", () => {
  const given = (student: string, seed = "spring") => labs[0].sheet({student, seed}).given;
  expect(given("  ИВАНОВ\u00a0 Й\u200b ".normalize("NFD"))).toBe(given("иванов й"));
  expect(given("s1", "autumn")).not.toBe(given("s1"));
  expect(new Set(Array.from({length: 100}, (_, n) => given(`s${n}`))).size).toBeGreaterThan(97);
});

test("personal variants stay what they were in the first release", () => {
  expect(labs.slice(0, 3).map((lab) => lab.sheet({student: "s1024", seed: "spring"}).parameters))
    .toMatchInlineSnapshot(`
    [
      {
        "F0": 356,
        "K0": 39,
      },
      {
        "beatsPerMinute": 82,
        "hum": 0.46,
        "mains": 59.7,
      },
      {
        "attenuationDb": 50,
        "pass": 290,
      },
    ]
  `);
});
