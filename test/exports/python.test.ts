import {expect, test} from "vitest";
import {applyFilter, design} from "../../src/dsp/index.js";
import {readCoefficients, writeWav} from "../../src/formats/index.js";
import {all, errorOf, gentle, input, python, scratch} from "./cases.js";

const imports = "import json, numpy as np; from scipy import signal; x = np.loadtxt('input.txt')";

function runPython(filter, options?) {
  const folder = scratch();
  folder.export(filter, "python", options);
  return folder.numbers(python, "-c", `${imports}; from my_filter import my_filter; print(*my_filter(x).tolist())`);
}

test.each(all)("SciPy runs %s", (_, filter) => {
  expect(errorOf(runPython(filter), filter)).toBeLessThan(1e-12);
});

test.each(gentle.slice(-3))("SciPy runs %s as one polynomial", (_, filter) => {
  expect(errorOf(runPython(filter, {form: "polynomial"}), filter)).toBeLessThan(1e-12);
});

test.each([
  ["json", "json.load(open('my_filter.json'))['sections']"],
  ["csv", "np.loadtxt('my_filter.csv', delimiter=',', skiprows=1, ndmin=2)"]
])("the sections in %s go straight into sosfilt", (target, load) => {
  const [[, filter]] = gentle;
  const folder = scratch();
  folder.export(filter, target);
  const output = folder.numbers(python, "-c", `${imports}; print(*signal.sosfilt(${load}, x).tolist())`);
  expect(errorOf(output, filter)).toBeLessThan(1e-12);
});

test("whatever SciPy prints can be pasted", () => {
  const filter = design({family: "chebyshev1", band: "bandpass", order: 3, rippleDb: 1, cutoff: [0.15, 0.3]});
  const script = `${imports}
for output in ["ba", "sos", "zpk"]:
    result = signal.cheby1(3, 1, [0.15, 0.3], "bandpass", fs=1, output=output)
    print(repr(result), "@")
    print(*([result] if output == "sos" else result), "@")`;
  const prints = scratch().run(python, "-c", script).split("@").slice(0, -1);
  expect(prints).toHaveLength(6);
  for (const text of prints) {
    const readings = readCoefficients(text);
    expect(readings, text).toHaveLength(1);
    expect(errorOf(applyFilter(readings[0].filter, input), filter), text).toBeLessThan(1e-7);
  }
});

test.each([
  ["int16", 2 ** 15],
  ["int24", 2 ** 31],
  ["float32", 1]
])("SciPy reads a WAV file written as %s", (encoding, fullScale) => {
  const folder = scratch();
  folder.write("a.wav", writeWav({sampleRate: 8000, channels: [{samples: input}]}, {encoding}));
  const script = "from scipy.io import wavfile; rate, x = wavfile.read('a.wav'); print(rate, *x.tolist())";
  const [rate, ...samples] = folder.numbers(python, "-W", "error", "-c", script);
  expect(rate).toBe(8000);
  expect(samples.map((value) => value / fullScale + 0)).toEqual(Array.from(input, (value) => value + 0));
});
