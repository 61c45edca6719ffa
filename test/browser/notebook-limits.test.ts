import {expect, test} from "vitest";
import {openNotebook, press, run, sourcesOf} from "./notebook-driver.js";

test("an endless loop is stopped, the other cells go on, and it does not start again after a reload", async () => {
  const {page, cell, output, reload, errors, close} = await openNotebook(["const a = 1", "a + 1", "0"]);
  await run(cell(2), "while (a) {}");
  await expect.poll(() => output(2)).toMatch(/Stopped after 10 seconds/);
  await run(cell(0), "const a = 2");
  await expect.poll(() => output(1)).toBe("3");
  await reload();
  expect(await sourcesOf(page)).toEqual(["const a = 2", "a + 1", "while (a) {}"]);
  expect(await cell(2).innerText()).toContain("Not run yet");
  expect(await output(1)).toBe("3");
  expect(errors).toEqual([]);
  await close();
});

test("while a loop runs the reader can stop it, mend it, or reload without it starting again", async () => {
  const {page, cell, output, reload, close} = await openNotebook(["0"]);
  const stop = page.getByRole("button", {name: "Stop"});
  await run(cell(0), "for (;;) await 0");
  await stop.click();
  await expect.poll(() => output(0)).toBe("Stopped at your request.");

  await run(cell(0), "/(a*)*b/.test('a'.repeat(99))");
  await stop.waitFor();
  await run(cell(0), "'mended'");
  await expect.poll(() => output(0)).toBe("mended");

  await run(cell(0), "for (;;);");
  await stop.waitFor();
  await reload();
  expect(await cell(0).innerText()).toContain("Not run yet");
  await close();
});

test("huge allocations are stopped with a message, and the page and the text survive", async () => {
  const {page, cell, output, settle, errors, close} = await openNotebook(["const a = 5", "0"]);
  for (const source of [
    "new Float64Array(1e9)",
    "new ArrayBuffer(2e9)",
    "new Array(1e9).fill(0)",
    "'x'.repeat(5e8)",
    "let s = 'x'; for (;;) s += s",
    "const kept = []; for (;;) kept.push('x'.repeat(1e6))",
    "const kept = []; for (;;) kept.push(new Float64Array(1e6))",
    "const kept = []; for (;;) kept.push({kept})",
    "impulseResponse(design({family: 'bessel', band: 'lowpass', order: 2, cutoff: 0.1}), 6e7)"
  ]) {
    await run(cell(1), source);
    await settle();
    // On a slow machine the clock may stop a growing array first.
    expect(await output(1), source).toMatch(/^Stopped(: the cell asked for more memory| after)/);
    expect(await sourcesOf(page)).toEqual(["const a = 5", source]);
    await run(cell(1), "a");
    await expect.poll(() => output(1)).toBe("5");
  }
  expect(errors).toEqual([]);
  await close();
});

test("a cell has no way to stored work or the network, and needs no network to start again", async () => {
  const {page, context, cell, output, close} = await openNotebook([
    "['localStorage', 'indexedDB', 'caches', 'fetch', 'self', 'Worker'].map((name) => (0, eval)(`typeof ${name}`)).join()"
  ]);
  expect(await output(0)).toBe(Array(6).fill("undefined").join());
  await context.setOffline(true);
  await run(cell(0), "for (;;);");
  await press(page, "Stop");
  await run(cell(0), "6 * 7");
  await expect.poll(() => output(0)).toBe("42");
  await close();
});

test("code that takes hours to parse is stopped like any other", async () => {
  const {cell, output, close} = await openNotebook(["0"]);
  await run(cell(0), `${"<T>(".repeat(40)}1${")".repeat(40)}`);
  await expect.poll(() => output(0)).toMatch(/Stopped after/);
  await run(cell(0), "1 + 1");
  await expect.poll(() => output(0)).toBe("2");
  await close();
});
