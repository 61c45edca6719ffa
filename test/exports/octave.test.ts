import {expect, test} from "vitest";
import {applyFilter, design} from "../../src/dsp/index.js";
import {readCoefficients} from "../../src/formats/index.js";
import {all, errorOf, gentle, input, scratch} from "./cases.js";

const octave = (script) => ["octave-cli", "--norc", "--no-history", "--quiet", "--eval", script];

function runOctave(filter, options?) {
  const folder = scratch();
  folder.export(filter, "matlab", options);
  return folder.numbers(...octave("printf('%.17g\\n', my_filter(load('input.txt')))"));
}

test.each(all)("Octave runs %s", (_, filter) => {
  expect(errorOf(runOctave(filter), filter)).toBeLessThan(1e-12);
});

test("Octave runs one polynomial", () => {
  const [[, filter]] = gentle;
  expect(errorOf(runOctave(filter, {form: "polynomial"}), filter)).toBeLessThan(1e-12);
});

test.each([
  ["long", 1e-11, false],
  ["short", 1e-2, true]
])("whatever Octave prints in format %s can be pasted", (format, tolerance, warns) => {
  const filter = design({family: "butterworth", band: "lowpass", order: 8, cutoff: 0.15});
  // The sections are built here, as zp2sos in version 1.4.3 of the signal package returns rows with a0 = 0.
  const script = `pkg load signal; format ${format}; [z, p, k] = butter(8, 0.3), disp('@');
    [b, a] = butter(8, 0.3), disp('@'); g = k,
    sos = cell2mat(arrayfun(@(r) [1 2 1 real(poly([r r']))], p(imag(p) > 0), 'UniformOutput', false))`;
  const prints = scratch()
    .run(...octave(script))
    .split("@");
  expect(prints).toHaveLength(3);
  for (const text of prints) {
    const readings = readCoefficients(text);
    expect(readings, text).toHaveLength(1);
    expect(errorOf(applyFilter(readings[0].filter, input), filter), text).toBeLessThan(tolerance);
    expect(readings[0].warnings.length > 0, text).toBe(warns);
  }
});
