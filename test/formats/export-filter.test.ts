import {expect, test} from "vitest";
import {design, fromSections, fromTransferFunction} from "../../src/dsp/index.js";
import {exportFilter} from "../../src/formats/index.js";

// That the code runs, and agrees with applyFilter, is tested in test/exports.

const narrow = design({family: "butterworth", band: "bandpass", order: 5, cutoff: [49, 51], sampleRate: 44000});
const section = fromSections([[0.25, 0.5, 0.25, 1, -1.5, 0.75]]);

test("CMSIS-DSP tables have the feedback added, one shift, and q15's padding", () => {
  expect(exportFilter(section, "cmsis-f32").code).toContain("0.25f, 0.5f, 0.25f, 1.5f, -0.75f,");
  const {code} = exportFilter(section, "cmsis-q15");
  expect(code).toContain("4096, 0, 8192, 4096, 24576, -12288,");
  expect(code).toContain("my_filter_state, 1);");
});

test("a coefficient that would round up to full scale gets one more shift", () => {
  const almostOne = fromTransferFunction({numerator: [0.99999], denominator: [1, -0.5]});
  expect(exportFilter(almostOne, "cmsis-q15").code).toContain("16384, 0, 0, 0, 8192, 0,");
});

test("a form or precision that loses the filter gets a warning", () => {
  expect(exportFilter(narrow, "python").warnings).toEqual([]);
  expect(exportFilter(narrow, "python", {form: "polynomial"}).warnings).toHaveLength(1);
  expect(exportFilter(narrow, "cmsis-q15").warnings[0]).toMatch(/q15/);
  expect(exportFilter(narrow, "c-float").warnings[0]).toMatch(/single precision/);
  expect(exportFilter(fromSections([[1, 0, 0, 1, -2, 0]]), "c").warnings[0]).toMatch(/not stable/);
  expect(exportFilter(section, "web-audio").warnings[0]).toMatch(/8000 to 96000/);
});

test("a name or description cannot break out of the code", () => {
  expect(() => exportFilter(section, "c", {name: "a; b"})).toThrow(/Invalid name/);
  expect(() => exportFilter(section, "python", {name: "signal"})).toThrow(/Invalid name/);
  expect(exportFilter(section, "c", {description: "a */\nb"}).code).toMatch(/^\/\* a +b, for/);
});

test("an unknown target or form is refused by name", () => {
  expect(() => exportFilter(section, "rust")).toThrow(/Invalid target/);
  expect(() => exportFilter(section, "sox", {form: "polynomial"})).toThrow(/Invalid form/);
});
