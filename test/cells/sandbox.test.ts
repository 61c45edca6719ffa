import {expect, test} from "vitest";
import {compileCell} from "../../src/cells/compile.js";
import {design, toSections} from "../../src/dsp/index.js";
import {inProcessSandbox} from "./in-process-sandbox.js";

const sandbox = await inProcessSandbox();
const run = (source, positions = [], box = sandbox) =>
  box.run({id: "1", ...compileCell(source), inputs: [], positions});
const shown = async (source) => (await run(source)).outputs;
const textOf = async (source) => (await shown(source)).map(({text}) => text).join("\n");

test("the design module gives the same filter in a cell as outside one", async () => {
  const options = {family: "elliptic", band: "bandpass", order: 5, cutoff: [0.1, 0.2], rippleDb: 1, attenuationDb: 60};
  const [{kind, filter}] = await shown(`design(${JSON.stringify(options)})`);
  expect(kind).toBe("filter");
  expect(toSections(filter).flat()).toEqual(
    toSections(design(options))
      .flat()
      .map((c) => expect.closeTo(c, 12))
  );
});

test("a long signal is filtered in a cell, where there is no WebAssembly", async () => {
  const source = `const filter = design({family: "butterworth", band: "lowpass", order: 4, cutoff: 0.1});
    stepResponse(filter, 48_000).at(-1)`;
  expect(Number(await textOf(source))).toBeCloseTo(1, 12);
});

test("a signal is plotted, records make a table, and an object shows each part", async () => {
  expect(await shown("Float64Array.from({length: 30}, (_, n) => n * n)")).toMatchObject([{kind: "plot"}]);
  expect(await shown("[{a: 1}, {a: NaN, b: {re: 1, im: -2}}]")).toEqual([
    {
      kind: "table",
      columns: ["a", "b"],
      rows: [
        [1, ""],
        ["NaN", "1 − 2j"]
      ]
    }
  ]);
  const parts = await shown("const x = Array(40).fill(1); ({input: x, output: x, order: 3})");
  expect(parts).toMatchObject([{series: [{name: "input"}, {name: "output"}]}, {title: "order", text: "3"}]);
});

test("a long signal keeps its peaks, and says where it stops being finite", async () => {
  const [{series, note}] = await shown("const x = new Float64Array(1e5); x[777] = 9; x[778] = -4; x[5001] = NaN; x");
  expect(series[0].y[series[0].x.indexOf(777)]).toBe(9);
  expect(series[0].y[series[0].x.indexOf(778)]).toBe(-4);
  expect(series[0].x.length).toBeLessThanOrEqual(4096);
  expect(note).toMatch(/100000 samples.*Sample 5001 is NaN/);
});

test("other values read like code, even circular ones", async () => {
  expect(await textOf("({a: [1, 2], b: 'x', c: new Map([[1, 2n]])})")).toBe('{a: [1, 2], b: "x", c: Map [[1, 2n]]}');
  expect(await textOf("const o: any = {}; o.o = o; o")).toBe("{o: {o: {o: {o: {…}}}}}");
  expect(await textOf("const n = await Promise.resolve(2); const xs = Array(99).fill(0)")).toBe(
    "n = 2\nxs = 99 numbers"
  );
});

test("a flood of output is cut short", async () => {
  expect((await textOf("for (let i = 0; i < 2e4; i++) console.log('line', i)")).length).toBe(10_000);
  expect(await shown("for (let i = 0; i < 500; i++) display(i)")).toHaveLength(40);
  expect((await shown("Array.from({length: 999}, (_, n) => ({n}))"))[0].note).toBe("The first 200 of 999 rows.");
});

test.each([
  ["type T = 1;\nconst a = 1;\nmissing + a", 3, /'missing' is not defined/],
  ['const order = 0.5;\n\ndesign({family: "bessel", band: "lowpass", order, cutoff: 0.1})', 3, /order.*0\.5/],
  ["function f() {\n  throw new RangeError('no');\n}\nf()", 2, /RangeError: no/],
  ["\nfunction f() { f(); }\nf()", 2, /stack overflow/],
  ["\nslider({min: 2, max: 1})", 2, /min below max/],
  ["\nplot([1, 2], {x: [1]})", 2, /1 numbers for 2 samples/]
])("the error in %j points at its line", async (source, line, message) => {
  expect((await run(source)).error).toEqual({line, message: expect.stringMatching(message)});
});

test("what was printed before an error is kept", async () => {
  expect(await run("console.log('so far'); throw 7")).toMatchObject({
    outputs: [{text: "so far"}],
    error: {message: "The cell threw 7"}
  });
});

test("a promise that cannot settle is reported", async () => {
  expect((await run("await new Promise(() => {})")).error.message).toMatch(/nothing will ever settle/);
});

test("a slider keeps its position until the code starts it elsewhere", async () => {
  const positions = [{label: "r", initial: 0.5, value: 0.8}];
  const at = async (options) => (await run(`slider({label: "r", min: 0, ${options}})`, positions)).outputs[0].text;
  expect([await at("max: 1, value: 0.5"), await at("max: 1, value: 0.2"), await at("max: 0.6, value: 0.5")]).toEqual([
    "0.8",
    "0.2",
    "0.5"
  ]);
});

test("no way to storage, the network or the host is in scope", async () => {
  const names =
    "fetch XMLHttpRequest WebSocket localStorage indexedDB caches self postMessage Worker process require std os";
  expect(await textOf(`"${names}".split(" ").filter((name) => name in Function("return this")())`)).toBe("[]");
  expect((await run('await import("node:fs")')).error.message).toMatch(/could not load module/);
});

test.each([
  "const a = []; for (;;) a.push({})",
  "const a = []; for (;;) a.push(new Float64Array(1e6))",
  "new Float64Array(1e9)",
  "let s = 'x'; for (;;) s += s"
])("%j is stopped for memory", async (source) => {
  await expect(run(source)).rejects.toThrow(/more memory than the 256 MB/);
});

test("a result forged by changing a built-in is not passed on", async () => {
  const forged = await run("Object.prototype.toJSON = () => 1; 2", [], await inProcessSandbox());
  expect(forged).toMatchObject({outputs: [], error: {message: expect.stringMatching(/cannot be shown/)}});
});
