import {readFileSync} from "node:fs";
import fc from "fast-check";
import {afterEach, expect, test, vi} from "vitest";
import wabt from "wabt";
import * as dsp from "../../../src/dsp/index.js";
import {runPlain} from "../../../src/dsp/run/plain-kernel.js";
import {SIMD_KERNEL_BASE64} from "../../../src/dsp/run/simd-binary.js";
import {anyDesign, anyFilter, check, expectClose, peakOf, recurse} from "../support.js";

const {design, signals} = dsp;
const input = signals.noise(5000);
const lowpass = design({family: "butterworth", band: "lowpass", order: 3, cutoff: 0.1});

afterEach(() => vi.unstubAllGlobals());

function plainOutput(filter, samples) {
  const rows = dsp.toSections(filter);
  const output = samples.slice();
  runPlain(Float64Array.from(rows.flatMap((row) => row.toSpliced(3, 1))), new Float64Array(2 * rows.length), output);
  return output;
}

test("filtering follows the difference equation", () => {
  check(anyFilter, (filter) => {
    const expected = recurse(dsp.toTransferFunction(filter), input.subarray(0, 200));
    expectClose(dsp.applyFilter(filter, input.subarray(0, 200)), expected, 1e-7 * peakOf(expected));
  });
});

test("the fast kernel gives just what the plain loop gives", () => {
  check(fc.tuple(anyDesign().map(design), fc.integer({min: 0, max: 5000})), ([filter, length]) => {
    expectClose(dsp.applyFilter(filter, input.subarray(0, length)), plainOutput(filter, input.subarray(0, length)), 0);
  });
});

test("the committed WebAssembly is what its source builds", async () => {
  const module = (await wabt()).parseWat("simd-kernel.wat", readFileSync("src/dsp/run/simd-kernel.wat", "utf8"));
  expect(Buffer.from(module.toBinary({}).buffer).toString("base64")).toBe(SIMD_KERNEL_BASE64);
});

test("WebAssembly is used where it exists, and not missed where it does not", async () => {
  const run = vi.fn();
  class Instance extends WebAssembly.Instance {
    get exports() {
      return {...super.exports, run: run.mockImplementation(super.exports.run)};
    }
  }
  for (const platform of [{Module: WebAssembly.Module, Instance}, undefined]) {
    vi.resetModules();
    const fresh = await import("../../../src/dsp/index.js");
    vi.stubGlobal("WebAssembly", platform);
    expectClose(fresh.applyFilter(lowpass, input), plainOutput(lowpass, input), 0);
    vi.unstubAllGlobals();
  }
  expect(run).toHaveBeenCalledTimes(3);
});

test("blocks of any sizes equal one pass, through a silence too", () => {
  const signal = Float64Array.from([...input.subarray(0, 1500), ...new Float64Array(6000)]);
  check(
    fc.tuple(anyDesign().map(design), fc.array(fc.nat(signal.length), {maxLength: 12})),
    ([filter, cuts]) => {
      const stream = dsp.createStream(filter);
      const ends = [0, ...cuts.sort((a, b) => a - b), signal.length];
      const output = ends.slice(1).flatMap((end, i) => [...stream.process(signal.subarray(ends[i], end))]);
      expectClose(output, dsp.applyFilter(filter, signal), 0);
    },
    50
  );
});

test("a refused block leaves a stream as it was, and a reset puts it at rest", () => {
  const stream = dsp.createStream(lowpass);
  const expected = dsp.applyFilter(lowpass, input);
  stream.process(input.subarray(0, 100));
  expect(() => stream.process(new Float64Array([1, NaN]))).toThrow(/samples\[1\]/);
  expect(stream.process(input.subarray(100))).toEqual(expected.subarray(100));
  stream.reset();
  expect(stream.process(input)).toEqual(expected);
});

test("any array of numbers will do, and is left unchanged", () => {
  for (const samples of [[1, -2, 3], new Int16Array([1, -2, 3]), new Float64Array([1, -2, 3])]) {
    expect(dsp.applyFilter(lowpass, samples)).toEqual(plainOutput(lowpass, new Float64Array([1, -2, 3])));
    expect([...samples]).toEqual([1, -2, 3]);
  }
});

test("an unstable filter grows to Infinity, never to NaN", () => {
  const output = dsp.impulseResponse(dsp.notch({frequency: 0.1, poleRadius: 2}), 3000);
  expect(output.subarray(0, 1000).every(Number.isFinite)).toBe(true);
  expect(output.subarray(1100).every((y) => Math.abs(y) === Infinity)).toBe(true);
});

test("zero-phase filtering gives what SciPy's sosfiltfilt gives", () => {
  const output = dsp.applyZeroPhase(
    lowpass,
    Array.from({length: 40}, (_, n) => Math.sin(0.7 * n) + 0.1 * n)
  );
  expectClose(
    [0, 1, 10, 38, 39].map((n) => output[n]),
    [-0.006406292438815339, 0.313024797339324, 1.2177448365384698, 4.2785550008295985, 4.71762428788832],
    1e-12
  );
});
