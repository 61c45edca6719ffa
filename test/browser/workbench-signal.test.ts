import {mkdtempSync, rmSync, truncateSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {afterAll, expect, test} from "vitest";
import {design, frequencyResponse, minimumOrder, signals} from "../../src/dsp/index.js";
import {readSignal} from "../../src/formats/index.js";
import {openSignal} from "../../src/formats/read-signal.js";
import {longStereoWav} from "../workbench/long-wav.js";
import {openWorkbench} from "./workbench-page.js";

const folder = mkdtempSync(join(tmpdir(), "unit-circle-signal-"));
afterAll(() => rmSync(folder, {recursive: true}));

const rms = (samples) => Math.sqrt(samples.reduce((sum, value) => sum + value ** 2, 0) / samples.length);
const chooseFile = ({page}, path) => page.locator('#signal input[type="file"]').setInputFiles(path);

test("a bare column of heartbeats, dropped on the page, loses its hum and never leaves the browser", async () => {
  const heart = (hum) => signals.ecg(10_000, {sampleRate: 1000, hum}).map((value) => 2000 + 500 * value);
  const bench = await openWorkbench();
  const sent = [];
  bench.context.on("request", (request) => /^http/.test(request.url()) && sent.push(request.url()));

  await bench.drop("heart.dat", heart(0.2).join("\n"));
  expect(await bench.status("signal")).toMatch(/^heart.dat: Line 1: .* Give the sample rate/);
  await bench.page.keyboard.type("1000\n");
  await bench.settle();
  expect(await bench.status("signal")).toMatch(/1 channel, 10.0 s at 1000 Hz. The design is now for 1000 Hz/);
  await bench.press("Remove the tone at 50 Hz");
  await bench.pick("Run in", "Forwards and backwards");

  const {name, bytes} = await bench.download("Download result");
  const {sampleRate, channels} = readSignal(bytes);
  const clean = heart(0);
  const errorOf = (samples) => rms(samples.map((value, n) => value - clean[n]).subarray(500, -500));
  expect([name, sampleRate]).toEqual(["heart-filtered.csv", 1000]);
  expect(errorOf(channels[0].samples) / errorOf(heart(0.2))).toBeLessThan(0.02);
  expect(sent).toEqual([]);
});

test("a file's own words stay text, and a design at another rate is not run on it", async () => {
  const bench = await openWorkbench();
  await bench.drop("<b>x.csv", "t (s),<img src=x>,b\n0,1.5,2\n0.5,2.5,3\n1,0.5,1");
  expect(await bench.field("Channel").locator("option").allTextContents()).toEqual(["<img src=x>", "b"]);
  await bench.type("Sample rate (Hz)", "4");
  expect(await bench.status("signal")).toBe("<b>x.csv: the signal is sampled at 2 Hz, but the design is for 4 Hz.");
  expect(await bench.button("Download result").isDisabled()).toBe(true);
  await bench.press("Design for 2 Hz");
  expect(await bench.button("Download result").isEnabled()).toBe(true);
});

test("sound plays only when asked, quietly, and the whistle is gone from it", async () => {
  const bench = await openWorkbench();
  await bench.page.evaluate(() => {
    const {start} = AudioBufferSourceNode.prototype;
    globalThis.played = [];
    AudioBufferSourceNode.prototype.start = function (...when) {
      globalThis.played.push([...this.buffer.getChannelData(0)]);
      start.apply(this, when);
    };
  });
  await bench.press("Before");
  await bench.press("After");
  const played = await bench.page.evaluate(() => globalThis.played);
  const whistle = (samples) =>
    Math.hypot(...[Math.sin, Math.cos].map((f) => samples.reduce((sum, x, n) => sum + x * f((Math.PI * n) / 4), 0)));
  expect(played).toHaveLength(2);
  expect(Math.max(...played.flat().map(Math.abs))).toBeLessThanOrEqual(0.25);
  expect(whistle(played[1]) / whistle(played[0])).toBeLessThan(0.01);
});

test("ten minutes of 48 kHz stereo go through in the background, with progress and cancel", async () => {
  const path = join(folder, "long.wav");
  writeFileSync(path, longStereoWav(10));
  const bench = await openWorkbench();
  const {page} = bench;
  // Only a page that is free to draw can see the bar at many places on its way.
  await page.evaluate(() => {
    globalThis.seen = new Set();
    const bar = document.querySelector("#signal progress");
    const watch = () => (globalThis.seen.add(bar.value), requestAnimationFrame(watch));
    watch();
    const cancel = [...document.querySelectorAll("#signal button")].find(({textContent}) => textContent === "Cancel");
    const impatient = new MutationObserver(
      () => bar.value > 0.3 && bar.value < 1 && (impatient.disconnect(), cancel.click())
    );
    impatient.observe(bar, {attributes: true});
  });
  await chooseFile(bench, path);
  await expect.poll(() => bench.status("signal")).toBe("Cancelled.");
  await bench.press("Run again");
  expect(await bench.status("signal")).toMatch(/^long.wav: 2 channels, 600 s at 48000 Hz/);
  expect(await page.evaluate(() => globalThis.seen.size)).toBeGreaterThan(5);

  await bench.pick("Save the result as", "WAV, 16-bit");
  const {length, read} = openSignal((await bench.download("Download result")).bytes);
  const mask = {family: "chebyshev1", pass: 700, stop: 1000, rippleDb: 1, attenuationDb: 50, sampleRate: 48000};
  const [gain] = frequencyResponse(design(minimumOrder(mask)), [200]).magnitude;
  expect(length).toBe(600 * 48000);
  expect(rms(read(0, length - 48000, length))).toBeCloseTo(gain * 0.5 * Math.SQRT1_2, 4);
  expect(rms(read(1, length - 48000, length))).toBeLessThan(2 ** -15);
}, 600_000);

test("a file past the limit is refused", async () => {
  const path = join(folder, "huge.wav");
  writeFileSync(path, "RIFF");
  // Sparse, and longer than a browser could hold if it tried to read it.
  truncateSync(path, 20e9);
  const bench = await openWorkbench();
  await chooseFile(bench, path);
  await expect.poll(() => bench.status("signal")).toMatch(/20000 MB. The limit is 250 MB/);
});
