import {readFileSync} from "node:fs";
import {join} from "node:path";
import Papa from "papaparse";
import {parseHTML} from "linkedom";
import type {Page} from "playwright-core";
import {expect, test} from "vitest";
import {lab as assignment} from "../../src/labs/assignment/tasks.js";
import {lab as finitePrecision} from "../../src/labs/finite-precision/tasks.js";
import {lab as mainsHum} from "../../src/labs/mains-hum/tasks.js";
import {runCommand} from "../cli/run-command.js";
import {folderWith} from "../cli/scratch-folder.js";
import {keyOf} from "../grading/students.js";
import {openPage} from "./harness/index.js";
import {publish} from "./harness/publish.js";
import {downloadReport, enter, signIn} from "./lab-page.js";

const field = (page: Page, id: string, index = 0) => page.locator(`#task-${id} .lab-field > *:last-child`).nth(index);

async function check(page: Page, id: string) {
  await page.locator(`#task-${id}`).getByRole("button", {name: "Check"}).click();
  return page.locator(`#task-${id} .lab-feedback[aria-busy="false"]`).innerText();
}

/** Grades a folder on the command line, and expects each task of the one report in it to earn what the report shows. */
async function expectSameMark(folder: string, points: string, ...options: string[]) {
  const {stderr} = await runCommand(
    "grade",
    join(folder, "report.html"),
    "--out",
    join(folder, "grades.csv"),
    ...options
  );
  const [row] = Papa.parse<Record<string, string>>(readFileSync(join(folder, "grades.csv"), "utf8"), {
    header: true
  }).data;
  expect(row.points).toBe(points);
  expect(stderr).not.toContain("claims");
  const scores = parseHTML(readFileSync(join(folder, "report.html"), "utf8")).document.querySelectorAll(
    ".score:not(.by-hand)"
  );
  expect(scores.length).toBeGreaterThan(4);
  for (const score of scores) expect(score.textContent).toContain(`: ${row[score.closest(".task")!.id]} /`);
}

test("a whole variant, with mistakes, earns the same mark on the page and from the command, and restores elsewhere", async () => {
  const {page, settle, errors, outsideRequests} = await openPage("labs/assignment");
  const sheet = assignment.sheet({number: 4});
  const key = keyOf(sheet);
  const answers: typeof key = {
    ...key,
    "bp-sheet-1": ["const fs = 16000\nconst edge = 2 * fs * tan(PI * 380 / fs)"],
    "bp-prewarp": ["2387,610", "2638,938"],
    "bp-poles": key["bp-poles"].toReversed().map((text) => text.replace("j", "i").replace("-", "−")),
    recursion: [key.recursion[0].replace("sum -=", "sum +=")],
    "lp-numerator": key["lp-numerator"].map((text) => `${Number(text) / 40}`),
    "lp-sine": ["1"],
    q6: ["parts"],
    q14: ["function third(x) { for (;;); }"],
    "bp-conclusions": ["Полоса <b>узкая</b>."]
  };
  await signIn(page, "Ёлкин-17");
  await page.getByLabel("Variant").selectOption("4");
  for (const task of sheet.tasks) await enter(page, task, answers[task.id]);
  await settle();

  expect(await page.locator("#task-bp-sheet-1 .lab-values").innerText()).toMatch(/edge = 2392\.05/);
  expect(await check(page, "bp-prewarp")).toContain("without prewarping");
  expect(await check(page, "recursion")).toContain("wrong sign");
  expect(await check(page, "lp-numerator")).toContain("K0 has been left out");
  expect(await check(page, "q14")).toContain("ran too long");
  expect(await check(page, "bp-poles")).toContain("Right: 2 of 2");
  // The plot is of the student's filter, which lacks its gain of 40.
  await page.locator("#task-lp-gains .lab-probe input").first().fill("400");
  expect(await page.locator("#task-lp-gains output").first().innerText()).toBe("1.000 at 400 Hz");

  const points = await page.locator("#lab-points").innerText();
  // Half of prewarping, the recursion, the numerator and the sine is lost (4.5), and two questions.
  expect(points).toBe("67.5");
  const folder = folderWith();
  await downloadReport(page, join(folder, "report.html"));
  await expectSameMark(folder, points);
  expect([errors, outsideRequests]).toEqual([[], []]);

  const elsewhere = await openPage("labs/assignment");
  await elsewhere.page.getByLabel("Restore from a report").setInputFiles(join(folder, "report.html"));
  await expect.poll(() => elsewhere.page.locator("#lab-points").innerText()).toBe(points);
  expect(await field(elsewhere.page, "bp-conclusions").inputValue()).toBe("Полоса <b>узкая</b>.");
  expect(await elsewhere.page.locator("#task-q14 .cm-content").innerText()).toContain("for (;;)");

  await field(elsewhere.page, "q1").fill("newer");
  await elsewhere.page.getByLabel("Restore from a report").setInputFiles(join(folder, "report.html"));
  await elsewhere.page.getByRole("button", {name: "Keep this browser’s"}).click();
  expect(await field(elsewhere.page, "q1").inputValue()).toBe("newer");
}, 600_000);

test("a blank lab shows no plot of a filter and no feedback, and has not loaded the sandbox", async () => {
  const {page} = await openPage("labs/assignment");
  expect(await page.locator(".lab-task:has(.plot)").evaluateAll((tasks) => tasks.map(({id}) => id))).toEqual([
    "task-bp-prototype",
    "task-lp-prototype"
  ]);
  expect((await page.locator(".lab-feedback").allInnerTexts()).join("")).toBe("");
  expect(page.workers()).toEqual([]);
});

test("dragging a pole fills in its fields", async () => {
  const {page} = await openPage("labs/mains-hum");
  const handle = page.getByRole("slider", {name: "Poles 1"});
  await handle.hover();
  const {x, y} = (await handle.boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(x + 90, y + 10, {steps: 4});
  await page.mouse.up();
  expect(Number(await field(page, "hum-placement", 2).inputValue())).toBeGreaterThan(0.5);
  expect(Number(await field(page, "hum-placement", 3).inputValue())).toBeLessThan(70);
});

test("the finite-precision lab earns the same mark on the page and from the command", async () => {
  const {page, settle, errors} = await openPage("labs/finite-precision");
  const sheet = finitePrecision.sheet({number: 1});
  await signIn(page, "s1");
  for (const task of sheet.tasks)
    await enter(page, task, task.id === "fp-q15" ? ["elliptic", "6", "250", "0,3", "54", "cascade"] : task.key());
  await settle();
  const folder = folderWith();
  await downloadReport(page, join(folder, "report.html"));
  await expectSameMark(folder, await page.locator("#lab-points").innerText());
  expect(errors).toEqual([]);
});

test("a course with personal variants, points and a due date gives each student their own numbers", async () => {
  const yaml =
    "version: 1\ntitle: DSP\nvariants: personal\nseed: spring\nlabs:\n  - {name: mains-hum, points: 10, due: 2099-03-01}\n";
  const folder = folderWith({"course.yaml": yaml});
  const {url} = await publish(folder, ["labs/mains-hum"]);
  const {page, settle} = await openPage(`${url}labs/mains-hum.html`);
  const sheet = mainsHum.sheet({student: "s7", seed: "spring"});
  await signIn(page, "S7");
  expect(await page.locator("#sign-in").innerText()).toMatch(new RegExp(`${sheet.given}[^]*Due .* March 2099`));
  for (const task of sheet.tasks) await enter(page, task, task.key());
  await settle();
  expect(await page.locator(".lab-total").innerText()).toContain("8 of 8 points");
  await downloadReport(page, join(folder, "report.html"));
  await expectSameMark(folder, "8", "--course", folder);
}, 600_000);

test("work survives a reload, follows a guest who signs in, is shared by two tabs, and is kept for each student", async () => {
  const {page, context, settle} = await openPage("labs/mains-hum");
  await field(page, "hum-lines").fill("49,7");
  await signIn(page, "first");
  await page.reload();
  await settle();
  expect(await field(page, "hum-lines").inputValue()).toBe("49,7");

  const other = await openPage("labs/mains-hum", {context});
  await field(other.page, "hum-lines", 1).fill("149");
  await expect.poll(() => field(page, "hum-lines", 1).inputValue()).toBe("149");
  await field(page, "hum-poles").fill("1");
  await expect.poll(() => field(other.page, "hum-poles").inputValue()).toBe("1");

  await signIn(page, "second");
  expect(await field(page, "hum-lines").inputValue()).toBe("");
  await signIn(page, "FIRST");
  expect(await field(page, "hum-lines", 1).inputValue()).toBe("149");
});

test.each([
  [
    "is full",
    `for (let size = 1 << 22, n = 0; size; n++) try { localStorage.setItem(n, "x".repeat(size)); } catch { size >>= 1; }`
  ],
  [
    "blocks storage",
    `Object.defineProperty(window, "localStorage", {get() { throw new DOMException("", "SecurityError"); }});`
  ]
])(
  "when the browser %s the page says so, asks before closing, and the report still holds the work",
  async (words, script) => {
    const {page, settle} = await openPage("labs/mains-hum");
    await page.addInitScript(script);
    await page.reload();
    await settle();
    await signIn(page, "s1");
    await field(page, "hum-conclusions").fill("Not to be lost.");
    expect(await page.locator(".lab-storage").innerText()).toContain(words);
    await page.locator(".lab-storage button").click({trial: true});
    const wouldAsk = () => page.evaluate(() => !dispatchEvent(new Event("beforeunload", {cancelable: true})));
    expect(await wouldAsk()).toBe(true);
    const path = join(folderWith(), "report.html");
    await downloadReport(page, path);
    expect(readFileSync(path, "utf8")).toContain("Not to be lost.");
    expect(await wouldAsk()).toBe(false);
  }
);

test("a file that is not this lab’s report is refused, and changes nothing", async () => {
  const {page} = await openPage("labs/mains-hum");
  await field(page, "hum-lines").fill("50");
  await page.getByLabel("Restore from a report").setInputFiles("test/fixtures/formats/lab-report-v1.html");
  await expect.poll(() => page.locator(".lab-restored").innerText()).toContain("another lab, “assignment”");
  expect(await field(page, "hum-lines").inputValue()).toBe("50");
});
