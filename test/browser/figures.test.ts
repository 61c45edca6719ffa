import {expect, test} from "vitest";
import {openPage} from "./harness/index.js";

const centreOf = async (locator) => {
  await locator.scrollIntoViewIfNeeded();
  const {x, y, width, height} = await locator.boundingBox();
  return {x: x + width / 2, y: y + height / 2};
};
const placeOf = async (handle) =>
  (await handle.getAttribute("aria-valuetext")).replaceAll("−", "-").split(", ").map(Number);
const polesOf = (page) => [
  page.getByRole("slider", {name: "Pair of poles 1"}),
  page.getByRole("slider", {name: "Mirror image of a pole"})
];

test.each([false, true])("the home page has a pole to drag within the first screen (phone: %s)", async (phone) => {
  const {page} = await openPage("index", {phone});
  for (const handle of polesOf(page)) {
    const {y, height} = await handle.boundingBox();
    expect(y + height).toBeLessThan(page.viewportSize().height);
  }
});

test("a pole follows the mouse and the keyboard, its conjugate with it, and no element is replaced", async () => {
  const {page, settle, errors} = await openPage("index");
  const [pole, mirror] = polesOf(page);
  const elements = await page.evaluateHandle(() => [...document.querySelectorAll("svg.chart, .handle")]);
  const from = await centreOf(pole);
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x - 60, from.y - 10, {steps: 5});
  await page.mouse.up();
  await settle();
  const to = await centreOf(pole);
  expect(Math.hypot(to.x - from.x + 60, to.y - from.y + 10)).toBeLessThan(1);
  const [re, im] = await placeOf(pole);
  expect(await placeOf(mirror)).toEqual([re, -im]);

  await page.keyboard.press("Shift+ArrowLeft");
  await settle();
  expect((await placeOf(mirror))[0]).toBeCloseTo(re - 0.26, 2);
  expect(await elements.evaluate((all) => all.every((element) => element.isConnected))).toBe(true);
  expect(errors).toEqual([]);
});

test("a pole follows a finger, and the page does not scroll", async () => {
  const {page, context, settle} = await openPage("index", {phone: true});
  const [pole] = polesOf(page);
  const from = await centreOf(pole);
  const session = await context.newCDPSession(page);
  const touch = (type, touchPoints) => session.send("Input.dispatchTouchEvent", {type, touchPoints});
  await touch("touchStart", [from]);
  for (const step of [1, 2, 3, 4]) await touch("touchMove", [{x: from.x - 10 * step, y: from.y - 8 * step}]);
  await touch("touchEnd", []);
  await settle();
  const to = await centreOf(pole);
  expect(Math.hypot(to.x - from.x + 40, to.y - from.y + 32)).toBeLessThan(1);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test("the player is silent until pressed, quiet beside a sharp resonance, and mute when unstable", async () => {
  const {page, settle} = await openPage("chapters/notch");
  await page.addInitScript(() => {
    const start = AudioBufferSourceNode.prototype.start;
    globalThis.peaks = [];
    AudioBufferSourceNode.prototype.start = function (...when) {
      globalThis.peaks.push(this.buffer.getChannelData(0).reduce((peak, value) => Math.max(peak, Math.abs(value)), 0));
      start.apply(this, when);
    };
  });
  await page.reload();
  await settle();
  const peaks = () => page.evaluate(() => globalThis.peaks);
  const figure = page.locator("figure", {has: page.getByLabel("Zero radius")});
  await figure.getByLabel("Pole radius").fill("0.99");
  await settle();
  expect(await peaks()).toEqual([]);
  await figure.getByRole("button", {name: "After"}).click();
  const [peak] = await peaks();
  expect(peak).toBeGreaterThan(0.01);
  expect(peak).toBeLessThanOrEqual(0.25);
  await figure.getByLabel("Pole radius").fill("1.1");
  await expect.poll(async () => (await peaks()).at(-1)).toBe(0);
  expect(await figure.textContent()).toContain("muted");
});

test("live equations and tables follow their controls, and Copy gives the convention that is shown", async () => {
  const contextOptions = {permissions: ["clipboard-read", "clipboard-write"]};
  const {page, settle} = await openPage("chapters/notch", {contextOptions});
  const steps = page.locator("#notch-steps");
  const recursion = () => steps.locator(".katex-html").last().textContent();
  expect(await recursion()).toMatch(/−1\.414.*\+1\.273.*−0\.810/);
  await steps.getByLabel("Pole radius").fill("0.5");
  await settle();
  expect(await recursion()).toMatch(/−1\.414.*\+0\.707.*−0\.250/);

  const table = page.locator(".coefficients").first();
  expect(await table.textContent()).toContain("b₁ = 2.161");
  await table.getByLabel("SciPy").check();
  expect(await table.textContent()).toContain("a₁ = −2.161");
  await table.getByRole("button", {name: "Copy"}).click();
  const [, denominator] = (await page.evaluate(() => navigator.clipboard.readText())).match(/^a = (.*)$/m);
  expect(JSON.parse(denominator)[1]).toBeCloseTo(-2.161, 12);
});

test("an exercise answers back", async () => {
  const {page} = await openPage("chapters/notch");
  const exercise = page.locator(".exercise").first();
  const answer = async (text) => {
    await exercise.getByRole("textbox").fill(text);
    await page.keyboard.press("Enter");
    return exercise.getByRole("status").textContent();
  };
  expect(await answer("-0,8")).toMatch(/^Not yet.*sign/);
  expect(await answer("8e-1")).toMatch(/^Right/);
});
