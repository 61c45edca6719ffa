import {execFileSync} from "node:child_process";
import {mkdtempSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {onTestFinished} from "vitest";
import {applyFilter, design, fromTransferFunction, notch, signals, smithChebyshev} from "../../src/dsp/index.js";
import {exportFilter} from "../../src/formats/index.js";

const sampleRate = 48000;
const limits = {rippleDb: 0.5, attenuationDb: 60, sampleRate};

/** Filters that any precision down to 16 bits can hold. */
export const gentle = Object.entries({
  "an elliptic low-pass": design({family: "elliptic", band: "lowpass", order: 6, cutoff: 8000, ...limits}),
  "an odd-order high-pass": design({family: "butterworth", band: "highpass", order: 5, cutoff: 6000, sampleRate}),
  "a band-stop": design({family: "chebyshev2", band: "bandstop", order: 4, cutoff: [6000, 12000], ...limits}),
  "Smith's Chebyshev": smithChebyshev({band: "lowpass", cutoff: 4800, ripplePercent: 0.5, poles: 4, sampleRate}),
  "a notch": notch({frequency: 6000, poleRadius: 0.9, sampleRate}),
  "a pole behind a delay": fromTransferFunction({numerator: [0, 1], denominator: [1, -0.5], sampleRate})
});

/** With those that need sections in double precision. */
export const all = gentle.concat(
  Object.entries({
    "a narrow band-pass": design({family: "butterworth", band: "bandpass", order: 5, cutoff: [980, 1020], sampleRate}),
    "forty poles": design({family: "butterworth", band: "bandstop", order: 20, cutoff: [70, 8657], sampleRate})
  })
);

/** Noise on a 16-bit grid, so that every program receives exactly these numbers. */
export const input = signals.noise(6000, {amplitude: 0.1}).map((value) => Math.round(value * 2 ** 15) / 2 ** 15);

/** The largest difference from `applyFilter`, in units of full scale. */
export function errorOf(output, filter) {
  const expected = applyFilter(filter, input);
  if (output.length !== expected.length) return Infinity;
  return Math.max(...expected.map((value, n) => Math.abs(value - output[n])));
}

export const python = process.env.PYTHON ?? "/usr/bin/python3";

/** A folder for one test. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "unit-circle-export-"));
  onTestFinished(() => rmSync(folder, {recursive: true}));
  const write = (name, content) => writeFileSync(join(folder, name), content);
  const run = (command, ...args) =>
    execFileSync(command, args, {cwd: folder, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"]});
  write("input.txt", input.join("\n"));
  return {
    path: (name) => join(folder, name),
    write,
    run,
    numbers: (command, ...args) =>
      run(command, ...args)
        .trim()
        .split(/\s+/)
        .map(Number),
    export(filter, target, options?) {
      const {fileName, code} = exportFilter(filter, target, options);
      write(fileName, code);
    }
  };
}
