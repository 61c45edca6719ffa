import {expect, test} from "vitest";
import {openNotebook, press, run, sourcesOf, write} from "./notebook-driver.js";

test("the example shows a filter, a signal and a table, and its slider moves them all", async () => {
  const {page, cell, output, settle, reload, errors, outsideRequests, close} = await openNotebook();
  expect(await cell(2).locator("svg.chart").count()).toBe(2);
  const curve = () => cell(4).locator(".marks").innerHTML();
  const before = await curve();
  await page.getByRole("slider", {name: "Cutoff"}).fill("0.2");
  // A Butterworth filter's gain at its cutoff is 1/√2.
  await expect.poll(() => output(5)).toContain("0.707107");
  await settle();
  expect(await curve()).not.toBe(before);
  expect(await page.evaluate(() => document.activeElement.type)).toBe("range");
  await reload();
  expect(await page.getByRole("slider", {name: "Cutoff"}).inputValue()).toBe("0.2");
  expect(await output(5)).toContain("0.707107");
  expect([...errors, ...outsideRequests]).toEqual([]);
  await close();
});

test("editing and running a cell updates one that depends on it, and what was only typed survives a reload", async () => {
  const {page, cell, output, reload, close} = await openNotebook(["a * 7", "const a: number = 6"]);
  expect(await output(0)).toBe("42");
  await run(cell(1), "const a = 10");
  await expect.poll(() => output(0)).toBe("70");
  await page.keyboard.type("0");
  expect(await cell(1).innerText()).toContain("Changed since it ran");
  await reload();
  expect(await sourcesOf(page)).toEqual(["a * 7", "const a = 100"]);
  expect(await output(0)).toBe("700");
  await close();
});

test("cells are added, moved and deleted, and a deletion is undone, even after a reload", async () => {
  const {page, cell, output, reload, close} = await openNotebook(["const a = 1", "a + 1"]);
  await press(cell(0), "Add text below");
  await page.keyboard.type("Pole at $z = 1$");
  await page.keyboard.press("Shift+Enter");
  await cell(1).locator(".katex").waitFor();
  await press(cell(1), "Move up");
  await press(cell(1), "Move down");
  const arranged = ["Pole at $z = 1$", "a + 1", "const a = 1"];
  expect(await sourcesOf(page)).toEqual(arranged);

  await press(cell(2), "Delete cell");
  await expect.poll(() => output(1)).toMatch(/'a' is not defined/);
  await press(page, "Undo");
  await expect.poll(() => output(1)).toBe("2");
  await press(cell(0), "Delete cell");
  await reload();
  await press(page, "Undo delete");
  expect(await sourcesOf(page)).toEqual(arranged);

  await press(page, "Delete notebook");
  expect(await sourcesOf(page)).not.toEqual(arranged);
  await press(page, "Undo");
  expect(await sourcesOf(page)).toEqual(arranged);
  await close();
});

test("completion offers the module's functions with their signatures, their options, and other cells' names", async () => {
  const {page, cell, close} = await openNotebook(["const myOrder = 3", "1"]);
  const first = () => page.locator(".cm-tooltip-autocomplete li").first().innerText();
  for (const [text, key, expected] of [
    ["myOr", "d", "myOrder"],
    ["design({fa", "m", "family"],
    ['design({family: "el', "l", "elliptic"],
    ["toSect", "i", "toSections"]
  ]) {
    await write(cell(1), text);
    await page.keyboard.type(key);
    await expect.poll(first).toBe(expected);
  }
  expect(await page.locator(".cm-completionInfo").innerText()).toMatch(/^toSections\(filter: DigitalFilter/);
  await close();
});

test("a second tab takes up the first one's work, and a clash keeps both texts", async () => {
  const one = await openNotebook(["1"]);
  const two = await openNotebook(undefined, {context: one.context});
  await write(one.cell(0), "'from one'");
  await expect
    .poll(async () => (await two.page.evaluate(() => dispatchEvent(new Event("focus"))), sourcesOf(two.page)))
    .toEqual(["'from one'"]);

  await write(one.cell(0), "'one again'");
  await two.page.waitForFunction(() => JSON.stringify(localStorage).includes("one again"));
  await write(two.cell(0), "'from two'");
  expect(await two.notice()).toMatch(/Another tab.*copy/);
  await Promise.all([one.reload(), two.reload()]);
  expect([await sourcesOf(one.page), await sourcesOf(two.page)]).toEqual([["'one again'"], ["'from two'"]]);
  await one.close();
});

test("when storage is full the page says so, keeps the work, and saves it once there is room", async () => {
  const {page, cell, notice, download, reload, close} = await openNotebook(["1"]);
  await page.evaluate(() => {
    for (let size = 2 ** 23, text = ""; size >= 1; size /= 2) {
      try {
        localStorage.setItem("filler", text + "x".repeat(size));
        text += "x".repeat(size);
      } catch {
        continue;
      }
    }
  });
  await write(cell(0), "'too much to store'");
  expect(await notice()).toMatch(/Not saved/);
  expect((await download()).text).toContain("too much to store");
  await page.evaluate(() => localStorage.removeItem("filler"));
  await write(cell(0), "'room again'");
  expect(await notice()).toBe("");
  await reload();
  expect(await sourcesOf(page)).toEqual(["'room again'"]);
  await close();
});

test("when storage is blocked the notebook works, says that it cannot save, and asks before it is left", async () => {
  const {page, cell, output, notice, reload, errors, close} = await openNotebook();
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("blocked", "SecurityError");
      }
    })
  );
  await page.evaluate(() => history.replaceState(null, "", location.pathname));
  await reload();
  await run(cell(5), "cutoff * 3");
  await expect.poll(() => output(5)).toMatch(/^0\.3/);
  expect(await notice()).toMatch(/Not saved/);
  expect(await page.evaluate(() => dispatchEvent(new Event("beforeunload", {cancelable: true})))).toBe(false);
  expect(errors).toEqual([]);
  await close();
});
