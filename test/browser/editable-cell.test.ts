import {expect, test} from "vitest";
import {listen, serveFiles} from "../../src/cli/server/static-server.js";
import {openPage, site} from "./harness/index.js";
import {openNotebook, outputOf, press, run, sourcesOf, write} from "./notebook-driver.js";

async function openCell(options?: Parameters<typeof openPage>[1]) {
  const visit = await openPage("chapters/notch", options);
  const cell = visit.page.locator(".editable-cell").first();
  return {...visit, cell, original: await cell.getByRole("group", {name: "Code to edit"}).textContent()};
}

test.each(site.pages.filter((path) => /^(chapters|labs)\//.test(path)))(
  "the cells of %s run as shipped",
  async (path) => {
    const {page, settle, errors, close} = await openPage(path);
    const cells = await page.locator(".editable-cell:visible").all();
    if (path.startsWith("chapters/")) expect(cells.length).toBeGreaterThan(0);
    for (const cell of cells) {
      await press(cell, "Run");
      await cell.locator(".cell-part, .cell-error:not(:empty)").first().waitFor();
      await settle();
      expect(await cell.locator(".cell-error").innerText()).toBe("");
      expect(await outputOf(cell)).not.toMatch(/cannot be drawn|NaN|undefined/);
    }
    expect(errors).toEqual([]);
    await close();
  }
);

test("the editor loads when the code is clicked, in the same space, and the engine when it is run", async () => {
  const {page, cell, original, close} = await openCell();
  const loaded = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .map(({name}) => name)
        .join()
    );
  expect(await loaded()).not.toMatch(/live-cell|(machine|compiler)\.worker/);
  const {height} = await cell.boundingBox();
  await cell.locator(".cell-listing").click({position: {x: 38, y: 38}});
  await cell.locator(".cm-focused").waitFor();
  expect((await cell.boundingBox()).height).toBe(height);
  await page.keyboard.type("/**/");
  expect((await sourcesOf(page))[0]).toBe(original.replace("\n", "\n/**/"));
  expect(await loaded()).toMatch(/live-cell/);
  expect(await loaded()).not.toMatch(/machine\.worker/);
  await close();
});

test("a filter, a signal, records and an error each show as they should, and Reset brings the code back", async () => {
  const {page, cell, original, settle, errors, close} = await openCell();
  await press(cell, "Edit");
  await run(cell, 'design({family: "butterworth", band: "lowpass", order: 2, cutoff: 0.25})');
  await expect.poll(() => outputOf(cell)).toContain("0.292893");
  await expect.poll(() => cell.locator("svg.chart[aria-label]").count()).toBe(2);

  await run(cell, "Array.from({length: 50}, (_, n) => 0.9 ** n)");
  await cell.getByLabel("A signal: 50 points.").waitFor();
  await run(cell, 'const n = slider({label: "N", min: 1, max: 9, step: 1, value: 2});\n[{n, square: n * n}]');
  await cell.getByRole("slider").fill("7");
  await expect.poll(() => cell.locator("td").allTextContents()).toEqual(["7", "49"]);

  await run(cell, "const a = 1;\nnothing(a);\na");
  await expect.poll(() => outputOf(cell)).toMatch(/^Line 2\s+ReferenceError/);
  expect(await cell.locator(".cell-error-line").innerText()).toBe("nothing(a);");

  await press(cell, "Reset");
  await settle();
  expect((await sourcesOf(page))[0]).toBe(original);
  expect(await cell.locator(".cell-error").innerText()).toBe("");
  expect(errors).toEqual([]);
  await close();
});

test("an endless loop is stopped, and after a reload the text is there and is not running", async () => {
  const {page, cell, settle, close} = await openCell();
  await press(cell, "Edit");
  await run(cell, "while (true) {}");
  await expect.poll(() => outputOf(cell)).toMatch(/Stopped after/);
  await page.reload();
  await settle();
  expect(await cell.getByRole("group", {name: "Code to edit"}).textContent()).toBe("while (true) {}");
  expect(await cell.locator(".cell-output").count()).toBe(0);
  await close();
});

test("an edited cell opens in the notebook beside the work there, and waits to be run", async () => {
  const earlier = await openNotebook(["'my work'"]);
  const {page, cell, settle} = await openCell({context: earlier.context});
  const source = "// 50 % & #1 + é\n6 * 7";
  await press(cell, "Edit");
  await write(cell, source);
  await cell.getByRole("link", {name: "Open in notebook"}).click();
  await page.locator(".notebook").waitFor();
  await settle();
  expect(await sourcesOf(page)).toEqual([source]);
  expect(await outputOf(page.locator(".cell"))).toBe("");
  await press(page, "Run all");
  await expect.poll(() => outputOf(page.locator(".cell"))).toBe("42");
  await page.locator(".notebook select").selectOption("Untitled");
  expect(await sourcesOf(page)).toEqual(["'my work'"]);
  await earlier.close();
});

test("a cell first used after the server has gone still runs", async () => {
  const server = await listen(serveFiles(site.folder, {base: "/a/b/"}));
  const {page, settle, close} = await openPage(`${server.origin}/a/b/chapters/notch.html`, {serviceWorker: true});
  await expect
    .poll(() => page.evaluate(async () => (await navigator.serviceWorker.getRegistration())?.active?.state))
    .toBe("activated");
  await server.close();
  await page.reload();
  await settle();
  const cell = page.locator(".editable-cell").first();
  await press(cell, "Edit");
  await run(cell, "6 * 7");
  await expect.poll(() => outputOf(cell)).toBe("42");
  await close();
});
