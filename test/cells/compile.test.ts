import fc from "fast-check";
import {expect, test} from "vitest";
import {CellError} from "../../src/cells/cell-error.js";
import {compileCell} from "../../src/cells/compile.js";

test("a cell declares its top-level names, and no type", () => {
  const source = `const {a, b: [c]} = o; let d; function f() { const inner = 1; } class K {}
    if (a) { var hoisted; } interface I {} type T = I; export const e = 1;`;
  expect(compileCell(source).declares.sort()).toEqual(["K", "a", "c", "d", "e", "f", "hoisted"]);
});

test("a parameter, a property or a type is not a reference to another cell", () => {
  const source = "const y: Signal = xs.map((x) => x.gain + offset); ({order, band: 1})";
  expect(compileCell(source).references.sort()).toEqual(["offset", "order", "xs"]);
});

test("importing a name that is in scope already declares nothing, but a new name does", () => {
  const {declares} = compileCell(
    'import {design, cascade as chain} from "unit-circle"; import * as uc from "unit-circle"'
  );
  expect(declares).toEqual(["chain", "uc"]);
});

test.each([
  ["const a = 1;\nconst b = ;", 2, /SyntaxError/],
  ["let a;\n\nlet a;", 3, /already been declared/],
  ['1;\nimport fs from "node:fs";', 2, /cannot import "node:fs"/],
  ["const a = 1, b = 2;\n{a, b}", 2, /parentheses/],
  ["{a: 1, b: 2}", 1, /parentheses/],
  ["export default 1", 1, /no need of this export/],
  ["return 1", 1, /SyntaxError/]
])("%j is refused at its line", (source, line, message) => {
  expect(() => compileCell(source)).toThrow(expect.objectContaining({line, message: expect.stringMatching(message)}));
});

test("a cell past the limit is refused", () => {
  expect(() => compileCell("1;".repeat(60_000))).toThrow(/the most is 100000/);
});

test("any text either compiles line for line or is refused with a CellError", () => {
  const piece = fc.constantFrom(
    ...["const a: number = 1", "type T = {\nx: 1\n}", 'import {\ndesign\n} from "unit-circle"', "export {\na\n}"],
    ...["(a,\nb)", "// note", "`\n`", "a", "{", "}", "(", ";", "\n", "\n", "enum E {\nA\n}", "await 1", "<T>"]
  );
  const lines = (text) => text.split("\n").length;
  fc.assert(
    fc.property(fc.array(piece, {maxLength: 6}), (pieces) => {
      const source = pieces.join("\n");
      let body;
      try {
        body = compileCell(source).body;
      } catch (error) {
        return (expect(error).toBeInstanceOf(CellError), true);
      }
      expect(lines(body)).toBe(lines(source));
      expect(() => new Function(`return async () => {${body}\n}`)).not.toThrow();
    }),
    {seed: 4, numRuns: 1000}
  );
});
