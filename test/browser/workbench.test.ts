import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {design, minimumOrder, smithChebyshev} from "../../src/dsp/index.js";
import {openWorkbench} from "./workbench-page.js";

const fixture = (name) => readFileSync(new URL(`../fixtures/formats/${name}`, import.meta.url), "utf8");

async function exported({pick, page}) {
  await pick("Export as", "JSON");
  const {zeros, poles, gain, sampleRate} = JSON.parse(await page.locator(".workbench-code").textContent());
  return {domain: "z", zeros, poles, gain, sampleRate};
}

const closeTo = (filter) =>
  JSON.parse(JSON.stringify(filter), (_, value) => (typeof value === "number" ? expect.closeTo(value, 12) : value));

test("dragging a corner of the mask redesigns the filter, moves nothing else, and is undone in one step", async () => {
  const bench = await openWorkbench();
  const {page, field} = bench;
  const boxes = () =>
    page.$$eval(".workbench :is(.plot, .status, .control)", (all) =>
      all.map(({offsetTop, offsetLeft, offsetHeight}) => [offsetTop, offsetLeft, offsetHeight].join())
    );
  const before = await boxes();
  await bench.drag("Stopband edge", 60, 25);
  const [stop, attenuationDb] = await Promise.all(
    ["Stop edge (Hz)", "Stop loss ≥ (dB)"].map((label) => field(label).inputValue().then(Number))
  );
  expect(stop).toBeGreaterThan(1200);
  expect(attenuationDb).toBeGreaterThan(55);
  expect(await bench.status("response")).toMatch(/^The mask is met, with 0.00 dB to spare/);
  expect(await boxes()).toEqual(before);
  const mask = {family: "chebyshev1", pass: 700, stop, rippleDb: 1, attenuationDb, sampleRate: 8000};
  expect(await exported(bench)).toEqual(closeTo(design(minimumOrder(mask))));

  await page.keyboard.press("Control+z");
  expect(await field("Stop edge (Hz)").inputValue()).toBe("1000");
  expect(await bench.button("Undo").isDisabled()).toBe(true);
  await bench.press("Redo");
  expect(await field("Stop edge (Hz)").inputValue()).toBe(String(stop));
});

test("settings that make no sense get a sentence, and nothing stale can be exported", async () => {
  const bench = await openWorkbench();
  await bench.type("Stop edge (Hz)", "600");
  expect(await bench.status("response")).toMatch(/edges are crossed/);
  expect(await bench.button("Download code").isDisabled()).toBe(true);
  expect(await bench.button("Download result").isDisabled()).toBe(true);
  await bench.type("Stop edge (Hz)", "700.01");
  expect(await bench.status("response")).toMatch(/order/);
  await bench.type("Stop edge (Hz)", "soon");
  expect(await bench.page.getByRole("alert").filter({hasText: "Type a number."}).count()).toBe(1);
  await bench.type("Stop edge (Hz)", "1.2k");
  expect(await bench.status("response")).toMatch(/mask is met/);
});

test("a design by order or by Smith's parameters is checked against the mask", async () => {
  const bench = await openWorkbench();
  await bench.choose("Order");
  await bench.field("Order").and(bench.page.locator('[type="range"]')).fill("4");
  await bench.settle();
  expect(await bench.status("response")).toMatch(/^The mask is not met: the stopband is \d+\.\d\d dB too high/);
  await bench.choose("Smith");
  await bench.type("Cutoff (Hz)", "800");
  const smith = smithChebyshev({band: "lowpass", cutoff: 800, ripplePercent: 0.5, poles: 4, sampleRate: 8000});
  expect(await exported(bench)).toEqual(closeTo(smith));
});

test("roots are added, typed, dragged and removed", async () => {
  const bench = await openWorkbench();
  await bench.choose("Roots");
  await bench.press("Remove all");
  await bench.press("+ Pair of zeros");
  await bench.type("Frequency (Hz)", "1000");
  await bench.press("+ Pair of poles");
  await bench.type("Radius", "0.9");
  const {zeros, poles} = await exported(bench);
  expect(zeros[0]).toEqual(closeTo({re: Math.SQRT1_2, im: Math.SQRT1_2}));
  expect(poles[0]).toEqual(closeTo({re: 0, im: 0.9}));
  await bench.drag("Pair of poles 1", 0, -25);
  expect(await bench.status("response")).toMatch(/^Not stable/);
  await bench.press("Remove it");
  expect(await bench.title()).toBe("0 poles and 2 zeros");
});

test("the design and the pinned one live in the address and in a saved file", async () => {
  const bench = await openWorkbench();
  await bench.press("Pin to compare");
  await bench.pick("Family", "Elliptic");
  expect(await bench.page.locator(".plot", {hasText: "pinned"}).count()).toBe(7);
  const {bytes} = await bench.download("Save design");
  await expect.poll(() => atob(new URL(bench.page.url()).hash.slice(8))).toContain("elliptic");

  const [linked, opened] = [await openWorkbench(new URL(bench.page.url()).hash), await openWorkbench()];
  await opened.drop("design.json", bytes.toString());
  for (const other of [linked, opened]) {
    await expect.poll(other.title).toBe("Elliptic low-pass of order 5");
    expect(await other.page.locator(".workbench-pinned").textContent()).toBe("Pinned: Chebyshev I low-pass of order 8");
  }
});

test("a damaged link or a newer file is reported, and the design stays", async () => {
  const bench = await openWorkbench(fixture("design-link-v1.txt").slice(0, 200));
  expect(await bench.notice()).toMatch(/damaged/);
  await bench.drop("new.json", fixture("design-v1.json").replace('"version": 1', '"version": 2'));
  await expect.poll(bench.notice).toMatch(/newer release/);
  expect(await bench.title()).toBe("Chebyshev I low-pass of order 8");
});

test("a narrow filter survives single precision as sections but not in direct form", async () => {
  const bench = await openWorkbench();
  await bench.type("Sample rate (Hz)", "48000");
  expect(await bench.status("precision")).toMatch(/^Stable/);
  await bench.pick("Structure", "Direct form I");
  expect(await bench.status("precision")).toMatch(/^Not stable: rounding moves a pole/);
  await bench.pick("Export as", "CMSIS-DSP, q15");
  expect(await bench.status("export")).toMatch(/q15/);
  const {name, bytes} = await bench.download("Download code");
  expect(name).toBe("my_filter.c");
  expect(bytes.toString()).toContain("arm_biquad_cascade_df1_q15");
});

test("pasted coefficients with an open sign show both readings, and ask", async () => {
  const bench = await openWorkbench();
  const {page} = bench;
  await bench.press("Paste coefficients");
  await page.keyboard.insertText("a0 = 0.1500\nb1 = 0.8500");
  await bench.settle();
  expect(await page.locator("dialog .status").textContent()).toMatch(/2 ways. Which did you mean/);
  expect(await page.locator("dialog .plot").count()).toBe(4);
  await page.locator(".workbench-reading", {hasText: "Smith"}).getByRole("button").click();
  expect((await exported(bench)).poles).toEqual([closeTo({re: 0.85, im: 0})]);
  expect(await bench.notice()).toMatch(/Too few digits/);
});
