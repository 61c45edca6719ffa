import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import * as dsp from "../../src/dsp/index.js";

test("the manual names every export", () => {
  const manual = readFileSync("docs/api.md", "utf8");
  const names = [dsp, dsp.complex, dsp.signals].flatMap(Object.keys);
  expect(names.filter((name) => !new RegExp(`[\`.]${name}\\b`).test(manual))).toEqual([]);
});
