import {expect, test} from "vitest";
import {compileCell} from "../../src/cells/compile.js";
import {writeIpynb} from "../../src/cells/notebook/write-ipynb.js";
import {openNotebook, press, run, sourcesOf} from "./notebook-driver.js";

const fileOf = (...cells) =>
  writeIpynb(
    {title: "Sent", cells: cells.map(([kind, source], i) => ({id: `c${i}`, kind, source, sliders: []}))},
    async (source) => compileCell(source)
  );

test("a notebook downloads in dependency order, and opens unchanged in another browser", async () => {
  const sources = ["r * 10", 'const r = slider({label: "Radius", min: 0, max: 1, step: 0.1})'];
  const here = await openNotebook(sources);
  await here.page.getByLabel("Title").fill("Пол / r");
  await here.page.getByRole("slider", {name: "Radius"}).fill("0.9");
  await expect.poll(() => here.output(0)).toBe("9");
  const {name, text} = await here.download();
  await here.close();
  expect(name).toBe("пол-r.ipynb");
  const written = JSON.parse(text).cells.map(({source}) => source.join(""));
  expect(written).toEqual([expect.stringContaining('setSliders({"Radius":0.9})'), sources[1], sources[0]]);

  const there = await openNotebook();
  await there.upload(name, text);
  expect(await sourcesOf(there.page)).toEqual(sources);
  expect((await there.download()).text).toBe(text);
  await press(there.page, "Run all");
  await expect.poll(() => there.output(0)).toBe("9");
  expect(await there.titles()).toEqual(["A low-pass filter", "Пол / r"]);
  await there.close();
});

test("a damaged or foreign file gets a message and replaces nothing", async () => {
  const {page, upload, notice, errors, close} = await openNotebook(["'mine'"]);
  const stored = () => page.evaluate(() => ({...localStorage}));
  const before = await stored();
  const good = await fileOf(["code", "1"]);
  const python = JSON.stringify({...JSON.parse(good), metadata: {kernelspec: {name: "python3"}}});
  for (const [name, content, reason] of [
    ["half.ipynb", good.slice(0, 200), /damaged/],
    ["python.ipynb", python, /not made by Unit Circle.*python3/],
    ["later.ipynb", good.replace('"version": 1', '"version": 2'), /newer/],
    ["<b>picture.ipynb", Buffer.from([0x89, 0x50, 0x4e, 0x47]), /not text/]
  ]) {
    await upload(name, content);
    expect(await notice()).toMatch(reason);
    expect(await sourcesOf(page)).toEqual(["'mine'"]);
  }
  expect(await stored()).toEqual(before);
  expect(errors).toEqual([]);
  await close();
});

test("code from a file runs only when the reader says so: not on a reload, nor with another cell", async () => {
  const {page, cell, output, upload, reload, close} = await openNotebook();
  await upload("sent.ipynb", await fileOf(["code", "'first'"], ["code", "'second'"]));
  await reload();
  await press(page, "Add code");
  await run(cell(2), "'mine'");
  await press(cell(0), "Run");
  await expect.poll(() => Promise.all([0, 1, 2].map(output))).toEqual(["first", "", "mine"]);
  expect(await page.locator(".notebook-held").innerText()).toMatch(/^1 cell will not run/);
  await close();
});

test("markup in a file's text, or in what its code returns, stays text", async () => {
  const {page, cell, upload, settle, errors, close} = await openNotebook();
  const markup = "<img src=x onerror=window.injected=1><script>window.injected=1</script>";
  const code = `const m = "${markup}"; display([{[m]: m}]); display(plot({[m]: [1, 2]})); slider({label: m, min: 0, max: 1}); throw Error(m)`;
  await upload(
    "sent.ipynb",
    await fileOf(["markdown", `${markup} [link](javascript:window.injected=1)`], ["code", code])
  );
  await press(page, "Run all");
  await settle();
  expect(await cell(0).innerText()).toContain(markup);
  expect(await cell(1).locator("td").innerText()).toBe(markup);
  expect(await page.locator(".notebook :is(img, script, a)").count()).toBe(0);
  expect(await page.evaluate(() => window.injected)).toBeUndefined();
  expect(errors).toEqual([]);
  await close();
});
