import {expect, test} from "vitest";
import {openPage} from "./harness/index.js";

/** In the page: makes one move, and a second once the run is under way. Gives the bar's values around the second. */
async function interrupt(figure: HTMLElement, moves: {selector: string; value?: string}[]) {
  const bar = figure.querySelector("progress")!;
  const move = ({selector, value}: (typeof moves)[number]) => {
    const control = figure.querySelector<HTMLInputElement>(selector)!;
    if (value === undefined) return control.click();
    control.value = value;
    control.dispatchEvent(new Event("input", {bubbles: true}));
  };
  const watch = (enough: (values: number[]) => boolean) =>
    new Promise<number[]>((resolve) => {
      const values: number[] = [];
      const observer = new MutationObserver(() => {
        if (bar.value !== values.at(-1)) values.push(bar.value);
        if (!enough(values)) return;
        observer.disconnect();
        resolve(values);
      });
      observer.observe(bar, {attributes: true});
    });
  move(moves[0]);
  const before = await watch((values) => values.at(-1)! > 0);
  const busy = bar.parentElement!.ariaBusy;
  move(moves[1]);
  return {before, busy, after: await watch((values) => values.at(-1) === 1)};
}

/** The first run showed progress and never finished; the second started afresh and only ever went forward. */
function expectGaveWay({before, busy, after}) {
  expect(busy).toBe("true");
  expect(before.at(-1)).toBeLessThan(1);
  expect(after).toContain(0);
  const second = after.slice(after.indexOf(0));
  expect(second).toEqual(second.toSorted((a, b) => a - b));
}

const radio = (group: number, option: number) => ({
  selector: `.choice:nth-child(${group}) label:nth-child(${option}) input`
});
const mantissa = (bits: number) => ({selector: ".slider:last-child input", value: String(bits)});

test("the sweep and the order search run in workers, show progress and give way", async () => {
  const {page, errors, close} = await openPage("chapters/impulse-invariance");
  expect(page.workers().map((worker) => worker.url())).toEqual(
    expect.arrayContaining([expect.stringContaining("sweep.worker"), expect.stringContaining("search.worker")])
  );

  const sweep = page.locator("#sweep");
  expect(await sweep.locator(".status").textContent()).toMatch("The largest difference from the formula is 0.0");
  expectGaveWay(await sweep.evaluate(interrupt, [radio(3, 4), mantissa(20)]));
  await expect.poll(() => sweep.locator(".status").textContent()).toMatch("blown up");

  const search = page.locator("#order-search");
  expectGaveWay(await search.evaluate(interrupt, [radio(2, 2), mantissa(24)]));
  await expect.poll(() => search.locator(".status").textContent()).toMatch("keeps order 11,");
  expect(errors).toEqual([]);
  await close();
});

test("an interrupted stability map ends as the map of the last setting", async () => {
  const {page, errors, settle, close} = await openPage("chapters/round-off");
  const map = page.locator("#stability-map");
  const description = () => map.locator("svg.chart").getAttribute("aria-label");
  const first = await description();
  expect(first).toMatch("Of 255 filters");

  expectGaveWay(await map.evaluate(interrupt, [mantissa(50), mantissa(24)]));
  await settle();
  expect(await description()).toBe(first);

  await map.getByLabel("Mantissa").fill("53");
  await settle();
  const blownUp = (text) => Number(/(\d+) blow up/.exec(text)![1]);
  expect(blownUp(await description())).toBeLessThan(blownUp(first));
  expect(errors).toEqual([]);
  await close();
});
