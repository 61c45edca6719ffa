import {readFileSync} from "node:fs";
import fc from "fast-check";
import {expect, test} from "vitest";
import {compileCell} from "../../src/cells/compile.js";
import {NotebookError} from "../../src/cells/notebook/notebook.js";
import {readIpynb} from "../../src/cells/notebook/read-ipynb.js";
import {writeIpynb} from "../../src/cells/notebook/write-ipynb.js";

const read = (file) => readIpynb(Buffer.from(typeof file === "string" ? file : JSON.stringify(file)));
const of = (...sources) => ({
  title: "T",
  cells: sources.map((source, i) => ({id: `c${i}`, kind: "code", source, sliders: []}))
});
const write = (notebook) => writeIpynb(notebook, async (source) => compileCell(source));
const written = async (notebook) => JSON.parse(await write(notebook));
const sources = ({cells}) => cells.map(({source}) => [source].flat().join(""));
const fixture = readFileSync("test/fixtures/formats/notebook-v1.ipynb", "utf8");

test("a file of format 1, as Jupyter saved it after running it, opens", () => {
  const {title, cells} = read(fixture);
  expect(title).toBe("A low-pass filter");
  expect(cells.map(({kind}) => kind)).toEqual(["markdown", "code", "code"]);
  expect(cells[2].sliders).toEqual([{label: "Cutoff", initial: 0.1, value: 0.2}]);
});

test("any notebook opens again unchanged", async () => {
  const number = fc.double({noNaN: true, min: 1e-9, max: 1e9});
  const text = fc.string({unit: "binary"});
  const line = fc.oneof(text, fc.constantFrom("const a = b", "const b = c", "const c = a", "a", "", "\r"));
  const cell = fc.record({
    kind: fc.constantFrom("code", "markdown"),
    source: fc.array(line, {maxLength: 3}).map((lines) => lines.join("\n")),
    sliders: fc.array(fc.record({label: text, initial: number, value: number}), {maxLength: 2})
  });
  await fc.assert(
    fc.asyncProperty(text, fc.array(cell), async (title, cells) => {
      const notebook = {title, cells: cells.map((cell, i) => ({...cell, id: `c${i}`}))};
      expect(read(await write(notebook))).toEqual(notebook);
    }),
    {seed: 4, numRuns: 300}
  );
});

test("cells are written after those that they need, and otherwise as they stand", async () => {
  const file = await written(of("f(b)", "oops(", "const b = a", "const f = (x) => x", "const a = 1", "const x = 2"));
  expect(sources(file).slice(1)).toEqual([
    "const a = 1",
    "const b = a",
    "const f = (x) => x",
    "f(b)",
    "oops(",
    "const x = 2"
  ]);
  expect(file).toMatchObject({nbformat: 4, nbformat_minor: 5, metadata: {kernelspec: {name: "deno"}}});
});

test("cells added or copied in Jupyter, and lines added to the first cell, are kept", async () => {
  const file = await written(of("1", "2"));
  file.cells[0].source.push("\nconst extra = 1;");
  file.cells.splice(2, 0, {cell_type: "raw", metadata: {}, source: "note"}, file.cells[1]);
  const notebook = read(file);
  expect(sources(notebook)).toEqual(["const extra = 1;", "1", "note", "1", "2"]);
  expect(new Set(notebook.cells.map(({id}) => id)).size).toBe(5);
});

test("a byte-order mark and UTF-16 make no difference", async () => {
  const text = await write(of("'é'"));
  const utf16 = Buffer.from(`\ufeff${text}`, "utf16le");
  for (const bytes of [Buffer.from(`\ufeff${text}`), utf16, utf16.subarray(2), Buffer.from(utf16).swap16()]) {
    expect(readIpynb(bytes)).toEqual(of("'é'"));
  }
});

const good = await written(of("1"));
test.each([
  ["nothing", "", /empty/],
  ["half a file", fixture.slice(0, 300), /JSON is not valid/],
  ["other JSON", "[1]", /not a Jupyter notebook/],
  ["a Python notebook", {...good, metadata: {kernelspec: {name: "python3"}}}, /not made by Unit Circle.*python3/],
  ["a later format", {...good, cells: 1, metadata: {unit_circle: {version: 2}}}, /newer Unit Circle \(format 2/],
  ["a cell with no text", {...good, cells: [{...good.cells[1], source: 5}]}, /“cells.0.source”/],
  ["too many cells", {...good, cells: Array(600).fill(good.cells[1])}, /600 cells/],
  ["too much text", await written(of("x".repeat(2_000_001))), /the most is 2000000/]
])("%s is refused with the reason", (_, file, reason) => {
  expect(() => read(file)).toThrow(NotebookError);
  expect(() => read(file)).toThrow(reason);
});
