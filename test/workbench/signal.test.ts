import {expect, test} from "vitest";
import {applyFilter, applyZeroPhase, design, fromSections, signals, simulate} from "../../src/dsp/index.js";
import {readSignal, signalLimits, writeWav} from "../../src/formats/index.js";
import {signalSession} from "../../src/workbench/signal/session.js";
import {findTone} from "../../src/workbench/signal/tone.js";

const sampleRate = 1000;
const filter = design({family: "butterworth", band: "lowpass", order: 4, cutoff: 40, sampleRate});
const noise = (length, seed) => signals.noise(length, {amplitude: 0.1, seed}).map(Math.fround);

/** Runs one request as the worker would, on a stand-in for a File that counts the bytes read from it. */
function ask(bytes, {size = bytes.length, run = "exact", use = filter, look = {}, save = undefined} = {}) {
  let read = 0;
  const file = {size, bytes, slice: (from, to) => ({bytes: bytes.slice(from, to)})};
  const session = signalSession((blob) => ((read += blob.bytes.length), blob.bytes.buffer));
  const input = {file: Object.assign(file, {toJSON: () => "file"}), id: 1, options: {}};
  const steps = [
    ...session({input, processing: {filter: use, run}, look: {channel: 0, zoom: 0, position: 0, ...look}, save})
  ];
  return {report: steps.at(-1).value, progress: steps.map(({progress}) => progress), read};
}

const wav = (...channels) => writeWav({sampleRate, channels: channels.map((samples) => ({samples}))});

test.each([
  ["exact", (samples) => applyFilter(filter, samples)],
  ["zero-phase", (samples) => applyZeroPhase(filter, samples)],
  [
    {precision: "q15", structure: "cascade"},
    (samples) => simulate(filter, samples, {precision: "q15", structure: "cascade"})
  ]
])("a run as %j saves, for each channel, what one pass gives", async (run, expected) => {
  const channels = [noise(70_000, 1), noise(70_000, 2)];
  const {report, progress} = ask(wav(...channels), {run, save: {format: "float32", id: 1}});
  const saved = readSignal(await report.file.arrayBuffer());
  channels.forEach((samples, i) => {
    const wanted = expected(samples).map(Math.fround);
    expect(saved.channels[i].samples.findIndex((value, n) => value !== wanted[n])).toBe(-1);
  });
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
});

test("a long signal filtered forwards and backwards in blocks has no seams", async () => {
  const narrow = design({family: "butterworth", band: "bandstop", order: 2, cutoff: [49.8, 50.2], sampleRate});
  const samples = noise(1_200_000, 3);
  const {report} = ask(wav(samples), {run: "zero-phase", use: narrow, save: {format: "float32", id: 1}});
  const [saved] = readSignal(await report.file.arrayBuffer()).channels;
  const whole = applyZeroPhase(narrow, samples);
  expect(saved.samples.findIndex((value, n) => Math.abs(value - whole[n]) > 2 ** -25)).toBe(-1);
});

test("a file past the limit is refused before it is read", () => {
  const tooLong = ask(wav(noise(10, 1)), {size: signalLimits.wavBytes + 1});
  expect(tooLong).toMatchObject({read: 0, report: {problem: {message: expect.stringMatching(/limit is 250 MB/)}}});
  const table = ask(new TextEncoder().encode("0.5\n".repeat(99)), {size: signalLimits.tableBytes + 1});
  expect(table).toMatchObject({read: 16, report: {problem: {message: expect.stringMatching(/50 MB for a table/)}}});
});

test("the overview of a long signal keeps a spike of one sample, and zooms in on it", () => {
  const bytes = wav(signals.impulse(100_001, {at: 50_000}));
  const {x, y} = ask(bytes).report.before.trace;
  expect(x.length).toBeLessThan(1500);
  expect(Math.abs(x[y.indexOf(1)] - 50)).toBeLessThan(x[1]);
  const close = ask(bytes, {look: {zoom: 1, position: 0.5}}).report.before.trace;
  expect(close.x).toHaveLength(64);
  expect(close.x[close.y.indexOf(1)]).toBe(50);
});

test("an unstable filter gets a sentence, and the input is still shown", () => {
  const {report} = ask(wav(noise(5000, 1)), {use: fromSections([[1, 0, 0, 1, -2, 0]], {sampleRate})});
  expect(report.problem.message).toMatch(/grows without bound/);
  expect(report.before).toBeDefined();
  expect(report.after).toBeUndefined();
});

test("a signal beyond ±1 is scaled to fit fixed point, and back", () => {
  const {report} = ask(wav(signals.step(500, {amplitude: 2000})), {run: {precision: "q31", structure: "cascade"}});
  expect(report.remarks).toEqual([expect.stringMatching(/divided by 4096/)]);
  expect(report.after.trace.y.at(-1)).toBeCloseTo(2000, 2);
});

test("hum is found to a tenth of a hertz, and nothing is found in noise or a clean heartbeat", () => {
  const tone = (samples) => findTone(ask(wav(samples)).report.before.spectrum);
  expect(tone(signals.ecg(10_000, {sampleRate, hum: 0.1, humFrequency: 59.7})).frequency).toBeCloseTo(59.7, 1);
  expect(tone(signals.ecg(10_000, {sampleRate, noise: 0.01}))).toBeUndefined();
  expect(tone(noise(10_000, 1))).toBeUndefined();
});
