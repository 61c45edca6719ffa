import {readFileSync} from "node:fs";
import {beforeAll, expect, test} from "vitest";
import {openPage, type Visit} from "./harness/index.js";

const fixture = readFileSync("test/fixtures/formats/filter-bank-v1.json", "utf8");
let visit: Visit;

const bank = () => visit.page.locator("#bank");
const status = () => bank().locator(".status").textContent();
const press = (name) => bank().getByRole("button", {name, exact: true}).click();
const shown = () =>
  bank().evaluate((figure) => ({
    fields: [...figure.querySelectorAll<HTMLInputElement>(".bank-form :is(input, select)")].map(({value}) => value),
    curves: [...figure.querySelectorAll("svg path")].map((path) => path.getAttribute("d"))
  }));

async function load(name, text) {
  const [chooser] = await Promise.all([visit.page.waitForEvent("filechooser"), press("Load a file")]);
  await chooser.setFiles({name, mimeType: "application/json", buffer: Buffer.from(text)});
  await expect.poll(status).toContain(name);
}

beforeAll(async () => {
  visit = await openPage("chapters/impulse-invariance");
});

test("an edited bank is saved, and loads again as it was", async () => {
  await load("stored.json", fixture);
  expect(await status()).toBe("Loaded 2 filters from stored.json.");
  await press("Add a filter");
  await bank().getByLabel("Centre (Hz) of filter 3").fill("2500.5");
  await bank().getByLabel("Family of filter 3").selectOption("Chebyshev");
  const [download] = await Promise.all([visit.page.waitForEvent("download"), press("Save to a file")]);
  const saved = readFileSync(await download.path(), "utf8");
  const edited = await shown();
  expect(JSON.parse(saved).filters[2]).toEqual({
    family: "chebyshev1",
    centre: 2500.5,
    bandwidth: 200,
    order: 3,
    dip: 0.1
  });
  expect(JSON.parse(saved).sections.map((rows) => rows.length)).toEqual([3, 3, 3]);

  await press("Remove filter 1");
  await expect.poll(status).toBe("2 filters designed.");
  await load("mine.json", saved);
  expect(await shown()).toEqual(edited);
});

test.each([
  ["short.json", fixture.slice(0, 100), "not JSON"],
  ["<b>new.json", fixture.replace('"version": 1', '"version": 2'), "newer Unit Circle"],
  ["large.json", " ".repeat(2_000_000), "larger than 1 MB"],
  ["narrow.json", fixture.replace("199.97987", "1e-11"), "Filter 2 cannot be designed"]
])("%s is refused with its reason, and replaces nothing", async (name, text, reason) => {
  const before = await shown();
  await load(name, text);
  expect(await status()).toContain(reason);
  expect(await shown()).toEqual(before);
});

test("a field that makes no sense is named, and is not saved", async () => {
  await load("stored.json", fixture);
  await bank().getByLabel("Order of filter 2").fill("three");
  await expect.poll(status).toContain('Filter 2: order is "three"');
  await press("Save to a file");
  await expect.poll(status).toContain("Nothing was saved.");
});

test("a bank takes sixteen filters and no more", async () => {
  await load("again.json", fixture);
  for (let count = 2; count < 16; count++) await press("Add a filter");
  await expect.poll(status).toBe("16 filters designed.");
  expect(await bank().getByRole("button", {name: "Add a filter"}).isDisabled()).toBe(true);
  expect(visit.errors).toEqual([]);
});
